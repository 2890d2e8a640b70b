name: sine-gordon-numerov
title: A kink of the sine-Gordon equation by Numerov's rule

equation: u_tt = u_xx - sin(u)
domain: [-20, 20]
boundary: { both: [u = exact] }
exact: 4*atan(exp((x - 0.6*t)/0.8))

basis: { kind: b-spline, degree: 5 }
time: { kind: central, theta: 1/12 }
mesh: { h: 0.25 }
run: { dt: 0.1, end: 4 }

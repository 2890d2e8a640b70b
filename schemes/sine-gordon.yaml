name: sine-gordon
title: A breather of the sine-Gordon equation

equation: u_tt - u_xx + sin(u) = 0
parameters: { omega: 0.6 }
definitions:
  k: sqrt(1 - omega^2)
domain: [-25, 25]
boundary: { both: [u = exact] }
exact: 4*atan(k/omega*cos(omega*t)*sech(k*x))
invariants: { energy: u_t^2/2 + u_x^2/2 + 1 - cos(u) }

basis: { kind: b-spline, degree: 5 }
time: rk4
mesh: { h: 0.25 }
run: { dt: 0.05, end: 10 }

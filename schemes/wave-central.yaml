name: wave-central
title: The wave equation by central differences on three levels

equation: u_tt = u_xx
domain: [0, 1]
boundary: { both: [u = 0] }
exact: sin(pi*x)*(cos(pi*t) + sin(pi*t))

basis: { kind: finite-difference, points: 3 }
time: { kind: central, theta: 1/4 }
mesh: { h: 0.05 }
run: { dt: 0.02, end: 0.7 }

name: burgers-hyperbolic
title: Burgers' equation by hyperbolic B-splines

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.1 }
definitions:
  a: exp(-nu*pi^2*t)
domain: [0, 1]
boundary: { both: [u = 0] }
exact: 2*nu*pi*a*sin(pi*x)/(2 + a*cos(pi*x))

basis: { kind: hyperbolic-b-spline, degree: 3 }

mesh: { cells: 30 }
run: { dt: 0.005, end: 1 }

name: burgers-quasi-interpolation
title: Burgers' equation by quasi-interpolation with cubic B-splines

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.1 }
definitions:
  a: exp(-nu*pi^2*t)
domain: [0, 1]
boundary: { both: [u = 0] }
exact: 2*nu*pi*a*sin(pi*x)/(2 + a*cos(pi*x))

basis: { kind: quasi-interpolation, basis: { kind: b-spline, degree: 3 } }

mesh: { cells: 80 }
run: { dt: 0.01, end: 1 }

claims:
  - { label: second derivative, knot: u_xx, factor: 1/(6*h^2), printed: [-1, 10, -18, 10, -1], expect: right }

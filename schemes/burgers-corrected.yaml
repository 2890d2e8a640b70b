name: burgers-corrected
title: Burgers' equation by collocation with corrected cubic B-splines

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.1 }
definitions:
  a: exp(-nu*pi^2*t)
domain: [0, 1]
boundary: { both: [u = 0] }
exact: 2*nu*pi*a*sin(pi*x)/(2 + a*cos(pi*x))

basis: { kind: b-spline, degree: 3, corrected: true }

mesh: { cells: 40 }
run: { dt: 0.005, end: 1 }

claims:
  - { label: second derivative, knot: u_xx, factor: 1/(12*h^2), printed: [1, 8, -18, 8, 1], expect: right }

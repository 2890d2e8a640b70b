name: burgers-multiquadric
title: Burgers' equation by quasi-interpolation with multiquadrics

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.1 }
definitions:
  a: exp(-nu*pi^2*t)
domain: [0, 1]
boundary: { both: [u = 0] }
exact: 2*nu*pi*a*sin(pi*x)/(2 + a*cos(pi*x))

basis: { kind: quasi-interpolation, basis: { kind: rbf, kernel: multiquadric } }

mesh: { cells: 100 }
run: { dt: 0.02, end: 1 }

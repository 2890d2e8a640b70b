name: burgers-chebyshev
title: Burgers' equation by Chebyshev collocation

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.1 }
definitions:
  a: exp(-nu*pi^2*t)
domain: [0, 1]
boundary: { both: [u = 0] }
exact: 2*nu*pi*a*sin(pi*x)/(2 + a*cos(pi*x))

basis: chebyshev
time: { kind: radau, order: 5 }

mesh: { cells: 24 }
run: { dt: 0.02, end: 1 }

name: burgers-compact
title: Burgers' equation by compact differences of order 6

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.1 }
definitions:
  a: exp(-nu*pi^2*t)
domain: [0, 1]
boundary: { both: [u = 0] }
exact: 2*nu*pi*a*sin(pi*x)/(2 + a*cos(pi*x))

basis: { kind: compact, order: 6 }
time: { kind: radau, order: 5 }

mesh: { cells: 40 }
run: { dt: 0.05, end: 1 }

claims:
  - label: first derivative
    expect: right
    stencil: u_x
    derivatives: [1/3, 1, 1/3]
    factor: 1/(36*h)
    printed: [-1, -28, 0, 28, 1]
    order: 6
  - label: second derivative
    expect: right
    relation: 2*uxx_l + 11*uxx_c + 2*uxx_r - (12*(u_l - 2*u_c + u_r) + 3/4*(u_ll - 2*u_c + u_rr))/h^2

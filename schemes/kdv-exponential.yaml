name: kdv-exponential
title: A KdV soliton by a Fourier series and ETDRK4

equation: u_t + 6*u*u_x + u_xxx = 0
domain: [-30, 30]
boundary: periodic
exact: sech((x - t)/2)^2/2
invariants: { mass: u, momentum: u^2 }

basis: fourier
time: { kind: exponential, order: 4 }
mesh: { cells: 192 }
run: { dt: 0.01, end: 2 }

claims:
  - label: the weights of Cox and Matthews
    rule: b
    where: { middle: 2*(2 + z + exp(z)*(z - 2))/z^3 }
    printed: [(-4 - z + exp(z)*(4 - 3*z + z^2))/z^3, middle, middle, (-4 - 3*z - z^2 + exp(z)*(4 - z))/z^3]
    expect: right

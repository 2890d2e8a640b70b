name: beam
title: The first mode of a simply supported Euler-Bernoulli beam

equation: u_tt + u_xxxx = 0
domain: [0, 1]
boundary: { both: [u = 0, u_xx = 0] }
exact: cos(pi^2*t)*sin(pi*x)
invariants: { energy: u_t^2 + u_xx^2 }

time: { kind: gauss-legendre, order: 4 }
mesh: { cells: 20 }
run: { dt: 0.01, end: 1 }

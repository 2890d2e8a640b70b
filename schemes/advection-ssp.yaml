name: advection-ssp
title: Advection by the strong-stability-preserving rule of order 3 with four stages

equation: u_t + u_x = 0
domain: [0, 2*pi]
boundary: periodic
exact: exp(sin(x - t))

basis: { kind: finite-difference, points: 7 }
time: { kind: ssp-runge-kutta, order: 3, stages: 4 }
mesh: { cells: 64 }
run: { dt: 0.02, end: 2 }

claims:
  - { label: its weights, rule: b, printed: [1/6, 1/6, 1/6, 1/2], expect: right }

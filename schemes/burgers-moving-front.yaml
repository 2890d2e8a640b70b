name: burgers-moving-front
title: A steep Burgers front, by finite differences on a moving mesh

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.002 }
domain: [0, 1]
boundary: { both: [u = exact] }
exact: (1 - tanh((x - 0.25 - t/2)/(4*nu)))/2

basis: { kind: finite-difference, points: 3 }
time: crank-nicolson

mesh:
  cells: 200
  moving: { kind: mmpde5, monitor: (1 + 10000*u_x^2 + u_xx^2)^(1/5), tau: 0.01 }
run: { dt: 0.001, end: 1 }

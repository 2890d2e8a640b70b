name: layer-fitted
title: A boundary layer by exponential fitting, which is exact at the nodes

equation: -eps*sigma*u_xx + u_x = 1
parameters: { eps: 0.001 }
definitions:
  sigma: h/(2*eps)*coth(h/(2*eps))
domain: [0, 1]
boundary: { both: [u = 0] }
exact: x - (exp((x - 1)/eps) - exp(-1/eps))/(1 - exp(-1/eps))

basis: finite-difference

mesh: { cells: 20 }

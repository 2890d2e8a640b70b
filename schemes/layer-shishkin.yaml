name: layer-shishkin
title: Two boundary layers on a Shishkin mesh

equation: -eps*u_xx + u = 1
parameters: { eps: 1e-8 }
domain: [0, 1]
boundary: { both: [u = exact] }
exact: 1 - exp(-x/sqrt(eps)) - exp((x - 1)/sqrt(eps))

basis: { kind: b-spline, degree: 3 }

mesh: { cells: 256, layer: { kind: shishkin, at: both, width: 4*sqrt(eps) } }

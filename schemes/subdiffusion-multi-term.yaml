name: subdiffusion-multi-term
title: Diffusion with Caputo derivatives of three orders

equation: caputo(u, 0.8) + caputo(u, 0.5)/2 + caputo(u, 0.2)/4 = u_xx
domain: [0, pi]
boundary: { both: [u = 0] }
exact: t^4*sin(x)
manufacture: true

time: { kind: caputo, degree: 3 }
mesh: { cells: 12 }
run: { dt: 0.01, end: 1 }

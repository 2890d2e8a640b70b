name: subdiffusion-graded
title: A solution that starts like t^alpha, by the L1 rule on graded steps

equation: caputo(u, alpha) = u_xx
parameters: { alpha: 0.4 }
domain: [0, pi]
boundary: { both: [u = 0] }
exact: (t^alpha + t^3)*sin(x)
manufacture: true

time: { kind: caputo, grading: (2 - alpha)/alpha }
mesh: { cells: 12 }
run: { dt: 0.005, end: 1 }

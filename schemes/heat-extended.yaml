name: heat-extended
title: Heat conduction by collocation with extended cubic B-splines

equation: u_t = u_xx
domain: [0, 1]
boundary: { both: [u = 0] }
exact: exp(-pi^2*t)*sin(pi*x)

# The spline's u_xx is 1 + lambda/2 times too large, and this lambda cancels its error in h^2 on the slowest mode.
basis: { kind: extended-b-spline, lambda: -pi^2*h^2/6 }
weight: collocation

mesh: { cells: 20 }
run: { dt: 0.0005, end: 0.1 }

name: heat-2d
title: The heat equation on a rectangle with two insulated sides

equation: u_t = laplacian(u)
domain: { x: [0, 2], y: [0, 1] }
boundary: { left: [u = 0], right: [u = 0], bottom: [u_y = 0], top: [u_y = 0] }
exact: exp(-2*pi^2*t)*sin(pi*x)*cos(pi*y) + exp(-pi^2*t/4)*sin(pi*x/2)

mesh: { cells: [24, 12] }
run: { dt: 0.001, end: 0.1 }

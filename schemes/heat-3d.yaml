name: heat-3d
title: The heat equation in a cube

equation: u_t = laplacian(u)
domain: { x: [0, 1], y: [0, 1], z: [0, 1] }
boundary: { both: [u = 0] }
exact: exp(-6*pi^2*t)*sin(pi*x)*sin(pi*y)*sin(2*pi*z)

mesh: { cells: [8, 8, 16] }
run: { dt: 0.0005, end: 0.02 }

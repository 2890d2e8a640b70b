name: allen-cahn-2d
title: An oblique front of the Allen-Cahn equation

equation: u_t = laplacian(u) + u - u^3
domain: { x: [-8, 8], y: [-8, 8] }
boundary: { both: [u = exact] }
exact: (1 - tanh((3*x + 4*y)/(5*sqrt(8)) - 3*t/4))/2

mesh: { cells: 16 }
run: { dt: 0.05, end: 2 }

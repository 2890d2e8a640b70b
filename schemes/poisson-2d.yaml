name: poisson-2d
title: Poisson's equation on a square

equation: laplacian(u) = (1 - pi^2)*exp(x)*sin(pi*y)
domain: { x: [0, 1], y: [0, 1] }
boundary: { left: [u = exact], right: [u_x = exact], bottom: [u = 0], top: [u = 0] }
exact: exp(x)*sin(pi*y)

mesh: { cells: 16 }

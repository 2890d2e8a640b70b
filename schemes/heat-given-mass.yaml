name: heat-given-mass
title: Heat in a rod whose total heat is given in place of one boundary value

equation: u_t = u_xx
domain: [0, 1]
boundary: { left: ["integral(u, x, 0, 1) = exp(-t)*sin(1)"], right: [u_x = -exp(-t)*sin(1)] }
exact: exp(-t)*cos(x)

mesh: { cells: 20 }
run: { dt: 0.01, end: 0.5 }

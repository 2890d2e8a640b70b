name: heat
title: Heat conduction with an insulated end

equation: u_t = kappa*u_xx
parameters: { kappa: 1 }
domain: [0, 1]
boundary: { left: [u = 0], right: [u_x = 0] }
exact: exp(-kappa*pi^2*t/4)*sin(pi*x/2)

mesh: { cells: 20 }
run: { dt: 0.005, end: 1 }

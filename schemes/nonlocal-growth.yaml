name: nonlocal-growth
title: A population whose growth is limited by its total size

equation: u_t = u_xx + u*(1 - integral(u, x, 0, 1))
domain: [0, 1]
boundary: { both: [u_x = 0] }
exact: (1 + exp(-pi^2*t)*cos(pi*x))/(1 + exp(-t))

mesh: { cells: 20 }
run: { dt: 0.005, end: 0.5 }

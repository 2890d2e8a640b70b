name: heat-with-memory
title: Heat conduction with a fading memory

equation: u_t = integral(exp(s - t)*u_xx(x, s), s, 0, t)
domain: [0, pi]
boundary: { both: [u = 0] }
exact: exp(-t/2)*(cos(sqrt(3)*t/2) + sin(sqrt(3)*t/2)/sqrt(3))*sin(x)

mesh: { cells: 20 }
run: { dt: 0.01, end: 4 }

name: nonlocal-dispersal
title: Dispersal by jumps of a normally distributed length

equation: u_t = integral(exp(-(x - s)^2)*u(s, t), s, x - 6, x + 6)/sqrt(pi) - u
domain: [0, 2*pi]
boundary: periodic
exact: exp((exp(-1/4) - 1)*t)*sin(x)

mesh: { cells: 24 }
run: { dt: 0.02, end: 1 }

name: singular-memory
title: A memory with a weakly singular kernel, between diffusion and waves

equation: u_t = integral(u_xx(x, s)/sqrt(pi*(t - s)), s, 0, t)
domain: [0, pi]
boundary: { both: [u = 0] }
# The amplitude is the Mittag-Leffler function of order 3/2 at -t^(3/2).
exact: sin(x)*(1 + sum((-1)^k*t^(3*k/2)/gamma(3*k/2 + 1), k, 1, 30))

mesh: { cells: 20 }
run: { dt: 0.01, end: 2 }

name: delayed-logistic
title: Hutchinson's population with diffusion, whose delay makes it oscillate

equation: u_t = D*u_xx + r*u*(1 - u(x, t - tau))
parameters: { D: 0.05, r: 1.8, tau: 1 }
domain: [0, 3]
boundary: { both: [u_x = 0] }
initial: 1.25 + cos(pi*x/3)/2
invariants: { population: u }

mesh: { cells: 40 }
run: { dt: 0.02, end: 12 }

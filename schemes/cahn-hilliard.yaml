name: cahn-hilliard
title: Phase separation by the Cahn-Hilliard equation, in mixed form

equation: [u_t = w_xx, w = u^3 - u - eps^2*u_xx]
parameters: { eps: 0.05 }
domain: [0, 1]
boundary: { both: [u_x = 0, w_x = 0] }
initial: { u: 0.1 + 0.2*cos(2*pi*x) + 0.05*cos(3*pi*x) }
invariants: { mass: u }
measures:
  energy: { integral: (u^2 - 1)^2/4 + eps^2*u_x^2/2 } # falls

time: { kind: adaptive, stiff: true, tolerance: 1e-6 }
mesh: { cells: 80 }
run: { end: 0.2 }

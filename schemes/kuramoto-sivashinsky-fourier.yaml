name: kuramoto-sivashinsky-fourier
title: The Kuramoto-Sivashinsky equation by a Fourier series and ETDRK4
source: A.-K. Kassam and L. N. Trefethen, "Fourth-order time-stepping for stiff PDEs"

equation: u_t + u*u_x + u_xx + u_xxxx = 0
domain: [0, 32*pi]
boundary: periodic
initial: cos(x/16)*(1 + sin(x/16))
measures:
  mass: { integral: u }

basis: fourier
time: { kind: exponential, order: 4 }

mesh: { cells: 256 }
run: { dt: 0.1, end: 30 }

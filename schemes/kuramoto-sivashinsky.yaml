name: kuramoto-sivashinsky
title: A front of the Kuramoto-Sivashinsky equation

equation: u_t + u*u_x + u_xx + u_xxxx = 0
parameters: { c: 1 }
definitions:
  T: tanh(sqrt(11/19)/2*(x - c*t))
domain: [-20, 20]
boundary: { both: [u = exact, u_x = exact] }
exact: c + 15/19*sqrt(11/19)*(11*T^3 - 9*T)

mesh: { h: 0.25 }
run: { dt: 0.01, end: 2 }

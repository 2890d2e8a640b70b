name: burgers
title: A viscous front of Burgers' equation

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.05 }
domain: [-2, 3]
boundary: { both: [u = exact] }
exact: (1 - tanh((x - t/2)/(4*nu)))/2

mesh: { h: 0.025 }
run: { dt: 0.005, end: 2 }

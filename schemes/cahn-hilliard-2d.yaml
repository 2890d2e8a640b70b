name: cahn-hilliard-2d
title: Two phases separate under the Cahn-Hilliard equation

# The term 2*u is added to the implicit part and taken from the explicit one, which keeps long steps stable.
equation: u_t = laplacian(2*u - gamma*laplacian(u)) + explicit(laplacian(u^3 - 3*u))
parameters: { gamma: 0.08 }
domain: { x: [0, 2*pi], y: [0, 2*pi] }
boundary: periodic
initial: 0.1 + 0.2*cos(2*x)*cos(y) + 0.1*sin(x + 2*y)
invariants: { mass: u }
measures:
  energy: { integral: (u^2 - 1)^2/4 + gamma*(u_x^2 + u_y^2)/2 }

time: { kind: imex, order: 2 }
mesh: { cells: 24 }
run: { dt: 0.02, end: 1.2, integration: trapezoid }

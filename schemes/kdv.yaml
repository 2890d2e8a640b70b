name: kdv
title: A soliton of the Korteweg-de Vries equation

equation: u_t + 6*u*u_x + u_xxx = 0
parameters: { c: 1 }
domain: [-25, 30]
boundary: periodic
exact: c/2*sech(sqrt(c)/2*(x - c*t))^2
invariants: { mass: u, momentum: u^2, energy: u^3 - u_x^2/2 }

time: { kind: gauss-legendre, order: 4 }
mesh: { h: 0.25 }
run: { dt: 0.05, end: 5 }

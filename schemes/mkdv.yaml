name: mkdv
title: A soliton of the modified Korteweg-de Vries equation

equation: u_t + 6*u^2*u_x + u_xxx = 0
parameters: { k: 1 }
domain: [-20, 22]
boundary: { left: [u = 0], right: [u = 0, u_x = 0] }
exact: k*sech(k*(x - k^2*t))
invariants: { mass: u, momentum: u^2, energy: u^4 - u_x^2 }

mesh: { h: 0.1 }
run: { dt: 0.005, end: 2 }

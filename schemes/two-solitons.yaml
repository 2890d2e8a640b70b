name: two-solitons
title: A tall soliton of the KdV equation overtakes a short one

# Change anything here. You can paste LaTeX too.
equation: u_t + 6*u*u_x + u_xxx = 0
parameters: { a: 2, b: 0.6 } # the speeds of the two solitons
domain: [-30, 30]
boundary: periodic
initial: >-
  a/2*sech(sqrt(a)/2*(x + 18))^2
  + b/2*sech(sqrt(b)/2*(x + 6))^2
invariants: { mass: u, momentum: u^2 }

basis: { kind: b-spline, degree: 5 }
weight: collocation
time: { kind: gauss-legendre, order: 4 }
mesh: { cells: 200 }
run: { dt: 0.1, end: 20 }

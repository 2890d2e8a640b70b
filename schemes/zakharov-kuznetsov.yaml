name: zakharov-kuznetsov
title: An oblique line soliton of the Zakharov-Kuznetsov equation

equation: u_t + u*u_x + u_xxx + u_xyy = 0
parameters: { k: 0.5 }
definitions:
  s: x + y - 8*k^2*t
domain: { x: [-16, 16], y: [-16, 16] }
boundary: periodic
# The wave and its two nearest images, which the periodic domain adds.
exact: 24*k^2*(sech(k*s)^2 + sech(k*(s - 32))^2 + sech(k*(s + 32))^2)
invariants: { mass: u, momentum: u^2 }

basis: { kind: b-spline, degree: 7 }
weight: collocation
time: { kind: gauss-legendre, order: 4 }
linearisation: { kind: fixed-point, tolerance: 1e-8 }
mesh: { cells: 48 }
run: { dt: 0.05, end: 0.5, integration: trapezoid }

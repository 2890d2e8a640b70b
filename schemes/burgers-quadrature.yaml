name: burgers-quadrature
title: Burgers' equation by differential quadrature with modified cubic B-splines

equation: u_t + u*u_x = nu*u_xx
parameters: { nu: 0.1 }
definitions:
  a: exp(-nu*pi^2*t)
domain: [0, 1]
boundary: { both: [u = 0] }
exact: 2*nu*pi*a*sin(pi*x)/(2 + a*cos(pi*x))

basis: { kind: differential-quadrature, basis: { kind: b-spline, degree: 3, modified: true }, higher: recurrence }
time: { kind: ssp-runge-kutta, order: 3, stages: 4 }

mesh: { cells: 40 }
run: { dt: 0.002, end: 1 }

claims:
  - { label: slopes of the spline, relation: ux_l + 4*ux_c + ux_r - 3*(u_r - u_l)/h, expect: right }

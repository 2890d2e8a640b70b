name: gray-scott
title: A spot grows into a ring in the Gray-Scott model

equation:
  - u_t = a*laplacian(u) - u*v^2 + F*(1 - u)
  - v_t = b*laplacian(v) + u*v^2 - (F + k)*v
parameters: { a: 0.00002, b: 0.00001, F: 0.04, k: 0.06 }
definitions:
  spot: exp(-400*(x^2 + 2*y^2))
domain: { x: [-0.2, 0.2], y: [-0.2, 0.2] }
boundary: periodic
initial: { u: 1 - spot/2, v: spot/3 }
measures:
  amount: { integral: v }

basis: { kind: finite-difference, points: 9 }
time: rk4
mesh: { cells: 40 }
run: { dt: 1, end: 100, integration: trapezoid }

name: burgers-2d
title: An oblique front of the coupled Burgers equations

equation:
  - u_t + u*u_x + v*u_y = laplacian(u)/R
  - v_t + u*v_x + v*v_y = laplacian(v)/R
parameters: { R: 50 }
definitions:
  w: 1/(4 + 4*exp(R*(4*y - 4*x - t)/32))
domain: { x: [0, 1], y: [0, 1] }
boundary: { both: [u = exact, v = exact] }
exact: { u: 3/4 - w, v: 3/4 + w }

mesh: { cells: 14 }
run: { dt: 0.025, end: 0.5 }

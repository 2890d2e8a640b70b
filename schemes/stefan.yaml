name: stefan
title: Ice that melts from the left, with the water from 0 to s(t) mapped to [0, 1]

equation: ["u_t = u_xx/s^2 + x*s_t*u_x/s", "s_t = -u_x(1, t)/s"]
scalars: [s]
domain: [0, 1]
boundary: { left: [u = exp(t) - 1], right: [u = 0] }
exact: { u: exp(t - x*t) - 1, s: t }

mesh: { cells: 20 }
run: { start: 0.5, end: 1, dt: 0.01 }

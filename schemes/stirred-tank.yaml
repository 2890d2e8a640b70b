name: stirred-tank
title: A slab that gives its heat to a well-stirred tank

equation: ["u_t = u_xx", "v_t = -u_x(1, t)"]
scalars: [v]
# The first positive root of tan(k) = -k.
parameters: { k: 2.028757838110434 }
domain: [0, 1]
boundary: { left: [u_x = 0], right: [u = v] }
exact: { u: exp(-k^2*t)*cos(k*x), v: exp(-k^2*t)*cos(k) }

mesh: { cells: 20 }
run: { dt: 0.005, end: 0.5 }

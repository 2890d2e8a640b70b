name: sine-gordon-2d
title: A ring soliton of the sine-Gordon equation, in one quarter of the plane

equation: u_tt - laplacian(u) + sin(u) = 0
domain: { x: [0, 12], y: [0, 12] }
boundary: { left: [u_x = 0], right: [u_x = 0], bottom: [u_y = 0], top: [u_y = 0] }
initial: { u: 4*atan(exp((25 - x^2 - y^2)/10)), u_t: 0 }
invariants: { energy: (u_t^2 + u_x^2 + u_y^2)/2 + 1 - cos(u) }

time: rk4
mesh: { cells: 40 }
run: { dt: 0.1, end: 4 }

name: rlw-conserved
title: A solitary wave of the RLW equation that keeps its mass and energy to round-off

equation: u_t + u_x + u*u_x - u_xxt = 0
domain: [-60, 100]
boundary: periodic
exact: sech((x - 4*t/3)/4)^2
invariants: { mass: u, energy: u^2 + u_x^2 }

time: { kind: rk4, conserve: [mass, energy] }
mesh: { h: 0.5 }
run: { dt: 0.2, end: 10 }

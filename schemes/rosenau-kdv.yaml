name: rosenau-kdv
title: A solitary wave of the Rosenau-KdV equation

equation: u_t + u_xxxxt + u_x + u*u_x + u_xxx = 0
definitions:
  k: sqrt(2*sqrt(313) - 26)/24
  c: 1/2 + sqrt(313)/26
domain: [-60, 80]
boundary: { both: [u = 0, u_x = 0] }
exact: (35*sqrt(313)/312 - 35/24)*sech(k*(x - c*t))^4
invariants: { mass: u, energy: u^2 + u_xx^2 }

mesh: { h: 0.5 }
run: { dt: 0.05, end: 10 }

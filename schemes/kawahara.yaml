name: kawahara
title: A solitary wave of the Kawahara equation

equation: u_t + u*u_x + u_xxx - u_xxxxx = 0
domain: [-50, 50]
boundary: periodic
exact: 105/169*sech((x - 36*t/169)/(2*sqrt(13)))^4
invariants: { mass: u, momentum: u^2 }

mesh: { h: 1 }
run: { dt: 0.1, end: 10 }

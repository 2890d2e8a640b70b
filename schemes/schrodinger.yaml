name: schrodinger
title: A soliton of the cubic Schrodinger equation

equation: i*w_t + w_xx + 2*|w|^2*w = 0
domain: [-20, 24]
boundary: { both: [w = 0] }
exact: sech(x - 2*t)*exp(i*x)
invariants: { mass: "|w|^2", energy: "|w_x|^2 - |w|^4" }

basis: { kind: b-spline, degree: 5 }
mesh: { h: 0.2 }
run: { dt: 0.005, end: 1 }

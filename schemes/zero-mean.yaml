name: zero-mean
title: Poisson's equation with only slopes given, made unique by a zero mean

equation: ["-u_xx + c = x", "integral(u, x, 0, 1) = 0"]
scalars: [c]
domain: [0, 1]
boundary: { both: [u_x = 0] }
exact: { u: x^2/4 - x^3/6 - 1/24, c: 1/2 }

basis: { kind: b-spline, degree: 2 }
mesh: { cells: 20 }

name: allen-cahn
title: A travelling front of the Allen-Cahn equation

equation: u_t = u_xx + u - u^3
domain: [-15, 15]
boundary: { both: [u = exact] }
exact: (1 - tanh(x/sqrt(8) - 3*t/4))/2

mesh: { h: 0.2 }
run: { dt: 0.01, end: 2 }

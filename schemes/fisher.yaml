name: fisher
title: A travelling front of Fisher's equation

equation: u_t = u_xx + u*(1 - u)
domain: [-20, 40]
boundary: { both: [u = exact] }
exact: (1 + exp(x/sqrt(6) - 5*t/6))^(-2)

mesh: { h: 0.25 }
run: { dt: 0.02, end: 5 }

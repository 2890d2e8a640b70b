name: volterra
title: An integro-differential equation of Volterra type, whose kernel separates

equation: u_x = 1 - integral(exp(s - x)*u(s), s, 0, x)
domain: [0, 5]
boundary: { left: [u = 0] }
exact: 1 - exp(-x/2)*(cos(sqrt(3)*x/2) - sin(sqrt(3)*x/2)/sqrt(3))

mesh: { cells: 25 }

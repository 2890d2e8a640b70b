name: black-scholes
title: The price of a European call, backwards in time from a quarter before its expiry

equation: V_t + sigma^2*x^2*V_xx/2 + r*x*V_x - r*V = 0
parameters: { sigma: 0.3, r: 0.05, K: 1, expiry: 1.25 }
definitions:
  spread: sigma*sqrt(expiry - t)
  d: (log(x/K) + r*(expiry - t))/spread + spread/2
domain: [0.25, 4]
boundary: { both: [V = exact] }
exact: x*erfc(-d/sqrt(2))/2 - K*exp(-r*(expiry - t))*erfc((spread - d)/sqrt(2))/2

mesh: { cells: 75 }
run: { start: 1, end: 0, dt: 0.01 }

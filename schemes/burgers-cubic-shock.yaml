extends: burgers-cubic
name: burgers-cubic-shock
title: A decaying shock of Burgers' equation, by cubic B-spline collocation

parameters: { lambda: 0.005 }
initial: null
exact: x/t/(1 + sqrt(t)*exp(x^2/(4*lambda*t) - 1/(16*lambda)))
measures: { U(1/4): null, U(1/2): null, U(3/4): null, highest: { maximum: u } }
mesh: { h: 0.02 }
run: { start: 1, dt: 0.1, end: 3.1 }

published:
  - label: Figures 4.1 and 4.2
    of: [errors.u.linf, measures.highest]
    rows:
      - { independent: [0.004791, 0.229989] }
      - { set: { parameters.lambda: 0.0005, mesh.h: 0.005, run.dt: 0.01 }, t: 3.25, independent: [0.001659, 0.270025] }

claims:
  - { label: shock, solution: x/t/(1 + sqrt(t/exp(1/(8*lambda)))*exp(x^2/(4*lambda*t))), expect: right }

extends: burgers-cubic
name: burgers-cubic-front
title: A travelling front of Burgers' equation, by cubic B-spline collocation

parameters: { lambda: 0.01, alpha: 0.4, nu: 0.6, beta: 0.125 }
definitions:
  eta: alpha*(x - nu*t - beta)/lambda
boundary: { both: null, left: [u = 1], right: [u = 0.2] }
initial: null
exact: (alpha + nu + (nu - alpha)*exp(eta))/(1 + exp(eta))
linearisation: { lag: 1/4 }
mesh: { cells: 36 }
run: { dt: 0.025, end: 0.5 }

variants:
  nodes:
    measures:
      U5: { value: u, at: 5/18 }
      U6: { value: u, at: 6/18 }
      U7: { value: u, at: 7/18 }
      U8: { value: u, at: 8/18 }
      U9: { value: u, at: 9/18 }
      U10: { value: u, at: 10/18 }

published:
  - label: Table 4.4
    use: nodes
    of: [measures.U5, measures.U6, measures.U7, measures.U8, measures.U9, measures.U10]
    rows:
      - {
          printed: [0.999, 0.986, 0.850, 0.448, 0.236, 0.204],
          independent: [0.9989, 0.9856, 0.8505, 0.4484, 0.2364, 0.2037],
        }
      - set: { linearisation.lag: 1 }
        printed: [0.999, 0.986, 0.850, 0.448, 0.236, 0.204]
        independent: [0.9991, 0.9875, 0.8551, 0.4434, 0.2350, 0.2036]
        why: The table needs lag 1/4, not the printed formula.
      - { set: { mesh.cells: 18, run.dt: 0.001 }, of: errors.u.linf, independent: 0.01346 }

claims:
  - { label: printed front, solution: (alpha + nu + (alpha - nu)*exp(eta))/(1 + exp(eta)), expect: wrong }
  - { label: corrected front, solution: (alpha + nu + (nu - alpha)*exp(eta))/(1 + exp(eta)), expect: right }

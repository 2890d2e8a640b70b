name: kdv-local-rbf
title: A KdV soliton by local RBF collocation on nine nodes
extends: burgers-local-rbf

equation: u_t - 6*u*u_x + u_xxx = 0
definitions: null
domain: [-10, 20]
exact: -2*sech(x - 4*t)^2
invariants: { C1: u, C2: u^2, C3: u^3 + u_x^2/2 }

basis: { points: 9 }
linearisation: rubin-graves
closure: { kind: replace-rows, layers: 4, check: false }
mesh: { h: 0.2 }
run: { end: 3 }

variants:
  lagged: { linearisation: lagged }
  three: { basis.points: 3, basis.check: false, closure.layers: 1 }
  fine: { basis.points: 11, mesh.h: 0.1, run.dt: 0.001, closure.layers: 5 }

published:
  - label: Table 6b, errors
    of: errors.u.linf
    why: No stencil reaches the table at the stated step.
    rows:
      - { use: three lagged, t: 0.1, printed: 3.443e-4, independent: 0.823 }
      - { use: three lagged, t: 1, printed: 8.462e-5, independent: 1.997 }
      - { use: three lagged, t: 3, printed: 7.125e-5, independent: 2.000 }
      - { use: lagged, t: 0.1, printed: 3.443e-4, independent: 2.81e-2 }
      - { use: lagged, t: 1, printed: 8.462e-5, independent: 0.536 }
      - { use: lagged, t: 3, printed: 7.125e-5, independent: 1.80 }
      - { t: 0.1, printed: 3.443e-4, independent: 8.05e-4 }
      - { t: 1, printed: 8.462e-5, independent: 3.54e-3 }
      - { t: 3, printed: 7.125e-5, independent: 1.03e-2 }
      - { use: fine, t: 0.1, independent: 5.10e-6 }
      - { use: fine, t: 1, independent: 3.86e-5 }
      - { use: fine, t: 3, independent: 1.13e-4 }
  - label: Table 6b, invariants
    of: [invariants.C1, invariants.C2, invariants.C3]
    t: 3
    rows:
      - { printed: [-4.000, 5.333, -6.400], independent: [-3.9997, 5.3333, -6.4000] }
      - {
          use: lagged,
          printed: [-4.000, 5.333, -6.400],
          independent: [-3.062, 3.465, -3.095],
          why: The paper's lagged term is of first order in time.,
        }

claims:
  - { label: the soliton, solution: -2*sech(x - 4*t)^2, expect: right }
  - { label: C3, invariant: u^3 + u_x^2/2, expect: right }

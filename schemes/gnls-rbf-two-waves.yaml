name: gnls-rbf-two-waves
title: Two waves of the generalised nonlinear Schrodinger equation by global RBFs
extends: gnls-rbf

definitions:
  a: x - 15
  b: x - 35
  first: a/4 + tanh(a/2)
  second: -b/2 + tanh(b/4)/2
domain: [-60, 110]
exact: null
initial:
  u: sech(a/2)*cos(first)/sqrt(2) + sech(b/4)*cos(second)/(2*sqrt(2))
  v: sech(a/2)*sin(first)/sqrt(2) + sech(b/4)*sin(second)/(2*sqrt(2))
measures: null
mesh: { h: 1 }

# The table belongs to the coefficients of the solitary wave, not to those that the paper states for this problem.
variants:
  stated: { parameters.q1: 1, parameters.q2: 1, parameters.q3: -2, parameters.q4: 0 }

published:
  - label: Table 6
    of: [invariants.I1, invariants.I2, invariants.I3]
    slow: true
    rows:
      - {
          use: r5,
          t: 1e-4,
          printed: [3.00168, 0.44098, -0.75159],
          independent: [3.001684, 0.440984, -0.751587],
          slow: false,
        }
      - { use: r5, t: 5, printed: [2.99974, 0.44584, -0.75614], independent: [2.999738, 0.445835, -0.756138] }
      - { use: r5 cold, t: 10, printed: [3.00073, 0.44727, -0.75390], independent: [3.000723, 0.447272, -0.753895] }
      - {
          t: 5,
          printed: [3.00180, 0.44299, -0.75439],
          independent: [3.000934, 0.443860, -0.754750],
          why: The printed run is better resolved than its stated mesh allows.,
        }
      - {
          use: stated,
          t: 1e-4,
          printed: [3.00168, 0.44296, -0.75434],
          independent: [3.001684, 0.188939, -0.009038],
          why: The table belongs to other coefficients.,
        }
      - {
          use: stated,
          t: 10,
          printed: [3.00188, 0.44303, -0.75438],
          independent: [3.008643, 0.214999, 0.043003],
          why: The table belongs to other coefficients.,
        }

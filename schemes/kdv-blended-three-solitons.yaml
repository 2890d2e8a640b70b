extends: kdv-blended-two-solitons
name: kdv-blended-three-solitons
title: Three KdV solitons by collocation with blended cubic B-splines

initial:
  u: >-
    2.7*sech(sqrt(0.9*eps/mu)/2*x - 8)^2 + 1.8*sech(sqrt(0.6*eps/mu)/2*x - 10)^2
    + 0.9*sech(sqrt(0.3*eps/mu)/2*x - 14)^2
measures:
  third: { crest: u, above: 0.3, number: 3 }
  third x: { crest: u, above: 0.3, number: 3, report: position }
run: { end: 1.5, output: [1, 1.25] }

published:
  - label: Shown only in plots
    of: [invariants.I1, invariants.I2, invariants.I3]
    rows:
      - { t: 0, independent: [0.599545, 0.7941465, 1.0771312] }
      - { t: 1.25, independent: [0.599764, 0.7943072, 1.0773533] }
      - t: 1.25
        of: [measures.first, measures.first x, measures.second, measures.second x, measures.third, measures.third x]
        independent: [1.679, 1.17, 0.920, 1.39, 2.710, 1.68]
      - { t: 1.5, independent: [0.587956, null, null] }

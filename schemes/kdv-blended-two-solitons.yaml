extends: kdv-blended
name: kdv-blended-two-solitons
title: Two KdV solitons by collocation with blended cubic B-splines

exact: null
initial:
  u: 2.7*sech(sqrt(0.9*eps/mu)/2*x - 6)^2 + 0.9*sech(sqrt(0.3*eps/mu)/2*x - 8)^2
measures:
  first: { crest: u, above: 0.3 }
  first x: { crest: u, above: 0.3, report: position }
  second: { crest: u, above: 0.3, number: 2 }
  second x: { crest: u, above: 0.3, number: 2, report: position }
run: { end: 1, output: [0.5, 0.75] }

published:
  - label: Shown only in plots
    of: [invariants.I1, invariants.I2, invariants.I3]
    rows:
      - { t: 0, independent: [0.395050, 0.5379576, 0.7783101] }
      - { t: 1, independent: [0.394057, 0.5380550, 0.7781868] }
      - {
          t: 1,
          of: [measures.first, measures.first x, measures.second, measures.second x],
          independent: [0.900, 0.84, 2.661, 1.23],
        }

extends: rlw-cubic
name: rlw-cubic-refit
title: RLW solitary wave by cubic splines in knot values

# This solver starts with its end values already at zero.
initial: if(-40 < x < 60, exact, 0)
linearisation: { lag: 1/2 }
fit: { refit: true }

published:
  - label: Table 3.1
    rows:
      - of: [errors.u.l2, errors.u.linf]
        printed: [0.301e-3, 0.114e-3]
        independent: [0.2977e-3, 0.1132e-3]
        why: The thesis summed its time in single precision.
      - {
          of: [invariants.C1, invariants.C2, invariants.C3],
          printed: [3.97996, 0.810276, 2.57839],
          independent: [3.979962, 0.810276, 2.578393],
        }
  - label: Table 3.2
    use: low
    of: [errors.u.l2, errors.u.linf, invariants.C1]
    rows:
      - { t: 4, printed: [0.149e-3, 0.193e-3, 2.10838], independent: [0.1494e-3, 0.1931e-3, 2.108383] }
      - { t: 20, printed: [0.547e-3, 0.431e-3, 2.10900], independent: [0.5472e-3, 0.4315e-3, 2.109009] }
  - label: Table 3.3, c = 0.1
    of: [errors.u.l2, errors.u.linf]
    rows:
      - {
          use: h=0.025,
          printed: [0.031e-3, 0.013e-3],
          independent: [0.0296e-3, 0.0127e-3],
          why: The scheme does slightly better than is printed.,
        }
      - {
          use: h=0.05,
          printed: [0.076e-3, 0.028e-3],
          independent: [0.0744e-3, 0.0271e-3],
          why: The scheme does slightly better than is printed.,
        }
      - { use: h=0.25, printed: [1.197e-3, 0.454e-3], independent: [1.1970e-3, 0.4544e-3] }
      - {
          use: h=0.5,
          printed: [4.824e-3, 1.826e-3],
          independent: [4.8252e-3, 1.8261e-3],
          why: The thesis summed its time in single precision.,
        }
      - { use: h=1, printed: [19.238e-3, 7.155e-3], independent: [19.2381e-3, 7.1554e-3] }
      - { use: h=4, printed: [86.866e-3, 30.006e-3], independent: [86.8663e-3, 30.0066e-3] }
  - label: Table 3.3, c = 0.03
    use: low
    of: errors.u.l2
    rows:
      - { use: h=0.025, printed: 1.110e-3, independent: 1.1099e-3 }
      - { use: h=0.05, printed: 0.928e-3, independent: 0.9275e-3 }
      - { use: h=0.25, printed: 0.287e-3, independent: 0.2866e-3 }
      - { use: h=0.5, printed: 0.536e-3, independent: 0.5365e-3 }
      - { use: h=1, printed: 1.757e-3, independent: 1.7573e-3 }
      - { use: h=4, printed: 4.442e-3, independent: 4.4422e-3 }

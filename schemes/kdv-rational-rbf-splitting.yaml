name: kdv-rational-rbf-splitting
title: A pulse splits into two KdV solitons, by rational RBFs on mapped centres
extends: kdv-rational-rbf

parameters: { eps: 6, mu: 1, shape: 1.85, a: -5, b: 15 }
definitions:
  B: null
  solitons: 12*(cosh(4*x - 64*t) + 4*cosh(2*x - 8*t) + 3)/(cosh(3*x - 36*t) + 3*cosh(x - 28*t))^2
exact: solitons
mesh: { cells: 100, map: (a + b)/2 - (b - a)/2*asin(0.999*cos(pi*s))/asin(0.999) }
run: { end: 0.3 }

published:
  - label: Table 4
    of: errors.u.linf
    rows:
      - {
          t: 0.001,
          of: [errors.u.linf, errors.u.euclidean],
          printed: [1.2161e-3, 2.6330e-3],
          independent: [1.2161e-3, 2.6330e-3],
        }
      - { t: 0.01, printed: 2.3159e-3, independent: 2.3160e-3 }
      - { t: 0.05, printed: 2.4739e-2, independent: 2.4739e-2 }
      - { t: 0.3, slow: true, printed: 7.0813e-2, independent: 7.0814e-2 }
      - { use: plain, t: 0.3, slow: true, independent: diverges }

claims:
  - { label: the two solitons, solution: solitons, expect: right }

name: kdv-rational-rbf-pair
title: Two KdV solitons leave the domain, by rational RBFs
extends: kdv-rational-rbf

parameters: { eps: 6, mu: 1, shape: 1.7, a: -20, b: 0 }
definitions:
  B: null
  p: x - 4*t + 12
  q: 1.5*(x - 9*t + 14.5)
exact: 5*(2*sech(p)^2*sinh(q)^2 + 4.5)/(3*cosh(q) - 2*tanh(p)*sinh(q))^2

variants:
  mapped: { mesh.map: (a + b)/2 - (b - a)/2*asin(0.999*cos(pi*s))/asin(0.999) }

published:
  - label: Tables 7 and 8
    of: errors.u.linf
    slow: true
    rows:
      - { t: 0.005, slow: false, printed: 2.4659e-3, independent: 2.4660e-3 }
      - { t: 0.1, slow: false, printed: 5.0277e-2, independent: 5.0277e-2 }
      - {
          t: 1,
          of: [errors.u.linf, errors.u.euclidean],
          printed: [1.3610e-1, 4.3173e-1],
          independent: [1.3610e-1, 4.3174e-1],
        }
      - { use: mapped, t: 0.005, printed: 1.9228e-3, independent: 1.9229e-3 }
      - { use: mapped, t: 0.1, printed: 2.9989e-2, independent: 2.9990e-2 }
      - {
          use: mapped,
          t: 1,
          of: [errors.u.linf, errors.u.euclidean],
          printed: [9.2518e-2, 2.9707e-1],
          independent: [9.2518e-2, 2.9708e-1],
        }
      - { set: { run.dt: 5e-4 }, t: 0.1, printed: 0.050636, independent: 0.050637 }
      - { set: { run.dt: 2.5e-4 }, t: 0.1, printed: 0.051086, independent: 0.051086 }

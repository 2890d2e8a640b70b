name: fractional-kdv-rbf-pulse
title: A growing pulse of the time-fractional KdV equation by global RBFs, in 50 digits
extends: fractional-kdv-rbf

equation: caputo(u, alpha) + u*u_x + u_xxx = source
parameters: { alpha: 0.2, eps: null, nu: null, c: 1.65 }
definitions:
  source: t^5*exp(-x^2)/25*(t^(-alpha)/gamma(6 - alpha) - t^5*x*exp(-x^2)/180000 + x/10 - x^3/15)
exact: t^5*exp(-x^2)/3000
manufacture: false
mesh: { cells: 30 }
run: { dt: 0.2 }

published:
  - label: Table 7
    use: MQ
    of: errors.u.linf
    slow: true
    rows:
      - {
          t: 1,
          slow: false,
          of: [errors.u.linf, errors.u.euclidean],
          printed: [1.181903e-6, 4.718098e-6],
          independent: [1.1819037e-6, 4.7180983e-6],
        }
      - { t: 2, slow: false, printed: 3.507537e-6, independent: 3.507538e-6 }
      - { t: 5, slow: false, printed: 1.3970715e-5, independent: 1.3970715e-5 }
      - { set: { run.dt: 0.1 }, t: 1, printed: 1.09650e-7, independent: 1.096504e-7 }
      - { set: { run.dt: 0.1 }, t: 5, printed: 1.471858e-6, independent: 1.4718578e-6 }
      - { set: { run.dt: 0.05 }, t: 1, printed: 9.263e-9, independent: 9.2631e-9 }
      - { set: { run.dt: 0.05 }, t: 4, printed: 2.09624e-7, independent: 2.096247e-7 }
      - { set: { run.dt: 0.025 }, t: 1, printed: 8.48e-10, independent: 8.479e-10 }
      - { set: { run.dt: 0.025 }, t: 3, printed: 4.1402e-8, independent: 4.14018e-8 }
      - { set: { run.dt: 0.025 }, t: 5, printed: 4.95057e-7, independent: 4.950574e-7 }
  - label: Table 8
    set: { parameters.L: 1, parameters.alpha: 0.6, run.dt: 0.05 }
    of: errors.u.linf
    rows:
      - { set: { mesh.cells: 5 }, printed: 1.23496e-5, independent: 1.234965e-5 }
      - { set: { mesh.cells: 9 }, printed: 5.3096e-6, independent: 5.30957e-6 }
      - { set: { mesh.cells: 15 }, printed: 1.1086e-6, independent: 1.10858e-6 }

claims:
  - { label: the corrected source, solution: t^5*exp(-x^2)/3000, expect: right }
  - label: the source as printed, with t^2 for t^5
    set:
      definitions.source: t^2*exp(-x^2)/25*(t^(-alpha)/gamma(6 - alpha) - t^5*x*exp(-x^2)/180000 + x/10 - x^3/15)
    solution: t^5*exp(-x^2)/3000
    expect: wrong

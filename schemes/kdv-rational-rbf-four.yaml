name: kdv-rational-rbf-four
title: Four KdV solitons by rational RBFs, measured against their sum, which is no solution
extends: kdv-rational-rbf

parameters: { mu: 1, shape: 0.09, a: -150, b: 150 }
definitions:
  B: null
  solitons: >-
    1.08*sech(0.3*(x + 85 - 0.36*t))^2 + 0.75*sech(0.25*(x + 60 - 0.25*t))^2
    + 0.48*sech(0.2*(x + 35 - 0.16*t))^2 + 0.27*sech(0.15*(x + 10 - 0.09*t))^2
exact: solitons
mesh: { cells: 199 }
run: { dt: 0.125, end: 2 }

published:
  - label: Table 9
    of: errors.u.linf
    slow: true
    why: It agrees to 3 % or better, with a larger step than the paper's.
    rows:
      - { t: 0.25, printed: 7.3398e-5, independent: 7.3386e-5 }
      - { t: 1, printed: 2.4064e-4, independent: 2.4078e-4 }
      - { t: 3, printed: 6.7408e-4, independent: 6.7217e-4, within: 2e-4 }
      - { set: { parameters.shape: 0.3, run.dt: 0.05 }, t: 10, printed: 9.7801e-3, independent: 9.6903e-3 }
      - { set: { parameters.shape: 0.3, run.dt: 0.05 }, t: 20, printed: 2.3187e-2, independent: 2.3188e-2 }
  - label: Table 10, by the step
    t: 2
    of: errors.u.linf
    slow: true
    rows:
      - {
          set: { run.dt: 0.5 },
          printed: 1.7755e-4,
          independent: 1.7555e-4,
          why: A misprint; the printed order fits the computed value.,
        }
      - { set: { run.dt: 0.25 }, printed: 1.8788e-4, independent: 1.8789e-4 }
      - { printed: 1.9543e-4, independent: 1.9544e-4 }
      - { set: { run.dt: 0.0625 }, printed: 1.9591e-4, independent: 1.9592e-4 }
  - label: Table 10, by the centres
    set: { parameters.shape: 0.4, run.dt: 0.01 }
    of: errors.u.linf
    slow: true
    why: It agrees to two digits or more, with a larger step than the paper's.
    rows:
      - { set: { mesh.cells: 49 }, printed: 1.3265e-1, independent: 1.3267e-1 }
      - { set: { mesh.cells: 99 }, printed: 1.2986e-1, independent: 1.2971e-1 }
      - { set: { mesh.cells: 199 }, printed: 2.7290e-2, independent: 2.7192e-2 }
      - { set: { mesh.cells: 399 }, printed: 5.3723e-4, independent: 5.3716e-4 }

claims:
  - { label: the sum of four solitons, solution: solitons, expect: wrong }

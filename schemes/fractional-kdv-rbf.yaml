name: fractional-kdv-rbf
title: A time-fractional modified KdV equation by global RBFs and a Caputo rule of order 4 - alpha, in 50 digits
source: >-
  B. Sepehrian and Z. Shamohammadi, "A high order method for numerical solution of time-fractional KdV equation by
  radial basis functions" (2018)

equation: caputo(u, alpha) + eps*u^2*u_x + nu*u_xxx = 0
parameters: { alpha: 0.4, eps: 6, nu: 1, c: 0.65, L: 2 }
domain: [-L, L]
boundary: { both: [u = exact] }
exact: t^(5 + alpha)*sech(x)
manufacture: true

basis: { kind: rbf, kernel: 1/sqrt(r^2 + c^2) }
time: { kind: caputo, degree: 3 }
linearisation: { kind: fixed-point, tolerance: 1e-5, stop: coefficients }
closure: { kind: replace-rows, check: false }

mesh: { cells: 80 }
run: { dt: 0.1, end: 1, digits: 50 }

variants:
  GS: { basis.kernel: exp(-c*r^2) }
  MQ: { basis.kernel: sqrt(r^2 + c^2) }
  IQ: { basis.kernel: 1/(r^2 + c^2) }
  converged: { linearisation: newton }

published:
  - label: Table 2
    of: errors.u.linf
    slow: true
    rows:
      - { slow: false, printed: 3.0250581e-3, independent: 3.0250581e-3 }
      - { set: { run.dt: 0.05 }, printed: 2.939023e-4 }
      - { set: { run.dt: 0.025 }, printed: 2.57615e-5 }
      - { set: { run.dt: 0.0125 }, printed: 2.1659e-6, independent: 2.165901e-6 }
      - { use: IQ, set: { parameters.c: 0.85 }, printed: 3.0908834e-3, independent: 3.0908834e-3 }
      - { use: IQ, set: { parameters.c: 0.85, run.dt: 0.05 }, printed: 2.998101e-4, independent: 2.998101e-4 }
      - { use: IQ, set: { parameters.c: 0.85, run.dt: 0.0125 }, printed: 2.2385e-6, independent: 2.238526e-6 }
  - label: Table 3
    set: { parameters.L: 5, mesh.cells: 50, run.dt: 0.01 }
    of: [errors.u.linf, errors.u.euclidean]
    slow: true
    rows:
      - {
          use: GS,
          set: { parameters.c: 5, parameters.alpha: 0.2 },
          printed: [2.2417e-5, 5.8570e-5],
          independent: [2.24175e-5, 5.85700e-5],
        }
      - {
          use: GS,
          set: { parameters.c: 5, parameters.alpha: 0.8 },
          printed: [4.1702e-5, 9.4000e-5],
          independent: [4.17020e-5, 9.40003e-5],
        }
      - {
          use: MQ,
          set: { parameters.c: 0.8, parameters.alpha: 0.2 },
          printed: [2.820e-6, null],
          independent: [2.8202e-6, null],
        }
      - {
          use: MQ,
          set: { parameters.c: 0.8, parameters.alpha: 0.8 },
          printed: [9.820e-6, null],
          independent: [9.8203e-6, null],
        }
  - label: Table 4
    set: { parameters.L: 3, parameters.alpha: 0.25, mesh.cells: 30, run.dt: 0.00625 }
    of: errors.u.linf
    slow: true
    rows:
      - { set: { parameters.c: 1.9 }, printed: 1.10685e-5, independent: 1.106847e-5 }
      - { set: { parameters.c: 2.1 }, printed: 7.9236e-6 }
      - { set: { parameters.c: 2.3 }, printed: 5.1073e-6 }
      - {
          set: { parameters.c: 2.5 },
          of: [errors.u.linf, errors.u.euclidean],
          printed: [8.600e-7, 2.4029e-6],
          independent: [8.5996e-7, 2.40290e-6],
        }
      - { set: { parameters.c: 2.55 }, printed: 4.7404e-6, independent: 4.74044e-6 }
  - label: Table 5
    use: MQ
    set: { parameters.L: 1, parameters.alpha: 0.7, parameters.c: 0.5, run.dt: 0.01 }
    of: errors.u.linf
    slow: true
    rows:
      - { set: { mesh.cells: 10 }, slow: false, printed: 1.665233e-3, independent: 1.6652327e-3 }
      - { set: { mesh.cells: 20 }, printed: 7.1393e-5, independent: 7.13929e-5 }
      - { set: { mesh.cells: 30 }, printed: 1.3403e-5, independent: 1.34029e-5 }
      - { set: { mesh.cells: 40 }, printed: 2.098e-6, independent: 2.0985e-6 }
  - label: Table 6
    set: { parameters.L: 1, parameters.alpha: 0.3, parameters.eps: 1, mesh.cells: 20, run.dt: 0.0125 }
    of: errors.u.linf
    slow: true
    rows:
      - { use: GS, set: { parameters.c: 10, parameters.nu: 0.8 }, printed: 8.38e-5 }
      - { use: GS, set: { parameters.c: 10, parameters.nu: 0.08 }, printed: 1.624e-4 }
      - { use: GS, set: { parameters.c: 10, parameters.nu: 0.008 }, printed: 1.1131e-3, independent: 1.11313e-3 }
      - { use: MQ, set: { parameters.c: 0.35, parameters.nu: 0.8 }, printed: 2.283e-4 }
      - { use: MQ, set: { parameters.c: 0.35, parameters.nu: 0.08 }, printed: 5.567e-4 }
      - { use: MQ, set: { parameters.c: 0.35, parameters.nu: 0.008 }, printed: 2.3742e-3 }

claims:
  - label: the source as printed
    set:
      manufacture: false
      equation: >-
        caputo(u, alpha) + eps*u^2*u_x + nu*u_xxx = t^5*sech(x)*(gamma(6 + alpha)/120
        - eps*t^alpha*u^2*tanh(x) + nu*t^alpha*(5*sech(x)^2*tanh(x) - tanh(x)^3))
    solution: t^(5 + alpha)*sech(x)
    expect: right
  - { label: a, caputo: 1, printed: [(j + 1)^(1 - alpha) - j^(1 - alpha), null], expect: right }
  - {
      label: the weight of the L1 rule as printed,
      caputo: 1,
      printed: [(j + 1)^(1 - alpha) - j^alpha, null],
      expect: wrong,
    }
  - label: b
    caputo: 2
    printed: [null, null, ((j + 1)^(2 - alpha) - j^(2 - alpha))/(2 - alpha) - ((j + 1)^(1 - alpha) + j^(1 - alpha))/2]
    expect: right
  - label: w1 to w4
    caputo: 3
    where:
      p1: j^(1 - alpha)
      p2: j^(2 - alpha)
      q1: (j + 1)^(1 - alpha)
      q2: (j + 1)^(2 - alpha)
      d: (j^(3 - alpha) - (j + 1)^(3 - alpha))/((2 - alpha)*(3 - alpha))
    printed:
      - (2*q1 - 11*p1)/6 - (2*p2 - q2)/(2 - alpha) - d
      - (6*p1 + q1)/2 + (5*p2 - 2*q2)/(2 - alpha) + 3*d
      - -(3*p1 + 2*q1)/2 - (4*p2 - q2)/(2 - alpha) - 3*d
      - (2*p1 + q1)/6 + p2/(2 - alpha) + d
    expect: right

name: kdv-burgers-local-rbf
title: A KdV-Burgers front by local RBF collocation on three nodes, which loses the third derivative
extends: burgers-local-rbf

equation: u_t + u*u_x - nu*u_xx + mu*u_xxx = 0
parameters: { nu: 0.1, mu: 1 } # mu is stated as 0.1, but the local tables belong to 1
definitions:
  E: null
  S: 6*nu^2/(25*mu)
  z: nu*(x + S*t)/(10*mu)
  front: -S*(1 + tanh(z) - sech(z)^2/2)
  misprint: -S*(1 + tanh(z) + sech(z)^2/2)
exact: misprint # the tables measure against it, though it is no solution
invariants: { C1: u, C2: u^2, C3: u^3 - 3*mu*u_x^2 }

basis: { check: false }
closure: { kind: replace-rows, check: false }
run: { end: 10 }

variants:
  stated: { parameters.mu: 0.1 }
  corrected: { exact: front }
  five: { basis.points: 5, closure.layers: 2 }

published:
  - label: Tables 2b to 4b, integrals
    use: LMQ
    of: [invariants.C1, invariants.C2]
    rows:
      - { set: { parameters.nu: 0.004 }, t: 10, printed: [-2.304e-4, 1.327e-9], independent: [-2.3040e-4, 1.3271e-9] }
      - {
          set: { parameters.nu: 0.04 },
          t: 1,
          printed: [-0.230e-2, 1.326e-5],
          independent: [-2.3024e-2, 1.3265e-5],
          why: The exponent is misprinted.,
        }
      - { t: 1, printed: [-1.434e-1, 5.169e-4], independent: [-1.4337e-1, 5.1692e-4] }
      - {
          set: { parameters.nu: 0.004 },
          t: 10,
          of: invariants.C3,
          printed: -7.644e-15,
          independent: -7.927e-15,
          why: The printed value is the integral of u^3 alone.,
        }
  - label: Tables 2b to 4b, errors
    of: [errors.u.linf, errors.u.l2]
    t: 10
    why: The paper solves for its weights in doubles, which lose up to 11 digits.
    rows:
      - {
          use: LMQ,
          set: { parameters.nu: 0.004 },
          printed: [3.292e-12, 2.043e-11],
          independent: [1.165e-12, 7.257e-12],
        }
      - {
          use: LGA,
          set: { parameters.nu: 0.004 },
          printed: [7.952e-11, 4.969e-10],
          independent: [5.805e-11, 3.615e-10],
        }
      - {
          use: LIMQ,
          set: { parameters.nu: 0.004 },
          printed: [1.586e-10, 9.892e-10],
          independent: [1.393e-11, 8.675e-11],
        }
      - { use: LMQ, set: { parameters.nu: 0.04 }, printed: [1.638e-8, 9.375e-8], independent: [1.840e-9, 1.020e-8] }
      - { use: LGA, set: { parameters.nu: 0.04 }, printed: [7.643e-8, 4.469e-7], independent: [6.185e-8, 3.605e-7] }
      - { use: LIMQ, set: { parameters.nu: 0.04 }, printed: [1.156e-8, 5.645e-8], independent: [1.531e-8, 8.879e-8] }
      - { use: LMQ, set: { parameters.nu: 0.1 }, printed: [2.016e-6, 1.068e-5], independent: [9.230e-8, 4.125e-7] }
      - { use: LGA, set: { parameters.nu: 0.1 }, printed: [2.400e-6, 1.291e-5], independent: [1.088e-6, 5.792e-6] }
      - { use: LIMQ, set: { parameters.nu: 0.1 }, printed: [1.522e-6, 8.006e-6], independent: [3.158e-7, 1.614e-6] }
  - label: Table 4a, with the stated mu
    use: LMQ stated
    of: errors.u.linf
    rows:
      - { use: five, t: 1, printed: 1.540e-5, independent: 1.5395e-5 }
      - {
          use: five,
          t: 10,
          printed: 1.498e-4,
          independent: 1.4940e-4,
          why: The table is of a global basis; the error is the defect of the printed front.,
        }
      - { use: corrected, t: 1, independent: 7.751e-6 }
      - { use: corrected, t: 10, independent: 7.519e-5 }
      - { use: corrected five, t: 1, independent: 5.042e-8 }
      - { use: corrected five, t: 10, independent: 4.649e-7 }

claims:
  - { label: the front as printed, solution: misprint, expect: wrong }
  - { label: the corrected front, solution: front, expect: right }
  - { label: C2 with viscosity, invariant: u^2, expect: wrong }
  - { label: weights of u_xxx, use: LMQ, knot: u_xxx, printed: [7.49993e-5, 0, -7.49993e-5], expect: right }

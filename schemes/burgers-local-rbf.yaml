name: burgers-local-rbf
title: A Burgers front by local RBF collocation on three nodes
source: >-
  G. C. Bourantas and V. C. Loukopoulos, "A Localized RBF Meshfree Method for the Numerical Solution of the
  Kdv-Burger's Equation"

equation: u_t + u*u_x - u_xx = 0
definitions:
  E: exp(0.4*(x - 0.6*t - 0.125))
domain: [-20, 20]
boundary: { both: [u = exact] }
exact: (1 + 0.2*E)/(1 + E)

basis: { kind: rbf-fd, points: 3, kernel: gaussian, shape: 0.025 }
linearisation: lagged
closure: replace-rows

mesh: { h: 0.5 } # stated as 0.2, but the table belongs to 0.5
run: { dt: 0.01, end: 1, integration: trapezoid }

# These kernels give the printed condition numbers; those that the paper lists do not.
variants:
  LGA: {}
  LMQ: { basis.kernel: multiquadric, basis.shape: 0.005 }
  LIMQ: { basis.kernel: inverse-multiquadric, basis.shape: 0.01 }

published:
  - label: Condition numbers
    of: conditioning.kernel
    rows:
      - { use: LMQ, printed: 1.5360e11, independent: 1.53603e11 }
      - { use: LGA, printed: 1.2288e8, independent: 1.22877e8 }
      - { use: LIMQ, printed: 4.8004e9, independent: 4.80041e9 }
  - label: Table 5b
    of: [errors.u.linf, errors.u.l2]
    why: It agrees to 1 % or better; the domain is not stated.
    rows:
      - { use: LGA, t: 0.1, printed: [1.727e-5, 3.504e-5], independent: [1.7301e-5, 3.5028e-5] }
      - { use: LGA, t: 0.5, printed: [8.266e-5, 1.694e-4], independent: [8.2743e-5, 1.6943e-4] }
      - { use: LGA, t: 1, printed: [1.574e-4, 3.259e-4], independent: [1.5769e-4, 3.2581e-4] }
      - { use: LIMQ, t: 0.1, printed: [1.804e-5, 3.577e-5], independent: [1.7868e-5, 3.5793e-5] }
      - { use: LIMQ, t: 1, printed: [1.652e-4, 3.335e-4], independent: [1.6338e-4, 3.3361e-4] }
      - {
          use: LMQ,
          t: 1,
          printed: [4.762e-2, 1.234e-1],
          independent: [1.6504e-4, 3.3623e-4],
          why: No cause was found for the printed size.,
        }
      - {
          set: { mesh.h: 0.2 },
          t: 1,
          printed: [1.574e-4, 3.259e-4],
          independent: [4.0753e-5, 7.9721e-5],
          why: The table belongs to h = 0.5.,
        }

claims:
  - { label: the front, solution: (1 + 0.2*E)/(1 + E), expect: right }
  - { label: weights of u_x, knot: u_x, printed: [-1.000156246, 0, 1.000156246], expect: right }
  - { label: weights of u_xx, knot: u_xx, printed: [4.000625016, -8.001249935, 4.000625016], expect: right }

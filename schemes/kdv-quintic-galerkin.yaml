name: kdv-quintic-galerkin
title: KdV soliton by quintic B-spline Galerkin
source: >-
  N. K. Amein and M. A. Ramadan, "A small time solutions for the KdV equation using Bubnov-Galerkin finite element
  method", Journal of the Egyptian Mathematical Society, 2011

equation: u_t + eps*u*frozen(u_x) + mu*u_xxx = 0
parameters: { eps: 1, mu: 4.84e-4, c: 0.3 }
definitions:
  a: sqrt(eps*c/mu)/2
domain: [0, 2]
boundary: { both: [u = 0, u_x = 0] }
exact: 3*c*sech(a*x - a*eps*c*t - 6)^2
# The paper's sums leave out the first knot.
measures:
  I1: { integral: u, skip: left }
  I2: { integral: u^2, skip: left }
  I3: { integral: u^3 - 3*mu/eps*u_x^2, skip: left }

basis: { kind: b-spline, degree: 5, scale: 120 }
weight: galerkin
time: implicit-midpoint
linearisation: { kind: picard, passes: 3, first: 10, guess: extrapolated }
fit: { both: [u_x = 0, u_xx = 0] }

mesh: { h: 0.01 }
run: { dt: 0.005, end: 3, integration: sum }

variants:
  percentages:
    mesh.h: 0.0125
    run.dt: 0.001
    measures:
      PE1: { value: 100*abs(u/exact - 1), at: 0.2 }
      PE2: { value: 100*abs(u/exact - 1), at: 0.4 }
      PE3: { value: 100*abs(u/exact - 1), at: 0.6 }
      PE4: { value: 100*abs(u/exact - 1), at: 0.8 }
      PE5: { value: 100*abs(u/exact - 1), at: 1 }

published:
  - label: Table 1, invariants
    of: [measures.I1, measures.I2, measures.I3]
    why: They agree to four to six digits; the paper's figures carry single-precision rounding.
    rows:
      - { t: 0, printed: [0.144598097, 0.0867593065, null], independent: [0.144597752, 0.0867592531, null] }
      - {
          t: 0,
          of: measures.I3,
          printed: 0.0467906334,
          independent: 0.0468500002,
          why: The later printed rows have 0.04685.,
        }
      - {
          t: 1,
          printed: [0.144598886, 0.0867593437, 0.0468500815],
          independent: [0.144599019, 0.0867587211, 0.0468495212],
        }
      - {
          t: 3,
          printed: [0.144598842, 0.0867593363, 0.0468499027],
          independent: [0.144598167, 0.0867576518, 0.0468485588],
        }
      - set: { linearisation.passes: 8 }
        t: 3
        printed: [0.144598842, 0.0867593363, 0.0468499027]
        independent: [0.144598667, 0.0867592531, 0.0468500000]
  - label: Table 1, errors
    of: [errors.u.l2, errors.u.linf]
    why: The printed errors are far below the time error of the scheme, at the size of single-precision rounding.
    rows:
      - { t: 1, printed: [2.459e-8, 1.192e-7], independent: [9.292e-5, 2.506e-4] }
      - { t: 3, printed: [6.800e-8, 4.307e-7], independent: [2.807e-4, 7.429e-4] }
      - { set: { linearisation.passes: 2 }, t: 3, printed: [6.800e-8, 4.307e-7], independent: [1.112e-3, 3.142e-3] }
      - { set: { linearisation.passes: 8 }, t: 3, printed: [6.800e-8, 4.307e-7], independent: [2.562e-4, 6.744e-4] }
  - label: Table 2, percentage errors
    use: percentages
    of: [measures.PE1, measures.PE2, measures.PE3, measures.PE4, measures.PE5]
    why: Imposing u = 0 where the soliton is 2e-5 makes a ripple that swamps its tails.
    rows:
      - {
          t: 0.005,
          printed: [0.0000, 0.0002, 0.0006, 0.0007, 0.0000],
          independent: [0.1165, 0.0007, 0.0031, 0.4451, 47.8],
        }
      - {
          t: 0.01,
          printed: [0.0000, 0.0002, 0.0007, 0.0007, 0.0000],
          independent: [0.0627, 0.0011, 0.0009, 0.2473, 40.0],
        }

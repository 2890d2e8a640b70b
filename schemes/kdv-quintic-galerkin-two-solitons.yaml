extends: kdv-quintic-galerkin
name: kdv-quintic-galerkin-two-solitons
title: The exact two-soliton solution of KdV by quintic B-spline Galerkin

definitions:
  a1: sqrt(0.3/mu)
  a2: sqrt(0.1/mu)
  E1: exp(a1*(x - 0.3*t - 0.48))
  E2: exp(a2*(x - 0.1*t - 1.07))
  B: ((a1 - a2)/(a1 + a2))^2
domain: [0, 4]
# 12 mu (log F)_xx with F = 1 + E1 + E2 + B E1 E2, in a form whose terms do not cancel in the tails.
exact: >-
  12*mu/eps*(a1^2*E1*(1 + B*E2^2) + a2^2*E2*(1 + B*E1^2) + 2*(a1 - a2)^2*E1*E2)/(1 + E1 + E2 + B*E1*E2)^2
mesh: { h: 0.0125 }
run: { dt: 0.001, end: 6 }

variants:
  percentages:
    measures: { PE1: { at: 0.4 }, PE2: { at: 0.8 }, PE3: { at: 1.2 }, PE4: { at: 1.6 }, PE5: { at: 2 } }

published:
  - label: Table 3
    of: [measures.I1, measures.I2, measures.I3]
    why: The printed invariants are those of the exact solution times log10(e).
    rows:
      - {
          t: 0,
          printed: [0.0990547816, 0.0195130249, 0.0023114084],
          independent: [0.228081780, 0.1034560791, 0.0498554392],
        }
      - {
          t: 6,
          slow: true,
          printed: [0.0990551341, 0.0195130249, 0.0023123914],
          independent: [0.228082729, 0.1034560783, 0.0498554381],
        }
      - t: 6
        slow: true
        of: [errors.u.l2, errors.u.linf]
        printed: [9.519e-8, 2.662e-7]
        independent: [1.985e-5, 5.059e-5]
        why: The printed errors are far below the time error of the scheme.
  - label: Table 4, percentage errors
    use: percentages
    of: [measures.PE1, measures.PE2, measures.PE3, measures.PE4, measures.PE5]
    why: Imposing u = 0 on the tails makes a ripple that swamps them.
    rows:
      - {
          t: 0.005,
          printed: [0.0000, 0.0000, 0.0000, 0.0809, 0.0000],
          independent: [0.0007, 0.2102, 0.0011, 0.0076, 0.389],
        }
      - {
          t: 0.01,
          printed: [0.0001, 0.0000, 0.0000, 0.0000, 0.0000],
          independent: [0.0012, 0.1198, 0.0009, 0.0488, 22.6],
        }

claims:
  - { label: natural logarithm, solution: 12*mu*(log(1 + E1 + E2 + B*E1*E2))_xx, expect: right }
  - { label: decimal logarithm as in Table 3, solution: 12*mu*(log(1 + E1 + E2 + B*E1*E2)/log(10))_xx, expect: wrong }

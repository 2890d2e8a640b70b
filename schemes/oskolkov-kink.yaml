extends: oskolkov-gaussian
name: oskolkov-kink
title: Generalised Oskolkov equation, kink, by quintic B-spline collocation

parameters: { a: 0.3 }
definitions:
  mu: (p - 1)/sqrt(2*eta*(p + 1))
  k: sigma*sqrt(2*eta*(p + 1))/(eta*(p + 3))
initial: null
exact: (-sqrt(k/gamma)*a/(a + exp(-mu*(x - k*t))))^(2/(p - 1))

variants:
  case-2: { parameters.a: 0.5 }
  centred: { parameters.a: 1 }
  exact-ends: { boundary: { both: [u = exact, u_x = exact] }, fit: interpolate }
  zero-ends: { boundary: { both: [u = 0, u_x = 0] } }

published:
  - label: Tables 5.1 and 5.2, errors
    of: [errors.u.l2, errors.u.linf]
    why: The errors measure the treatment of the ends, and no reading of that gives the printed digits.
    rows:
      - { use: case-1, t: 1, printed: [2.19512e-3, 4.50895e-3], independent: [1.0009e-4, 3.219e-5] }
      - { use: case-1, t: 5, printed: [4.03901e-3, 4.95867e-3], independent: [5.1965e-4, 1.6830e-4] }
      - { use: case-1 zero-ends, t: 5, printed: [4.03901e-3, 4.95867e-3], independent: [4.535e-2, 1.478e-2] }
      - { use: case-2 centred, t: 1, printed: [6.79857e-3, 2.04288e-3], independent: [2.7842e-4, 8.304e-5] }
      - { use: case-2 centred, t: 5, printed: [3.207079e-2, 1.006373e-2], independent: [1.36469e-3, 4.1313e-4] }
      - { use: case-2, t: 5, printed: [3.207079e-2, 1.006373e-2], independent: [2.03189e-3, 6.4137e-4] }
  - label: Tables 5.1 and 5.2, mass
    of: invariants.I
    why: No reading of the ends gives the printed drift.
    rows:
      - { use: case-1, t: 0, printed: 0.0705095703, independent: 0.0705095623, why: It agrees to six digits. }
      - { use: case-1, t: 5, printed: 0.0671664551, independent: 0.0696314436 }
      - { use: case-2, t: 0, printed: -2.33523963, independent: -1.8145674374, why: The table was computed with a = 1. }
      - { use: case-2 centred, t: 0, printed: -2.33523963, independent: -2.3352396363 }
      - { use: case-2 centred, t: 5, printed: -2.30661498, independent: -2.3183712387 }
  - label: With the ends taken from the exact solution
    of: errors.u.linf
    rows:
      - { use: case-1 exact-ends, t: 5, independent: 2.1e-12 }
      - { use: case-2 exact-ends, t: 5, independent: 3.9e-11 }

claims:
  - { label: kink, solution: (-sqrt(k/gamma)*a/(a + exp(-mu*(x - k*t))))^(2/(p - 1)), expect: right }
  - label: kink for p = 3
    use: case-2
    solution: (-sqrt(k/gamma)*a/(a + exp(-mu*(x - k*t))))^(2/(p - 1))
    expect: right
  - label: the exponent read as 2/p - 1
    use: case-2
    solution: (sqrt(k/gamma)*a/(a + exp(-mu*(x - k*t))))^(2/p - 1)
    expect: wrong
  - label: gamma for eta in A
    where:
      A: -sqrt(k*eta)/(2*gamma)
      B: sqrt(k/gamma)
    solution: (A + B*(1/2 - a/(a + exp(-mu*(x - k*t)))))^2
    expect: wrong

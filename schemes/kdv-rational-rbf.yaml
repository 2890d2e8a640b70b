name: kdv-rational-rbf
title: A KdV soliton by rational RBFs and RK4
source: >-
  M. Shiralizadeh, A. Alipanah and M. Mohammadi, "A numerical method for KdV equation using rational radial basis
  functions" (2023)

equation: u_t + eps*u*u_x + mu*u_xxx = 0
parameters: { eps: 1, mu: 4.84e-4, shape: 8, a: 0, b: 2 }
definitions:
  B: sqrt(eps*0.3/mu)/2
domain: [a, b]
boundary: { both: [u = exact] }
exact: 0.9*sech(B*x - eps*0.3*B*t - 6)^2
invariants: { E1: u, E2: u^2, E3: u^3 - 3*mu/eps*u_x^2 } # the paper's E3 takes u_x from central differences instead

basis: { kind: rational-rbf, kernel: inverse-quadratic, shape: shape }
time: rk4
closure: { kind: replace-rows, check: false }

mesh: { cells: 99 }
run: { dt: 0.001, end: 1, integration: trapezoid }

variants:
  GA: { basis.kernel: gaussian }
  plain: { basis.kind: rbf }

published:
  - label: Table 1
    of: [errors.u.linf, errors.u.euclidean]
    slow: true
    rows:
      - { t: 0.25, slow: false, printed: [2.6575e-3, 6.1898e-3], independent: [2.6575e-3, 6.1899e-3] }
      - { t: 1, printed: [5.3453e-3, 1.4910e-2], independent: [5.3454e-3, 1.4910e-2] }
      - { t: 1, of: [invariants.E1, invariants.E2], printed: [0.143920, 0.086764], independent: [0.143920, 0.086764] }
      - { t: 1.5, of: errors.u.linf, printed: 6.3183e-3, independent: 6.3373e-3, why: Long runs magnify round-off. }
      - { t: 2, of: errors.u.linf, printed: 7.7015e-3, independent: 7.6856e-3, why: Long runs magnify round-off. }
  - label: Tables 2 and 3
    use: GA
    set: { parameters.shape: 27 }
    of: errors.u.linf
    slow: true
    rows:
      - { t: 0.1, slow: false, printed: 6.4213e-4, independent: 6.4214e-4 }
      - { t: 0.5, printed: 5.9262e-4, independent: 5.9263e-4 }
      - { t: 1, printed: 6.8047e-4, independent: 6.8048e-4 }
      - {
          set: { mesh.cells: 127, run.dt: 5e-4 },
          t: 1,
          printed: 2.5765e-4,
          independent: 1.0070e-5,
          within: 2e-4,
          why: No cause was found.,
        }
      - { use: plain, t: 1, independent: 4.1e-5 }

claims:
  - { label: the soliton, solution: 0.9*sech(B*x - eps*0.3*B*t - 6)^2, expect: right }
  - { label: the speed as printed, free: [r], solution: 0.9*sech(B*x - eps*r*B*t - 6)^2, expect: wrong }
  - { label: E3, invariant: u^3 - 3*mu/eps*u_x^2, expect: right }

name: boussinesq-improved-rbf
title: A solitary wave of the improved Boussinesq equation by global RBFs
extends: boussinesq-good-rbf

equation: u_tt - u_xxtt = u_xx + (u^2)_xx
parameters: { A: 0.25 }
definitions:
  c: sqrt(1 + 2*A/3)
  k: sqrt(A/6)/c
  pair: A*sech(k*(x + 20 - c*t))^2 + A*sech(k*(x - 30 + c*t))^2
# The paper states neither the domain nor the time; t = 72 fits its tables.
domain: [-40, 120]
exact: A*sech(k*(x - c*t))^2
measures: { height: { maximum: u } }
run: { dt: 0.05, end: 72 }

variants:
  fine: { mesh.h: 0.25, parameters.s: 0.65 }
  collision:
    {
      domain: [-80, 150],
      parameters.A: 2,
      boundary.both: [u = 0],
      exact: null,
      initial: { u: pair, u_t: (pair)_t },
      run.dt: 0.025,
    }

published:
  - label: Table 5
    of: errors.u.linf
    slow: true
    why: It agrees to three or four digits; the shape is not given.
    rows:
      - { printed: 8.4104e-5, independent: 8.4101e-5 }
      - { set: { run.dt: 0.025 }, printed: 2.1038e-5, independent: 2.1031e-5 }
      - { set: { parameters.A: 0.5 }, printed: 3.6552e-4, independent: 3.6553e-4 }
      - { set: { parameters.A: 0.5, run.dt: 0.025 }, printed: 9.1404e-5, independent: 9.1424e-5 }
      - { use: lines, printed: 2.1765e-5, independent: 3.3e-10, why: The tolerance is not given. }
      - {
          use: lines,
          set: { parameters.A: 0.5 },
          printed: 5.1133e-6,
          independent: 4.2e-11,
          why: The tolerance is not given.,
        }
  - label: Table 4
    use: fine
    of: errors.u.linf
    slow: true
    why: It agrees to 4 % or better; the shape is not given.
    rows:
      - { printed: 8.7266e-5, independent: 8.4104e-5 }
      - { set: { parameters.A: 0.5 }, printed: 3.6788e-4, independent: 3.6553e-4 }
  - label: The collision, which the paper only plots
    rows: [{ use: collision, t: 16.1, slow: true, of: measures.height, independent: 3.316 }]

claims:
  - { label: the wave, solution: A*sech(k*(x - c*t))^2, expect: right }

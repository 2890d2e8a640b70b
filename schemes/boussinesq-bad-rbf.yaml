name: boussinesq-bad-rbf
title: A solitary wave of the bad (ill-posed) Boussinesq equation by global RBFs, on a mesh too coarse for its growing modes
extends: boussinesq-good-rbf

equation: u_tt = u_xx + (u^2)_xx + u_xxxx
parameters: { s: 8 }
definitions:
  c: sqrt(1 + 2*A/3)
  pair: A*sech(k*(x + 40 - c*t))^2 + A*sech(k*(x - 40 + c*t))^2
exact: A*sech(k*(x - c*t))^2
measures: { height: { maximum: u } }
mesh: { h: 4 }
run: { dt: 0.1, end: 72 }

variants:
  collision: { domain: [-150, 150], boundary.both: [u = 0], exact: null, initial: { u: pair, u_t: (pair)_t } }

published:
  - label: Table 3
    of: errors.u.linf
    why: It agrees to 6 % or better; the shape is not given.
    rows:
      - { t: 36, printed: 0.038566, independent: 0.040205 }
      - { t: 72, printed: 0.061030, independent: 0.060058 }
      - { set: { run.dt: 0.01 }, t: 36, slow: true, printed: 0.038890, independent: 0.040798 }
      - { set: { run.dt: 0.01 }, t: 72, slow: true, printed: 0.061452, independent: 0.060980 }
      - { use: MQ, set: { parameters.s: 16 }, t: 36, slow: true, printed: 0.041749, independent: 0.043025 }
      - { use: MQ, set: { parameters.s: 16 }, t: 72, slow: true, printed: 0.059383, independent: 0.062747 }
      - { use: W, set: { parameters.s: 80 }, t: 36, printed: 0.044717, independent: 0.045055 }
      - { use: W, set: { parameters.s: 80 }, t: 72, printed: 0.065906, independent: 0.065185 }
      - { use: lines, t: 36, printed: 0.038649, independent: 0.040804 }
      - { use: lines, t: 72, printed: 0.062128, independent: 0.060989 }
  - label: The collision, which the paper only plots
    rows: [{ use: collision, t: 34.8, slow: true, of: measures.height, independent: 0.577 }]

claims:
  - { label: the wave, solution: A*sech(k*(x - c*t))^2, expect: right }
  - { label: the speed printed for two waves, solution: A*sech(k*(x - sqrt(1 - 2*A/3)*t))^2, expect: wrong }

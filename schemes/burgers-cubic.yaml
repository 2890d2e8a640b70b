name: burgers-cubic
title: Burgers' equation from a sine, by cubic B-spline collocation
source: >-
  D. Irk, "Numerical Solutions of Some Partial Differential Equations by Cubic Spline Functions", master's thesis, 2002

equation: u_t + u*u_x = lambda*u_xx
parameters: { lambda: 1 }
definitions:
  z: 1/(2*pi*lambda)
domain: [0, 1]
boundary: { both: [u = 0] }
initial: sin(pi*x)
# Cole's series, which cancels badly for small lambda.
exact: >-
  4*pi*lambda*sum(j*besseli(j, z)*sin(j*pi*x)*exp(-j^2*pi^2*lambda*t), j, 1, 20)
  /(besseli(0, z) + 2*sum(besseli(j, z)*cos(j*pi*x)*exp(-j^2*pi^2*lambda*t), j, 1, 20))
measures:
  U(1/4): { value: u, at: 1/4 }
  U(1/2): { value: u, at: 1/2 }
  U(3/4): { value: u, at: 3/4 }

basis: { kind: b-spline, degree: 3, scale: 6 }
weight: collocation
time: { kind: crank-nicolson, start: backward-euler }
# The printed formula is lag 1. Some tables need 1/4 or 1/2, which the thesis does not state.
linearisation: { kind: rubin-graves, lag: 1 }
closure: replace-rows
fit: { both: [u_x = 0] }

mesh: { cells: 16 }
run: { dt: 0.01, end: 0.25 }

variants:
  N=4: { mesh.cells: 4 }
  N=8: { mesh.cells: 8 }
  N=16: { mesh.cells: 16 }
  steep:
    exact: null
    linearisation.lag: 1/4
    run.end: 0.5
    measures:
      U(9/18): { value: u, at: 9/18 }
      U(10/18): { value: u, at: 10/18 }
      U(11/18): { value: u, at: 11/18 }
      U(12/18): { value: u, at: 12/18 }
      U(13/18): { value: u, at: 13/18 }
      U(14/18): { value: u, at: 14/18 }
      U(15/18): { value: u, at: 15/18 }
      U(16/18): { value: u, at: 16/18 }
      U(17/18): { value: u, at: 17/18 }

published:
  - label: Table 4.1
    of: measures.U(1/2)
    rows:
      - { use: N=4, t: 0.05, printed: 0.5968, independent: 0.59681 }
      - { use: N=4, t: 0.1, printed: 0.3547, independent: 0.35473 }
      - { use: N=4, t: 0.15, printed: 0.2109, independent: 0.21091 }
      - { use: N=4, t: 0.2, printed: 0.1254, independent: 0.12541 }
      - { use: N=4, t: 0.25, printed: 0.0746, independent: 0.07457 }
      - { use: N=8, t: 0.05, printed: 0.6080, independent: 0.60799 }
      - { use: N=8, t: 0.1, printed: 0.3684, independent: 0.36843 }
      - { use: N=8, t: 0.15, printed: 0.2234, independent: 0.22338 }
      - { use: N=8, t: 0.2, printed: 0.1355, independent: 0.13545 }
      - { use: N=8, t: 0.25, printed: 0.0821, independent: 0.08213 }
      - { use: N=16, t: 0.05, printed: 0.6108, independent: 0.61077 }
      - { use: N=16, t: 0.1, printed: 0.3719, independent: 0.37188 }
      - { use: N=16, t: 0.15, printed: 0.2266, independent: 0.22656 }
      - { use: N=16, t: 0.2, printed: 0.1380, independent: 0.13803 }
      - { use: N=16, t: 0.25, printed: 0.0841, independent: 0.08410 }
      - {
          use: N=4,
          t: 0.05,
          of: [measures.U(1/4), measures.U(3/4)],
          printed: [0.4077, 0.4373],
          independent: [0.40772, 0.43732],
        }
  - label: Table 4.1, four stray entries
    why: An isolated entry; the other 41 of the table agree.
    rows:
      - { use: N=8, t: 0.1, of: measures.U(1/4), printed: 0.2528, independent: 0.25216 }
      - { use: N=16, t: 0.1, of: measures.U(1/4), printed: 0.2549, independent: 0.25408 }
      - { use: N=4, t: 0.2, of: measures.U(3/4), printed: 0.0899, independent: 0.08958 }
      - { use: N=8, t: 0.15, of: measures.U(3/4), printed: 0.1619, independent: 0.16148 }
  - label: Table 4.1, the exact solution
    set: { measures: { u(1/2): { value: exact, at: 1/2 } } }
    of: measures.u(1/2)
    rows:
      - { t: 0.05, printed: 0.6091, independent: 0.60907 }
      - { t: 0.1, printed: 0.3716, independent: 0.37158 }
      - { t: 0.15, printed: 0.2268, independent: 0.22682 }
      - { t: 0.2, printed: 0.1385, independent: 0.13847 }
      - { t: 0.25, printed: 0.0845, independent: 0.08454 }
  - label: Table 4.2, lambda = 0.01
    use: steep
    set: { parameters.lambda: 0.01, mesh.cells: 36 }
    of: [measures.U(9/18), measures.U(13/18), measures.U(15/18), measures.U(16/18), measures.U(17/18)]
    rows:
      - { printed: [0.589, 0.814, 0.902, 0.934, 0.951], independent: [0.5888, 0.8138, 0.9020, 0.9337, 0.9508] }
  - label: Tables 4.2 and 6.3, lambda = 0.0001
    use: steep
    set: { parameters.lambda: 0.0001, mesh.cells: 216, run.dt: 0.125 }
    of: [measures.U(14/18), measures.U(15/18), measures.U(16/18), measures.U(17/18)]
    rows:
      - of: [measures.U(9/18), measures.U(10/18), measures.U(11/18), measures.U(12/18), measures.U(13/18)]
        printed: [0.613, 0.673, 0.730, 0.784, 0.833]
        independent: [0.6128, 0.6728, 0.7299, 0.7835, 0.8326]
      - { printed: [0.875, 0.903, 0.898, 0.802], independent: [0.8747, 0.9034, 0.8979, 0.8021] }
      - set: { linearisation.lag: 1 }
        printed: [0.875, 0.903, 0.898, 0.802]
        independent: [0.8714, 0.9060, 0.9165, 0.8580]
        why: The table needs lag 1/4, not the printed formula.

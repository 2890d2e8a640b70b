name: rlw-cubic
title: RLW solitary wave by cubic B-spline collocation
source: >-
  D. Irk, "Numerical Solutions of Some Partial Differential Equations by Cubic Spline Functions", master's thesis, 2002

equation: u_t + u_x + eps*u*u_x - mu*u_xxt = 0
parameters: { eps: 1, mu: 1, c: 0.1 }
definitions:
  k: sqrt(eps*c/(mu*(1 + eps*c)))/2
domain: [-40, 60]
boundary: { both: [u = 0] }
exact: 3*c*sech(k*(x - (1 + eps*c)*t))^2
invariants: { C1: u, C2: u^2 + mu*u_x^2, C3: u^3 + 3*u^2 }

basis: { kind: b-spline, degree: 3, scale: 6 }
weight: collocation
time: { kind: crank-nicolson, start: backward-euler }
# The printed formula is lag 1; the tables need 1/4, which the thesis does not state.
linearisation: { kind: rubin-graves, lag: 1/4 }
closure: replace-rows
fit: { both: [u_x = 0] }

mesh: { h: 0.125 }
run: { dt: 0.1, end: 20, integration: sum }

variants:
  low: { parameters.c: 0.03 }
  h=0.025: { mesh.h: 0.025, run.dt: 0.025 }
  h=0.05: { mesh.h: 0.05, run.dt: 0.05 }
  h=0.25: { mesh.h: 0.25, run.dt: 0.2 }
  h=0.5: { mesh.h: 0.5, run.dt: 0.4 }
  h=1: { mesh.h: 1, run.dt: 0.8 }
  h=4: { mesh.h: 4, run.dt: 0.8 }

published:
  - label: Table 5.1
    of: [errors.u.l2, errors.u.linf]
    rows:
      - {
          printed: [0.304e-3, 0.116e-3],
          independent: [0.3002e-3, 0.1151e-3],
          why: The thesis summed its time in single precision.,
        }
      - {
          of: [invariants.C1, invariants.C2, invariants.C3],
          printed: [3.97989, 0.81028, 2.57839],
          independent: [3.979883, 0.810276, 2.578393],
        }
      - set: { linearisation.lag: 1 }
        printed: [0.304e-3, 0.116e-3]
        independent: [0.2929e-3, 0.1094e-3]
        why: The table needs lag 1/4, not the printed formula.
  - label: Table 5.2
    use: low
    of: [errors.u.l2, errors.u.linf, invariants.C1]
    rows:
      - { t: 4, printed: [0.418e-3, 0.232e-3, 2.10708], independent: [0.4183e-3, 0.2317e-3, 2.107080] }
      - { t: 20, printed: [0.570e-3, 0.431e-3, 2.10458], independent: [0.5701e-3, 0.4315e-3, 2.104584] }
  - label: Table 5.3, c = 0.1
    of: [errors.u.l2, errors.u.linf]
    rows:
      - {
          use: h=0.025,
          printed: [0.022e-3, null],
          independent: [0.0197e-3, null],
          why: The scheme does slightly better than is printed.,
        }
      - {
          use: h=0.05,
          printed: [0.074e-3, null],
          independent: [0.0726e-3, null],
          why: The scheme does slightly better than is printed.,
        }
      - { use: h=0.25, printed: [1.071e-3, 0.425e-3], independent: [1.2081e-3, 0.4620e-3], why: No cause was found. }
      - { use: h=0.5, printed: [4.869e-3, 1.853e-3], independent: [4.8699e-3, 1.8531e-3] }
      - { use: h=1, printed: [19.404e-3, 7.195e-3], independent: [19.4041e-3, 7.1955e-3] }
      - {
          use: h=4,
          printed: [87.144e-3, 30.081e-3],
          independent: [diverges, diverges],
          why: A boundary mode grows unless the spline is refitted.,
        }
      - { use: h=4, set: { fit.refit: true }, printed: [87.144e-3, 30.081e-3], independent: [87.1437e-3, 30.0811e-3] }
  - label: Table 5.3, c = 0.03
    use: low
    of: errors.u.l2
    rows:
      - { use: h=0.025, printed: 0.560e-3, independent: 0.5596e-3 }
      - { use: h=0.05, printed: 0.562e-3, independent: 0.5619e-3 }
      - { use: h=0.25, printed: 0.594e-3, independent: 0.5935e-3 }
      - { use: h=0.5, printed: 0.746e-3, independent: 0.7463e-3 }
      - { use: h=1, printed: 1.806e-3, independent: 1.8057e-3 }
      - use: h=4
        set: { fit.refit: true }
        of: [errors.u.l2, errors.u.linf]
        printed: [4.286e-3, 1.288e-3]
        independent: [4.4460e-3, 1.2789e-3]
        why: Without the refit the run diverges, and with it the digits differ.

claims:
  - label: row (5.8)
    recurrence: n+1
    where:
      q: 1 + dt*eps*u_x/2
      G: -dt*(1 + eps*u)/2
    printed: [q + 3*G/h - 6*mu/h^2, 4*q + 12*mu/h^2, q - 3*G/h - 6*mu/h^2]
    expect: right
  - label: the centre of (5.11)
    recurrence: n+1
    factor: 1
    where:
      q: 1 + dt*eps*u_x/2
      G: -dt*(1 + eps*u)/2
    printed: [null, 4*q + 6*mu/h^2, null]
    expect: wrong
  - label: factor
    amplification: (A - i*C/2)/(A + i*C/2)
    set: { linearisation: rubin-graves }
    where:
      A: 4 + 2*cos(theta) + 12*mu*(1 - cos(theta))/h^2
      C: 6*dt*(1 + eps*u)*sin(theta)/h
    expect: right
  - { label: wave, solution: 3*c*sech(k*(x - (1 + eps*c)*t))^2, expect: right }
  - { label: C3, invariant: u^3 + 3*u^2, expect: right }

name: mew-petrov-galerkin
title: Modified equal width solitary wave by B-splines with weights one degree lower
source: H. O. Al-Humedi and A. Abd Al-wahed, "Combine of B-Spline Galerkin Schemes with Change Weight Function"

equation: u_t + 3*u^2*u_x - mu*u_xxt = 0
parameters: { mu: 1, T: 0.25, x0: 30 }
domain: [0, 80]
boundary: { both: [u = 0] }
exact: T*sech((x - x0 - T^2*t/2)/sqrt(mu))
invariants: { I1: u, I2: u^2 + mu*u_x^2, I3: u^4 }

basis: { kind: b-spline, degree: 3, scale: 6 }
weight: { kind: petrov-galerkin, parts: true, basis: { kind: b-spline, degree: 2, scale: 2 } }
time: implicit-midpoint
# The paper does not say at which level it lumps; its I1 fits this reading, and not the lagged one.
linearisation: { kind: lumped, passes: 3, guess: extrapolated }
closure: replace-rows
fit: { both: [u_x = 0] }

mesh: { h: 0.1 }
run: { dt: 0.05, end: 20, integration: sum }

variants:
  p=2:
    basis: { degree: 2, scale: 2 }
    weight.basis: { degree: 1 }
    fit: { left: [u_x = 0] }
  p=3: {}
  p=4:
    basis: { degree: 4, scale: 24 }
    weight.basis: { degree: 3, scale: 6 }
    fit.left: [u_xx = 0]
  p=5:
    basis: { degree: 5, scale: 120 }
    weight.basis: { degree: 4, scale: 24 }
    fit.both: [u_x = 0, u_xx = 0]
  p=6:
    basis: { degree: 6, scale: 720 }
    weight.basis: { degree: 5, scale: 120 }
    fit: { both: [u_x = 0, u_xx = 0], left: [u_xxx = 0] }
  lagged: { linearisation: { kind: lumped, passes: 1 } }

published:
  - label: Table 1, errors
    of: [errors.u.l2, errors.u.linf]
    why: Lumping makes every degree second order, so the printed spread of the errors cannot arise.
    rows:
      - { use: p=2, printed: [1.9902e-15, 5.8287e-16], independent: [8.04442e-5, 4.62486e-5] }
      - { use: p=3, printed: [9.3159e-4, 2.0820e-4], independent: [8.02267e-5, 4.60647e-5] }
      - { use: p=4, printed: [3.5741e-5, 8.6745e-6], independent: [8.04031e-5, 4.61612e-5], slow: true }
      - { use: p=5, printed: [1.0396e-5, 2.7161e-6], independent: [8.04008e-5, 4.61610e-5], slow: true }
      - { use: p=6, printed: [3.5916e-5, 8.7144e-6], independent: [8.04012e-5, 4.61610e-5], slow: true }
  - label: Table 1, invariants
    of: [invariants.I1, invariants.I2, invariants.I3]
    why: The printed I2 is close to the integral of u^2 alone.
    rows:
      - { use: p=2, printed: [0.7854, 0.1250, 0.0052], independent: [0.7853983, 0.1667644, 0.00520834] }
      - { use: p=3, printed: [0.7854, 0.1251, 0.0052], independent: [0.7853983, 0.1666666, 0.00520834] }
      - { use: p=4, printed: [0.7854, 0.1260, 0.0052], independent: [0.7853983, 0.1666669, 0.00520834], slow: true }
      - { use: p=5, printed: [0.7854, 0.1258, 0.0052], independent: [0.7853983, 0.1666668, 0.00520834], slow: true }
      - { use: p=6, printed: [0.7854, 0.1257, 0.0052], independent: [0.7853983, 0.1666668, 0.00520834], slow: true }
  - label: Other meshes and readings
    of: [errors.u.l2, errors.u.linf]
    slow: true
    rows:
      - { use: p=3, set: { mesh.h: 0.2 }, independent: [3.16339e-4, 1.81305e-4] }
      - { use: p=3, set: { mesh.h: 0.05 }, independent: [2.01115e-5, 1.15677e-5] }
      - { use: p=2 lagged, independent: [2.44698e-4, 1.97667e-4] }
      - { use: p=3 lagged, independent: [2.44768e-4, 1.97814e-4] }
      - { use: p=3 lagged, of: [invariants.I1, invariants.I3], independent: [0.7848257, 0.00519622] }
      - { use: p=6 lagged, independent: [2.44807e-4, 1.97912e-4] }
      - { use: p=5, set: { linearisation.value: midpoint }, independent: [5.26422e-5, 3.38266e-5] }

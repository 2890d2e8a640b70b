name: improved-boussinesq-moving
title: Improved Boussinesq equation, by BDF2 and finite differences on a parabolic Monge-Ampere mesh
source: >-
  A. Ahmed, T. G. Alharbi, A. R. Alharbi and I. Hashim, "Traveling wave reductions and adaptive moving mesh computations
  for the improved Boussinesq equation"

# psi_tt - mu psi_xxtt = (kappa^2 psi + psi^2/2)_xx, as two evolution equations and a constraint.
equation:
  - psi_t = phi_xx
  - q_t = kappa^2*psi + psi^2/2
  - q = phi - mu*phi_xx
# The paper states no pulse, step, smoothing rho or boundary conditions. These are chosen.
parameters: { kappa: 1, mu: 1, theta: 0.5 }
definitions:
  c: kappa/sqrt(1 - mu*theta^2)
  A: 3*(c^2 - kappa^2)
  pulse: A*sech(theta*(x - c*t)/2)^2
  kink: -2*c*A/theta*tanh(theta*(x - c*t)/2)
domain: [-20, 70]
boundary: { both: [phi_x = 0] }
exact: { psi: pulse, phi: kink, q: "kink + mu*c*diff(pulse, x)" }
invariants: { mass: psi }

basis: { kind: finite-difference, points: 3 }
time: { kind: bdf, order: 2, start: backward-euler }

mesh:
  cells: 200
  moving:
    kind: monge-ampere
    monitor: sqrt(1 + psi_xx^2 + phi_xx^2)
    tau: 1
    rho: 0.01
    smoothing: 1
    start: uniform
    slope: chord
    ends: mirror
run: { dt: 0.1, end: 30, integration: trapezoid }

variants:
  N=400: { mesh.cells: 400, run.dt: 0.05 }
  N=800: { mesh.cells: 800, run.dt: 0.025 }
  N=1600: { mesh.cells: 1600, run.dt: 0.0125 }
  fixed: { mesh.moving: null }
  printed-velocity: { mesh.moving.velocity: backward }
  one-field:
    equation: psi_tt - mu*psi_xxtt - kappa^2*psi_xx - psi*psi_xx - psi_x^2 = 0
    exact: pulse
    boundary: periodic
    mesh.moving: null

published:
  - label: Table 2, relative error
    of: errors.psi.relative
    why: The error depends on the pulse, which the paper does not state.
    rows:
      - { label: N=200, printed: 1.85e-2, independent: 1.5168e-2 }
      - { use: N=400, printed: 5.12e-3, independent: 3.8205e-3 }
      - { use: N=800, printed: 1.01e-3, independent: 9.5535e-4 }
      - { use: N=1600, printed: 2.6e-4, independent: 2.454e-4, slow: true }
  - label: Other settings
    of: errors.psi.relative
    rows:
      - { use: fixed, independent: 1.6051e-2 }
      - { use: fixed N=400, independent: 4.0590e-3 }
      - { use: printed-velocity, independent: 1.1848e-2 }
      - { use: printed-velocity N=400, independent: 4.1242e-3 }
      - { use: printed-velocity N=800, independent: 3.3384e-3, slow: true }
      - { set: { mesh.moving.rho: 0 }, independent: 1.5164e-2 }
      - { set: { mesh.moving.rho: 1 }, independent: 1.5149e-2 }
      - { set: { mesh.moving.tau: 1e-3 }, independent: 1.522e-2 }
      - { use: N=400, set: { parameters.theta: 0.7 }, independent: 2.0672e-2 }
      - { use: fixed N=400, set: { parameters.theta: 0.7 }, independent: 1.1424e-2 }
      - { label: mass, of: invariants.mass, independent: 8.0001 }

claims:
  - label: psi_1, by the generalised tanh method
    use: one-field
    free: [r, v]
    where: { A2: -12*mu*v^2, m: -r^2 }
    solution: A2*(8*mu*m - 1)/(12*mu) - kappa^2 + A2*(r*tanh(r*(x - v*t)))^2
    expect: right
  - label: psi_3
    use: one-field
    free: [v]
    solution: v^2 - kappa^2 - 12*mu*v^2/(x - v*t)^2
    expect: right
  - label: psi_4
    use: one-field
    free: [r, v]
    where: { A2: -12*mu*v^2, m: r^2 }
    solution: A2*(8*mu*m - 1)/(12*mu) - kappa^2 + A2*(r*tan(r*(x - v*t)))^2
    expect: right
  - label: psi_6, by the (1/Theta') expansion
    use: one-field
    free: [nu, b, v]
    where: { F: 1/(b*exp(-theta*(x - v*t)) - nu/theta) }
    solution: (1 - mu*theta^2)*v^2 - kappa^2 - 12*mu*nu*theta*v^2*F - 12*mu*nu^2*v^2*F^2
    expect: right
  - label: the solitary wave of the system
    solution: { psi: pulse, phi: kink, q: "kink + mu*c*diff(pulse, x)" }
    expect: right
  - label: the printed energy
    use: one-field
    invariant: ((psi_t - mu*psi_xx)^2 + (kappa^2*psi_x + psi*psi_x)^2)/2
    expect: wrong
  - label: the printed momentum
    use: one-field
    invariant: (psi_t - mu*psi_xx)*(kappa^2*psi_x + psi*psi_x)
    expect: wrong

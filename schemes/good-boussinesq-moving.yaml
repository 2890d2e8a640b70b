name: good-boussinesq-moving
title: Good Boussinesq equation, by Crank-Nicolson and finite differences on a mesh moved by MMPDE5
source: >-
  M. B. Almatrafi, A. R. Alharbi and C. Tunc, "Constructions of the soliton solutions to the good Boussinesq equation",
  2020

# u_tt - u_xx + u_xxxx - (u^2)_xx = 0, with a potential. The paper's scheme has the wrong sign on u_xx.
equation:
  - u_t = v_xx
  - v_t = -u_xx + u + u^2
parameters: { w: 0.5, x0: -10 }
definitions:
  s: sqrt(1 - w^2)
  z: s*(x + x0 - w*t)/2
# The paper states no interval, step or tau. These are chosen.
domain: [-20, 40]
boundary: { both: [u_x = 0, v_x = 0] }
exact: { u: -3/2*s^2*sech(z)^2, v: 3*w*s*tanh(z) }
invariants: { mass: u }

basis: { kind: finite-difference, points: 3 }
time: crank-nicolson

mesh:
  h: 0.1
  moving:
    kind: mmpde5
    monitor: sqrt(1 + u_xx^2 + v_xx^2)
    tau: 0.1
    smoothing: 0
    start: uniform
    slope: chord
    ends: mirror
run: { dt: 0.01, end: 5, integration: trapezoid }

variants:
  fixed: { mesh.moving: null }

published:
  - label: Table 1, read as the root mean square
    of: errors.u.rms
    why: The paper states neither its interval, nor its step, nor its norm.
    rows:
      - { set: { mesh.h: 0.1 }, printed: 1.88e-4, independent: 2.187e-4 }
      - { set: { mesh.h: 0.05 }, printed: 4.26e-5, independent: 5.385e-5 }
      - { set: { mesh.h: 0.025 }, printed: 2.19e-5, independent: 1.270e-5, slow: true }
      - { set: { mesh.h: 0.015 }, printed: 1.33e-5, independent: 4.007e-6, slow: true }
      - { set: { mesh.h: 0.01 }, printed: 4.715e-6, independent: 1.521e-6, slow: true }
  - label: Other settings
    of: [errors.u.l2, errors.u.linf]
    rows:
      - {
          set: { mesh.h: 0.1 },
          of: [errors.u.l2, errors.u.linf, invariants.mass],
          independent: [1.6723e-3, 9.2996e-4, -5.196150],
        }
      - { set: { mesh.moving.tau: 0.9 }, independent: [1.6758e-3, 9.327e-4] }
      - { set: { mesh.moving.tau: 0.01 }, independent: [1.6715e-3, 9.294e-4] }
      - { set: { run.dt: 0.05 }, independent: [1.7070e-3, 9.436e-4] }
      - { use: fixed, independent: [1.8282e-3, 1.0143e-3] }
      - label: v as printed
        set: { initial: { u: exact, v: w*s*tanh(z) } }
        independent: [0.896, 0.496]

claims:
  - { label: the printed potential, solution: { u: -3/2*s^2*sech(z)^2, v: w*s*tanh(z) }, expect: wrong }
  - { label: the potential times 3, solution: { u: -3/2*s^2*sech(z)^2, v: 3*w*s*tanh(z) }, expect: right }
  - label: the soliton of the Ritz method
    set:
      {
        equation: u_tt - u_xx + u_xxxx - (u^2)_xx = 0,
        exact: -3/2*s^2*sech(z)^2,
        boundary: periodic,
        basis.points: 5,
        mesh.moving: null,
      }
    solution: 3/2*(w^2 - 1)*sech(sqrt(1 - w^2)/2*(x + x0 - w*t))^2
    expect: right
  - label: the soliton in the system with the sign that the scheme prints
    set: { equation: [u_t = v_xx, v_t = u_xx + u + u^2] }
    solution: { u: -3/2*s^2*sech(z)^2, v: 3*w*s*tanh(z) }
    expect: wrong
  - { label: mass, invariant: u, expect: right }

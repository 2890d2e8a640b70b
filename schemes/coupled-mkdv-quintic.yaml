name: coupled-mkdv-quintic
title: Hirota-Satsuma coupled modified KdV, kink and pulse, by quintic B-spline collocation
source: >-
  M. Garshasbi and F. Momeni, "Numerical Solution of Hirota-Satsuma Coupled MKdV Equation with Quantic B-Spline
  Collocation Method"

equation:
  - u_t - u_xxx/2 + 3*frozen(u^2 - v + lambda)*u_x - 3/2*v_xx - 3*frozen(u)*v_x = 0
  - v_t + v_xxx + 3*frozen(v_x)*(v + u_x) - 3*frozen(u^2 + lambda)*v_x = 0
parameters: { lambda: 1/2 }
domain: [-20, 20]
boundary: { left: [u = -1, v = 1/2], right: [u = 1, v = 1/2], both: [u_x = 0, v_x = 0] }
# The printed wave has speed 5/2, and does not solve the system. This one does, but is itself unstable: keep t <= 1.
exact: { u: tanh(x - t), v: lambda + 2 - 2*tanh(x - t)^2 }

basis: { kind: b-spline, degree: 5, scale: 120 }
weight: collocation
time: implicit-midpoint
linearisation: { kind: picard, passes: 3 }
closure: replace-rows
fit: { both: [u_x = 0, u_xx = 0, v_x = 0, v_xx = 0] }

mesh: { h: 0.125 }
run: { dt: 0.01, end: 1 }

variants:
  paper: { domain: [-40, 60], run.dt: 0.1 }
  converged: { linearisation.passes: 8 }

published:
  - label: Table 1
    use: paper
    of: [errors.u.l2, errors.v.l2, errors.u.linf, errors.v.linf]
    why: The printed solution does not solve the system, and the run diverges at the stated step.
    rows:
      - {
          t: 4,
          printed: [8.459218e-4, 1.343156e-4, 7.422084e-5, 2.380029e-5],
          independent: [diverges, diverges, diverges, diverges],
        }
      - {
          t: 20,
          printed: [5.216854e-4, 2.908314e-4, 2.382659e-4, 1.125429e-4],
          independent: [diverges, diverges, diverges, diverges],
        }
  - label: The corrected wave
    of: [errors.u.l2, errors.v.l2, errors.u.linf, errors.v.linf]
    rows:
      - { use: converged, set: { mesh.h: 0.25, run.dt: 0.02 }, independent: [4.117e-2, 6.718e-2, 3.716e-2, 7.016e-2] }
      - { use: converged, independent: [4.424e-3, 3.596e-3, 2.610e-3, 3.727e-3] }
      - {
          use: converged,
          set: { mesh.h: 0.0625, run.dt: 0.005 },
          independent: [2.987e-4, 1.927e-4, 1.725e-4, 1.922e-4],
        }
      - { label: three passes, independent: [1.006e-2, 6.254e-3, 5.555e-3, 5.862e-3] }

claims:
  - { label: u, knot: u, factor: 1, printed: [1, 26, 66, 26, 1], expect: right }
  - { label: u_x, knot: u_x, factor: 5/h, printed: [-1, -10, 0, 10, 1], expect: right }
  - { label: u_xx, knot: u_xx, factor: 20/h^2, printed: [1, 2, -6, 2, 1], expect: right }
  - { label: u_xxx, knot: u_xxx, factor: 60/h^3, printed: [-1, 2, 0, -2, 1], expect: right }
  - { label: u_xxxx, knot: u_xxxx, factor: 120/h^4, printed: [1, -4, 6, -4, 1], expect: right }
  - label: printed wave
    solution:
      u: tanh(x - 5*t/2)
      v: 5/2 - 2*tanh(x - 5*t/2)^2
    expect: wrong
  - label: corrected family
    free: [k]
    solution:
      u: k*tanh(k*(x - k^2*t))
      v: lambda + 2*k^2*sech(k*(x - k^2*t))^2
    expect: right
  - label: printed recurrence
    recurrence: [u n+1, v n+1]
    factor: 1/h^3
    where:
      P: u^2 + lambda - v
    printed:
      - [h^3+15*dt-15/2*dt*h^2*P, 26*h^3-30*dt-75*dt*h^2*P, 66/dt, 26*h^3+30*dt+75*dt*h^2*P, h^3-15*dt+15/2*dt*h^2*P]
      - [-15*dt*h+15/2*dt*h^2*u, -30*dt*h+75*dt*h^2*u, 90/h^2, -30*dt*h-75*dt*h^2*u, -15*dt*h-15/2*dt*h^2*u]
    expect: wrong
  - label: corrected recurrence
    recurrence: [u n+1, v n+1]
    factor: 1/h^3
    where:
      P: u^2 + lambda - v
    printed:
      - [h^3+15*dt-15/2*dt*h^2*P, 26*h^3-30*dt-75*dt*h^2*P, 66*h^3, 26*h^3+30*dt+75*dt*h^2*P, h^3-15*dt+15/2*dt*h^2*P]
      - [-15*dt*h+15/2*dt*h^2*u, -30*dt*h+75*dt*h^2*u, 90*dt*h, -30*dt*h-75*dt*h^2*u, -15*dt*h-15/2*dt*h^2*u]
    expect: right
  - { label: the weight 2 in (10), knot: u, printed: [1, 26, 66, 2, 1], expect: wrong }

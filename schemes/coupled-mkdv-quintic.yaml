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

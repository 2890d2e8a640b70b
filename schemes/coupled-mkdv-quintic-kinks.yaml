extends: coupled-mkdv-quintic
name: coupled-mkdv-quintic-kinks
title: Hirota-Satsuma coupled modified KdV, two kinks, by quintic B-spline collocation

parameters: { lambda: 1 }
boundary: { left: [u = 0, v = -1], right: [u = 2, v = 3] }
# The printed wave moves to the right, and does not solve the system.
exact: { u: 1 + tanh(x + 2*t), v: lambda + 2*tanh(x + 2*t) }

variants:
  printed-wave: { exact: { u: 1 + tanh(x - 2*t), v: 1 + 2*tanh(x - 2*t) } }

published:
  - label: Table 2
    use: paper
    of: [errors.u.l2, errors.v.l2, errors.u.linf, errors.v.linf]
    why: The printed solution does not solve the system, and the stated step is too large.
    rows:
      - {
          use: printed-wave,
          t: 4,
          printed: [0.00921616, 0.0289541, 0.00659199, 0.0136491],
          independent: [7.73, 15.4, 2.02, 4.00],
        }
      - {
          label: corrected wave,
          t: 4,
          printed: [0.00921616, 0.0289541, 0.00659199, 0.0136491],
          independent: [0.228, 0.344, 0.163, 0.292],
        }
      - {
          t: 20,
          printed: [0.02805751, 0.0675596, 0.00660171, 0.0125689],
          independent: [diverges, diverges, diverges, diverges],
        }
  - label: The corrected wave
    of: [errors.u.l2, errors.v.l2, errors.u.linf, errors.v.linf]
    rows:
      - { use: converged, set: { mesh.h: 0.25, run.dt: 0.02 }, independent: [2.065e-3, 1.125e-3, 9.987e-4, 6.531e-4] }
      - { use: converged, independent: [2.492e-3, 2.119e-4, 1.285e-3, 1.328e-4] }
      - {
          use: converged,
          set: { mesh.h: 0.0625, run.dt: 0.005 },
          independent: [5.076e-4, 4.872e-5, 2.797e-4, 2.912e-5],
        }
      - { label: three passes, independent: [1.960e-3, 1.439e-4, 1.028e-3, 9.735e-5] }
      - { set: { domain: [-40, 60] }, independent: [null, null, 8.957e-5, 8.442e-5] }

claims:
  - { label: printed wave, solution: { u: 1 + tanh(x - 2*t), v: 1 + 2*tanh(x - 2*t) }, expect: wrong }
  - { label: corrected wave, solution: { u: 1 + tanh(x + 2*t), v: lambda + 2*tanh(x + 2*t) }, expect: right }

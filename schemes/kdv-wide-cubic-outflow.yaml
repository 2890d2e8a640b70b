extends: kdv-wide-cubic
name: kdv-wide-cubic-outflow
title: A KdV soliton reaching the end, by cubic B-spline collocation with widened stencils

parameters: { lambda: 4, m: -4 }
domain: [-10, 0]
run: { dt: 0.001, end: 1 }

published:
  - label: Table 4
    of: [errors.u.linf, errors.u.euclidean, errors.u.rms]
    rows:
      - { t: 0.2, printed: [3.39e-5, 1.82e-4, 1.29e-5], independent: [3.387e-5, 1.822e-4, 1.285e-5] }
      - { t: 0.4, printed: [3.49e-5, 2.40e-4, 1.69e-5], independent: [3.495e-5, 2.397e-4, 1.690e-5] }
      - { t: 0.6, printed: [5.12e-5, 3.41e-4, 2.40e-5], independent: [5.123e-5, 3.407e-4, 2.403e-5] }
      - { t: 0.8, printed: [8.21e-5, 4.76e-4, 3.36e-5], independent: [8.211e-5, 4.763e-4, 3.359e-5] }
      - { t: 1, printed: [8.09e-5, 4.30e-4, 3.03e-5], independent: [8.086e-5, 4.303e-4, 3.035e-5] }
      - set: { run.dt: 0.01 }
        t: 1
        printed: [8.09e-5, 4.30e-4, null]
        independent: [1.474e-3, 1.055e-2, null]
        why: The text states dt = 0.01, but the table was computed with 0.001.

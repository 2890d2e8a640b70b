extends: kdv-wide-cubic
name: kdv-wide-cubic-low
title: A low KdV soliton by cubic B-spline collocation with widened stencils

parameters: { lambda: 0.14, m: 10 }
domain: [30, 80]
run: { end: 10 }

published:
  # The table's first column counts its rows; it does not give the times.
  - label: Table 3
    of: [errors.u.linf, errors.u.euclidean, errors.u.rms]
    rows:
      - { label: row 1, t: 1, printed: [2.00e-7, 7.24e-7, 5.11e-8], independent: [2.007e-7, 7.238e-7, 5.105e-8] }
      - { label: row 2, t: 3, printed: [4.43e-7, 1.84e-6, 1.30e-7], independent: [4.426e-7, 1.844e-6, 1.301e-7] }
      - { label: row 3, t: 5, printed: [5.84e-7, 2.60e-6, 1.83e-7], independent: [5.845e-7, 2.600e-6, 1.834e-7] }
      - { label: row 4, t: 7, printed: [6.84e-7, 3.14e-6, 2.21e-7], independent: [6.838e-7, 3.139e-6, 2.214e-7] }
      - { label: row 5, t: 10, printed: [7.87e-7, 3.71e-6, 2.61e-7], independent: [7.871e-7, 3.707e-6, 2.615e-7] }

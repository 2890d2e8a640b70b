extends: burgers-cubic
name: burgers-cubic-refit
title: Burgers' equation from a sine, by cubic splines in knot values

# The solver in knot values is collocation followed by a new spline with zero end slopes.
fit: { refit: true }

published:
  - label: Table 2.1
    of: measures.U(1/2)
    why: No step that was tried gives this table; it states dt = 0.1 and lists t = 0.05.
    rows:
      - { use: N=4, t: 0.05, printed: 0.5563, independent: 0.59682 }
      - { use: N=4, t: 0.25, printed: 0.0614, independent: 0.07457 }
      - { use: N=8, t: 0.05, printed: 0.6024, independent: 0.60799 }
      - { use: N=8, t: 0.25, printed: 0.0845, independent: 0.08213 }
      - { use: N=16, t: 0.05, printed: 0.6083, independent: 0.61077 }
      - { use: N=16, t: 0.25, printed: 0.0845, independent: 0.08410 }

name: kdv-wide-cubic
title: KdV soliton by cubic B-spline collocation with widened stencils
source: >-
  M. Abbas, M. K. Iqbal, B. Zafar and S. B. Mat Zin, "New Cubic B-spline Approximations for Solving Non-linear
  Third-order Korteweg-de Vries Equation"

equation: u_t + alpha*u*u_x + beta*u_xx + gamma*u_xxx = 0
parameters: { alpha: 6, beta: 0, gamma: 1, lambda: 0.5, m: 7 }
domain: [0, 40]
boundary: { left: [u = exact], right: [u = exact, u_x = exact] }
exact: lambda/2*sech(sqrt(lambda)/2*(x - lambda*t) - m)^2

basis:
  kind: b-spline
  degree: 3
  # These are the paper's data: order conditions alone do not fix them. They are dissipative for gamma > 0 only.
  stencils:
    u_xx:
      interior: { first: -2, factor: 1/(12*h^2), entries: [1, 8, -18, 8, 1] }
      left:
        - { first: -1, factor: 1/(12*h^2), entries: [14, -33, 28, -14, 6, -1] }
      right:
        - { first: -4, factor: 1/(12*h^2), entries: [-1, 6, -14, 28, -33, 14] }
    u_xxx:
      interior: { first: -4, factor: 1/(360*h^3), entries: [2, -2, -183, 338, 85, -462, 227, -2, -3] }
      left:
        - { first: -1, factor: 1/(36*h^3), entries: [-68, 249, -351, 238, -78, 9, 1] }
        - { first: -2, factor: 1/(72*h^3), entries: [-31, 48, 45, -112, 51, 0, -1] }
        - { first: -3, factor: 1/(360*h^3), entries: [10, -213, 378, 55, -450, 225, -2, -3] }
      right:
        - { first: -5, factor: 1/(36*h^3), entries: [-1, -9, 78, -238, 351, -249, 68] }
        - { first: -4, factor: 1/(72*h^3), entries: [1, 0, -51, 112, -45, -48, 31] }
        - { first: -4, factor: 1/(180*h^3), entries: [1, -1, -90, 160, 65, -261, 136, -10] }
weight: collocation
linearisation: rubin-graves
closure: replace-rows

mesh: { cells: 200 }
run: { dt: 0.01, end: 5 }

published:
  - label: Tables 1 and 2
    of: [errors.u.linf, errors.u.euclidean, errors.u.rms]
    rows:
      - { t: 1, printed: [8.63e-6, 3.22e-5, 2.27e-6], independent: [8.632e-6, 3.224e-5, 2.274e-6] }
      - { t: 2, printed: [1.11e-5, 4.33e-5, 3.06e-6], independent: [1.113e-5, 4.334e-5, 3.057e-6] }
      - { t: 3, printed: [1.26e-5, 4.94e-5, 3.48e-6], independent: [1.264e-5, 4.937e-5, 3.483e-6] }
      - { t: 4, printed: [1.36e-5, 5.33e-5, 3.76e-6], independent: [1.361e-5, 5.336e-5, 3.764e-6] }
      - { t: 5, printed: [1.45e-5, 5.64e-5, 3.98e-6], independent: [1.451e-5, 5.641e-5, 3.979e-6] }
  - label: Third order in h
    of: errors.u.linf
    t: 1
    set: { run.dt: 0.001 }
    rows:
      - { set: { mesh.cells: 100 }, independent: 8.111e-5 }
      - { set: { mesh.cells: 200 }, independent: 8.632e-6 }
      - { set: { mesh.cells: 400 }, independent: 1.025e-6 }

claims:
  - label: M0
    stencil: u_xx
    first: -1
    order: 4
    factor: 1/(12*h^2)
    printed: [14, -33, 28, -14, 6, -1]
    expect: right
  - { label: M, stencil: u_xx, first: -2, order: 4, factor: 1/(12*h^2), printed: [1, 8, -18, 8, 1], expect: right }
  - label: Mn
    stencil: u_xx
    first: -4
    order: 4
    factor: 1/(12*h^2)
    printed: [-1, 6, -14, 28, -33, 14]
    expect: right
  - label: T0
    stencil: u_xxx
    first: -1
    order: 3
    factor: 1/(36*h^3)
    printed: [-68, 249, -351, 238, -78, 9, 1]
    expect: right
  - label: T1
    stencil: u_xxx
    first: -2
    order: 3
    factor: 1/(72*h^3)
    printed: [-31, 48, 45, -112, 51, 0, -1]
    expect: right
  - label: T2
    stencil: u_xxx
    first: -3
    order: 3
    factor: 1/(360*h^3)
    printed: [10, -213, 378, 55, -450, 225, -2, -3]
    expect: right
  - label: T
    stencil: u_xxx
    first: -4
    order: 3
    factor: 1/(360*h^3)
    printed: [2, -2, -183, 338, 85, -462, 227, -2, -3]
    expect: right
  - label: Tn-2
    stencil: u_xxx
    first: -4
    order: 3
    factor: 1/(180*h^3)
    printed: [1, -1, -90, 160, 65, -261, 136, -10]
    expect: right
  - label: Tn-1
    stencil: u_xxx
    first: -4
    order: 3
    factor: 1/(72*h^3)
    printed: [1, 0, -51, 112, -45, -48, 31]
    expect: right
  - label: T in (10)
    stencil: u_xxx
    first: -4
    factor: 1/(360*h^2)
    printed: [2, -2, -183, 338, 85, -462, 227, -2, -3]
    expect: wrong
  - label: Tn-2 in (20)
    stencil: u_xxx
    first: -4
    factor: 7/(180*h^3)
    printed: [1, -1, -90, 160, 65, -261, 136, -10]
    expect: wrong
  - { label: soliton, solution: lambda/2*sech(sqrt(lambda)/2*(x - lambda*t) - m)^2, expect: right }

name: advection-diffusion-two-derivative
title: A spreading pulse by quintic B-spline Galerkin and a two-derivative rule of order 4
source: >-
  M. Zorsahin Gorgulu and D. Irk, "Higher Order Accurate Numerical Solution of Advection Diffusion Equation",
  Konuralp Journal of Mathematics

equation: u_t + alpha*u_x - mu*u_xx = 0
parameters: { alpha: 0.8, mu: 0.005, x0: 1 }
domain: [0, 9]
# The closure that the paper describes, with u = 0 alone, is unstable with this rule. This one gives its tables.
boundary: { both: [u = 0, u_xx = 0] }
exact: exp(-(x - x0 - alpha*t)^2/(mu*(4*t + 1)))/sqrt(4*t + 1)

basis: { kind: b-spline, degree: 5, scale: 120 }
weight: galerkin
time: { kind: two-derivative, order: 4 }
closure: replace-rows
fit: { both: [u_x = 0, u_xx = 0] }

mesh: { h: 0.02 }
run: { dt: 0.02, end: 5 }

variants:
  M1: { time: crank-nicolson }
  M2: {}

# Where round-off shows in the error, the independent value is that of a program that solves for the increment, as we do.
published:
  - label: Table 2
    of: errors.u.linf
    rows:
      - { use: M1, set: { mesh.h: 0.05, run.dt: 0.05 }, printed: 1.41e-2, independent: 1.4099e-2 }
      - { use: M2, set: { mesh.h: 0.05, run.dt: 0.05 }, printed: 2.83e-5, independent: 2.8300e-5 }
      - { use: M1, set: { mesh.h: 0.02, run.dt: 0.02 }, printed: 2.17e-3, independent: 2.1732e-3 }
      - { use: M2, set: { mesh.h: 0.02, run.dt: 0.02 }, printed: 7.32e-7, independent: 7.3177e-7 }
      - { use: M1, set: { mesh.h: 0.01, run.dt: 0.01 }, printed: 5.38e-4, independent: 5.3828e-4 }
      - { use: M2, set: { mesh.h: 0.01, run.dt: 0.01 }, printed: 4.60e-8, independent: 4.5968e-8 }
      - { use: M1, set: { mesh.h: 0.005, run.dt: 0.005 }, printed: 1.34e-4, independent: 1.3424e-4 }
      - { use: M2, set: { mesh.h: 0.005, run.dt: 0.005 }, printed: 2.87e-9, independent: 2.8738e-9 }
      - { use: M1, set: { mesh.h: 0.002, run.dt: 0.002 }, printed: 2.15e-5, independent: 2.1463e-5, slow: true }
      - {
          use: M2,
          set: { mesh.h: 0.002, run.dt: 0.002 },
          printed: 7.36e-11,
          independent: 7.362e-11,
          within: 0.02,
          slow: true,
          why: At this size the error depends on round-off.,
        }
      - { use: M1, set: { mesh.h: 0.001, run.dt: 0.001 }, printed: 5.37e-6, independent: 5.3654e-6, slow: true }
      - {
          use: M2,
          set: { mesh.h: 0.001, run.dt: 0.001 },
          printed: 5.56e-12,
          independent: 4.66e-12,
          within: 0.1,
          slow: true,
          why: At this size the error depends on round-off.,
        }

claims:
  - label: shape functions
    piece: all
    printed:
      - (1 - s)^5
      - 26 - 50*s + 20*s^2 + 20*s^3 - 20*s^4 + 5*s^5
      - 66 - 60*s^2 + 30*s^4 - 10*s^5
      - 26 + 50*s + 20*s^2 - 20*s^3 - 20*s^4 + 10*s^5
      - 1 + 5*s + 10*s^2 + 10*s^3 + 5*s^4 - 5*s^5
      - s^5
    expect: right
  - { label: u, knot: u, factor: 1, printed: [1, 26, 66, 26, 1], expect: right }
  - { label: u_x, knot: u_x, factor: 5/h, printed: [-1, -10, 0, 10, 1], expect: right }
  - { label: u_xx, knot: u_xx, factor: 20/h^2, printed: [1, 2, -6, 2, 1], expect: right }
  - { label: u_xxx, knot: u_xxx, factor: 60/h^3, printed: [-1, 2, 0, -2, 1], expect: right }
  - { label: u_xxxx, knot: u_xxxx, factor: 120/h^4, printed: [1, -4, 6, -4, 1], expect: right }
  - { label: pulse, solution: exp(-(x - x0 - alpha*t)^2/(mu*(4*t + 1)))/sqrt(4*t + 1), expect: right }
  - label: alpha for alpha^2 in (2.10)
    recurrence: n
    factor: 1
    set: { equation: u_t + alpha*u_x = 0 }
    printed: [h/2772+alpha*dt/504+5*alpha*dt^2/(1512*h), null, null, null, null, null, null, null, null, null, null]
    expect: wrong
  - label: level n of (2.11)
    recurrence: n
    factor: 1
    set: { equation: u_t + alpha*u_x = 0 }
    printed: [h/2772+alpha*dt/504+5*alpha^2*dt^2/(1512*h), null, null, null, null, null, null, null, null, null, null]
    expect: right

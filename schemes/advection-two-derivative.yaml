extends: advection-diffusion-two-derivative
name: advection-two-derivative
title: Pure advection by quintic B-spline Galerkin and a two-derivative rule of order 4

parameters: { alpha: 0.5, mu: 0, x0: 2000, rho: 264 }
domain: [0, 9000]
exact: 10*exp(-(x - x0 - alpha*t)^2/(2*rho^2))
mesh: { h: 50 }
run: { dt: 50, end: 9600 }

# Where round-off shows in the error, the independent value is that of a program that solves for the increment, as we do.
published:
  - label: Table 1
    of: errors.u.linf
    rows:
      - { use: M1, set: { mesh.h: 200, run.dt: 200 }, printed: 2.32, independent: 2.3168 }
      - { use: M2, set: { mesh.h: 200, run.dt: 200 }, printed: 4.48e-2, independent: 4.4778e-2 }
      - { use: M1, set: { mesh.h: 100, run.dt: 100 }, printed: 7.34e-1, independent: 7.3376e-1 }
      - { use: M2, set: { mesh.h: 100, run.dt: 100 }, printed: 1.75e-3, independent: 1.7548e-3 }
      - { use: M1, set: { mesh.h: 50, run.dt: 50 }, printed: 1.90e-1, independent: 1.8963e-1 }
      - { use: M2, set: { mesh.h: 50, run.dt: 50 }, printed: 1.16e-4, independent: 1.1622e-4 }
      - { use: M1, set: { mesh.h: 20, run.dt: 20 }, printed: 3.01e-2, independent: 3.0067e-2 }
      - { use: M2, set: { mesh.h: 20, run.dt: 20 }, printed: 3.00e-6, independent: 3.0038e-6 }
      - { use: M1, set: { mesh.h: 10, run.dt: 10 }, printed: 7.50e-3, independent: 7.5022e-3 }
      - { use: M2, set: { mesh.h: 10, run.dt: 10 }, printed: 1.88e-7, independent: 1.8781e-7 }
      - { use: M1, set: { mesh.h: 5, run.dt: 5 }, printed: 1.88e-3, independent: 1.8754e-3, slow: true }
      - { use: M2, set: { mesh.h: 5, run.dt: 5 }, printed: 1.17e-8, independent: 1.174e-8, slow: true }
      - { use: M1, set: { mesh.h: 2, run.dt: 2 }, printed: 3.00e-4, independent: 3.0004e-4, slow: true }
      - {
          use: M2,
          set: { mesh.h: 2, run.dt: 2 },
          printed: 3.06e-10,
          independent: 3.013e-10,
          within: 0.02,
          slow: true,
          why: At this size the error depends on round-off.,
        }
      - { use: M1, set: { mesh.h: 1, run.dt: 1 }, printed: 7.50e-5, independent: 7.5008e-5, slow: true }
      - {
          use: M2,
          set: { mesh.h: 1, run.dt: 1 },
          printed: 3.92e-11,
          independent: 2.02e-11,
          within: 0.1,
          slow: true,
          why: At this size the error depends on round-off.,
        }

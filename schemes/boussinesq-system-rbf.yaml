name: boussinesq-system-rbf
title: A solitary wave of the abcd Boussinesq system by global RBFs and RK4
source: >-
  P. U. Suarez and J. H. Morales, "Numerical Solutions of Two-Way Propagation of Nonlinear Dispersive Waves Using
  Radial Basis Functions" (2014)

equation:
  - v_t + u_x + (u*v)_x + a*u_xxx - b*v_xxt = 0
  - u_t + v_x + u*u_x + c*v_xxx - d*u_xxt = 0
parameters: { a: -7/30, b: 7/15, c: -2/5, d: 1/2, p: 2 }
definitions:
  S: sech(sqrt(5/7)*(x - 5*sqrt(2)/6*t)/2)^2
domain: [-50, 50]
boundary: { both: [u = 0, v = 0] }
exact: { v: 3/8*S, u: S/(2*sqrt(2)) }
invariants: { I1: v, I2: u }

basis: { kind: rbf, kernel: exp(-(p*r)^2) }
time: rk4
closure: { kind: replace-rows, check: false }

mesh: { h: 0.25 }
run: { dt: 0.02, end: 25, integration: trapezoid }

# The paper gives no shape parameters for this problem, and its dt = 0.2 does not give its tables.
variants:
  MQ: { basis.kernel: sqrt(r^2 + p^2), parameters.p: 1.23 }
  IQ: { basis.kernel: 1/(r^2 + p^2), parameters.p: 1 }
  IMQ: { basis.kernel: 1/sqrt(r^2 + p^2), parameters.p: 2.05 }

published:
  - label: Table 4, Gaussian
    of: [errors.v.linf, errors.u.linf]
    rows:
      - {
          t: 0.5,
          of: [invariants.I1, invariants.I2],
          printed: [1.7748239, 1.6733200],
          independent: [1.7748239, 1.6733201],
        }
      - { t: 25, slow: true, printed: [4.345e-8, 4.097e-8], independent: [4.345e-8, 4.097e-8] }
      - { t: 30, slow: true, printed: [6.322e-6, 5.960e-6], independent: [6.322e-6, 5.960e-6] }
      - {
          t: 30,
          slow: true,
          of: [errors.v.l2, errors.u.l2],
          printed: [4.193e-6, 3.718e-6],
          independent: [4.312e-6, 3.903e-6],
          why: The closure is not described.,
        }
  - label: Table 4, Gaussian, by the step
    of: [errors.v.l2, errors.v.linf]
    why: The step behind the table is unknown; these errors are those of RK4.
    rows:
      - { set: { run.dt: 0.2 }, t: 5, printed: [2.194e-9, 1.476e-9], independent: [3.028e-5, 2.227e-5] }
      - { t: 5, printed: [2.194e-9, 1.476e-9], independent: [3.035e-9, 2.266e-9] }
      - { set: { run.dt: 1/56 }, t: 5, slow: true, printed: [2.194e-9, 1.476e-9], independent: [1.929e-9, 1.441e-9] }
      - { set: { run.dt: 1/56 }, t: 20, slow: true, printed: [6.900e-9, 3.976e-9], independent: [4.593e-9, 2.723e-9] }
  - label: Tables 5 to 7, other kernels
    of: [errors.v.l2, errors.v.linf]
    slow: true
    why: The shape parameter is not given.
    rows:
      - { use: MQ, t: 5, printed: [4.501e-7, 3.490e-7], independent: [1.597e-7, 1.050e-7] }
      - { use: MQ, t: 20, printed: [7.205e-7, 2.102e-7], independent: [3.406e-7, 1.023e-7] }
      - {
          use: MQ,
          t: 30,
          of: [errors.v.linf, errors.u.linf],
          printed: [6.321e-6, 5.960e-6],
          independent: [6.322e-6, 5.960e-6],
        }
      - { use: IQ, t: 5, printed: [3.522e-5, 2.862e-5], independent: [8.456e-5, 5.528e-5] }
      - { use: IQ, t: 20, printed: [1.559e-4, 7.227e-5], independent: [1.504e-4, 5.238e-5] }
      - { use: IMQ, t: 20, printed: [1.783e-3, 6.396e-4], independent: [2.016e-4, 7.626e-5] }

claims:
  - label: the wave as printed, travelling left
    where: { W: sech(sqrt(5/7)*(x + 5*sqrt(2)/6*t)/2)^2 }
    solution: { v: 3/8*W, u: W/(2*sqrt(2)) }
    expect: wrong
  - { label: the wave travelling right, solution: { v: 3/8*S, u: S/(2*sqrt(2)) }, expect: right }

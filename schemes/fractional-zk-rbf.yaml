name: fractional-zk-rbf
title: A time-fractional modified Zakharov-Kuznetsov equation on a square by global RBFs, in 50 digits
extends: fractional-kdv-rbf

equation: caputo(u, alpha) + 6*u^2*u_x + u_xxx + u_xyy = source
parameters: { alpha: 0.2, eps: null, nu: null, L: null, c: 1.95 }
definitions:
  U: t^6*sech(x)*sech(y)
  source: U*(720*t^(-alpha)/gamma(7 - alpha) + tanh(x)*(-6*U^2 - tanh(x)^2 + 5*sech(x)^2 - tanh(y)^2 + sech(y)^2))
domain: { x: [-1, 1], y: [-1, 1] }
exact: U
manufacture: false
basis: { kernel: sqrt(r^2 + c^2) }
mesh: { cells: 8 }
run: { dt: 0.2 }

published:
  - label: Table 9
    of: errors.u.linf
    slow: true
    rows:
      - { slow: false, printed: 1.57580814e-2, independent: 1.5758081e-2 }
      - { set: { run.dt: 0.1 }, printed: 1.6749121e-3, independent: 1.6749120e-3 }
      - { set: { run.dt: 0.05 }, printed: 1.501838e-4, independent: 1.501838e-4 }
      - { set: { run.dt: 0.025 }, printed: 1.26669e-5, independent: 1.266687e-5 }
  - label: Table 10
    use: IQ
    set: { parameters.alpha: 0.35, run.dt: 0.02 }
    of: errors.u.linf
    slow: true
    rows:
      - { set: { mesh.cells: 4 }, printed: 4.712163e-4 }
      - { set: { mesh.cells: 6 }, printed: 2.70059e-5 }
      - { set: { mesh.cells: 8 }, printed: 1.34963e-5, independent: 1.349625e-5 }

claims:
  - { label: the source, solution: U, expect: right }
  - { label: the boundary data as printed, solution: t^(5 + alpha)*sech(x)*sech(y), expect: wrong }

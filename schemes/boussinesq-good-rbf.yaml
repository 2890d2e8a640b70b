name: boussinesq-good-rbf
title: A solitary wave of the good Boussinesq equation by global RBFs
source: >-
  M. Ari and Y. Dereli, "Numerical Solutions of Boussinesq Type Equations by Meshless Methods" (2024)

equation: u_tt = u_xx + (u^2)_xx - u_xxxx
parameters: { A: 0.369, s: 1.3 }
definitions:
  k: sqrt(A/6)
  c: sqrt(1 - 2*A/3)
domain: [-80, 100]
boundary: { both: [u = exact] }
exact: -A*sech(k*(x - c*t))^2

basis: { kind: rbf, kernel: gaussian, shape: 1/s }
linearisation: rubin-graves
closure: { kind: replace-rows, check: false }

mesh: { h: 0.5 }
run: { dt: 0.002, end: 30 }

# The paper gives no shape parameters, and no tolerance for its second scheme, the method of lines.
variants:
  MQ: { basis.kernel: multiquadric }
  W: { basis.kernel: wendland, basis.smoothness: 5 }
  lines: { time: { kind: adaptive, tolerance: 1e-12 }, linearisation: newton }
  order: { domain: [-40, 40], mesh.h: 0.2, parameters.s: 0.5, run.end: 10 }

published:
  - label: Table 1
    of: errors.u.linf
    slow: true
    why: The shape and the tolerance are not given.
    rows:
      - {
          label: Crank-Nicolson,
          printed: 9.0293e-8,
          independent: 9.0367e-8,
          why: It agrees to 0.1 %; the shape is not given.,
        }
      - { use: lines, printed: 7.4523e-10, independent: < 1e-11 }
      - { use: lines MQ, set: { parameters.s: 2.5 }, printed: 8.0420e-4, independent: 1.5e-7 }
      - { use: lines W, set: { parameters.s: 20 }, printed: 7.5896e-5, independent: 7.6e-4 }
  - label: Table 2
    use: order
    of: errors.u.linf
    rows:
      - { set: { run.dt: 5 }, printed: 1.36e-1, independent: 1.3601e-1 }
      - {
          set: { run.dt: 2 },
          printed: 4.49e-2,
          independent: 4.4743e-2,
          why: It agrees to two digits; h and the shape are choices.,
        }
      - { set: { run.dt: 1 }, printed: 1.32e-2, independent: 1.3215e-2 }
      - { set: { run.dt: 0.5 }, printed: 3.17e-3, independent: 3.1736e-3 }
      - { set: { run.dt: 0.2 }, slow: true, printed: 5.01e-4, independent: 5.0160e-4 }
      - { set: { run.dt: 0.1 }, slow: true, printed: 1.25e-4, independent: 1.2517e-4 }
      - {
          set: { run.dt: 0.1, parameters.A: 0.5 },
          slow: true,
          printed: 1.25e-4,
          independent: 1.8996e-4,
          why: The table states A = 0.5 and belongs to 0.369.,
        }
      - {
          use: lines,
          set: { mesh.h: 0.4, parameters.s: 1 },
          slow: true,
          printed: 2.46e-7,
          independent: 3.8e-8,
          why: The tolerance is not given.,
        }

claims:
  - { label: the wave, solution: -A*sech(k*(x - c*t))^2, expect: right }

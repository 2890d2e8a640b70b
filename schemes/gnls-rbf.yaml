name: gnls-rbf
title: A solitary wave of the generalised nonlinear Schrodinger equation by global RBFs and a semi-explicit rule
source: >-
  M. Uddin and S. Haq, "On the numerical solution of generalized nonlinear Schrodinger equation using RBFs" (2013)

# i w_t + w_xx + q1 |w|^2 w + q2 |w|^4 w + i q3 (|w|^2)_x w + i q4 |w|^2 w_x = 0, with w = u + i v.
equation:
  - u_t + K*u^2*u_x = explicit(-potential*v - warm*(v_xx + 2*q3*u*v*v_x + q4*v^2*u_x))
  - v_t + K*v^2*v_x = explicit(potential*u + warm*(u_xx - 2*q3*u*v*u_x - q4*u^2*v_x))
parameters: { q1: 1/2, q2: -7/4, q3: -1, q4: -2, K: 2*q3 + q4, c: 2 }
definitions:
  warm: 1
  m: u^2 + v^2
  j: v*u_x - u*v_x
  potential: q1*m + q2*m^2
  z: x - 2*t - 15
  modulus: sqrt(4/(4 + 3*sinh(z)^2))
  phase: 2*atanh(tanh(z)/2) + x - 15
domain: [-5, 45]
boundary: { both: [u = 0, v = 0] }
exact: { u: modulus*cos(phase), v: modulus*sin(phase) }
invariants:
  I1: m
  I2: u_x^2 + v_x^2 - (2*q3 + q4)*m*j/2 - q1*m^2/2 + (q3*(2*q3 + q4) - 2*q2)*m^3/6
  I3: 2*j - q3*m^2
measures:
  Linf: { maximum: abs(sqrt(m) - modulus) } # of the modulus, as the paper takes it

basis: { kind: rbf, kernel: sqrt(r^2 + c^2) }
linearisation: rubin-graves
closure: replace-rows

mesh: { h: 0.4 }
run: { dt: 1e-4, end: 1, integration: trapezoid }

variants:
  r5: { basis: { kind: rbf, kernel: r^5 } }
  TPS: { basis: { kind: rbf, kernel: r^4*log(r) } }
  # The paper's digits come out if the explicit derivatives count as zero in the very first step.
  cold: { definitions.warm: "if(t > 0, 1, 0)" }
  wide: { domain: [-20, 60] }

published:
  - label: Table 4
    of: [invariants.I1, invariants.I2, invariants.I3]
    slow: true
    why: It agrees to five or six digits; the first step is not described.
    rows:
      - { t: 0, slow: false, printed: [2.197225, 2.757123, -5.887504], independent: [2.197225, 2.757123, -5.887504] }
      - { use: r5, t: 0, slow: false, printed: [null, 2.752753, -5.885190], independent: [null, 2.752753, -5.885190] }
      - { use: TPS, t: 0, slow: false, printed: [null, 2.742761, -5.879475], independent: [null, 2.742761, -5.879475] }
      - { t: 1, printed: [2.198555, 2.758655, -5.891696], independent: [2.198555, 2.758657, -5.891697] }
      - { t: 3, printed: [2.201225, 2.761726, -5.900107], independent: [2.201227, 2.761730, -5.900107] }
      - { use: r5 cold, t: 3, printed: [2.201017, 2.759837, -5.898085], independent: [2.201018, 2.759806, -5.898087] }
      - { use: TPS cold, t: 1, printed: [2.197724, 2.761787, -5.888847], independent: [2.197724, 2.761774, -5.888846] }
      - {
          use: TPS cold,
          t: 3,
          printed: [2.206579, 2.854238, -5.848961],
          independent: [2.200303, 2.763621, -5.896229],
          why: The printed run drifts after t = 1.,
        }
  - label: Table 2
    of: [invariants.I1, invariants.I2, invariants.I3]
    t: 0.2
    slow: true
    why: It agrees to four digits or more; the first step is not described.
    rows:
      - {
          set: { parameters.c: 0.1 },
          printed: [2.189675, 2.435363, -5.569890],
          independent: [2.189670, 2.435485, -5.569927],
        }
      - {
          set: { parameters.c: 0.5 },
          printed: [2.197341, 2.742960, -5.878324],
          independent: [2.197342, 2.742958, -5.878322],
        }
      - { slow: false, printed: [2.197489, 2.757430, -5.888339], independent: [2.197489, 2.757431, -5.888340] }
      - {
          label: with the printed factor 3 q3 + q4,
          set: { parameters.K: 3*q3 + q4 },
          of: invariants.I2,
          printed: 2.757430,
          independent: 2.7722,
          why: The tables belong to 2 q3 + q4.,
        }
  - label: Table 3
    use: wide cold
    of: measures.Linf
    slow: true
    why: It agrees to two digits, or to 22 % for the multiquadric; the first step is not described.
    rows:
      - { use: r5, t: 0.2, printed: 7.60e-3, independent: 7.569e-3 }
      - { use: r5, t: 0.6, printed: 1.37e-2, independent: 1.378e-2 }
      - { use: r5, t: 1, printed: 1.68e-2, independent: 1.678e-2 }
      - { use: TPS, t: 0.2, printed: 2.10e-2, independent: 2.095e-2 }
      - { use: TPS, t: 0.6, printed: 4.15e-2, independent: 4.158e-2 }
      - { use: TPS, t: 1, printed: 5.60e-2, independent: 5.598e-2 }
      - { t: 0.2, printed: 2.45e-4, independent: 2.98e-4 }
      - { t: 0.6, printed: 4.24e-4, independent: 3.83e-4 }
      - { t: 1, printed: 4.62e-4, independent: 4.91e-4 }

claims:
  - { label: the wave, solution: { u: modulus*cos(phase), v: modulus*sin(phase) }, expect: right }
  - label: the wave under the printed factor 3 q3 + q4
    set: { parameters.K: 3*q3 + q4 }
    solution: { u: modulus*cos(phase), v: modulus*sin(phase) }
    expect: wrong
  - { label: I1, invariant: m, expect: right }
  - { label: I3, invariant: 2*j - q3*m^2, expect: right }

name: kdv-rational-rbf-overtaking
title: One KdV soliton overtakes another, by rational RBFs
extends: kdv-rational-rbf

parameters: { b: 4 }
definitions:
  B: null
  a1: sqrt(0.3/mu)
  a2: sqrt(0.1/mu)
  e1: exp(a1*x - a1^3*mu*t - 0.48*a1)
  e2: exp(a2*x - a2^3*mu*t - 1.07*a2)
exact: 12*mu*(log(1 + e1 + e2 + ((a1 - a2)/(a1 + a2))^2*e1*e2))_xx
run: { dt: 0.01 }

published:
  - label: Table 5
    of: errors.u.linf
    rows:
      - { t: 0.01, printed: 2.8430e-4, independent: 2.8403e-4, why: Two digits are exchanged. }
      - { t: 0.25, printed: 4.8e-3, independent: 4.8307e-3 }
      - {
          t: 1,
          of: [errors.u.euclidean, invariants.E1],
          printed: [1.4e-2, 0.227650],
          independent: [1.4151e-2, 0.227650],
        }
      - {
          t: 3,
          slow: true,
          of: [errors.u.linf, errors.u.euclidean],
          printed: [1.0009e-2, 3.5139e-2],
          independent: [1.0240e-2, 2.5682e-2],
          why: Long runs magnify round-off.,
        }
  - label: Table 6
    use: GA
    set: { parameters.shape: 33, mesh.cells: 199, run.dt: 0.001 }
    of: [errors.u.linf, errors.u.euclidean]
    slow: true
    rows:
      - { t: 0.005, of: errors.u.linf, printed: 7.7333e-7, independent: 7.7333e-7 }
      - { t: 0.01, of: errors.u.linf, printed: 1.0938e-6, independent: 1.0939e-6 }
      - {
          t: 0.25,
          printed: [1.3142e-5, 4.4070e-5],
          independent: [4.1154e-4, 1.2864e-3],
          why: From here the table is of the plain method.,
        }
      - { use: plain, t: 0.25, printed: [1.3142e-5, 4.4070e-5], independent: [1.3143e-5, 4.4071e-5] }
      - { use: plain, t: 1, printed: [1.7189e-5, 1.0142e-4], independent: [1.7190e-5, 1.0143e-4] }
      - { use: plain, t: 2, of: errors.u.linf, printed: 2.4871e-3, independent: 3.36e-5, why: No cause was found. }
      - { use: plain, t: 3, of: errors.u.linf, printed: 1.3285e-3, independent: 2.71e-5, why: No cause was found. }
      - { use: plain, t: 10, of: errors.u.linf, printed: 2.7227e-3, independent: 1.36e-4, why: No cause was found. }

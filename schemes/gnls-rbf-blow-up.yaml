name: gnls-rbf-blow-up
title: A pulse of the quintic Schrodinger equation blows up, by global RBFs and Euler's rule
extends: gnls-rbf

parameters: { q1: -2, q2: 20, q3: 0, q4: 0, c: 0.1 }
domain: [-7.5, 7.5]
exact: null
initial: { u: exp(-x^2), v: 0 }
measures: { Linf: null, centre: { value: sqrt(m), at: 0 } }
mesh: { h: 0.1 }
run: { end: 0.07 }

published:
  - label: Table 5
    of: [invariants.I1, invariants.I2, measures.centre]
    rows:
      - { use: cold, t: 0.06, printed: [1.255209, -3.210414, 1.527028], independent: [1.255209, -3.210414, 1.527028] }
      - { use: cold, t: 0.07, printed: [1.267249, -34.599645, 2.316339], independent: [1.267249, -34.599645, 2.316339] }
      - {
          use: cold,
          t: 0.0749,
          printed: [1.613581, -500.855311, 3.115970],
          independent: [1.613581, -500.855311, 3.115970],
        }
      - {
          use: r5 cold,
          t: 0.07,
          slow: true,
          printed: [1.267809, -26.934744, 2.325083],
          independent: [1.267810, -26.935029, 2.325086],
          why: It agrees to five digits.,
        }
  - label: Table 5, with an ordinary first step
    of: [invariants.I1, invariants.I2, measures.centre]
    slow: true
    why: The printed figures need the cold first step.
    rows:
      - { t: 0.06, printed: [1.255209, -3.210414, 1.527028], independent: [1.255207, -3.209386, 1.526734] }
      - { t: 0.07, printed: [1.267249, -34.599645, 2.316339], independent: [1.267184, -34.431235, 2.314872] }
      - { use: r5, t: 0.07, printed: [1.267809, -26.934744, 2.325083], independent: [1.267743, -26.806292, 2.323677] }

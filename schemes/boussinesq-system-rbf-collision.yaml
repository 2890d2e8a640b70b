name: boussinesq-system-rbf-collision
title: A head-on collision in the abcd Boussinesq system by global RBFs and RK4
extends: boussinesq-system-rbf

definitions:
  L: sech(sqrt(5/7)*(x + 10)/2)^2
  R: sech(sqrt(5/7)*(x - 10)/2)^2
parameters: { p: 1.23, left: 1 }
exact: null
# The paper prints u < 0 for both waves (left = -1), which then never meet.
initial: { v: 3/8*(L + R), u: (left*L - R)/(2*sqrt(2)) }
measures: { height: { maximum: v }, speed: { maximum: abs(u) } }

basis: { kernel: sqrt(r^2 + p^2) }
mesh: { cells: 199 }
run: { dt: 0.05, end: 20 }

published:
  - label: The collision, which the paper only plots
    rows:
      - { t: 8.5, of: [measures.height, measures.speed], independent: [0.78246, 0.02940] }
      - { t: 20, of: [measures.height, invariants.I1], independent: [0.37690, 3.549655] }
      - {
          label: data as printed,
          set: { parameters.left: -1 },
          t: 8.5,
          slow: true,
          of: measures.height,
          independent: 0.37311,
        }

name: boussinesq-good-rbf-collision
title: Two waves of the good Boussinesq equation meet, by global RBFs
extends: boussinesq-good-rbf

definitions:
  pair: -A*sech(k*(x + 50 - c*t))^2 - A*sech(k*(x - 50 + c*t))^2
domain: [-100, 100]
boundary: { both: [u = 0] }
exact: null
initial: { u: pair, u_t: (pair)_t }
measures: { depth: { maximum: -u } }
run: { dt: 0.05, end: 120 }

published:
  - label: The collision, which the paper only plots
    of: measures.depth
    slow: true
    rows:
      - { t: 62.1, independent: 1.288 }
      - { t: 120, independent: 0.3689 }

extends: rlw-cubic
name: rlw-cubic-bore
title: RLW undular bore by cubic B-spline collocation

parameters: { eps: 3/2, mu: 1/6, U0: 0.1, d: 5 }
domain: [-60, 540]
boundary: { both: null, left: [u = U0], right: [u = 0] }
exact: null
initial: U0*(1 - tanh(x/d))/2
measures:
  highest: { maximum: u }
  highest x: { maximum: u, report: position }
linearisation: { lag: 1 }
mesh: { h: 0.24 }
run: { end: 400 }

variants:
  long:
    domain: [-60, 1140]
    run.end: 900
    measures:
      crest 1: { crest: u, from: right }
      crest 2: { crest: u, from: right, number: 2 }
      crest 3: { crest: u, from: right, number: 3 }
      crest 5: { crest: u, from: right, number: 5 }
      crest 9: { crest: u, from: right, number: 9 }

published:
  - label: Table 5.4
    of: [measures.highest, measures.highest x, invariants.C1, invariants.C2, invariants.C3]
    why: It agrees to 2e-5.
    rows:
      - {
          t: 0,
          printed: [null, null, 6.01198, 0.57631, 1.78496],
          independent: [null, null, 6.012000, 0.576311, 1.784970],
        }
      - { t: 100, printed: [0.13696, 102.24, null, null, null], independent: [0.136962, 102.24, null, null, null] }
      - t: 400
        slow: true
        printed: [0.18692, 428.88, 49.01198, 4.97664, 15.42490]
        independent: [0.186925, 428.88, 49.012000, 4.976643, 15.424902]
  - label: Table 5.5
    use: long
    slow: true
    of: [measures.crest 1, measures.crest 2, measures.crest 3, measures.crest 5, measures.crest 9]
    why: It agrees to 3e-4.
    rows:
      - {
          set: { parameters.d: 5 },
          printed: [0.1938, 0.1878, 0.1820, 0.1708, 0.1491],
          independent: [0.19375, 0.18776, 0.18177, 0.17084, 0.14914],
        }
      - {
          set: { parameters.d: 2 },
          printed: [0.1941, 0.1883, 0.1829, 0.1721, 0.1514],
          independent: [0.19409, 0.18827, 0.18285, 0.17190, 0.15143],
        }

claims:
  - { label: printed C3, invariant: u^3 + 3*u^2, expect: wrong }
  # The bore flows in at the left end, so its integrals grow. The claim is about the equation.
  - { label: corrected C3, invariant: eps*u^3 + 3*u^2, set: { boundary: periodic, fit: null }, expect: right }

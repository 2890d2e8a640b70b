extends: rlw
name: rlw-collision
title: Two RLW waves colliding, by trigonometric B-spline Galerkin

parameters: { c: 0.3, c2: 0.1 }
definitions:
  k2: sqrt(eps*c2/(4*mu*(1 + eps*c2)))
domain: [0, 500]
exact: null
initial: 3*c*sech(k*(x - 40))^2 + 3*c2*sech(k2*(x - 90))^2
measures:
  front: { crest: u, from: right }
  front x: { crest: u, from: right, report: position }
  back: { crest: u, from: right, number: 2 }
  back x: { crest: u, from: right, number: 2, report: position }
run: { end: 300, output: [50, 100, 150, 200, 250] }

published:
  - label: Tables 3.5 to 6.5
    of: [invariants.C2, invariants.C3]
    slow: true
    rows:
      - { use: KD CN1, t: 0, printed: [5.51409, 19.30565], independent: [5.514086, 19.305649] }
      - { use: KD CN1, t: 200, printed: [5.51492, 19.30733], independent: [5.514918, 19.307328] }
      - { use: KD CN2, t: 200, printed: [5.51361, 19.30230], independent: [5.513613, 19.302298] }
      - { use: KD CN3, t: 200, printed: [5.51491, 19.30731], independent: [5.514914, 19.307311] }
      - { use: KD AM1, t: 200, printed: [5.51627, 19.31346], independent: [5.516273, 19.313456] }
      - { use: KD AM2, t: 200, printed: [5.51518, 19.30925], independent: [5.515184, 19.309254] }
      - { use: KD AM3, t: 200, printed: [5.51627, 19.31344], independent: [5.516269, 19.313442] }
      - { use: KB CN2, t: 200, printed: [5.51374, 19.30230], independent: [5.513746, 19.302299] }
      - { use: KR AM3, t: 200, printed: [5.51640, 19.31344], independent: [5.516401, 19.313442] }
      - { use: KN CN1, t: 200, printed: [5.51505, 19.30733], independent: [5.515050, 19.307328] }
      - { use: KN CN2, t: 200, printed: [5.51374, 19.30230], independent: [5.513746, 19.302298] }
      - { use: KN CN3, t: 200, printed: [5.51504, 19.30731], independent: [5.515046, 19.307311] }
      - { use: KN AM1, t: 200, printed: [5.51640, 19.31346], independent: [5.516404, 19.313456] }
      - { use: KN AM2, t: 200, printed: [5.51531, 19.30925], independent: [5.515316, 19.309254] }
      - { use: KN AM3, t: 0, printed: [5.51440, 19.30565], independent: [5.514397, 19.305649] }
      - { use: KN AM3, t: 50, printed: [5.51494, 19.30776], independent: [5.514940, 19.307763] }
      - { use: KN AM3, t: 100, printed: [5.51548, 19.30988], independent: [5.515484, 19.309880] }
      - { use: KN AM3, t: 150, printed: [5.51602, 19.31196], independent: [5.516019, 19.311962] }
      - { use: KN AM3, t: 200, printed: [5.51640, 19.31344], independent: [5.516401, 19.313442] }
      - { use: KN AM3, t: 250, printed: [5.51654, 19.31399], independent: [5.516541, 19.313989] }
      - { use: KN AM3, t: 300, printed: [5.51702, 19.31586], independent: [5.517023, 19.315862] }
      - { use: KN AM3, t: 300, of: invariants.C1, printed: 11.47395, independent: 11.473947 }
      - { use: KR CN2, t: 300, of: invariants.C1, printed: 11.47399, independent: 11.473947, why: No cause was found. }
  - label: Crests, shown only in plots
    of: [measures.front x, measures.front, measures.back x, measures.back]
    slow: true
    rows:
      - { use: KN AM3, t: 200, independent: [299.9, 0.74917, null, null] }
      - { use: KN AM3, t: 300, independent: [435.3, 0.89706, 411.5, 0.29999] }
      - { use: KN CN2, t: 300, independent: [435.2, 0.89646, 411.5, 0.29989] }

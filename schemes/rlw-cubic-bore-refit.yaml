extends: rlw-cubic-bore
name: rlw-cubic-bore-refit
title: RLW undular bore by cubic splines in knot values

linearisation: { lag: 1/2 }
fit: { refit: true }

published:
  - label: Table 3.4
    of: [measures.highest, measures.highest x, invariants.C1, invariants.C2, invariants.C3]
    why: It agrees to 2e-5.
    rows:
      - { t: 100, printed: [0.13694, 102.24, null, null, null], independent: [0.136938, 102.24, null, null, null] }
      - t: 400
        slow: true
        printed: [0.18686, 428.87, 49.01198, 4.97652, 15.42453]
        independent: [0.186857, 428.88, 49.012000, 4.976526, 15.424538]
  - label: Table 3.6
    use: long
    slow: true
    of: [measures.crest 1, measures.crest 2, measures.crest 3, measures.crest 5, measures.crest 9]
    rows:
      - set: { parameters.d: 5 }
        printed: [0.1907, 0.1839, 0.1788, 0.1708, 0.1491]
        independent: [0.19367, 0.18769, 0.18170, 0.17079, 0.14910]
        why: The table is stated for a domain that the leading crests have left.
      - set: { parameters.d: 2 }
        printed: [0.1938, 0.1882, 0.1825, 0.1721, 0.1515]
        independent: [0.19401, 0.18820, 0.18279, 0.17185, 0.15139]
        why: It agrees to 3e-4.

extends: heat-cubic
name: heat-loss-cubic
title: Heat conduction with lateral loss, by cubic B-spline collocation

parameters: { r: 1 }
run: { dt: 0.01, end: 0.25 }

variants:
  N=4: { mesh.cells: 4 }
  N=8: { mesh.cells: 8 }
  N=16: { mesh.cells: 16 }

published:
  - label: Table 3.1, middle
    of: measures.middle
    rows:
      - { use: N=4, t: 0.05, printed: 0.5690, independent: 0.569045 }
      - { use: N=4, t: 0.1, printed: 0.3218, independent: 0.321826 }
      - { use: N=4, t: 0.15, printed: 0.1820, independent: 0.182010 }
      - { use: N=4, t: 0.2, printed: 0.1029, independent: 0.102937 }
      - { use: N=4, t: 0.25, printed: 0.0582, independent: 0.058216 }
      - { use: N=8, t: 0.05, printed: 0.5800, independent: 0.580038 }
      - { use: N=8, t: 0.1, printed: 0.3345, independent: 0.334516 }
      - { use: N=8, t: 0.15, printed: 0.1929, independent: 0.192920 }
      - { use: N=8, t: 0.2, printed: 0.1113, independent: 0.111260 }
      - { use: N=8, t: 0.25, printed: 0.0642, independent: 0.064165 }
      - { use: N=16, t: 0.05, printed: 0.5827, independent: 0.582773 }
      - { use: N=16, t: 0.1, printed: 0.3377, independent: 0.337711 }
      - { use: N=16, t: 0.15, printed: 0.1957, independent: 0.195700 }
      - { use: N=16, t: 0.2, printed: 0.1134, independent: 0.113406 }
      - { use: N=16, t: 0.25, printed: 0.0657, independent: 0.065717 }
  - label: Table 3.1, quarter
    of: measures.quarter
    rows:
      - { use: N=4, t: 0.05, printed: 0.4024, independent: 0.402375 }
      - { use: N=4, t: 0.1, printed: 0.2276, independent: 0.227565 }
      - { use: N=4, t: 0.15, printed: 0.1287, independent: 0.128701 }
      - { use: N=4, t: 0.2, printed: 0.0728, independent: 0.072787 }
      - { use: N=4, t: 0.25, printed: 0.0412, independent: 0.041165 }
      - { use: N=16, t: 0.05, printed: 0.4120, independent: 0.412083 }
      - { use: N=16, t: 0.1, printed: 0.2388, independent: 0.238797 }
      - { use: N=16, t: 0.15, printed: 0.1384, independent: 0.138380 }
      - { use: N=16, t: 0.2, printed: 0.0802, independent: 0.080190 }
      - { use: N=16, t: 0.25, printed: 0.0465, independent: 0.046469 }
  - label: Table 3.2
    use: tenths
    set: { run.dt: 1e-5 }
    t: 0.1
    of: measures.U5
    rows:
      - set: { mesh.h: 0.1 }
        of: [measures.U1, measures.U3, measures.U5]
        printed: [0.1039, 0.2721, 0.3363]
        independent: [0.103368, 0.270620, 0.334505]
        why: The column is near, but not equal to, a run with dt = 0.01.
      - {
          set: { mesh.h: 0.05 },
          of: [measures.U2, measures.U3, measures.U5],
          printed: [0.1978, 0.2723, 0.3366],
          independent: [0.197823, 0.272279, 0.336556],
        }
      - { set: { mesh.h: 0.025 }, printed: 0.3371, independent: 0.337069 }
      - { set: { mesh.h: 0.0125 }, printed: 0.3372, independent: 0.337197 }
      - {
          set: { mesh.h: 0.00625 },
          of: [measures.U4, measures.U5],
          printed: [0.3207, 0.3372],
          independent: [0.320724, 0.337229],
        }

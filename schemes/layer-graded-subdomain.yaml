extends: layer-graded-galerkin
name: layer-graded-subdomain
title: A boundary layer by the quadratic B-spline subdomain method on a geometric mesh

weight: subdomain
mesh: { ratio: 0.76 }

published:
  - label: Figure 3
    of: [measures.U16, measures.U17, measures.U18, measures.U19]
    rows:
      - { use: uniform, independent: [1.179364, 1.489800, 1.155554, 2.345567] }
  - label: By the ratio
    of: errors.u.linf
    rows:
      - { set: { mesh.ratio: 1 }, independent: 7.55535e-1 }
      - { set: { mesh.ratio: 0.9 }, independent: 1.46166e-1 }
      - { set: { mesh.ratio: 0.8 }, independent: 9.75123e-3 }
      - { set: { mesh.ratio: 0.7 }, independent: 9.15626e-3 }
      - { set: { mesh.ratio: 0.6 }, independent: 1.77481e-2 }
      - { set: { mesh.ratio: 0.76 }, independent: 7.47790e-3 }
      - { use: thin, set: { mesh.ratio: 1 }, independent: 2.42355 }
      - { use: thin, set: { mesh.ratio: 0.9 }, independent: 1.66699 }
      - { use: thin, set: { mesh.ratio: 0.8 }, independent: 4.14928e-1 }
      - { use: thin, set: { mesh.ratio: 0.7 }, independent: 1.82000e-2 }
      - { use: thin, set: { mesh.ratio: 0.6 }, independent: 1.74542e-2 }
      - { use: thin, set: { mesh.ratio: 0.67 }, independent: 1.40634e-2 }
  - label: Under refinement
    of: errors.u.linf
    rows:
      - { use: thick, set: { mesh.cells: 20 }, independent: 1.5012e-2 }
      - { use: thick, set: { mesh.cells: 40 }, independent: 3.6751e-3 }
      - { use: thick, set: { mesh.cells: 80 }, independent: 9.1408e-4 }
      - { use: thick, set: { mesh.cells: 160 }, independent: 2.2823e-4 }
      - { set: { mesh.cells: 20, mesh.ratio: 0.8^(20/20) }, independent: 9.7512e-3 }
      - { set: { mesh.cells: 40, mesh.ratio: 0.8^(20/40) }, independent: 2.4670e-3 }
      - { set: { mesh.cells: 80, mesh.ratio: 0.8^(20/80) }, independent: 6.1516e-4 }
      - { set: { mesh.cells: 160, mesh.ratio: 0.8^(20/160) }, independent: 1.5369e-4 }

claims:
  - label: row (9)
    recurrence: n+1
    printed: [-2*eps*ratio/h - ratio, 2*eps*(1 + ratio)/h + ratio - 1, 1 - 2*eps/h]
    expect: right

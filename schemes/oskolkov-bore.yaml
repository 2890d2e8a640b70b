extends: oskolkov-gaussian
name: oskolkov-bore
title: Generalised Oskolkov equation, undular bore, by quintic B-spline collocation

parameters: { U0: 0.25, x0: 25, d: 5 }
domain: [-60, 60]
initial: U0/2*(1 - tanh((|x| - x0)/d))

variants:
  fine: { mesh.h: 0.02, run.dt: 0.02 }

published:
  - label: Table 5.4, with the term gamma u u_x
    use: as-run
    of: invariants.I
    why: It agrees to five or six digits, and the printed I(0) is itself good to six.
    rows:
      - { use: case-1, t: 0, printed: 12.5000275676, independent: 12.5000557374 }
      - { use: case-1, t: 1, printed: 12.4968960273, independent: 12.4969123296 }
      - { use: case-1, t: 5, printed: 12.3966116239, independent: 12.3964760316 }
      - { use: case-1 fine, t: 5, printed: 12.3973296490, independent: 12.3974669642 }
      - { use: case-2, t: 1, printed: 12.4986970475, independent: 12.4987277761 }
      - { use: case-2, t: 5, printed: 12.4586439575, independent: 12.4586351231 }
      - { use: case-2 fine, t: 5, printed: 12.4589122926, independent: 12.4590663751 }
  - label: Table 5.4, with the stated equation
    of: invariants.I
    why: The table was computed with the term gamma u u_x.
    rows:
      - { use: case-1, t: 1, printed: 12.4968960273, independent: 12.4871853368 }
      - { use: case-1, t: 5, printed: 12.3966116239, independent: 12.0180561928 }
      - { use: case-1 fine, t: 5, printed: 12.3973296490, independent: 12.0223511213 }
      - { use: case-2, t: 1, printed: 12.4986970475, independent: 12.4995881960 }
      - { use: case-2, t: 5, printed: 12.4586439575, independent: 12.4860393555 }
      - { use: case-2 fine, t: 5, printed: 12.4589122926, independent: 12.4862666947 }

extends: kdv-quintic-galerkin
name: kdv-quintic-galerkin-overlap
title: Two overlapping KdV solitons by quintic B-spline Galerkin

exact: null
initial: 3*c*sech(a*x - 6)^2 + 0.3*sech(sqrt(0.1*eps/mu)/2*x - 6)^2
measures:
  first: { crest: u, above: 0.1 }
  first x: { crest: u, above: 0.1, report: position }
  second: { crest: u, above: 0.1, number: 2 }
  second x: { crest: u, above: 0.1, number: 2, report: position }
mesh: { h: 0.005 }
run: { end: 3.5 }

published:
  - label: Table 5
    of: [measures.I1, measures.I2, measures.I3]
    why: The printed invariants are those of the plain sum of the two solitons, which ignores their interaction.
    rows:
      - t: 0
        printed: [0.228081778, 0.107062168, 0.0533164255]
        independent: [0.228081405, 0.1070621052, 0.0533163827]
        why: They agree to five or six digits.
      - {
          t: 2,
          printed: [0.228083014, 0.170222476, 0.1350912150],
          independent: [0.227922036, 0.1070617046, 0.0533160814],
        }
      - {
          t: 3.5,
          printed: [0.228080586, 0.107343979, 0.0535983741],
          independent: [0.227511414, 0.1070606803, 0.0533150163],
        }
  - label: Crests, shown only in a plot
    of: [measures.first, measures.first x, measures.second, measures.second x]
    rows:
      - { t: 3.5, independent: [0.296, 1.005, 0.926, 1.665] }

name: layer-graded-galerkin
title: A boundary layer by quadratic B-spline Galerkin on a geometric mesh
source: >-
  O. Ersoy Hepson and I. Dag, "Numerical Solution of Singularly Perturbed Problems via both Galerkin and Subdomain
  Galerkin methods", Applied Mathematics & Information Sciences, 2018

equation: -eps*u_xx + u_x = exp(x)
parameters: { eps: 0.01 }
domain: [0, 1]
boundary: { both: [u = 0] }
exact: (exp(x) - (1 - exp(1 - 1/eps) + (e - 1)*exp((x - 1)/eps))/(1 - exp(-1/eps)))/(1 - eps)

basis: { kind: b-spline, degree: 2, scale: 1 + ratio }
weight: { kind: galerkin, parts: true }

mesh: { cells: 20, ratio: 0.8 }

variants:
  # The paper does not say which two rows go; this is the other reading.
  drop: { closure: replace-rows }
  thin: { parameters.eps: 0.001 }
  thick: { parameters.eps: 0.1, mesh.ratio: 1 }
  uniform:
    mesh.ratio: 1
    measures:
      U16: { value: u, at: 0.8 }
      U17: { value: u, at: 0.85 }
      U18: { value: u, at: 0.9 }
      U19: { value: u, at: 0.95 }

# The paper has plots, and no numbers.
published:
  - label: Figure 1
    of: [measures.U16, measures.U17, measures.U18, measures.U19]
    rows:
      - { use: uniform, independent: [1.202726, 1.404410, 1.398037, 1.749864] }
  - label: By the ratio
    of: errors.u.linf
    rows:
      - { set: { mesh.ratio: 1 }, independent: 1.59831e-1 }
      - { set: { mesh.ratio: 0.9 }, independent: 2.04155e-2 }
      - { set: { mesh.ratio: 0.8 }, independent: 9.27857e-5 }
      - { set: { mesh.ratio: 0.7 }, independent: 3.60934e-4 }
      - { set: { mesh.ratio: 0.6 }, independent: 1.27113e-3 }
      - { use: thin, set: { mesh.ratio: 1 }, independent: 5.11157e-1 }
      - { use: thin, set: { mesh.ratio: 0.9 }, independent: 4.42078e-1 }
      - { use: thin, set: { mesh.ratio: 0.8 }, independent: 8.08780e-2 }
      - { use: thin, set: { mesh.ratio: 0.7 }, independent: 4.17799e-4 }
      - { use: thin, set: { mesh.ratio: 0.6 }, independent: 1.12399e-3 }
      - { use: drop, set: { mesh.ratio: 1 }, independent: 2.84361e-1 }
      - { use: drop, set: { mesh.ratio: 0.9 }, independent: 5.19942e-2 }
      - { use: drop, set: { mesh.ratio: 0.8 }, independent: 5.01519e-4 }
      - { use: drop, set: { mesh.ratio: 0.7 }, independent: 3.73067e-4 }
      - { use: drop, set: { mesh.ratio: 0.6 }, independent: 1.61936e-3 }
      - { use: drop, set: { mesh.ratio: 0.78 }, independent: 1.67692e-4 }
      - { use: drop thin, set: { mesh.ratio: 1 }, independent: 4.95707e-1 }
      - { use: drop thin, set: { mesh.ratio: 0.9 }, independent: 5.23934e-1 }
      - { use: drop thin, set: { mesh.ratio: 0.8 }, independent: 1.75164e-1 }
      - { use: drop thin, set: { mesh.ratio: 0.7 }, independent: 7.41040e-4 }
      - { use: drop thin, set: { mesh.ratio: 0.6 }, independent: 1.28160e-3 }
      - { use: drop thin, set: { mesh.ratio: 0.67 }, independent: 5.97491e-4 }
  - label: Under refinement
    of: errors.u.linf
    rows:
      - { use: thick, set: { mesh.cells: 20 }, independent: 6.6188e-4 }
      - { use: thick, set: { mesh.cells: 40 }, independent: 5.2267e-5 }
      - { use: thick, set: { mesh.cells: 80 }, independent: 3.6645e-6 }
      - { use: thick, set: { mesh.cells: 160 }, independent: 2.4241e-7 }
      - { use: drop thick, set: { mesh.cells: 20 }, independent: 3.5605e-3 }
      - { use: drop thick, set: { mesh.cells: 40 }, independent: 5.0854e-4 }
      - { use: drop thick, set: { mesh.cells: 80 }, independent: 6.7736e-5 }
      - { use: drop thick, set: { mesh.cells: 160 }, independent: 8.7322e-6 }
      - { set: { mesh.cells: 20, mesh.ratio: 0.8^(20/20) }, independent: 9.2786e-5 }
      - { set: { mesh.cells: 40, mesh.ratio: 0.8^(20/40) }, independent: 8.4850e-6 }
      - { set: { mesh.cells: 80, mesh.ratio: 0.8^(20/80) }, independent: 8.4181e-7 }
      - { set: { mesh.cells: 160, mesh.ratio: 0.8^(20/160) }, independent: 7.4001e-8 }
      - { use: drop, set: { mesh.cells: 20, mesh.ratio: 0.8^(20/20) }, independent: 5.0152e-4 }
      - { use: drop, set: { mesh.cells: 40, mesh.ratio: 0.8^(20/40) }, independent: 6.9021e-5 }
      - { use: drop, set: { mesh.cells: 80, mesh.ratio: 0.8^(20/80) }, independent: 8.9857e-6 }
      - { use: drop, set: { mesh.cells: 160, mesh.ratio: 0.8^(20/160) }, independent: 1.1425e-6 }

claims:
  - { label: basis, piece: all, printed: [ratio*(1 - s)^2, 1 + 2*ratio*s - (1 + ratio)*s^2, s^2], expect: right }
  - { label: u, knot: u, printed: [ratio, 1], expect: right }
  - { label: u_x, knot: u_x, factor: 2*ratio/h, printed: [-1, 1], expect: right }
  - label: printed A
    integral: [1, 1]
    where: { r: ratio }
    factor: 2/(3*h)
    printed:
      - [2*r^2, r*(1-r), -r]
      - [r*(1-r), 2*(1-r+r^2), r-2]
      - [-r, r-2, 2]
    expect: wrong
  - label: corrected A
    integral: [1, 1]
    where: { r: ratio }
    factor: 2/(3*h)
    printed:
      - [2*r^2, r*(1-2*r), -r]
      - [r*(1-2*r), 2*(1-r+r^2), r-2]
      - [-r, r-2, 2]
    expect: right
  - label: B
    integral: [0, 1]
    where: { r: ratio }
    factor: 1/6
    printed:
      - [-3*r^2, r*(3*r-1), r]
      - [-r*(3*r+5), 3*(r^2-1), 5*r+3]
      - [-r, r-3, 3]
    expect: right
  - label: printed C
    integral: [0, 0]
    where: { r: ratio }
    factor: h/30
    printed:
      - [6*r^2*h, r*(4*r+9)*h, r]
      - [r*(4*r+9)*h, 16*r^2+66*r+16, 9*r+4]
      - [r, 9*r+4, 6*h]
    expect: wrong
  - label: corrected C
    integral: [0, 0]
    where: { r: ratio }
    factor: h/30
    printed:
      - [6*r^2, r*(4*r+9), r]
      - [r*(4*r+9), 16*r^2+22*r+16, 9*r+4]
      - [r, 9*r+4, 6]
    expect: right
  - label: printed R
    ends: [0, 1]
    where: { r: ratio }
    factor: 2/h
    printed:
      - [r^2, 0, 0]
      - [r*(3*r+2), -2*r, r]
      - [0, 0, 0]
    expect: wrong
  - label: corrected R
    ends: [0, 1]
    where: { r: ratio }
    factor: 2/h
    printed:
      - [r^2, -r^2, 0]
      - [r, -2*r, r]
      - [0, -1, 1]
    expect: right
  - label: solution
    solution: (exp(x) - (1 - exp(1 - 1/eps) + (e - 1)*exp((x - 1)/eps))/(1 - exp(-1/eps)))/(1 - eps)
    expect: right
  - label: the sign of eps A in (7)
    recurrence: n+1
    factor: 1
    printed: [null, null, null, null, ratio/6 + 2*eps*ratio/(3*h)]
    expect: wrong

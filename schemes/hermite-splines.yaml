name: hermite-splines
title: Polynomial and trigonometric Hermite splines of order 4, as approximations and as a Galerkin space
source: >-
  I. G. Burova and D. E. Zhilin, "Polynomial and Non-Polynomial Splines with the Fourth Order of Approximation",
  Applied Mathematics & Information Sciences, 2020

domain: [-1, 1]
basis: { kind: cardinal, system: [1, x, x^2, x^3] }
mesh: { h: 0.1 }
approximate: { of: sin(3*x), slopes: exact }

# The paper solves no equation. This one lets run, converge and derive show the basis as a trial space.
equation: u_t = u_xx
boundary: { both: [u = exact] }
exact: exp(-9*t)*sin(3*x)
time: { kind: radau, order: 5 }
run: { dt: 0.01, end: 0.1 }

variants:
  trigonometric: { basis.system: [1, x, sin(x), cos(x)] }
  smooth: { approximate.slopes: smooth }
  f1: { approximate.of: sin(3*x) }
  f2: { approximate.of: 1 + x - sin(x) - cos(x) + x^2/2 }
  f3: { approximate.of: sin(7*x) - cos(9*x) }
  # Printed as sin(2 x) - cos(x); the figures belong to this one.
  f4: { approximate.of: sin(2*x) - sin(x) }
  f5: { approximate.of: 1/(1 + 25*x^2) }
  density:
    domain: [-2, 3]
    approximate.of: (exp(-2*(x + 0.8)^2)/0.5 + exp(-(x - 1)^2/1.28)/0.8)/(2*sqrt(2*pi))
  # The forms that give the tables. Those for the smooth splines do not follow from the paper's theorems.
  tabulated:
    approximate.bounds:
      hermite-t: 0.00267*h^4*|u_xxxx + u_xx|
      smooth-p: h^4*(0.0026*|u_xxxx| + 0.033*|u_xxx|)
      smooth-t: h^4*(0.00267*|u_xxxx + u_xx| + 0.0333*|u_xxx| + 0.0028*|u_xxxxx|)
  differences: { basis: { kind: finite-difference, points: 5 } }

published:
  - label: Tables 1 and 4, bounds
    use: tabulated
    of: [approximate.bound, approximate.bounds.hermite-t, approximate.bounds.smooth-p, approximate.bounds.smooth-t]
    why: The constant is rounded differently; two digits agree.
    rows:
      - {
          use: f1,
          printed: [2.11e-5, 1.91e-5, 1.10e-4, 1.77e-4],
          independent: [2.109e-5, 1.922e-5, 1.102e-4, 1.772e-4],
        }
      - {
          use: f2,
          printed: [3.68e-7, 2.67e-7, 5.03e-6, 5.38e-6],
          independent: [3.683e-7, 2.670e-7, 5.035e-6, 5.372e-6],
        }
      - {
          use: f3,
          printed: [2.33e-3, 2.34e-3, 5.85e-3, 2.71e-2],
          independent: [2.326e-3, 2.350e-3, 5.847e-3, 2.709e-2],
        }
      - {
          use: f4,
          printed: [3.98e-6, 3.20e-6, 2.71e-5, 3.52e-5],
          independent: [3.984e-6, 3.204e-6, 2.708e-5, 3.519e-5],
        }
      - {
          use: f5,
          printed: [3.91e-3, 3.99e-3, 5.83e-3, 9.40e-2],
          independent: [3.906e-3, 3.992e-3, 5.826e-3, 9.384e-2],
        }
  - label: Table 2, Hermite polynomial
    of: approximate.error
    why: Each printed error lies below the true maximum, as one taken over too few points would.
    rows:
      - { use: f1, printed: 1.92e-5, independent: 2.0996e-5 }
      - { use: f2, printed: 3.33e-7, independent: 3.6799e-7 }
      - { use: f3, printed: 1.71e-3, independent: 2.1422e-3 }
      - { use: f4, printed: 3.91e-6, independent: 3.9760e-6 }
      - { use: f5, printed: 1.08e-3, independent: 1.2522e-3 }
  - label: Table 2, Hermite trigonometric
    use: trigonometric
    of: approximate.error
    why: Each printed error lies below the true maximum, as one taken over too few points would.
    rows:
      - { use: f1, printed: 1.70e-5, independent: 1.8668e-5 }
      - { use: f2, printed: 2.59e-7, independent: 2.6048e-7 }
      - { use: f3, printed: 1.68e-3, independent: 2.1114e-3 }
      - { use: f4, printed: 2.92e-6, independent: 3.1159e-6 }
      - { use: f5, printed: 1.07e-3, independent: 1.2504e-3 }
  - label: Table 3, smooth polynomial
    use: smooth
    of: approximate.error
    why: Each printed error lies below the true maximum, as one taken over too few points would.
    rows:
      - { use: f1, printed: 1.96e-5, independent: 2.1493e-5 }
      - { use: f2, printed: 3.34e-7, independent: 3.6915e-7 }
      - { use: f3, printed: 2.09e-3, independent: 2.5938e-3 }
      - { use: f4, printed: 3.93e-6, independent: 4.0112e-6 }
      - { use: f5, printed: 2.31e-3, independent: 3.1828e-3 }
  - label: Table 3, smooth trigonometric
    use: smooth trigonometric
    of: approximate.error
    why: Each printed error lies below the true maximum, as one taken over too few points would.
    rows:
      - { use: f1, printed: 1.74e-5, independent: 1.9110e-5 }
      - { use: f2, printed: 2.59e-7, independent: 2.6048e-7 }
      - { use: f3, printed: 2.06e-3, independent: 2.5570e-3 }
      - { use: f4, printed: 2.94e-6, independent: 3.1545e-6 }
      - { use: f5, printed: 2.30e-3, independent: 3.1771e-3 }
  - label: Table 5, smooth trigonometric, h = 0.01
    use: smooth trigonometric
    set: { mesh.h: 0.01 }
    of: approximate.error
    why: Each printed error lies below the true maximum, as one taken over too few points would.
    rows:
      - { use: f1, printed: 1.86e-9, independent: 1.8754e-9 }
      - { use: f2, printed: 2.60e-11, independent: 2.6042e-11 }
      - { use: f3, printed: 2.17e-7, independent: 2.2964e-7 }
      - { use: f4, printed: 3.11e-10, independent: 3.1253e-10 }
      - { use: f5, printed: 3.32e-7, independent: 3.9295e-7 }
  - label: A mixture of two normal densities
    use: density
    of: approximate.error
    rows:
      - { label: Theorem 2.1, of: approximate.bound, printed: 4.96e-6, independent: 4.9654e-6 }
      - { label: exact slopes, independent: 4.8413e-6 }
      - label: five-point slopes
        set: { approximate.slopes: { kind: stencil, points: 5 } }
        printed: 6.37e-6
        independent: 9.7016e-6
        why: The paper does not say which stencil serves which knot.
      - label: six-point slopes
        set: { approximate.slopes: { kind: stencil, points: 6 } }
        printed: 5.04e-6
        independent: 5.0384e-6
  - label: Theorems 2.1 and 2.2, the constant
    of: approximate.constant.value
    why: The constant grows with h, and the printed one bounds it only up to h = 0.99, not 1.5.
    rows:
      - { label: polynomial, printed: 0.0026, independent: 0.0026042 }
      - { use: trigonometric, set: { mesh.h: 0.1 }, independent: 0.00260482 }
      - { use: trigonometric, set: { mesh.h: 1 }, printed: 0.00267, independent: 0.00267096 }
      - { use: trigonometric, set: { domain: [0, 3], mesh.h: 1.5 }, printed: 0.00267, independent: 0.00275949 }

# The pieces are those of u(0), u_x(0), u(1) and u_x(1).
claims:
  - label: polynomial basis
    piece: all
    printed: [1 - 3*s^2 + 2*s^3, h*(s - 2*s^2 + s^3), 3*s^2 - 2*s^3, h*(s^3 - s^2)]
    expect: right
  - { label: first listing of w11, piece: 3, printed: s^3 - s^2, expect: wrong }
  - label: trigonometric basis, with its brackets mended
    use: trigonometric
    piece: all
    factor: 1/(2*cos(h) - 2 + h*sin(h))
    printed:
      - cos(h) - 1 + (h - xi)*sin(h) - cos(xi) + cos(xi - h)
      - sin(h) - h*cos(h) - xi + xi*cos(h) - sin(xi) + sin(xi - h) + h*cos(xi - h)
      - cos(h) - 1 + xi*sin(h) + cos(xi) - cos(xi - h)
      - h - sin(h) - xi + xi*cos(h) + sin(xi) - sin(xi - h) - h*cos(xi)
    expect: right
  - label: the equation of the smooth polynomial spline
    set: { basis: { kind: b-spline, degree: 3 } }
    relation: ux_l + 4*ux_c + ux_r - 3*(u_r - u_l)/h
    expect: right
  - label: Lemma 5.1, formula 1
    use: differences
    stencil: u_x
    first: -2
    factor: 1/(12*h)
    printed: [1, -8, 0, 8, -1]
    order: 4
    expect: right
  - label: Lemma 5.1, formula 2
    use: differences
    stencil: u_x
    first: -3
    factor: 1/(12*h)
    printed: [-1, 6, -18, -18, 3]
    order: 4
    expect: wrong
  - label: Lemma 5.1, formula 3
    use: differences
    stencil: u_x
    first: -3
    factor: 1/(12*h)
    printed: [-1, 6, -18, 10, 3]
    order: 4
    expect: right
  - label: Lemma 5.1, formula 4
    use: differences
    stencil: u_x
    first: -4
    factor: 1/(12*h)
    printed: [3, -16, 36, -48, -48]
    order: 4
    expect: wrong
  - label: Lemma 5.1, formula 5
    use: differences
    stencil: u_x
    first: 0
    factor: 1/(12*h)
    printed: [-25, 48, -36, 16, -3]
    order: 4
    expect: right
  - label: six-point slope
    use: differences
    stencil: u_x
    first: -2
    factor: 1/(60*h)
    printed: [3, -30, -20, 60, -15, 2]
    order: 5
    expect: right

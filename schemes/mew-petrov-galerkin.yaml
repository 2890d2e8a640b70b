name: mew-petrov-galerkin
title: Modified equal width solitary wave by B-splines with weights one degree lower
source: H. O. Al-Humedi and A. Abd Al-wahed, "Combine of B-Spline Galerkin Schemes with Change Weight Function"

equation: u_t + 3*u^2*u_x - mu*u_xxt = 0
parameters: { mu: 1, T: 0.25, x0: 30 }
domain: [0, 80]
boundary: { both: [u = 0] }
exact: T*sech((x - x0 - T^2*t/2)/sqrt(mu))
invariants: { I1: u, I2: u^2 + mu*u_x^2, I3: u^4 }

basis: { kind: b-spline, degree: 3, scale: 6 }
weight: { kind: petrov-galerkin, parts: true, basis: { kind: b-spline, degree: 2, scale: 2 } }
time: implicit-midpoint
# The paper does not say at which level it lumps; its I1 fits this reading, and not the lagged one.
linearisation: { kind: lumped, passes: 3, guess: extrapolated }
closure: replace-rows
fit: { both: [u_x = 0] }

mesh: { h: 0.1 }
run: { dt: 0.05, end: 20, integration: sum }

variants:
  p=2:
    basis: { degree: 2, scale: 2 }
    weight.basis: { degree: 1 }
    fit: { left: [u_x = 0] }
  p=3: {}
  p=4:
    basis: { degree: 4, scale: 24 }
    weight.basis: { degree: 3, scale: 6 }
    fit.left: [u_xx = 0]
  p=5:
    basis: { degree: 5, scale: 120 }
    weight.basis: { degree: 4, scale: 24 }
    fit.both: [u_x = 0, u_xx = 0]
  p=6:
    basis: { degree: 6, scale: 720 }
    weight.basis: { degree: 5, scale: 120 }
    fit: { both: [u_x = 0, u_xx = 0], left: [u_xxx = 0] }
  lagged: { linearisation: { kind: lumped, passes: 1 } }

published:
  - label: Table 1, errors
    of: [errors.u.l2, errors.u.linf]
    why: Lumping makes every degree second order, so the printed spread of the errors cannot arise.
    rows:
      - { use: p=2, printed: [1.9902e-15, 5.8287e-16], independent: [8.04442e-5, 4.62486e-5] }
      - { use: p=3, printed: [9.3159e-4, 2.0820e-4], independent: [8.02267e-5, 4.60647e-5] }
      - { use: p=4, printed: [3.5741e-5, 8.6745e-6], independent: [8.04031e-5, 4.61612e-5], slow: true }
      - { use: p=5, printed: [1.0396e-5, 2.7161e-6], independent: [8.04008e-5, 4.61610e-5], slow: true }
      - { use: p=6, printed: [3.5916e-5, 8.7144e-6], independent: [8.04012e-5, 4.61610e-5], slow: true }
  - label: Table 1, invariants
    of: [invariants.I1, invariants.I2, invariants.I3]
    why: The printed I2 is close to the integral of u^2 alone.
    rows:
      - { use: p=2, printed: [0.7854, 0.1250, 0.0052], independent: [0.7853983, 0.1667644, 0.00520834] }
      - { use: p=3, printed: [0.7854, 0.1251, 0.0052], independent: [0.7853983, 0.1666666, 0.00520834] }
      - { use: p=4, printed: [0.7854, 0.1260, 0.0052], independent: [0.7853983, 0.1666669, 0.00520834], slow: true }
      - { use: p=5, printed: [0.7854, 0.1258, 0.0052], independent: [0.7853983, 0.1666668, 0.00520834], slow: true }
      - { use: p=6, printed: [0.7854, 0.1257, 0.0052], independent: [0.7853983, 0.1666668, 0.00520834], slow: true }
  - label: Other meshes and readings
    of: [errors.u.l2, errors.u.linf]
    slow: true
    rows:
      - { use: p=3, set: { mesh.h: 0.2 }, independent: [3.16339e-4, 1.81305e-4] }
      - { use: p=3, set: { mesh.h: 0.05 }, independent: [2.01115e-5, 1.15677e-5] }
      - { use: p=2 lagged, independent: [2.44698e-4, 1.97667e-4] }
      - { use: p=3 lagged, independent: [2.44768e-4, 1.97814e-4] }
      - { use: p=3 lagged, of: [invariants.I1, invariants.I3], independent: [0.7848257, 0.00519622] }
      - { use: p=6 lagged, independent: [2.44807e-4, 1.97912e-4] }
      - { use: p=5, set: { linearisation.value: midpoint }, independent: [5.26422e-5, 3.38266e-5] }

claims:
  - label: X of degree 2
    use: p=2
    integral: [0, 0]
    factor: 1/12*h
    printed:
      - [3, 8, 1]
      - null
    expect: right
  - label: Y of degree 2
    use: p=2
    integral: [1, 1]
    factor: 1/h
    printed:
      - [1, 0, -1]
      - null
    expect: right
  - label: R of degree 2
    use: p=2
    ends: [0, 1]
    factor: 1/h
    printed:
      - [2, -2, 0]
      - null
    expect: right
  - label: Q of degree 2
    use: p=2
    integral: [0, 1]
    factor: 1/3
    printed:
      - [-2, 1, 1]
      - null
    expect: right
  - label: X of degree 3
    use: p=3
    integral: [0, 0]
    factor: 1/60*h
    printed:
      - [10, 71, 38, 1]
      - [19, 221, 221, 19]
      - null
    expect: right
  - label: Y of degree 3
    use: p=3
    integral: [1, 1]
    factor: 1/2/h
    printed:
      - [3, 5, -7, -1]
      - [-2, 2, 2, -2]
      - null
    expect: right
  - label: R of degree 3
    use: p=3
    ends: [0, 1]
    factor: 3/h
    printed:
      - [1, 0, -1, 0]
      - [1, -1, -1, 1]
      - null
    expect: right
  - label: Q of degree 3
    use: p=3
    integral: [0, 1]
    factor: 1/10
    printed:
      - [-6, -7, 12, 1]
      - [-13, -41, 41, 13]
      - null
    expect: right
  - label: X of degree 4
    use: p=4
    integral: [0, 0]
    factor: 1/280*h
    printed:
      - [35, 594, 892, 158, 1]
      - [211, 4794, 10196, 3190, 89]
      - null
      - null
    expect: right
  - label: Y of degree 4
    use: p=4
    integral: [1, 1]
    factor: 1/5/h
    printed:
      - [10, 61, -33, -37, -1]
      - [9, 141, 33, -165, -18]
      - null
      - null
    expect: right
  - label: R of degree 4
    use: p=4
    ends: [0, 1]
    factor: 1/h
    printed:
      - [4, 12, -12, -4, 0]
      - [16, 44, -60, -4, 4]
      - null
      - null
    expect: right
  - label: Q of degree 4
    use: p=4
    integral: [0, 1]
    factor: 1/35
    printed:
      - [-20, -109, 69, 59, 1]
      - [-129, -1059, 255, 873, 60]
      - null
      - null
    expect: right
  - label: X of degree 5
    use: p=5
    integral: [0, 0]
    factor: 1/1260*h
    printed:
      - [126, 4747, 15962, 8772, 632, 1]
      - [1931, 89797, 376002, 281662, 36467, 381]
      - [2601, 155637, 839682, 839682, 155637, 2601]
      - null
      - null
    expect: right
  - label: Y of degree 5
    use: p=5
    integral: [1, 1]
    factor: 1/14/h
    printed:
      - [35, 559, 298, -734, -157, -1]
      - [176, 4024, 5104, -6272, -2944, -88]
      - [-122, -1482, 1604, 1604, -1482, -122]
      - null
      - null
    expect: right
  - label: R of degree 5
    use: p=5
    ends: [0, 1]
    factor: 1/h
    printed:
      - [5, 50, 0, -50, -5, 0]
      - [55, 545, -50, -550, -5, 5]
      - [55, 495, -550, -550, 495, 55]
      - null
      - null
    expect: right
  - label: Q of degree 5
    use: p=5
    integral: [0, 1]
    factor: 1/126
    printed:
      - [-70, -1051, -460, 1330, 250, 1]
      - [-1121, -21689, -20186, 31550, 11195, 251]
      - [-1581, -41415, -67434, 67434, 41415, 1581]
      - null
      - null
    expect: right
  - label: X of degree 6
    use: p=6
    integral: [0, 0]
    factor: 1/5544*h
    printed:
      - [462, 36959, 244205, 304250, 76900, 2503, 1]
      - [16171, 1537535, 11886590, 17975130, 6128395, 375559, 1580]
      - [51014, 5748218, 52521800, 96528940, 42334750, 3704026, 25812]
      - null
      - null
      - null
    expect: right
  - label: Y of degree 6
    use: p=6
    integral: [1, 1]
    factor: 1/42/h
    printed:
      - [126, 4621, 11215, -7190, -8140, -631, -1]
      - [1805, 83245, 274990, -87150, -237055, -35455, -380]
      - [670, 65170, 397840, 94340, -438850, -116950, -2220]
      - null
      - null
      - null
    expect: right
  - label: R of degree 6
    use: p=6
    ends: [0, 1]
    factor: 1/h
    printed:
      - [6, 150, 240, -240, -150, -6, 0]
      - [156, 3894, 6090, -6480, -3660, -6, 6]
      - [396, 9744, 11940, -22080, -3660, 3504, 156]
      - null
      - null
      - null
    expect: right
  - label: Q of degree 6
    use: p=6
    integral: [0, 1]
    factor: 1/462
    printed:
      - [-252, -8861, -20445, 14060, 14480, 1017, 1]
      - [-9113, -388303, -1161290, 486520, 950545, 120623, 1018]
      - [-29558, -1529148, -5905750, 861980, 5530290, 1056688, 15498]
      - null
      - null
      - null
    expect: right
  - label: the last row of Y of degree 5
    use: p=5
    integral: [1, 1]
    factor: 1/(14*h)
    printed:
      - null
      - null
      - null
      - null
      - [-1, -157, 734, 298, 559, 35]
    expect: wrong
  - label: the assembled X of degree 5
    use: p=5
    row: [0, 0]
    factor: h/1260
    printed: [1, 1013, 47840, 455192, 13103540, 13103540, 455192, 47840, 1013, 1]
    expect: wrong
  - label: the slope in the fit of degree 4
    use: p=4
    knot: u_x
    factor: 1/h
    printed: [-4, -12, 12, -4]
    expect: wrong
  - label: G of degree 3
    use: p=3
    set: { equation: u_t + 3*u^2*u_x = 0 }
    recurrence: n+1
    factor: h
    where:
      l1: 3/h*u1^2
      l2: 3/h*u2^2
      l3: 3/h*u3^2
    printed:
      - 1/60 - dt/20*l1
      - 57/60 - dt/20*(12*l1 + 13*l2)
      - 302/60 + dt/20*(7*l1 - 41*l2 - 6*l3)
      - 302/60 + dt/20*(6*l1 + 41*l2 - 7*l3)
      - 57/60 + dt/20*(13*l2 + 12*l3)
      - 1/60 + dt/20*l3
    expect: right
  - label: dt Q for dt Q/2 at level n
    use: p=3
    set: { equation: u_t + 3*u^2*u_x = 0 }
    recurrence: n
    factor: h
    where:
      l1: 3/h*u1^2
    printed: [1/60 + dt/10*l1, null, null, null, null, null]
    expect: wrong
  - label: G of degree 2 without its 1/3
    use: p=2
    set: { equation: u_t + 3*u^2*u_x = 0 }
    recurrence: n+1
    factor: h
    where:
      l1: 3/h*u1^2
      l2: 3/h*u2^2
    printed: [1/12 - dt/2*l1, 11/12 - dt/2*(l1 + 2*l2), 11/12 + dt/2*(2*l1 + l2), 1/12 + dt/2*l2]
    expect: wrong
  - label: 406 for 460 in G of degree 5
    use: p=5
    set: { equation: u_t + 3*u^2*u_x = 0 }
    recurrence: n+1
    factor: h
    where:
      l1: 3/h*u1^2
      l2: 3/h*u2^2
      l3: 3/h*u3^2
      l4: 3/h*u4^2
    printed:
      - null
      - null
      - null
      - 455192/1260 + dt/252*(406*l1 - 31550*l2 - 41415*l3 - 1121*l4)
      - null
      - null
      - null
      - null
      - null
      - null
    expect: wrong
  - label: G of degree 5
    use: p=5
    set: { equation: u_t + 3*u^2*u_x = 0 }
    recurrence: n+1
    factor: h
    where:
      l1: 3/h*u1^2
      l2: 3/h*u2^2
      l3: 3/h*u3^2
      l4: 3/h*u4^2
    printed:
      - null
      - null
      - null
      - 455192/1260 + dt/252*(460*l1 - 31550*l2 - 41415*l3 - 1121*l4)
      - null
      - null
      - null
      - null
      - null
      - null
    expect: right
  - label: factor of degree 3
    amplification: (A - i*B)/(A + i*B)
    where:
      beta: mu/h^2
      A: (302 + 300*beta)*cos(theta/2) + (57 - 270*beta)*cos(3*theta/2) + (1 - 30*beta)*cos(5*theta/2)
      B: 3*u^2/h*dt*(120*sin(theta/2) + 75*sin(3*theta/2) + 3*sin(5*theta/2))
    expect: right
  - { label: wave, solution: T*sech((x - x0 - T^2*t/2)/sqrt(mu)), expect: right }
  - { label: I2, invariant: u^2 + mu*u_x^2, printed: 8/3*T^2*sqrt(mu), expect: right }
  - { label: printed I3, invariant: u^4, printed: 4/3*T^2*sqrt(mu), expect: wrong }
  - { label: corrected I3, invariant: u^4, printed: 4/3*T^4*sqrt(mu), expect: right }
  - { label: the tabulated I2, invariant: u^2, expect: wrong }
  - label: /20 for /70 in a stability coefficient of degree 4
    use: p=4
    set: { equation: u_t + u_x = 0 }
    recurrence: n+1
    factor: h
    printed: [1/280 - dt/(20*h), null, null, null, null, null, null, null]
    expect: wrong
  - label: the same with /70
    use: p=4
    set: { equation: u_t + u_x = 0 }
    recurrence: n+1
    factor: h
    printed: [1/280 - dt/(70*h), null, null, null, null, null, null, null]
    expect: right
  - label: /462 for /924 in those of degree 6
    use: p=6
    set: { equation: u_t + u_x = 0 }
    recurrence: n+1
    factor: h
    printed: [1/5544 - dt/(462*h), null, null, null, null, null, null, null, null, null, null, null]
    expect: wrong
  - label: the same with /924
    use: p=6
    set: { equation: u_t + u_x = 0 }
    recurrence: n+1
    factor: h
    printed: [1/5544 - dt/(924*h), null, null, null, null, null, null, null, null, null, null, null]
    expect: right

name: kdv-quintic-galerkin
title: KdV soliton by quintic B-spline Galerkin
source: >-
  N. K. Amein and M. A. Ramadan, "A small time solutions for the KdV equation using Bubnov-Galerkin finite element
  method", Journal of the Egyptian Mathematical Society, 2011

equation: u_t + eps*u*frozen(u_x) + mu*u_xxx = 0
parameters: { eps: 1, mu: 4.84e-4, c: 0.3 }
definitions:
  a: sqrt(eps*c/mu)/2
domain: [0, 2]
boundary: { both: [u = 0, u_x = 0] }
exact: 3*c*sech(a*x - a*eps*c*t - 6)^2
# The paper's sums leave out the first knot.
measures:
  I1: { integral: u, skip: left }
  I2: { integral: u^2, skip: left }
  I3: { integral: u^3 - 3*mu/eps*u_x^2, skip: left }

basis: { kind: b-spline, degree: 5, scale: 120 }
weight: galerkin
time: implicit-midpoint
linearisation: { kind: picard, passes: 3, first: 10, guess: extrapolated }
fit: { both: [u_x = 0, u_xx = 0] }

mesh: { h: 0.01 }
run: { dt: 0.005, end: 3, integration: sum }

variants:
  percentages:
    mesh.h: 0.0125
    run.dt: 0.001
    measures:
      PE1: { value: 100*abs(u/exact - 1), at: 0.2 }
      PE2: { value: 100*abs(u/exact - 1), at: 0.4 }
      PE3: { value: 100*abs(u/exact - 1), at: 0.6 }
      PE4: { value: 100*abs(u/exact - 1), at: 0.8 }
      PE5: { value: 100*abs(u/exact - 1), at: 1 }

published:
  - label: Table 1, invariants
    of: [measures.I1, measures.I2, measures.I3]
    why: They agree to four to six digits; the paper's figures carry single-precision rounding.
    rows:
      - { t: 0, printed: [0.144598097, 0.0867593065, null], independent: [0.144597752, 0.0867592531, null] }
      - {
          t: 0,
          of: measures.I3,
          printed: 0.0467906334,
          independent: 0.0468500002,
          why: The later printed rows have 0.04685.,
        }
      - {
          t: 1,
          printed: [0.144598886, 0.0867593437, 0.0468500815],
          independent: [0.144599019, 0.0867587211, 0.0468495212],
        }
      - {
          t: 3,
          printed: [0.144598842, 0.0867593363, 0.0468499027],
          independent: [0.144598167, 0.0867576518, 0.0468485588],
        }
      - set: { linearisation.passes: 8 }
        t: 3
        printed: [0.144598842, 0.0867593363, 0.0468499027]
        independent: [0.144598667, 0.0867592531, 0.0468500000]
  - label: Table 1, errors
    of: [errors.u.l2, errors.u.linf]
    why: The printed errors are far below the time error of the scheme, at the size of single-precision rounding.
    rows:
      - { t: 1, printed: [2.459e-8, 1.192e-7], independent: [9.292e-5, 2.506e-4] }
      - { t: 3, printed: [6.800e-8, 4.307e-7], independent: [2.807e-4, 7.429e-4] }
      - { set: { linearisation.passes: 2 }, t: 3, printed: [6.800e-8, 4.307e-7], independent: [1.112e-3, 3.142e-3] }
      - { set: { linearisation.passes: 8 }, t: 3, printed: [6.800e-8, 4.307e-7], independent: [2.562e-4, 6.744e-4] }
  - label: Table 2, percentage errors
    use: percentages
    of: [measures.PE1, measures.PE2, measures.PE3, measures.PE4, measures.PE5]
    why: Imposing u = 0 where the soliton is 2e-5 makes a ripple that swamps its tails.
    rows:
      - {
          t: 0.005,
          printed: [0.0000, 0.0002, 0.0006, 0.0007, 0.0000],
          independent: [0.1165, 0.0007, 0.0031, 0.4451, 47.8],
        }
      - {
          t: 0.01,
          printed: [0.0000, 0.0002, 0.0007, 0.0007, 0.0000],
          independent: [0.0627, 0.0011, 0.0009, 0.2473, 40.0],
        }

claims:
  - label: shape functions
    piece: all
    printed:
      - (1 - s)^5
      - 26 - 50*s + 20*s^2 + 20*s^3 - 20*s^4 + 5*s^5
      - 66 - 60*s^2 + 30*s^4 - 10*s^5
      - 26 + 50*s + 20*s^2 - 20*s^3 - 20*s^4 + 10*s^5
      - 1 + 5*s + 10*s^2 + 10*s^3 + 5*s^4 - 5*s^5
      - s^5
    expect: right
  - { label: u, knot: u, factor: 1, printed: [1, 26, 66, 26, 1], expect: right }
  - { label: u_x, knot: u_x, factor: 5/h, printed: [-1, -10, 0, 10, 1], expect: right }
  - { label: u_xx, knot: u_xx, factor: 20/h^2, printed: [1, 2, -6, 2, 1], expect: right }
  - { label: u_xxx, knot: u_xxx, factor: 60/h^3, printed: [-1, 2, 0, -2, 1], expect: right }
  - { label: u_xxxx, knot: u_xxxx, factor: 120/h^4, printed: [1, -4, 6, -4, 1], expect: right }
  - label: A
    integral: [0, 0]
    factor: h/2772
    printed:
      - [252, 9113, 29558, 15498, 1018, 1]
      - [9113, 397416, 1558706, 1072186, 121641, 1018]
      - [29558, 1558706, 7464456, 6602476, 1072186, 15498]
      - null
      - null
      - null
    expect: right
  - label: D
    integral: [0, 3]
    factor: 1/(14*h^2)
    printed:
      - [-105, 145, 190, -390, 155, 5]
      - [-4485, 3045, 16710, -23550, 7215, 1065]
      - [-16990, -5650, 107940, -120020, 23770, 10950]
      - null
      - null
      - null
    expect: right
  - label: L
    integral: [0, 0, 1]
    factor: 1/18018
    printed:
      - - [-6006, -75510, -15900, 85800, 11610, 6]
        - [-196479, -2640045, -762400, 3123360, 474915, 649]
        - [-586644, -8316700, -2956980, 10159260, 1697200, 3864]
        - [-277134, -4198800, -1855260, 5330580, 997050, 3564]
        - [-14814, -255690, -157760, 348300, 79470, 494]
        - [-3, -155, -300, 300, 155, 3]
      - - null
        - [-6900078, -105555450, -50414400, 135287940, 27405030, 176958]
        - [-21839788, -376504110, -256736460, 516367540, 136899000, 1813818]
        - [-11104728, -225391560, -223879220, 334775580, 122871300, 2728628]
        - [-687693, -19558365, -32766420, 32766420, 19558365, 687693]
        - null
      - - null
        - null
        - [-72572448, -1514993520, -1621139520, 2278115040, 907749120, 22841328]
        - [-39222888, -1065460520, -1757435280, 1757435280, 1065460520, 39222888]
        - null
        - null
      - null
      - null
      - null
    expect: right
  - label: D as (11) defines it
    integral: [3, 0]
    factor: 1/(14*h^2)
    printed:
      - [-105, 145, 190, -390, 155, 5]
      - [-4485, 3045, 16710, -23550, 7215, 1065]
      - [-16990, -5650, 107940, -120020, 23770, 10950]
      - null
      - null
      - null
    expect: wrong
  - label: the sign of mu D in (17)
    recurrence: [n+1, n]
    factor: 1
    set: { equation: u_t + mu*u_xxx = 0 }
    printed:
      - [h/2772-5*mu*dt/(28*h^2), null, null, null, null, null, null, null, null, null, null]
      - [h/2772-5*mu*dt/(28*h^2), null, null, null, null, null, null, null, null, null, null]
    expect: wrong
  - { label: soliton, solution: 3*c*sech(a*x - a*eps*c*t - 6)^2, expect: right }
  - { label: I3, invariant: u^3 - 3*mu/eps*u_x^2, expect: right }

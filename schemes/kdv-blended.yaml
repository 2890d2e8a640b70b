name: kdv-blended
title: KdV soliton by collocation with a blend of trigonometric and exponential cubic B-splines
source: >-
  K. R. Raslan, T. S. EL-Danaf and K. K. Ali, "Application of linear combination between cubic B-spline collocation
  methods with different basis for solving the KdV equation"

equation: [u_t + eps*u*u_x + mu*v_xx = 0, u_x - v = 0]
parameters: { eps: 1, mu: 4.84e-4, c: 0.3, gamma: 0.001, p: 1.64e-5 }
definitions:
  A: sqrt(eps*c/mu)/2
domain: [0, 2]
boundary: { both: [u = 0, v = 0] }
exact:
  u: 3*c*sech(A*x - eps*c*A*t - 6)^2
invariants: { I1: u, I2: u^2, I3: u^3 - 3*mu/eps*u_x^2 }
measures:
  S3: { integral: u^3 } # what the paper prints under the heading I3

basis:
  kind: blend
  share: gamma
  of:
    - { kind: trigonometric-b-spline, degree: 3 }
    - { kind: exponential-b-spline, degree: 3, tension: p }
weight: collocation
time: { kind: crank-nicolson, constraints: averaged }
linearisation: rubin-graves
closure: replace-rows
fit: { both: [u_x = 0, v_x = 0] }

mesh: { h: 0.01 }
run: { dt: 0.005, end: 3, integration: sum }

# The paper's tables rest on knot values of the exponential spline that lost 14 digits to cancellation in doubles.
variants:
  rounded:
    basis.of.1.override:
      { u: [0.25, 1, 0.25], u_x: [-74.92824503, 0, 74.92824503], u_xx: [14878.63865, -29757.2773, 14878.63865] }
  one-ulp-lower:
    basis.of.1.override:
      { u: [0.2368421, 1, 0.2368421], u_x: [-73.61371441, 0, 73.61371441], u_xx: [14617.6099, -29235.2198, 14617.6099] }

published:
  - label: Table 1, invariants
    use: rounded
    of: [invariants.I1, invariants.I2, measures.S3]
    rows:
      - { t: 0, printed: [0.144598, 0.0867593, 0.0624667], independent: [0.144598, 0.0867593, 0.0624667] }
      - {
          set: { parameters.gamma: 0.9 },
          t: 0.5,
          printed: [0.144559, 0.0867604, 0.0623538],
          independent: [0.144559, 0.0867604, 0.0623538],
        }
      - {
          set: { parameters.gamma: 0.9 },
          t: 1,
          printed: [0.144721, 0.0867633, 0.0623423],
          independent: [0.144721, 0.0867633, 0.0623423],
        }
      - {
          set: { parameters.gamma: 0.9 },
          t: 2,
          printed: [0.144661, 0.0867614, 0.0623196],
          independent: [0.144661, 0.0867614, 0.0623196],
        }
      - {
          set: { parameters.gamma: 0.5 },
          t: 1,
          printed: [0.144665, 0.0867606, 0.0624148],
          independent: [0.144665, 0.0867606, 0.0624148],
        }
      - {
          set: { parameters.gamma: 0.5 },
          t: 2,
          printed: [0.144644, 0.0867600, 0.0624044],
          independent: [0.144643, 0.0867600, 0.0624044],
        }
      - t: 0.5
        printed: [0.144575, 0.0867593, 0.0624669]
        independent: [0.144575, 0.0867596, 0.0624669]
        why: I2 agrees to five digits of the six.
      - { t: 3, printed: [0.144633, 0.0867593, 0.0624826], independent: [0.144633, 0.0867593, 0.0624826] }
  - label: Tables 1 and 2, errors
    use: rounded
    of: [errors.u.l2, errors.u.linf]
    rows:
      - { t: 3, printed: [0.0004, 0.0009], independent: [4.184e-4, 9.234e-4] }
      - {
          t: 1,
          printed: [0.0004, 0.0009],
          independent: [5.771e-4, 1.142e-3],
          why: Every row prints the errors of t = 3.,
        }
      - { set: { parameters.gamma: 0.5 }, t: 2, printed: [0.001, 0.005], independent: [1.939e-3, 5.775e-3] }
      - { set: { parameters.gamma: 0.9 }, t: 1, printed: [0.002, 0.007], independent: [2.927e-3, 7.782e-3] }
      - {
          set: { parameters.gamma: 0.9 },
          t: 2,
          printed: [0.003, 0.009],
          independent: [3.946e-3, 1.154e-2],
          why: No cause was found.,
        }
  - label: Table 2, with other knot values
    of: [errors.u.l2, errors.u.linf]
    t: 3
    why: The printed figure needs the knot values as doubles round them.
    rows:
      - { label: accurate, printed: [0.0004, 0.0009], independent: [5.913e-3, 1.653e-2] }
      - label: accurate
        of: [invariants.I1, invariants.I2, measures.S3, invariants.I3]
        printed: [0.144633, 0.0867593, 0.0624826, null]
        independent: [0.144502, 0.0867596, 0.0623262, 0.0468495]
      - { use: one-ulp-lower, printed: [0.0004, 0.0009], independent: [7.244e-4, 1.808e-3] }
  - label: Accurate knot values
    of: [errors.u.l2, errors.u.linf]
    t: 3
    rows:
      - { set: { parameters.gamma: 0.9 }, independent: [5.894e-3, 1.648e-2] }
      - { set: { parameters.gamma: 0.5, parameters.p: 10 }, independent: [6.435e-3, 1.794e-2] }
      - { set: { mesh.h: 0.005, run.dt: 0.0025 }, independent: [1.481e-3, null] }

claims:
  - label: a1 and a2
    knot: u
    where:
      S: sinh(p*h)
      C: cosh(p*h)
      q: 2*(p*h*C - S)
    printed:
      - gamma*sin(h/2)^2/(sin(h)*sin(3*h/2)) + (1 - gamma)*(S - p*h)/q
      - gamma*2/(1 + 2*cos(h)) + 1 - gamma
      - null
    expect: right
  - label: a3
    knot: u_x
    where:
      S: sinh(p*h)
      C: cosh(p*h)
      q: 2*(p*h*C - S)
    printed:
      - -gamma*3/(4*sin(3*h/2)) + (1 - gamma)*p*(1 - C)/q
      - 0
      - null
    expect: right
  - label: a4 and a5
    knot: u_xx
    where:
      S: sinh(p*h)
      C: cosh(p*h)
      q: 2*(p*h*C - S)
    printed:
      - gamma*3*(1 + 3*cos(h))/(16*sin(h/2)^2*(2*cos(h/2) + cos(3*h/2))) + (1 - gamma)*p^2*S/q
      - -gamma*3*cot(h/2)^2/(2 + 4*cos(h)) - 2*(1 - gamma)*p^2*S/q
      - null
    expect: right
  - label: a3 for a1 in (4.4)
    knot: u
    where:
      S: sinh(p*h)
      C: cosh(p*h)
      q: 2*(p*h*C - S)
    printed:
      - -gamma*3/(4*sin(3*h/2)) + (1 - gamma)*p*(1 - C)/q
      - null
      - null
    expect: wrong
  - label: printed soliton
    solution:
      u: 3*c*sech(sqrt(3*c/mu)/2*(x - eps*c*t) - 6)^2
      v: (3*c*sech(sqrt(3*c/mu)/2*(x - eps*c*t) - 6)^2)_x
    expect: wrong
  - label: corrected soliton
    solution:
      u: 3*c*sech(A*(x - eps*c*t) - 6)^2
      v: (3*c*sech(A*(x - eps*c*t) - 6)^2)_x
    expect: right
  - { label: I2, invariant: u^2, expect: right }
  - { label: I3, invariant: u^3 - 3*mu/eps*u_x^2, expect: right }
  - { label: the column headed I3, invariant: u^3, expect: wrong }

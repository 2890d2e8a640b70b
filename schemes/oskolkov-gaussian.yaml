name: oskolkov-gaussian
title: Generalised Oskolkov equation, Gaussian pulse, by quintic B-spline collocation
source: >-
  S. B. G. Karakoc, S. K. Bhowmik and D. Yildirim Sucu, "A novel scheme based on collocation finite element method to
  generalised Oskolkov equation", 2021

# With these signs long waves grow, and the solution feels the ends at once.
equation: u_t + gamma*(u^p)_x + sigma*u_xx + eta*u_xxt = 0
parameters: { p: 2, gamma: 0.5, sigma: 0.1, eta: 7 }
domain: [-10, 10]
# With the collocation row of the end knot, these keep u at its initial end value.
boundary: { both: [u_x = 0, u_xx = 0] }
initial: exp(-x^2)
invariants: { I: u }

basis: { kind: b-spline, degree: 5, scale: 120 }
weight: collocation
time: implicit-midpoint
linearisation: { kind: picard, passes: 3, guess: extrapolated }
closure: replace-rows
fit: { both: [u_x = 0, u_xx = 0] }

mesh: { h: 0.1 }
run: { dt: 0.1, end: 5, integration: sum }

variants:
  case-1: {}
  case-2: { parameters.p: 3, parameters.gamma: 0.33 }
  fine: { mesh.h: 0.01, run.dt: 0.01 }
  # The tables fit this nonlinear term in both cases, and not the stated one.
  as-run: { equation: u_t + gamma*u*u_x + sigma*u_xx + eta*u_xxt = 0 }

published:
  - label: Table 5.3, with the term gamma u u_x
    use: as-run
    of: invariants.I
    why: It agrees to between four and seven digits, and the printed I(0) is itself good to seven.
    rows:
      - { use: case-1, t: 0, printed: 1.7724537283, independent: 1.7724538509 }
      - { use: case-1, t: 1, printed: 1.8025375281, independent: 1.8023546984 }
      - { use: case-1, t: 5, printed: 1.9065605329, independent: 1.9061000742 }
      - { use: case-1 fine, t: 1, printed: 1.8025515254, independent: 1.8025314968 }
      - { use: case-1 fine, t: 5, printed: 1.9071105522, independent: 1.907029702 }
      - { use: case-2, t: 1, printed: 1.8022592747, independent: 1.8022544322 }
      - { use: case-2, t: 3, printed: 1.8586491384, independent: 1.8586352671 }
      - { use: case-2, t: 5, printed: 1.9093419082, independent: 1.9093202097 }
      - { use: case-2 fine, t: 5, printed: 1.9101386384, independent: 1.9101175871 }
  - label: Table 5.3, with the stated equation
    of: invariants.I
    why: The table was computed with the term gamma u u_x.
    rows:
      - { use: case-1, t: 1, printed: 1.8025375281, independent: 1.8028815462 }
      - { use: case-1, t: 5, printed: 1.9065605329, independent: 1.8886615026 }
      - { use: case-1 fine, t: 1, printed: 1.8025515254, independent: 1.8030837492 }
      - { use: case-1 fine, t: 5, printed: 1.9071105522, independent: 1.890167286 }
      - { use: case-2, t: 1, printed: 1.8022592747, independent: 1.8025666793 }
      - { use: case-2, t: 3, printed: 1.8586491384, independent: 1.8609073510 }
      - { use: case-2, t: 5, printed: 1.9093419082, independent: 1.9120069437 }
      - { use: case-2 fine, t: 5, printed: 1.9101386384, independent: 1.9130909411 }

claims:
  - { label: u, knot: u, factor: 1, printed: [1, 26, 66, 26, 1], expect: right }
  - { label: u_x, knot: u_x, factor: 5/h, printed: [-1, -10, 0, 10, 1], expect: right }
  - { label: u_xx, knot: u_xx, factor: 20/h^2, printed: [1, 2, -6, 2, 1], expect: right }
  - { label: u_xxx, knot: u_xxx, factor: 60/h^3, printed: [-1, 2, 0, -2, 1], expect: right }
  - { label: u_xxxx, knot: u_xxxx, factor: 120/h^4, printed: [1, -4, 6, -4, 1], expect: right }
  - label: printed recurrence
    recurrence: [n+1, n]
    factor: 1
    where:
      E: 5*gamma*dt/(2*h)
      K: 10*sigma*dt/h^2
      M: 20*eta*dt/h^2
      Z: p*u^(p - 1)
    printed:
      - [1+(M+K)-E*Z, 26+2*(M+K)-10*E*Z, 66-6*(M+K), 26+2*(M+K)+10*E*Z, 1+(M+K)+E*Z]
      - [1+(M+K)+E*Z, 26+2*(M+K)+10*E*Z, 66-6*(M+K), 26+2*(M+K)-10*E*Z, 1+(M+K)-E*Z]
    expect: wrong
  - label: corrected recurrence
    recurrence: [n+1, n]
    where:
      E: 5*gamma*dt/(2*h)
      K: 10*sigma*dt/h^2
      M: 20*eta/h^2
      Z: p*u^(p - 1)
    printed:
      - [1+(M+K)-E*Z, 26+2*(M+K)-10*E*Z, 66-6*(M+K), 26+2*(M+K)+10*E*Z, 1+(M+K)+E*Z]
      - [1+(M-K)+E*Z, 26+2*(M-K)+10*E*Z, 66-6*(M-K), 26+2*(M-K)-10*E*Z, 1+(M-K)-E*Z]
    expect: right
  - label: printed factor
    amplification: (A - i*B)/(A + i*B)
    where:
      E: 5*gamma*dt/(2*h)
      K: 10*sigma*dt/h^2
      M: 20*eta/h^2
      Z: p*u^(p - 1)
      S: 2*cos(2*theta) + 4*cos(theta) - 6
      A: 66 + 52*cos(theta) + 2*cos(2*theta) + M*S
      B: E*Z*(2*sin(2*theta) + 20*sin(theta))
    expect: wrong
  - label: corrected factor
    amplification: (A - K*S - i*B)/(A + K*S + i*B)
    where:
      E: 5*gamma*dt/(2*h)
      K: 10*sigma*dt/h^2
      M: 20*eta/h^2
      Z: p*u^(p - 1)
      S: 2*cos(2*theta) + 4*cos(theta) - 6
      A: 66 + 52*cos(theta) + 2*cos(2*theta) + M*S
      B: E*Z*(2*sin(2*theta) + 20*sin(theta))
    expect: right
  - label: 48 for 52 in A
    amplification: (A - K*S - i*B)/(A + K*S + i*B)
    where:
      K: 10*sigma*dt/h^2
      S: 2*cos(2*theta) + 4*cos(theta) - 6
      A: 66 + 48*cos(theta) + 2*cos(2*theta) + 20*eta/h^2*S
      B: 5*gamma*dt/(2*h)*p*u^(p - 1)*(2*sin(2*theta) + 20*sin(theta))
    expect: wrong

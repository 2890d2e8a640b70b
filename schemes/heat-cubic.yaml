name: heat-cubic
title: Heat conduction by cubic B-spline collocation
source: D. Donmez, "On solutions of differential equations by the B-spline method" (in Turkish), master's thesis, 2008

equation: u_t = alpha^2*u_xx - r*u
parameters: { alpha: 1, r: 0 }
domain: [0, 1]
boundary: { both: [u = 0] }
exact: exp(-(alpha^2*pi^2 + r)*t)*sin(pi*x)
measures:
  quarter: { value: u, at: 1/4 }
  middle: { value: u, at: 1/2 }

basis: { kind: b-spline, degree: 3, scale: 6 }
weight: collocation
time: { kind: crank-nicolson, start: backward-euler }
closure: replace-rows
fit: { both: [u_x = 0] }

mesh: { h: 0.0125 }
run: { dt: 1e-4, end: 0.1 }

variants:
  tenths:
    measures:
      U1: { value: u, at: 0.1 }
      U2: { value: u, at: 0.2 }
      U3: { value: u, at: 0.3 }
      U4: { value: u, at: 0.4 }
      U5: { value: u, at: 0.5 }
  alpha=0.1: { parameters.alpha: 0.1 }
  alpha=0.01: { parameters.alpha: 0.01 }

# The thesis's program stops one step short of the time that its tables state.
published:
  - label: Table 2.1
    use: tenths
    set: { run.dt: 1e-5 }
    t: 0.09999
    of: measures.U5
    rows:
      - set: { mesh.h: 0.1 }
        of: [measures.U1, measures.U2, measures.U3, measures.U4, measures.U5]
        printed: [0.11425, 0.21732, 0.29911, 0.35163, 0.36972]
        independent: [0.114250, 0.217317, 0.299111, 0.351626, 0.369722]
      - { set: { mesh.h: 0.05 }, printed: 0.37199, independent: 0.371988 }
      - { set: { mesh.h: 0.025 }, printed: 0.37256, independent: 0.372556 }
      - { set: { mesh.h: 0.0125 }, printed: 0.37270, independent: 0.372697 }
      - { set: { mesh.h: 0.00625 }, printed: 0.37273, independent: 0.372733 }
  - label: Table 2.2
    of: measures.middle
    rows:
      - {
          t: 0.3999,
          of: [measures.quarter, measures.middle],
          printed: [0.01365, 0.01931],
          independent: [0.013651, 0.019306],
        }
      - { t: 0.5999, printed: 0.00268, independent: 0.002681 }
      - { t: 0.7999, printed: 0.00037, independent: 0.000372 }
      - { t: 0.9999, printed: 0.00005, independent: 0.000052 }
      - { use: alpha=0.1, t: 0.3999, printed: 0.96126, independent: 0.961295, why: It agrees to four decimals. }
      - { use: alpha=0.1, t: 0.5999, printed: 0.94250, independent: 0.942504 }
      - {
          use: alpha=0.1,
          t: 0.7999,
          of: measures.quarter,
          printed: 0.67974,
          independent: 0.653423,
          why: A misprint; the mirror entry is 0.65342.,
        }
      - { use: alpha=0.1, t: 0.9999, printed: 0.90602, independent: 0.906016 }
      - {
          use: alpha=0.1,
          t: 2.9999,
          of: measures.quarter,
          printed: 0.52585,
          independent: 0.525876,
          why: It agrees to four decimals.,
        }
      - {
          use: alpha=0.1,
          t: 2.9999,
          printed: 0.74309,
          independent: 0.743701,
          why: The entry is out of line with its neighbours.,
        }
      - { use: alpha=0.01, t: 0.3999, printed: 0.99961, independent: 0.999605 }
      - { use: alpha=0.01, t: 0.9999, printed: 0.99901, independent: 0.999013 }
      - { use: alpha=0.01, t: 2.9999, printed: 0.99704, independent: 0.997043 }

claims:
  - { label: u, knot: u, printed: [1, 4, 1], expect: right }
  - { label: u_x, knot: u_x, factor: 3/h, printed: [-1, 0, 1], expect: right }
  - { label: u_xx, knot: u_xx, factor: 6/h^2, printed: [1, -2, 1], expect: right }
  - { label: Table 1.4, knot: u_x, factor: 3/h, printed: [1, 0, -1], expect: wrong }
  - label: rows
    recurrence: [n+1, n]
    where:
      s: 6*alpha^2*dt/h^2
      p: r*dt
    printed:
      - [1+(p-s)/2, 4+2*p+s, 1+(p-s)/2]
      - [1-(p-s)/2, 4-2*p-s, 1-(p-s)/2]
    expect: right
  - label: factor
    amplification: (A - (B + C)/2)/(A + (B + C)/2)
    where:
      A: 4 + 2*cos(theta)
      B: 12*alpha^2*dt*(1 - cos(theta))/h^2
      C: r*dt*A
    expect: right
  - { label: solution, solution: exp(-(alpha^2*pi^2 + r)*t)*sin(pi*x), expect: right }

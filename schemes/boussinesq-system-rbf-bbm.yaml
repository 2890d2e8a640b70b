name: boussinesq-system-rbf-bbm
title: A solitary wave of the BBM-BBM system by global RBFs and RK4
extends: boussinesq-system-rbf

# The paper's tables call the velocity v and the elevation u.
equation:
  - v_t + u_x + (u*v)_x - v_xxt/6 = 0
  - u_t + v_x + u*u_x - u_xxt/6 = 0
parameters: { a: null, b: null, c: null, d: null, p: 2.66 }
definitions:
  S: null
  z: 3/sqrt(10)*(x - 5/2*t)
  velocity: 15/2*sech(z)^2
  elevation: 15/4*(cosh(2*z) - 2)*sech(z)^4
exact: { u: velocity, v: elevation }
invariants: { I1: u, I2: v, H: v^2 + (1 + v)*u^2, I4: u*v + u_x*v_x/6 }
measures:
  I3: { integral: u^2 + (1 + u)*v^2 } # the Hamiltonian with its fields exchanged
  peak: { maximum: u }

mesh: { cells: 501 }
run: { dt: 0.005, end: 15 }

published:
  - label: Table 1, Gaussian
    slow: true
    why: The step behind the table is unknown.
    rows:
      - {
          label: as stated,
          set: { mesh.h: 0.25, run.dt: 0.2 },
          slow: false,
          of: errors.u.linf,
          printed: 4.783e-5,
          independent: 8.743,
        }
      - {
          set: { run.dt: 0.01 },
          of: [errors.u.l2, errors.u.linf],
          printed: [5.395e-5, 4.783e-5],
          independent: [6.859e-5, 5.232e-5],
        }
      - { of: [errors.u.l2, errors.u.linf], printed: [5.395e-5, 4.783e-5], independent: [4.094e-6, 3.040e-6] }
      - { of: [errors.v.l2, errors.v.linf], printed: [5.747e-5, 5.358e-5], independent: [4.023e-6, 3.891e-6] }
      - {
          of: [measures.peak, invariants.I1, invariants.I2],
          printed: [7.462310, 15.81139, -1.31e-9],
          independent: [7.462310, 15.81139, -1.32e-9],
        }
      - { of: [measures.I3, invariants.I4], printed: [158.113, -22.587761], independent: [158.1139, -22.587697] }
  # The independent values were set up in doubles, at condition numbers above 1e12.
  - label: Tables 2 and 3, other kernels
    of: [errors.u.l2, errors.u.linf, errors.v.l2, errors.v.linf]
    slow: true
    why: The step behind the table is unknown.
    rows:
      - {
          use: MQ,
          within: 5e-4,
          printed: [3.074e-5, 2.721e-5, 3.381e-5, 2.606e-5],
          independent: [4.034e-6, 2.999e-6, 3.964e-6, 3.857e-6],
        }
      - {
          use: IQ,
          printed: [2.244e-3, 2.129e-3, 2.313e-3, 2.204e-3],
          independent: [6.230e-5, 4.257e-5, 6.236e-5, 4.420e-5],
        }
      - {
          use: IMQ,
          within: 5e-3,
          printed: [2.450e-3, 1.224e-3, 2.804e-3, 1.950e-3],
          independent: [5.313e-6, 3.293e-6, 5.211e-6, 4.189e-6],
        }

claims:
  - { label: the wave as printed, solution: { u: elevation, v: velocity }, expect: wrong }
  - { label: the wave with its names exchanged, solution: { u: velocity, v: elevation }, expect: right }
  - { label: I3 as printed, invariant: u^2 + (1 + u)*v^2, expect: wrong }
  - { label: the Hamiltonian, invariant: v^2 + (1 + v)*u^2, expect: right }
  - { label: I4, invariant: u*v + u_x*v_x/6, expect: right }

name: ground-state
title: The lowest eigenvalue of the harmonic oscillator, with its normalised eigenfunction

equation: ["-u_xx/2 + x^2*u/2 = E*u", "integral(u^2, x, -8, 8) = 1"]
scalars: [E]
domain: [-8, 8]
boundary: { both: [u = 0] }
initial: { u: 0.8*exp(-0.6*x^2), E: 0.45 }
exact: { u: exp(-x^2/2)/pi^(1/4), E: 1/2 }

mesh: { cells: 80 }

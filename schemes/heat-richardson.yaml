extends: heat
name: heat-richardson
title: Crank-Nicolson, extrapolated to the fourth order

basis: { kind: b-spline, degree: 7 }
time: { kind: crank-nicolson, richardson: true }
run: { dt: 0.1 }

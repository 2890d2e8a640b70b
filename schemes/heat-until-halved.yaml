name: heat-until-halved
title: A rod that cools until its peak has halved, at t = log(2)/pi^2

equation: u_t = u_xx
domain: [0, 1]
boundary: { both: [u = 0] }
exact: exp(-pi^2*t)*sin(pi*x)
measures: { peak: { maximum: u } }

mesh: { cells: 20 }
run: { dt: 0.001, end: 0.2, stop: peak < 0.5 }

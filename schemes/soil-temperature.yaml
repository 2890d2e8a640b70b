name: soil-temperature
title: A layered soil under a surface temperature that is given by a table

equation: u_t = (k*u_x)_x
definitions:
  k: { table: { x: [0, 0.3, 1], k: [0.5, 2, 2] }, interpolation: step }
  surface:
    table:
      t: [0, 0.1, 0.25, 0.4, 0.6]
      surface: [0, 1, 1, 0.25, 0.25]
domain: [0, 1]
boundary: { left: [u = surface], right: [u_x = 0] }
initial: 0

mesh: { cells: 20 }
run: { dt: 0.002, end: 0.6 }

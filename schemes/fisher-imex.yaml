extends: fisher
name: fisher-imex
title: Fisher's front with implicit diffusion and explicit reaction

time: { kind: imex, order: 4 }
run: { dt: 0.025 }

extends: layer-shishkin
name: layer-bakhvalov
title: Two boundary layers on a Bakhvalov mesh

mesh: { cells: 128, layer: { kind: bakhvalov, at: both, width: 4*sqrt(eps) } }

import type { BandedModel } from '../../contract/banded.js';
import { FACTORS_OF_A_MEASURE, type Grid } from '../../space/grid.js';
import { lagrangeRows } from '../../space/lagrange.js';
import { derivativeAt, type Spaces } from '../../space/space.js';
import { quadratureOf } from './patches.js';

export function bandedGrid(model: BandedModel, { mesh, trial, cuts }: Spaces): Grid {
  const { family, degree } = model.basis;
  const fields = model.fields.length;
  const chebyshev = Array.from({ length: degree + 1 }, (_, k) => (1 - Math.cos((Math.PI * k) / degree)) / 2);
  return {
    meshes: [mesh],
    cuts,
    rule: () => quadratureOf(model, mesh, FACTORS_OF_A_MEASURE),
    at: (places) => trial.at(places[0][0], places[0][1]),
    atNode: (nodes) => trial.atKnot(nodes[0]),
    valueAt([[cell, position]], u, field) {
      if (position % 1 === 0) return derivativeAt(trial.atKnot(cell + position), 0, u, field, fields);
      const inCell = (fraction: number): number => derivativeAt(trial.at(cell, fraction), 0, u, field, fields);
      if (family !== 'polynomial') return inCell(position);
      // Each new fraction costs an evaluation of closed forms, so a polynomial is taken from its Chebyshev points.
      const offsets = chebyshev.map((point) => point - position);
      return lagrangeRows(offsets, 0)[0].reduce((total, weight, k) => total + weight * inCell(chebyshev[k]), 0);
    },
  };
}

/** Turns the initial data into coefficients. The matrix of the fit is a Kronecker product, so it is inverted one axis at a time. */

import { badInput, brief, initialNotFinite } from '../../contract/errors.js';
import type { TensorModel } from '../../contract/tensor.js';
import { mapLines, volumeOf } from '../../linear/axis-matrix.js';
import { addFromBlocks } from './assembler.js';
import type { TensorAxis } from './axis.js';
import { factoredAlong } from './bands.js';
import { gridSweep } from './sweep.js';

/** A field without data starts from zero. */
export function fittedOnGrid(model: TensorModel, axes: readonly TensorAxis[], t: number): Float64Array {
  const { fields } = model;
  const shape = axes.map(({ size }) => size);
  const size = volumeOf(shape);
  const sites = axes.map((axis) => (model.fit === 'project' ? axis.projection(t) : axis.sites('trace')));
  const solvers = sites.map((own, axis) => factoredAlong(own.matrix(0, 0, 0), axes[axis].mesh.isPeriodic));
  if (solvers.includes(undefined))
    throw badInput(
      'fit',
      'The initial data do not determine the coefficients: the matrix of the fit is singular at this h.',
      'Use fit: project, or a smaller h.',
    );
  const sweep = gridSweep(sites, shape, [], [{ equation: 0, testOrders: shape.map(() => 0) }]);
  const [blocks, u] = [0, 1].map(() => new Float64Array(size * fields.length));
  for (const [field, { initial }] of fields.entries()) {
    if (!initial) continue;
    const rows = blocks.subarray(field * size, (field + 1) * size);
    sweep.run({ rows }, () => {
      const position = Array.from(sweep.position);
      for (const [point, x] of sites[0].x.entries()) {
        position[0] = x;
        const [value] = initial.along[0](position, t);
        if (!Number.isFinite(value))
          throw initialNotFinite(model.axes.map(({ name }, axis) => `${name} = ${brief(position[axis])}`).join(', '));
        sweep.outputs[0][point] = value;
      }
    });
    for (const [axis, solver] of solvers.entries()) mapLines(rows, axis, shape, (line) => solver?.solve(line, line));
  }
  addFromBlocks(blocks, 1, u, fields.length);
  return u;
}

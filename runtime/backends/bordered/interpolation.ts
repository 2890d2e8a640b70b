/** Turns values at points into coefficients of the basis, for the fields that stand for integrals and scalars. */

import { badInput } from '../../contract/errors.js';
import { bandedSolver } from '../../linear/banded.js';
import { emptySystem } from '../../linear/system.js';
import { nodeAt } from '../../mesh/mesh.js';
import type { Probe } from '../../space/space.js';
import type { SampledLine } from './line.js';

export interface GrevilleInterpolation {
  /** One point for each function of the basis. */
  readonly points: Float64Array;
  readonly probes: readonly Probe[];
  solve(values: Float64Array, coefficients: Float64Array): void;
  /** The coefficients of the function 1, and the one among them that a scalar is read from. */
  readonly unit: Float64Array;
  readonly pivot: number;
}

/** Greville's points: the mean of the inner knots of each function. They are the nodes themselves for a nodal basis. */
function grevillePoints(line: SampledLine, isNodal: boolean): Float64Array {
  const { mesh, trial } = line;
  if (isNodal) return mesh.nodes.slice(0, trial.size);
  const count = trial.at(line.cellOf(mesh.nodes[0]), 0.5).rows[0].length;
  const knot = (k: number): number => {
    const m = Math.floor((k - count) / trial.stride) + 1;
    return nodeAt(mesh, mesh.isPeriodic ? m : Math.max(0, Math.min(m, mesh.cells)));
  };
  // Piecewise constants have no inner knot, and take the middle of their cell.
  const [from, knots] = count > 1 ? [1, count - 1] : [0, 2];
  return new Float64Array(trial.size).map((_, j) => {
    let total = 0;
    for (let k = 0; k < knots; k++) total += knot(j + from + k) - knot(j + from);
    return line.snapped(knot(j + from) + total / knots);
  });
}

export function interpolationOn(line: SampledLine, isNodal: boolean): GrevilleInterpolation {
  const { mesh, trial } = line;
  const { size, stride } = trial;
  const { nodes, cells, isPeriodic } = mesh;
  // On a periodic mesh the first points lie before the seam. They are taken one period on, and their rows wrap round.
  const unwrapped = grevillePoints(line, isNodal);
  const points = unwrapped.map((x) => (x < nodes[0] ? line.snapped(x + nodes[cells] - nodes[0]) : x));
  const probes = Array.from(points, (x) => line.probeAt(x));
  const system = emptySystem(size, isPeriodic, (row) => {
    const { first, rows } = probes[row];
    const start = isPeriodic ? first - size * Math.round((first + (rows[0].length - 1) / 2 - row) / size) : first;
    return [start, start + rows[0].length - 1];
  });
  for (const [row, { rows }] of probes.entries()) system.values.set(rows[0], row * system.width);
  const solver = bandedSolver(system);
  if (!solver.factor())
    throw badInput('basis', 'This basis cannot interpolate an integral or a scalar.', 'Use b-spline, or a smaller h.');
  const unit = new Float64Array(size);
  solver.solve(new Float64Array(size).fill(1), unit);
  let pivot = stride * (cells >> 1);
  for (let j = pivot, end = pivot + stride; j < end; j++) if (Math.abs(unit[j]) > Math.abs(unit[pivot])) pivot = j;
  return { points, probes, solve: (values, coefficients) => solver.solve(values, coefficients), unit, pivot };
}

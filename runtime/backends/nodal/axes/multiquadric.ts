/**
 * The multiquadric quasi-interpolant of Wu and Schaback. With phi_j = sqrt((x - x_j)^2 + c^2), its derivative is the mean of the
 * slopes of all cells, where the cell from x_j to x_(j+1) has the weight (phi'_j - phi'_(j+1))/2. At an end, phi is |x - x_j|.
 */

import type { MultiquadricData } from '../../../contract/nodal.js';
import { nodeAt, widthOf, wrap } from '../../../mesh/mesh.js';
import { rowsMap, type WeightRow } from './line-maps.js';
import { type AxisBuilder, localInterpolation, nodeCount, repeatedly } from './operator.js';

/** On a periodic mesh, the cells of this many periods on each side are summed. The others weigh nearly alike, and their slopes cancel. */
const PERIODS = 8;

export const multiquadricAxis: AxisBuilder<MultiquadricData> = (model, mesh) => {
  const { cells, nodes, isPeriodic } = mesh;
  const { shape } = model.differentiation;
  const size = nodeCount(mesh);
  // The error of the kernel's width shows in an estimate only if that width is refined with the mesh.
  const width = shape ? 1 / (shape * (model.refinement ?? 1)) : (nodes[cells] - nodes[0]) / cells;

  function rowAt(node: number): WeightRow {
    const [from, to] = isPeriodic ? [node - PERIODS * cells, node + PERIODS * cells] : [0, cells];
    const slope = (j: number): number => {
      const distance = nodes[node] - nodeAt(mesh, j);
      return isPeriodic || j % cells ? distance / Math.hypot(distance, width) : j === 0 ? 1 : -1;
    };
    const weights = new Float64Array(size);
    for (let j = from; j < to; j++) {
      const share = (slope(j) - slope(j + 1)) / (2 * widthOf(mesh, wrap(j, cells)));
      weights[wrap(j, size)] -= share;
      weights[wrap(j + 1, size)] += share;
    }
    return { first: 0, weights };
  }
  const rows = Array.from({ length: size }, (_, node) => rowAt(node));
  const derivative = repeatedly(rowsMap(rows, size));
  return { mesh, isLocal: true, derivative, interpolation: localInterpolation(mesh, model) };
};

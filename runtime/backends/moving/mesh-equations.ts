/** The equations of the mesh, in s = j/cells. Each takes a backward Euler step with the monitor w of the old level. */
import type { BySide, MotionData } from '../../contract/domain.js';

interface MeshEquation {
  /** What a level keeps of a mesh with about these nodes. */
  stateOf(nodes: Float64Array): Float64Array;
  writeNodes(state: Float64Array, nodes: Float64Array): void;
  step(from: Float64Array, w: Float64Array, dt: number, to: Float64Array): void;
}

/**
 * The Thomas algorithm for the rows (1 + below + above) v_j - below v_(j-1) - above v_(j+1) = right. No coefficient is negative,
 * so the matrix is diagonally dominant and needs no pivoting. Rows come in order, and the last one completes the solution.
 */
function tridiagonal(solution: Float64Array): (j: number, below: number, above: number, right: number) => void {
  const upper = new Float64Array(solution.length);
  return (j, below, above, right) => {
    const pivot = 1 + above + (j ? below * (1 - upper[j - 1]) : 0);
    upper[j] = above / pivot;
    solution[j] = (right + (j ? below * solution[j - 1] : 0)) / pivot;
    if (j === solution.length - 1) for (let k = j - 1; k >= 0; k--) solution[k] += upper[k] * solution[k + 1];
  };
}

/** tau x_t = (w x_s)_s/w. The state is the nodes. */
function mmpde5({ tau }: MotionData, cells: number): MeshEquation {
  const moves = new Float64Array(cells + 1);
  const addRow = tridiagonal(moves);
  return {
    stateOf: (nodes) => nodes.slice(),
    writeNodes: (state, nodes) => nodes.set(state),
    step(x, w, dt, to) {
      addRow(0, 0, 0, 0);
      for (let j = 1; j < cells; j++) {
        const rate = (dt * cells * cells) / (2 * tau * w[j]);
        const below = rate * (w[j - 1] + w[j]);
        const above = rate * (w[j] + w[j + 1]);
        addRow(j, below, above, above * (x[j + 1] - x[j]) - below * (x[j] - x[j - 1]));
      }
      addRow(cells, 0, 0, 0);
      for (let j = 0; j <= cells; j++) to[j] = x[j] + moves[j];
    },
  };
}

/**
 * tau (1 - rho d^2/ds^2) P_t = w P_ss, with x = P_s. P itself grows without end, so the state is its slope on each cell;
 * a node is the mean of two, and the slopes beyond the ends are mirror images.
 */
function mongeAmpere({ tau, rho = 0 }: MotionData, cells: number, { left: a, right: b }: BySide<number>): MeshEquation {
  const growth = new Float64Array(cells + 1);
  const addRow = tridiagonal(growth);
  return {
    stateOf: (nodes) => nodes.subarray(1).map((x, j) => (x + nodes[j]) / 2),
    writeNodes(slopes, nodes) {
      for (let j = 1; j < cells; j++) nodes[j] = (slopes[j - 1] + slopes[j]) / 2;
      [nodes[0], nodes[cells]] = [a, b];
    },
    step(slopes, w, dt, to) {
      for (let j = 0; j <= cells; j++) {
        const coupling = (rho + (dt * w[j]) / tau) * cells * cells;
        const rise = j === 0 ? 2 * (slopes[0] - a) : j === cells ? 2 * (b - slopes[j - 1]) : slopes[j] - slopes[j - 1];
        const below = j === 0 ? 0 : j === cells ? 2 * coupling : coupling;
        addRow(j, below, 2 * coupling - below, (dt * w[j] * cells * rise) / tau);
      }
      for (let j = 0; j < cells; j++) to[j] = slopes[j] + cells * (growth[j + 1] - growth[j]);
    },
  };
}

export const MESH_EQUATIONS = { mmpde5, 'monge-ampere': mongeAmpere };

/** The equations of the mesh, in s = j/cells. Each takes a backward Euler step with the monitor w of the old level. */
import type { BySide, MotionData } from '../../contract/domain.js';
import { Tridiagonal } from '../../linear/tridiagonal.js';

export interface MeshEquation {
  /** What a level keeps of a mesh with about these nodes. */
  stateOf(nodes: Float64Array): Float64Array;
  writeNodes(state: Float64Array, nodes: Float64Array): void;
  step(from: Float64Array, w: Float64Array, dt: number, to: Float64Array): void;
}

/** tau x_t = (w x_s)_s/w. The state is the nodes. */
function mmpde5({ tau }: MotionData, cells: number): MeshEquation {
  const system = new Tridiagonal(cells + 1);
  return {
    stateOf: (nodes) => nodes.slice(),
    writeNodes: (state, nodes) => nodes.set(state),
    step(x, w, dt, to) {
      system.addRow(0, 0, 1, 0, 0);
      for (let j = 1; j < cells; j++) {
        const rate = (dt * cells * cells) / (2 * tau * w[j]);
        const below = rate * (w[j - 1] + w[j]);
        const above = rate * (w[j] + w[j + 1]);
        system.addRow(j, below, 1, above, above * (x[j + 1] - x[j]) - below * (x[j] - x[j - 1]));
      }
      system.addRow(cells, 0, 1, 0, 0);
      const moves = system.solve();
      for (let j = 0; j <= cells; j++) to[j] = x[j] + moves[j];
    },
  };
}

/**
 * tau (1 - rho d^2/ds^2) P_t = w P_ss, with x = P_s. P itself grows without end, so the state is its slope on each cell;
 * a node is the mean of two, and the slopes beyond the ends are mirror images.
 */
function mongeAmpere({ tau, rho = 0 }: MotionData, cells: number, { left: a, right: b }: BySide<number>): MeshEquation {
  const system = new Tridiagonal(cells + 1);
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
        system.addRow(j, below, 1, 2 * coupling - below, (dt * w[j] * cells * rise) / tau);
      }
      const growth = system.solve();
      for (let j = 0; j < cells; j++) to[j] = slopes[j] + cells * (growth[j + 1] - growth[j]);
    },
  };
}

export const MESH_EQUATIONS = { mmpde5, 'monge-ampere': mongeAmpere };

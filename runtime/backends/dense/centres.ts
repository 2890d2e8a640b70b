/** Where the kernels sit: at the nodes of an interval, or at those of a grid on a rectangle, row by row. */
import type { Mesh } from '../../mesh/mesh.js';
import type { Numbers } from '../../numbers/numbers.js';

/** A cell, and a fraction of it. Node m is [m, 0]. */
export type Place = readonly [cell: number, position: number];
/** A place along each axis. */
export type Location = readonly Place[];

export class Centres {
  readonly meshes: readonly Mesh[];
  /** The nodes along each axis; the last one of a periodic axis is the first again. */
  readonly counts: readonly number[];
  readonly count: number;

  constructor(meshes: readonly Mesh[]) {
    this.meshes = meshes;
    this.counts = meshes.map(({ cells, isPeriodic }) => cells + Number(!isPeriodic));
    this.count = this.counts.reduce((a, b) => a * b);
  }

  /** The node along each axis. */
  nodesOf(centre: number): number[] {
    const [across] = this.counts;
    return [centre % across, Math.floor(centre / across)].slice(0, this.meshes.length);
  }

  at(nodes: readonly number[]): number {
    const [i, j = 0] = nodes.map((node, axis) => node % this.counts[axis]);
    return i + j * this.counts[0];
  }

  locationOf(centre: number): Location {
    return this.nodesOf(centre).map((node) => [node, 0]);
  }

  /** On a uniform axis the steps are exactly equal in long numbers, so that few distances differ. */
  coordinates<N>(real: Numbers<N>, location: Location): N[] {
    return location.map(([cell, position], axis) => {
      const { nodes, cells, h } = this.meshes[axis];
      const span = (from: number, to: number): N => real.minus(real.from(nodes[to]), real.from(nodes[from]));
      const isExact = h !== undefined && real.limbs > 1;
      const width = isExact ? real.over(span(0, cells), real.from(cells)) : span(cell, Math.min(cells, cell + 1));
      const node = isExact
        ? real.plus(real.from(nodes[0]), real.times(real.from(cell), width))
        : real.from(nodes[cell]);
      return real.plus(node, real.times(real.from(position), width));
    });
  }
}

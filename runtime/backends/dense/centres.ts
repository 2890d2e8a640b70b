/** Where the kernels sit: at the nodes of the grid, numbered with the first axis running fastest. */
import type { Mesh } from '../../mesh/mesh.js';
import type { Numbers } from '../../numbers/numbers.js';
import type { Place } from '../../space/grid.js';

export class Centres {
  readonly meshes: readonly Mesh[];
  /** The nodes along each axis; the last one of a periodic axis is the first again. */
  readonly counts: readonly number[];
  readonly count: number;

  private readonly strides: readonly number[];

  constructor(meshes: readonly Mesh[]) {
    this.meshes = meshes;
    this.counts = meshes.map(({ cells, isPeriodic }) => cells + Number(!isPeriodic));
    this.count = this.counts.reduce((a, b) => a * b);
    this.strides = this.counts.map((_, axis) => this.counts.slice(0, axis).reduce((a, b) => a * b, 1));
  }

  /** The node along each axis. */
  nodesOf(centre: number): number[] {
    return this.counts.map((count, axis) => Math.floor(centre / this.strides[axis]) % count);
  }

  at(nodes: readonly number[]): number {
    return nodes.reduce((centre, node, axis) => centre + (node % this.counts[axis]) * this.strides[axis], 0);
  }

  positionOf<N>(real: Numbers<N>, centre: number): N[] {
    const places = this.nodesOf(centre).map((node): Place => [node, 0]);
    return this.coordinates(real, places);
  }

  /** On a uniform axis the steps are exactly equal in arbitrary precision, so that few distances differ. */
  coordinates<N>(real: Numbers<N>, places: readonly Place[]): N[] {
    return places.map(([cell, position], axis) => {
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

import type { Model } from '../../contract/model.js';
import type { Integration, Result } from '../../contract/result.js';
import { gaussRule } from '../../numbers/gauss.js';
import { type Node, Observer, type Sample } from '../../observe/observer.js';
import type { Spaces } from '../banded/patches.js';
import type { GlobalBasis } from './global.js';

const GAUSS_POINTS_ALONG = 4;

/** Reports on all nodes of a rectangle, row by row. Only `nodal` stays on the line that `spaces` are of. */
export class PlaneObserver extends Observer {
  private readonly basis: GlobalBasis;

  constructor(model: Model, spaces: Spaces, integration: Integration, basis: GlobalBasis) {
    super(model, spaces, integration, basis.conditioning);
    this.basis = basis;
  }

  protected override get count(): number {
    return this.basis.centres.meshes.reduce((count, { cells }) => count * (cells + 1), 1);
  }

  protected override node(m: number): Node {
    const { meshes } = this.basis.centres;
    const nodes = [m % (meshes[0].cells + 1), Math.floor(m / (meshes[0].cells + 1))];
    const [x, y] = meshes.map((mesh, axis) => mesh.nodes[nodes[axis]]);
    const product = (factor: (mesh: (typeof meshes)[number], node: number) => number): number =>
      factor(meshes[0], nodes[0]) * factor(meshes[1], nodes[1]);
    return {
      x,
      y,
      probe: this.basis.probe(nodes.map((node) => [node, 0])),
      share: product(({ h, cells, isPeriodic }, node) => (isPeriodic && node === cells ? 0 : (h as number))),
      trapezoid: product(({ cells, isPeriodic }, node) => (!isPeriodic && node % cells === 0 ? 0.5 : 1)),
    };
  }

  override coordinates(): Pick<Result, 'x' | 'y'> {
    const nodes = Array.from({ length: this.count }, (_, m) => this.node(m));
    return { x: nodes.map(({ x }) => x), y: nodes.map(({ y }) => y as number) };
  }

  protected override gaussIntegral(sample: Sample): number {
    const { positions, weights } = gaussRule(GAUSS_POINTS_ALONG);
    const [across, up] = this.basis.centres.meshes.map(({ cells, nodes, h = 0 }) =>
      Array.from({ length: cells }, (_, cell) =>
        positions.map((position, q) => ({
          place: [cell, position] as const,
          at: nodes[cell] + position * h,
          weight: weights[q] * h,
        })),
      ).flat(),
    );
    let total = 0;
    for (const row of up)
      for (const { place, at, weight } of across)
        total += row.weight * weight * sample(this.basis.probe([place, row.place]), at, row.at);
    return total;
  }
}

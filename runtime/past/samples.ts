/** The points at which the signals are recorded, and the way from there to any point of the domain. */

import { badInput, brief } from '../contract/errors.js';
import type { PointFunction } from '../contract/functions.js';
import { intervalOf, type Mesh, widthOf } from '../mesh/mesh.js';
import type { Solution } from '../nonlinear/frozen-equations.js';
import { gaussRule } from '../numbers/gauss.js';
import { placeOf, resolutionOf } from '../space/breaks.js';
import { type Grid, type Place, partialAt } from '../space/grid.js';
import { lagrangeRows } from '../space/lagrange.js';
import { RealPoint } from '../space/point.js';
import type { Probe } from '../space/space.js';

/** A polynomial through more knots than this would swing near the ends. */
const MOST_KNOTS = 8;
/** A break point that moves asks for new places all the time, so the stencils are forgotten at this many for each sample. */
const STENCILS_TO_A_SAMPLE = 16;
/** Places that are within so many round-offs of each other are one. */
const SAME_PLACE = 16;

/** The multipliers of the samples from `first` on. */
interface SampleStencil {
  readonly first: number;
  readonly weights: readonly number[];
}

/**
 * The samples along one axis. They are the knots, or else enough Gauss points in each smooth piece of a cell to give any
 * derivative of a spline exactly.
 */
class SampledAxis {
  readonly places: Place[] = [];
  readonly coordinates: number[] = [];

  private readonly mesh: Mesh;
  /** The ends of the pieces; absent if the samples are the knots. */
  private readonly ends?: readonly number[];
  /** The number of samples that a stencil has. */
  private readonly count: number;
  /** By the order of the derivative, and by the coordinate. */
  private readonly stencils: Map<number, SampleStencil>[] = [];

  constructor(mesh: Mesh, degree: number, isAtKnots: boolean, cuts: readonly number[]) {
    const { nodes } = mesh;
    this.mesh = mesh;
    this.count = isAtKnots ? Math.min(degree + 3, MOST_KNOTS, nodes.length) : degree + 2;
    if (isAtKnots) {
      for (const [node, x] of nodes.entries()) this.add([node, 0], x);
      return;
    }
    const ends = [...new Set([...nodes, ...cuts])].sort((a, b) => a - b);
    this.ends = ends.filter((x, k) => k === 0 || x - ends[k - 1] > SAME_PLACE * resolutionOf(mesh));
    const { positions } = gaussRule(this.count);
    for (const [k, to] of this.ends.slice(1).entries()) {
      const cell = intervalOf(nodes, (this.ends[k] + to) / 2);
      const width = widthOf(mesh, cell);
      const [left, right] = [
        (this.ends[k] - nodes[cell]) / width,
        to === nodes[cell + 1] ? 1 : (to - nodes[cell]) / width,
      ];
      for (const position of positions.map((share) => left + share * (right - left)))
        this.add([cell, position], nodes[cell] + position * width);
    }
  }

  private add(place: Place, coordinate: number): void {
    this.places.push(place);
    this.coordinates.push(coordinate);
  }

  stencilAt(order: number, x: number): SampleStencil {
    this.stencils[order] ??= new Map();
    const known = this.stencils[order];
    let stencil = known.get(x);
    if (!stencil) {
      if (known.size > STENCILS_TO_A_SAMPLE * this.places.length) known.clear();
      stencil = this.newStencil(order, this.inside(x));
      known.set(x, stencil);
    }
    return stencil;
  }

  private inside(x: number): number {
    const { mesh } = this;
    const slack = SAME_PLACE * resolutionOf(mesh);
    if (x >= mesh.nodes[0] - slack && x <= mesh.nodes[mesh.cells] + slack) return x;
    if (mesh.isPeriodic) return placeOf(x, mesh) as number;
    throw badInput(
      'equation',
      `The past of a field is read at ${brief(x)}, outside the domain.`,
      'Move the point inside.',
    );
  }

  private newStencil(order: number, x: number): SampleStencil {
    const { ends, count, coordinates } = this;
    const centred = intervalOf(coordinates, x) + 1 - (count >> 1);
    const first = ends ? intervalOf(ends, x) * count : Math.max(0, Math.min(centred, coordinates.length - count));
    const offsets = coordinates.slice(first, first + count).map((sample) => sample - x);
    const own = offsets.indexOf(0);
    if (order === 0 && own >= 0) return { first: first + own, weights: [1] };
    return { first, weights: lagrangeRows(offsets, order)[order] };
  }
}

export class Samples {
  /** The number of samples, of which those along the first axis run fastest. */
  readonly length: number;

  private readonly axes: readonly SampledAxis[];
  private readonly probes: readonly Probe[];
  private readonly fields: number;

  constructor(grid: Grid, fields: number, degree: number, isAtKnots: boolean) {
    this.axes = grid.meshes.map((mesh) => new SampledAxis(mesh, degree, isAtKnots, grid.cuts ?? []));
    this.length = this.axes.reduce((count, { places }) => count * places.length, 1);
    this.fields = fields;
    this.probes = Array.from({ length: this.length }, (_, sample) => {
      let rest = sample;
      const places = this.axes.map((axis) => {
        const place = axis.places[rest % axis.places.length];
        rest = Math.floor(rest / axis.places.length);
        return place;
      });
      return isAtKnots ? grid.atNode(places.map(([node]) => node)) : grid.at(places);
    });
  }

  /** Fills `values` with a function of the fields at the first so many samples. */
  record({ inputs, evaluate }: PointFunction, { u, t }: Solution, values: Float64Array): Float64Array {
    const { axes, probes, fields } = this;
    const [point, out] = [new RealPoint(inputs.length, axes.length), new Float64Array(1)];
    point.t = t;
    for (let sample = 0; sample < values.length; sample++) {
      for (let axis = 0, rest = sample; axis < axes.length; axis++) {
        const { coordinates } = axes[axis];
        point.position[axis] = coordinates[rest % coordinates.length];
        rest = Math.floor(rest / coordinates.length);
      }
      for (let k = 0; k < inputs.length; k++)
        point.inputs[k] = partialAt(probes[sample], inputs[k].orders, u, inputs[k].field, fields);
      evaluate(point, out);
      values[sample] = out[0];
    }
    return values;
  }

  /** A derivative of recorded values. `place` holds its order and the coordinate for each axis; `outer` numbers the later axes. */
  valueAt(values: Float64Array, place: readonly number[], axis = this.axes.length - 1, outer = 0): number {
    const own = this.axes[axis];
    const { first, weights } = own.stencilAt(place[2 * axis], place[2 * axis + 1]);
    const offset = outer * own.places.length + first;
    let total = 0;
    for (let k = 0; k < weights.length; k++)
      total += weights[k] * (axis === 0 ? values[offset + k] : this.valueAt(values, place, axis - 1, offset + k));
    return total;
  }
}

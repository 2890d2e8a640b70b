/** The fields of a run at one time, and how far those of two runs are apart. */

import type { Between, Fields, Frame } from '../contract/result.js';
import { gridNodesOf, intervalOf, nodePosition, wrap } from '../mesh/mesh.js';
import { largestMagnitude } from '../numbers/vectors.js';

/** The most that interpolation on uneven nodes may magnify the errors of the values by. */
const LARGEST_MAGNIFICATION = 30;

export interface NodalFields {
  readonly t: number;
  /** The nodes along each axis. */
  readonly axes: readonly Float64Array[];
  /** The values of each field, with x fastest. A complex field has two parts. */
  readonly fields: Readonly<Record<string, readonly Float64Array[]>>;
  /** Kept where the nodes are too poor to interpolate: those of a global basis, and those around a kink. */
  readonly at?: Between;
  /** If `run.stop` ended the run here: how fast each field changes, since another run stops at another time. */
  readonly speeds?: Readonly<Record<string, number>>;
}

/** How fields are taken to nodes that they lack: by the polynomial through this many of their own. */
export interface NodalStencil {
  readonly points: number;
  readonly isPeriodic: boolean;
}

export function nodalFieldsOf(frame: Omit<Frame, 'exact'>, at?: Between): NodalFields {
  const [{ t, fields }, axes] = [frame, gridNodesOf(frame)];
  // A scalar is compared as a field that has the same value at every node.
  const spread = (value: number): number[] => frame.x.map(() => value);
  const scalars = Object.entries(frame.scalars ?? {}).map(([name, value]): [string, Fields[string]] => [
    name,
    value && typeof value === 'object' ? { re: spread(value.re), im: spread(value.im) } : spread(value ?? 0),
  ]);
  const parts = [...Object.entries(fields), ...scalars].map(([name, values]) => [
    name,
    (Array.isArray(values) ? [values] : [values.re, values.im]).map((part) => new Float64Array(part)),
  ]);
  return { t, axes: axes.map((nodes) => new Float64Array(nodes)), fields: Object.fromEntries(parts), at };
}

export function largestModulus([re, im]: readonly Float64Array[]): number {
  return largestMagnitude(im ? re.map((value, m) => Math.sqrt(value * value + im[m] * im[m])) : re);
}

/** The nodes that a value is interpolated from, with their weights and the sum of those. */
interface NodalInterpolant {
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
  readonly total: number;
}

/** The polynomial through `count` nodes from the first, at x, and whether those are evenly spaced to within the slack. */
function polynomialAt(
  nodes: Float64Array,
  x: number,
  first: number,
  count: number,
  stencil: NodalStencil,
  slack: number,
): NodalInterpolant & { isEven: boolean } {
  const cells = nodes.length - 1;
  const own = (m: number): number => (stencil.isPeriodic ? wrap(m, cells) : m);
  const offsets: number[] = [];
  for (let m = first; m < first + count; m++)
    offsets.push(nodes[own(m)] - x + ((m - own(m)) / cells) * (nodes[cells] - nodes[0]));
  // The barycentric formula. On equal cells its weights are binomial coefficients.
  const isEven = offsets.every((offset, j) => Math.abs(offset - offsets[0] - j * (offsets[1] - offsets[0])) < slack);
  let binomial = 1;
  const weights = offsets.map((offset, j) => {
    let weight = (isEven ? binomial : 1) / offset;
    for (let k = 0; k < count && !isEven; k++) if (k !== j) weight *= offsets[0] / (offsets[k] - offset);
    binomial *= (j + 1 - count) / (j + 1);
    return weight;
  });
  return { nodes: offsets.map((_, j) => own(first + j)), weights, total: weights.reduce((a, b) => a + b), isEven };
}

/**
 * For the value at x. At a node it is that node alone. Where the cells change abruptly, as they do beside a layer, a centred
 * stencil would magnify the errors of the values, so it is shifted, or else narrowed.
 */
function interpolantAt(nodes: Float64Array, x: number, stencil: NodalStencil): NodalInterpolant {
  const cells = nodes.length - 1;
  const cell = intervalOf(nodes, x);
  const slack = 1e-9 * (nodes[cell + 1] - nodes[cell]);
  if (x - nodes[cell] <= slack) return { nodes: [cell], weights: [1], total: 1 };
  if (nodes[cell + 1] - x <= slack) return { nodes: [cell + 1], weights: [1], total: 1 };
  for (let count = Math.min(stencil.points, cells); ; count--)
    for (let turn = 0; turn < count - 1; turn++) {
      // The shifts are 0, 1, -1, 2, -2 and so on.
      const start = cell + 1 - (count >> 1) + (turn % 2 ? (turn + 1) / 2 : -turn / 2);
      const first = stencil.isPeriodic ? start : Math.max(0, Math.min(start, cells + 1 - count));
      const found = polynomialAt(nodes, x, first, count, stencil, slack);
      const magnification = found.weights.reduce((sum, weight) => sum + Math.abs(weight / found.total), 0);
      if (found.isEven || count <= 2 || magnification <= LARGEST_MAGNIFICATION) return found;
    }
}

/** Values on one grid, taken to the nodes of another, one axis at a time. */
export function onGrid(
  values: Float64Array,
  from: NodalFields['axes'],
  to: NodalFields['axes'],
  stencils: readonly NodalStencil[],
): Float64Array {
  let [source, inner] = [values, 1];
  for (const [axis, targets] of to.entries()) {
    const outer = source.length / (inner * from[axis].length);
    const target = new Float64Array(outer * targets.length * inner);
    for (let m = 0; m < targets.length; m++) {
      const { nodes, weights, total } = interpolantAt(from[axis], targets[m], stencils[axis]);
      for (let line = 0; line < outer; line++)
        for (let i = 0; i < inner; i++) {
          let sum = 0;
          for (let j = 0; j < nodes.length; j++)
            sum += weights[j] * source[(line * from[axis].length + nodes[j]) * inner + i];
          target[(line * targets.length + m) * inner + i] = sum / total;
        }
    }
    [source, inner] = [target, inner * targets.length];
  }
  return source;
}

/** The parts of a field at the nodes of another run. */
function partsOn(
  own: NodalFields,
  { axes, fields, at }: NodalFields,
  name: string,
  stencils: readonly NodalStencil[],
): Float64Array[] {
  if (!at) return fields[name].map((part) => onGrid(part, axes, own.axes, stencils));
  const values = Array.from(own.fields[name][0], (_, m) => at(...nodePosition(own.axes, m))[name]);
  return fields[name].map((_, k) =>
    Float64Array.from(values, (value) => (typeof value === 'number' ? value : k ? value.im : value.re)),
  );
}

/**
 * The largest difference of a field between two runs. It is taken at the nodes of the coarser one, which are mostly
 * nodes of the finer one too: many schemes are more accurate at their nodes than between them.
 */
export function distanceBetween(
  one: NodalFields,
  other: NodalFields,
  name: string,
  stencils: readonly NodalStencil[],
): number {
  const [cells, otherCells] = [one, other].map(({ axes }) => axes[0].length - 1);
  const isNested = Math.max(cells, otherCells) % Math.min(cells, otherCells) === 0;
  const [own, probed] = cells <= otherCells || (other.at && !isNested) ? [one, other] : [other, one];

  const [[re, im], [a, b]] = [own.fields[name], partsOn(own, probed, name, stencils)];
  let largest = 0;
  for (let m = 0; m < re.length; m++)
    largest = Math.max(largest, im ? Math.hypot(a[m] - re[m], b[m] - im[m]) : Math.abs(a[m] - re[m]));
  const speed = Math.max(one.speeds?.[name] ?? 0, other.speeds?.[name] ?? 0);
  return largest + speed * Math.abs(one.t - other.t);
}

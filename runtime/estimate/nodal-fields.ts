/** The fields of a run at one time, and how far those of two runs are apart. */

import type { Position } from '../contract/functions.js';
import type { Between, Frame } from '../contract/result.js';
import { intervalOf, nodePosition, wrap } from '../mesh/mesh.js';
import { largestMagnitude } from '../numbers/vectors.js';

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

export function nodalFieldsOf({ t, x, y, fields }: Omit<Frame, 'exact'>, at?: Between): NodalFields {
  const across = y ? y.findIndex((level) => level !== y[0]) : x.length;
  const axes = y ? [x.slice(0, across), y.filter((_, m) => m % across === 0)] : [x];
  const parts = Object.entries(fields).map(([name, values]) => [
    name,
    (Array.isArray(values) ? [values] : [values.re, values.im]).map((part) => new Float64Array(part)),
  ]);
  return { t, axes: axes.map((nodes) => new Float64Array(nodes)), fields: Object.fromEntries(parts), at };
}

export function largestModulus([re, im]: readonly Float64Array[]): number {
  return largestMagnitude(im ? re.map((value, m) => Math.sqrt(value * value + im[m] * im[m])) : re);
}

/** The value at x of the function that has `value(m)` at node m. At a node it is that very value. */
function throughNodes(nodes: Float64Array, x: number, stencil: NodalStencil, value: (node: number) => number): number {
  const cells = nodes.length - 1;
  const cell = intervalOf(nodes, x);
  const slack = 1e-9 * (nodes[cell + 1] - nodes[cell]);
  if (x - nodes[cell] <= slack) return value(cell);
  if (nodes[cell + 1] - x <= slack) return value(cell + 1);
  const count = Math.min(stencil.points, cells);
  const centred = cell + 1 - (count >> 1);
  const first = stencil.isPeriodic ? centred : Math.max(0, Math.min(centred, cells + 1 - count));
  const own = (m: number): number => (stencil.isPeriodic ? wrap(m, cells) : m);
  const offsets: number[] = [];
  for (let m = first; m < first + count; m++)
    offsets.push(nodes[own(m)] - x + ((m - own(m)) / cells) * (nodes[cells] - nodes[0]));
  // The barycentric formula. On equal cells its weights are binomial coefficients.
  const isEven = offsets.every((offset, j) => Math.abs(offset - offsets[0] - j * (offsets[1] - offsets[0])) < slack);
  let [total, weights, binomial] = [0, 0, 1];
  for (let j = 0; j < count; j++) {
    let weight = (isEven ? binomial : 1) / offsets[j];
    for (let k = 0; k < count && !isEven; k++) if (k !== j) weight *= offsets[0] / (offsets[k] - offsets[j]);
    binomial *= (j + 1 - count) / (j + 1);
    total += weight * value(own(first + j));
    weights += weight;
  }
  return total / weights;
}

function partsAt(output: NodalFields, name: string, position: Position, stencil: NodalStencil): number[] {
  const value = output.at?.(...position)[name];
  if (value !== undefined) return typeof value === 'number' ? [value] : [value.re, value.im];
  // `outer` numbers the nodes of the later axes, which are already chosen.
  const along = (part: Float64Array, axis: number, outer: number): number =>
    axis < 0
      ? part[outer]
      : throughNodes(output.axes[axis], position[axis], stencil, (m) =>
          along(part, axis - 1, outer * output.axes[axis].length + m),
        );
  return output.fields[name].map((part) => along(part, position.length - 1, 0));
}

/**
 * The largest difference of a field between two runs. It is taken at the nodes of the coarser one, which are mostly
 * nodes of the finer one too: many schemes are more accurate at their nodes than between them.
 */
export function distanceBetween(one: NodalFields, other: NodalFields, name: string, stencil: NodalStencil): number {
  const [cells, otherCells] = [one, other].map(({ axes }) => axes[0].length - 1);
  const isNested = Math.max(cells, otherCells) % Math.min(cells, otherCells) === 0;
  const [own, probed] = cells <= otherCells || (other.at && !isNested) ? [one, other] : [other, one];

  const [re, im] = own.fields[name];
  let largest = 0;
  for (let m = 0; m < re.length; m++) {
    const [a, b] = partsAt(probed, name, nodePosition(own.axes, m), stencil);
    largest = Math.max(largest, im ? Math.hypot(a - re[m], b - im[m]) : Math.abs(a - re[m]));
  }
  const speed = Math.max(one.speeds?.[name] ?? 0, other.speeds?.[name] ?? 0);
  return largest + speed * Math.abs(one.t - other.t);
}

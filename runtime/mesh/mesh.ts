import type { Axis, MeshData } from '../contract/domain.js';
import { badInput, brief } from '../contract/errors.js';
import { howToRaise, limitOf } from '../contract/limits.js';
import type { Model } from '../contract/model.js';
import type { Frame, GridOptions, MeshOptions } from '../contract/result.js';

const FEWEST_CELLS = 2;
/** A cell below this share of its position is lost in round-off. */
const COLLAPSED = 1e-14;
/** The outer nodes may miss the ends of the domain by this share of its length. */
const END_SLACK = 1e-9;
/** Beyond the ends, a cell is at most this many times wider or narrower than the one before it. */
const STEEPEST_GRADING = 4;

export interface Mesh {
  readonly cells: number;
  readonly nodes: Float64Array;
  readonly isPeriodic: boolean;
  /** The width of a cell, if all are alike. */
  readonly h?: number;
}

function wholeCells(count: number, key: string, length: number): number {
  const cells = Math.round(count);
  if (!(cells >= FEWEST_CELLS && cells <= limitOf('CELLS'))) {
    throw badInput(
      key,
      `The mesh would have ${brief(count)} cells.`,
      cells > FEWEST_CELLS ? `Give fewer. ${howToRaise('CELLS')}` : `Give at least ${FEWEST_CELLS} cells.`,
    );
  }
  if (Math.abs(count - cells) <= 1e-12 * cells + 1e-9) return cells;
  const remedy = `Give mesh.cells: ${cells}, which makes h = ${brief(length / cells, 10)}.`;
  throw badInput(key, `The mesh would have ${brief(count, 10)} cells, which is not a whole number.`, remedy);
}

function unevenNodes({ cells, ratio, map, nodes }: MeshData, a: number, b: number): [key: string, nodes: Float64Array] {
  if (nodes) return ['mesh.nodes', Float64Array.from(nodes)];
  const count = wholeCells(cells as number, 'mesh.cells', b - a);
  const sample = (position: (s: number) => number): Float64Array =>
    Float64Array.from({ length: count + 1 }, (_, m) => position(m / count));
  if (map) return ['mesh.map', sample((s) => map(s, count))];
  // Cells that grow by the ratio r put node m at the share (r^m - 1)/(r^count - 1) of the domain.
  const growth = count * Math.log(ratio as number);
  return ['mesh.ratio', sample((s) => a + (b - a) * (growth === 0 ? s : Math.expm1(s * growth) / Math.expm1(growth)))];
}

function requireUnfolded(key: string, nodes: Float64Array, a: number, b: number): void {
  const last = nodes.length - 1;
  wholeCells(last, key, b - a);
  const fold = nodes.findIndex((x, m) => m > 0 && !(x - nodes[m - 1] > COLLAPSED * Math.abs(x)));
  if (fold >= 0) {
    const reason = `The mesh folds or collapses: node ${fold} (x = ${brief(nodes[fold])}) does not lie beyond the one before it (x = ${brief(nodes[fold - 1])}).`;
    throw badInput(key, reason, 'The nodes must increase strictly.');
  }
  if (Math.abs(nodes[0] - a) + Math.abs(nodes[last] - b) > END_SLACK * (b - a)) {
    const reason = `The mesh runs from ${brief(nodes[0])} to ${brief(nodes[last])}, and the domain from ${brief(a)} to ${brief(b)}.`;
    throw badInput(key, reason, 'Make the first and last nodes the ends of the domain.');
  }
  [nodes[0], nodes[last]] = [a, b];
}

/** The mesh of one axis. The given numbers take the place of the declared ones. */
export function buildMesh({ mesh: declared, range, isPeriodic }: Axis, given: MeshOptions = {}): Mesh {
  const { left: a, right: b } = range;
  if (!(b > a && Number.isFinite(b - a)))
    throw badInput('domain', `The domain [${a}, ${b}] is empty.`, 'Check the parameters that it depends on.');
  const isUniform = declared.ratio === undefined && !declared.map && !declared.nodes;
  const unevenKeys = declared.nodes ? ['nodes'] : declared.map ? ['cells'] : ['cells', 'ratio'];
  const allowed = isUniform ? ['h', 'cells'] : unevenKeys;
  const keys = Object.keys(given);
  if (keys.some((key) => !allowed.includes(key)) || (isUniform && keys.length > 1)) {
    throw badInput(
      'mesh',
      `This solver cannot take a mesh given by ${keys.join(' and ')}.`,
      `Give ${allowed.join(' or ')}; another kind of mesh needs a new solver.`,
    );
  }

  if (!isUniform) {
    const [key, nodes] = unevenNodes({ ...declared, ...given }, a, b);
    requireUnfolded(key, nodes, a, b);
    return { cells: nodes.length - 1, nodes, isPeriodic };
  }
  const { h, cells: count } = keys.length ? given : declared;
  const cells =
    h === undefined ? wholeCells(count as number, 'mesh.cells', b - a) : wholeCells((b - a) / h, 'mesh.h', b - a);
  const nodes = new Float64Array(cells + 1).map((_, m) => (m === cells ? b : a + ((b - a) * m) / cells));
  return { cells, nodes, isPeriodic, h: declared.motion ? undefined : (b - a) / cells };
}

/** The numbers that are given for each axis. Those under its name take the place of the shared ones. */
export function numbersByAxis({ axes }: Model, { x, y, z, ...shared }: GridOptions): MeshOptions[] {
  return axes.map((_, axis) => {
    const entries = Object.entries([x, y, z][axis] ?? shared).map(([key, value]) => {
      if (key === 'nodes' || !Array.isArray(value)) return [key, value];
      if (value.length === axes.length) return [key, value[axis]];
      const reason = `mesh.${key} lists ${value.length} numbers, and the domain has ${axes.length} ${axes.length > 1 ? 'axes' : 'axis'}.`;
      throw badInput(`mesh.${key}`, reason, 'Give one number for all axes, or one for each.');
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  });
}

/** The model with these numbers as the declared ones. Either of h and cells replaces both. */
export function withMeshNumbers<Kind extends Model>(model: Kind, given: GridOptions): Kind {
  const axes = numbersByAxis(model, given).map((numbers, axis) => {
    const size = (numbers.h ?? numbers.cells) ? { h: undefined, cells: undefined } : {};
    return { ...model.axes[axis], mesh: { ...model.axes[axis].mesh, ...size, ...numbers } };
  });
  return { ...model, axes };
}

/** Node m, for any m: beyond the ends the mesh repeats if it is periodic, and otherwise keeps the ratio of its last cells. */
export function nodeAt({ nodes, cells, isPeriodic }: Mesh, m: number): number {
  if (m >= 0 && m <= cells) return nodes[m];
  if (isPeriodic) return nodes[wrap(m, cells)] + Math.floor(m / cells) * (nodes[cells] - nodes[0]);
  const [end, inwards, count] = m < 0 ? [0, 1, -m] : [cells, -1, m - cells];
  let step = nodes[end] - nodes[end + inwards];
  const ratio = Math.min(
    STEEPEST_GRADING,
    Math.max(1 / STEEPEST_GRADING, step / (nodes[end + inwards] - nodes[end + 2 * inwards])),
  );
  let x = nodes[end];
  for (let k = 0; k < count; k++) {
    step *= ratio;
    x += step;
  }
  return x;
}

/** The position of node m of a grid with these nodes along its axes, of which the first runs fastest. */
export function nodePosition(axes: readonly Float64Array[], m: number): number[] {
  let rest = m;
  return axes.map((nodes) => {
    const index = rest % nodes.length;
    rest = (rest - index) / nodes.length;
    return nodes[index];
  });
}

/** The nodes along each axis of a grid, from the coordinates of all its nodes. */
export function gridNodesOf({ x, y, z }: Pick<Frame, 'x' | 'y' | 'z'>): number[][] {
  const lists = [x, y, z].filter((list) => list !== undefined);
  // The stride of an axis is the first node at which its coordinate changes.
  const strides = [...lists.map((list, axis) => (axis ? list.findIndex((value) => value !== list[0]) : 1)), x.length];
  return lists.map((list, axis) =>
    Array.from({ length: strides[axis + 1] / strides[axis] }, (_, m) => list[m * strides[axis]]),
  );
}

export function widthOf(mesh: Mesh, cell: number): number {
  return mesh.h ?? mesh.nodes[cell + 1] - mesh.nodes[cell];
}

/** The first of the `degree` + 1 nodes around a knot, kept within the ends. */
export function stencilStart({ cells, isPeriodic }: Mesh, knot: number, degree: number): number {
  const centred = knot - Math.ceil(degree / 2);
  return isPeriodic ? centred : Math.max(0, Math.min(centred, cells - degree));
}

export function wrap(index: number, period: number): number {
  return index >= 0 && index < period ? index : ((index % period) + period) % period;
}

/** The last interval of increasing nodes that starts at or before x. */
export function intervalOf(nodes: ArrayLike<number>, x: number): number {
  let [low, high] = [0, nodes.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

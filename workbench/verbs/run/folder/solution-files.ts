/** The data files of a run. Only one output time is in memory at once. */

import type { ErrorNorms, Fields, Frame, Snapshot } from '../../../../runtime/contract/result.js';
import { gridNodesOf } from '../../../../runtime/mesh/mesh.js';
import { realScalars } from '../../../display/scalars.js';
import { csvText } from '../../../display/table.js';
import type { Content } from '../../../files/write.js';
import { coordinatesOf, namedCoordinates } from '../../../results/coordinates.js';
import { type NpyArray, npz } from './npz.js';
import { collection, rectilinearGrid } from './vtk.js';

/** Each reads one output. */
type Outputs = readonly (() => Frame)[];
type File = [name: string, content: Content];

const PARTS = ['re', 'im'] as const;
const LINES_AT_ONCE = 4096;
const LARGEST_ARCHIVE = 4e9;

/** The coordinates, the fields, the exact ones as `u_exact`, and the rates. */
function arraysOf(frame: Frame): Fields {
  const { fields, exact, rates } = frame;
  const known = Object.entries(exact).map(([name, values]) => [`${name}_exact`, values]);
  return { ...namedCoordinates(frame), ...fields, ...Object.fromEntries(known), ...rates };
}

function columnsOf(frame: Frame): [string, number[]][] {
  return Object.entries(arraysOf(frame)).flatMap(([name, values]): [string, number[]][] =>
    Array.isArray(values) ? [[name, values]] : PARTS.map((part) => [`${name}_${part}`, values[part]]),
  );
}

/** A scalar has the same value in every line, so that the lines of one time can start another run. */
function csvColumns(frame: Frame): [string, (number | null)[]][] {
  const scalars = Object.entries(realScalars(frame.scalars));
  return [
    ...columnsOf(frame),
    ...scalars.map(([name, value]): [string, (number | null)[]] => [name, frame.x.map(() => value)]),
  ];
}

/** A line for each node at each time. The numbers have as many digits as it takes to read them back exactly. */
export function* solutionCsv(outputs: Outputs): Generator<string> {
  for (const [k, read] of outputs.entries()) {
    const frame = read();
    const columns = csvColumns(frame);
    if (k === 0) yield csvText([['t', ...columns.map(([name]) => name)]]);
    for (let from = 0; from < frame.x.length; from += LINES_AT_ONCE) {
      const nodes = frame.x.slice(from, from + LINES_AT_ONCE);
      yield nodes.map((_, m) => `${frame.t},${columns.map(([, values]) => values[from + m]).join()}\n`).join('');
    }
  }
}

function doublesOf(values: Fields[string]): Float64Array {
  if (Array.isArray(values)) return new Float64Array(values);
  return new Float64Array(2 * values.re.length).map((_, i) => (i % 2 ? values.im : values.re)[i >> 1]);
}

/** On a grid, the last index of an array is that of x, and each coordinate lists only the nodes along its axis. */
function* solutionNpz(
  outputs: Outputs,
  times: readonly number[],
  moves: boolean,
  isGrid: boolean,
): Generator<Uint8Array> {
  const first = outputs[0]();
  const [coordinates, nodes] = [coordinatesOf(first), isGrid ? gridNodesOf(first) : coordinatesOf(first)];
  const shape = isGrid ? nodes.map(({ length }) => length).reverse() : [first.x.length];
  function* rows(name: string): Generator<Float64Array> {
    for (const read of outputs) yield doublesOf(arraysOf(read())[name]);
  }
  const arrays = Object.entries(arraysOf(first)).map(([name, values]): NpyArray => {
    const own = moves ? undefined : nodes[coordinates.indexOf(values as number[])];
    if (own) return { name, shape: [own.length], pieces: [doublesOf(own)] };
    return { name, shape: [times.length, ...shape], isComplex: !Array.isArray(values), pieces: rows(name) };
  });
  const series = first.scalars ? outputs.map((read) => realScalars(read().scalars)) : [{}];
  const scalars = Object.keys(series[0]).map(
    (name): NpyArray => ({
      name,
      shape: [times.length],
      pieces: [Float64Array.from(series, (values) => values[name] ?? Number.NaN)],
    }),
  );
  yield* npz([{ name: 't', shape: [times.length], pieces: [new Float64Array(times)] }, ...arrays, ...scalars]);
}

/** A file for each output time, and the collection that names them. */
function vtkFiles(outputs: Outputs, history: readonly Snapshot[], nameOf: (name: string) => string): File[] {
  function* content(read: () => Frame): Generator<string | Uint8Array> {
    const frame = read();
    yield* rectilinearGrid(frame.t, gridNodesOf(frame), columnsOf(frame).slice(coordinatesOf(frame).length));
  }
  const grids = outputs.map((read, k): File => [`solution-${k}.vtr`, content(read)]);
  return [...grids, ['solution.pvd', collection(grids.map(([name], k) => [history[k].t, nameOf(name)]))]];
}

/** A norm or a measure that does not exist at some time is an empty cell. A name that is taken becomes `measures.name`. */
function historyCsv(history: readonly Snapshot[]): string {
  const namesIn = (part: (snapshot: Snapshot) => object | undefined): string[] => [
    ...new Set(history.flatMap((snapshot) => Object.keys(part(snapshot) ?? {}))),
  ];
  const columns: [heading: string, cell: (snapshot: Snapshot) => unknown][] = [['t', ({ t }) => t]];
  for (const field of namesIn(({ errors }) => errors))
    for (const norm of namesIn(({ errors }) => errors[field]))
      columns.push([`${field}_${norm}`, ({ errors }) => errors[field][norm as keyof ErrorNorms]]);
  for (const key of ['scalars', 'invariants', 'measures'] as const) {
    const valuesIn = (snapshot: Snapshot): Snapshot['measures'] =>
      key === 'scalars' ? realScalars(snapshot.scalars) : snapshot[key];
    for (const name of namesIn(valuesIn)) {
      let heading = name;
      while (columns.some(([taken]) => taken === heading)) heading = `${key}.${heading}`;
      columns.push([heading, (snapshot) => valuesIn(snapshot)?.[name]]);
    }
  }
  const rows = history.map((snapshot) => columns.map(([, cell]) => cell(snapshot)));
  return csvText([columns.map(([heading]) => heading), ...rows]);
}

export interface FileOptions {
  /** Beyond the size of a zip archive, later times go on in solution-2.npz and so on. */
  readonly largestArchive?: number;
  /** Whether the nodes are centres of a global radial basis, whose arrays are plain lists. */
  readonly areCentres?: boolean;
  /** The name that a file will have in the folder. */
  readonly nameOf?: (name: string) => string;
}

export function solutionFiles(journal: Outputs, history: readonly Snapshot[], options: FileOptions = {}): File[] {
  const { largestArchive = LARGEST_ARCHIVE, areCentres = false, nameOf = String } = options;
  const first = journal[0]();
  // A run that was begun by version 0.1.0 lacks the rates in its first outputs.
  const outputs = first.rates ? journal : journal.map((read) => () => ({ ...read(), rates: undefined }));
  const moves = outputs.some((read) => read().x.some((node, m) => node !== first.x[m]));
  const count = Math.max(1, Math.floor(largestArchive / (8 * (1 + first.x.length * columnsOf(first).length))));
  const archives = Array.from({ length: Math.ceil(outputs.length / count) }, (_, k): File => {
    const part = <Item>(items: readonly Item[]): Item[] => items.slice(k * count, (k + 1) * count);
    const times = part(history).map(({ t }) => t);
    return [k ? `solution-${k + 1}.npz` : 'solution.npz', solutionNpz(part(outputs), times, moves, !areCentres)];
  });
  const grids = first.y ? vtkFiles(outputs, history, nameOf) : [];
  return [['solution.csv', solutionCsv(outputs)], ...archives, ...grids, ['history.csv', historyCsv(history)]];
}

/** Prints a row program as a kernel: one unrolled pass over locals that forms each row and stores or eliminates it. */
import { render } from '../../templates/index.js';
import { filled, indent, wrapped } from './literal.js';
import { identifiersIn, type Names } from './names.js';
import type { RowCode, RowProgram } from './row-program.js';

/** V8 does not optimise a function with more than 60 kB of bytecode, and a multiply-add takes about 25 bytes. */
const MOST_OPERATIONS = 2000;
/** Unit rows with entries below 1e4 cost the increment at most four digits. */
const LARGEST_SUM_OF_SQUARES = '1e8';

const SCALARS = {
  t: 't',
  ownWeight: 'own: ownWeight',
  fluxWeight: 'gamma: fluxWeight',
  secondWeight: 'gamma2: secondWeight',
};
const VECTORS = {
  values: 'u: values',
  changes: 'change: changes',
  known: 'known',
  residual: 'residual',
  matrix: 'matrix',
  width: 'width',
  upper: 'upper',
  floor: 'floor',
};

/** The shape of the interior rows, in scalar rows and columns. */
export interface Band {
  readonly rowsPerCell: number;
  readonly width: number;
  /** The place in the window of the diagonal entry of a cell's first row. */
  readonly diagonal: number;
  /** The first column of the window, relative to that of the cell. */
  readonly offset: number;
}

export interface KernelOptions {
  readonly hasMatrix: boolean;
  /** Whether the stored rows already hold the terms of Gauss's rule. */
  readonly addsToStored: boolean;
  readonly wantsSweep: boolean;
}

function offsetBy(text: string, amount: number): string {
  return amount === 0 ? text : `${text} ${amount < 0 ? '-' : '+'} ${Math.abs(amount)}`;
}

function scaledBy(text: string, factor: number): string {
  return factor === 1 ? text : `${text} * ${factor}`;
}

/** Row `local` of a cell against the unit rows above it. Those of later places in their cell are shorter. */
function elimination(
  entry: (column: number) => string,
  local: number,
  { rowsPerCell, width, diagonal }: Band,
): string[] {
  const pitch = width - diagonal;
  const own = diagonal + local;
  const lines: string[] = [];
  for (let j = 0; j < own; j++) {
    const length = pitch - 1 - ((((j - diagonal) % rowsPerCell) + rowsPerCell) % rowsPerCell);
    const updates = Array.from(
      { length },
      (_, k) => `${entry(j + k + 1)} -= ${entry(j)} * upper[above + ${j * pitch + k + 1}];`,
    );
    lines.push(...filled([...updates, `rest -= ${entry(j)} * upper[${offsetBy('above', j * pitch)}];`]));
  }
  const right = Array.from({ length: width - 1 - own }, (_, k) => entry(own + k + 1));
  const squares = right.map((name) => `${name} * ${name}`).join(' + ');
  return [
    ...lines,
    `const inverse = 1 / ${entry(own)};`,
    ...filled([...right, 'rest'].map((name) => `${name} *= inverse;`)),
    ...(squares ? wrapped(`if (!(${squares} < ${LARGEST_SUM_OF_SQUARES})) return false;`) : []),
    'if (Math.abs(rest) < floor) rest = 0;',
    ...filled(['rest', ...right].map((name, k) => `upper[${offsetBy('above', own * pitch + k)}] = ${name};`)),
  ];
}

function rowLines(
  row: RowCode,
  local: number,
  names: Names,
  band: Band,
  { hasMatrix, addsToStored }: KernelOptions,
  sweeps: boolean,
): string[] {
  const entry = (column: number): string => names.of('entry', `a${column}`);
  const stored = (column: number): string => `matrix[${offsetBy('row * width', column)}]`;
  const declared = (name: string, summands: readonly string[], changes: boolean): string[] =>
    wrapped(`${changes ? 'let' : 'const'} ${name} = ${summands.join(' + ') || 0};`);
  const entries = hasMatrix
    ? row.entries.map((summands, column) => (addsToStored ? [stored(column), ...summands] : summands))
    : [];
  const text = render('row', {
    row: offsetBy(scaledBy('cell', band.rowsPerCell), local),
    entries: [
      ...row.lines,
      ...entries.flatMap((summands, column) => declared(entry(column), summands, sweeps && column > 0)),
      ...declared('rest', ['known[row]', ...row.residual], sweeps),
    ],
    above: scaledBy('column', band.width - band.diagonal),
    elimination: sweeps && elimination(entry, local, band),
    stores: filled(entries.map((_, column) => `${stored(column)} = ${entry(column)};`)),
  });
  return text.split('\n');
}

function membersUsed(members: Record<string, string>, lines: readonly string[]): string {
  const used = identifiersIn(lines.join('\n'));
  return Object.entries(members)
    .flatMap(([name, member]) => (used.has(name) ? [member] : []))
    .join(', ');
}

/** The body of a function that returns the kernel; nothing if it would be too long to be compiled well. */
export function kernelCode(
  program: RowProgram,
  band: Band,
  options: KernelOptions,
): { body: string; sweeps: boolean } | undefined {
  const { coder, groups } = program;
  const forming = groups
    .flatMap(({ lines, rows }) => [
      ...lines,
      ...rows.flatMap((row) => [...row.lines, ...row.entries.flat(), ...row.residual]),
    ])
    .join()
    .split('*').length;
  const operations = forming + (options.hasMatrix ? band.rowsPerCell * band.width : 0);
  if (operations > MOST_OPERATIONS && program.factors.size > 0) return undefined;
  const hasDiagonal = band.diagonal > 0 && band.diagonal + band.rowsPerCell <= band.width;
  const sweeps =
    options.wantsSweep &&
    hasDiagonal &&
    operations + band.rowsPerCell * (band.diagonal + band.rowsPerCell / 2) * (band.width - band.diagonal) <=
      MOST_OPERATIONS;

  const scoped = (lines: string[], isAlone: boolean): string[] => (isAlone ? lines : ['{', ...indent(lines), '}']);
  const rows = groups.flatMap((group, g) => {
    const own = group.rows.flatMap((row, k) =>
      scoped(rowLines(row, g * group.rows.length + k, coder.names, band, options, sweeps), group.rows.length === 1),
    );
    return scoped([...group.lines, ...own], groups.length === 1);
  });
  const loads = [...program.loads]
    .sort(([, a], [, b]) => b[0].localeCompare(a[0]) || a[1] - b[1])
    .map(([name, [vector, place]]) => `const ${name} = ${vector}[${offsetBy('column', place)}];`);
  const column =
    loads.length > 0 || sweeps ? [`const column = ${offsetBy(scaledBy('cell', band.rowsPerCell), band.offset)};`] : [];
  const body = [...column, ...filled(loads), ...rows];

  const factors = coder.block([...program.factors.keys()]);
  const merges = [
    ...factors.lines,
    ...[...program.factors.values()].flatMap((name, k) => wrapped(`const ${name} = ${factors.values[k]};`)),
    ...[...program.constants.keys()].flatMap((code, k) => wrapped(`stencil[${k}] = ${code};`)),
  ];
  const scalars = membersUsed(SCALARS, merges);
  const text = render('kernel', {
    tables: [...program.tables],
    count: program.constants.size,
    scalars: scalars && `{ ${scalars} }: Work`,
    merges,
    members: membersUsed({ ...VECTORS, ...SCALARS }, body),
    constants: filled([...program.constants.values()].map((name, k) => `const ${name} = stencil[${k}];`)),
    hasMatrix: options.hasMatrix,
    sweeps,
    body,
  });
  return { body: text, sweeps };
}

/** The body of the back substitution. The unknowns just solved for stay in locals. */
export function substitutionCode(names: Names, { width, diagonal }: Band): string {
  const solved = Array.from({ length: width - diagonal - 1 }, (_, k) => names.of('solved', `x${k + 1}`));
  // The nearest unknown comes last, so that the rest of the sum need not wait for it.
  const products = solved.map((name, k) => ` - upper[above + ${k + 1}] * ${name}`).toReversed();
  return render('substitute', {
    solved: solved.map((name) => ({ name })),
    pitch: width - diagonal,
    value: wrapped(`let rest = upper[above]${products.join('')};`),
    shifts: filled(solved.map((name, k) => `${name} = ${solved[k - 1] ?? 'rest'};`).toReversed()),
  });
}

/** Prints a row program as a kernel: one unrolled pass over locals that forms each row and stores or eliminates it. */
import { render } from '../../templates/index.js';
import { filled } from '../explain/typeset/filled.js';
import { type Band, elimination, hasDiagonal, isUpdated, newestRow, offsetBy, type RowLoop, scaledBy } from './band.js';
import { indent, wrapped } from './literal.js';
import { identifiersIn } from './names.js';
import type { RowCode, RowProgram } from './row-program.js';

/** V8 does not optimise a function with more than 60 kB of bytecode, and a multiply-add takes about 25 bytes. */
export const MOST_OPERATIONS = 2000;

export const SCALARS = {
  t: 't',
  ownWeight: 'own: ownWeight',
  fluxWeight: 'gamma: fluxWeight',
  secondWeight: 'gamma2: secondWeight',
};
export const VECTORS = {
  values: 'u: values',
  changes: 'change: changes',
  known: 'known',
  residual: 'residual',
  matrix: 'matrix',
  width: 'width',
  lower: 'lower',
  upper: 'upper',
  correction: 'correction',
  floor: 'floor',
};

export interface KernelOptions {
  readonly hasMatrix: boolean;
  /** Whether the stored rows already hold the terms of Gauss's rule. */
  readonly addsToStored: boolean;
  readonly wantsSweep: boolean;
}

/** A row program, and what becomes of its rows. Both targets are printed from this. */
export interface KernelPlan {
  readonly program: RowProgram;
  readonly band: Band;
  readonly hasMatrix: boolean;
  readonly addsToStored: boolean;
  readonly sweeps: boolean;
}

/** Nothing if the kernel would be too long to be compiled well. */
export function planKernel(program: RowProgram, band: Band, options: KernelOptions): KernelPlan | undefined {
  const { rowsPerCell, width, diagonal } = band;
  const forming = program.groups
    .flatMap(({ lines, rows }) => [
      ...lines,
      ...rows.flatMap((row) => [...row.lines, ...row.entries.flat(), ...row.residual]),
    ])
    .join()
    .split('*').length;
  const operations = forming + (options.hasMatrix ? rowsPerCell * width : 0);
  if (operations > MOST_OPERATIONS && program.factors.size > 0) return undefined;
  const eliminating = rowsPerCell * (diagonal + rowsPerCell / 2) * (width - diagonal);
  const sweeps = options.wantsSweep && hasDiagonal(band) && operations + eliminating <= MOST_OPERATIONS;
  return { program, band, hasMatrix: options.hasMatrix, addsToStored: options.addsToStored, sweeps };
}

/** The statements that take row `local` of a cell from its sums to where it goes. */
export function rowLines(row: RowCode, local: number, plan: KernelPlan): string[] {
  const { band, hasMatrix, addsToStored, sweeps } = plan;
  const { names } = plan.program.coder;
  const entry = (column: number): string => names.of('entry', `a${column}`);
  const stored = (column: number): string => `matrix[${offsetBy('row * width', column)}]`;
  const declared = (name: string, summands: readonly string[], changes: boolean): string[] =>
    wrapped(`${changes ? 'let' : 'const'} ${name} = ${summands.join(' + ') || 0};`);
  const entries = hasMatrix
    ? row.entries.map((summands, column) => (addsToStored ? [...summands, stored(column)] : summands))
    : [];
  const text = render('row', {
    row: offsetBy(scaledBy('cell', band.rowsPerCell), local),
    entries: [
      ...row.lines,
      ...(sweeps
        ? entries.flatMap((summands, column) => declared(entry(column), summands, isUpdated(column, local, band)))
        : []),
      ...declared('rest', [...row.residual, 'known[row]'], sweeps),
    ],
    elimination: sweeps && elimination(names, entry, local, band),
    stores: filled(
      entries.flatMap((summands, column) =>
        wrapped(`${stored(column)} = ${sweeps ? entry(column) : summands.join(' + ') || 0};`),
      ),
    ),
  });
  return text.split('\n');
}

export function columnLine({ rowsPerCell, offset }: Band): string {
  return `const column = ${offsetBy(scaledBy('cell', rowsPerCell), offset)};`;
}

export function loadLines({ loads }: RowProgram): string[] {
  return [...loads]
    .sort(([, a], [, b]) => b[0].localeCompare(a[0]) || a[1] - b[1])
    .map(([name, [vector, place]]) => `const ${name} = ${vector}[${offsetBy('column', place)}];`);
}

export function membersUsed(members: Record<string, string>, lines: readonly string[]): string {
  const used = identifiersIn(lines.join('\n'));
  return Object.entries(members)
    .flatMap(([name, member]) => (used.has(name) ? [member] : []))
    .join(', ');
}

/** The body of a function that returns the kernel. */
export function kernelCode(name: string, plan: KernelPlan): string {
  const { program, band, sweeps, hasMatrix } = plan;
  const { coder, groups } = program;
  const scoped = (lines: string[], isAlone: boolean): string[] => (isAlone ? lines : ['{', ...indent(lines), '}']);
  const rows = groups.flatMap((group, g) => {
    const own = group.rows.flatMap((row, k) =>
      scoped(rowLines(row, g * group.rows.length + k, plan), group.rows.length === 1),
    );
    return scoped([...group.lines, ...own], groups.length === 1);
  });
  const loads = loadLines(program);
  const body = [...(loads.length > 0 || sweeps ? [columnLine(band)] : []), ...filled(loads), ...rows];

  const factors = coder.block([...program.factors.keys()]);
  const merges = [
    ...factors.lines,
    ...[...program.factors.values()].flatMap((factor, k) => wrapped(`const ${factor} = ${factors.values[k]};`)),
    ...[...program.constants.keys()].flatMap((code, k) => wrapped(`stencil[${k}] = ${code};`)),
  ];
  const scalars = membersUsed(SCALARS, merges);
  const used = identifiersIn(body.join('\n'));
  const newest = sweeps && newestRow(coder.names, band);
  return render('kernel', {
    name,
    tables: [...program.tables],
    count: program.constants.size,
    scalars: scalars && `{ ${scalars} }: Work`,
    readsTime: identifiersIn(merges.join('\n')).has('t'),
    merges,
    members: membersUsed({ ...VECTORS, ...SCALARS }, body),
    constants: filled(
      [...program.constants.values()].flatMap((constant, k) =>
        used.has(constant) ? `const ${constant} = stencil[${k}];` : [],
      ),
    ),
    hasMatrix,
    newest: newest && { locals: filled(newest.locals.map((local) => `let ${local} = 0;`)), loads: newest.loads },
    body,
  });
}

/** The body of a substitution. */
export function substitutionCode(loop: RowLoop): string {
  return render('substitute', { ...loop, members: membersUsed(VECTORS, [...loop.before, ...loop.body]) });
}

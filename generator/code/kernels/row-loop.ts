/** The interior rows of a cell as straight-line code, and the loop that forms each row and at once stores or eliminates it. */

import type { RowLoop, Stencil } from '../../../runtime/contract/loops.js';
import { coded } from '../functions/coded.js';
import { STAGE, STAGE_SCALARS, TABLES } from '../functions/variables.js';
import type { Declaration, Node, Statement, Value } from '../tree/nodes.js';
import { freeVariables, operationCount } from '../tree/queries.js';
import { branch, declare, lambda, loop, returning, store, unpack } from '../tree/statements.js';
import { call, element, integer, literal, member, operation, plus, scaled, shifted, variable } from '../tree/values.js';
import { type Band, elimination, entry, hasDiagonal, newestRow, REST } from './band.js';
import {
  CELL,
  COLUMN,
  ENTRIES,
  FROM,
  KNOWN,
  MOST_OPERATIONS,
  overWork,
  RESIDUAL,
  ROW,
  storedEntry,
  TO,
  WORK,
} from './work.js';

export interface Row {
  /** What the entries and the residual need. */
  readonly statements: readonly Statement[];
  /** The summands of each entry of the matrix, over the window with its fields interleaved. */
  readonly entries: readonly (readonly Value[])[];
  readonly residual: readonly Value[];
}

/** The rows of one test function or collocation point, one for each equation, and the statements that they share. */
export interface RowGroup {
  readonly statements: readonly Statement[];
  readonly rows: readonly Row[];
}

/** The members come in the order in which they run. */
export interface RowProgram {
  /** Once for a run: these fetch the tables of its mesh. */
  readonly setUp: readonly Statement[];
  /** Once for each stage: the factors of the terms, and then the constants that like terms are merged into. */
  readonly factors: readonly Statement[];
  readonly constants: readonly Declaration[];
  /** For each cell: its coefficients, and then its rows. */
  readonly loads: readonly Statement[];
  readonly groups: readonly RowGroup[];
}

/** Rows that have no terms of their own, since they are already stored. */
export function storedRows(count: number, width: number): RowProgram {
  const rows = Array<Row>(count).fill({ statements: [], entries: Array(width).fill([]), residual: [] });
  return { setUp: [], factors: [], constants: [], loads: [], groups: [{ statements: [], rows }] };
}

const MODE = variable('mode', 'contract');
export const [STORES, ELIMINATES] = ['stores', 'eliminates'].map((name) => variable(name, 'boolean'));

interface RowOptions {
  readonly name: string;
  readonly band: Band;
  readonly hasMatrix: boolean;
  /** Whether the stored rows already hold other terms, such as those of Gauss's rule. */
  readonly addsToStored: boolean;
  /** Whether the loop has the mode `eliminate`. */
  readonly eliminates: boolean;
}

/** A row program, and what becomes of its rows. Every target prints its loop from this. */
export interface RowPlan extends RowOptions, RowProgram {
  /** The constants, and then the other reals that are the same in every cell. The runtime hands them to every target. */
  readonly uniform: readonly Declaration[];
}

/** The loops of a solver that a target may print once more, in a faster language. */
export interface Loops {
  readonly rowLoops: readonly RowPlan[];
  readonly substitutions: readonly { readonly name: string; readonly statements: readonly Statement[] }[];
}

/** A loop that would be too long to be compiled well does not eliminate. If it is still too long, there may be none. */
export function planRows(program: RowProgram, options: RowOptions): RowPlan | undefined {
  const { band, hasMatrix } = options;
  const { rowsPerCell, width, diagonal } = band;
  const forming = program.groups.flatMap(({ statements, rows }): Node[] => [
    ...statements,
    ...rows.flatMap((row) => [...row.statements, ...row.entries.flat(), ...row.residual]),
  ]);
  const operations = operationCount(forming) + (hasMatrix ? rowsPerCell * width : 0);
  // A loop from element arrays, whose terms have factors, is given up. A loop of collocation is kept at any length.
  if (operations >= MOST_OPERATIONS && program.factors.length > 0) return undefined;
  const eliminating = rowsPerCell * (diagonal + rowsPerCell / 2) * (width - diagonal);
  const eliminates = options.eliminates && hasDiagonal(band) && operations + eliminating <= MOST_OPERATIONS - 1;
  const others = freeVariables([...program.loads, ...forming]);
  for (const constant of program.constants) others.delete(constant.variable);
  const reals = [...others].filter(({ type }) => type === 'real');
  const uniform = [...program.constants, ...reals.map((real) => declare(real, real))];
  return { ...program, ...options, eliminates, uniform };
}

/** What comes before the first cell. */
export function loopStart({ band, eliminates }: RowPlan): Statement[] {
  return eliminates ? newestRow(band, ELIMINATES) : [];
}

export function firstColumn({ band }: RowPlan): Statement {
  return declare(COLUMN, shifted(scaled(CELL, band.rowsPerCell), band.offset));
}

/** Takes the row at this place of its cell from its sums to where it goes. */
export function finishRow(row: Row, place: number, plan: RowPlan): Statement[] {
  const { band, hasMatrix, addsToStored, eliminates } = plan;
  const sums = (hasMatrix ? row.entries : []).map((terms, column) =>
    plus(addsToStored ? [...terms, storedEntry(column)] : terms),
  );
  const stores = sums.map((sum, column) => store(storedEntry(column), eliminates ? entry(column) : sum));
  const keep = [store(element(RESIDUAL, ROW), REST), ...branch(STORES, stores)];
  return [
    declare(ROW, shifted(scaled(CELL, band.rowsPerCell), place)),
    ...row.statements,
    ...(eliminates ? sums.map((sum, column) => declare(entry(column), sum)) : []),
    declare(REST, plus([...row.residual, element(KNOWN, ROW)])),
    ...(eliminates ? branch(ELIMINATES, elimination(place, band), keep) : keep),
  ];
}

/** Each part gets a scope of its own, unless it is the only one. */
function inScopes(parts: Statement[][]): Statement[] {
  return parts.length === 1 ? parts[0] : parts.map((body) => ({ node: 'block', body }));
}

/** The body of a function that returns the loop. */
export function rowLoopBody(plan: RowPlan): Statement[] {
  const { name, uniform, constants, groups } = plan;
  const rows = groups.map((group, g) => [
    ...group.statements,
    ...inScopes(group.rows.map((row, k) => finishRow(row, g * group.rows.length + k, plan))),
  ]);
  const isMode = (mode: Parameters<RowLoop>[3]): Value => operation('equal', MODE, literal(mode));
  const cells = overWork(
    [WORK, FROM, TO, MODE],
    [
      ...constants.map((constant, k) => declare(constant.variable, element(ENTRIES, k))),
      declare(STORES, isMode('store')),
      declare(ELIMINATES, isMode('eliminate')),
      ...loopStart(plan),
      loop(CELL, FROM, TO, [firstColumn(plan), ...plan.loads, ...inScopes(rows)]),
      returning(literal(true)),
    ],
  );
  const merges = [...plan.factors, ...uniform.map(({ value }, k) => store(element(ENTRIES, k), value))];
  const mergeTerms = variable<Stencil['mergeTerms']>('mergeTerms', 'contract');
  const rowLoop = variable<RowLoop>('rowLoop', { name: 'RowLoop' });
  const readsTime = freeVariables(merges).has(STAGE_SCALARS.t) || undefined;
  return [
    ...plan.setUp,
    declare(ENTRIES, operation('zeros', integer(uniform.length))),
    declare(mergeTerms, lambda([STAGE], [...unpack(STAGE, STAGE_SCALARS), ...merges])),
    declare(rowLoop, cells),
    returning(
      call(member(TABLES, 'rowLoop'), coded<Stencil>({ name, entries: ENTRIES, readsTime, mergeTerms, rowLoop })),
    ),
  ];
}

/** The variables that the unrolled loops share. `RowWork` in the contract says what each vector holds. */
import type { RowWork } from '../../../runtime/contract/loops.js';
import type { Jet } from '../../algebra/expression.js';
import type { Coder } from '../functions/coder.js';
import { STAGE_SCALARS } from '../functions/variables.js';
import type { Declaration, Element, Lambda, Statement, Variable } from '../tree/nodes.js';
import { declare, lambda, unpack } from '../tree/statements.js';
import { element, shifted, times, VECTOR, variable, variables } from '../tree/values.js';

/** V8 does not optimise a function with more than 60 kB of bytecode, and a multiply-add takes about 25 bytes. */
export const MOST_OPERATIONS = 2000;

export const WORK = variable<RowWork>('work', 'contract');
const [VALUES, CHANGES] = ['values', 'changes'].map(variables(VECTOR));
export const [KNOWN, RESIDUAL, MATRIX, ENTRIES] = ['known', 'residual', 'matrix', 'entries'].map(variables(VECTOR));
export const [LOWER, UPPER, CORRECTION] = ['lower', 'upper', 'correction'].map(variables(VECTOR));
export const [FROM, TO, CELL, ROW, COLUMN] = ['from', 'to', 'cell', 'row', 'column'].map(variables('integer'));
export const [WIDTH, ABOVE, BELOW] = ['width', 'above', 'below'].map(variables('integer'));
export const FLOOR = variable('floor');

export const WORK_MEMBERS = {
  u: VALUES,
  change: CHANGES,
  known: KNOWN,
  residual: RESIDUAL,
  matrix: MATRIX,
  width: WIDTH,
  lower: LOWER,
  upper: UPPER,
  correction: CORRECTION,
  floor: FLOOR,
} satisfies Partial<Record<keyof RowWork, Variable>>;

/** An entry of the stored row `ROW`. */
export const storedEntry = (column: number): Element => element(MATRIX, shifted(times(ROW, WIDTH), column));

/** A function with `WORK` among its parameters, whose members the body reads as variables. */
export function overWork(parameters: readonly Variable[], body: readonly Statement[]): Lambda {
  return lambda(parameters, [...unpack(WORK, { ...WORK_MEMBERS, ...STAGE_SCALARS }), ...body]);
}

/** The coefficients that the rows of one cell read, counted from `COLUMN`. Each is loaded once. */
export class CellCoefficients {
  private readonly coder: Coder;
  private readonly loaded = { values: [] as Declaration[], changes: [] as Declaration[] };

  constructor(coder: Coder) {
    this.coder = coder;
  }

  /** The column of a field's coefficient at this place of the window. The fields are interleaved. */
  column(node: Jet, place: number): number {
    return place * this.coder.problem.fields.length + this.coder.fieldIndex(node);
  }

  at(node: Jet, place: number): Variable {
    const [loads, vector, prefix] =
      node.role === 'change' ? [this.loaded.changes, CHANGES, 'd'] : [this.loaded.values, VALUES, ''];
    const column = this.column(node, place);
    loads[column] ??= declare(variable(`${prefix}${node.field}${place}`), element(vector, shifted(COLUMN, column)));
    return loads[column].variable;
  }

  get loads(): Declaration[] {
    return [...this.loaded.values, ...this.loaded.changes].filter((load) => load !== undefined);
  }
}

/** The items that have the same key, in the order in which the keys first occur. */
export function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

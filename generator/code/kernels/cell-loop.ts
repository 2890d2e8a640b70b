/** The terms that are taken at points, summed over one cell in unrolled code: Gauss's rule, or collocation on an uneven mesh. */

import type { CellLoop, Cells } from '../../../runtime/contract/loops.js';
import { type Jet, X, xOrder } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { jetName } from '../../algebra/print.js';
import { jetsOf } from '../../algebra/traverse.js';
import { coded } from '../functions/coded.js';
import type { Coder, Output } from '../functions/coder.js';
import { variableOf } from '../functions/variables.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { operationCount } from '../tree/queries.js';
import { branch, declare, loop, Pool, returning, store } from '../tree/statements.js';
import {
  element,
  integer,
  literal,
  member,
  operation,
  plus,
  scaled,
  shifted,
  times,
  VECTOR,
  variable,
} from '../tree/values.js';
import {
  CELL,
  CellCoefficients,
  COLUMN,
  FROM,
  groupsOf,
  MATRIX,
  MOST_OPERATIONS,
  overWork,
  RESIDUAL,
  ROW,
  TO,
  WIDTH,
  WORK,
} from './work.js';

/** Additions into a sum are counted too here, so the limit is higher than for a row loop. */
const MOST_CELL_OPERATIONS = 1.5 * MOST_OPERATIONS;

const CELLS = variable<Cells>('cells', 'contract');
const FIRST = variable('first', { listOf: 'integer' });
const POINT = variable('point', 'integer');
const WITH_MATRIX = variable('withMatrix', 'boolean');

export interface CellShape {
  /** The numbers of test functions and of trial functions that live on a cell. */
  readonly rows: number;
  readonly columns: number;
  readonly stride: number;
}

/** What is done at each point of a cell, and what is done after the last. */
interface Accumulation {
  readonly atPoint: readonly Statement[];
  readonly stores: readonly Statement[];
}

/** The body of a function that returns the loop. Nothing if the loop would be too long to be compiled well. */
export function cellLoopBody(coder: Coder, outputs: readonly Output[], shape: CellShape): Statement[] | undefined {
  const { rows, columns, stride } = shape;
  const fields = coder.problem.fields.length;
  const cell = new CellCoefficients(coder);
  const [tables, shapes, sums] = range(3).map(() => new Pool<string>());
  const tabled =
    (kind: 'trial' | 'test', letter: string, count: number) =>
    (order: number, j: number): Variable => {
      const table = tables.get(kind + order, kind + order, element(member(CELLS, kind), order), VECTOR);
      const name = `${letter}${order}_${j}`;
      return shapes.get(name, name, element(table, shifted(scaled(POINT, count), j)));
    };
  const [trial, test] = [tabled('trial', 'N', columns), tabled('test', 'W', rows)];
  const sum = (name: string): Variable => sums.get(name, name, literal(0));
  const rowOf = (i: number, equation: number): Value => shifted(ROW, i * fields + equation);

  const jets = jetsOf(...outputs.map(({ value }) => value)).map((node) => {
    const weight = (j: number): Value =>
      node.role === 'lumped' ? element(element(member(CELLS, 'lumped'), xOrder(node)), j) : trial(xOrder(node), j);
    return declare(variableOf(node), plus(range(columns).map((j) => times(weight(j), cell.at(node, j)))));
  });
  const { statements, values } = coder.compute(outputs);
  const terms = outputs.map((output, k) => ({ ...output, code: values[k] }));

  /** The residual of one equation. */
  function residualOf(alike: typeof terms): Accumulation {
    const [{ equation }] = alike;
    const integrands = alike.map(({ code }, k) => declare(variable(`f${equation}_${k}`), code));
    const tested = (i: number): Value =>
      plus(alike.map((term, k) => times(test(term.weightOrder, i), integrands[k].variable)));
    const totals = range(rows).map((i) => sum(`r${equation}_${i}`));
    return {
      atPoint: [...integrands, ...totals.map((total, i) => store(total, tested(i), '+'))],
      stores: totals.map((total, i) => store(element(RESIDUAL, rowOf(i, equation)), total, '+')),
    };
  }

  /** The block of the matrix for one equation and one field. */
  function blockOf(alike: typeof terms): Accumulation {
    const [equation, unknown] = [alike[0].equation, alike[0].unknown as Jet];
    const block = `${equation}_${coder.fieldIndex(unknown)}`;
    const [atPoint, stores]: Statement[][] = [[], []];
    // The linearisation is applied to each trial function first, so that an entry costs one product for each test function.
    const products = groupsOf(alike, ({ weightOrder }) => weightOrder).map((group) => {
      const [{ weightOrder }] = group;
      const slopes = group.map(({ unknown, code }) =>
        declare(variable(`f${equation}_${weightOrder}_by_${jetName(unknown as Jet)}`), code),
      );
      const applied = range(columns).map((j) =>
        declare(
          variable(`g${block}_${weightOrder}_${j}`),
          plus(group.map((term, k) => times(slopes[k].variable, trial(xOrder(term.unknown as Jet), j)))),
        ),
      );
      atPoint.push(...slopes, ...applied);
      return (i: number, j: number): Value => times(test(weightOrder, i), applied[j].variable);
    });
    for (const i of range(rows)) {
      const [row, start] = [rowOf(i, equation), variable(`start${block}_${i}`, 'integer')];
      stores.push(declare(start, plus([times(row, WIDTH), COLUMN, operation('negate', element(FIRST, row))])));
      for (const j of range(columns)) {
        const total = sum(`e${equation}_${i}_${cell.column(unknown, j)}`);
        atPoint.push(store(total, plus(products.map((product) => product(i, j))), '+'));
        stores.push(store(element(MATRIX, shifted(start, cell.column(unknown, j))), total, '+'));
      }
    }
    return { atPoint, stores };
  }

  const groups = groupsOf(terms, ({ equation, unknown }) => `${equation} ${unknown ? coder.fieldIndex(unknown) : ''}`);
  const residuals = groups.filter(([{ unknown }]) => !unknown).map(residualOf);
  const blocks = groups.filter(([{ unknown }]) => unknown).map(blockOf);
  const both = (part: keyof Accumulation): Statement[] => {
    const [always, ofMatrix] = [residuals, blocks].map((sums) => sums.flatMap((one) => one[part]));
    return [...always, ...branch(WITH_MATRIX, ofMatrix)];
  };
  const x = declare(variableOf(X), plus([element(member(CELLS, 'x'), POINT), times(CELL, member(CELLS, 'h'))]));
  const atPoint = [...shapes.declarations, x, ...jets, ...statements, ...both('atPoint')];
  const summed = [loop(POINT, integer(0), member(member(CELLS, 'x'), 'length'), atPoint), ...both('stores')];
  if (operationCount(summed) >= MOST_CELL_OPERATIONS) return undefined;

  const first = (name: 'firstRow' | 'firstColumn'): Value =>
    scaled(plus([member(CELLS, name), scaled(CELL, stride)]), fields);
  const start = [declare(ROW, first('firstRow')), declare(COLUMN, first('firstColumn')), ...cell.loads];
  const body = [...tables.declarations, loop(CELL, FROM, TO, [...start, ...sums.declarations, ...summed])];
  const integrate = variable<CellLoop['integrate']>('integrate', { name: 'CellLoop', member: 'integrate' });
  return [
    declare(integrate, overWork([CELLS, FROM, TO, WORK, FIRST, WITH_MATRIX], body)),
    returning(coded<CellLoop>({ rows, columns, integrate })),
  ];
}

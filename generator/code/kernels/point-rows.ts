/** Interior rows of collocation: the derivatives at each point from their stencils, and then the equation itself. */

import { type Expr, X, xOrder, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { jetName } from '../../algebra/print.js';
import { dependsOn, jetsOf } from '../../algebra/traverse.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { pointRows, type Window } from '../../discretise/elements/stencils.js';
import type { Coder, Output } from '../functions/coder.js';
import { summands } from '../functions/formulas.js';
import { TABLES, variableOf } from '../functions/variables.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { declare, Pool, unpack } from '../tree/statements.js';
import { call, element, member, plus, times, VECTOR, variable } from '../tree/values.js';
import type { Row, RowGroup, RowProgram } from './row-loop.js';
import { CELL, CellCoefficients } from './work.js';

const POINTS = variable('points', { listOf: { listOf: VECTOR } });
const [LEFT, CELL_WIDTH] = [variable('left'), variable('h')];

export function collocationRows(
  coder: Coder,
  outputs: readonly Output[],
  { basis, weight, problem: { fields } }: Discretisation,
  window: Window,
): RowProgram {
  const [cell, constants] = [new CellCoefficients(coder), new Pool<Expr>()];
  const { statements, values } = coder.compute(outputs);

  function groupAt(position: Expr, point: number): RowGroup {
    // Entries with the same closed form are one constant.
    const stencil = (order: number): [place: number, constant: Variable][] =>
      pointRows(basis, weight, window, order)[point].flatMap((form, place) => {
        const value = [point, order, place].reduce<Value>(element, POINTS);
        return form === ZERO ? [] : [[place, constants.get(form, `c${constants.size}`, value)]];
      });
    const x = plus([LEFT, times(plus([CELL, ...(position === ZERO ? [] : summands(position))]), CELL_WIDTH)]);
    const jets = jetsOf(...outputs.map(({ value }) => value)).map((node) =>
      declare(variableOf(node), plus(stencil(xOrder(node)).map(([place, c]) => times(c, cell.at(node, place))))),
    );
    const rows = fields.map((_, equation): Row => {
      const [slopes, residual]: [Statement[], Value[]] = [[], []];
      const entries = range(window.width * fields.length).map((): Value[] => []);
      for (const [k, { unknown, ...output }] of outputs.entries()) {
        if (output.equation !== equation) continue;
        if (!unknown) residual.push(values[k]);
        else {
          const slope = variable(`by_${jetName(unknown)}`);
          slopes.push(declare(slope, values[k]));
          for (const [place, c] of stencil(xOrder(unknown))) entries[cell.column(unknown, place)].push(times(slope, c));
        }
      }
      return { statements: slopes, entries, residual };
    });
    const usesX = outputs.some(({ value }) => dependsOn(value, X));
    return { statements: [...(usesX ? [declare(variableOf(X), x)] : []), ...jets, ...statements], rows };
  }

  const groups = (weight.kind === 'points' ? weight.positions : [ZERO]).map(groupAt);
  const setUp = [declare(POINTS, call(member(TABLES, 'points'))), ...unpack(TABLES, { left: LEFT, h: CELL_WIDTH })];
  return { setUp, factors: [], constants: constants.declarations, loads: cell.loads, groups };
}

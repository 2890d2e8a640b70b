/** The range of each symbol that a claim may hold. Fields, their derivatives and their coefficients take all real values. */

import { add, DT, divide, type Expr, H, number, ONE, PI, T, ZERO } from '../../../algebra/expression.js';
import { XI } from '../../../algebra/piece.js';
import { dependsOn } from '../../../algebra/traverse.js';
import { RATIO } from '../../../choices/bases/basis.js';
import { SHAPE } from '../../../choices/bases/radial-kernel.js';
import { R } from '../../../choices/bases/radial-smoothness.js';
import { AGE } from '../../../choices/time/caputo.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { intervalOf } from '../../../problem/axes.js';
import { cellWidth } from '../../../problem/settings.js';
import { PHASE } from '../../analyse/linear.js';
import type { Range, Ranges } from '../sampling/space.js';

export function rangesOf(
  { problem, run, basis, mesh, scope }: Discretisation,
  atDeclared: (expr: Expr) => Expr,
): Ranges {
  const declared = ([from, to]: readonly [Expr, Expr]): Range => [atDeclared(from), atDeclared(to)];
  const ranges = new Map<Expr, Range>([
    ...[H, DT, RATIO, SHAPE, R].map((leaf) => [leaf, 'positive'] as const),
    ...problem.axes.map(({ variable, interval }) => [variable, declared(interval)] as const),
    [T, declared([run.start, run.end && run.end !== run.start ? run.end : add(run.start, ONE)])],
    [XI, [ZERO, H]],
    [PHASE, [ZERO, PI]],
    [AGE, 'whole'],
  ]);
  if (basis.family === 'trigonometric') {
    // Such a spline exists only on narrow cells. Here its support spans up to half a period, or what the mesh gives it.
    const [widest, width] = [divide(PI, number(basis.degree + 1)), atDeclared(cellWidth(mesh, intervalOf(problem)))];
    ranges.set(H, [ZERO, scope.numeric(width) > scope.numeric(widest) ? width : widest]);
  }
  // A parameter keeps its declared sign, and the order of a Caputo derivative stays between the same whole numbers.
  for (const parameter of problem.parameters.keys()) {
    const value = scope.numeric(atDeclared(parameter));
    const isOrder = problem.orders?.some((order) => dependsOn(order, parameter));
    if (isOrder) ranges.set(parameter, [number(Math.ceil(value) - 1), number(Math.ceil(value))]);
    else if (value !== 0) ranges.set(parameter, value > 0 ? 'positive' : 'negative');
  }
  return ranges;
}

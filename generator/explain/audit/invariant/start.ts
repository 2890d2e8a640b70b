/** The domain, the conditions and the initial data of a problem, in numbers at the declared parameters. */

import { toDouble } from '../../../algebra/evaluate.js';
import { add, type Expr, exactDouble, T, X } from '../../../algebra/expression.js';
import { subexpressions, substitute, unfrozen } from '../../../algebra/traverse.js';
import { SIDES, type Side } from '../../../problem/axes.js';
import { evolves } from '../../../problem/conditions.js';
import { conditionsAt } from '../../../problem/problem.js';
import type { ClaimReader } from '../claims/claim.js';
import { breaksOf } from '../sampling/quadrature.js';
import { GRID_OFFSET, partWay } from '../sampling/space.js';

const PLACES = 100;

export interface Start {
  readonly domain: readonly number[];
  readonly times: readonly number[];
  /** Those of the left end and of the right. Absent if the problem is periodic. */
  readonly conditions?: readonly (readonly Expr[])[];
  /** Whether the equation differentiates a jump. */
  readonly hasJumps: boolean;
  /** In x, for each field whose data are a formula. */
  readonly initial: ReadonlyMap<string, Expr>;
}

/** `reduced` takes the fields that constraints determine out of a formula. */
export function startOf(reader: ClaimReader, reduced: (expr: Expr) => Expr): Start {
  const { problem, run } = reader.discretisation;
  const numbers = (leaf: Expr): number[] => (reader.ranges.get(leaf) as readonly Expr[]).map((end) => toDouble(end));
  const isFormula = (expr: Expr): boolean =>
    !subexpressions(expr).some((node) => node.kind === 'call' && node.name === 'table');
  const initial = problem.fields.flatMap(({ name }, k) => {
    const value = problem.initial[k];
    return value && isFormula(value) ? [[name, reader.atDeclared(substitute(value, [[T, run.start]]))] as const] : [];
  });
  // A condition on a rate says how the end will change, and puts no bound on its values.
  const bounds = (side: Side): Expr[] =>
    conditionsAt(problem, side)
      .filter((condition) => !evolves(condition))
      .map(({ residual }) => reader.atDeclared(reduced(unfrozen(residual))));
  return {
    domain: numbers(X),
    times: numbers(T),
    conditions: problem.conditions && SIDES.map(bounds),
    hasJumps: problem.singular !== undefined,
    initial: new Map(initial),
  };
}

/** Places across the domain, with some in each narrow peak of the initial data. */
export function placesOf({ domain: [a, b], initial }: Start): number[] {
  const place = partWay(exactDouble(a), exactDouble(b), X);
  const breaks = breaksOf(substitute(add(...initial.values()), [[X, place]]), X).map((share) => share.toNumber());
  const between = breaks.slice(1).flatMap((share, k) => [0.2, 0.5].map((part) => share + part * (breaks[k] - share)));
  const even = Array.from({ length: PLACES }, (_, k) => (k + GRID_OFFSET) / PLACES);
  return [...even, ...breaks, ...between].map((share) => a + share * (b - a));
}

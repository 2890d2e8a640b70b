/** Beyond a pole of its equation, a scheme may have a solution that the problem has not. So a program must not step over one. */
import { T } from '../../algebra/expression.js';
import { divisorsOf } from '../../problem/divisors.js';
import type { Statement, Value } from '../tree/nodes.js';
import { comment, returning } from '../tree/statements.js';
import { literal, operation, times, VECTOR, variable } from '../tree/values.js';
import { across, procedure, routine } from './arrays.js';
import { type Context, declared } from './context.js';
import { Evaluation } from './evaluation.js';
import type { Weighting } from './weighting.js';

/** Whether a divisor changes sign between one set of coefficients, at its time, and another. */
export type PoleTest = (from: Value, since: Value, to: Value, until: Value) => Value;

/** Adds the definition of the test to the statements. Nothing if no divisor of the equation holds a field. */
export function poleTest(context: Context, { space, site }: Weighting, statements: Statement[]): PoleTest | undefined {
  const divisors = divisorsOf(context.problem).map(({ value }) => value);
  if (divisors.length === 0) return undefined;
  const levels = [variable('before', VECTOR), variable('t_before'), variable('after', VECTOR), variable('t_after')];
  const body: Statement[] = [];
  const [before, after] = [0, 2].map((k) => {
    const evaluation = new Evaluation(context, space, { coefficients: levels[k], scalars: [[T, levels[k + 1]]] });
    const values = evaluation.valuesAt({ site }, divisors);
    body.push(...evaluation.statements);
    return values;
  });
  // An end knot may hold a condition only.
  const skipsEnds = context.weight.kind === 'knots' && context.weak.ends !== undefined;
  const changes = divisors.map((_, k) => {
    const products = declared(body, 'products', across(site.points, times(before[k], after[k])));
    return operation('less', routine('lowest', skipsEnds ? routine('inner', products, 1, 1) : products), literal(0));
  });
  body.push(returning(changes.length > 1 ? operation('or', ...changes) : changes[0]));
  const test = procedure('crosses_a_pole', levels, body, 'boolean');
  statements.push(comment('Whether a divisor of the equation changes sign between two solutions.'), test.definition);
  return test.call;
}

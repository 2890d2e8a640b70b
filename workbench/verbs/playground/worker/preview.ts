/** A picture of the initial data, for the seconds that the first solver takes to generate. */

import { evaluator } from '../../../../generator/algebra/evaluate.js';
import { add, multiply, number, subtract, T, X } from '../../../../generator/algebra/expression.js';
import { subexpressions } from '../../../../generator/algebra/traverse.js';
import type { Discretisation } from '../../../../generator/discretise/discretisation.js';
import { intervalOf } from '../../../../generator/problem/axes.js';
import type { Still } from '../../../playground/protocol.js';

const INTERVALS = 200;
const DIGITS = 8;
/** Data that take longer than this to evaluate would only delay the run. */
const MOST_MILLISECONDS = 1000;

/** Nothing unless the data are real, along x, and quick to evaluate. */
export function previewOf({ problem, run, scope }: Discretisation): Still | undefined {
  const { fields, initial, parameters } = problem;
  const domain = intervalOf(problem);
  const shown = fields.flatMap(({ name, rate }, k) => (rate === 0 && initial[k] ? [{ name, data: initial[k] }] : []));
  const hasSeries = subexpressions(...shown.map(({ data }) => data)).some(
    (node) => node.kind === 'call' && node.name === 'sum',
  );
  if (problem.isSteady || problem.axes.length > 1 || scope.isComplex || hasSeries || shown.length === 0)
    return undefined;
  const due = performance.now() + MOST_MILLISECONDS;
  const x: number[] = [];
  const traces = shown.map(({ name }) => ({ label: name, computed: { coordinates: [x], values: [] as number[] } }));
  for (let m = 0; m <= INTERVALS; m++) {
    const place = add(domain[0], multiply(number(m, INTERVALS), subtract(domain[1], domain[0])));
    const value = evaluator(DIGITS, new Map([...parameters, [X, place], [T, run.start]]));
    const values = shown.map(({ data }) => value(data).toNumber());
    if (!values.every(Number.isFinite) || performance.now() > due) return undefined;
    x.push(value(X).toNumber());
    for (const [k, entry] of values.entries()) traces[k].computed.values.push(entry);
  }
  return { t: scope.numeric(run.start), quantities: traces, errors: {} };
}

/** The printed value of an invariant: its integral over the whole line, on the exact solution. */
import { evaluator } from '../algebra/evaluate.js';
import { add, type Expr, multiply, number, subtract, T, X } from '../algebra/expression.js';
import { lastPlace } from '../algebra/printed.js';
import { Rational } from '../algebra/rational.js';
import { hasJets } from '../algebra/traverse.js';
import { onSolution } from '../problem/unknowns.js';
import type { ClaimReader } from './claim.js';
import { type Judgement, undecided, wrongEntry } from './verdict.js';

const DIGITS = 20;
const MOST_INTERVALS = 4096;

export function judgeIntegralValue(reader: ClaimReader, integrand: Expr): Judgement {
  const { problem, run } = reader.discretisation;
  const { printed, factor = 1 } = reader.claim;
  const solution = new Map(
    problem.fields.flatMap(({ name }, k) => (problem.exact[k] ? [[name, problem.exact[k]] as const] : [])),
  );
  const density = reader.atDeclared(onSolution(integrand, solution));
  if (typeof printed === 'object' || printed === undefined || hasJets(density))
    return reader.refuse('printed', 'The value of an invariant is one formula, and needs exact.', 'Declare exact.');
  const read = reader.reader([]);
  const claimed = reader.atDeclared(multiply(read(factor, 'factor'), read(printed, 'printed')));
  const [a, b] = problem.domain.map((end) => reader.atDeclared(end));
  const length = subtract(b, a);
  const valueAt = (expr: Expr, x: Expr) =>
    evaluator(
      DIGITS + 10,
      new Map([
        [X, x],
        [T, reader.atDeclared(run.start)],
      ]),
    )(expr);
  const at = (k: number, count: number) => valueAt(density, add(a, multiply(number(3 * k - count, count), length)));

  // The trapezoid rule converges geometrically for a smooth integrand that has died out at both ends of three domains.
  let total = at(0, 1);
  let integral = total;
  for (let count = 2; count <= MOST_INTERVALS; count *= 2) {
    for (let k = 1; k < count; k += 2) total = total.plus(at(k, count));
    const [coarse, fine] = [integral, total.times(valueAt(length, a)).times(3).div(count)];
    integral = fine;
    // Each halving squares the error.
    const slack = fine.abs().times(`1e-${DIGITS}`);
    if (
      count < 64 ||
      fine
        .minus(coarse)
        .abs()
        .gt(fine.abs().times(`1e-${DIGITS / 2 + 2}`))
    )
      continue;
    if (!at(0, 1).abs().plus(at(1, 1).abs()).lte(slack)) break;
    const place = /[.e]/i.test(String(printed)) ? lastPlace(String(printed)) : undefined;
    const method = `quadrature to ${DIGITS} digits, at the declared parameters`;
    if (
      valueAt(claimed, a)
        .minus(fine)
        .abs()
        .lte(place === undefined ? slack.times(100) : `1e${place}`)
    )
      return { verdict: 'right', wrong: [], hint: '', method };
    const entry = wrongEntry(
      [],
      claimed,
      number(Rational.parse(fine.toExponential(DIGITS - 1))),
      new Map(),
      String(printed),
    );
    const hint = `The integral is conserved, but the printed value is ${valueAt(claimed, a).div(fine).toSignificantDigits(8)} times its value on the exact solution.`;
    return { verdict: 'wrong', wrong: [{ ...entry, derived: fine.toPrecision(DIGITS) }], hint, method };
  }
  return undecided(
    'The integral is conserved, but its value on the exact solution did not converge over the whole line.',
  );
}

/** The printed value of an invariant: its integral on the exact solution, at the start. */

import { lastPlace } from '../../../algebra/decimals.js';
import { evaluator, exactly } from '../../../algebra/evaluate.js';
import { add, type Expr, multiply, number, ONE, power, subtract, T, X } from '../../../algebra/expression.js';
import type { BigNumber } from '../../../algebra/mathjs.js';
import { hasJets, substitute } from '../../../algebra/traverse.js';
import { intervalOf } from '../../../problem/axes.js';
import { onSolution } from '../../../problem/unknowns.js';
import type { ClaimReader } from '../claims/claim.js';
import { integrate } from '../sampling/quadrature.js';
import { variablesOf } from '../sampling/space.js';
import { type Judgement, refuted, right, undecided, wrongEntry } from '../verdicts/verdict.js';

const DIGITS = 20;
/** A density dies out if, at these multiples of the domain from its left end, it is below this share of its mean. */
const [FAR_PLACES, FAR_SHARE] = [[number(-3301, 1000), number(4719, 1000)], 1e-2];

export function judgeIntegralValue(reader: ClaimReader, integrand: Expr): Judgement {
  const { problem, run } = reader.discretisation;
  const { printed, factor = 1 } = reader.claim;
  const solution = new Map(
    problem.fields.flatMap(({ name }, k) => (problem.exact[k] ? [[name, problem.exact[k]] as const] : [])),
  );
  const density = reader.atDeclared(substitute(onSolution(integrand, solution), [[T, run.start]]));
  if (typeof printed === 'object' || printed === undefined || hasJets(density))
    return reader.refuse('printed', 'The value of an invariant is one formula, and needs exact.', 'Declare exact.');
  const read = reader.formulas([]);
  const scale = reader.atDeclared(read(factor, 'factor'));
  const claimed = reader.atDeclared(multiply(scale, read(printed, 'printed')));
  const numeric = evaluator(2 * DIGITS, new Map());
  if (variablesOf([density, claimed]).some((leaf) => leaf !== X) || !numeric(claimed).isFinite())
    return undecided(
      'The integral is conserved, but it or its printed value is not a real number.',
      'reading the claim',
    );

  const [a, b] = intervalOf(problem).map((end) => reader.atDeclared(end));
  const length = subtract(b, a);
  const inside = integrate(multiply(substitute(density, [[X, add(a, multiply(X, length))]]), length), X);
  // A paper gives the integral of a solitary wave over the whole line. Each tail is mapped onto (0, 1).
  const sizeAt = (place: Expr): BigNumber => numeric(multiply(length, substitute(density, [[X, place]]))).abs();
  const far = FAR_PLACES.map((count) => sizeAt(add(a, multiply(count, length))));
  const diesOut = inside !== undefined && far.every((size) => size.lte(inside.size.times(FAR_SHARE)));
  const beyond = multiply(length, subtract(power(X, -1), ONE));
  const tailOf = (place: Expr): BigNumber | undefined =>
    integrate(multiply(substitute(density, [[X, place]]), length, power(X, -2)), X, inside?.size)?.value;
  const tails = diesOut ? [subtract(a, beyond), add(b, beyond)].map(tailOf) : [];
  const whole = tails.reduce((total, tail) => tail && total?.plus(tail), inside?.value);

  const place = /[.e]/i.test(String(printed)) ? lastPlace(String(printed)) : undefined;
  const rounding = place === undefined ? 0 : numeric(scale).abs().times(`1e${place}`);
  const slack = inside?.size.times(`1e-${DIGITS - 2}`).plus(rounding) ?? 0;
  const agrees = (value?: BigNumber): boolean => !!value && numeric(claimed).minus(value).abs().lte(slack);
  const range = diesOut && (agrees(whole) || !agrees(inside?.value)) ? 'the whole line' : 'the domain';
  const method = `quadrature over ${range} to ${DIGITS} digits, at the declared parameters`;
  if (agrees(whole) || agrees(inside?.value)) return right(method);
  if (!whole)
    return undecided('The integral is conserved, but its value on the exact solution did not converge.', 'quadrature');
  const entry = wrongEntry([], claimed, exactly(whole.toSignificantDigits(DIGITS)), new Map(), String(printed));
  const hint = whole.abs().lte(inside?.size.times(`1e-${DIGITS}`) ?? 0)
    ? 'The integral is conserved, but its value on the exact solution is 0.'
    : `The integral is conserved, but the printed value is ${numeric(claimed).div(whole).toSignificantDigits(8)} times its value on the exact solution.`;
  return refuted(method, hint, [{ ...entry, derived: whole.toPrecision(DIGITS) }]);
}

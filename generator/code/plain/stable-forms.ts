/**
 * Closed forms that doubles can evaluate at any h. In sinh(z) - z the first terms of the series cancel, and take the digits with
 * them. Such a sum is written in the tails of its series, from the first power of h that survives, so that nothing is left to cancel.
 */
import { realPart } from '../../algebra/closed-form.js';
import { accurateEvaluator, evaluator, exactly, type Values } from '../../algebra/evaluate.js';
import {
  type Call,
  call,
  type Expr,
  exactDouble,
  factorsOf,
  H,
  integerOf,
  multiply,
  number,
  orNothing,
  power,
  splitPower,
  subtract,
  sum,
  termsOf,
  withoutFactor,
  ZERO,
} from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { divisorsOf, toPolynomial } from '../../algebra/polynomial.js';
import { factorial } from '../../algebra/rational.js';
import { seriesIn } from '../../algebra/series.js';
import { dependsOn, mapChildren, rewrite, subexpressions } from '../../algebra/traverse.js';
import { refusePlain } from './coverage.js';

/** The series of each function has the powers of one parity, and its signs alternate or do not. */
const SERIES: Record<string, { readonly parity: number; readonly sign: number }> = {
  cosh: { parity: 0, sign: 1 },
  sinh: { parity: 1, sign: 1 },
  cos: { parity: 0, sign: -1 },
  sin: { parity: 1, sign: -1 },
};
/** More terms than the splines of the highest degree cancel. */
const SERIES_LENGTH = 14;
/** A form is tried at these shares of the declared h, and may err by this share of the largest value of its row. */
const [TRIED_WIDTHS, LARGEST_ERROR] = [[1, 1e-2, 1e-6], 1e-10];
const DIGITS = 16;

const isWave = (node: Expr): node is Call => node.kind === 'call' && dependsOn(node, H);

/** A term c h^k f(z) without the powers of h below `lowest`. Nothing if it has another form. */
function tailOf(term: Expr, lowest: number): Expr | undefined {
  const [, exponent = ZERO] =
    factorsOf(term)
      .map(splitPower)
      .find(([base]) => base === H) ?? [];
  const [wave, ...others] = factorsOf(term).filter((factor) => dependsOn(factor, H) && splitPower(factor)[0] !== H);
  const wanted = lowest - (integerOf(exponent) ?? Number.NaN);
  if (others.length > 0 || Number.isNaN(wanted)) return undefined;
  if (!wave) return wanted > 0 ? ZERO : term;
  if (!isWave(wave) || !(wave.name in SERIES)) return undefined;
  const { parity, sign } = SERIES[wave.name];
  if (wanted <= parity) return term;
  const first = wanted + ((wanted - parity) % 2);
  return multiply(withoutFactor(term, wave), call('tail', wave.args[0], number(first), number(sign)));
}

function inTails(cancelling: Expr): Expr | undefined {
  const expanded = toPolynomial(cancelling);
  if (divisorsOf(expanded).length > 0) return undefined;
  const linear = realPart(expanded, true);
  const series = orNothing(() => seriesIn(H, SERIES_LENGTH)(linear));
  if (!series || series.terms.length === 0) return undefined;
  const tails = termsOf(linear).map((term) => tailOf(term, series.lowest));
  return tails.every((tail) => tail !== undefined) ? sum(tails) : undefined;
}

/** `tail(z, first, sign)` stands for the sum of sign^floor(n/2) z^n/n! over n = first, first + 2, ... */
function withTails(form: Expr): Expr {
  return rewrite(form, (node, recurse) =>
    node.kind === 'sum' && subexpressions(node).some(isWave)
      ? (inTails(node) ?? mapChildren(node, recurse))
      : undefined,
  );
}

/** The function less the first terms of its series. */
function closedTail({ args: [z, from, signed] }: Call): Expr {
  const [first, sign] = [from, signed].map(integerOf) as number[];
  const name = Object.keys(SERIES).find((key) => SERIES[key].parity === first % 2 && SERIES[key].sign === sign);
  const head = range(Math.floor(first / 2)).map((k) => {
    const order = 2 * k + (first % 2);
    return multiply(number(BigInt(sign ** k), factorial(order)), power(z, order));
  });
  return subtract(call(name as string, z), sum(head));
}

/** Compares the forms, in the digits of a double, with their exact values. */
function areAccurate(forms: readonly Expr[], stable: readonly Expr[], values: Values): boolean {
  const [exact, rounded] = [accurateEvaluator(DIGITS, values), evaluator(DIGITS, values)];
  const withValues = (form: Expr): Expr =>
    rewrite(form, (node) =>
      node.kind === 'call' && node.name === 'tail' ? exactly(exact(closedTail(node))) : undefined,
    );
  const wanted = forms.map((form) => exact(form).toNumber());
  const allowed = LARGEST_ERROR * Math.max(...wanted.map(Math.abs));
  return stable.every((form, k) => Math.abs(rounded(withValues(form)).toNumber() - wanted[k]) <= allowed);
}

/** One row of values of a basis. `values` gives all other symbols than h a typical value, for a test of the result. */
export function stableForms(forms: readonly Expr[], values: Values, h: number): Expr[] {
  const stable = forms.map(withTails);
  if (!subexpressions(...forms).some(isWave)) return stable;
  const isRight = (share: number): boolean =>
    areAccurate(forms, stable, new Map([...values, [H, exactDouble(share * h)]]));
  if (TRIED_WIDTHS.every(isRight)) return stable;
  refusePlain('this basis, since no way was found to evaluate its closed forms accurately in doubles', ['basis']);
}

/** Names the likely slip behind wrong entries. */
import { splitComplex } from '../../../algebra/complex.js';
import { evaluator, nearFraction } from '../../../algebra/evaluate.js';
import {
  add,
  divide,
  type Expr,
  I,
  MINUS_ONE,
  multiply,
  number,
  ONE,
  power,
  splitCoefficient,
  subtract,
  termsOf,
  ZERO,
} from '../../../algebra/expression.js';
import type { BigNumber } from '../../../algebra/mathjs.js';
import { toPolynomial, withinBudget } from '../../../algebra/polynomial.js';
import { Rational } from '../../../algebra/rational.js';
import { dependsOn } from '../../../algebra/traverse.js';
import { samplePoint, seemsZero } from '../verdicts/identity.js';
import { plainText, type WrongEntry } from '../verdicts/verdict.js';
import type { Entry } from './entries.js';

const DIGITS = 90;
/** A ratio is a fraction if one with at most this denominator agrees with it to this share. */
const [LARGEST_DENOMINATOR, AGREEMENT] = [1e12, 1e-30];
/** A fraction of fewer bits than the first is a likely slip, and one of more than the second is shown as a decimal. */
const [SIMPLE_BITS, LONG_BITS] = [12, 60];
/** The pairs of terms that may be multiplied for a hint. */
const HINT_BUDGET = 5000;

/** a/b, if that is a number times powers of symbols. A long decimal stands for a number that is no simple fraction. */
export function ratioOf(a: Expr, b: Expr): Expr | undefined {
  if (a === ZERO || b === ZERO) return undefined;
  const [ratio] = splitComplex(divide(a, b));
  const point = samplePoint([ratio], 0);
  const value = (expr: Expr, at = point): BigNumber => evaluator(DIGITS, at)(expr);
  // Halving a symbol shows its exponent.
  const halved = (leaf: Expr, at: Expr): BigNumber =>
    value(ratio, new Map(point).set(leaf, multiply(number(1, 2), at)));
  const powers = [...point].map(([leaf, at]) => halved(leaf, at).div(value(ratio)).abs().log(0.5).toNumber());
  if (!powers.every((exponent) => Math.abs(exponent - Math.round(exponent)) < 1e-12) || !value(ratio).isFinite())
    return undefined;
  const monomial = multiply(...[...point.keys()].map((leaf, k) => power(leaf, Math.round(powers[k]))));
  const constant = value(divide(ratio, monomial));
  const exact =
    nearFraction(constant, LARGEST_DENOMINATOR, constant.abs().times(AGREEMENT)) ??
    Rational.parse(constant.toExponential(40));
  return multiply(number(exact), monomial);
}

function describeRatio(ratio: Expr): string {
  const [constant, rest] = splitCoefficient(ratio);
  if (ratio === MINUS_ONE) return 'has the wrong sign';
  const size = constant.size > LONG_BITS ? `about ${constant.toNumber().toPrecision(6)}` : plainText(ratio);
  if (rest === ONE) return `is ${size} times the derived value: a constant factor is wrong`;
  return `is ${plainText(ratio)} times the derived value: a factor ${plainText(divide(ONE, rest))} is missing`;
}

function digitSlip({ printed, derived }: WrongEntry): string | undefined {
  const [a, b] = [printed, derived].map((text) => text.replace(/\s/g, ''));
  if (![a, b].every((text) => /^-?\d+$/.test(text)) || a.startsWith('-') !== b.startsWith('-')) return undefined;
  if (Math.max(a.length, b.length) < 2) return undefined;
  const differing = [...a].filter((digit, k) => digit !== b[k]).length;
  if (a.length === b.length && [...a].sort().join() === [...b].sort().join())
    return `has exchanged digits: ${a} for ${b}`;
  // Among short numbers, a factor explains as much as one digit does.
  if (Math.max(a.length, b.length) < 3) return undefined;
  if (a.length === b.length && differing === 1) return `has one wrong digit: ${a} for ${b}`;
  const [long, short] = a.length > b.length ? [a, b] : [b, a];
  return [...long].some((_, k) => long.slice(0, k) + long.slice(k + 1) === short)
    ? `has a digit too ${long === a ? 'many' : 'few'}: ${a} for ${b}`
    : undefined;
}

/** Where the two differ in one or two terms, what is wrong with each. */
function termSlip({ printed, derived }: Entry): string | undefined {
  const terms = (expr: Expr): readonly Expr[] =>
    dependsOn(expr, I) ? [] : termsOf(withinBudget(HINT_BUDGET, () => toPolynomial(expr).toExpr()) ?? ZERO);
  const [given, right] = [terms(printed), terms(derived)];
  const extra = given.filter((term) => !right.includes(term));
  const missing = right.filter((term) => !given.includes(term));
  if (extra.length === given.length || extra.length > 1 || missing.length > 1) return undefined;
  if (/exp\(/.test(plainText(add(...extra, ...missing)))) return undefined;
  if (extra.length === 0 || missing.length === 0)
    return `has ${extra.length ? 'the extra' : 'lost the'} term ${plainText(extra[0] ?? missing[0])}`;
  return `has a term, ${plainText(extra[0])}, that ${describeRatio(divide(extra[0], missing[0]))}`;
}

export function hintFor(
  entries: readonly Entry[],
  faulty: readonly Entry[],
  wrong: readonly WrongEntry[],
  derivedAt: (index: number[]) => Expr,
  shape: readonly number[],
): string {
  const same = (a: Expr, b: Expr): boolean => seemsZero(subtract(a, b));
  const ratio = ratioOf(faulty[0].printed, faulty[0].derived);
  const isMultiple = ratio && faulty.every(({ printed, derived }) => same(printed, multiply(ratio, derived)));
  const isWhole = faulty.length > 1 && faulty.length === entries.filter(({ derived }) => derived !== ZERO).length;

  const mirror = (index: number[], axes: (axis: number) => boolean): number[] =>
    index.map((k, axis) => (axes(axis) ? shape[axis] - 1 - k : k));
  const rearrangements: [string, (index: number[]) => number[]][] = [
    ['mirrored', (index) => mirror(index, () => true)],
    ['mirrored within each row', (index) => mirror(index, (axis) => axis === shape.length - 1)],
    ['mirrored from top to bottom', (index) => mirror(index, (axis) => axis === 0)],
  ];
  if (shape.length === 2 && shape[0] === shape[1])
    rearrangements.unshift(['transposed', (index) => index.toReversed()]);
  const explains = ([, move]: (typeof rearrangements)[number]): boolean =>
    entries.every(({ index, printed }) => same(printed, derivedAt(move(index))));
  const moved = faulty.length > 1 && rearrangements.find(explains)?.[0];
  if (isWhole && isMultiple) return `Every entry ${describeRatio(ratio)}${moved ? `; or the array is ${moved}` : ''}.`;
  if (moved) return `The array is ${moved}.`;

  const slips = faulty.slice(0, 4).flatMap((entry, k) => {
    const quotient = ratioOf(entry.printed, entry.derived);
    const isSimple = quotient && splitCoefficient(quotient)[0].size < SIMPLE_BITS;
    const slip =
      (quotient === MINUS_ONE ? undefined : digitSlip(wrong[k])) ??
      (isSimple ? describeRatio(quotient) : termSlip(entry));
    return slip ? [`${entry.index.length > 0 ? `Entry [${entry.index}]` : 'It'} ${slip}.`] : [];
  });
  return slips.join(' ') || 'No simple slip explains the difference.';
}

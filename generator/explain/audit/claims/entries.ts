/** Judges printed entries against derived ones. */

import { closedForm } from '../../../algebra/closed-form.js';
import { lastPlace } from '../../../algebra/decimals.js';
import { accurateEvaluator, type Values } from '../../../algebra/evaluate.js';
import { divide, type Expr, I, multiply, number, ONE, subtract, ZERO } from '../../../algebra/expression.js';
import { toPolynomial, withinBudget } from '../../../algebra/polynomial.js';
import { toText } from '../../../algebra/print.js';
import { Rational } from '../../../algebra/rational.js';
import { dependsOn, leavesOf } from '../../../algebra/traverse.js';
import type { Formula } from '../../../declare/schema.js';
import { declaredValues } from '../../derive/tables.js';
import {
  BY_COUNTEREXAMPLE,
  BY_SAMPLING,
  combined,
  examine,
  type Finding,
  isZeroOn,
  seemsZero,
} from '../verdicts/identity.js';
import { type Judgement, refuted, right, undecided, wrongEntry } from '../verdicts/verdict.js';
import type { ClaimReader, PrintedEntries, Read } from './claim.js';
import { hintFor, ratioOf } from './hints.js';

/** The pairs of terms that may be multiplied to shorten a wrong entry. */
const TIDYING_BUDGET = 20_000;

export interface Entry {
  readonly index: number[];
  readonly text: string;
  /** With the factor of the claim. */
  readonly printed: Expr;
  readonly derived: Expr;
}

export interface DerivedArray {
  readonly shape: readonly number[];
  at(index: readonly number[]): Expr;
}

/** A row, or with no shape its one entry. */
export const arrayOf = (entries: readonly Expr[], shape = [entries.length]): DerivedArray => ({
  shape,
  at: ([j = 0]) => entries[j],
});

function flattened(
  reader: ClaimReader,
  printed: PrintedEntries | undefined,
  shape: readonly number[],
  index: number[] = [],
): [number[], Formula][] {
  if (printed === null) return [];
  if (index.length === shape.length && typeof printed !== 'object' && printed !== undefined) return [[index, printed]];
  if (!Array.isArray(printed) || printed.length !== shape[index.length]) {
    const size = shape.length > 0 ? `an array of ${shape.join(' by ')} entries` : 'one formula';
    return reader.refuse(
      'printed',
      `printed must be ${size}${index.length > 0 ? `, and is not at [${index}]` : ''}.`,
      'Write null for an entry or a row that the paper does not print.',
    );
  }
  return printed.flatMap((part, k) => flattened(reader, part, shape, [...index, k]));
}

/** A decimal, alone or times a formula, is right if the derived value rounds or cuts to it. */
function agreesAsDecimal({ text, printed, derived }: Entry, values: Values): boolean {
  const [, digits, rest] = /^\s*([-+]?\d*\.\d+(?:e[-+]?\d+)?|[-+]?\d+e[-+]?\d+)\s*([*/][^+-]*)?$/i.exec(text) ?? [];
  const decimal = digits && Rational.parse(digits);
  if (!decimal || (decimal.sign === 0 && rest)) return false;
  const quotient = decimal.sign === 0 ? derived : divide(multiply(derived, number(decimal)), printed);
  const constant = rest ? ratioOf(quotient, ONE) : quotient;
  if (!constant || (rest && [...leavesOf(constant)].length > 0)) return false;
  const place = lastPlace(digits) as number;
  const units = accurateEvaluator(digits.length + 12, values)(constant).div(`1e${place}`);
  const wanted = `${decimal.over(Rational.of(10).pow(place))}`;
  return units.minus(wanted).abs().lte(0.5) || units.trunc().eq(wanted);
}

/** The multiple of the printed entries that most of them agree on, for rows that a paper may scale as it likes. */
export function commonMultiple(entries: readonly Entry[]): Expr {
  const usable = entries.filter(({ printed, derived }) => printed !== ZERO && derived !== ZERO);
  const support = (candidate: Entry): number =>
    usable.filter(({ printed, derived }) =>
      seemsZero(subtract(multiply(printed, candidate.derived), multiply(derived, candidate.printed))),
    ).length;
  const supports = usable.map(support);
  const best = usable[supports.indexOf(Math.max(...supports))];
  return best && Math.max(...supports) > 1 ? divide(best.derived, best.printed) : ONE;
}

const factorOf = ({ claim }: ClaimReader, read: Read): Expr =>
  claim.factor === undefined ? ONE : read(claim.factor, 'factor');

/** The entries that the paper prints, each beside the derived one. */
export function entriesOf(reader: ClaimReader, array: DerivedArray, read: Read): Entry[] {
  const printed = reader.claim.amplification ?? reader.claim.printed;
  const factor = factorOf(reader, read);
  return flattened(reader, printed, array.shape).map(
    ([index, text]): Entry => ({
      index,
      text: String(text),
      printed: reader.withFixed(multiply(factor, read(text, 'printed', ...index))),
      derived: reader.withFixed(array.at(index)),
    }),
  );
}

export function judgeEntries(reader: ClaimReader, array: DerivedArray, read: Read, multiple = ONE): Judgement {
  const { discretisation, ranges } = reader;
  const asWritten = entriesOf(reader, array, read);
  if (asWritten.length === 0) return undecided('No entry is printed.', 'reading the claim');
  const entries = asWritten.map((entry) => ({ ...entry, printed: multiply(multiple, entry.printed) }));

  const values = declaredValues(discretisation);
  const findings = entries.map((entry): Finding => {
    const finding = examine(subtract(entry.printed, entry.derived), ranges);
    if (finding.kind !== 'nonzero' || lastPlace(entry.text.split(/[*/]/)[0]) === undefined) return finding;
    if (agreesAsDecimal(entry, values))
      return { kind: 'zero', method: 'decimals, to their last digit, at the declared values' };
    return /^[^*/]*[.e][^*/]*$/i.test(entry.text)
      ? { kind: 'nonzero', point: new Map([...finding.point, ...values]) }
      : finding;
  });
  const overall = combined(findings);
  if (overall.kind === 'undecided') return undecided(overall.reason, BY_SAMPLING);
  if (overall.kind === 'zero') return right(overall.method);

  const faulty = entries.filter((_, k) => findings[k].kind === 'nonzero');
  const scale = multiply(factorOf(reader, read), multiple);
  const wrong = faulty.map((entry) => {
    const { point } = findings[entries.indexOf(entry)] as Finding & { kind: 'nonzero' };
    // In the paper's own terms: with its factor taken out.
    const [asPrinted, derived] = [entry.printed, entry.derived].map((value) =>
      scale === ZERO ? value : tidy(divide(value, scale)),
    );
    return wrongEntry(entry.index, asPrinted, derived, point, entry.text);
  });
  const differences = faulty.map((entry) => subtract(entry.printed, entry.derived));
  const holdsAtDeclared = differences.every((difference) => isZeroOn(reader.atDeclared(difference), ranges));
  const holdsInPart = differences.every((difference) => seemsZero(difference, ranges));
  const hint = holdsAtDeclared
    ? 'It holds at the declared values of the parameters, but not in general: a parameter may be missing.'
    : holdsInPart
      ? 'It holds on a part of the range of its symbols, but not on all of it.'
      : hintFor(entries, faulty, wrong, (index) => reader.withFixed(array.at(index)), array.shape);
  return refuted(BY_COUNTEREXAMPLE, hint, wrong);
}

/** The shorter of an expression and its normal form. */
function tidy(expr: Expr): Expr {
  const normal = dependsOn(expr, I) ? undefined : withinBudget(TIDYING_BUDGET, () => closedForm(toPolynomial(expr)));
  return normal && toText(normal).length < toText(expr).length ? normal : expr;
}

/** A row for a derivative, judged by its order conditions. It acts on the coefficients of the basis. */

import { lastPlace, significantDigits } from '../../../algebra/decimals.js';
import { accurateEvaluator } from '../../../algebra/evaluate.js';
import { type Expr, H, jet, multiply, number, ONE, power, subtract, sum, ZERO } from '../../../algebra/expression.js';
import { bigNumbers } from '../../../algebra/mathjs.js';
import { toPolynomial } from '../../../algebra/polynomial.js';
import { jetName, toText } from '../../../algebra/print.js';
import { dependsOn } from '../../../algebra/traverse.js';
import { type StencilError, stencilDefect, stencilError } from '../../../choices/bases/accuracy.js';
import type { StencilRow } from '../../../choices/bases/basis.js';
import { derivativeOrder } from '../../../choices/bases/spline-options.js';
import type { Formula } from '../../../declare/schema.js';
import type { ClaimReader, Subject } from '../claims/claim.js';
import { ratioOf } from '../claims/hints.js';
import {
  BY_ALGEBRA,
  BY_COUNTEREXAMPLE,
  BY_SAMPLING,
  combined,
  examine,
  type Finding,
  samplePoint,
  seemsZero,
} from '../verdicts/identity.js';
import { type Judgement, refuted, right, undecided, wrongEntry } from '../verdicts/verdict.js';
import { IN_STEPS, knotStencil } from './coefficients.js';

const BY_CONDITIONS = 'order conditions';
/** A shorter decimal, such as 0.5, is meant exactly. */
const FEWEST_ROUNDED_DIGITS = 3;
const DECIMAL_DIGITS = 20;
const LARGEST_DENOMINATOR = 100_000;
const [FURTHEST_OFFSET, HIGHEST_ORDER] = [50, 20];

/** The simplest fraction that rounds or cuts to a decimal. Other texts stay as they are. */
function asFraction(text: Formula): Formula {
  const place = lastPlace(String(text));
  if (place === undefined || place >= 0 || significantDigits(String(text)) < FEWEST_ROUNDED_DIGITS) return text;
  const Real = bigNumbers(DECIMAL_DIGITS);
  const [printed, unit] = [new Real(text).abs(), new Real(10).pow(place)];
  for (let bottom = 1; bottom <= LARGEST_DENOMINATOR; bottom++) {
    const top = Math.round(printed.toNumber() * bottom);
    if (Math.abs(top / bottom - printed.toNumber()) > 2 * unit.toNumber() + 1e-15) continue;
    const excess = new Real(top).div(bottom).minus(printed).div(unit);
    if (excess.gte(-0.5) && excess.lt(1)) return `${Math.sign(Number(text)) * top}/${bottom}`;
  }
  return text;
}

/** The number times powers of symbols that the entry is at most points, in any arrangement, and whether it is that at all. */
function asMonomial(entry: Expr, { ranges }: ClaimReader): [Expr, Finding] {
  const monomial = seemsZero(entry, ranges) ? ZERO : ratioOf(entry, ONE);
  const isNear = monomial && seemsZero(subtract(entry, monomial), ranges);
  return isNear ? [monomial, examine(subtract(entry, monomial), ranges)] : [entry, combined([])];
}

/** Where the entries are no plain powers of h, the errors may still shrink as h^order, as those of 1/(2 sin h) do. */
function shrinksAs(order: number, errors: readonly Expr[], { ranges }: ClaimReader): boolean {
  const [coarse, fine] = [6n, 7n].map((digits) =>
    errors.map(accurateEvaluator(10, samplePoint(errors, 0, ranges).set(H, number(1, 10n ** digits)))),
  );
  // The fine h is a tenth of the coarse one, and the factor 1.5 allows for the higher terms.
  return fine.every((size, k) => size.abs().lte(coarse[k].abs().times(1.5 * 10 ** -order)));
}

function described({ coefficient, derivative }: StencilError): string {
  return `${toText(coefficient)} times ${jetName(jet('u', derivative))}`;
}

/** The weights of the derivative itself in a compact row. They are centred, unless the row starts nearer to its node than that. */
function leftSide(reader: ClaimReader, first: number): StencilRow | undefined {
  const { derivatives } = reader.claim;
  if (!derivatives) return undefined;
  if (reader.discretisation.basis.pieces.length > 0)
    reader.refuse(
      'derivatives',
      'A compact row relates nodal values, and not coefficients.',
      'Claim it as a relation.',
    );
  const read = reader.formulas([]);
  const entries = derivatives.map((text, j) => read(asFraction(text), 'derivatives', j));
  if (sum(entries) === ZERO) reader.refuse('derivatives', 'These weights sum to 0.', 'Check their signs.');
  return { offset: Math.max(Math.min(first, 0), -Math.floor(entries.length / 2)), entries };
}

function judgeRow(reader: ClaimReader, printed: readonly Formula[], factor: Formula): Judgement {
  const { claim, path, discretisation } = reader;
  const { basis, scope } = discretisation;
  const read = reader.formulas(IN_STEPS);
  const derivative = derivativeOrder(claim.stencil as string, [...path, 'stencil']);
  const offset = claim.first ?? -Math.floor(printed.length / 2);
  const first = scope.integer(offset, [...path, 'first'], -FURTHEST_OFFSET, FURTHEST_OFFSET);
  const wanted = scope.integer(claim.order ?? 1, [...path, 'order'], 1, HIGHEST_ORDER);
  const written = printed.map((text, j) => multiply(read(factor, 'factor'), read(text, 'printed', j)));
  const plain = written.map((entry) => asMonomial(entry, reader));
  const entries = plain.map(([entry]) => entry);
  const arranged = combined(plain.map(([, finding]) => finding));
  if (arranged.kind === 'undecided') return undecided(arranged.reason, BY_SAMPLING);
  if (arranged.kind === 'nonzero') {
    const j = plain.findIndex(([, finding]) => finding === arranged);
    const wrong = [wrongEntry([j], written[j], entries[j], arranged.point)];
    return refuted(BY_COUNTEREXAMPLE, 'An entry takes another form on a part of the range.', wrong);
  }
  const method = arranged.method === BY_ALGEBRA ? BY_ALGEBRA : `${BY_CONDITIONS} and ${arranged.method}`;
  const row: StencilRow = { offset: first + (basis.pieces.length > 0 ? Math.floor(basis.degree / 2) : 0), entries };
  const values = leftSide(reader, first) ?? knotStencil(reader, 'stencil', 0).interior;
  const error = stencilError(row, values, derivative);
  if (!error) return right(method, 'It is exact.');
  const order = error.derivative - derivative;
  const isPlain = entries.every((entry) => !dependsOn(toPolynomial(multiply(entry, power(H, derivative))).toExpr(), H));
  if (isPlain && order >= wanted)
    return right(method, `It has order ${order}: its leading error is ${described(error)}.`);
  const errors = Array.from({ length: derivative + wanted + 1 }, (_, n) => stencilDefect(row, values, derivative, n));
  if (!isPlain && shrinksAs(wanted, errors, reader))
    return undecided(
      `Its error shrinks as h^${wanted}, but its entries are not numbers times a power of h, which the order conditions need.`,
      BY_CONDITIONS,
    );
  const gives = toPolynomial(sum([error.coefficient, number(Number(order === 0))])).toExpr();
  const hint =
    order === 0
      ? `It gives ${toText(gives)} times the derivative: check the factor.`
      : `It has the error ${described(error)}${order > 0 ? `, and so only order ${order}` : ''}.`;
  const wrong = [wrongEntry([error.derivative], gives, number(Number(order === 0)), new Map())];
  return refuted(BY_ALGEBRA, hint, wrong);
}

export const stencil: Subject = (reader) => {
  const { basis } = reader.discretisation;
  if (basis.radial || (basis.family !== 'polynomial' && basis.family !== 'nodal'))
    reader.refuse('stencil', 'Order conditions need a polynomial basis.', 'Use b-spline or finite-difference.');
  const { printed, factor = 1 } = reader.claim;
  if (!Array.isArray(printed) || printed.some((entry) => typeof entry === 'object'))
    return reader.refuse('printed', 'A stencil is one whole row.', 'List every entry.');
  const texts = printed as Formula[];
  const asPrinted = judgeRow(reader, texts, factor);
  const fractions = texts.map(asFraction);
  if (asPrinted.verdict === 'right' || fractions.every((text, j) => text === texts[j])) return asPrinted;
  const rounded = judgeRow(reader, fractions, factor);
  return rounded.verdict === 'right'
    ? { ...rounded, method: `${BY_CONDITIONS}, with the decimals read as ${fractions.join(', ')}` }
    : asPrinted;
};

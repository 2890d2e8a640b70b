/** The coefficients nu of a recurrence, in the names of the knot values or of the element arrays. */

import { commonFactors } from '../../../algebra/closed-form.js';
import { collect, monomialFactors, sumOfTerms } from '../../../algebra/collect.js';
import {
  type Expr,
  factorsOf,
  hasMinus,
  multiply,
  negate,
  number,
  ONE,
  splitCoefficient,
  symbol,
  withoutFactor,
  X,
  xOrder,
  ZERO,
} from '../../../algebra/expression.js';
import { cached, separated } from '../../../algebra/lists.js';
import { dependsOn, hasJets, jetsOf, mapJets, substitute } from '../../../algebra/traverse.js';
import type { Basis } from '../../../choices/bases/basis.js';
import type { Maths } from '../../typeset/blocks.js';
import { centreOf, isCounted, offsetsOf, testBasisOf } from '../indices.js';
import type { StepBlock, StepTerm } from '../linear-step.js';
import { added, byPowersOfStep, type Marks, marked, primed, type Summand, shifted, summed } from '../notation.js';
import { cellRow, generalEntry, knotRow } from '../point-values.js';
import { isAboutLastLevel } from '../recurrence.js';
import { hasClosedForms } from '../tables.js';
import type { Writing } from '../writing.js';
import { localShift, namedArrays } from './weak-form.js';

/** In characters: the multipliers of a block get names of their own if they are longer than the first in all, each than the second. */
const [LONGEST_IN_ALL, LONGEST_UNNAMED] = [80, 14];

/** The offset or the number of a coefficient, as the index of nu and as that of the coefficient itself. */
export function columnOf({ discretisation, names }: Writing, letter = names.column): string {
  return offsetsOf(discretisation) ? `${names.row}+${letter}` : letter;
}

/** The number and each factor that the terms of a sum share, and what is left of the sum. */
export function sharedFactors(expr: Expr): Expr[] {
  return commonFactors(expr).flatMap((factor) => [number(splitCoefficient(factor)[0]), ...factorsOf(factor)]);
}

/** Gives long multipliers the names z1, z2, ..., and keeps their definitions. */
export class Multipliers {
  private readonly writing: Writing;
  private readonly named = new Map<Expr, Expr>();

  constructor(writing: Writing) {
    this.writing = writing;
  }

  /** Of a collocated block, at its point. `isRepeated` says whether each is printed more than once. */
  atPoint({ terms }: StepBlock, isRepeated: boolean): Expr[] {
    const { writing } = this;
    const values = terms.map(({ multiplier }) => byPowersOfStep(atPoint(writing, multiplier)));
    const length = (value: Expr): number => (writing.of(value).text as string).length;
    if (!isRepeated || values.reduce((total, value) => total + length(value), 0) <= LONGEST_IN_ALL) return values;
    const nameOf = (value: Expr): Expr =>
      cached(this.named, value, () => symbol(`${writing.letter('multipliers', 'z', 'w')}${this.named.size + 1}`));
    return values.map((value) => (length(value) > LONGEST_UNNAMED ? nameOf(value) : value));
  }

  definitions(): Maths[] {
    return [...this.named].map(([value, name]) => this.writing.formula`${name} = ${value}`);
  }
}

export function atPoint(writing: Writing, expr: Expr): Expr {
  return writing.discretisation.problem.axes.length > 1 ? expr : substitute(expr, [[X, writing.point]]);
}

/** The value of nu at each offset of a collocated row, or nothing where it is 0. */
export function listedValues(
  writing: Writing,
  { terms }: StepBlock,
  multipliers: readonly Expr[],
): (Maths | undefined)[] {
  const { discretisation } = writing;
  const { weight, basis } = discretisation;
  const rows = terms.map(({ subject }) =>
    weight.kind === 'points'
      ? cellRow(writing, xOrder(subject), weight.positions[0])
      : knotRow(writing, xOrder(subject)),
  );
  return (offsetsOf(discretisation) as number[]).map((offset) => {
    const entries = rows.map(({ first, entries: own }) => own[offset - first.extra] ?? ZERO);
    if (entries.every((entry) => entry === ZERO)) return undefined;
    const summands = entries.map((entry, k): Summand => {
      if (basis.pieces.length === 0) return [multiply(multipliers[k], entry)];
      return hasMinus(entry)
        ? [negate(multipliers[k]), writing.of(negate(entry))]
        : [entry === ZERO ? ZERO : multipliers[k], writing.of(entry)];
    });
    return basis.pieces.length > 0
      ? writing.sum(summands)
      : added(summands.filter(([value]) => value !== ZERO).map(([value]) => signedOutside(writing, value)));
  });
}

/** -(a + b)/h, and not (-a - b)/h. */
function signedOutside(writing: Writing, value: Expr): Maths {
  const negative = factorsOf(value).find((factor) => factor.kind === 'sum' && factor.terms.every(hasMinus));
  return writing.of(
    negative && negative !== value ? multiply(negate(withoutFactor(value, negative)), negate(negative)) : value,
  );
}

/** nu_j of a collocated row, for any j. */
export function collocatedValue(writing: Writing, { terms }: StepBlock, multipliers: readonly Expr[]): Maths {
  const { discretisation, names } = writing;
  const hasTable = hasClosedForms(discretisation) && offsetsOf(discretisation);
  const index = hasTable ? names.column : `${names.row},${columnOf(writing)}`;
  const place = writing.of(writing.point);
  return writing.sum(
    terms.map(({ subject }, k) => [multipliers[k], generalEntry(writing, subject, columnOf(writing), place, index)]),
  );
}

/** A term whose known factors are fields, as the sum of an assembled array with their coefficients. Nothing if it has no array. */
function byArray(writing: Writing, { weightOrder, subject }: StepTerm, part: Expr): Maths | undefined {
  const { discretisation, names, formula } = writing;
  const known = monomialFactors(part);
  if (!known || known.some(({ role }) => role === 'lumped')) return undefined;
  // The subject takes its place among the axes of the array, which are sorted by their orders.
  const axes = [...known, subject].map((node, k) => ({ node, k })).sort((a, b) => xOrder(a.node) - xOrder(b.node));
  const derivatives = [weightOrder, ...axes.map(({ node }) => xOrder(node))];
  const [, j, ...letters] = writing.localIndices;
  if (known.length > letters.length || !namedArrays(discretisation).some((own) => `${own}` === `${derivatives}`))
    return undefined;
  const index = [
    ...(offsetsOf(discretisation) ? [] : [names.row]),
    ...axes.map(({ k }) => (k < known.length ? letters[k] : j)),
  ];
  const marks: Marks = isAboutLastLevel(discretisation) ? { level: writing.level(0) } : { accent: 'tilde' };
  const product = known.reduce(
    (left, { field }, k) => formula`${left}*${writing.coefficient(field, columnOf(writing, letters[k]), marks)}`,
    marked(names.array(derivatives), { accent: 'bar', index: index.join() }),
  );
  return known.length > 0 ? summed(letters.slice(0, known.length).join(), product) : product;
}

/** A term whose known factors have one value on each cell, as a sum over the cells of the weight. */
function byCells(writing: Writing, { weightOrder, subject }: StepTerm, part: Expr): Maths | undefined {
  const { discretisation, names, formula } = writing;
  const derivatives = [weightOrder, xOrder(subject)];
  const isLumped = part !== ONE && jetsOf(part).every(({ role }) => role === 'lumped') && !dependsOn(part, X);
  const hasArray = namedArrays(discretisation).some((own) => `${own}` === `${derivatives}`);
  if (!isLumped || !hasArray || !offsetsOf(discretisation) || discretisation.mesh.kind !== 'uniform') return undefined;
  const [i, j] = writing.localIndices;
  const cell = `${shifted(names.row, centreOf(testBasisOf(discretisation) as Basis))}-${i}`;
  const onCell = mapJets(part, (node) => writing.unknown(writing.field(node, '', cell)));
  const entry = marked(names.array(derivatives), { index: `${i},${shifted(`${i}+${j}`, localShift(discretisation))}` });
  return summed(i, formula`${onCell}*${entry}`);
}

/** nu_j of a row that is an integral. A term that has no element array stays an integral. */
export function integratedValue(writing: Writing, { terms }: StepBlock): Maths {
  const { discretisation, names, formula } = writing;
  const isExact = isCounted(discretisation);
  const summands = terms.flatMap((term) => {
    const exact: Summand[] = [];
    const others = collect(term.multiplier).filter(({ coefficient, part }) => {
      const subject =
        isExact && !dependsOn(coefficient, X) && (byArray(writing, term, part) ?? byCells(writing, term, part));
      if (subject) exact.push([byPowersOfStep(coefficient), subject]);
      return !subject;
    });
    if (others.length === 0) return exact;
    const functions = formula`${primed(names.weight, term.weightOrder, names.row)}*${primed(names.basis, xOrder(term.subject), columnOf(writing))}`;
    const shared = sharedFactors(sumOfTerms(others));
    // A fraction alone is not worth taking out of a sum.
    const isWhole = shared.filter(({ kind }) => kind !== 'number').length === 1 && others.length > 1;
    const factors = isWhole ? [byPowersOfStep(sumOfTerms(others))] : shared;
    const [inside, outside] = separated(factors, (factor) => hasJets(factor) || dependsOn(factor, X));
    return [
      ...exact,
      [multiply(...outside), writing.integral(writing.term([multiply(...inside), functions]))] as const,
    ];
  });
  // The plain arrays come first, and then the sums and the integrals.
  const isCompound = ([, subject]: Summand): boolean => /\\(sum|int)/.test(subject?.math ?? '');
  return writing.sum(separated(summands, isCompound).toReversed().flat());
}

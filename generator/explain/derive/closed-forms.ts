/** Closed forms as a paper prints them. A long one goes to the appendix, and the first terms of its series in h take its place. */

import { commonFactors, oppositesOf } from '../../algebra/closed-form.js';
import { accurateEvaluator } from '../../algebra/evaluate.js';
import {
  divide,
  type Expr,
  H,
  MINUS_ONE,
  multiply,
  ONE,
  ownSymbol,
  power,
  sum,
  symbol,
  ZERO,
} from '../../algebra/expression.js';
import { latexNumber, toLatex } from '../../algebra/latex.js';
import { cached, range } from '../../algebra/lists.js';
import { Binding, toText } from '../../algebra/print.js';
import { dependsOn, substitute } from '../../algebra/traverse.js';
import { basisDivisors } from '../../choices/bases/singular.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { indicesOf } from '../../discretise/elements/integrals.js';
import { abbreviationsFor, legendOf } from '../typeset/abbreviations.js';
import { type Block, equations, type Maths } from '../typeset/blocks.js';
import { type Expansion, expansions } from '../typeset/expansions.js';
import { inColumns } from '../typeset/text.js';
import { added, both, inWords, type Marks, marked, type Notation } from './notation.js';
import { declaredValues } from './tables.js';

/** In characters of plain text: a closed form that may stand in the main text, one among many or a series, and a row of a matrix. */
const [LONGEST_FORM, LONGEST_AMONG_MANY, WIDEST_ROW] = [180, 72, 104];
/** An array of more slices than this stands in the appendix alone. */
const MOST_SLICES = 4;
/** An array of more entries than this shows one term of its series. */
const MOST_WITH_TWO_TERMS = 16;
const SHOWN_DIGITS = 10;
const [SHORTEST_DIVISOR, HIGHEST_DIVISOR_POWER] = [12, 5];

/** What stands in the main text for a long closed form. */
const INSTEAD = {
  series: 'we give the first terms of its series in the mesh width',
  decimal: 'we give its value for the declared mesh and parameters',
};
/** For the sine, the cosine and the exponential, where their first letters are taken. */
const LONGER_NAMES: Readonly<Record<string, string>> = { s: 'si', c: 'co', e: 'ex' };
const OPTION_NOTE: Block = {
  kind: 'note',
  text: 'The option --closed-forms adds the long closed forms as an appendix.',
};

export type Definition = readonly [name: Maths, value: Expr];

export interface NamedArray {
  readonly name: string;
  readonly accent?: Marks['accent'];
  readonly shape: readonly number[];
  /** The last index runs fastest. */
  readonly entries: readonly Expr[];
  /** The index of the first entry along each axis; 0 by default. */
  readonly first?: number;
}

const isShort = (value: Expr): boolean => toText(value).length <= LONGEST_FORM;

/** The factor that entries share, and what is left of each. */
export function withCommonFactor(entries: readonly Expr[]): [factor: Expr, rest: Expr[]] {
  const markers = entries.map((_, k) => ownSymbol(`entry${k}`));
  const marked = sum(entries.map((entry, k) => multiply(entry, markers[k])));
  const ones = markers.map((marker) => [marker, ONE] as const);
  const factor = marked.kind === 'sum' ? multiply(...commonFactors(marked).slice(0, -1)) : substitute(marked, ones);
  return factor === ZERO ? [ONE, [...entries]] : [factor, entries.map((entry) => divide(entry, factor))];
}

/** The sign that turns each of `entries` into its fellow among `others`, if there is one. */
export function signBetween(entries: readonly Expr[], others: readonly Expr[]): Expr | undefined {
  if (entries.length !== others.length) return undefined;
  if (entries.every((entry, k) => entry === others[k])) return ONE;
  return entries.every((entry, k) => oppositesOf(entry).includes(others[k])) ? MINUS_ONE : undefined;
}

/** Whether rows of so many entries fit a line. Whole numbers always count as fitting, since LaTeX can set them smaller. */
function fits(entries: readonly Expr[], columns: number, areNumbersFree = true): boolean {
  const [factor, rest] = withCommonFactor(entries);
  const widths = range(columns).map((j) =>
    Math.max(...rest.filter((_, k) => k % columns === j).map((entry) => toText(entry).length + 2)),
  );
  const isNarrow = widths.reduce((total, width) => total + width) <= WIDEST_ROW;
  return isShort(factor) && (isNarrow || (areNumbersFree && rest.every(({ kind }) => kind === 'number')));
}

export class ClosedForms {
  private readonly notation: Notation;
  private readonly discretisation: Discretisation;
  private readonly hasAppendix: boolean;
  private readonly expansion = expansions();
  private hasRemarked = false;
  private readonly explained = new Set<keyof typeof INSTEAD>();
  /** What the appendix holds. */
  private readonly deferred: Definition[] = [];
  /** The square matrices that have been laid out. */
  private readonly squares: NamedArray[] = [];

  constructor(notation: Notation, discretisation: Discretisation, hasAppendix: boolean) {
    [this.notation, this.discretisation, this.hasAppendix] = [notation, discretisation, hasAppendix];
  }

  private withRest(terms: readonly Maths[], count: number): Maths {
    return added([...terms, this.notation.formula`O(${power(H, count)})`]);
  }

  /** Nothing if the value depends on more than the declared numbers. */
  decimal(value: Expr): Maths | undefined {
    const found = accurateEvaluator(SHOWN_DIGITS, declaredValues(this.discretisation))(value);
    return found.isFinite() ? both(found.toString(), latexNumber(found.toString())) : undefined;
  }

  /** Leaves formulas to the appendix, with a sentence that says so. */
  defer(definitions: readonly Definition[]): Block[] {
    this.deferred.push(...definitions);
    return this.leftOut(definitions.map(([name]) => name));
  }

  /** A sentence on long closed forms. The first is followed by the way to get them. */
  private remark(sentence: Block): Block[] {
    const isFirst = !this.hasRemarked;
    this.hasRemarked = true;
    return isFirst && !this.hasAppendix ? [sentence, OPTION_NOTE] : [sentence];
  }

  /** Says once what stands for a long closed form. */
  private pointer(instead: keyof typeof INSTEAD): Block[] {
    if (this.explained.has(instead)) return [];
    this.explained.add(instead);
    const where = this.hasAppendix && ' The appendix has it in full.';
    return this.remark(
      this.notation.say`Here and below, where a closed form is too long to print, ${INSTEAD[instead]}.${where}`,
    );
  }

  private leftOut(names: readonly Maths[]): Block[] {
    const fate = this.hasAppendix ? 'stands in the appendix' : 'is left out here';
    return names.length > 0
      ? this.remark(this.notation.say`The full form of ${inWords(names)} is long, and ${fate}.`)
      : [];
  }

  /** Values that are equal or opposite share a line, which lists their names. */
  private shared(definitions: readonly Definition[]): Definition[] {
    const { formula } = this.notation;
    const lines = new Map<Expr, Maths>();
    for (const [name, value] of definitions) {
      const opposite = lines.has(value) ? undefined : oppositesOf(value).find((other) => lines.has(other));
      const earlier = lines.get(opposite ?? value);
      lines.set(opposite ?? value, earlier ? formula`${earlier} = ${opposite ? '-' : ''}${name}` : name);
    }
    return [...lines].map(([value, names]) => [names, value]);
  }

  /** A long value by its series, or else by its value at the declared numbers. */
  private shortened([name, value]: Definition): Maths | undefined {
    const { formula } = this.notation;
    const found = this.expansion([value]);
    for (const count of found ? [2, 1] : []) {
      const terms = (found as Expansion).terms.slice(0, count).flat();
      if (toText(sum(terms)).length > (count > 1 ? LONGEST_AMONG_MANY : LONGEST_FORM)) continue;
      const shown = terms.map((term) => this.notation.of(term));
      return formula`${name} = ${this.withRest(shown, (found as Expansion).rests[count - 1])}`;
    }
    const decimal = this.decimal(value);
    return decimal && formula`${name} ~= ${decimal}`;
  }

  /** name = value for each, and then a sentence on those that were too long. */
  definitions(label: string | undefined, all: readonly Definition[]): Block[] {
    const { formula } = this.notation;
    const definitions = this.shared(all);
    // Beside series, only the shortest closed forms stay.
    const hasLong = definitions.some(([, value]) => !isShort(value));
    const long = definitions.filter(([, value]) => hasLong && toText(value).length > LONGEST_AMONG_MANY);
    const shown = definitions.map((own) => (long.includes(own) ? this.shortened(own) : formula`${own[0]} = ${own[1]}`));
    const lines = shown.filter((line) => line !== undefined);
    const has = (sign: string): boolean => lines.some(({ text }) => text?.includes(sign));
    this.deferred.push(...long);
    return [
      ...(lines.length > 0 ? [equations(label, lines)] : []),
      ...(has(' + O(') ? this.pointer('series') : []),
      ...(has(' ~= ') ? this.pointer('decimal') : []),
      ...this.leftOut(definitions.filter((_, k) => !shown[k]).map(([name]) => name)),
    ];
  }

  /** A matrix of whole numbers, if it can be, with their common factor in front. */
  private withFactor(entries: readonly Expr[], columns: number): Maths {
    const [factor, rest] = withCommonFactor(entries);
    const rows = range(rest.length / columns).map((i) =>
      rest.slice(i * columns, (i + 1) * columns).map((entry) => this.notation.of(entry)),
    );
    return this.notation.term([factor, matrix(rows)]);
  }

  /** A square matrix as the transpose of an earlier one, if it is that. */
  private transposed(array: NamedArray): Maths | undefined {
    const { name, shape, entries } = array;
    if (shape.length !== 2 || shape[0] !== shape[1]) return undefined;
    const transpose = indicesOf(shape).map(([i, j]) => entries[j * shape[0] + i]);
    for (const earlier of this.squares) {
      const sign = signBetween(transpose, earlier.entries);
      if (sign)
        return this.notation
          .formula`${marked(name)} = ${this.notation.term([sign, marked(earlier.name, { level: 'T' })])}`;
    }
    this.squares.push(array);
    return undefined;
  }

  /**
   * The lines that show an array, slice by slice, and whether its closed forms went to the appendix. What a symmetry gives is not
   * printed again. `letters` are its indices.
   */
  private arrayLines(array: NamedArray, letters: readonly string[]): { lines: Maths[]; isDeferred: boolean } {
    const { formula } = this.notation;
    const { name, accent, shape, entries, first = 0 } = array;
    const transposed = this.transposed(array);
    if (transposed) return { lines: [transposed], isDeferred: false };
    const named = (index: readonly (string | number)[]): Maths => marked(name, { index: index.join(), accent });
    const columns = shape[shape.length - 1];
    const size = columns * (shape[shape.length - 2] ?? 1);
    const heads = indicesOf(shape.slice(0, -2));
    const sign = heads.length > 1 ? signBetween(entries, entries.toReversed()) : undefined;
    const shown = sign ? heads.slice(0, Math.ceil(heads.length / 2)) : heads;
    const indices = letters.slice(0, shape.length);
    const mirror = sign
      ? [
          formula`${named(indices.map((letter, k) => `${shape[k] - 1}-${letter}`))} = ${this.notation.term([sign, named(indices)])}`,
        ]
      : [];
    const slices = (terms: readonly (readonly Expr[])[], rest?: number): Maths[] => [
      ...shown.map((head, k) => {
        const parts = terms.map((term) => this.withFactor(term.slice(k * size, (k + 1) * size), columns));
        const value = rest === undefined ? parts[0] : this.withRest(parts, rest);
        return formula`${named(head.length > 0 ? [...head, ':', ':'] : [])} = ${value}`;
      }),
      ...mirror,
    ];
    const listed = (): Definition[] =>
      indicesOf(shape).map((index, k) => [named(index.map((own) => own + first)), entries[k]]);
    if (shown.length <= MOST_SLICES && fits(entries, columns)) return { lines: slices([entries]), isDeferred: false };
    if (shape.length <= 2 && entries.every((entry) => toText(entry).length <= LONGEST_AMONG_MANY))
      return { lines: this.shared(listed()).map(([names, value]) => formula`${names} = ${value}`), isDeferred: false };

    if (this.hasAppendix) this.deferred.push(...this.shared(listed()));
    const found = shown.length <= MOST_SLICES ? this.expansion(entries.slice(0, shown.length * size)) : undefined;
    if (!found || !fits(found.terms[0], columns)) return { lines: [], isDeferred: true };
    const count = entries.length <= MOST_WITH_TWO_TERMS && fits(found.terms[1], columns, false) ? 2 : 1;
    return { lines: slices(found.terms.slice(0, count), found.rests[count - 1]), isDeferred: true };
  }

  /** Each array in a display of its own, and then a sentence on those that were too long. */
  arrays(arrays: readonly NamedArray[], letters: readonly string[]): Block[] {
    const laidOut = arrays.map((array) => this.arrayLines(array, letters));
    const shown = laidOut.filter(({ lines }) => lines.length > 0);
    const displays = shown.map(({ lines }, k) => equations(undefined, lines, k < shown.length - 1 ? ',' : '.'));
    const omitted = arrays
      .filter((_, k) => laidOut[k].lines.length === 0)
      .map(({ name, accent }) => marked(name, { accent }));
    const hasSeries = shown.some(({ isDeferred }) => isDeferred);
    return [...displays, ...(hasSeries ? this.pointer('series') : []), ...this.leftOut(omitted)];
  }

  /** The long closed forms, with a name for the divisor of the basis and, in LaTeX, for the sines and cosines that recur. */
  appendix(): Block[] {
    const { notation, deferred, discretisation } = this;
    if (!this.hasAppendix || deferred.length === 0) return [];
    const divisor = multiply(...basisDivisors(discretisation.basis));
    const isNamed = toText(divisor).length >= SHORTEST_DIVISOR && discretisation.basis.family !== 'polynomial';
    const name = symbol(notation.names.fresh('Theta', 'Omega', 'Lambda'));
    const units = isNamed ? range(HIGHEST_DIVISOR_POWER + 1).map((k) => power(divide(divisor, name), k)) : [ONE];
    const values = deferred.map(([, value]) =>
      units
        .map((unit) => multiply(value, unit))
        .reduce((best, next) => (toText(next).length < toText(best).length ? next : best)),
    );
    const letters = new Map<string, string>();
    const letterFor = (usual: string): string =>
      cached(letters, usual, () => (usual.length > 1 ? usual : notation.names.fresh(usual, LONGER_NAMES[usual])));
    const { names, definitions } = abbreviationsFor([divisor, ...values], toLatex, letterFor);
    const line = (left: Maths | Expr, value: Expr): Maths =>
      notation.formula`${left} = ${notation.of(value, Binding.sum, names)}`;
    const legend = legendOf('We write ', definitions).map((block) => ({ ...block, isTypesetOnly: true }));
    const lines = deferred.map(([left], k) => line(left, values[k]));
    return [
      ...legend,
      equations(undefined, values.some((value) => dependsOn(value, name)) ? [line(name, divisor), ...lines] : lines),
    ];
  }
}

export function matrix(rows: readonly (readonly Maths[])[]): Maths {
  const lines = inColumns(rows.map((row) => row.map(({ text }) => text as string))).map((line) => `[ ${line} ]`);
  const body = rows.map((row) => row.map(({ math }) => math).join(' & ')).join(' \\\\ ');
  return both(lines.length > 1 ? `\n    ${lines.join('\n    ')}` : lines[0], `\\begin{pmatrix} ${body} \\end{pmatrix}`);
}

/** Arrays of closed forms, laid out as a paper would: a common factor and whole numbers if it can, else entry by entry. */

import { commonFactors, oppositesOf } from '../../algebra/closed-form.js';
import {
  divide,
  type Expr,
  MINUS_ONE,
  multiply,
  negate,
  ONE,
  ownSymbol,
  power,
  sum,
  ZERO,
} from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { toText } from '../../algebra/print.js';
import { substitute } from '../../algebra/traverse.js';
import type { Basis } from '../../choices/bases/basis.js';
import { basisDivisors } from '../../choices/bases/singular.js';
import { indicesOf } from '../../discretise/elements/integrals.js';
import { formula, type Item, type Notation, prose } from './document.js';

const WIDEST_ROW = 100;
const SHORTEST_ABBREVIATED = 12;
const HIGHEST_ABBREVIATED_POWER = 5;

/** The factor that entries share, and what is left of each. */
function withCommonFactor(entries: readonly Expr[]): [factor: Expr, rest: Expr[]] {
  const markers = entries.map((_, k) => ownSymbol(`entry${k}`));
  const marked = sum(entries.map((entry, k) => multiply(entry, markers[k])));
  const ones = markers.map((marker) => [marker, ONE] as const);
  const factor = marked.kind === 'sum' ? multiply(...commonFactors(marked).slice(0, -1)) : substitute(marked, ones);
  return factor === ZERO ? [ONE, [...entries]] : [factor, entries.map((entry) => divide(entry, factor))];
}

/** The sign that turns each of `entries` into its fellow among `others`, if there is one. */
function signBetween(entries: readonly Expr[], others: readonly Expr[]): Expr | undefined {
  if (entries.length !== others.length) return undefined;
  if (entries.every((entry, k) => entry === others[k])) return ONE;
  return entries.every((entry, k) => oppositesOf(entry).includes(others[k])) ? MINUS_ONE : undefined;
}

export class ArrayLayout {
  /** Defines the abbreviation for the divisor of the basis, if it has one. */
  readonly abbreviations: Item[] = [];

  private readonly notation: Notation;
  /** 1, written as the divisor over its name. */
  private readonly unit?: Expr;
  /** The square matrices that have been laid out. */
  private readonly squares: { name: Expr; entries: readonly Expr[] }[] = [];

  constructor(basis: Basis, notation: Notation) {
    const divisor = multiply(...basisDivisors(basis));
    this.notation = notation;
    if (toText(divisor).length < SHORTEST_ABBREVIATED || basis.family === 'polynomial') return;
    const name = notation.symbol('Theta', '\\Theta');
    this.unit = divide(divisor, name);
    this.abbreviations.push(formula(name, divisor));
  }

  short(expr: Expr): Expr {
    const { unit } = this;
    const candidates = unit ? range(HIGHEST_ABBREVIATED_POWER).map((k) => multiply(expr, power(unit, k + 1))) : [];
    return candidates.reduce((best, next) => (toText(next).length < toText(best).length ? next : best), expr);
  }

  /** Of a symmetric basis, long pieces in the right half are given as mirror images of those in the left. */
  pieces(pieces: readonly Expr[], isSymmetric: boolean): Item[] {
    const name = (i: number): Expr => this.notation.symbol(`N${i}`, `N_{${i}}`);
    const isMirrored = isSymmetric && pieces.some((piece) => toText(piece).length > WIDEST_ROW);
    const mirror = (i: number): Expr => this.notation.symbol(`N${i}(h - xi)`, `N_{${i}}(h - \\xi)`);
    const last = pieces.length - 1;
    return pieces.map((piece, i) =>
      formula(name(i), isMirrored && last - i < i ? mirror(last - i) : this.short(piece)),
    );
  }

  /** A square matrix as the transpose of an earlier one, if it is that. */
  private transposed(name: Expr, size: number, entries: readonly Expr[]): Item | undefined {
    const transpose = entries.map((_, k) => entries[(k % size) * size + Math.floor(k / size)]);
    for (const earlier of this.squares) {
      const sign = signBetween(transpose, earlier.entries);
      if (!sign) continue;
      const latex = `${this.notation.latex.get(earlier.name)}^{\\mathsf{T}}`;
      return formula(name, multiply(sign, this.notation.symbol(`${toText(earlier.name)}^T`, latex)));
    }
    this.squares.push({ name, entries });
    return undefined;
  }

  /** What a symmetry gives is not printed again. */
  array(text: string, latex: string, shape: readonly number[], entries: readonly Expr[]): Item[] {
    const named = (index: readonly (number | string)[]): Expr =>
      this.notation.symbol(index.length ? `${text}[${index}]` : text, index.length ? `${latex}[${index}]` : latex);
    const isSquare = shape.length === 2 && shape[0] === shape[1];
    const transposed = isSquare && this.transposed(named([]), shape[0], entries);
    if (transposed) return [transposed];
    const [factor, rest] = withCommonFactor(entries);
    const columns = shape[shape.length - 1];
    const isWide = Math.max(...rest.map((entry) => toText(entry).length + 2)) * columns > WIDEST_ROW;
    if (isWide && rest.some(({ kind }) => kind !== 'number'))
      return this.listed(indicesOf(shape).map((index, k) => [named(index), entries[k]]));
    const height = shape[shape.length - 2] ?? 1;
    const slices = indicesOf(shape.slice(0, -2)).map(
      (index, slice): Item => ({
        kind: 'matrix',
        name: named(index.length ? [...index, ':', ':'] : []),
        factor: this.short(factor),
        rows: range(height).map((i) => rest.slice((slice * height + i) * columns, (slice * height + i + 1) * columns)),
      }),
    );
    const sign = slices.length > 1 && signBetween(entries, entries.toReversed());
    if (!sign) return slices;
    const letters = [...'ijklmn'].slice(0, shape.length);
    const mirrored = named(shape.map((size, axis) => `${size - 1}-${letters[axis]}`));
    return [
      ...slices.slice(0, Math.ceil(slices.length / 2)),
      prose('The other slices are mirror images:'),
      formula(mirrored, multiply(sign, named(letters))),
    ];
  }

  /** Entries that are equal or opposite share a line. */
  listed(entries: readonly (readonly [name: Expr, value: Expr])[]): Item[] {
    const lines = new Map<Expr, Expr[]>();
    for (const [name, value] of entries) {
      const opposite = lines.has(value) ? undefined : oppositesOf(value).find((other) => lines.has(other));
      lines.set(opposite ?? value, [...(lines.get(opposite ?? value) ?? []), opposite ? negate(name) : name]);
    }
    return [...lines].map(([value, names]) => formula(...names, this.short(value)));
  }
}

/** Arrays of closed forms, laid out as a paper would: a common factor and whole numbers if it can, else entry by entry. */
import { commonFactors } from '../algebra/closed-form.js';
import {
  divide,
  type Expr,
  factorsOf,
  multiply,
  negate,
  ONE,
  ownSymbol,
  power,
  sum,
  ZERO,
} from '../algebra/expression.js';
import { toText } from '../algebra/print.js';
import { substitute } from '../algebra/traverse.js';
import type { Basis } from '../bases/basis.js';
import { basisDivisors } from '../bases/singular.js';
import { indicesOf } from '../discretise/integrals.js';
import type { Item, Notation } from './document.js';

const WIDEST_ROW = 100;
const HIGHEST_ABBREVIATED_POWER = 5;

/** The factor that entries share, and what is left of each. */
export function withCommonFactor(entries: readonly Expr[]): [factor: Expr, rest: Expr[]] {
  const markers = entries.map((_, k) => ownSymbol(`entry${k}`));
  const marked = sum(entries.map((entry, k) => multiply(entry, markers[k])));
  const factor =
    marked.kind === 'sum'
      ? multiply(...commonFactors(marked).slice(0, -1))
      : substitute(
          marked,
          markers.map((marker) => [marker, ONE]),
        );
  return factor === ZERO ? [ONE, [...entries]] : [factor, entries.map((entry) => divide(entry, factor))];
}

/** The negative of a closed form, with its sign in front or inside one of its brackets. */
function oppositesOf(value: Expr): Expr[] {
  const sums = factorsOf(value).filter(({ kind }) => kind === 'sum');
  return [negate(value), ...sums.map((bracket) => multiply(divide(value, bracket), negate(bracket)))];
}

export class ArrayLayout {
  /** Defines the abbreviation for the divisor of the basis, if it has one. */
  readonly abbreviations: Item[] = [];

  private readonly notation: Notation;
  /** 1, written as the divisor over its name. */
  private readonly unit?: Expr;

  constructor(basis: Basis, notation: Notation) {
    const divisor = multiply(...basisDivisors(basis));
    this.notation = notation;
    if (toText(divisor).length < 12 || basis.family === 'polynomial') return;
    const name = notation.symbol('Theta', '\\Theta');
    this.unit = divide(divisor, name);
    this.abbreviations.push({ kind: 'formula', sides: [name, divisor] });
  }

  short(expr: Expr): Expr {
    const { unit } = this;
    const candidates = unit
      ? Array.from({ length: HIGHEST_ABBREVIATED_POWER }, (_, k) => multiply(expr, power(unit, k + 1)))
      : [];
    return candidates.reduce((best, next) => (toText(next).length < toText(best).length ? next : best), expr);
  }

  private indexed(text: string, latex: string, index: readonly (number | string)[]): Expr {
    return this.notation.symbol(index.length ? `${text}[${index}]` : text, index.length ? `${latex}[${index}]` : latex);
  }

  array(text: string, latex: string, shape: readonly number[], entries: readonly Expr[]): Item[] {
    const [factor, rest] = withCommonFactor(entries);
    const columns = shape[shape.length - 1];
    if (
      Math.max(...rest.map((entry) => toText(entry).length + 2)) * columns > WIDEST_ROW &&
      !rest.every(({ kind }) => kind === 'number')
    ) {
      return this.listed(indicesOf(shape).map((index, k) => [this.indexed(text, latex, index), entries[k]]));
    }
    const height = shape[shape.length - 2] ?? 1;
    return indicesOf(shape.slice(0, -2)).map((index, slice) => ({
      kind: 'matrix',
      name: this.indexed(text, latex, index.length ? [...index, ':', ':'] : []),
      factor: this.short(factor),
      rows: Array.from({ length: height }, (_, i) =>
        rest.slice((slice * height + i) * columns, (slice * height + i + 1) * columns),
      ),
    }));
  }

  /** Entries that are equal or opposite share a line. */
  listed(entries: readonly (readonly [name: Expr, value: Expr])[]): Item[] {
    const lines = new Map<Expr, Expr[]>();
    for (const [name, value] of entries) {
      const opposite = lines.has(value) ? undefined : oppositesOf(value).find((other) => lines.has(other));
      lines.set(opposite ?? value, [...(lines.get(opposite ?? value) ?? []), opposite ? negate(name) : name]);
    }
    return [...lines].map(([value, names]) => ({ kind: 'formula', sides: [...names, this.short(value)] }));
  }
}

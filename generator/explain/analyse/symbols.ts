/** The Fourier symbols of a scheme in doubles, with all their digits even where they vanish. */

import { collect } from '../../algebra/collect.js';
import { accurateEvaluator, toDouble, type Values } from '../../algebra/evaluate.js';
import { DT, type Expr, H, integerOf } from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { type BigNumber, type ComplexNumber, complex } from '../../algebra/mathjs.js';
import { splitAtom } from '../../algebra/polynomial.js';
import { dependsOn } from '../../algebra/traverse.js';
import type { FourierRows, LinearTerm } from './linear.js';
import { hasExactSymbol } from './relation-rows.js';

/** The phase of a mode over one cell, along each axis. Each lies from -pi to pi. */
export type Phases = readonly number[];
export type ComplexMatrix = readonly (readonly ComplexNumber[])[];
type Terms = readonly LinearTerm[];
type RowSymbol = (phase: number) => ComplexNumber;
/** What one term is on a mode. */
type TermSymbol = (phases: Phases) => ComplexNumber;
export type MatrixSymbol = (phases: Phases, dt: number) => ComplexMatrix;

const DIGITS = 40;
/** So many terms give all the digits of exp(i z) while |z| is within this reach. */
const [SERIES_TERMS, SERIES_REACH] = [32, 3];
/** The phases 0 and pi stand for their limits, since whole rows may vanish there. */
const LEAST_OFFSET = 1e-13;

function timesPowerOfI({ re, im }: ComplexNumber, count: number): ComplexNumber {
  const sign = count & 2 ? -1 : 1;
  return count & 1 ? complex(-sign * im, sign * re) : complex(sign * re, sign * im);
}

/** The sum of entry * exp(i distance theta). Near 0 and pi it cancels, so there its Taylor series is summed, from exact moments. */
function rowSymbol(entries: readonly (readonly [entry: BigNumber, distance: number])[]): RowSymbol {
  const reach = Math.max(1, ...entries.map(([, distance]) => Math.abs(distance)));
  const plain = entries.map(([entry, distance]) => [entry.toNumber(), distance]);
  // The distances differ by whole numbers, so at pi the entries get alternating signs and one common factor.
  const first = entries[0]?.[1] ?? 0;
  const series = [1, -1].map((sign) => {
    let terms = entries.map(([entry, distance]) => entry.times(sign ** Math.abs(distance - first)));
    return range(entries.length > 0 ? SERIES_TERMS : 0).map((n) => {
      const moment = terms.reduce((a, b) => a.plus(b));
      const isZero = terms.some((term) => moment.abs().lt(term.abs().times(`1e-${DIGITS - 5}`)));
      terms = terms.map((term, k) => term.times(entries[k][1]).div(n + 1));
      return isZero ? 0 : moment.toNumber();
    });
  });
  return (phase) => {
    const end = Number(phase > Math.PI / 2);
    const offset = end ? Math.min(phase - Math.PI, -LEAST_OFFSET) : Math.max(phase, LEAST_OFFSET);
    if (Math.abs(offset) * reach > SERIES_REACH) {
      const part = (wave: (angle: number) => number): number =>
        plain.reduce((total, [entry, distance]) => total + entry * wave(distance * phase), 0);
      // A symmetric row has no sines and a skew one no cosines, however their sums round.
      const has = (parity: number): boolean => series[0].some((moment, n) => n % 2 === parity && moment !== 0);
      return complex(has(0) ? part(Math.cos) : 0, has(1) ? part(Math.sin) : 0);
    }
    const value = series[end].reduceRight<ComplexNumber>(
      ({ re, im }, moment) => complex(moment - im * offset, re * offset),
      complex(0),
    );
    return timesPowerOfI(value, 2 * first * end);
  };
}

/** The product of a symbol for each axis. Rows are real, so a negative phase gives the conjugate. */
function productOf(factors: readonly RowSymbol[]): TermSymbol {
  const along = (phase: number, axis: number): ComplexNumber => {
    const value = factors[axis](Math.abs(phase));
    return phase < 0 ? complex(value.re, -value.im) : value;
  };
  return (phases) => phases.map(along).reduce((a, b) => complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re));
}

export class Symbols {
  private readonly rows: FourierRows;
  private readonly constant: (expr: Expr) => BigNumber;
  /** For each axis, the values with h as the width of its cells. */
  private readonly alongAxes: readonly Symbols['constant'][];
  private readonly known = new Map<string, RowSymbol>();
  private readonly products = new Map<string, TermSymbol>();

  constructor(rows: FourierRows, values: Values) {
    [this.rows, this.constant] = [rows, accurateEvaluator(DIGITS, values)];
    this.alongAxes = rows.widths.map((width) =>
      width === H ? this.constant : accurateEvaluator(DIGITS, new Map(values).set(H, values.get(width) as Expr)),
    );
  }

  /** Whether every coefficient has a finite value. */
  areFinite(terms: Terms): boolean {
    return terms.every(({ coefficient }) => this.constant(coefficient).isFinite());
  }

  private ofRow(axis: number, weightOrder: number, order: number, row: number, column: number): RowSymbol {
    return cached(this.known, String([axis, weightOrder, order, row, column]), () => {
      const entries = this.rows.entries(axis, weightOrder, order, row, column);
      return rowSymbol(entries.map(([entry, distance]) => [this.alongAxes[axis](entry), toDouble(distance)]));
    });
  }

  private ofTerm({ weightOrders, orders }: LinearTerm, row: number, column: number): TermSymbol {
    const [rows, columns] = [this.rows.functions[row], this.rows.functions[column]];
    return cached(this.products, String([weightOrders, orders, row, column]), () =>
      productOf(orders.map((order, axis) => this.ofRow(axis, weightOrders[axis], order, rows[axis], columns[axis]))),
    );
  }

  /** A cell adds `stride` functions. */
  private assembled(terms: Terms, fields: number, stride: number, symbolOf: Symbols['ofTerm']): MatrixSymbol {
    const places = range(stride * stride).map((k) => [Math.floor(k / stride), k % stride]);
    const parts = terms.flatMap((term) =>
      collect(term.coefficient, (node) => dependsOn(node, DT)).flatMap(({ coefficient, part }) =>
        places.map(([row, column]) => ({
          i: row * fields + term.equation,
          j: column * fields + term.field,
          scale: this.constant(coefficient).toNumber(),
          degree: integerOf(splitAtom(part, DT)[0]) as number,
          symbol: symbolOf(term, row, column),
        })),
      ),
    );
    const indices = range(stride * fields);
    return (phases, dt) => {
      const matrix = indices.map(() => indices.map(() => complex(0)));
      const values = new Map<unknown, ComplexNumber>();
      for (const { i, j, scale, degree, symbol } of parts) {
        const value = cached(values, symbol, () => symbol(phases));
        const [{ re, im }, factor] = [matrix[i][j], scale * dt ** degree];
        // Part by part, so that a value that is not a number stays so.
        matrix[i][j] = complex(re + factor * value.re, im + factor * value.im);
      }
      return matrix;
    };
  }

  /** What a sum of terms is on the mode exp(i theta m), over the functions of a cell and the fields. */
  ofScheme(terms: Terms, fields: number): MatrixSymbol {
    if (hasExactSymbol(this.rows.discretisation)) return this.ofEquation(terms, fields);
    return this.assembled(terms, fields, this.rows.functions.length, (...args) => this.ofTerm(...args));
  }

  /** The same for the equation itself, on the mode exp(i theta x/h). */
  ofEquation(terms: Terms, fields: number): MatrixSymbol {
    const widths = this.alongAxes.map((constant) => constant(H).toNumber());
    const along =
      (h: number, order: number, weightOrder: number): RowSymbol =>
      (phase) =>
        timesPowerOfI(complex((Math.max(phase, LEAST_OFFSET) / h) ** (order + weightOrder)), order - weightOrder);
    return this.assembled(terms, fields, 1, ({ orders, weightOrders }) =>
      productOf(widths.map((h, axis) => along(h, orders[axis], weightOrders[axis]))),
    );
  }
}

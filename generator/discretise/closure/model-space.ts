/**
 * The rows of a model problem on a short mesh with h = 1: the exact element arrays and values of its basis, in doubles, put in
 * their places. As h falls, every spline tends to the polynomial one of its degree, so that one stands in for it.
 */

import { toDouble } from '../../algebra/evaluate.js';
import { H, multiply, number, ONE } from '../../algebra/expression.js';
import { gaussRule } from '../../algebra/gauss.js';
import { cached, range } from '../../algebra/lists.js';
import type { Piece } from '../../algebra/piece.js';
import type { Polynomial } from '../../algebra/polynomial.js';
import { Rational } from '../../algebra/rational.js';
import { substitute } from '../../algebra/traverse.js';
import { bSplines } from '../../choices/bases/b-spline.js';
import type { Basis } from '../../choices/bases/basis.js';
import type { Weight } from '../../choices/weights/weight.js';
import type { Ends, Side } from '../../problem/axes.js';
import { Integrals } from '../elements/integrals.js';

type Row = number[];

/** A weight, or a collocation point. */
export interface Functional {
  /** What it makes of a derivative of each basis function. */
  applied(order: number): Row;
  /** What it makes of a smooth function. */
  of(f: (x: number) => number): number;
  /** The derivatives of a weight at each end. */
  readonly ends: Ends<Row>;
}

const GAUSS_POINTS = 5;
/** A position is rounded to this many decimals, which is the round-off of its double. */
const POSITION_DIGITS = 14;

export const totalOf = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const added = (rows: Row[]): Row => rows.reduce((a, b) => a.map((value, j) => value + b[j]));

const atUnitWidth = (value: Polynomial): number => toDouble(substitute(value.toExpr(), [[H, ONE]]));

const valueTables = new WeakMap<readonly Piece[], Map<string, Row>>();

/** A derivative of each piece, s cells from its origin. */
function valuesAt(pieces: readonly Piece[], order: number, s: number): Row {
  const table = valueTables.get(pieces) ?? new Map<string, Row>();
  valueTables.set(pieces, table);
  const digits = s.toFixed(POSITION_DIGITS);
  return cached(table, `${order} ${digits}`, () => {
    const position = multiply(number(Rational.parse(digits)), H);
    return pieces.map((piece) => atUnitWidth(piece.derivative(order).at(position)));
  });
}

const splines = new Map<string, Basis>();
const elementArrays = new Map<string, Row>();

function polynomialLimit({ degree, stride }: Basis): Basis {
  return cached(splines, `${degree} ${stride}`, () => bSplines('polynomial', degree, stride));
}

/** The integrals of weight i times a derivative of each trial function, over one cell. */
function elementRow(trial: Basis, test: Basis, order: number, i: number): Row {
  const entries = cached(elementArrays, String([trial.degree, trial.stride, test.degree, order]), () =>
    new Integrals(trial, test, []).array([0, order]).entries.map(atUnitWidth),
  );
  return entries.slice(i * trial.pieces.length, (i + 1) * trial.pieces.length);
}

export class ModelSpace {
  readonly cells: number;
  readonly size: number;
  /** The weights or the points, before the closure. */
  readonly interior: Functional[];

  private readonly basis: Basis;

  constructor(basis: Basis, weight: Weight, cells: number) {
    [this.basis, this.cells] = [basis.interpolants ? basis : polynomialLimit(basis), cells];
    this.size = basis.pieces.length > 0 ? (cells - 1) * basis.stride + basis.degree + 1 : cells + 1;
    const positions = weight.kind === 'points' ? weight.positions.map((position) => toDouble(position)) : [];
    const points =
      weight.kind === 'knots' ? range(cells + 1) : range(cells).flatMap((m) => positions.map((s) => m + s));
    const weights = weight.kind === 'integral' ? this.integrals(polynomialLimit(weight.test)) : undefined;
    this.interior = weights ?? points.map((x) => this.point('left', x));
  }

  point(side: Side, inset: number): Functional {
    const x = side === 'left' ? inset : this.cells - inset;
    return { applied: (order) => this.at(x, order), of: (f) => f(x), ends: { left: [], right: [] } };
  }

  /** The weights of which one derivative vanishes at an end. They are one fewer. */
  restricted(weights: readonly Functional[], side: Side, order: number): Functional[] {
    const pivot = weights.reduce((a, b) => (Math.abs(b.ends[side][order]) > Math.abs(a.ends[side][order]) ? b : a));
    return weights
      .filter((weight) => weight !== pivot)
      .map((weight) => {
        const share = weight.ends[side][order] / pivot.ends[side][order];
        const less = (own: Row, other: Row): Row => own.map((value, j) => value - share * other[j]);
        if (share === 0) return weight;
        return {
          applied: (own) => less(weight.applied(own), pivot.applied(own)),
          of: (f) => weight.of(f) - share * pivot.of(f),
          ends: { ...weight.ends, [side]: less(weight.ends[side], pivot.ends[side]) },
        };
      });
  }

  private placed(first: number, values: Row): Row {
    return range(this.size).map((j) => values[j - first] ?? 0);
  }

  /** A derivative of each basis function, x cells from the left end. */
  at(x: number, order: number): Row {
    const { pieces, interpolants, degree, stride } = this.basis;
    if (interpolants) {
      const first = Math.max(0, Math.min(Math.round(x) - Math.ceil(degree / 2), this.cells - degree));
      return this.placed(first, valuesAt(interpolants, order, x - first));
    }
    const cell = Math.min(Math.floor(x), this.cells - 1);
    return this.placed(cell * stride, valuesAt(pieces, order, x - cell));
  }

  /** Derivative `degree` is constant in each cell, so the next one is a point load at each inner knot: its jump there. */
  private jumpAt(knot: number): Row {
    const [before, after] = [knot - 1, knot].map((cell) => this.at(cell, this.basis.degree));
    return after.map((value, j) => value - before[j]);
  }

  private integrals(test: Basis): Functional[] {
    const { basis, cells } = this;
    const { degree, stride } = basis;
    const gauss = gaussRule(GAUSS_POINTS).map(({ position, weight }) => [position.toNumber(), weight.toNumber()]);
    const weightAt = (i: number, s: number, order = 0): number => valuesAt(test.pieces, order, s)[i] ?? 0;
    return range((cells - 1) * stride + test.degree + 1).map((r) => {
      // The cells that the weight lives on, each with its local number there.
      const support = range(cells)
        .map((cell) => [cell, r - cell * stride])
        .filter(([, i]) => i >= 0 && i <= test.degree);
      const rowOf = (order: number): Row =>
        added([
          ...support.map(([cell, i]) => this.placed(cell * stride, elementRow(basis, test, order, i))),
          ...support
            .filter(([cell, i]) => order > degree && cell > 0 && i < test.degree)
            .map(([cell, i]) => this.jumpAt(cell).map((jump) => weightAt(i, 0) * jump)),
        ]);
      const rows = new Map<string, Row>();
      const slopesAt = (i: number, s: number): Row => range(test.degree + 1).map((order) => weightAt(i, s, order));
      const samples = support.flatMap(([cell, i]) => gauss.map(([s, weight]) => [cell + s, weight * weightAt(i, s)]));
      return {
        applied: (order) => cached(rows, String(order), () => rowOf(order)),
        of: (f) => totalOf(samples.map(([x, weight]) => weight * f(x))),
        ends: { left: slopesAt(r, 0), right: slopesAt(r - (cells - 1) * stride, 1) },
      };
    });
  }
}

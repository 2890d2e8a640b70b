/**
 * The basis and the weights of a model problem, in doubles, on a short mesh with h = 1. Its round-off decides ties between pivots,
 * and the end rows of some fourth-order systems with Neumann conditions. So other arithmetic, even exact element arrays, would
 * change those schemes.
 */

import { toDouble } from '../../algebra/evaluate.js';
import { number } from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { cached, range } from '../../algebra/lists.js';
import type { Piece } from '../../algebra/piece.js';
import type { Basis } from '../../choices/bases/basis.js';
import type { Weight } from '../../choices/weights/weight.js';
import type { Ends, Side } from '../../problem/axes.js';
import { insetOf } from './end-candidates.js';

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

/** Gauss's rule of five points on [0, 1], as positions and weights. */
const GAUSS = [
  [0.5, 64 / 225],
  ...[-1, 1].flatMap((inner) =>
    [-1, 1].map((side) => [
      0.5 + (side * Math.sqrt(5 + 2 * inner * Math.sqrt(10 / 7))) / 6,
      (322 - 13 * inner * Math.sqrt(70)) / 1800,
    ]),
  ),
];

const falling = (n: number, k: number): number => (k === 0 ? 1 : n * falling(n - 1, k - 1));
const binomial = (n: number, k: number): number => falling(n, k) / falling(k, k);
const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const added = (rows: Row[]): Row => rows.reduce((a, b) => a.map((value, j) => value + b[j]));

function remembered(rowOf: (order: number) => Row): (order: number) => Row {
  const rows: Row[] = [];
  return (order) => {
    rows[order] ??= rowOf(order);
    return rows[order];
  };
}

type Spline = Pick<Basis, 'degree' | 'stride'>;

/** The coefficients of s^n in a derivative of each piece, by de Boor's recurrence. Each node is a knot `stride` times. */
function piecesOf({ degree, stride }: Spline, order: number): Row[] {
  const knot = (j: number): number => Math.ceil(j / stride);
  let pieces: Row[] = [[1]];
  for (let k = 1; k <= degree; k++) {
    const lower = pieces;
    /** (s - root) times lower function number i, over the length of its support. */
    const share = (i: number, root: number): Row => {
      const piece = lower[i + k - 1];
      return range(k + 1).map((n) =>
        piece ? ((piece[n - 1] ?? 0) - root * (piece[n] ?? 0)) / (knot(i + k) - knot(i)) : 0,
      );
    };
    pieces = range(k + 1).map((j) =>
      added([share(j - k, knot(j - k)), share(j - k + 1, knot(j + 1)).map((value) => -value)]),
    );
  }
  return pieces.map((piece) => piece.slice(order).map((coefficient, n) => coefficient * falling(n + order, order)));
}

const valuesAt = (spline: Spline, order: number, s: number): Row =>
  piecesOf(spline, order).map((piece) => total(piece.map((coefficient, n) => coefficient * s ** n)));

export class ModelSpace {
  readonly cells: number;
  readonly size: number;
  /** The weights or the points, before the closure. */
  readonly interior: Functional[];

  private readonly basis: Basis;
  private readonly nodal: Piece[];
  private readonly points = new Map<number, Functional['applied']>();
  private readonly nodalRows = new Map<string, Row>();

  /** `highest` is the highest derivative in the equations. */
  constructor(basis: Basis, weight: Weight, cells: number, highest: number) {
    [this.basis, this.cells] = [basis, cells];
    this.size = basis.pieces.length > 0 ? (cells - 1) * basis.stride + basis.degree + 1 : cells + 1;
    this.nodal = basis.pieces.length > 0 ? [] : lagrangePolynomials(range(basis.degree + 1).map((j) => number(j)));
    const positions = weight.kind === 'points' ? weight.positions.map((position) => toDouble(position)) : [];
    const points =
      weight.kind === 'knots' ? range(cells + 1) : range(cells).flatMap((m) => positions.map((s) => m + s));
    this.interior =
      weight.kind === 'integral' ? this.integrals(weight.test, highest) : points.map((x) => this.point('left', x));
  }

  point(side: Side, inset: number): Functional {
    const x = side === 'left' ? inset : this.cells - inset;
    const applied = cached(this.points, x, () => remembered((order) => this.at(x, order)));
    return { applied, of: (f) => f(x), ends: { left: [], right: [] } };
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

  private at(x: number, order: number): Row {
    const { basis } = this;
    const cell = Math.min(Math.floor(x), this.cells - 1);
    if (basis.pieces.length > 0) return this.placed(cell * basis.stride, valuesAt(basis, order, x - cell));
    const first = Math.max(0, Math.min(Math.round(x) - Math.ceil(basis.degree / 2), this.cells - basis.degree));
    const values = cached(this.nodalRows, `${x - first},${order}`, () =>
      this.nodal.map((polynomial) =>
        toDouble(
          polynomial
            .derivative(order)
            .at(insetOf(x - first))
            .toExpr(),
        ),
      ),
    );
    return this.placed(first, values);
  }

  private integrals(test: Spline, highest: number): Functional[] {
    const { basis, cells } = this;
    const { degree, stride } = basis;
    const q = test.degree;
    const arrays = range(highest + 1).map((order) =>
      piecesOf(test, 0).map((weight) =>
        piecesOf(basis, order).map((trial) =>
          total(weight.flatMap((a, i) => trial.map((b, j) => (a * b) / (i + j + 1)))),
        ),
      ),
    );
    const atGauss = GAUSS.map(([s]) => valuesAt(test, 0, s));
    const [atStart, atEnd] = [0, 1].map((s) => range(q + 1).map((order) => valuesAt(test, order, s)));
    return range((cells - 1) * stride + q + 1).map((r) => {
      // The cells that the weight lives on, each with its local number there.
      const support = range(cells)
        .map((cell) => [cell, r - cell * stride])
        .filter(([, i]) => i >= 0 && i <= q);
      const applied = (order: number): Row => {
        const shares = support.map(([cell, i]) => this.placed(cell * stride, arrays[order][i]));
        // One derivative beyond the degree is a point load at each inner knot: the jump of the last one.
        const jumps = support
          .filter(([cell, i]) => order > degree && cell > 0 && i < q)
          .map(([cell, i]) =>
            this.placed(
              cell - 1,
              range(order + 1).map((j) => atStart[0][i] * binomial(order, j) * (-1) ** (order - j)),
            ),
          );
        return added([...shares, ...jumps]);
      };
      const ends = {
        left: atStart.map((row) => row[r] ?? 0),
        right: atEnd.map((row) => row[r - (cells - 1) * stride] ?? 0),
      };
      const samples = support.flatMap(([cell, i]) => GAUSS.map(([s, weight], k) => [cell + s, weight * atGauss[k][i]]));
      return { applied: remembered(applied), of: (f) => total(samples.map(([x, weight]) => weight * f(x))), ends };
    });
  }
}

/** The basis and the weights of a model problem, in doubles, on a short mesh with h = 1. */
import { toDouble } from '../algebra/evaluate.js';
import { type Expr, number } from '../algebra/expression.js';
import { lagrangePolynomials } from '../algebra/lagrange.js';
import type { Piece } from '../algebra/piece.js';
import type { Basis } from '../bases/basis.js';
import type { Side } from '../problem/problem.js';
import type { Weight } from '../weights/weight.js';

type Row = number[];

/** A weight, or a collocation point. */
export interface Functional {
  /** What it makes of a derivative of each basis function. */
  applied(order: number): Row;
  /** What it makes of a smooth function. */
  of(f: (x: number) => number): number;
  /** The derivatives of a weight at each end. */
  readonly ends: Record<Side, Row>;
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
const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);
const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const added = (rows: Row[]): Row => rows.reduce((a, b) => a.map((value, j) => value + b[j]));

function remembered(rowOf: (order: number) => Row): (order: number) => Row {
  const rows: Row[] = [];
  return (order) => {
    rows[order] ??= rowOf(order);
    return rows[order];
  };
}

/** The coefficients of s^n in a derivative of each piece: p! N_j = sum_k (-1)^k C(p+1, k) (s + p - j - k)^p. */
function piecesOf(p: number, order: number): Row[] {
  const coefficient = (j: number, n: number): number =>
    total(range(p - j + 1).map((k) => (-1) ** k * binomial(p + 1, k) * binomial(p, n) * (p - j - k) ** (p - n)));
  return range(p + 1).map((j) =>
    range(Math.max(0, p + 1 - order)).map(
      (n) => (coefficient(j, n + order) * falling(n + order, order)) / falling(p, p),
    ),
  );
}

const valuesAt = (p: number, order: number, s: number): Row =>
  piecesOf(p, order).map((piece) => total(piece.map((coefficient, n) => coefficient * s ** n)));

/** Insets are whole 48ths of a cell. */
export function insetOf(cells: number): Expr {
  return number(Math.round(48 * cells), 48);
}

export class ModelSpace {
  readonly cells: number;
  readonly size: number;
  /** The weights or the points, before the closure. */
  readonly interior: Functional[];

  private readonly basis: Basis;
  private readonly nodal: Piece[];
  private readonly nodalRows = new Map<string, Row>();

  /** `highest` is the highest derivative in the equations. */
  constructor(basis: Basis, weight: Weight, cells: number, highest: number) {
    [this.basis, this.cells] = [basis, cells];
    this.size = cells + (basis.pieces.length > 0 ? basis.degree : 1);
    this.nodal = basis.pieces.length > 0 ? [] : lagrangePolynomials(range(basis.degree + 1).map((j) => number(j)));
    const atKnots = weight.kind === 'knots';
    this.interior =
      weight.kind === 'integral'
        ? this.integrals(weight.test.degree, highest)
        : range(cells + Number(atKnots)).map((m) => this.point('left', atKnots ? m : m + 0.5));
  }

  point(side: Side, inset: number): Functional {
    const x = side === 'left' ? inset : this.cells - inset;
    return { applied: remembered((order) => this.at(x, order)), of: (f) => f(x), ends: { left: [], right: [] } };
  }

  /** The weights of which one derivative vanishes at an end. They are one fewer. */
  obeying(weights: readonly Functional[], side: Side, order: number): Functional[] {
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
    if (basis.pieces.length > 0) return this.placed(cell, valuesAt(basis.degree, order, x - cell));
    const first = Math.max(0, Math.min(Math.round(x) - Math.ceil(basis.degree / 2), this.cells - basis.degree));
    const key = `${x - first},${order}`;
    const values =
      this.nodalRows.get(key) ??
      this.nodal.map((polynomial) =>
        toDouble(
          polynomial
            .derivative(order)
            .at(insetOf(x - first))
            .toExpr(),
        ),
      );
    this.nodalRows.set(key, values);
    return this.placed(first, values);
  }

  private integrals(q: number, highest: number): Functional[] {
    const { degree } = this.basis;
    const arrays = range(highest + 1).map((order) =>
      piecesOf(q, 0).map((test) =>
        piecesOf(degree, order).map((trial) =>
          total(test.flatMap((a, i) => trial.map((b, j) => (a * b) / (i + j + 1)))),
        ),
      ),
    );
    const atGauss = GAUSS.map(([s]) => valuesAt(q, 0, s));
    return range(this.cells + q).map((r) => {
      const applied = (order: number): Row => {
        const shares = range(q + 1)
          .filter((i) => r - i >= 0 && r - i < this.cells)
          .map((i) => this.placed(r - i, arrays[order][i]));
        // One derivative beyond the degree is a point load at each inner knot: the jump of the last one.
        const jumps = range(order > degree ? q : 0)
          .filter((i) => r - i > 0 && r - i < this.cells)
          .map((i) =>
            this.placed(
              r - i - 1,
              range(order + 1).map((j) => valuesAt(q, 0, 0)[i] * binomial(order, j) * (-1) ** (order - j)),
            ),
          );
        return added([...shares, ...jumps]);
      };
      const ends = {
        left: range(q + 1).map((k) => valuesAt(q, k, 0)[r] ?? 0),
        right: range(q + 1).map((k) => valuesAt(q, k, 1)[r - this.cells + 1] ?? 0),
      };
      const samples = range(q + 1)
        .filter((i) => r - i >= 0 && r - i < this.cells)
        .flatMap((i) => GAUSS.map(([s, weight], k) => [r - i + s, weight * atGauss[k][i]]));
      return { applied: remembered(applied), of: (f) => total(samples.map(([x, weight]) => weight * f(x))), ends };
    });
  }
}

/**
 * Whether a closure is stable is decided by the leading derivative, on the scale of a cell. So it is tested on
 * u_t + sign * (d/dx)^order u = 0 with h = 1, on polynomial splines of the scheme's degrees or on its own stencils.
 */
import { LuDecomposition, Matrix } from 'ml-matrix';
import { eigenvaluesOf } from '../algebra/eigenvalues.js';
import { toDouble } from '../algebra/evaluate.js';
import { type Expr, number } from '../algebra/expression.js';
import { lagrangePolynomials } from '../algebra/lagrange.js';
import type { Piece } from '../algebra/piece.js';
import type { Basis } from '../bases/basis.js';
import type { Side } from '../problem/problem.js';
import type { Weight } from '../weights/weight.js';

export interface ModelProblem {
  readonly basis: Basis;
  readonly weight: Weight;
  readonly order: number;
  /** Each sign that the leading term may have. */
  readonly signs: readonly number[];
  /** Whether the operator stands in a wave or Schrodinger equation, and so must have a real spectrum. */
  readonly oscillates: boolean;
  /** The orders of the conditions. */
  readonly conditions: Readonly<Record<Side, readonly number[]>>;
}

/** What one end does to one field. */
export interface EndPlan {
  /** The outer rows that go, and how many of them go by making the weights obey a condition. */
  readonly removed: number;
  readonly obeyed: number;
  /** The added collocation points, in cells from the end. */
  readonly insets: readonly number[];
}

type Row = number[];
/** A row of mass * u_t + stiffness * u = 0. A test function also has its derivatives at the ends. */
type Equation = { mass: Row; stiffness: Row; ends: Record<Side, Row> };

const MESHES = [17, 26];
const ILL_CONDITIONED = 1e9;

const falling = (n: number, k: number): number => (k === 0 ? 1 : n * falling(n - 1, k - 1));
const binomial = (n: number, k: number): number => falling(n, k) / falling(k, k);
const range = (count: number): number[] => Array.from({ length: count }, (_, k) => k);
const total = (values: number[]): number => values.reduce((a, b) => a + b, 0);

const added = (rows: Row[]): Row => rows.reduce((a, b) => a.map((value, j) => value + b[j]));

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

class ModelMesh {
  private readonly problem: ModelProblem;
  private readonly cells: number;
  private readonly size: number;
  private readonly interior: Equation[];
  private readonly nodal: Piece[];
  private readonly nodalRows = new Map<string, Row>();

  constructor(problem: ModelProblem, cells: number) {
    const { basis, weight } = problem;
    [this.problem, this.cells] = [problem, cells];
    this.size = cells + (basis.pieces.length > 0 ? basis.degree : 1);
    this.nodal = basis.pieces.length > 0 ? [] : lagrangePolynomials(range(basis.degree + 1).map((j) => number(j)));
    if (weight.kind === 'integral') this.interior = this.integrals(weight.test.degree);
    else
      this.interior = range(cells + Number(weight.kind === 'knots')).map((m) =>
        this.collocated(m + (weight.kind === 'knots' ? 0 : 0.5)),
      );
  }

  private placed(first: number, values: Row): Row {
    return range(this.size).map((j) => values[j - first] ?? 0);
  }

  private at(x: number, order: number): Row {
    const { basis } = this.problem;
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

  private collocated(x: number): Equation {
    return { mass: this.at(x, 0), stiffness: this.at(x, this.problem.order), ends: { left: [], right: [] } };
  }

  private integrals(q: number): Equation[] {
    const { basis, order } = this.problem;
    const [mass, stiffness] = [0, order].map((own) =>
      piecesOf(q, 0).map((test) =>
        piecesOf(basis.degree, own).map((trial) =>
          total(test.flatMap((a, i) => trial.map((b, j) => (a * b) / (i + j + 1)))),
        ),
      ),
    );
    return range(this.cells + q).map((r) => {
      const shares = (array: Row[]): Row[] =>
        range(q + 1)
          .filter((i) => r - i >= 0 && r - i < this.cells)
          .map((i) => this.placed(r - i, array[i]));
      const assembled = (array: Row[]): Row => added(shares(array));
      const ends = {
        left: range(q + 1).map((k) => valuesAt(q, k, 0)[r] ?? 0),
        right: range(q + 1).map((k) => valuesAt(q, k, 1)[r - this.cells + 1] ?? 0),
      };
      // One derivative beyond the degree is a point load at each inner knot: the jump of the last one.
      const jumps = range(order > basis.degree ? q : 0)
        .filter((i) => r - i > 0 && r - i < this.cells)
        .map((i) =>
          this.placed(
            r - i - 1,
            range(order + 1).map((j) => valuesAt(q, 0, 0)[i] * binomial(order, j) * (-1) ** (order - j)),
          ),
        );
      return { mass: assembled(mass), stiffness: added([assembled(stiffness), ...jumps]), ends };
    });
  }

  /** The rows after the closure; conditions and other rows without u_t are listed apart. */
  private closed(plans: Record<Side, EndPlan>): { equations: Equation[]; held: Row[] } {
    let equations = this.interior;
    const [points, held]: [Equation[], Row[]] = [[], []];
    for (const side of ['left', 'right'] as const) {
      const { removed, obeyed, insets } = plans[side];
      const orders = this.problem.conditions[side];
      const place = (inset: number): number => (side === 'left' ? inset : this.cells - inset);
      for (const order of orders.slice(0, obeyed)) {
        const pivot = equations.reduce((a, b) =>
          Math.abs(b.ends[side][order]) > Math.abs(a.ends[side][order]) ? b : a,
        );
        equations = equations
          .filter((row) => row !== pivot)
          .map((row) => {
            const less = (own: Row, other: Row): Row =>
              own.map((value, j) => value - (row.ends[side][order] / pivot.ends[side][order]) * other[j]);
            return {
              mass: less(row.mass, pivot.mass),
              stiffness: less(row.stiffness, pivot.stiffness),
              ends: { ...row.ends, [side]: less(row.ends[side], pivot.ends[side]) },
            };
          });
      }
      equations =
        side === 'left' ? equations.slice(removed - obeyed) : equations.slice(0, equations.length - removed + obeyed);
      held.push(...orders.map((order) => this.at(place(0), order)));
      for (const inset of insets) {
        if (inset === 0 && orders.includes(0)) held.push(this.at(place(0), this.problem.order));
        else points.push(this.collocated(place(inset)));
      }
    }
    return { equations: [...equations, ...points], held };
  }

  /** The largest rate of growth; infinite if the rows are singular. */
  growth(plans: Record<Side, EndPlan>, sign: number): number {
    const { equations, held } = this.closed(plans);
    // A row that is held is given the harmless equation c_t + c = 0.
    const rows = [
      ...equations.map(({ mass, stiffness }) => [mass, stiffness.map((value) => sign * value)]),
      ...held.map((row) => [row, row]),
    ];
    const [mass, stiffness] = [0, 1].map(
      (k) => new Matrix(rows.map((row) => row[k].map((value) => value / Math.max(...row[0].map(Math.abs))))),
    );
    const factors = new LuDecomposition(mass);
    const operator = factors.isSingular() ? undefined : factors.solve(stiffness);
    if (!operator || !(factors.solve(Matrix.eye(this.size)).norm() < ILL_CONDITIONED)) return Number.POSITIVE_INFINITY;
    const rates = eigenvaluesOf(operator.to2DArray())?.map(({ re, im }) =>
      Math.max(-re, this.problem.oscillates ? im : 0),
    );
    return rates ? Math.max(0, ...rates) : Number.POSITIVE_INFINITY;
  }
}

/** Insets are whole 48ths of a cell. */
export function insetOf(cells: number): Expr {
  return number(Math.round(48 * cells), 48);
}

/** The growth of the model problem under a closure, at its worst over two meshes and the possible signs. */
export function growthTest(problem: ModelProblem): (plans: Record<Side, EndPlan>) => number {
  const meshes = MESHES.map((cells) => new ModelMesh(problem, cells + problem.basis.degree));
  return (plans) => Math.max(...meshes.flatMap((mesh) => problem.signs.map((sign) => mesh.growth(plans, sign))));
}

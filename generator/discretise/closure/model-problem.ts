/**
 * Whether a closure is stable is decided by the leading derivatives, on the scale of a cell. So it is tested on those alone, with
 * constant coefficients and h = 1, on polynomial splines of the scheme's degrees or on its own stencils.
 */

import { LuDecomposition, Matrix } from 'ml-matrix';
import { type Eigenvalue, eigenvaluesOf } from '../../algebra/eigenvalues.js';
import { range } from '../../algebra/lists.js';
import type { Basis } from '../../choices/bases/basis.js';
import type { Weight } from '../../choices/weights/weight.js';
import { type Ends, SIDES } from '../../problem/axes.js';
import { type Functional, ModelSpace, totalOf } from './model-space.js';

/** value * (d/dx)^order of a field, or of its time derivative. */
export interface ModelTerm {
  readonly field: number;
  readonly order: number;
  readonly isRate: boolean;
  readonly value: number;
}

/** Terms that add up to zero. */
export type ModelEquation = readonly ModelTerm[];

/** What one end offers to the rows of one field. */
interface ModelEnd {
  /** Its conditions. Where one is imposed on the weights too, it sets their derivative of this order to zero. */
  readonly conditions: readonly { readonly order: number; readonly terms: ModelEquation }[];
  /** The row at the very end, where that is not the equation itself. */
  readonly endRow?: ModelEquation;
}

export interface ModelProblem {
  readonly basis: Basis;
  readonly weight: Weight;
  /** For each field. */
  readonly equations: readonly ModelEquation[];
  readonly ends: readonly Ends<ModelEnd>[];
}

/** What one end does to one field. */
export interface EndPlan {
  /** The outer rows that go, and how many of them go because a condition is imposed on the weights. */
  readonly removed: number;
  readonly onWeights: number;
  /** The added collocation points, in cells from the end. */
  readonly insets: readonly number[];
}

/** How a closed model answers a force that varies like exp(lambda t). Its modes are exp(-rate t). */
export interface ModelResponse {
  readonly cells: number;
  /** The relative error of a smooth solution; infinite if the rows are singular. */
  readonly error: number;
  rates(): readonly Eigenvalue[] | undefined;
  /** Whether the rows determine u_t, which the explicit stages of a rule need. */
  givesRates(): boolean;
  /** Whether an implicit step much shorter than the time that a wave takes to cross a cell can be solved for. */
  takesShortSteps(): boolean;
}

/** The terms of an equation, and what they are tested with. */
type ModelRow = [ModelEquation, Functional];

/** mass * u_t + stiffness * u = 0. `leading` is the mass, with each row that has none replaced by its stiffness. */
type ClosedModel = Record<'mass' | 'stiffness' | 'leading', Matrix> & { rows: ModelRow[]; scales: number[] };

const ILL_CONDITIONED = 1e9;
/** The phase of the test wave across the mesh, and its rate of growth on that scale. */
const [WAVE, GROWTH] = [2, 1.7];
/** With h = 1, a rate above this is the round-off of an infinite one, which each held row has. */
const FASTEST_RATE = 1e4;
const SHORT_STEP_RATE = 100;

function solverOf(matrix: Matrix): LuDecomposition | undefined {
  const factors = new LuDecomposition(matrix);
  return !factors.isSingular() && factors.solve(Matrix.eye(matrix.rows)).norm() < ILL_CONDITIONED ? factors : undefined;
}

export class ModelMesh {
  private readonly problem: ModelProblem;
  private readonly space: ModelSpace;

  constructor(problem: ModelProblem, cells: number) {
    this.problem = problem;
    this.space = new ModelSpace(problem.basis.radial?.flatLimit ?? problem.basis, problem.weight, cells);
  }

  /** The work of one spectrum grows with the cube of this. */
  get size(): number {
    return this.space.size * this.problem.equations.length;
  }

  /** The rows of one field after the closure. */
  private closed(field: number, plans: Ends<EndPlan>): ModelRow[] {
    const { space } = this;
    const equation = this.problem.equations[field];
    let interior = space.interior;
    const added: ModelRow[] = [];
    for (const side of SIDES) {
      const { removed, onWeights, insets } = plans[side];
      const { conditions, endRow = equation } = this.problem.ends[field][side];
      for (const { order } of conditions.slice(0, onWeights)) interior = space.restricted(interior, side, order);
      const dropped = removed - onWeights;
      interior = interior.toSpliced(side === 'left' ? 0 : interior.length - dropped, dropped);
      for (const { terms } of conditions) added.push([terms, space.point(side, 0)]);
      for (const inset of insets) added.push([inset === 0 ? endRow : equation, space.point(side, inset)]);
    }
    return [...interior.map((weight): ModelRow => [equation, weight]), ...added];
  }

  private matrices(plans: readonly Ends<EndPlan>[]): ClosedModel {
    const rows = plans.flatMap((own, field) => this.closed(field, own));
    const [mass, stiffness, leading] = [0, 1, 2].map(() => Matrix.zeros(this.size, this.size));
    const scales = rows.map(([terms, functional], i) => {
      for (const { field, order, isRate, value } of terms) {
        const [matrix, first] = [isRate ? mass : stiffness, field * this.space.size];
        for (const [j, entry] of functional.applied(order).entries())
          matrix.set(i, first + j, matrix.get(i, first + j) + value * entry);
      }
      leading.setRow(i, (terms.some(({ isRate }) => isRate) ? mass : stiffness).getRow(i));
      return 1 / (Math.max(...leading.getRow(i).map(Math.abs)) || 1);
    });
    for (const matrix of [mass, stiffness, leading]) matrix.mulColumnVector(scales);
    return { mass, stiffness, leading, rows, scales };
  }

  /** The rates of the modes, where each held row is given the harmless equation c_t + c = 0. Nothing if u_t is not determined. */
  rates(plans: readonly Ends<EndPlan>[]): Eigenvalue[] | undefined {
    const { leading, stiffness } = this.matrices(plans);
    const operator = solverOf(leading)?.solve(stiffness);
    return operator && eigenvaluesOf(operator.to2DArray());
  }

  /**
   * The force is that of a wave about as long as the mesh, and lambda is a rate on the same scale. A time derivative counts as
   * `timeWeight` derivatives in x, and each field as its own weight of them, so that field has the amplitude k^weight.
   */
  response(plans: readonly Ends<EndPlan>[], timeWeight: number, fieldWeights: readonly number[]): ModelResponse {
    const { space } = this;
    const { cells } = space;
    const k = WAVE / cells;
    const lambda = GROWTH * k ** timeWeight;
    const wave = (field: number, order: number, x: number): number =>
      k ** (order + fieldWeights[field]) * Math.sin(k * x + 1 + field + (order * Math.PI) / 2);
    const { mass, stiffness, leading, rows, scales } = this.matrices(plans);
    const forceOf = ({ field, order, isRate, value }: ModelTerm, i: number): number =>
      scales[i] * value * (isRate ? lambda : 1) * rows[i][1].of((x) => wave(field, order, x));
    const force = rows.map(([terms], i) => totalOf(terms.map((term) => forceOf(term, i))));
    const factors = new LuDecomposition(Matrix.mul(mass, lambda).add(stiffness));
    const solution = factors.isSingular() ? [] : factors.solve(Matrix.columnVector(force)).getColumn(0);
    const errorAt = (field: number, x: number): number => {
      const value = totalOf(space.at(x, 0).map((entry, j) => entry * solution[field * space.size + j]));
      return Math.abs(value - wave(field, 0, x)) / k ** fieldWeights[field];
    };
    const error = Math.max(...plans.flatMap((_, field) => range(cells + 1).map((x) => errorAt(field, x))));
    return {
      cells,
      error: Number.isNaN(error) ? Number.POSITIVE_INFINITY : error,
      // An eigenvalue mu of (lambda mass + stiffness)^-1 mass is 1/(lambda + rate).
      rates: () =>
        eigenvaluesOf(factors.solve(mass).to2DArray())
          ?.filter(({ re, im }) => Math.hypot(re, im) > 1 / FASTEST_RATE)
          .map(({ re, im }) => ({ re: re / (re * re + im * im) - lambda, im: -im / (re * re + im * im) })),
      givesRates: () => solverOf(leading) !== undefined,
      takesShortSteps: () => solverOf(Matrix.mul(mass, SHORT_STEP_RATE).add(stiffness)) !== undefined,
    };
  }
}

/** Meshes with about these numbers of functions, besides those that the ends take. */
export function meshesOf(problem: ModelProblem, counts: readonly number[]): ModelMesh[] {
  return counts.map(
    (cells) => new ModelMesh(problem, Math.ceil((cells + problem.basis.degree) / problem.basis.stride)),
  );
}

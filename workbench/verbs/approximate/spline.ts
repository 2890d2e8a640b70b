/** The spline of a function or of a table, on a uniform mesh. */
import { differentiate } from '../../../generator/algebra/calculus.js';
import { Rational } from '../../../generator/algebra/rational.js';
import { dependsOn } from '../../../generator/algebra/traverse.js';
import type { Request } from '../../../generator/approximate/request.js';
import { basisValues, LEFT_KNOT } from '../../../generator/choices/bases/cardinal-functions.js';
import { badInput, brief } from '../../../runtime/contract/errors.js';
import { bandedSolver } from '../../../runtime/linear/banded.js';
import { emptySystem } from '../../../runtime/linear/system.js';
import { intervalOf } from '../../../runtime/mesh/mesh.js';
import type { Numbers, Table } from './numbers.js';

/** A basis that differs from cell to cell needs arbitrary precision at each point, so it gets fewer cells and points. */
const [MOST_CELLS, MOST_LOCAL_CELLS] = [200_000, 1000];
const [PARTS, LOCAL_PARTS] = [200, 20];
/** A cardinal function this much larger than its datum means a determinant that all but vanishes. */
const LARGEST_WEIGHT = 1e6;
/** A row of a table is at a knot if it is within this share of a cell. */
export const SAME_PLACE = 1e-6;
const WORST_CONDITION = 1e12;

export class Spline {
  readonly cells: number;
  /** The parts of a cell at whose ends a function is compared with its spline. */
  readonly parts: number;

  private readonly request: Request;
  private readonly numbers: Numbers;
  private readonly left: number;
  private readonly isLocal: boolean;
  private readonly basis: Table;
  private readonly weights = new Map<number, number[]>();
  private readonly derivatives: ((x: number) => number)[] = [];
  /** By order and knot: the derivatives that are not taken from the function. */
  private readonly slopes: Float64Array[] = [];

  constructor(request: Request, numbers: Numbers, [a, b]: readonly number[]) {
    const { cardinal, slopes } = request;
    [this.request, this.numbers, this.left] = [request, numbers, a];
    this.isLocal = cardinal.functions.some((expr) => dependsOn(expr, LEFT_KNOT));
    const [count, most] = [(b - a) / numbers.h, this.isLocal ? MOST_LOCAL_CELLS : MOST_CELLS];
    this.cells = Math.round(count);
    if (!(this.cells >= 1 && this.cells <= most && Math.abs(count - this.cells) < SAME_PLACE))
      throw badInput(
        'mesh',
        `The mesh would have ${brief(count, 10)} cells.`,
        `Give a whole number of them, from 1 to ${most}.`,
      );
    this.parts = this.isLocal ? LOCAL_PARTS : PARTS;
    this.basis = numbers.table(basisValues(cardinal, 0));
    if (slopes.kind === 'stencil') this.fromStencils(() => true);
    if (slopes.kind === 'smooth') this.smooth();
  }

  /** The x of a position in cells. */
  place(position: number): number {
    return this.left + position * this.numbers.h;
  }

  /** A derivative of the function or of the table. */
  given(order: number, position: number): number {
    const { formula, columns } = this.request;
    const x = this.place(position);
    if (formula) {
      this.derivatives[order] ??= this.numbers.function(differentiate(formula, order));
      const value = this.derivatives[order](x);
      if (Number.isFinite(value)) return value;
      throw badInput(
        'approximate.of',
        `${order ? `Derivative ${order} of the` : 'The'} function is not finite at x = ${brief(x)}.`,
        'Check its divisors and roots there, or take the slopes from its values.',
      );
    }
    const [abscissae, ...values] = columns as number[][];
    const nearest = intervalOf(abscissae, x);
    const row = [nearest, nearest + 1].find((k) => Math.abs(abscissae[k] - x) <= SAME_PLACE * this.numbers.h);
    if (row !== undefined && values[order]) return values[order][row];
    throw row === undefined
      ? badInput(
          'approximate.of',
          `The table has no row at x = ${brief(x, 10)}, where the spline takes a datum.`,
          'The knots are evenly spaced, and each must be a row: change mesh.h or domain.',
        )
      : badInput(
          'approximate.slopes',
          `The table has no column for derivative ${order}.`,
          'Add it, or use slopes: stencil or smooth.',
        );
  }

  /** The stencil is as nearly centred as the ends allow, with any odd knot on the right. */
  private fromStencils(isWanted: (knot: number) => boolean): void {
    const { cells, request } = this;
    for (const { order, at, weights } of request.slopes.stencils) {
      const values = this.numbers.table(weights)();
      if (cells + 1 < values.length)
        throw badInput(
          'mesh',
          `A mesh of ${cells} cells is too short for a stencil of ${values.length} points.`,
          'Use more cells.',
        );
      this.slopes[order] ??= new Float64Array(cells + 1);
      for (let knot = 0; knot <= cells; knot++) {
        const first = Math.max(0, Math.min(knot - Math.floor((values.length - 1) / 2), cells + 1 - values.length));
        if (knot - first === at && isWanted(knot))
          this.slopes[order][knot] = values.reduce((total, weight, k) => total + weight * this.given(0, first + k), 0);
      }
    }
  }

  /** With m data at a knot, derivatives m to 2m - 2 are made continuous. The ends are clamped. */
  private smooth(): void {
    const { cells, request, numbers } = this;
    const { cardinal, columns } = request;
    const half = cardinal.data.length / 2;
    const count = half - 1;
    const hasEnds = !columns || columns.length > half;
    if (!hasEnds) this.fromStencils((knot) => knot % cells === 0);
    const system = emptySystem((cells + 1) * count, false, (row) => {
      const knot = Math.floor(row / count);
      return knot % cells === 0 ? [row, row] : [(knot - 1) * count, (knot + 2) * count - 1];
    });
    const right = new Float64Array(system.size);
    for (let k = 0; k < count; k++) {
      const [ends, starts] = [Rational.one, Rational.zero].map((position) =>
        numbers.table(basisValues(cardinal, half + k, position)),
      );
      let sides: number[][] | undefined;
      for (let knot = 0, row = k; knot <= cells; knot++, row += count) {
        if (knot % cells === 0) {
          system.values[row * system.width] = 1;
          right[row] = (hasEnds ? this.given(k + 1, knot) : this.slopes[k + 1][knot]) * numbers.h ** (k + 1);
          continue;
        }
        if (!sides || this.isLocal) sides = [ends(0, this.place(knot - 1)), starts(0, this.place(knot))];
        for (let j = 0; j < 3 * half; j++) {
          const jump = (sides[0][j] ?? 0) - (sides[1][j - half] ?? 0);
          const [order, offset] = [j % half, Math.floor(j / half)];
          if (order === 0) right[row] -= jump * this.given(0, knot + offset - 1);
          else system.values[row * system.width + offset * count + order - 1] = jump / numbers.h ** order;
        }
      }
    }
    const solver = bandedSolver(system);
    if (!solver.factor() || !(solver.condition() < WORST_CONDITION))
      throw badInput(
        'mesh',
        `Smoothness does not determine the slopes at h = ${brief(numbers.h)}.`,
        'Use a smaller h.',
      );
    solver.solve(right, right);
    for (let k = 0; k < count; k++)
      this.slopes[k + 1] = Float64Array.from(
        { length: cells + 1 },
        (_, knot) => right[knot * count + k] / numbers.h ** (k + 1),
      );
  }

  /** The spline on one cell, as a function of the fraction of that cell. */
  on(cell: number): (fraction: number) => number {
    const { data } = this.request.cardinal;
    const values = data.map(({ order, position }) => {
      const at = cell + position.toNumber();
      return this.slopes[order]?.[at] ?? this.given(order, at);
    });
    return (fraction) => {
      const weights = (!this.isLocal && this.weights.get(fraction)) || this.weightsAt(cell, fraction);
      return weights.reduce((total, weight, k) => total + weight * values[k], 0);
    };
  }

  private weightsAt(cell: number, fraction: number): number[] {
    const { h } = this.numbers;
    const weights = this.basis(fraction, this.place(cell));
    if (this.request.cardinal.data.some(({ order }, k) => Math.abs(weights[k]) > LARGEST_WEIGHT * h ** order))
      throw badInput(
        'mesh',
        `The determinant of the system all but vanishes at h = ${brief(h, 10)}.`,
        'Choose another h, best a smaller one.',
      );
    this.weights.set(fraction, weights);
    return weights;
  }
}

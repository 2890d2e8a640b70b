/** The loop of every linearisation: correct the iterate a given number of times, or until it stops moving. */
import type { Warning } from '../result.js';
import { Engine } from '../wasm/engine.js';
import { noConvergence, notFinite, poorLinearisation } from './failures.js';
import { largestMagnitude } from './vectors.js';

const DEFAULT_TOLERANCE = 1e-13;
const MOST_ITERATIONS = 300;
/** Corrections that stop shrinking below this share of the solution are round-off. */
const ROUND_OFF_LEVEL = 1e-7;
/** Far enough above the denormal numbers that a cube of anything larger stays clear of them. */
export const FLOOR_SHARE = 1e-100;

const NOTHING_FOUND = new Float64Array(3);

/** A nonlinear system that can find the correction to subtract from an iterate. */
export interface Correctable {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  correct(u: Float64Array): void;
}

export class Iteration {
  /** The largest coefficient of the last iterate. */
  size = 0;
  initialSize = 0;
  /** The time that messages name; none if the problem is steady. */
  time: number | undefined;

  private readonly fields: number;
  private readonly warnings: Warning[];
  private readonly tolerance: number;
  private readonly sizes: Float64Array;
  private readonly moves: Float64Array;

  constructor(fields: number, warnings: Warning[], tolerance = DEFAULT_TOLERANCE) {
    this.warnings = warnings;
    this.fields = fields;
    this.tolerance = tolerance;
    this.sizes = new Float64Array(fields);
    this.moves = new Float64Array(fields);
  }

  /** Subtracts a share of the correction, and returns the largest whole correction of a field relative to its size. */
  update(u: Float64Array, correction: Float64Array, share: number): number {
    const { fields, sizes, moves } = this;
    this.size = 0;
    for (let field = 0; field < fields; field++) {
      if (!Number.isFinite(this.subtract(field, u, correction, share))) throw notFinite(this.time);
      this.size = Math.max(this.size, sizes[field]);
    }
    let relative = 0;
    // A field that is all but zero is measured by the others.
    for (let field = 0; field < fields; field++)
      relative = Math.max(relative, moves[field] && moves[field] / Math.max(sizes[field], 1e-4 * this.size));
    return relative;
  }

  /** Updates one field and records its sizes. Returns the sum of its coefficients, in which no NaN can hide. */
  private subtract(field: number, u: Float64Array, correction: Float64Array, share: number): number {
    const { fields, sizes, moves } = this;
    const { length } = u;
    const engine = Engine.of(u, correction, u);
    const pairs = engine ? (length / fields) >> 1 : 0;
    const found = engine?.subtract(u, share, correction, field, fields, pairs) ?? NOTHING_FOUND;
    let total = found[0];
    sizes[field] = found[1];
    moves[field] = found[2];
    // Nothing follows the loop: V8 compiles it during its first pass, and would leave that code at every exit.
    for (let i = field + 2 * pairs * fields; i < length; i += fields) {
      const move = correction[i];
      const value = u[i] - share * move;
      u[i] = value;
      total += value;
      if (Math.abs(value) > sizes[field]) sizes[field] = Math.abs(value);
      if (Math.abs(move) > moves[field]) moves[field] = Math.abs(move);
    }
    return total;
  }

  /** Whether an iteration with these last two relative corrections has converged. */
  hasConverged(move: number, before: number): boolean {
    const ratio = move / before;
    const remaining = before < 0.1 && ratio < 0.5 ? (move * ratio) / (1 - ratio) : move;
    return remaining <= this.tolerance || (ratio > 0.9 && move < ROUND_OFF_LEVEL);
  }

  solve(system: Correctable, u: Float64Array, passes: number | undefined): void {
    let before = Number.POSITIVE_INFINITY;
    for (let pass = 1; pass <= (passes ?? MOST_ITERATIONS); pass++) {
      system.correct(u);
      const move = this.update(u, system.correction, 1);
      if (system.isLinear || (passes === undefined && this.hasConverged(move, before))) return;
      // Shrinking to zero, the iterate is always as small as its correction.
      if (passes === undefined && this.size < FLOOR_SHARE && move > 0.5) return;
      before = move;
    }
    if (passes === undefined) throw noConvergence(this.time);
    if (before < 0.4) return;
    // A fixed number of solves would step over a pole without a sign, so a violent step is put to the test.
    system.correct(u);
    this.update(u, system.correction, 0);
    if (largestMagnitude(this.moves) <= 0.25 * this.size) return;
    const failure = poorLinearisation(this.time);
    if (this.initialSize > 0 && this.size > 10 * this.initialSize) throw failure;
    if (!this.warnings.some(({ code }) => code === 'linearisation'))
      this.warnings.push({ code: 'linearisation', message: failure.message });
  }
}

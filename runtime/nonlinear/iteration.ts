/** The loop of every linearisation: correct the iterate a given number of times, or until it stops moving. */

import { warnOnce } from '../contract/errors.js';
import type { Warning } from '../contract/result.js';
import { engineOf } from '../engines/engine.js';
import { largestMagnitude } from '../numbers/vectors.js';
import { noConvergence, notFinite, poorLinearisation } from './failures.js';
import type { FieldSizes } from './field-sizes.js';

const DEFAULT_TOLERANCE = 1e-13;
const MOST_ITERATIONS = 300;
/** A fixed-point iteration may gain as little as one per cent in each pass. */
const MOST_FIXED_POINT_PASSES = 5000;
/** Corrections that stop shrinking below this share of the solution are round-off. */
const ROUND_OFF_LEVEL = 1e-7;
/** Far enough above the denormal numbers that a cube of anything larger stays clear of them. */
export const FLOOR_SHARE = 1e-100;
/** A field that is nearly zero is measured by a share of the size that the others can induce in it, or of its own peak. */
const [SHARE_OF_REACH, SHARE_OF_PEAK] = [1e-4, 1e-6];
/** A linearisation has broken down if one more solve would change a field by this share. */
const BREAKDOWN = 0.25;
/** A step is put to that test if its last solve changed a field by this share. */
const VIOLENT = 0.4;
/** An iteration has stalled if a correction is not below this share of the one before. */
const STALLED = 0.2;

const NOTHING_FOUND = new Float64Array(3);

/** A nonlinear system that can find the correction to subtract from an iterate. */
export interface Correctable {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  /** Entry i of stage j is entry i*stages + j of the iterate. By default there is one. */
  readonly stages?: number;
  correct(u: Float64Array): void;
  /** The largest change of a coefficient in the last correction, where the unknowns are not the coefficients. */
  coefficientChange?(): number;
}

/** The largest change that one more solve would have made to a field that started from zero, and its time. */
export type Doubt = { readonly field: number; readonly move: number; readonly t: number };

export class Iteration {
  /** The time that messages name; none if the problem is steady. */
  time: number | undefined;
  readonly sizes: FieldSizes;
  /** The least size that each field is measured by. These are zero until an iteration stalls. */
  readonly floors: Float64Array;
  doubts: Doubt[] = [];

  private readonly warnings: Warning[];
  private readonly reach: () => readonly number[];
  private readonly tolerance: number;
  private readonly moves: Float64Array;

  /** `reach` gives the sizes that the fields can induce in each other. */
  constructor(sizes: FieldSizes, reach: () => readonly number[], warnings: Warning[], tolerance = DEFAULT_TOLERANCE) {
    [this.sizes, this.reach, this.warnings, this.tolerance] = [sizes, reach, warnings, tolerance];
    [this.moves, this.floors] = [0, 1].map(() => new Float64Array(sizes.latest.length));
  }

  /** Forgets the iterates of a solve that has failed. */
  restart(u: Float64Array, stages = 1): void {
    this.sizes.latest.set(this.sizes.of(u, undefined, stages));
    this.floors.fill(0);
  }

  /** Subtracts a share of the correction, and returns the largest whole correction of a field relative to its size. */
  update(u: Float64Array, correction: Float64Array, share: number, stages = 1): number {
    const { moves } = this;
    const { latest } = this.sizes;
    const fields = latest.length;
    const each = fields === 1 ? 1 : stages;
    for (let field = 0; field < fields; field++) {
      latest[field] = 0;
      moves[field] = 0;
      for (let lane = field * each; lane < (field + 1) * each; lane++)
        if (!Number.isFinite(this.subtract(field, lane, fields * each, u, correction, share)))
          throw notFinite(this.time);
    }
    if (fields > 1) this.sizes.join(latest);
    return this.relativeMove();
  }

  private relativeMove(): number {
    const { moves, floors } = this;
    const { latest } = this.sizes;
    let relative = 0;
    for (let field = 0; field < moves.length; field++)
      relative = Math.max(relative, moves[field] && moves[field] / Math.max(latest[field], floors[field]));
    return relative;
  }

  /** Updates one entry in `lanes`, and records the sizes. Returns the sum of those entries, in which no NaN can hide. */
  private subtract(
    field: number,
    lane: number,
    lanes: number,
    u: Float64Array,
    correction: Float64Array,
    share: number,
  ): number {
    const { moves } = this;
    const { latest } = this.sizes;
    const { length } = u;
    const engine = engineOf(u, correction, u);
    const pairs = engine ? (length / lanes) >> 1 : 0;
    const found = engine?.subtract(u, share, correction, lane, lanes, pairs) ?? NOTHING_FOUND;
    let total = found[0];
    if (found[1] > latest[field]) latest[field] = found[1];
    if (found[2] > moves[field]) moves[field] = found[2];
    // Nothing follows the loop: V8 compiles it during its first pass, and would leave that code at every exit.
    for (let i = lane + 2 * pairs * lanes; i < length; i += lanes) {
      const move = correction[i];
      const value = u[i] - share * move;
      u[i] = value;
      total += value;
      if (Math.abs(value) > latest[field]) latest[field] = Math.abs(value);
      if (Math.abs(move) > moves[field]) moves[field] = Math.abs(move);
    }
    return total;
  }

  /** Subtracts the whole correction. If the iteration has stalled, a field may be mere round-off, so the floors are set. */
  advance(u: Float64Array, correction: Float64Array, stages: number, before: number): number {
    const move = this.update(u, correction, 1, stages);
    if (before === Number.POSITIVE_INFINITY || move < STALLED * Math.min(before, 1)) return move;
    this.findFloors();
    return this.relativeMove();
  }

  private findFloors(): void {
    const { peak } = this.sizes;
    // The peak of a steady problem is only a guess.
    const share = this.time === undefined ? FLOOR_SHARE : SHARE_OF_PEAK;
    for (const [field, reach] of this.reach().entries())
      this.floors[field] = Math.max(SHARE_OF_REACH * reach, share * peak[field], 1e-280);
  }

  /** Whether the last two relative corrections show convergence. With ratio r between them, r/(1 - r) of the last remains. */
  hasConverged(move: number, before: number): boolean {
    const ratio = move / before;
    const remaining = before < 0.1 && ratio < 0.5 ? (move * ratio) / (1 - ratio) : move;
    return remaining <= this.tolerance || (ratio > 0.9 && move < ROUND_OFF_LEVEL);
  }

  /** Solves from the guess in u: with this many passes, or else to convergence. */
  solve(system: Correctable, u: Float64Array, passes?: number): void {
    const { floors } = this;
    const stages = system.stages ?? 1;
    let before = Number.POSITIVE_INFINITY;
    for (let field = 0; field < floors.length; field++) floors[field] = 0;
    for (let pass = 1; pass <= (passes ?? MOST_ITERATIONS); pass++) {
      system.correct(u);
      const move = this.advance(u, system.correction, stages, passes ? Number.POSITIVE_INFINITY : before);
      if (system.isLinear || (passes === undefined && this.hasConverged(move, before))) return;
      before = move;
    }
    if (passes === undefined) throw noConvergence(this.time);
    if (before >= VIOLENT) this.testViolentStep(system, u, stages);
  }

  /** The stopping test that many papers use: iterate until no coefficient changes by more than an absolute tolerance. */
  solveToCoefficients(system: Correctable, u: Float64Array, tolerance: number): void {
    for (let pass = 0; pass < MOST_FIXED_POINT_PASSES; pass++) {
      system.correct(u);
      this.update(u, system.correction, 1);
      if ((system.coefficientChange?.() ?? largestMagnitude(system.correction)) < tolerance) return;
    }
    throw noConvergence(this.time);
  }

  /** A fixed number of solves can step over a blow-up unnoticed, so a violent step is checked with one more solve. */
  private testViolentStep(system: Correctable, u: Float64Array, stages: number): void {
    const { moves, floors } = this;
    const { latest, initial } = this.sizes;
    this.findFloors();
    if (this.relativeMove() < VIOLENT) return;
    system.correct(u);
    this.update(u, system.correction, 0, stages);
    for (const [field, move] of moves.entries()) {
      if (move <= BREAKDOWN * Math.max(latest[field], floors[field])) continue;
      // A field that others are only beginning to drive is judged at the end, by the size that it has reached.
      if (initial[field] === 0 && moves.length > 1) this.doubt({ field, move, t: this.time as number });
      else if (initial[field] > 0 && latest[field] > 10 * initial[field]) throw poorLinearisation(this.time);
      else warnOnce(this.warnings, 'linearisation', poorLinearisation(this.time).message);
    }
  }

  private doubt(doubt: Doubt): void {
    if (this.doubts.some(({ field, move }) => field === doubt.field && move >= doubt.move)) return;
    this.doubts = [...this.doubts.filter(({ field }) => field !== doubt.field), doubt];
  }

  /** A warning, if a doubt is still large beside the size that its field has reached by the end of the run. */
  conclude(): Warning[] {
    const doubt = this.doubts.find(({ field, move }) => move > BREAKDOWN * this.sizes.peak[field]);
    return doubt ? [{ code: 'linearisation', message: poorLinearisation(doubt.t).message }] : [];
  }
}

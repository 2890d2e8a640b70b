/**
 * Keeps invariants by moving each new level back to where they have their first values. The move is as small as the error
 * of a step, so the rule keeps its order, and it leaves the times of the levels as they are.
 */

import { brief } from '../../contract/errors.js';
import type { MeasureData } from '../../contract/model.js';
import type { Warning } from '../../contract/result.js';
import type { RunState } from '../../contract/state.js';
import type { TimeData } from '../../contract/time.js';
import type { Solution } from '../../nonlinear/frozen-equations.js';
import { largestMagnitude } from '../../numbers/vectors.js';
import { Level } from '../levels.js';
import { traitsOf } from '../rule-traits.js';
import type { Conserving, Integrator } from '../steppers.js';
import type { Stepping } from '../stepping.js';
import { directionsAt } from './directions.js';
import { leastChange, type Slopes } from './least-change.js';

/** The run warns if an invariant is missed by the first share of its scale, or would have drifted by the second. */
const [MISSED_SHARE, DRIFTED_SHARE] = [1e-12, 0.01];
/** The scales change slowly, so they are renewed when the steps have doubled, and at least this often. */
const STEPS_PER_SCALE = 64;

/** Each list has an entry for each invariant. */
type SavedProjection = {
  targets: number[];
  /** The largest integral of the magnitude of the integrand so far, by which round-off is measured. */
  scales: number[];
  /** The change that the projection has made up for, and the largest that it has left. */
  drifts: number[];
  misses: number[];
  slopes: Slopes | undefined;
  steps: number;
  /** How many of the invariants, from the first, are still kept. */
  kept: number;
};

function withAbsoluteIntegrand(measure: MeasureData): MeasureData {
  const { inputs, evaluate } = measure.of;
  const ofMagnitude: typeof evaluate = (point, out) => {
    evaluate(point, out);
    out[0] = Math.abs(out[0]);
  };
  return { ...measure, of: { inputs, evaluate: ofMagnitude } };
}

export class Projection implements Conserving {
  private readonly stepping: Stepping;
  private readonly time: TimeData;
  private readonly integral: Integrator;
  private readonly measures: readonly MeasureData[];
  /** A moved level, before and after it is made to satisfy the conditions and the constraints. */
  private readonly moved: Level;
  private readonly trial: Float64Array;
  private readonly known: Float64Array;
  private state: SavedProjection = {
    targets: [],
    scales: [],
    drifts: [],
    misses: [],
    slopes: undefined,
    steps: 0,
    kept: 0,
  };

  constructor(stepping: Stepping, integral: Integrator) {
    const { assembler, model } = stepping;
    [this.stepping, this.time, this.integral] = [stepping, model.time as TimeData, integral];
    this.measures = this.time.conserve ?? [];
    [this.moved, this.trial, this.known] = [new Level(assembler), assembler.newVector(), assembler.newRows()];
  }

  addTo(state: RunState): void {
    state.add('conserve', {
      save: () => this.state,
      restore: (saved) => {
        this.state = saved;
      },
    });
  }

  begin(solution: Solution): void {
    const zeros = (): number[] => this.measures.map(() => 0);
    const targets = this.measures.map((measure) => this.integral(measure, solution));
    this.state = { ...this.state, targets, scales: zeros(), drifts: zeros(), misses: zeros(), kept: targets.length };
    this.renewScales(solution);
  }

  private renewScales(solution: Solution): void {
    const { state } = this;
    const scales = this.measures.map((measure, k) =>
      Math.max(state.scales[k], this.integral(withAbsoluteIntegrand(measure), solution)),
    );
    state.slopes = state.slopes?.map((row, k) => row.map((slope) => slope && (slope * state.scales[k]) / scales[k]));
    state.scales = scales;
  }

  afterStep(level: Level): void {
    const { state, time, trial } = this;
    state.steps++;
    if (state.steps % STEPS_PER_SCALE === 0 || Number.isInteger(Math.log2(state.steps)) || state.scales.includes(0))
      this.renewScales(level);
    const { first, misfits, slopes, kept } = this.project(level);
    // An extrapolation does not go on from the levels that it reports, so each of them shows the whole drift.
    state.drifts = first.map(
      (misfit, k) => (misfit - misfits[k]) * state.scales[k] + (time.richardson ? 0 : state.drifts[k]),
    );
    state.misses = misfits.map((misfit, k) => Math.max(state.misses[k], Math.abs(misfit) * state.scales[k]));
    [state.slopes, state.kept] = [slopes, kept];
    // A multistep rule would take a move of one level alone for a rate, so the levels before it move too.
    for (let k = 1, earlier = level.before; earlier && k < traitsOf(time.main).levels; k++, earlier = earlier.before) {
      for (let i = 0; i < trial.length; i++) earlier.u[i] += trial[i] - level.u[i];
      earlier.reset(earlier.t, earlier.before);
    }
    level.u.set(trial);
    level.reset(level.t, level.before);
  }

  atOutput(level: Level): void {
    this.project(level);
    level.u.set(this.trial);
  }

  /** Leaves the projected level in `trial`, and changes nothing else. */
  private project(level: Level): { first: number[]; misfits: number[]; slopes: Slopes | undefined; kept: number } {
    const { stepping, trial, moved } = this;
    const { targets, scales, slopes } = this.state;
    const { fields } = stepping.model;
    const { u, t, before = level } = level;
    const { all: directions, products } = directionsAt(stepping.model, u, before.u);
    let placed: readonly number[] | undefined;
    const place = (point: readonly number[]): void => {
      placed = point;
      trial.set(u);
      if (point.every((weight) => weight === 0)) return;
      for (const [k, { field, values }] of directions.entries())
        for (let j = 0; point[k] !== 0 && j < values.length; j++)
          trial[j * fields.length + field] += point[k] * values[j];
      moved.reset(t, undefined);
      moved.u.set(trial);
      this.impose(moved, trial);
    };
    const misfitsAt = (point: readonly number[]): number[] => {
      place(point);
      return this.measures.map(
        (measure, k) => scales[k] && (this.integral(measure, { u: trial, t }) - targets[k]) / scales[k],
      );
    };
    const first = misfitsAt([]);
    // If the invariants cannot all be restored, the last is given up for the rest of the run.
    for (let { kept } = this.state; ; kept--) {
      const ofKept = <Entry>(entries: readonly Entry[]): Entry[] => entries.slice(0, kept);
      const found = leastChange((point) => ofKept(misfitsAt(point)), products, ofKept(first), slopes && ofKept(slopes));
      if (kept > 1 && !(largestMagnitude(found.misfits) <= MISSED_SHARE)) continue;
      const misfits = kept < first.length ? misfitsAt(found.point) : found.misfits;
      if (placed !== found.point) place(found.point);
      return { first, misfits, slopes: found.slopes, kept };
    }
  }

  /** Makes the conditions and the constraints hold in u, a copy of the level. The density keeps its value. */
  private impose(level: Level, u: Float64Array): void {
    const { stepping, known, time } = this;
    if (time.combinesLevels && stepping.model.axes.every(({ isPeriodic }) => isPeriodic)) return;
    level.addTerm(stepping.sum, -1, 'storage');
    stepping.solve(stepping.stage(level.t, level.u, stepping.sum.into(known)), u);
  }

  conclude(): Warning[] {
    const { scales, drifts, misses } = this.state;
    return this.measures.flatMap(({ name }, k): Warning[] => {
      const [missed, drifted] = [misses[k] / scales[k], Math.abs(drifts[k]) / scales[k]];
      if (drifted > DRIFTED_SHARE) {
        const message = `conserve has made up for a change of ${brief(100 * drifted, 2)} % in ${name}. Either the steps or the cells are too long, or ${name} flows through the boundary, and keeping it makes the solution wrong. Compare with a run without conserve.`;
        return [{ code: 'conserve', message }];
      }
      if (!(missed > MISSED_SHARE)) return [];
      const message = `${name} is kept only to ${brief(missed, 1)} of its size. The invariants are not independent on this solution, as happens on a single solitary wave, so no small correction restores them all. Those that are listed first are the ones that are kept.`;
      return [{ code: 'conserve', message }];
    });
  }
}

/** Follows the size of each field, and tells growth that the equation causes from that of an unstable scheme or too long a step. */

import type { Forcing } from '../checks/forcing.js';
import { graininessOf, type Nodal, nodalParts, ROUGH, zigzagOf } from '../checks/roughness.js';
import { brief, warnOnce } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import { Failure, inStepTo } from '../nonlinear/failures.js';
import type { Level } from '../time/levels.js';
import { type RuleTraits, traitsOf } from '../time/rule-traits.js';
import type { Schedule } from '../time/schedule.js';
import type { Prepared } from './prepare.js';

/** Growth by the first factor is tested against the equation. Growth by the second is a blow-up, unless it is resolved. */
const [NOTABLE_GROWTH, SUSPECT_GROWTH] = [100, 1e4];
/** A field is tested again whenever it has grown by this factor. */
const MILESTONE = 3;
/** A field that starts from zero grows like a power of t, so its growth is measured only after this many steps. */
const STEPS_FROM_ZERO = 20;
/** The graininess of a wave of about eight nodes. */
const GRAINY = 0.02;
/** Growth that is too fast for this many steps in a row is a blow-up. An ignition would have levelled off by then. */
const LONGEST_RUNAWAY = 5;

/** What is remembered of one field. Checkpoints hold these names. */
export type Track = {
  /** The last size that the data or the equation explained, and its time. */
  reference: number;
  since: number;
  /** The steps since the field left zero, its size after the last of them, and how much that step changed the size. */
  age: number;
  size: number;
  rise: number;
  /** The last few milestones, the newest first. */
  milestones: { t: number; size: number }[];
  /** At how many milestones in a row the growth had no cause. */
  unexplained: number;
  /** The knot at which the steps have fallen behind a growth that was speeding up, and for how many steps. */
  runaway?: { knot: number; steps: number };
};

/** Whether the problem is periodic, or each condition fixes a value or a slope. Others can feed a solution through an end. */
function hasPassiveEnds({ checks: { conditions } }: Model): boolean {
  return conditions.every(({ residual }) => {
    const slopes = residual.outputs.flatMap(({ unknown }) => unknown ?? []);
    return slopes.length === 1 && residual.inputs.length === 1 && slopes[0].orders[0] <= 1;
  });
}

export class GrowthWatch {
  tracks: Track[];

  private readonly prepared: Prepared;
  private readonly schedule: Schedule;
  private readonly forcing?: Forcing;
  private readonly rule: RuleTraits;

  constructor(prepared: Prepared, schedule: Schedule, forcing?: Forcing) {
    const { fields, time } = prepared.model;
    [this.prepared, this.schedule, this.forcing] = [prepared, schedule, forcing];
    this.rule = traitsOf(time?.main);
    const since = schedule.start;
    this.tracks = fields.map(() => ({ reference: 0, since, age: 0, size: 0, rise: 0, milestones: [], unexplained: 0 }));
  }

  afterStep(level: Level): void {
    const { latest, initial, peak } = this.prepared.stepping.iteration.sizes;
    for (let field = 0; field < latest.length; field++) {
      const track = this.tracks[field];
      const size = latest[field];
      const { part, kind } = this.prepared.model.fields[field];
      if (size === 0 || part === 'im' || kind === 'auxiliary') continue;
      const rise = Math.abs(size - (track.age > 0 ? track.size : initial[field]));
      const speedsUp = rise > 0.01 * size && (track.age === 0 || (size === peak[field] && rise > 1.2 * track.rise));
      if (!this.rule.control && (speedsUp || track.runaway !== undefined)) this.testStep(level, field, track);
      track.size = size;
      track.rise = rise;
      // Boundary data and sources may set the scale in the first step.
      if (track.age++ < (initial[field] > 0 ? 1 : STEPS_FROM_ZERO)) this.accountFor(track, peak[field], level.t);
      else if (size > MILESTONE * (track.milestones[0]?.size ?? track.reference)) this.testGrowth(level, field, track);
    }
  }

  private accountFor(track: Track, size: number, t: number): void {
    track.reference = size;
    track.since = t;
    track.unexplained = 0;
  }

  private testGrowth(level: Level, field: number, track: Track): void {
    const { frozen, iteration } = this.prepared.stepping;
    const { t } = level;
    const { size } = track;
    track.milestones = [{ t, size }, ...track.milestones.slice(0, 2)];
    if (size < NOTABLE_GROWTH * track.reference) return;
    const references = this.tracks.map(({ reference }) => reference);
    const growth =
      size /
      frozen.reach(level, iteration.sizes.join(Float64Array.from(references)), Math.abs(t - this.schedule.start))[
        field
      ];
    if (growth < NOTABLE_GROWTH) return;
    if (this.forcing && this.forcing.growth(track.since, t) > Math.sqrt(size / track.reference)) {
      this.accountFor(track, size, t);
      return;
    }
    const unstable = (): Failure =>
      new Failure('growth', `The solution blew up: it reached ${brief(size, 2)} ${inStepTo(t)}.`);
    const values = nodalParts(this.prepared, level.u, field);
    const change = iteration.sizes.of(level.u, level.before?.u ?? level.u)[field];
    if (growth > SUSPECT_GROWTH && (change > 0.5 * size || zigzagOf(values).largest > ROUGH)) throw unstable();
    const isGrainy = graininessOf(values) > GRAINY;
    // An integral, a scalar or a delay may drive long waves, which the local terms know nothing of.
    const { model } = this.prepared;
    const isLocal = !this.forcing && !model.border && !this.prepared.stepping.past;
    const canTell = isGrainy || (isLocal && model.hazards && hasPassiveEnds(model));
    track.unexplained = canTell && this.outgrowsEquation(level, values, track) ? track.unexplained + 1 : 0;
    if (track.unexplained < 2) return;
    if (isGrainy && growth > SUSPECT_GROWTH) throw unstable();
    warnOnce(
      this.prepared.warnings,
      'growth',
      `By t = ${brief(t, 4)}, ${this.prepared.model.fields[field].declared} grows exponentially, and far faster than the equation lets any wave grow. The scheme is likely unstable, in its time rule or at the ends. Refine the mesh and the step, and compare.`,
    );
  }

  /** Whether the growth is exponential, at several times the rate of the fastest mode of the equation. */
  private outgrowsEquation(level: Level, values: Nodal, { milestones }: Track): boolean {
    const { model, stepping } = this.prepared;
    if (milestones.length < 3) return false;
    const rateOver = (from: number, to: number): number =>
      Math.log(milestones[to].size / milestones[from].size) / Math.abs(milestones[to].t - milestones[from].t);
    if (rateOver(1, 0) < 0.75 * rateOver(2, 1)) return false;
    const rate = rateOver(2, 0) ** this.rule.derivativeOrder;
    // A field may be driven by a high power of another.
    const enough = rate / (model.fields.length > 1 && model.checks.symbol.inputs.length > 0 ? 10 : 3);
    const knots = [crestOf(values), ...stepping.frozen.knots()];
    return !stepping.frozen.letsGrow(level, enough, knots);
  }

  /**
   * Where the step changed the field most, the equation makes a change of that shape grow at some rate. A step longer than
   * the inverse of that rate cannot follow it, and may pass a blow-up unnoticed.
   */
  private testStep(level: Level, field: number, track: Track): void {
    const { model, stepping, spaces } = this.prepared;
    const { before } = level;
    const { runaway } = track;
    track.runaway = undefined;
    const isLinear = model.checks.symbol.inputs.length === 0;
    if (!before || (isLinear && track.age > 0)) return;
    const [old, now] = [before, level].map(({ u }) => nodalParts(this.prepared, u, field));
    const step = Math.abs(level.t - before.t) ** this.rule.derivativeOrder;
    if (runaway) {
      const { knot, steps } = runaway;
      if (step * stepping.frozen.growthRate(level, knot, 0, step) > 1) track.runaway = { knot, steps: steps + 1 };
      const hasCollapsed = now.length === 1 && now[0][knot] / old[0][knot] < 0.5;
      const reason = `The solution blew up near x = ${brief(spaces.mesh.nodes[knot], 4)}: its growth sped up until the steps lost it, ${inStepTo(level.t)}.`;
      if (hasCollapsed || steps >= LONGEST_RUNAWAY) throw new Failure('runaway', reason);
    }
    const changes = now.map((values, part) => values.map((value, m) => value - old[part][m]));
    const knot = crestOf(changes);
    const centre = Math.max(1, Math.min(knot, spaces.mesh.cells - 1));
    const bend = Math.hypot(...changes.map((values) => values[centre - 1] - 2 * values[centre] + values[centre + 1]));
    const k = Math.sqrt(bend / Math.hypot(...changes.map((values) => values[knot]))) / stepping.frozen.widthAt(knot);
    if (!Number.isFinite(k)) return;
    const [was, is] = [before, level].map((end) => step * stepping.frozen.growthRate(end, knot, k, step));
    const limit = Math.abs(is - was) > 0.4 ? 1 : Math.max(1, (model.time?.order as number) / 2);
    if (!(Math.max(was, is) > limit && Number.isFinite(was))) return;
    if (was > 0 && is > 1.5 * was) track.runaway ??= { knot, steps: 0 };
    warnOnce(
      this.prepared.warnings,
      'fast-growth',
      `Near x = ${brief(spaces.mesh.nodes[knot], 4)} and t = ${brief(level.t, 4)}, the equation makes the solution grow faster than a step of ${brief(Math.abs(level.t - before.t), 3)} can follow. It may blow up there. Use a smaller dt, and compare.`,
    );
  }
}

/** The node of the largest magnitude. */
function crestOf(parts: Nodal): number {
  const magnitudes = parts[0].map((_, m) => Math.hypot(...parts.map((values) => values[m])));
  return magnitudes.reduce((best, magnitude, m) => (magnitude > magnitudes[best] ? m : best), 0);
}

/** Watches a run for results that should not be believed. */

import { checkExactSolution } from '../checks/data.js';
import { Forcing } from '../checks/forcing.js';
import { type MismatchTest, mismatchTest } from '../checks/mismatches.js';
import { nodalParts, ROUGH, zigzagOf } from '../checks/roughness.js';
import { brief } from '../contract/errors.js';
import type { Snapshot, Warning } from '../contract/result.js';
import type { RunState } from '../contract/state.js';
import { largestMagnitude } from '../numbers/vectors.js';
import type { Level } from '../time/levels.js';
import { traitsOf } from '../time/rule-traits.js';
import type { StepHook } from '../time/steppers.js';
import { GrowthWatch, type Track } from './growth.js';
import type { Prepared } from './prepare.js';

/** A field below this share of its peak, or of what the others can induce in it, may be round-off. */
const NOISE_LEVEL = 1e-12;
/** Least squares squares the ratio between two equations, so above this one few digits of the smaller are left. */
const LARGEST_IMBALANCE = 1e6;

/** Early checkpoints have only `reference`, the largest of the tracks' references. */
type SavedWatch = { reference: number; tracks?: Track[] };

export class Watch implements StepHook {
  private readonly prepared: Prepared;
  private readonly forcing?: Forcing;
  /** Absent if the problem is steady. */
  private readonly growth?: GrowthWatch;
  /** For each declared field: its first real unknown, the tests of its data, and its zigzag at the start. */
  private readonly declared: { field: number; mismatches: MismatchTest; zigzag: number }[];

  constructor(prepared: Prepared) {
    const { model, spaces, schedule, stepping, u } = prepared;
    this.prepared = prepared;
    const terms = stepping.model.hazards?.forcing;
    this.forcing = terms && schedule && new Forcing(terms, stepping.model, schedule, stepping.events);
    this.growth = schedule && new GrowthWatch(prepared, schedule, this.forcing);
    this.declared = model.fields.flatMap(({ declared, timeOrder, part, kind }, field) => {
      if (timeOrder > 0 || part === 'im' || kind === 'auxiliary') return [];
      const { largest, total } = zigzagOf(nodalParts(this.prepared, u, field));
      const mismatches = mismatchTest(declared, model, spaces, u, schedule?.start ?? 0);
      return [{ field, mismatches, zigzag: schedule && largest > ROUGH ? total : 0 }];
    });
  }

  addTo(state: RunState): void {
    state.add('watch', this);
  }

  save(): SavedWatch {
    const tracks = this.growth?.tracks ?? [];
    return { reference: Math.max(0, ...tracks.map(({ reference }) => reference)), tracks };
  }

  restore({ tracks }: SavedWatch): void {
    if (this.growth && tracks) this.growth.tracks = tracks.map((track) => ({ ...track }));
  }

  afterStep(level: Level): void {
    this.growth?.afterStep(level);
  }

  /** Whether a field zigzags from node to node, and clearly more than its initial data did. */
  private isRough(u: Float64Array, noise: readonly number[], changes: Float64Array): boolean {
    return this.declared.some(({ field, zigzag }) => {
      const values = nodalParts(this.prepared, u, field);
      const { largest, total } = zigzagOf(values);
      // A standing wave that is passing through zero shows nothing but its error.
      const least = Math.max(noise[field], changes[field] / 4);
      return largest > ROUGH && total > 1.5 * zigzag && Math.max(...values.map(largestMagnitude)) > least;
    });
  }

  /** The warnings that can be given only once the run has ended. A steady problem has no last level. */
  conclude(u: Float64Array, history: readonly Snapshot[], last?: Level, steps = 0): Warning[] {
    const { model, spaces, stepping } = this.prepared;
    const { sizes } = stepping.iteration;
    const times = history.map(({ t }) => t).filter((_, k) => k % Math.ceil(history.length / 6) === 0);
    const [final, changes] = [sizes.of(u), sizes.of(u, last?.before?.u ?? u)];
    const reach = stepping.reachInRun(last ?? { u, t: 0 });
    const noise = reach.map((size, field) => NOISE_LEVEL * Math.max(sizes.initial[field], size));
    const warnings = this.declared.flatMap(({ field, mismatches }) => {
      const size = Math.max(noise[field] * 1e6, ...nodalParts(this.prepared, u, field).map(largestMagnitude));
      const change = changes[field] && changes[field] / final[field];
      return mismatches(history, size, last && steps * change ** ((model.time?.order as number) + 1));
    });
    const swings = ({ field }: { field: number }): boolean =>
      changes[field] > sizes.peak[field] && final[field] > Math.max(sizes.initial[field], noise[field]);
    if (this.isRough(u, noise, changes)) {
      warnings.push({
        code: 'unresolved',
        message:
          'The solution zigzags from node to node: the mesh does not resolve it, or the scheme is unstable. Refine the mesh and the step, and compare.',
      });
    } else if (steps > 3 && this.declared.some(swings)) {
      warnings.push({
        code: 'unresolved',
        message:
          'The solution has grown and swings from step to step: the step is likely too large for this rule. Halve dt, and compare.',
      });
    }
    const { forcing } = this;
    if (forcing && last)
      warnings.push(...forcing.poleWarnings(last.t), ...forcing.pulseWarnings(traitsOf(model.time?.main), last.t));
    warnings.push(...this.weightWarnings(u, last), ...stepping.iteration.conclude());
    const known = new Set(this.prepared.warnings.map(({ code }) => code));
    const firstOfKind = warnings.filter(({ code }) => !known.has(code) && known.add(code));
    return [...checkExactSolution(model, spaces, times), ...firstOfKind];
  }

  /** Least squares adds the squares of the residuals as they are written, so that units decide which equation counts. */
  private weightWarnings(u: Float64Array, last?: Level): Warning[] {
    const { model, traits, stepping, schedule } = this.prepared;
    if (!traits.isLeastSquares || model.fields.length === 1) return [];
    const { sizes } = stepping.iteration;
    const solution = last ?? { u, t: 0 };
    const imbalance = stepping.frozen.imbalance(solution, last ? sizes.peak : sizes.of(u), schedule?.dt ?? 1);
    if (!(imbalance > LARGEST_IMBALANCE)) return [];
    const message = `Least squares adds up the residuals of equations whose terms differ by a factor of ${brief(imbalance, 1)}, so that it neglects one of them. Choose units in which the fields and the time are nearer to 1, or use galerkin.`;
    return [{ code: 'units', message }];
  }
}

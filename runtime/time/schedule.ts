import { badInput, brief } from '../contract/errors.js';
import { howToRaise, limitOf } from '../contract/limits.js';
import type { RunOptions } from '../contract/result.js';
import type { TimeData } from '../contract/time.js';
import { traitsOf } from './rule-traits.js';

const DEFAULT_OUTPUTS = 5;
/** Times that differ by less than this share of a step are the same time. */
export const SAME_TIME = 1e-9;

export interface Schedule {
  readonly start: number;
  readonly end: number;
  readonly dt: number;
  /** The number of steps, the last of which may be a short one. */
  readonly steps: number;
  /** The times to report after the start, in order; the last is the end. */
  readonly outputs: readonly number[];
}

/** An adaptive rule takes dt as its first step, and needs none. */
export function scheduleOf({ start = 0, end, dt: given, output }: RunOptions, time: TimeData): Schedule {
  const isAdaptive = traitsOf(time.main).control !== undefined;
  if (end === undefined) throw badInput('run.end', 'run.end is missing.', 'Give the time at which the run ends.');
  if (!(end >= start && Number.isFinite(end - start)))
    throw badInput('run.end', `run.end is ${end}, and run.start is ${start}.`, 'Give an end after the start.');
  const dt = given ?? (isAdaptive ? (end - start) / 1000 || 1 : undefined);
  if (dt === undefined) throw badInput('run.dt', 'run.dt is missing.', 'Give the time step.');
  if (!(dt > 0 && Number.isFinite(dt)))
    throw badInput('run.dt', `run.dt is ${dt}, and must be positive.`, 'Give a number above 0.');
  const exactSteps = (end - start) / dt;
  const steps = Math.max(Number(end > start), Math.ceil(exactSteps * (1 - 4 * Number.EPSILON) - SAME_TIME));
  if ((steps > limitOf('STEPS') && !isAdaptive) || end + dt === end) {
    throw badInput(
      'run.dt',
      `With dt = ${dt} the run would take ${brief(exactSteps, 3)} steps.`,
      end + dt === end
        ? 'Give a larger dt: this one is lost in the round-off of t.'
        : `Give a larger dt. ${howToRaise('STEPS')}`,
    );
  }
  const stray = output?.find((t) => !(t >= start - SAME_TIME * dt && t <= end + SAME_TIME * dt));
  if (stray !== undefined)
    throw badInput(
      'run.output',
      `The output time ${stray} is outside the run from ${start} to ${end}.`,
      'Remove it, or move run.end.',
    );
  const spread = Array.from({ length: DEFAULT_OUTPUTS - 1 }, (_, k) =>
    Number((start + Math.round(((k + 1) * steps) / DEFAULT_OUTPUTS) * dt).toPrecision(14)),
  );
  const between = [...new Set(output ?? spread)].filter((t) => t > start + SAME_TIME * dt && t < end - SAME_TIME * dt);
  return { start, end, dt, steps, outputs: end > start ? [...between.sort((a, b) => a - b), end] : [] };
}

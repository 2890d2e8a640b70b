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
  /** 1, or -1 if time runs backwards. */
  readonly direction: number;
  /** The lengths of the run and of a step, neither of which is negative. */
  readonly span: number;
  readonly dt: number;
  /** The number of steps, the last of which may be a short one. */
  readonly steps: number;
  /** The times to report after the start, in order; the last is the end. */
  readonly outputs: readonly number[];
}

/** The times that a run covers, the lower one first. */
export function rangeOf({ start, end }: Pick<Schedule, 'start' | 'end'>): [from: number, to: number] {
  return [Math.min(start, end), Math.max(start, end)];
}

/** An adaptive rule takes dt as its first step, and needs none. */
export function scheduleOf({ start = 0, end, dt: given, output }: RunOptions, time: TimeData): Schedule {
  const isAdaptive = traitsOf(time.main).control !== undefined;
  if (end === undefined) throw badInput('run.end', 'run.end is missing.', 'Give the time at which the run ends.');
  const direction = time.isBackward ? -1 : 1;
  const span = direction * (end - start);
  if (!(span >= 0 && Number.isFinite(span))) {
    const remedy = `Give an end ${time.isBackward ? 'before' : 'after'} the start, or emit a new solver for the other direction.`;
    throw badInput('run.end', `run.end is ${end}, and run.start is ${start}.`, remedy);
  }
  const dt = given ?? (isAdaptive ? span / 1000 || 1 : undefined);
  if (dt === undefined) throw badInput('run.dt', 'run.dt is missing.', 'Give the time step.');
  if (!(dt > 0 && Number.isFinite(dt)))
    throw badInput('run.dt', `run.dt is ${dt}, and must be positive.`, 'Give a number above 0.');
  const exactSteps = span / dt;
  const steps = Math.max(Number(span > 0), Math.ceil(exactSteps * (1 - 4 * Number.EPSILON) - SAME_TIME));
  if ((steps > limitOf('STEPS') && !isAdaptive) || end + dt === end) {
    throw badInput(
      'run.dt',
      `With dt = ${dt} the run would take ${brief(exactSteps, 3)} steps.`,
      end + dt === end
        ? 'Give a larger dt: this one is lost in the round-off of t.'
        : `Give a larger dt. ${howToRaise('STEPS')}`,
    );
  }
  const isInside = (t: number, margin: number): boolean =>
    t >= Math.min(start, end) + margin && t <= Math.max(start, end) - margin;
  const stray = output?.find((t) => !isInside(t, -SAME_TIME * dt));
  if (stray !== undefined)
    throw badInput(
      'run.output',
      `The output time ${stray} is outside the run from ${start} to ${end}.`,
      'Remove it, or move run.end.',
    );
  const spread = Array.from({ length: DEFAULT_OUTPUTS - 1 }, (_, k) =>
    Number((start + Math.round(((k + 1) * steps) / DEFAULT_OUTPUTS) * direction * dt).toPrecision(14)),
  );
  const between = [...new Set(output ?? spread)].filter((t) => t !== start && t !== end && isInside(t, SAME_TIME * dt));
  const outputs = span > 0 ? [...between.sort((a, b) => direction * (a - b)), end] : [];
  return { start, end, direction, span, dt, steps, outputs };
}

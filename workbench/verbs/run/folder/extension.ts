/** A run that is taken on to a later `run.end` than it was started with. */

import { brief } from '../../../../runtime/contract/errors.js';
import type { Model } from '../../../../runtime/contract/model.js';
import type { Result } from '../../../../runtime/contract/result.js';
import { traitsOf } from '../../../../runtime/time/rule-traits.js';
import { SAME_TIME, type Schedule, scheduleOf } from '../../../../runtime/time/schedule.js';
import { solverFor } from '../../../cache/solvers.js';
import { explained } from '../../../load/explain.js';
import type { Loaded } from '../../../load/load.js';
import { differences, type Fingerprint, fingerprintOf } from '../../../results/resolved.js';
import { type Checkpoint, reportedIn, type Stored } from './checkpoint.js';

export interface Timeline extends Schedule {
  readonly isAdaptive: boolean;
  /** The history of a Caputo rule, or of an integral over past time, is compressed for the length of its run, and serves no longer one. */
  readonly canGoOn: boolean;
}

/** Nothing if the problem is steady. */
export function timelineOf({ time, run, past }: Model): Timeline | undefined {
  if (!time) return undefined;
  const { control, hasHistory } = traitsOf(time.main);
  return {
    ...scheduleOf(run, time),
    isAdaptive: !!control,
    canGoOn: !hasHistory && !past?.signals.some(({ memory }) => memory),
  };
}

/**
 * Whether a run after so many steps is at the last state that a longer run passes through too. With a fixed step that is
 * the state before the last step, since that step is fitted to the end.
 */
export function isRestartPoint({ isAdaptive, canGoOn, steps: all }: Timeline, steps: number, share: number): boolean {
  return canGoOn && (isAdaptive ? share >= 1 : steps === all - 1);
}

/** The timelines up to the earlier end and up to the declared one. An end may be a formula, so the solver reads it. */
async function timelinesOf(loaded: Loaded, earlier: Fingerprint): Promise<(Timeline | undefined)[]> {
  const read = async (own: Loaded): Promise<Timeline | undefined> => {
    const { scheme } = await solverFor(own);
    return explained(own, () => timelineOf(scheme.define(new Map()).model));
  };
  return [
    await read(loaded.with(Object.entries({ 'run.end': earlier['run.end'], 'run.output': null }))),
    await read(loaded),
  ];
}

export function differsOnlyInEnd(earlier: Fingerprint, present: Fingerprint): boolean {
  return differences(earlier, present).every((change) => /^run\.(end|output) /.test(change));
}

export async function endsLater(loaded: Loaded, earlier: Fingerprint): Promise<boolean> {
  if (earlier['run.end'] === undefined) return false;
  const [before, now] = await timelinesOf(loaded, earlier);
  return before !== undefined && now !== undefined && now.direction === before.direction && now.span > before.span;
}

/** Whether the declaration differs from an earlier one only by a later end, and by the output times that go with it. */
export async function isExtended(loaded: Loaded, earlier: Fingerprint): Promise<boolean> {
  return differsOnlyInEnd(earlier, fingerprintOf(loaded.declared)) && (await endsLater(loaded, earlier));
}

/** The outputs that the earlier run reached are kept. Where its state cannot serve, the run starts from the beginning. */
export async function extensionOf(
  loaded: Loaded,
  earlier: Fingerprint,
  stored: Stored | undefined,
  ended?: Result,
): Promise<{ note: string; stored?: Stored; outputTimes: number[]; replaces: true }> {
  const [before, now] = (await timelinesOf(loaded, earlier)) as Timeline[];
  const { history } = ended ?? reportedIn((stored as Stored).checkpoint);
  const reached = history.map(({ t }) => t);
  const slack = SAME_TIME * now.dt;
  const lead = (t: number, other: number): number => now.direction * (t - other);
  const [passed] = [reached[reached.length - 1], ended || !stored ? now.start : timeOf(stored.checkpoint)].sort(
    (a, b) => lead(b, a),
  );
  const isNew = (t: number): boolean => reached.every((other) => Math.abs(other - t) > slack);
  const isDeclared = fingerprintOf(loaded.declared)['run.output'] !== undefined;
  const wanted = now.outputs.filter((t) => isNew(t) && (isDeclared || lead(t, passed) > slack));
  const outputTimes = [...reached.slice(1), ...wanted].sort(lead);

  const missed = wanted.find((t) => lead(passed, t) > slack);
  const obstacle = [
    !now.canGoOn && 'The history of a Caputo rule or of a memory is kept only for the length of its own run',
    !(stored && (before.isAdaptive || stored.checkpoint.steps < before.steps)) &&
      'The earlier run has left no state from before its last step',
    missed !== undefined && `The earlier run has passed the new output time ${missed}`,
  ].find(Boolean);
  const extent = `from t = ${brief(before.end)} to ${brief(now.end)}`;
  const note = obstacle
    ? `The end moves ${extent}. ${obstacle}, so the run starts from the beginning.`
    : `Going on from step ${stored?.checkpoint.steps}. The end moves ${extent}.`;
  return { note, stored: obstacle ? undefined : stored, outputTimes, replaces: true };
}

function timeOf({ state }: Checkpoint): number {
  return (state.march as { levels: { t: number }[] }).levels[0].t;
}

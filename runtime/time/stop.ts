/** Finds the time within a step at which `run.stop` first holds. */

import type { StopData } from '../contract/time.js';
import type { Solution } from '../nonlinear/frozen-equations.js';
import type { Observer } from '../observe/observer.js';

/** The time is found to this share of the step, or until the margin has fallen to this share of its range. */
const [TIME_SHARE, MARGIN_SHARE] = [1e-10, 1e-13];
const MOST_TRIAL_STEPS = 80;

/** Whether the condition holds for a solution, and a margin that passes through zero where it starts to. */
export type StopTest = (solution: Solution) => { readonly holds: boolean; readonly margin: number };

/** A crest that does not exist meets no comparison. */
export function stopTest({ inputs, evaluate }: StopData, observer: Observer): StopTest {
  return ({ u, t }) => {
    const { invariants, measures, scalars } = observer.snapshot(u, t);
    const measured = { ...invariants, ...measures, ...scalars };
    const values = inputs.map((name) => Number(measured[name] ?? Number.NaN));
    const [holds, margin] = evaluate(values, t);
    return { holds: holds === 1, margin };
  };
}

/**
 * The condition fails at `from` and holds at `to`. `stepTo` takes the step again with another end, and is called last
 * for the time that is found. This is the Illinois form of regula falsi, which bisects where a margin is not known.
 */
export function locateStop(test: StopTest, from: Solution, to: Solution, stepTo: (t: number) => Solution): void {
  const ends = [from, to].map((solution) => ({ t: solution.t, margin: test(solution).margin }));
  const [length, range] = [Math.abs(to.t - from.t), Math.abs(ends[1].margin - ends[0].margin)];
  let moved: number | undefined;
  for (let trial = 0; trial < MOST_TRIAL_STEPS && Math.abs(ends[1].t - ends[0].t) > TIME_SHARE * length; trial++) {
    const secant = ends[0].margin / (ends[0].margin - ends[1].margin);
    const t = ends[0].t + (secant > 0 && secant < 1 ? secant : 0.5) * (ends[1].t - ends[0].t);
    if (t === ends[0].t || t === ends[1].t) break;
    const { holds, margin } = test(stepTo(t));
    if (holds && margin <= MARGIN_SHARE * range) return;
    const side = Number(holds);
    if (side === moved) ends[1 - side].margin /= 2;
    [ends[side], moved] = [{ t, margin }, side];
  }
  if (moved === 0) stepTo(ends[1].t);
}

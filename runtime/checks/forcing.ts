/** Tests of the sources, coefficients and boundary data that depend on t. */

import { brief } from '../contract/errors.js';
import type { DataFunction } from '../contract/functions.js';
import type { Model } from '../contract/model.js';
import type { Warning } from '../contract/result.js';
import { isUnbounded } from '../nonlinear/poles.js';
import { type Events, placesIn } from '../time/events.js';
import type { RuleTraits } from '../time/rule-traits.js';
import { rangeOf, SAME_TIME, type Schedule } from '../time/schedule.js';

const SAMPLED_TIMES = 32;
const MOST_TESTED_EVENTS = 200;

function someOf(times: ArrayLike<number>, from: number, to: number): number[] {
  const inside = Array.from(times).filter((t) => t >= Math.min(from, to) && t <= Math.max(from, to));
  return inside.filter((_, k) => k % Math.ceil(inside.length / MOST_TESTED_EVENTS) === 0);
}

export class Forcing {
  private readonly terms: DataFunction;
  private readonly places: readonly number[][];
  private readonly schedule: Schedule;
  private readonly events?: Events;

  constructor(terms: DataFunction, model: Model, schedule: Schedule, events?: Events) {
    [this.terms, this.places, this.schedule, this.events] = [terms, placesIn(model), schedule, events];
  }

  /** Every term at every place. */
  private at(t: number): number[] {
    return this.places.flatMap((position) => this.terms(position, t));
  }

  /** A time between each two neighbouring switches, since evenly spaced samples may miss a short interval. */
  private windows(): number[] {
    const switches = Array.from(this.events?.switches ?? []);
    return switches.slice(1).map((t, k) => (t + switches[k]) / 2);
  }

  /** The largest magnitude of each term at each place, over a range of time. */
  private largest(from: number, to: number): number[] {
    const times = [
      ...Array.from({ length: SAMPLED_TIMES + 1 }, (_, k) => from + (k / SAMPLED_TIMES) * (to - from)),
      ...someOf(this.events?.pulses ?? [], from, to),
      ...someOf(this.windows(), from, to),
    ];
    return times
      .map((t) => this.at(t).map((value) => (Number.isFinite(value) ? Math.abs(value) : 0)))
      .reduce((most, values) => most.map((value, k) => Math.max(value, values[k])));
  }

  /** The largest factor by which a term, between two times, exceeds all that it was before. */
  growth(since: number, t: number): number {
    const earlier = this.largest(this.schedule.start, since);
    return Math.max(...this.largest(since, t).map((value, k) => value && value / earlier[k]));
  }

  /** Warns of a term that is infinite at some time within the run, which has `reached` this time. */
  poleWarnings(reached: number): Warning[] {
    const { start, end, dt, direction } = this.schedule;
    const slack = SAME_TIME * direction * dt;
    const t = someOf(this.events?.zeros ?? [], start + slack, reached === end ? end - slack : reached).find((zero) => {
      const near = new Map<number, number[]>();
      const valuesAt = (distance: number): number[] =>
        near.get(distance) ?? (near.set(distance, this.at(zero - distance * (zero - start))).get(distance) as number[]);
      return valuesAt(1e-2).some((_, k) => isUnbounded((distance) => valuesAt(distance)[k], 1e-10));
    });
    if (t === undefined) return [];
    const message = `A term of the problem is infinite at t = ${brief(t)}, where a divisor vanishes. The solution may not exist beyond that time.`;
    return [{ code: 'pole', message }];
  }

  /** Warns of a pulse that fits between the times at which fixed steps evaluate the formulas. */
  pulseWarnings({ control, timesInStep, hasHistory }: RuleTraits, reached: number): Warning[] {
    const { events } = this;
    const { dt } = this.schedule;
    const [start, end] = rangeOf({ ...this.schedule, end: reached });
    if (!events || control) return [];
    const [spacing, landsOnSwitches] = [dt / timesInStep, !hasHistory];
    const candidates = someOf([...events.pulses, ...(landsOnSwitches ? [] : this.windows())], start, end);
    const sizes = candidates.length > 0 ? this.largest(start, end) : [];
    const t = candidates.find((centre) => {
      const [from, to] = [Math.max(start, centre - spacing / 2), Math.min(end, centre + spacing / 2)];
      if (landsOnSwitches && events.switchAt((from + to) / 2, (to - from) / 2)) return false;
      const [before, crest, after] = [from, centre, to].map((time) => this.at(time));
      const standsOut = (value: number, k: number): boolean =>
        Math.max(Math.min(before[k], after[k]) - value, value - Math.max(before[k], after[k])) > 0.5 * sizes[k];
      return crest.some(standsOut);
    });
    if (t === undefined) return [];
    const message = `A source, a coefficient or the boundary data have a pulse near t = ${brief(t, 4)} that is shorter than the step, so the run misjudges its strength. Use a smaller dt${landsOnSwitches ? ', or time: adaptive' : ''}.`;
    return [{ code: 'pulse', message }];
  }
}

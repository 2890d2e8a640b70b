/** The times at which the formulas of a problem switch, have a pulse or divide by zero, all found before the first step. */

import type { MarkData } from '../contract/checks.js';
import { lengthOf } from '../contract/domain.js';
import { badInput } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import { delaysOf, type PastData } from '../contract/past.js';
import { intervalOf } from '../mesh/mesh.js';
import { rangeOf, type Schedule } from './schedule.js';
import { signChanges } from './sign-changes.js';

const MOST_SWITCHES = 200_000;
/** Beyond this many, the later echoes of the switches are stepped over. */
const MOST_ECHOES = 20_000;
/** More pulses than this are a periodic signal, which step control cannot miss, so they are not listed. */
const MOST_PULSES = 5000;
/** The shares of the domain at which a formula that varies in space is followed in time. */
const PLACES = [0, 0.27, 0.5, 0.77, 1];

/** Switches that are too close together to step between. */
export interface Switch {
  /** Just before the first of them, and just after the last, in the direction of the run. */
  readonly before: number;
  readonly after: number;
  /** Whether a boundary condition or a constraint switches. */
  readonly isHeld: boolean;
  /** Whether a quantity under a time derivative does. */
  readonly isConserved: boolean;
}

export function placesIn({ axes }: Model): number[][] {
  return PLACES.map((share) => axes.map((axis) => axis.range.left + share * lengthOf(axis)));
}

/** The first index at which a sorted list exceeds a time. */
function firstBeyond(times: Float64Array, t: number): number {
  if (!(times[0] <= t)) return 0;
  return times[times.length - 1] <= t ? times.length : intervalOf(times, t) + 1;
}

export class Events {
  /** Sorted lists of times. A switch that travels through the domain counts as a pulse, and `zeros` are those of divisors. */
  readonly switches: Float64Array;
  readonly pulses: Float64Array;
  readonly zeros: Float64Array;

  private readonly held: Float64Array;
  private readonly conserved: Float64Array;
  private readonly schedule: Schedule;

  constructor(model: Model, schedule: Schedule) {
    this.schedule = schedule;
    const places = placesIn(model);
    const [from, to] = rangeOf(schedule);
    const found: Record<MarkData['kind'], number[][]> = { switch: [], pulse: [], divisor: [] };
    const [held, conserved]: number[][][] = [[], []];
    const sorted = (lists: number[][]): Float64Array => Float64Array.from(lists.flat()).sort();
    const travelling = places.map((): number[][] => []);
    for (const mark of model.hazards?.marks ?? []) {
      for (const [k, place] of (mark.variesInSpace ? places : [places[2]]).entries()) {
        const travels = mark.kind === 'switch' && mark.variesInSpace;
        const cuts = sorted([...found.switch, ...(mark.variesInSpace ? travelling[k] : [])]);
        const times = mark.times?.filter((t) => t >= from && t <= to) ?? this.timesOf(mark, place, cuts);
        found[travels ? 'pulse' : mark.kind].push(times);
        if (travels) travelling[k].push(times);
        if (mark.isHeld && !travels) held.push(times);
        if (mark.isConserved && !travels) conserved.push(times);
      }
    }
    if (model.past) {
      const echoes = this.echoesOf(sorted(found.switch), model.past, model.time?.order ?? 1);
      found.switch.push(echoes);
      if (model.past.isNeutral) for (const list of [held, conserved]) list.push(echoes);
    }
    [this.switches, this.pulses, this.zeros] = [found.switch, found.pulse, found.divisor].map(sorted);
    [this.held, this.conserved] = [held, conserved].map(sorted);
  }

  /**
   * A delay brings the kink at a switch back, in a higher derivative each time. The first kink is where it leaves the
   * initial data. These echoes matter up to the order of the rule, or for ever if they do not weaken.
   */
  private echoesOf(switches: Float64Array, past: PastData, order: number): number[] {
    const { start, end } = this.schedule;
    const delays = delaysOf(past);
    const echoes = delays.map((delay) => start + delay);
    let latest = [...echoes, ...switches];
    for (let depth = 1; (past.isNeutral || depth < order) && latest.length > 0; depth++) {
      const later = Float64Array.from(latest.flatMap((t) => delays.map((delay) => t + delay))).sort();
      latest = [...later].filter((t, k) => t <= end + this.slack(end) && !(t - later[k - 1] < this.resolution(t)));
      if (echoes.length + latest.length > MOST_ECHOES) break;
      echoes.push(...latest);
    }
    return echoes;
  }

  /** Times that are closer than this cannot be told apart. */
  resolution(t: number): number {
    return 8 * Number.EPSILON * Math.max(Math.abs(t), 1e-3 * this.schedule.dt);
  }

  /** A step that ends this close to a switch has landed on it. */
  slack(t: number): number {
    return 8 * this.resolution(t);
  }

  /** The times at which a mark changes sign. They are sought between the switches found so far, where no branch changes. */
  private timesOf({ kind, value, variesInSpace }: MarkData, place: readonly number[], cuts: Float64Array): number[] {
    const [start, end] = rangeOf(this.schedule);
    const resolution = this.resolution.bind(this);
    const isStrict = kind === 'switch' && !variesInSpace;
    const most = isStrict ? MOST_SWITCHES : MOST_PULSES;
    const bounds = [start - resolution(start), ...cuts, end + resolution(end)];
    const times: number[] = [];
    for (let k = 1; k < bounds.length && times.length <= most; k++) {
      const [from, to] = [bounds[k - 1], bounds[k]];
      const piece = [from + (k > 1 ? resolution(from) : 0), to - (k < bounds.length - 1 ? resolution(to) : 0)] as const;
      for (const t of signChanges(value, place, piece, resolution, most - times.length)) times.push(t);
    }
    if (times.length > most && isStrict)
      throw badInput(
        'run.end',
        `A formula switches more than ${most} times in this run, and the steps would have to land on each.`,
        'Shorten the run, or replace the switching term by its mean.',
      );
    return times.length > most ? [] : times;
  }

  /** The first of these times that the run reaches after t, by more than the slack. */
  private next(times: Float64Array, t: number, slack: number): number {
    const { direction } = this.schedule;
    const index = direction > 0 ? firstBeyond(times, t + slack) : firstBeyond(times, t - slack) - 1;
    return times[index] ?? direction * Number.POSITIVE_INFINITY;
  }

  nextSwitch(t: number, slack: number): number {
    return this.next(this.switches, t, slack);
  }

  nextPulse(t: number, slack: number): number {
    return this.next(this.pulses, t, slack);
  }

  /** The switches within the slack of a time. */
  switchAt(t: number, slack: number): Switch | undefined {
    const { switches } = this;
    const holdsOne = (times: Float64Array): boolean => firstBeyond(times, t - slack) < firstBeyond(times, t + slack);
    const [from, to] = [firstBeyond(switches, t - slack), firstBeyond(switches, t + slack)];
    if (from === to) return undefined;
    const sides = [switches[from] - 2 * this.resolution(t), switches[to - 1] + 2 * this.resolution(t)];
    const [before, after] = this.schedule.direction > 0 ? sides : sides.reverse();
    return { before, after, isHeld: holdsOne(this.held), isConserved: holdsOne(this.conserved) };
  }
}

/** Records the signals of a run level by level, and answers its formulas when they read a delay or an integral over past time. */

import { badInput, brief } from '../contract/errors.js';
import { delaysOf, type PastData, type PastValues, type SignalData } from '../contract/past.js';
import type { RunState } from '../contract/state.js';
import type { TableauData } from '../contract/time.js';
import type { Grid } from '../space/grid.js';
import type { Switch } from '../time/events.js';
import type { Level } from '../time/levels.js';
import { traitsOf } from '../time/rule-traits.js';
import { SAME_TIME, type Schedule } from '../time/schedule.js';
import type { PastHook } from '../time/steppers.js';
import type { Stepping } from '../time/stepping.js';
import { DelayHistory } from './delay.js';
import type { History } from './history.js';
import { MemoryHistory } from './memory.js';
import { Samples } from './samples.js';

/**
 * Step control cannot see the error of the polynomials. So at the first tolerance a step is at most the second share of a
 * delay, and these bounds shrink with the tolerance as the steps do.
 */
const [USUAL_TOLERANCE, SHARE_OF_DELAY] = [1e-6, 1 / 8];
/** A step is also at most this share of the time since its piece began, or the second share of the first step. */
const [SHARE_OF_PIECE, SHARE_OF_FIRST_STEP] = [0.5, 0.01];
const LONGEST_SCALE = 4;
/** The levels that a window has before the start: at least so many under step control, and at most so many. */
const [CONTROLLED_LEVELS, MOST_EARLY_LEVELS] = [400, 100_000];
/** A step reads at a few times only. Other readings come from the checks of a run. */
const MOST_READINGS = 32;

interface PastReading {
  readonly t: number;
  readonly timeOrder: number;
  readonly values: Float64Array;
  readonly weight: number;
}

interface Signal extends SignalData {
  readonly history: History;
  /** Those since the last record, and the vectors that earlier ones have left. */
  readonly readings: PastReading[];
  readonly vectors: Float64Array[];
}

function requireFitting(past: PastData, schedule: Schedule): void {
  const { start } = past;
  if (schedule.start !== start)
    throw badInput(
      'run.start',
      `The past of this solver begins at t = ${start}.`,
      'Emit a new solver for another start.',
    );
  const delay = delaysOf(past).find((own) => !(own > 0));
  if (delay !== undefined)
    throw badInput(
      'parameters',
      `A delay is ${brief(delay)}, and must be positive.`,
      'Emit a new solver for a delay of 0.',
    );
}

export class Past implements PastHook, PastValues {
  private readonly data: PastData;
  private readonly schedule: Schedule;
  private readonly samples: Samples;
  private readonly signals: readonly Signal[];
  /** The level that was recorded last, and the time that it then had. */
  private latest?: { readonly level: Level; readonly t: number };
  private pieceBegan: number;

  constructor({ model, schedule: given }: Stepping, { grid, degree }: { grid: Grid; degree: number }) {
    const [data, schedule] = [model.past as PastData, given as Schedule];
    requireFitting(data, schedule);
    [this.data, this.schedule, this.pieceBegan] = [data, schedule, data.start];
    this.samples = new Samples(grid, model.fields.length, degree, data.isAtKnots);
    const { levels, isExplicit, control } = traitsOf(model.time?.main);
    // A multistep rule evaluates the equation at its old levels too.
    const recent = (Math.max(levels, data.degrees.memory) + 2) * schedule.dt;
    const setting = { start: data.start, recent, span: schedule.span, isExplicit };
    this.signals = data.signals.map((signal) => {
      const { memory, delays = [], isUniform } = signal;
      const length = isUniform ? 1 : this.samples.length;
      const history = memory
        ? new MemoryHistory(length, data.degrees.memory, memory, setting)
        : new DelayHistory(length, data.degrees.delay, Math.max(...delays) + recent);
      return { ...signal, history, readings: [], vectors: [] };
    });
    for (const signal of this.signals)
      this.recordBeforeStart(signal, control ? CONTROLLED_LEVELS : data.degrees.memory + 1);
  }

  /** Fills a window with levels of the initial data, which are no further apart than the steps. */
  private recordBeforeStart({ before, memory, history }: Signal, fewest: number): void {
    if (!before || !memory?.window) return;
    const { start, dt } = this.schedule;
    const count = Math.max(fewest, Math.min(MOST_EARLY_LEVELS, Math.ceil(memory.window / dt)));
    for (let level = count; level >= 0; level--) {
      const t = start - (level * memory.window) / count;
      // The data may jump at the start.
      const solution = { u: new Float64Array(0), t: Math.min(t, start - SAME_TIME * dt) };
      const values = this.samples.record(before, solution, history.newVector());
      history.push({ t, values, startsPiece: false, endsData: level === 0 });
    }
  }

  addTo(state: RunState): void {
    for (const [k, { history }] of this.signals.entries()) state.add(`past ${k}`, history);
    state.add('past', {
      save: () => this.pieceBegan,
      restore: (t) => {
        this.pieceBegan = t;
      },
    });
  }

  private reading(signal: Signal, timeOrder: number, t: number): PastReading {
    const { readings, vectors, history } = signal;
    for (let k = readings.length - 1; k >= 0; k--)
      if (readings[k].t === t && readings[k].timeOrder === timeOrder) return readings[k];
    if (readings.length >= MOST_READINGS) readings.length = 0;
    vectors[readings.length] ??= history.newVector();
    const values = vectors[readings.length];
    readings.push({ t, timeOrder, values, weight: history.read(t, timeOrder, values) });
    return readings[readings.length - 1];
  }

  value(index: number, timeOrder: number, t: number, ...place: number[]): number {
    const signal = this.signals[index];
    const { values } = this.reading(signal, timeOrder, t);
    return signal.isUniform ? values[0] : this.samples.valueAt(values, place);
  }

  weight(index: number, t: number): number {
    return this.reading(this.signals[index], 0, t).weight;
  }

  /** Records a level under the time t, with the formulas as they are at `evaluatedAt`. A signal may read those before it. */
  private record(level: Level, t: number, evaluatedAt: number, startsPiece: boolean): void {
    const slack = 2 * SAME_TIME * this.schedule.dt + 16 * Number.EPSILON * Math.abs(t);
    for (const { history, readings } of this.signals) {
      if (!startsPiece) history.dropFrom(t - slack);
      readings.length = 0;
    }
    const solution = { u: level.u, t: evaluatedAt };
    const all = this.signals.map(({ of, history }) => this.samples.record(of, solution, history.newVector()));
    for (const [k, { history, readings }] of this.signals.entries()) {
      history.push({ t, values: all[k], startsPiece });
      readings.length = 0;
    }
    this.latest = { level, t: level.t };
  }

  resume(): void {
    this.data.link.values = this;
  }

  atSwitch(level: Level, { before, after }: Switch, side: 'before' | 'after'): void {
    this.resume();
    const t = Math.max(this.data.start, (before + after) / 2);
    if (side === 'before') this.record(level, t, Math.max(this.data.start, before), false);
    else this.record(level, t, after, true);
    this.pieceBegan = t;
  }

  beforeStep(next: Level): void {
    const from = next.before as Level;
    this.resume();
    if (this.latest?.level !== from || this.latest.t !== from.t) this.record(from, from.t, from.t, false);
    for (const { readings } of this.signals) readings.length = 0;
  }

  afterStep({ before }: Level): void {
    for (const { history } of this.signals) history.forget((before as Level).t);
  }

  longestStep(t: number, { tolerance, order }: NonNullable<TableauData['control']>): number {
    const scale = Math.min(LONGEST_SCALE, (tolerance / USUAL_TOLERANCE) ** (1 / (order + 1)));
    const delays = delaysOf(this.data);
    const graded = Math.max(SHARE_OF_PIECE * (t - this.pieceBegan), SHARE_OF_FIRST_STEP * this.schedule.dt);
    return scale * Math.min(graded, SHARE_OF_DELAY * Math.min(...delays));
  }
}

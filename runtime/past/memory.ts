/** An integral over past time by product integration: the signal is a polynomial on each step, and the kernel is kept as it is. */

import type { MemoryData } from '../contract/past.js';
import { type Exponential, FadingModes, powerAsExponentials } from '../time/modes.js';
import { History, type Recorded, type SavedHistory } from './history.js';
import { overStep } from './quadrature.js';

/** An explicit rule extrapolates the signal once its piece has this many levels. Its stages are less accurate than that. */
const LEVELS_TO_EXTRAPOLATE = 3;
/** A step is old if it ended this many of its own lengths ago, so that one panel integrates any kernel over it. */
const OLD_STEP = 2;
/** Below this power the exponentials would be too many. */
const LEAST_POWER = 1e-6;

/** A quadrature rule on one step, for the polynomial through some records. */
interface StepRule {
  readonly stencil: readonly Recorded[];
  readonly times: number[];
  /** The distances from the time that the rule was made for. */
  readonly lags: number[];
  /** For each point, and each record in turn: the weight, times the source, times the record's Lagrange polynomial. */
  readonly weights: number[];
}

export interface MemorySetting {
  readonly start: number;
  /** The steps that ended within this time are kept as they are. */
  readonly recent: number;
  /** The length of the run. */
  readonly span: number;
  readonly isExplicit: boolean;
}

type SavedMemory = SavedHistory & { readonly absorbed: number; readonly modes: readonly Float64Array[] };

/** Nothing if the kernel has no such form, or is cut off. All its records are then kept, and the work of a step grows with their number. */
function exponentialsOf({ decay, window }: MemoryData, { recent, span }: MemorySetting): Exponential[] | undefined {
  if (window) return undefined;
  if (decay?.power === 0) return [{ rate: decay.rate, size: 1 }];
  if (!decay || !(decay.power > LEAST_POWER && decay.power < 1)) return undefined;
  const terms = powerAsExponentials(1, decay.power, recent / 2, span + 2 * recent);
  return terms.map(({ rate, size }) => ({ rate: rate + decay.rate, size }));
}

export class MemoryHistory extends History {
  private readonly memory: MemoryData;
  private readonly setting: MemorySetting;
  private readonly exponentials?: readonly Exponential[];
  private readonly modes: FadingModes;
  /** The modes hold the integral up to this record. */
  private absorbed = 0;
  /** Without modes, the rule of each old step, by the record that ends it. */
  private readonly oldRules = new WeakMap<Recorded, StepRule>();

  constructor(length: number, degree: number, memory: MemoryData, setting: MemorySetting) {
    super(length, degree);
    [this.memory, this.setting, this.exponentials] = [memory, setting, exponentialsOf(memory, setting)];
    const rates = (this.exponentials ?? []).map(({ rate }) => rate);
    this.modes = new FadingModes(rates, length, this.sum);
  }

  private ruleFor(stencil: readonly Recorded[], step: readonly number[], t: number): StepRule {
    const rule: StepRule = { stencil, times: [], lags: [], weights: [] };
    const start = this.memory.window ? Number.NEGATIVE_INFINITY : this.setting.start;
    overStep(this.memory, step, start, t, (s, lag, weight) => {
      const scaled = weight * (this.memory.source?.(s) ?? 1);
      rule.times.push(s);
      rule.lags.push(lag);
      for (const own of stencil) {
        let value = scaled;
        for (const other of stencil) if (other !== own) value *= (t - other.t - lag) / (own.t - other.t);
        rule.weights.push(value);
      }
    });
    return rule;
  }

  /** The multiple of each record of a rule in the integral against a kernel, which is given at each point. */
  private multiples({ stencil, times, weights }: StepRule, kernelAt: (point: number) => number): number[] {
    const multiples = stencil.map(() => 0);
    for (let point = 0; point < times.length; point++) {
      const kernel = kernelAt(point);
      for (let k = 0; k < stencil.length; k++) multiples[k] += kernel * weights[point * stencil.length + k];
    }
    return multiples;
  }

  /** Whether the step that a record ends is old at time t, and has its final polynomial. */
  private isOld(end: number, t: number): boolean {
    const { records } = this;
    if (end + this.degree + 1 >= records.length) return false;
    const age = t - records[end].t;
    return age > this.setting.recent && age > OLD_STEP * (records[end].t - records[end - 1].t);
  }

  private lowerLimit(t: number): number {
    return t - (this.memory.window ?? Number.POSITIVE_INFINITY);
  }

  private multiplesOver(end: number, t: number): [readonly Recorded[], number[]] {
    const { records, memory, oldRules } = this;
    const step = [Math.max(records[end - 1].t, this.lowerLimit(t)), Math.min(records[end].t, t)];
    const isOld = !this.exponentials && step[0] === records[end - 1].t && this.isOld(end, t);
    // The rule of an old step is made for a time of its own, so that a resumed run makes the very same one.
    const madeFor = isOld ? step[1] + OLD_STEP * (step[1] - step[0]) : t;
    const rule = (isOld && oldRules.get(records[end])) || this.ruleFor(this.stencilOf(end, false), step, madeFor);
    if (isOld) oldRules.set(records[end], rule);
    const lagAt = (point: number): number => (isOld ? t - rule.times[point] : rule.lags[point]);
    return [rule.stencil, this.multiples(rule, (point) => memory.kernel(lagAt(point), t))];
  }

  /** The newest level is read as it was before it was recorded, since a backend may keep what it has computed for a time. */
  read(t: number, _: number, into: Float64Array): number {
    const { records } = this;
    const last = records[records.length - 1];
    if (last?.t !== t || !(records[records.length - 2]?.t < t)) return this.integral(t, into);
    records.pop();
    try {
      return this.integral(t, into);
    } finally {
      records.push(last);
    }
  }

  private integral(t: number, into: Float64Array): number {
    const { records, memory, sum, exponentials = [] } = this;
    const totals = new Map<Recorded, number>();
    const gather = (stencil: readonly Recorded[], multiples: readonly number[]): void => {
      for (const [k, record] of stencil.entries()) totals.set(record, (totals.get(record) ?? 0) + multiples[k]);
    };
    const newest = records.length - 1;
    const isAhead = t > records[newest]?.t;
    const known = isAhead && this.setting.isExplicit ? this.stencilOf(newest, false, t - records[newest].t) : [];
    // The signal at t, which is not known yet, joins the records while the multiples are found.
    const present = { t, values: into, startsPiece: false };
    if (known.length >= Math.min(LEVELS_TO_EXTRAPOLATE, this.degree + 1)) {
      const rule = this.ruleFor(known, [Math.max(records[newest].t, this.lowerLimit(t)), t], t);
      gather(
        known,
        this.multiples(rule, (point) => memory.kernel(rule.lags[point], t)),
      );
    } else if (isAhead) records.push(present);
    try {
      for (let end = this.absorbed + 1; end < records.length && records[end - 1].t < t; end++)
        if (records[end].t > Math.max(records[end - 1].t, this.lowerLimit(t))) gather(...this.multiplesOver(end, t));
    } finally {
      if (records[records.length - 1] === present) records.pop();
    }
    const age = Math.max(0, t - (records[this.absorbed]?.t ?? t));
    this.modes.into((mode) => exponentials[mode].size * Math.exp(-exponentials[mode].rate * age), into);
    for (const [record, multiple] of totals)
      if (record !== present) sum.add(1, into).add(multiple, record.values).into(into);
    return totals.get(present) ?? 0;
  }

  forget(t: number): void {
    const { records, exponentials, sum } = this;
    while (exponentials && this.isOld(this.absorbed + 1, t)) {
      const end = ++this.absorbed;
      const step = [records[end - 1].t, records[end].t];
      if (step[0] === step[1]) continue;
      const rule = this.ruleFor(this.stencilOf(end, false), step, t);
      this.modes.absorb(step[1] - step[0], (mode) => {
        const fading = (point: number): number => Math.exp(exponentials[mode].rate * (rule.times[point] - step[1]));
        for (const [k, multiple] of this.multiples(rule, fading).entries()) sum.add(multiple, rule.stencil[k].values);
      });
    }
    while (records[this.degree + 2]?.t < this.lowerLimit(t - this.setting.recent)) this.dropOldest();
    for (; this.absorbed > this.degree + 1; this.absorbed--) this.dropOldest();
  }

  override save(): SavedMemory {
    return { ...super.save(), absorbed: this.absorbed, modes: this.modes.vectors };
  }

  override restore(saved: SavedMemory): void {
    super.restore(saved);
    this.absorbed = saved.absorbed;
    this.modes.restore(saved.modes);
  }
}

/** What the plots of a run need, gathered while it runs, in memory that does not grow with the mesh or the steps. */

import { SolverError } from '../../../../runtime/contract/errors.js';
import type { Fields, Frame, Result, Snapshot, SolveOptions } from '../../../../runtime/contract/result.js';
import type { Run } from '../../../../runtime/run/run.js';
import type { Scheme } from '../../../../runtime/run/scheme.js';
import { startRun } from '../../../../runtime/solve/solve.js';
import { realScalars } from '../../../display/scalars.js';
import { type Slice, slicersOf } from '../../../plots/slices.js';
import { resampled, spread, thinned } from '../../../plots/thin.js';

const MAP_COLUMNS = 460;
const MOST_PATHS = 65;
/** Beyond so many kept outputs, every other one is dropped. */
const [MOST_PROFILES, MOST_MAPS] = [64, 16];
/** A colour map is drawn from at most this many nodes along each axis. */
const MOST_MAP_NODES = 300;
/** A run has 200 samples. Errors and invariants cost far more to measure, so only every fourth sample has them. */
const [SAMPLES, MEASURED_EVERY] = [200, 4];

type Complex = Exclude<Fields[string], number[]>;
type Points = ReturnType<typeof thinned>;

/** A real field, or the modulus or the real part of a complex one. */
export interface Quantity {
  readonly name: string;
  readonly label: string;
  readonly values: number[];
  readonly exact?: number[];
  /** Computed less exact; of a complex field, the modulus of that. */
  readonly error?: number[];
}

export interface Profile {
  readonly t: number;
  readonly curves: { name: string; label: string; values: Points; exact?: Points; error?: Points }[];
}

/** An output in two or three dimensions: each quantity and its error, on each plane that is shown. */
export interface Maps {
  readonly t: number;
  readonly quantities: { name: string; label: string; values: Slice[]; error?: Slice[] }[];
}

/** The solution at one level, on the columns of the space-time map. */
export type Sample = {
  readonly t: number;
  readonly nodes: number[];
  readonly rows: { name: string; label: string; values: Float64Array }[];
  readonly errors: Record<string, number>;
  readonly invariants: Record<string, number>;
  /** Present if the declaration has scalars. */
  readonly scalars?: Record<string, number | null>;
};

export const errorTitle = (name: string, label: string): string =>
  label === name ? `${name} − exact` : `|${name} − exact|`;

export function quantitiesOf({ fields, exact }: Pick<Frame, 'fields' | 'exact'>): Quantity[] {
  const less = (a: number[], b: number[]): number[] => a.map((value, m) => value - b[m]);
  const modulus = ({ re, im }: Complex): number[] => re.map((value, m) => Math.hypot(value, im[m]));
  return Object.entries(fields).flatMap(([name, values]): Quantity[] => {
    const known = Object.hasOwn(exact, name) ? exact[name] : undefined;
    if (Array.isArray(values))
      return [{ name, label: name, values, exact: known as number[], error: known && less(values, known as number[]) }];
    const pair = known as Complex | undefined;
    const error = pair && modulus({ re: less(values.re, pair.re), im: less(values.im, pair.im) });
    return [
      { name, label: `|${name}|`, values: modulus(values), exact: pair && modulus(pair), error },
      { name: `${name}-re`, label: `Re ${name}`, values: values.re, exact: pair?.re },
    ];
  });
}

/** The present level. An invariant or the exact solution need be finite only at the output times, so measuring may fail. */
export function frameOf(run: Run, isMeasured: boolean): Frame {
  try {
    return run.frame(isMeasured);
  } catch (error) {
    if (error instanceof SolverError) return run.frame(false);
    throw error;
  }
}

export function largestErrors({ errors }: Snapshot): Record<string, number> {
  return Object.fromEntries(Object.entries(errors).map(([name, { linf }]) => [name, linf]));
}

function sampleOf(frame: Frame): Sample {
  const { t, x, invariants } = frame;
  const quantities = frame.y ? [] : quantitiesOf(frame);
  const rows = quantities.map(({ name, label, values }) => ({
    name,
    label,
    values: resampled(x, values, MAP_COLUMNS),
  }));
  const stride = Math.ceil((x.length - 1) / (MOST_PATHS - 1));
  const nodes = x.filter((_, m) => m % stride === 0 || m === x.length - 1);
  return {
    t,
    nodes,
    rows,
    errors: largestErrors(frame),
    invariants,
    ...(frame.scalars && { scalars: realScalars(frame.scalars) }),
  };
}

/** A run that may stop long before its end is also sampled at its first so many steps, and ever more seldom after them. */
const EARLY_SAMPLES = 50;

function partOf({ share, steps, prepared }: Run): number {
  const early = prepared.stepping.stop ? Math.ceil(EARLY_SAMPLES * Math.log1p(steps / EARLY_SAMPLES)) : 0;
  return Math.floor(share * SAMPLES + 1e-9) + early;
}

/** Samples the first level in each of some equal parts of a run. That takes no step, so the run is not changed. */
export class Sampler {
  private part: number;

  /** The present level of a resumed run has been sampled already. */
  constructor(resumed?: Run) {
    this.part = resumed ? partOf(resumed) : -1;
  }

  /** Call before the first step and after each one. */
  sample(run: Run): Sample | undefined {
    const [before, part] = [this.part, partOf(run)];
    if (part === before) return undefined;
    this.part = part;
    const isMeasured = run.share === 1 || Math.floor(part / MEASURED_EVERY) > Math.floor(before / MEASURED_EVERY);
    const { axes, fields, invariants } = run.prepared.stepping.model;
    // Only an interval has a space-time map. Elsewhere a sample serves for its errors and invariants alone.
    const isWanted = axes.length === 1 || (isMeasured && (invariants.length > 0 || fields.some(({ exact }) => exact)));
    return isWanted ? sampleOf(frameOf(run, isMeasured)) : undefined;
  }
}

/** Evenly spaced items of a series whose length is not known beforehand, and its last item. */
class Thinned<Item> {
  private readonly most: number;
  private kept: Item[] = [];
  private last?: Item;
  private count = 0;
  private stride = 1;

  constructor(most: number) {
    this.most = most;
  }

  add(item: Item): void {
    this.last = item;
    if (this.count++ % this.stride === 0) this.kept.push(item);
    if (this.kept.length <= this.most) return;
    this.kept = this.kept.filter((_, k) => k % 2 === 0);
    this.stride *= 2;
  }

  /** At most `count` items, with the first and the last. */
  spread(count: number): Item[] {
    return this.last ? spread([...new Set([...this.kept, this.last])], count) : [];
  }
}

function profileOf(frame: Frame): Profile {
  const curve = (values?: number[]): Points | undefined => values && thinned(frame.x, values);
  const curves = quantitiesOf(frame).map(({ name, label, values, exact, error }) => ({
    name,
    label,
    values: thinned(frame.x, values),
    exact: curve(exact),
    error: curve(error),
  }));
  return { t: frame.t, curves };
}

function mapsOf(frame: Frame): Maps {
  const slicers = slicersOf(frame, MOST_MAP_NODES);
  const slices = (values: number[]): Slice[] => slicers.map((cut) => cut(values));
  const quantities = quantitiesOf(frame).map(({ name, label, values, error }) => ({
    name,
    label,
    values: slices(values),
    error: error && slices(error),
  }));
  return { t: frame.t, quantities };
}

export class Recording {
  readonly samples: Sample[] = [];
  /** The outputs are profiles on an interval, and maps otherwise. */
  readonly profiles = new Thinned<Profile>(MOST_PROFILES);
  readonly maps = new Thinned<Maps>(MOST_MAPS);

  addOutput(frame: Frame): void {
    if (frame.y) this.maps.add(mapsOf(frame));
    else this.profiles.add(profileOf(frame));
  }
}

/** Runs an emitted scheme, as its `solve` would, and records it for `runPlots`. */
export function recordRun(
  scheme: Scheme,
  options: Omit<SolveOptions, 'onOutput'> = {},
): { result: Result; recording: Recording } {
  const [recording, sampler] = [new Recording(), new Sampler()];
  const run = startRun(scheme, { ...options, onOutput: (frame) => recording.addOutput(frame) });
  do {
    const sample = sampler.sample(run);
    if (sample) recording.samples.push(sample);
  } while (run.advance());
  return { result: run.result(), recording };
}

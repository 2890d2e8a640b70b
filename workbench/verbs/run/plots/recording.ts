/** What the plots of a run need, gathered while it runs, in memory that does not grow with the mesh or the steps. */

import { SolverError } from '../../../../runtime/contract/errors.js';
import type { Fields, Frame, Result, Snapshot, SolveOptions } from '../../../../runtime/contract/result.js';
import type { Run } from '../../../../runtime/run/run.js';
import type { Scheme } from '../../../../runtime/run/scheme.js';
import { startRun } from '../../../../runtime/solve/solve.js';
import { resampled, spread, thinned } from '../../../plots/thin.js';
import { coordinatesOf } from '../../../results/coordinates.js';

const MAP_COLUMNS = 460;
const MOST_PATHS = 65;
const MOST_PROFILES = 64;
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

/** The solution at one level, on the columns of the space-time map. */
export type Sample = {
  readonly t: number;
  readonly nodes: number[];
  readonly rows: { name: string; label: string; values: Float64Array }[];
  readonly errors: Record<string, number>;
  readonly invariants: Record<string, number>;
};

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
  const quantities = coordinatesOf(frame).length > 1 ? [] : quantitiesOf(frame);
  const rows = quantities.map(({ name, label, values }) => ({
    name,
    label,
    values: resampled(x, values, MAP_COLUMNS),
  }));
  const stride = Math.ceil((x.length - 1) / (MOST_PATHS - 1));
  const nodes = x.filter((_, m) => m % stride === 0 || m === x.length - 1);
  return { t, nodes, rows, errors: largestErrors(frame), invariants };
}

const partOf = ({ share }: Run): number => Math.floor(share * SAMPLES + 1e-9);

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
    return sampleOf(frameOf(run, Math.floor(part / MEASURED_EVERY) > Math.floor(before / MEASURED_EVERY)));
  }
}

export class Recording {
  readonly samples: Sample[] = [];
  /** In two dimensions, the last output. */
  surface?: Frame;

  private kept: Profile[] = [];
  private last?: Profile;
  private outputs = 0;
  private stride = 1;

  addOutput(frame: Frame): void {
    if (coordinatesOf(frame).length > 1) {
      this.surface = frame;
      return;
    }
    const curve = (values?: number[]): Points | undefined => values && thinned(frame.x, values);
    const curves = quantitiesOf(frame).map(({ name, label, values, exact, error }) => ({
      name,
      label,
      values: thinned(frame.x, values),
      exact: curve(exact),
      error: curve(error),
    }));
    this.last = { t: frame.t, curves };
    if (this.outputs++ % this.stride === 0) this.kept.push(this.last);
    if (this.kept.length <= MOST_PROFILES) return;
    this.kept = this.kept.filter((_, k) => k % 2 === 0);
    this.stride *= 2;
  }

  /** At most `count` outputs, with the first and the last. */
  profiles(count: number): Profile[] {
    return this.last ? spread([...new Set([...this.kept, this.last])], count) : [];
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

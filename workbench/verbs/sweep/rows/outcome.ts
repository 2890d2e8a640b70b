/** The outcome of one variant. The same code solves it on a thread and in a task of Slurm. */

import type { Result, Snapshot, Warning } from '../../../../runtime/contract/result.js';
import { type Inputs, withInputs } from '../../../cache/inputs.js';
import { explained } from '../../../load/explain.js';
import { Loaded } from '../../../load/load.js';
import { type Solver, solverFrom } from '../../../pipeline/solver.js';
import { asFailure } from '../../../system/errors.js';

/** A solve shorter than this is timed a second time, since the first mostly measures the compiler of JavaScript. */
const SHORT_SECONDS = 0.25;

export interface Failure {
  readonly code: string;
  readonly message: string;
}

export interface Outcome extends Omit<Snapshot, 't'>, Pick<Result, 'conditioning' | 'estimate' | 'chosen'> {
  /** The largest change of each invariant at any output time. */
  readonly drift: Record<string, number>;
  readonly steps?: number;
  readonly nodes?: number;
  readonly seconds: Partial<Result['seconds']>;
  readonly warnings: Warning[];
  /** A variant is `refused` as bad input, or its run has `failed`. One that is `missing` has not been tried to its end. */
  readonly status: 'done' | 'refused' | 'failed' | 'missing';
  readonly error: Failure | null;
}

/** A variant that is ready to run. */
export interface Solve {
  readonly javascript: string;
  readonly inputs: Inputs;
  /** The time that it took to generate the solver, which other variants may share. */
  readonly generate: number;
  readonly check?: boolean;
  /** What the search for a tolerance found. */
  readonly found?: Pick<Result, 'chosen' | 'estimate' | 'warnings'>;
}

export function failed(status: Outcome['status'], { code, message }: Failure): Outcome {
  return { errors: {}, invariants: {}, drift: {}, seconds: {}, warnings: [], status, error: { code, message } };
}

/** An unforeseen error may not come again after an upgrade, so its row counts as missing, and is not saved. */
export function outcomeOfError(error: unknown): Outcome {
  const failure = asFailure(error);
  return failed(failure !== error ? 'missing' : failure.status === 2 ? 'refused' : 'failed', failure);
}

let last: { javascript: string; solver: Solver } | undefined;

export function solve({ javascript, inputs, generate, check, found }: Solve): Outcome {
  try {
    if (last?.javascript !== javascript) last = { javascript, solver: solverFrom(javascript) };
    const solver = withInputs(last.solver, inputs);
    const result = explained(new Loaded({}, []), () => solver.solve({ run: { check: check && !found } }));
    const whole = { ...result, ...found };
    const { errors, invariants, measures, conditioning, estimate, chosen, history, steps, x, warnings } = whole;
    const first = result.seconds.solve;
    const seconds = { generate, solve: first < SHORT_SECONDS ? Math.min(first, solver.solve().seconds.solve) : first };
    const drift = Object.entries(history[0].invariants).map(([name, start]) => [
      name,
      history.reduce((most, now) => Math.max(most, Math.abs(now.invariants[name] - start)), 0),
    ]);
    const measured = { errors, invariants, ...(measures && { measures }), drift: Object.fromEntries(drift) };
    return {
      ...measured,
      ...(conditioning && { conditioning }),
      ...(whole.scalars && { scalars: whole.scalars }),
      ...(estimate && { estimate }),
      ...(chosen && { chosen }),
      steps,
      nodes: x.length,
      seconds,
      warnings,
      status: 'done',
      error: null,
    };
  } catch (error) {
    return outcomeOfError(error);
  }
}

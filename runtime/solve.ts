import { Watch } from './checks/watch.js';
import type { Scheme } from './contract.js';
import { type Prepared, prepare } from './prepare.js';
import type { Result, Snapshot, SolveOptions } from './result.js';
import { AdaptiveMarch } from './time/adaptive.js';
import type { Level } from './time/levels.js';
import { FixedMarch } from './time/march.js';
import type { Schedule } from './time/schedule.js';
import { solveSteady } from './time/steady.js';

interface Outcome {
  readonly u: Float64Array;
  readonly history: Snapshot[];
  readonly last?: Level;
  readonly steps: number;
}

function settle({ stepping, observer, u }: Prepared): Outcome {
  solveSteady(stepping, u);
  return { u, history: [observer.snapshot(u, 0)], steps: 0 };
}

function evolve(
  { model, stepping, observer, refit, u }: Prepared,
  schedule: Schedule,
  watch: Watch,
  onProgress: SolveOptions['onProgress'],
): Outcome {
  const { start, end, outputs } = schedule;
  const afterStep = (level: Level): void => {
    refit?.refit(level.u, level.t);
    watch.afterStep(level, stepping.iteration.size);
    onProgress?.((level.t - start) / (end - start));
  };
  const isAdaptive = model.time?.main.kind === 'runge-kutta' && model.time.main.control;
  const march = new (isAdaptive ? AdaptiveMarch : FixedMarch)(stepping, schedule, afterStep);
  march.begin(u);
  const history = [observer.snapshot(march.now.u, start)];
  onProgress?.(0);
  for (const t of outputs) history.push(observer.snapshot(march.reach(t).u, t));
  return { u: march.now.u, history, last: march.now, steps: march.steps };
}

/** Runs an emitted scheme. Throws a `SolverError` for bad numbers, and for a run that fails. */
export function solveScheme(scheme: Scheme, options: SolveOptions = {}): Result {
  const began = performance.now();
  const prepared = prepare(scheme, options);
  const { model, spaces, schedule, observer, warnings } = prepared;
  const watch = new Watch(model, spaces, observer, prepared.u, schedule?.start ?? 0);
  const { u, history, last, steps } = schedule
    ? evolve(prepared, schedule, watch, options.onProgress)
    : settle(prepared);
  warnings.push(...watch.conclude(u, history, last, steps));
  const { t, ...final } = history[history.length - 1];
  const [x, fields] = [Array.from(spaces.mesh.nodes), observer.fields(u)];
  return {
    t,
    steps,
    x,
    fields,
    ...final,
    history,
    seconds: { generate: 0, solve: (performance.now() - began) / 1000 },
    warnings,
  };
}

/** The limits of a run, checked without setting it up, so that a study does not meet one only in its last run. */

import { SolverError } from '../../../runtime/contract/errors.js';
import type { SolveOptions } from '../../../runtime/contract/result.js';
import { buildMesh } from '../../../runtime/mesh/mesh.js';
import type { Scheme } from '../../../runtime/run/scheme.js';
import { scheduleOf } from '../../../runtime/time/schedule.js';

/** The most rows of a convergence table. */
export const MOST_LEVELS = 20;

function given<Options extends object>(options: Options | undefined): Options {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as Options;
}

/** Throws what the solver would for too many cells or steps, or too large a dense matrix. `advice` comes before its remedy. */
export function requireWithinLimits(scheme: Scheme, { mesh, run }: SolveOptions, advice: string): void {
  const { model } = scheme.define(new Map());
  const { time, axes } = model;
  const numbers = { ...model.run, ...given(run) };
  try {
    const meshes = axes.map((axis) => buildMesh(axis, given(mesh)));
    scheme.backend.requireRoom?.(model, meshes, numbers);
    if (time) scheduleOf(numbers, time.main.kind === 'runge-kutta' && !!time.main.control);
  } catch (error) {
    if (!(error instanceof SolverError) || advice === '') throw error;
    const { code, message, remedy, key } = error;
    throw new SolverError(code, message.slice(0, -remedy.length - 1), `${advice}\n${remedy}`, key);
  }
}

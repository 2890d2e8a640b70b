/** The limits of a run, checked without setting it up, so that a study does not meet one only in its last run. */

import { requireRoomOn } from '../../../runtime/backends/dense/global.js';
import { SolverError } from '../../../runtime/contract/errors.js';
import type { Scheme } from '../../../runtime/contract/model.js';
import type { SolveOptions } from '../../../runtime/contract/result.js';
import { buildMesh } from '../../../runtime/mesh/mesh.js';
import { scheduleOf } from '../../../runtime/time/schedule.js';

/** The most rows of a convergence table. */
export const MOST_LEVELS = 20;

function given<Options extends object>(options: Options | undefined): Options {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as Options;
}

/** Throws what the solver would for too many cells or steps, or too large a dense matrix. `advice` comes before its remedy. */
export function requireWithinLimits(scheme: Scheme, { mesh, run }: SolveOptions, advice: string): void {
  const [model] = scheme.define(new Map());
  const { basis, time, domain, yDomain } = model;
  try {
    const meshes = (yDomain ? [domain, yDomain] : [domain]).map((own) =>
      buildMesh({ ...model, domain: own }, given(mesh)),
    );
    if (basis.kernel && basis.kernel.use !== 'local') requireRoomOn(model, meshes, run?.digits ?? model.run.digits);
    if (time) scheduleOf({ ...model.run, ...given(run) }, time.main.kind === 'runge-kutta' && !!time.main.control);
  } catch (error) {
    if (!(error instanceof SolverError) || advice === '') throw error;
    const { code, message, remedy, key } = error;
    throw new SolverError(code, message.slice(0, -remedy.length - 1), `${advice}\n${remedy}`, key);
  }
}

/** The runs of a convergence study. One that passes a limit is refused before any of them is solved. */
import { SolverError } from '../../../runtime/contract/errors.js';
import type { GridOptions, MeshOptions, SolveOptions } from '../../../runtime/contract/result.js';
import { modelWith } from '../../../runtime/estimate/companions.js';
import { buildMesh } from '../../../runtime/mesh/mesh.js';
import type { Scheme } from '../../../runtime/run/scheme.js';
import { scheduleOf } from '../../../runtime/time/schedule.js';

export const MOST_LEVELS = 20;

export type Refine = 'space' | 'time' | 'both';

/** Splits each cell in two, so that every node is a node of the finer mesh too. */
function halved({ h, cells, ratio, nodes }: MeshOptions): MeshOptions {
  return {
    h: h && h / 2,
    cells: cells && 2 * cells,
    ratio: ratio && Math.sqrt(ratio),
    nodes: nodes?.flatMap((x, m) => (m ? [(nodes[m - 1] + x) / 2, x] : [x])),
  };
}

/** Throws what the solver would throw for too many cells or steps, or too large a dense matrix. */
function requireWithinLimits(scheme: Scheme, options: SolveOptions): void {
  const model = modelWith(scheme.define(new Map()).model, options);
  const meshes = model.axes.map((axis) => buildMesh(axis));
  scheme.backend.requireRoom?.(model, meshes, model.run);
  if (model.time) scheduleOf(model.run, model.time);
}

/** Without an exact solution, there is one more run than there are levels. */
export function plannedRuns(scheme: Scheme, refine: Refine, levels: number): SolveOptions[] {
  const { axes, fields, run } = scheme.define(new Map()).model;
  const further = Number(!fields.some(({ exact }) => exact));
  // A step longer than the run is cut to its length, and would be so again once it is halved.
  const duration = Math.abs((run.end ?? 0) - (run.start ?? 0));
  let dt = run.dt && duration > 0 ? Math.min(run.dt, duration) : run.dt;
  let [meshes, mesh]: [MeshOptions[], GridOptions] = [axes.map((axis) => axis.mesh), {}];
  return Array.from({ length: levels + further }, (_, k) => {
    if (k > 0 && refine !== 'time') {
      meshes = meshes.map(halved);
      mesh = Object.fromEntries(axes.map(({ name }, axis) => [name, meshes[axis]]));
    }
    if (k > 0 && refine !== 'space') dt &&= dt / 2;
    const options = { mesh, run: { dt, output: run.output ?? [] } };
    try {
      requireWithinLimits(scheme, options);
      return options;
    } catch (error) {
      if (!(error instanceof SolverError) || k === 0) throw error;
      const { code, message, remedy, key } = error;
      const advice = `That is after ${k} halvings${k - further >= 2 ? `: give --levels ${k - further} at most` : ''}.`;
      throw new SolverError(code, message.slice(0, -remedy.length - 1), `${advice}\n${remedy}`, key);
    }
  });
}

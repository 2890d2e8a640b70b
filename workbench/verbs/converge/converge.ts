import type { Result, Warning } from '../../../runtime/contract/result.js';
import { onGrid } from '../../../runtime/estimate/nodal-fields.js';
import { gridNodesOf } from '../../../runtime/mesh/mesh.js';
import { tabulated } from '../../../runtime/space/lagrange.js';
import { traitsOf } from '../../../runtime/time/rule-traits.js';
import { solverFor } from '../../cache/solvers.js';
import { realScalars } from '../../display/scalars.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import type { Loaded } from '../../load/load.js';
import { type OutOptions, requireCount, type Written } from '../../results/options.js';
import { csvFiles, type StudyFiles, saverFor } from '../../results/study-files.js';
import { usageError } from '../../system/errors.js';
import { loadChosen } from '../../tolerance/control.js';
import { MOST_LEVELS, plannedRuns, type Refine } from './plan.js';
import { convergencePlots } from './plots.js';

/** Shares of the solution: what round-off leaves in one operation, and an error that may be round-off. */
const [ROUND_OFF, TINY] = [50 * Number.EPSILON, 1e-9];

export interface ConvergeOptions extends SchemeOptions, OutOptions {
  readonly refine?: Refine;
  readonly levels?: number;
  readonly onProgress?: (share: number) => void;
}

interface ConvergenceRow {
  /** The widest cell along any axis; the mean one on a moving mesh. */
  readonly h: number;
  readonly dt: number | null;
  /** The largest error of any field at the nodes, at the end. */
  readonly error: number;
  /** From the row before; null in the first. */
  readonly order: number | null;
  readonly roundOff: boolean;
}

export interface Converged extends Written {
  readonly against: 'exact' | 'finer';
  readonly rows: ConvergenceRow[];
  readonly warnings: Warning[];
}

/** A finer run is taken to nodes that it lacks by the polynomial through this many of its own. */
const INTERPOLATED_POINTS = 8;

const FILES: StudyFiles<Converged> = {
  study: 'convergence',
  names: /^convergence\.(csv|svg|png)$/,
  of: async (outcome) => ({ data: csvFiles('convergence.csv', outcome.rows), plots: convergencePlots(outcome) }),
};

/** The values of a finer run at the nodes of a coarser one. These are nodes of both, unless the mesh moves or its map holds the cells. */
function atNodesOf(coarse: Result, fine: Result, values: readonly number[]): number[] {
  if (fine.paths) return coarse.x.map((x) => tabulated([fine.x, values], 1, 0, x));
  const [from, to] = [fine, coarse].map((run) => gridNodesOf(run).map((nodes) => Float64Array.from(nodes)));
  const stencils = from.map(() => ({ points: INTERPOLATED_POINTS, isPeriodic: false }));
  return Array.from(onGrid(Float64Array.from(values), from, to, stencils));
}

/** The largest modulus of the solution, less that of a finer run if there is one. */
function distance(result: Result, finer?: Result): number {
  const partsOf = (field: Result['fields'][string]): number[][] =>
    Array.isArray(field) ? [field] : Object.values(field);
  let largest = 0;
  for (const [name, field] of Object.entries(result.fields)) {
    const other = finer ? partsOf(finer.fields[name]).map((values) => atNodesOf(result, finer, values)) : [];
    const parts = partsOf(field);
    for (const m of result.x.keys())
      largest = Math.max(largest, Math.hypot(...parts.map((part, k) => part[m] - (other[k]?.[m] ?? 0))));
  }
  const [scalars, finerScalars] = [realScalars(result.scalars), realScalars(finer?.scalars)];
  return Math.max(
    largest,
    ...Object.entries(scalars).map(([name, value]) => Math.abs((value ?? 0) - (finerScalars[name] ?? 0))),
  );
}

function widthOf(result: Result): number {
  const { x, paths } = result;
  const widths = gridNodesOf(result).map((nodes) =>
    nodes.reduce((most, node, m) => Math.max(most, m && node - nodes[m - 1]), 0),
  );
  const widest = Math.max(...widths);
  return Number((paths ? (x[x.length - 1] - x[0]) / (x.length - 1) : widest).toPrecision(12));
}

/** Runs that each met `run.stop` at a time of their own would agree too well, so all go to where the declared one stops. */
async function withFixedEnd(loaded: Loaded): Promise<Loaded> {
  const { scheme, solve } = await solverFor(loaded);
  if (!explained(loaded, () => scheme.define(new Map()).model.stop)) return loaded;
  const { t } = explained(loaded, () => solve({ run: { check: false } }));
  return loaded.with(Object.entries({ 'run.stop': null, 'run.end': t, 'run.output': null }));
}

/** Halves h, dt or both, and reports the errors against `exact`, or against the next finer run. */
export async function converge(scheme: SchemeSource, options: ConvergeOptions = {}): Promise<Converged> {
  const { refine = 'both', levels = 4, onProgress } = options;
  requireCount('levels', levels, 2, MOST_LEVELS);
  if (!['space', 'time', 'both'].includes(refine)) throw usageError('refine must be one of space, time and both.');
  const loaded = await loadChosen(scheme, options);
  const save = await saverFor(FILES, loaded, options);
  const solver = await solverFor(await withFixedEnd(loaded));
  const rule = explained(loaded, () => solver.scheme.define(new Map()).model.time?.main);
  const hasStep = rule !== undefined && !traitsOf(rule).control;
  if (!hasStep && (refine === 'time' || (rule && refine === 'both'))) {
    throw usageError(
      `${rule ? 'An adaptive rule chooses its own steps' : 'A steady problem has no step'}, so time cannot be refined.\nUse --refine space.`,
    );
  }
  const plan = explained(loaded, () => plannedRuns(solver.scheme, refine, levels));
  const against = plan.length > levels ? 'finer' : 'exact';
  const runs = plan.map(({ mesh, run }, k) => {
    const progress = (share: number): void => onProgress?.((2 ** k * (1 + share) - 1) / (2 ** plan.length - 1));
    const result = explained(loaded, () => solver.solve({ mesh, run, onProgress: progress }));
    return { result, dt: hasStep ? (run?.dt as number) : null };
  });

  const errors = runs
    .slice(0, levels)
    .map(({ result }, k) =>
      against === 'exact'
        ? Math.max(...Object.values(result.errors).map(({ linf }) => linf))
        : distance(result, runs[k + 1].result),
    );
  const rows = errors.map((error, k): ConvergenceRow => {
    const { result, dt } = runs[k];
    const order = k > 0 && error > 0 && errors[k - 1] > 0 ? Math.log2(errors[k - 1] / error) : null;
    const share = error && error / distance(result);
    // Round-off grows with the steps and the cells, so a tiny error that stops falling has reached it too.
    const roundOff =
      share < ROUND_OFF * Math.sqrt(result.steps + result.x.length) ||
      (share < TINY && (order ?? 1) < (refine === 'both' || !rule ? 0.7 : -0.3));
    return { h: widthOf(result), dt, error, order, roundOff };
  });
  const warnings = new Map(runs.flatMap(({ result }) => result.warnings).map((warning) => [warning.code, warning]));
  return save({ against, rows, warnings: [...warnings.values()] });
}

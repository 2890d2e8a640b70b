/** Everything that a run needs before its first step. All bad input is refused here. */

import type { SetUp, SpaceTraits } from '../backends/backend.js';
import { missesConditions } from '../checks/data.js';
import type { Checks } from '../contract/checks.js';
import { badInput, brief } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import type { SolveOptions, Warning } from '../contract/result.js';
import { buildMesh, type Mesh, numbersByAxis, widthOf } from '../mesh/mesh.js';
import { NO_PAST } from '../past/link.js';
import { requireCovered } from '../space/tables.js';
import { rangeOf, type Schedule, scheduleOf } from '../time/schedule.js';
import { Stepping } from '../time/stepping.js';
import type { Scheme } from './scheme.js';

/** The most that unstable end rows may magnify the truncation error by. */
const LARGEST_END_GROWTH = 100;
/** Widths that differ by less than this share are one. */
const EQUAL_WIDTHS = 1e-9;
const MESH_KEYS = ['h', 'cells', 'ratio', 'nodes'];

export interface Prepared extends SetUp {
  /** Absent if the problem is steady. */
  readonly schedule?: Schedule;
  readonly traits: SpaceTraits;
  readonly stepping: Stepping;
  readonly warnings: Warning[];
}

/** The members that are set. */
export function definedIn<Options extends object>(options: Options | undefined): Options {
  return Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined)) as Options;
}

/** The members that are set, all of which must be known. */
function given<Options extends object>(key: string, options: Options | undefined, known: readonly string[]): Options {
  const stray = Object.keys(definedIn(options)).find((name) => !known.includes(name));
  if (stray === undefined) return definedIn(options);
  throw badInput(key, `${stray} is not a member of ${key}.`, `Its members are: ${known.join(', ') || 'none'}.`);
}

function modelOf(scheme: Scheme, parameters: SolveOptions['parameters']): Model {
  const { model, values } = scheme.define(
    new Map(Object.entries(given('parameters', parameters, scheme.parameters) as Record<string, number>)),
  );
  for (const [k, name] of scheme.parameters.entries()) {
    if (!Number.isFinite(values[k]))
      throw badInput('parameters', `The parameter ${name} is ${values[k]}.`, 'Give a finite number.');
    const fixed = scheme.fixed.find((other) => other.name === name)?.value ?? values[k];
    if (Math.abs(values[k] - fixed) > 1e-14 * Math.abs(fixed)) {
      throw badInput(
        'parameters',
        `${name} shapes this solver (as an exponent, a degree or the like), and was fixed at ${fixed}.`,
        'Emit a new solver for another value.',
      );
    }
  }
  return model;
}

/** Refuses unstable end rows, unless the run is too short for their worst mode to show. */
function requireTameEnds(endGrowth: Checks['endGrowth'], mesh: Mesh, span: number): void {
  if (!endGrowth) return;
  const h = Math.min(widthOf(mesh, 0), widthOf(mesh, mesh.cells - 1));
  const exponent = (endGrowth.rate * span) / h ** endGrowth.order;
  if (!(exponent > Math.log(LARGEST_END_GROWTH))) return;
  throw badInput(
    'weight',
    `No stable end rows were found for these equations with this basis and weight. With the best, an error may grow by a factor exp(${brief(exponent, 2)}) in this run, and by more on a finer mesh.`,
    'Use another degree or weight; B-splines with weight: galerkin are the safest. closure: { check: false } runs it all the same.',
  );
}

/** A problem that holds h has it as a parameter, which the mesh sets. */
function withWidth(scheme: Scheme, { parameters, mesh = {} }: SolveOptions): SolveOptions['parameters'] {
  if (!scheme.parameters.includes('h')) return parameters;
  if (parameters?.h !== undefined) throw badInput('parameters', 'h is the width of a cell.', 'Give it as mesh.h.');
  const model = modelOf(scheme, parameters);
  const [h, ...others] = numbersByAxis(model, mesh).map(
    (numbers, axis) => buildMesh(model.axes[axis], numbers).h as number,
  );
  if (others.every((other) => Math.abs(other / h - 1) < EQUAL_WIDTHS)) return { ...parameters, h };
  throw badInput(
    'mesh',
    'The problem holds h, and the cells have different widths along the axes.',
    'Give one mesh.h.',
  );
}

export function prepare(scheme: Scheme, options: SolveOptions): Prepared {
  given('options', options, ['parameters', 'mesh', 'run', 'onProgress']);
  const model = modelOf(scheme, withWidth(scheme, options));
  const { time } = model;
  const run = {
    ...model.run,
    ...given('run', options.run, ['start', 'end', 'dt', 'output', 'integration', 'kernel', 'digits', 'check']),
  };
  // Declared output times need not fit a run that is cut short from outside.
  const isBeyond = (t: number, bound = t): boolean => (time?.isBackward ? t < bound : t > bound);
  if (!options.run?.output)
    run.output = run.output?.filter((t) => !isBeyond(t, options.run?.end) && !isBeyond(options.run?.start ?? t, t));
  const { integration = 'gauss' } = run;
  if (!['gauss', 'trapezoid', 'sum'].includes(integration))
    throw badInput('run.integration', `${integration} is not a rule of integration.`, 'Give gauss, trapezoid or sum.');
  const grid = given('mesh', options.mesh, [...MESH_KEYS, ...model.axes.map(({ name }) => name)]);
  const meshes = numbersByAxis(model, grid).map((numbers, axis) =>
    buildMesh(model.axes[axis], given('mesh', numbers, MESH_KEYS)),
  );
  if (model.checks.missesSawtooth && meshes.some(({ cells, isPeriodic }) => isPeriodic && cells % 2 === 0)) {
    const reason =
      'The rows of this weight and degree have an even length, and do not see the sawtooth mode of a periodic mesh with an even number of cells.';
    throw badInput('weight', reason, 'Use an odd number of cells, or change the degree by one.');
  }
  const schedule = time && scheduleOf(run, time);
  const growths = model.checks.endGrowths ?? [model.checks.endGrowth];
  for (const [axis, growth] of growths.entries()) if (schedule) requireTameEnds(growth, meshes[axis], schedule.span);
  requireCovered(model, schedule ? rangeOf(schedule) : []);
  const warnings = [...model.warnings];
  if (run.digits !== undefined && model.run.digits === undefined)
    throw badInput('run.digits', 'This solver was emitted for doubles.', 'Emit a new one with run.digits.');
  const { start = 0, end = start } = schedule ?? {};
  if (model.past) model.past.link.values = NO_PAST;
  const setUp = scheme.backend.setUp(model, meshes, { run, start, end, warnings });
  // The first step would take a missed condition for a flux through the end, and lose order.
  const settles = time?.settlesIfMissed && missesConditions(time.settlesIfMissed, setUp, start);
  const started = settles ? { ...model, time: { ...time, imposesConditions: true } } : model;
  const stepping = new Stepping(started, scheme.steppers, setUp, warnings, schedule);
  const traits = scheme.backend.traits(model);
  if (scheme.steppers.past) {
    stepping.past = new scheme.steppers.past(stepping, { grid: setUp.observer.grid, degree: traits.degree });
    stepping.addHook(stepping.past);
    stepping.past.resume();
  }
  return { ...setUp, schedule, traits, stepping, warnings };
}

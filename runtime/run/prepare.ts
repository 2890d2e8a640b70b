/** Everything that a run needs before its first step. All bad input is refused here. */

import { bandedSetUp, type SetUp } from '../backends/banded/set-up.js';
import { globalSetUp } from '../backends/dense/set-up.js';
import { movingSetUp } from '../backends/moving/set-up.js';
import { missesConditions } from '../checks/data.js';
import { requireTameEnds } from '../checks/end-growth.js';
import { badInput } from '../contract/errors.js';
import type { Model, Scheme } from '../contract/model.js';
import type { SolveOptions, Warning } from '../contract/result.js';
import { buildMesh } from '../mesh/mesh.js';
import { requireWidePieces } from '../space/breaks.js';
import { AdaptiveMarch } from '../time/adaptive.js';
import { CaputoStepper } from '../time/caputo.js';
import { MultistepStepper } from '../time/multistep.js';
import { traitsOf } from '../time/rule-traits.js';
import { RungeKuttaStepper } from '../time/runge-kutta.js';
import { type Schedule, scheduleOf } from '../time/schedule.js';
import type { Steppers } from '../time/steppers.js';
import { Stepping } from '../time/stepping.js';

const STEPPERS: Steppers = {
  multistep: MultistepStepper,
  'runge-kutta': RungeKuttaStepper,
  caputo: CaputoStepper,
  adaptive: AdaptiveMarch,
};

export interface Prepared extends SetUp {
  /** Absent if the problem is steady. */
  readonly schedule?: Schedule;
  readonly stepping: Stepping;
  readonly warnings: Warning[];
}

/** The members that are set, all of which must be known. */
function given<Options extends object>(key: string, options: Options | undefined, known: readonly string[]): Options {
  const entries = Object.entries(options ?? {}).filter(([, value]) => value !== undefined);
  const [stray] = entries.find(([name]) => !known.includes(name)) ?? [];
  if (stray !== undefined)
    throw badInput(key, `${stray} is not a member of ${key}.`, `Its members are: ${known.join(', ') || 'none'}.`);
  return Object.fromEntries(entries) as Options;
}

function modelOf(scheme: Scheme, parameters: SolveOptions['parameters']): Model {
  const [model, values] = scheme.define(
    new Map(Object.entries(given('parameters', parameters, scheme.parameters) as Record<string, number>)),
  );
  for (const [k, name] of scheme.parameters.entries()) {
    if (!Number.isFinite(values[k]))
      throw badInput('parameters', `The parameter ${name} is ${values[k]}.`, 'Give a finite number.');
    const fixed = scheme.fixed.find(([other]) => other === name)?.[1] ?? values[k];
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

export function prepare(scheme: Scheme, options: SolveOptions): Prepared {
  given('options', options, ['parameters', 'mesh', 'run', 'onProgress']);
  const model = modelOf(scheme, options.parameters);
  const { basis, time } = model;
  const run = {
    ...model.run,
    ...given('run', options.run, ['start', 'end', 'dt', 'output', 'integration', 'kernel', 'digits', 'check']),
  };
  // Declared output times need not fit a run that is cut short from outside.
  if (!options.run?.output)
    run.output = run.output?.filter((t) => !(t > (options.run?.end ?? t) || t < (options.run?.start ?? t)));
  const { integration = 'gauss' } = run;
  if (!['gauss', 'trapezoid', 'sum'].includes(integration))
    throw badInput('run.integration', `${integration} is not a rule of integration.`, 'Give gauss, trapezoid or sum.');
  const numbers = given('mesh', options.mesh, ['h', 'cells', 'ratio', 'nodes']);
  const mesh = buildMesh(model, numbers);
  if (model.checks.missesSawtooth && mesh.cells % 2 === 0) {
    const reason =
      'The rows of this weight and degree have an even length, and do not see the sawtooth mode of a periodic mesh with an even number of cells.';
    throw badInput('weight', reason, 'Use an odd number of cells, or change the degree by one.');
  }
  const schedule = time && scheduleOf(run, traitsOf(time.main).control !== undefined);
  if (schedule) requireTameEnds(model, mesh, schedule.end - schedule.start);
  const warnings = [...model.warnings];
  if (model.weight.kind === 'knots' || model.weight.kind === 'points')
    requireWidePieces(model, mesh, schedule?.start ?? 0);
  const settings = { start: schedule?.start ?? 0, integration, kernel: run.kernel, warnings };
  const isGlobal = basis.kernel !== undefined && basis.kernel.use !== 'local';
  if (run.digits !== undefined && model.run.digits === undefined)
    throw badInput('run.digits', 'This solver was emitted for doubles.', 'Emit a new one with run.digits.');
  const meshes = [mesh, ...(model.yDomain ? [buildMesh({ ...model, domain: model.yDomain }, numbers)] : [])];
  const setUp = isGlobal
    ? globalSetUp(model, meshes, run.digits, settings)
    : schedule && model.mesh.motion
      ? movingSetUp(model, mesh, settings, schedule.end)
      : bandedSetUp(model, mesh, settings);
  // The first step would take a missed condition for a flux through the end, and lose order.
  const settles = time && missesConditions(time.settlesIfMissed, setUp, settings.start);
  const started = settles ? { ...model, time: { ...time, settlesStart: true } } : model;
  return { ...setUp, schedule, stepping: new Stepping(started, STEPPERS, setUp, warnings, schedule), warnings };
}

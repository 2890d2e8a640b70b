/** Discretisation -> the code tree of a plain program, which reads from top to bottom as the derivation does. */

import { toDouble } from '../../algebra/evaluate.js';
import { exactDouble, ONE } from '../../algebra/expression.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { SchemeNames } from '../../discretise/names.js';
import { stepProgram } from '../../discretise/step-program.js';
import { intervalOf } from '../../problem/axes.js';
import { cellWidth } from '../../problem/settings.js';
import { productDegree } from '../model/banded.js';
import { oneLine, summaryLines } from '../model/header.js';
import type { Declaration, Statement, Value } from '../tree/nodes.js';
import { comment, lambda, returning, store } from '../tree/statements.js';
import { list, literal } from '../tree/values.js';
import { routine } from './arrays.js';
import { type Context, declared } from './context.js';
import { requireCovered } from './coverage.js';
import { InitialFit } from './fit.js';
import { Inputs, requirement } from './inputs.js';
import { Results } from './results.js';
import { withNamedSources } from './sources.js';
import { Space } from './space.js';
import { Stages } from './stage.js';
import { type Schedule, timeLoop } from './time-loop.js';
import { Weighting } from './weighting.js';

export interface PlainProgram {
  /** The name of the scheme, and the lines that describe it. */
  readonly name: string;
  readonly description: readonly string[];
  /** What a caller may change, each with its declared value. */
  readonly inputs: readonly Declaration[];
  readonly body: readonly Statement[];
  /** The members of the record that it returns. */
  readonly results: readonly Declaration[];
  /** What it prints as a script, in terms of those members. */
  readonly report: readonly Statement[];
  /** Whether its matrices are full. */
  readonly isDense: boolean;
  /** Whether their rows wrap round, from the last column to the first. */
  readonly isPeriodic: boolean;
}

function scheduleOf({ run }: Discretisation, inputs: Inputs): Schedule {
  const [dt, end] = [inputs.input('dt', run.dt ?? ONE), inputs.input('t_end', run.end ?? ONE)];
  return { dt, end, start: declared(inputs.statements, 't_start', inputs.formulas.inline(run.start)) };
}

/** `chosenShape` is the one that a run has found for a radial basis, if the declaration leaves it to be found. */
function shapeOf({ basis }: Discretisation, inputs: Inputs, chosenShape = 1): Value {
  const shape = basis.radial?.kernel.shape ?? ONE;
  if (shape === ONE) return literal(1);
  return inputs.input('shape', typeof shape === 'object' && 'id' in shape ? shape : exactDouble(chosenShape));
}

export function plainProgram(scheme: Discretisation, name: string, chosenShape?: number): PlainProgram {
  const { problem, basis, declaration } = scheme;
  // Every integral is taken by Gauss's rule, which is exact for polynomials, and right to round-off for the other bases.
  const whole = stepProgram({ ...scheme, integrals: undefined });
  requireCovered(scheme, whole);
  const { weak, sources } = withNamedSources(scheme.weak);
  const program = sources.size > 0 ? stepProgram({ ...scheme, weak, integrals: undefined }) : whole;
  const degree = productDegree({ weight: scheme.weight, program: whole });
  const names = new SchemeNames(scheme);
  const inputs = new Inputs(scheme, names);
  const width = toDouble(cellWidth(scheme.mesh, intervalOf(problem)), problem.parameters);
  const context: Context = {
    ...scheme,
    program,
    sources,
    productDegree: degree,
    names,
    formulas: inputs.formulas,
    mesh: inputs.mesh,
    width,
  };
  const schedule = problem.isSteady ? undefined : scheduleOf(scheme, inputs);
  const [start, end] = [schedule?.start ?? literal(0), schedule?.end ?? literal(0)];

  const space = new Space(context, shapeOf(scheme, inputs, chosenShape));
  const weighting = new Weighting(context, space);
  const [stages, fit, results] = [
    new Stages(context, weighting),
    new InitialFit(context, weighting, start),
    new Results(context, space),
  ];
  const state = fit.initial(stages.unknown);
  const settling = schedule ? fit.settled(stages, state) : [];
  const stepping = schedule
    ? timeLoop(context, stages, schedule, state, fit.afterStep())
    : [
        comment('The solution.'),
        store(state, stages.steady(state)),
        ...requirement(routine('isFinite', state), 'The solution is not finite.'),
      ];
  const invariants = results.invariants(stages.unknown);
  const { statements: ending, closing } = results.addFields(state, end);
  const beginning: Statement[] = [];
  if (invariants) {
    const atStart = schedule && declared(beginning, 'at_start', invariants.of(state, start));
    results.addInvariants(declared(ending, 'at_end', invariants.of(state, end)), atStart);
  }
  // The start is reported as it was fitted, unless the fit leaves out what a constraint determines.
  const measured = [...(invariants ? [...results.weights, ...invariants.statements] : []), ...beginning];
  if (!invariants) ending.splice(1, 0, ...results.weights.slice(1));
  const starting = program.settlesStart ? [...settling, ...measured] : [...measured, ...settling];
  const all = [
    ...inputs.statements,
    ...space.statements,
    ...fit.statements,
    ...weighting.functions,
    ...stages.statements,
    ...starting,
    ...stepping,
    ...ending,
  ];
  const { body } = lambda([], [...all, returning(list(results.members.map(({ value }) => value)))]);
  return {
    name: oneLine(name),
    description: [...(declaration.title ? [oneLine(String(declaration.title)), ''] : []), ...summaryLines(scheme)],
    inputs: inputs.all,
    body: body.slice(0, -1),
    results: results.members,
    report: [...results.report, ...closing],
    isDense: basis.radial !== undefined,
    isPeriodic: !problem.conditions,
  };
}

/** Looks for the cause of a failure, and suggests only what the scheme does not have already. */

import { ROUGH, zigzagOf } from '../checks/roughness.js';
import type { Hazards } from '../contract/checks.js';
import { brief, SolverError } from '../contract/errors.js';
import { Failure } from '../nonlinear/failures.js';
import { NEUTRAL_SHARE, type Solution } from '../nonlinear/frozen-equations.js';
import { nodalValues } from '../space/space.js';
import type { Level } from '../time/levels.js';
import { type RuleTraits, traitsOf } from '../time/rule-traits.js';
import type { Prepared } from './prepare.js';

const UNTRIED = {
  newton: 'linearisation: newton',
  restrict: 'closure: restrict',
  averaged: 'constraints: averaged under time',
};

/** "Try a, b or c." Nothing if there is no option. */
function tryOneOf(...options: (string | false | undefined)[]): string {
  const open = options.filter((option) => option);
  const last = open.pop();
  return last ? ` Try ${open.length > 0 ? `${open.join(', ')}, or ` : ''}${last}.` : '';
}

function ifUntried({ model }: Prepared, setting: Hazards['untried'][number]): string | undefined {
  return model.hazards?.untried.includes(setting) ? UNTRIED[setting] : undefined;
}

function steadyCause(prepared: Prepared, { symptom }: Failure): string {
  const { fields, checks, axes } = prepared.model;
  const guess = fields.some(({ initial }) => initial) ? 'a closer first guess' : 'a first guess under initial';
  const isLinear = checks.symbol.inputs.length === 0;
  if (symptom === 'singular') {
    const free = axes[0].isPeriodic
      ? 'Periodicity does not fix the solution'
      : 'The boundary conditions do not fix the solution';
    const otherwise = isLinear ? '' : '; or the equation degenerates at the iterate';
    return `${free}, so that there is none or there are many${otherwise}.${tryOneOf(!isLinear && guess, ifUntried(prepared, 'restrict'))}`;
  }
  if (symptom === 'not-finite')
    return `A term is undefined there, such as a root of a negative value or a division by zero.${tryOneOf(!isLinear && guess)}`;
  return `The problem may have no solution, or none near the first guess.${tryOneOf(guess, symptom === 'pole' && 'a finer mesh', ifUntried(prepared, 'newton'))}`;
}

function singularCause(prepared: Prepared, rule: RuleTraits): string {
  const { stepping, schedule } = prepared;
  const restrict = ifUntried(prepared, 'restrict');
  if (stepping.iteration.time === schedule?.start) {
    const options = tryOneOf(ifUntried(prepared, 'averaged'), restrict);
    return `The constraints and the boundary conditions cannot all be imposed on the initial data: they repeat each other, or leave a field free.${options}`;
  }
  if (restrict)
    return `A boundary condition may repeat a row of the scheme.${tryOneOf(restrict, rule.isExplicit && 'an implicit rule')}`;
  return 'The equations and their boundary conditions do not determine every field there. Check for a coefficient that vanishes, and for conditions that repeat each other.';
}

/** Whether the last step was long beside the time in which the shortest waves change. */
function isStiff({ stepping: { frozen } }: Prepared, solution: Solution, dt: number): boolean {
  return frozen.knots(4).some((knot) => {
    const rates = frozen.rates(solution, knot, Math.PI / frozen.widthAt(knot), dt);
    return !rates || rates.some(([re, im]) => re <= NEUTRAL_SHARE * Math.abs(im) && Math.hypot(re, im) * dt > 1);
  });
}

function hasGrownTenfold({ stepping: { iteration } }: Prepared, last: Level): boolean {
  const { sizes } = iteration;
  return sizes.of(last.u).some((size, field) => size > 10 * (sizes.initial[field] || size));
}

function evolvingCause(prepared: Prepared, rule: RuleTraits, { symptom }: Failure, last: Level): string {
  const { model, stepping, schedule, spaces, warnings } = prepared;
  const { frozen } = stepping;
  const { start, span, dt } = schedule as NonNullable<Prepared['schedule']>;
  const first = { u: prepared.u, t: start };
  const hasGrown = hasGrownTenfold(prepared, last);
  const isRough = model.fields.some(
    (_, field) => zigzagOf([nodalValues(spaces, last.u, field, model.fields.length)]).largest > ROUGH,
  );
  const isControlled = rule.control !== undefined;
  const isExplicit = rule.isExplicit && !isControlled;
  const isBeyondStability = isExplicit && isStiff(prepared, first, dt);
  // A coefficient may change sign with t or with the solution. A solution that is already ruined tells nothing of that.
  const states = [first, { ...first, t: last.t }, ...(hasGrown || isBeyondStability ? [] : [last])];
  for (const state of states) {
    const x = frozen.illPosedAt(state, span);
    if (x === undefined) continue;
    const where = `near x = ${brief(x, 4)}${state === first ? '' : ` by t = ${brief(state.t, 4)}`}`;
    return `The equation is ill-posed ${where}: ever shorter waves grow ever faster, so no mesh or step can help. Check the sign of its leading derivative${model.time?.isBackward ? ' for time that runs backwards' : ''}${state === last ? ', and whether the solution should take such values' : ''}.`;
  }
  if (symptom === 'singular') return singularCause(prepared, rule);
  const smaller = !isControlled && 'a smaller dt';
  if (isBeyondStability)
    return `The step is too long for an explicit rule on this mesh.${tryOneOf(smaller, 'an implicit rule')}`;
  if (isRough && model.past?.signals.some(({ memory }) => memory) && (rule.stages > 0 || (model.time?.order ?? 0) > 2))
    return `It zigzags from node to node. Where an integral over past time holds the highest derivative, this rule is stable with short steps only.${tryOneOf(smaller, 'crank-nicolson', 'bdf of order 2')}`;
  if (symptom === 'pole')
    return `The solution may cease to exist at that time. If it should stay clear of the pole, the scheme overshoots.${tryOneOf(smaller, 'a finer mesh', ifUntried(prepared, 'newton'))}`;
  // Controlled steps follow any growth, so there it is compared with the whole run.
  const step = isControlled ? 1e-4 * span : dt;
  const knots = frozen.knots(Math.min(200, spaces.mesh.cells + 1));
  const runsAway =
    symptom === 'runaway' || warnings.some(({ code }) => code === 'fast-growth') || (isControlled && hasGrown);
  const outgrowsStep = (knot: number): boolean => frozen.growthRate(last, knot, 0, step) * step > 0.3;
  if (!isRough && (runsAway || (model.checks.symbol.inputs.length > 0 && knots.some(outgrowsStep))))
    return `The equation makes the solution grow faster than the steps can follow, so it likely blows up near that time.${isControlled ? '' : ' A smaller dt tells whether it does.'}`;
  if (isRough && (hasGrown || symptom === 'growth'))
    return `It zigzags from node to node: the scheme is unstable, or the solution has a front or a spike that the mesh does not resolve.${tryOneOf(smaller, 'a finer mesh', ifUntried(prepared, 'restrict'), ifUntried(prepared, 'newton'))}`;
  if (symptom === 'growth')
    return `The scheme is likely unstable, in its time rule or at the ends.${tryOneOf(smaller, ifUntried(prepared, 'restrict'), 'another time rule', 'another basis')}`;
  if (symptom === 'not-finite' && !hasGrown && !ifUntried(prepared, 'newton'))
    return `A term is undefined there, such as a root of a negative value or a division by zero. If the true solution avoids such values, the scheme overshoots.${tryOneOf(smaller, 'a finer mesh')}`;
  if (symptom === 'small-step')
    return 'A term may be singular or undefined at that time, or the tolerance is below the round-off of the scheme.';
  return `The step is likely too long for the nonlinear terms, or a term is undefined there.${tryOneOf(smaller, ifUntried(prepared, 'newton'), isRough && 'a finer mesh')}`;
}

/** A failure with its cause. `isBlowUp` tells growth beyond bounds from a solve that failed on a solution of the usual size. */
export type Diagnosed = SolverError & { readonly isBlowUp: boolean };

/** The failure with its cause. `last` is the newest level that was reached; a steady problem has none. */
export function diagnosed(error: unknown, prepared: Prepared, last?: Level): unknown {
  if (!(error instanceof Failure)) return error;
  const rule = traitsOf(prepared.model.time?.main);
  const cause = last ? evolvingCause(prepared, rule, error, last) : steadyCause(prepared, error);
  const { symptom } = error;
  const isBlowUp =
    ['growth', 'runaway'].includes(symptom) ||
    (last !== undefined && symptom !== 'singular' && hasGrownTenfold(prepared, last));
  return Object.assign(new SolverError(error.code, error.reason, cause), { isBlowUp }) satisfies Diagnosed;
}

import { range } from '../../algebra/lists.js';
import { jetsOf } from '../../algebra/traverse.js';
import { rulesIn } from '../../choices/time/index.js';
import type { Rule } from '../../choices/time/rule.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { branch, comment, declare, loop, returning, store } from '../tree/statements.js';
import { elementary, integer, literal, operation, plus, times, VECTOR, variable } from '../tree/values.js';
import { failure, minus, procedure, routine } from './arrays.js';
import { type Context, declared } from './context.js';
import { requirement } from './inputs.js';
import { type Step, StepWriter } from './rules.js';
import { PASSES, type Stages, TIME, TO_CONVERGENCE } from './stage.js';

/** Times that differ by less than this share of a step are the same time. */
const SAME_TIME = 1e-9;
/** One Newton step about u^n has a local error of order 3, too large for a rule of higher order. */
const HIGHEST_ORDER_OF_ONE_PASS = 3;

export interface Schedule {
  readonly start: Variable;
  readonly end: Variable;
  /** It is positive even if time runs backwards. */
  readonly dt: Variable;
}

/** The number of levels that a step reads: those of its rule, and the one before if a guess or a flux needs the last change. */
function depthOf({ time, linearisation, program }: Context): number {
  const usesChange = program.forms
    .get('flux')
    ?.sampled.some(({ value }) => jetsOf(value.residual).some(({ role }) => role === 'change'));
  const levels = (time.rules?.main.levels ?? 1) + Number(usesChange || linearisation.atOldLevel !== undefined);
  return Math.max(levels, linearisation.guess === 'extrapolated' ? 2 : 1);
}

/** The passes of a rule, in the step with this number. */
function passesOf({ time, linearisation }: Context, rule: Rule, n: Value): Value {
  const { passes, firstPasses, guess } = linearisation;
  const isHigh = (time.rules?.main.order ?? 0) > HIGHEST_ORDER_OF_ONE_PASS;
  if (isHigh && rule !== time.rules?.main) return TO_CONVERGENCE;
  const [first, later] = [isHigh && guess === 'extrapolated' ? undefined : firstPasses, passes].map(
    (count) => count ?? 0,
  );
  return first === later
    ? integer(later)
    : operation('if', operation('equal', n, integer(0)), integer(first), integer(later));
}

/** Advances `state` from the start to the end. `afterStep` gives the coefficients that are kept of a new level. */
export function timeLoop(
  context: Context,
  stages: Stages,
  schedule: Schedule,
  state: Variable,
  afterStep: (level: Variable, t: Value) => Value,
): Statement[] {
  const { time, names, problem } = context;
  const { main, start, short } = time.rules as NonNullable<typeof time.rules>;
  const earlier = range(depthOf(context) - 1).map((k) =>
    declare(variable(`${stages.unknown}_${k + 1}`, VECTOR), state),
  );
  const levels = [state, ...earlier.map((level) => level.variable)];
  const [n, before, body] = [variable(names.level, 'integer'), [] as Statement[], [] as Statement[]];

  const dt = problem.isBackward ? declared(before, 'signed_dt', operation('negate', schedule.dt)) : schedule.dt;
  const span = operation('/', minus(schedule.end, schedule.start), dt);
  const isOrdered = operation('and', operation('less', literal(0), schedule.dt), operation('atMost', literal(0), span));
  before.push(
    ...requirement(
      isOrdered,
      `dt must be positive, and the end must not come ${problem.isBackward ? 'after' : 'before'} the start.`,
    ),
  );
  const steps = declared(before, 'steps', routine('ceiling', minus(span, literal(SAME_TIME))));
  const t = declared(body, 't', plus([schedule.start, times(n, dt)]));
  const length = declared(body, 'step', elementary(problem.isBackward ? 'max' : 'min', dt, minus(schedule.end, t)));
  const stepOf = (rule: Rule): Step => ({ levels, t, length, spacing: dt, passes: passesOf(context, rule, n) });

  /** The main rule stands in the loop. Another one is a function, since it may serve for both the first steps and the last. */
  const others = new Map<Rule, Value>();
  for (const rule of new Set(rulesIn(time).slice(1))) {
    const [own, step] = [levels.map(({ name }) => variable(name, VECTOR)), variable('step')];
    const writer = new StepWriter(context, stages, { levels: own, t: TIME, length: step, spacing: dt, passes: PASSES });
    const value = writer.advance(rule);
    const name = rule === start ? 'starting_step' : 'short_step';
    const taken = procedure(name, [...own, TIME, step, PASSES], [...writer.statements, returning(value)]);
    stages.statements.push(comment(`One step of ${rule.description}.`), taken.definition);
    others.set(rule, taken.call(...levels, t, length, stepOf(rule).passes));
  }
  const writer = new StepWriter(context, stages, stepOf(main));
  const value = writer.advance(main);
  const next = variable(`${stages.unknown}_new`, VECTOR);
  const isFirst = operation('less', n, integer(Math.max(1, main.levels - 1)));
  const isShort = operation('less', operation('/', length, dt), literal(1 - SAME_TIME));
  const cases: [Value, Rule | undefined][] =
    start === short
      ? [[operation('or', isFirst, isShort), start]]
      : [
          [isFirst, start],
          [isShort, short],
        ];
  const chosen = cases.reduceRight(
    (otherwise, [condition, rule]) =>
      rule ? branch(condition, [store(next, others.get(rule) as Value)], otherwise) : otherwise,
    [...writer.statements, others.size > 0 ? store(next, value) : declare(next, value)],
  );
  const crosses = stages.crossesPole?.(state, t, next, plus([t, length]));
  const atPole = crosses
    ? branch(crosses, [failure('A divisor of the equation changes sign in this step. Try a smaller dt.')])
    : [];
  const kept = afterStep(next, plus([t, length]));
  const shifts = levels.map((level, k) => store(level, k > 0 ? levels[k - 1] : kept)).reverse();
  // With one rule and one level, the new level needs no name of its own.
  const isInPlace = others.size === 0 && levels.length === 1 && kept === next && !crosses;
  body.push(
    ...(isInPlace ? [...writer.statements, store(state, value)] : [...chosen, ...atPole, ...shifts]),
    ...requirement(routine('isFinite', state), 'The solution is no longer finite.'),
  );

  const started = start ? `, started by ${start.description}` : '';
  const older =
    earlier.length > 0
      ? ` ${earlier[0].variable.name} holds the level before ${state.name}${earlier.length > 1 ? ', and so on' : ''}.`
      : '';
  const declarations = [...earlier, ...(others.size > 0 ? [declare(next, state)] : [])];
  return [
    comment(`The time loop: ${main.description}${started}.${older}`),
    ...before,
    ...declarations,
    loop(n, integer(0), steps, body),
  ];
}

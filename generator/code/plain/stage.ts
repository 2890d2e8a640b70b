/** The functions that evaluate the forms of a step, and the iteration that solves a stage with them. */

import { type Expr, ONE, T } from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { substitute } from '../../algebra/traverse.js';
import {
  FLUX_WEIGHT,
  type FormName,
  type Linearised,
  MASS_WEIGHT,
  SECOND_WEIGHT,
} from '../../choices/linearise/forms.js';
import { rulesIn } from '../../choices/time/index.js';
import type { Form } from '../../discretise/form.js';
import { bySide } from '../../problem/axes.js';
import { docOf } from '../model/forms.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { branch, comment, declare, loop, returning, store } from '../tree/statements.js';
import {
  elementary,
  integer,
  list,
  literal,
  operation,
  scaled,
  shifted,
  times,
  VECTOR,
  variable,
} from '../tree/values.js';
import {
  declareResults,
  failure,
  gathered,
  MATRIX,
  minus,
  named,
  type Procedure,
  partOf,
  procedure,
  routine,
  SEVERAL,
} from './arrays.js';
import { type Context, declared } from './context.js';
import { type PoleTest, poleTest } from './poles.js';
import { Assembly } from './rows.js';
import type { Weighting } from './weighting.js';

const DEFAULT_TOLERANCE = 1e-13;
/** The limits of an iteration to convergence, of a damped one, and of one that watches the coefficients themselves. */
const [MOST_PASSES, MOST_DAMPED_PASSES, MOST_FIXED_POINT_PASSES] = [300, 5000, 5000];
/** Corrections that stop shrinking below this share of the solution are round-off. */
const [STALLED, ROUND_OFF_LEVEL] = [0.9, 1e-7];
/** A damped step makes progress if the next correction is below these multiples of its own, when it turns back and when it does not. */
const [TURNING_BACK, GOING_ON, NEGLIGIBLE] = [0.9, 2, 1e-6];
/** After so many passes, a stalled iteration ends if the whole iterate changes by less than this share. */
const [PASSES_FOR_ALL_PARTS, STILL] = [20, 1e-10];
const ITERATION = variable('iteration', 'integer');
const NO_CONVERGENCE = 'The nonlinear iteration did not converge.';

export const TIME = variable('t');
export const PASSES = variable('passes', 'integer');
/** This number of passes stands for an iteration to convergence. */
export const TO_CONVERGENCE = integer(0);

/** One stage: mass(U - base) + storage(U) + constraint(U) + weight flux(U) + secondWeight second(U) + known = 0 at the time t. */
export interface Stage {
  readonly guess: Value;
  readonly base: Value;
  readonly known?: Value;
  readonly t: Value;
  readonly weight?: Value;
  readonly secondWeight?: Value;
  readonly passes?: Value;
}

/** The statements that find the correction to subtract from an iterate, and that correction. */
export type Corrector = (iterate: Variable) => [statements: Statement[], correction: Variable];

const less = (a: Value, b: Value | number): Value => operation('less', a, typeof b === 'number' ? literal(b) : b);

export class Stages {
  /** The definitions of the functions. */
  readonly statements: Statement[] = [];
  /** The name of the vector of all coefficients. */
  readonly unknown: string;
  /** Whether the stages differ in their number of passes, so that each must say how many it takes. */
  readonly countsPasses: boolean;
  readonly crossesPole?: PoleTest;

  private readonly context: Context;
  private readonly weighting: Weighting;
  private readonly form: Form;
  private readonly procedures = new Map<string, Procedure>();

  constructor(context: Context, weighting: Weighting) {
    const { program, names, linearisation, time } = context;
    [this.context, this.weighting] = [context, weighting];
    this.form = (program.forms.get('implicit') ?? program.forms.get('direct')) as Form;
    this.unknown = names.fields.size > 1 ? 'state' : [...names.fields.values()][0].coefficients;
    this.crossesPole = poleTest(context, weighting, this.statements);
    const { passes, firstPasses, guess } = linearisation;
    const mustConverge = (time.rules?.main.order ?? 0) > 3 && (rulesIn(time).length > 1 || guess === 'extrapolated');
    const isDirectNonlinear = program.forms.get('direct')?.isLinear === false;
    this.countsPasses =
      !this.form.isLinear && (firstPasses !== passes || (passes !== undefined && (mustConverge || isDirectNonlinear)));
  }

  private define(name: string, doc: string, make: () => Procedure): Procedure {
    return cached(this.procedures, name, () => {
      const made = make();
      this.statements.push(comment(doc), made.definition);
      return made;
    });
  }

  /** The rows of a form at a level, which was reached from `before`. Nothing if the equation has no such terms. */
  term(name: FormName, level: Value, t: Value, before: Value = level): Value | undefined {
    const form = this.context.program.forms.get(name);
    if (!form) return undefined;
    const label = name === 'dataRate' ? 'data_rate' : name;
    const own = this.define(label, docOf(name), () => {
      const [coefficients, base] = [variable(this.unknown, VECTOR), variable('previous', VECTOR)];
      const assembly = new Assembly(this.context, this.weighting, { coefficients, base, scalars: [[T, TIME]] });
      const rows = assembly.rows(form);
      return procedure(label, [coefficients, TIME, base], [...assembly.statements, returning(rows)]);
    });
    return own.call(level, t, before);
  }

  /** The residual and the matrix of a stage at an iterate. `own` weighs the density and the constraints. */
  linearised(iterate: Value, stage: Omit<Stage, 'guess'>, own: Value = literal(1)): Value {
    const { context, weighting } = this;
    const { isSteady } = context.problem;
    const doc = isSteady
      ? 'The residual of the equations, and its matrix.'
      : 'The residual R of a stage, density(U) - density(base) + weight flux(U) + known, and its matrix J.';
    const linearise = this.define('linearise', doc, () => {
      const [coefficients, base, known] = [this.unknown, 'base', 'known'].map((name) => variable(name, VECTOR));
      const [mass, flux, second] = ['mass_weight', 'weight', 'second_weight'].map((name) => variable(name));
      const weighsMass = rulesIn(context.time).some(({ hasCoupledStages }) => hasCoupledStages);
      const weights = new Map<Expr, Value>([
        [FLUX_WEIGHT, flux],
        [SECOND_WEIGHT, second],
        [MASS_WEIGHT, mass],
        [T, TIME],
      ]);
      const ones = [...(weighsMass ? [] : [MASS_WEIGHT]), ...(isSteady ? [FLUX_WEIGHT] : [])];
      const assembly = new Assembly(context, weighting, { coefficients, base, scalars: weights });
      const [residual, matrix] = assembly.system(
        withOnes(this.form, ones),
        isSteady ? undefined : known,
        weighsMass ? mass : literal(1),
      );
      const results = [named('R', residual), named('J', matrix)];
      const body = [...assembly.statements, ...results, returning(list(results.map((result) => result.variable)))];
      return procedure('linearise', [coefficients, base, known, TIME, flux, second, mass], body, SEVERAL);
    });
    const { base, known = this.zeros, t, weight = literal(0), secondWeight = literal(0) } = stage;
    return linearise.call(iterate, base, known, t, weight, secondWeight, own);
  }

  /** A vector of rows with no terms. */
  get zeros(): Value {
    const { problem, weight } = this.context;
    const { count } = this.weighting.space.trial;
    const rows =
      weight.kind === 'least-squares' ? operation('+', count, routine('size', this.weighting.site.points)) : count;
    return routine('zeros', scaled(rows, problem.fields.length));
  }

  /** The coefficients of a radial basis are far less certain than its values, so an iteration watches those. */
  private watched(vector: Value, parts: number): Value {
    if (!this.context.basis.radial) return vector;
    const values = this.weighting.site.basis(0);
    const fields = this.context.problem.fields.length;
    const ofStage = (stage: Value): Value =>
      gathered(
        'join',
        range(fields).map((k) => routine('apply', values, partOf(stage, k, fields))),
      );
    return gathered(
      'join',
      range(parts / fields).map((k) => ofStage(partOf(vector, k, parts / fields))),
    );
  }

  /** Whether a correction ends the iteration. Each part is measured by its own size. */
  private convergence(
    correction: Value,
    iterate: Value,
    parts: number,
    body: Statement[],
  ): { holds: Value; start: Statement[]; keep: Statement[] } {
    const { linearisation, formulas } = this.context;
    const { tolerance, stop } = linearisation;
    const [moved, reached] = [
      declared(body, 'moved', this.watched(correction, parts)),
      declared(body, 'reached', this.watched(iterate, parts)),
    ];
    const change = declared(body, 'change', routine('relativeChange', moved, reached, parts));
    const last = named('last', literal(Number.POSITIVE_INFINITY));
    const isDeclared = tolerance !== undefined && !stop;
    const limit = isDeclared ? formulas.inline(tolerance) : literal(DEFAULT_TOLERANCE);
    // If the corrections shrink by the ratio r, then r/(1 - r) of the last one remains.
    const remainsLittle = operation(
      'and',
      less(last.variable, 0.1),
      less(times(literal(2), change), last.variable),
      operation('atMost', times(change, change), times(limit, minus(last.variable, change))),
    );
    // A part that is nothing but the round-off of the others never settles, so in the end the whole is judged.
    const isLate = operation('atMost', integer(PASSES_FOR_ALL_PARTS), ITERATION);
    const wholeIsStill = operation('and', isLate, less(routine('relativeChange', moved, reached, 1), STILL));
    const isRoundOff =
      parts > 1 ? operation('or', less(change, ROUND_OFF_LEVEL), wholeIsStill) : less(change, ROUND_OFF_LEVEL);
    const hasStalled = operation('and', less(times(literal(STALLED), last.variable), change), isRoundOff);
    return {
      holds: operation('or', operation('atMost', change, limit), ...(isDeclared ? [remainsLittle] : []), hasStalled),
      start: [last],
      keep: [store(last.variable, change)],
    };
  }

  /** The body of a function that corrects a guess until it is done. The iterate has a part for each field at each of the `stages`. */
  iterated(name: string, guess: Value, corrector: Corrector, stages = 1): Statement[] {
    const { linearisation, problem, formulas } = this.context;
    const { passes, stop, tolerance } = linearisation;
    const iterate = variable(name, VECTOR);
    if (this.form.isLinear || (passes === 1 && !this.countsPasses && !stop)) {
      const [statements, correction] = corrector(guess as Variable);
      return [...statements, returning(minus(guess, correction))];
    }
    const [body, correction] = corrector(iterate);
    body.push(store(iterate, minus(iterate, correction)));
    const repeated = (start: Statement[], most: number): Statement[] => [
      declare(iterate, guess),
      ...start,
      loop(ITERATION, integer(0), integer(most), body),
    ];
    if (stop) {
      body.push(
        ...branch(less(routine('largest', correction), formulas.inline(tolerance as Expr)), [returning(iterate)]),
      );
      return [...repeated([], MOST_FIXED_POINT_PASSES), failure(NO_CONVERGENCE)];
    }
    if (passes !== undefined && !this.countsPasses) return [...repeated([], passes), returning(iterate)];
    const { holds, start, keep } = this.convergence(correction, iterate, stages * problem.fields.length, body);
    const counted = [
      operation('equal', shifted(ITERATION, 1), PASSES),
      operation('and', operation('equal', PASSES, TO_CONVERGENCE), holds),
    ];
    body.push(...branch(this.countsPasses ? operation('or', ...counted) : holds, [returning(iterate)]), ...keep);
    return [
      ...repeated(start, Math.max(MOST_PASSES, passes ?? 0, linearisation.firstPasses ?? 0)),
      failure(NO_CONVERGENCE),
    ];
  }

  private corrector(stage: Omit<Stage, 'guess'>): Corrector {
    return (iterate) => {
      const [residual, matrix] = [variable('R', VECTOR), variable('J', MATRIX)];
      const correction = named('correction', routine('solveSystem', matrix, residual));
      return [
        [...declareResults([residual, matrix], this.linearised(iterate, stage)), correction],
        correction.variable,
      ];
    };
  }

  /** The solution of one stage. One without a flux only restores the constraints, and is always solved to convergence. */
  solved({
    guess,
    base,
    known = this.zeros,
    t,
    weight,
    secondWeight = literal(0),
    passes = TO_CONVERGENCE,
  }: Stage): Value {
    const { linearisation, program } = this.context;
    const how = this.form.isLinear
      ? 'It is linear, so one solve does it.'
      : `The linearisation is ${linearisation.description}.`;
    const counted = this.countsPasses ? ' With passes = 0 it is iterated to convergence.' : '';
    const solve = this.define('solve_stage', `Solves a stage from a guess. ${how}${counted}`, () => {
      const [start, from, earlier] = ['guess', 'base', 'known'].map((name) => variable(name, VECTOR));
      const [flux, second] = ['weight', 'second_weight'].map((name) => variable(name));
      const body = this.iterated(
        this.unknown,
        start,
        this.corrector({ base: from, known: earlier, t: TIME, weight: flux, secondWeight: second }),
      );
      return procedure('solve_stage', [start, from, earlier, TIME, flux, second, PASSES], body);
    });
    return solve.call(
      guess,
      base,
      known,
      t,
      weight ?? literal(0),
      secondWeight,
      weight || !program.forms.has('direct') ? passes : TO_CONVERGENCE,
    );
  }

  /** The solution of a steady problem. A correction is halved until the next one shows progress. */
  steady(guess: Value): Value {
    const name = this.unknown;
    const correct = this.define(
      'correction_at',
      "The correction that Newton's method subtracts from an iterate.",
      () => {
        const iterate = variable(name, VECTOR);
        const [statements, correction] = this.corrector({ base: iterate, t: literal(0) })(iterate);
        return procedure('correction_at', [iterate], [...statements, returning(correction)]);
      },
    );
    const start = variable('guess', VECTOR);
    const [iterate, correction] = [variable(name, VECTOR), variable('correction', VECTOR)];
    if (this.form.isLinear) {
      const twice = [
        declare(iterate, minus(start, correct.call(start))),
        returning(minus(iterate, correct.call(iterate))),
      ];
      const doc = 'The problem is linear. The second solve refines away the round-off of the first.';
      return this.define('solve_steady', doc, () => procedure('solve_steady', [start], twice)).call(guess);
    }
    const [damping, body] = [variable('damping'), [] as Statement[]];
    const trial = declared(body, 'trial', minus(iterate, times(damping, correction)));
    const parts = this.context.problem.fields.length;
    const { holds, start: measures, keep } = this.convergence(correction, trial, parts, body);
    const crosses = this.crossesPole?.(iterate, literal(0), trial, literal(0));
    const isClear = crosses ? [operation('not', crosses)] : [];
    body.push(
      ...branch(operation('and', operation('equal', damping, literal(1)), holds, ...isClear), [returning(trial)]),
    );
    const next = declared(body, 'next', correct.call(trial));
    const size = (vector: Value): Value =>
      routine('relativeChange', this.watched(vector, parts), this.watched(trial, parts), parts);
    const turnsBack = less(routine('dot', correction, next), 0);
    const growth = declared(body, 'allowed', operation('if', turnsBack, literal(TURNING_BACK), literal(GOING_ON)));
    const bound = elementary('max', times(growth, size(correction)), literal(NEGLIGIBLE));
    const progresses = operation('atMost', size(next), bound);
    const taken = [store(iterate, trial), store(correction, next), store(damping, literal(1)), ...keep];
    const halved = [store(damping, operation('/', damping, literal(2)))];
    body.push(...branch(crosses ? operation('and', progresses, ...isClear) : progresses, taken, halved));
    const statements = [
      declare(iterate, start),
      declare(correction, correct.call(iterate)),
      declare(damping, literal(1)),
      ...measures,
      loop(ITERATION, integer(0), integer(MOST_DAMPED_PASSES), body),
      failure(NO_CONVERGENCE),
    ];
    const doc = 'Solves the equations from a guess. A correction is halved until the next one shows progress.';
    return this.define('solve_steady', doc, () => procedure('solve_steady', [start], statements)).call(guess);
  }
}

/** The form with 1 in place of some weights. */
function withOnes(form: Form, weights: readonly Expr[]): Form {
  const ones = weights.map((weight) => [weight, ONE] as const);
  const value = ({ residual, matrix }: Linearised): Linearised => ({
    residual: substitute(residual, ones),
    matrix: substitute(matrix, ones),
  });
  const terms = (tested: Form['sampled']): Form['sampled'] =>
    tested.map((term) => ({ ...term, value: value(term.value) }));
  return {
    ...form,
    sampled: terms(form.sampled),
    boundary: bySide((side) => terms(form.boundary[side])),
    rows: bySide((side) => form.rows[side].map(value)),
  };
}

/** How a plain program turns the initial data into coefficients, and makes them satisfy the conditions. */

import { differentiateAlong, NoDerivative } from '../../algebra/calculus.js';
import { type Expr, type Jet, jet, ONE, orNothing, T, X, xOrder, ZERO } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { vanishes } from '../../algebra/polynomial.js';
import { mapJets, substitute } from '../../algebra/traverse.js';
import { linearised } from '../../choices/linearise/forms.js';
import { unlessThrown } from '../../declare/errors.js';
import { switchesIn } from '../../discretise/breaks.js';
import type { Fit, FitRow } from '../../discretise/fit.js';
import { intervalOf, SIDES, type Side } from '../../problem/axes.js';
import { outputsOf } from '../functions/coder.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { branch, comment, declare, returning, store } from '../tree/statements.js';
import {
  element,
  elementary,
  integer,
  list,
  literal,
  operation,
  plus,
  times,
  VECTOR,
  variable,
} from '../tree/values.js';
import { across, gathered, minus, negated, procedure, routine } from './arrays.js';
import { subscripted } from './bases.js';
import { type Context, declared } from './context.js';
import { refusePlain } from './coverage.js';
import { Evaluation } from './evaluation.js';
import { FACTORS_OF_A_MEASURE, type Site } from './space.js';
import { type Stages, TIME } from './stage.js';
import type { Place, Weighting } from './weighting.js';

/** Fitted data meet a condition if they miss it by less than this share of its terms. */
const NEGLIGIBLE_MISS = 1e-7;

type Interpolation = Fit & { readonly kind: 'interpolate' };

export class InitialFit {
  readonly statements: Statement[] = [];

  private readonly context: Context;
  private readonly weighting: Weighting;
  private readonly start: Value;
  private readonly held = new Map<string, Variable>();

  constructor(context: Context, weighting: Weighting, start: Value) {
    [this.context, this.weighting, this.start] = [context, weighting, start];
  }

  private evaluation(coefficients: Value, t: Value): Evaluation {
    return new Evaluation(this.context, this.weighting.space, { coefficients, scalars: [[T, t]] });
  }

  /** Data may divide by the time, and still have a value in doubles where that is 0. */
  private atStart(data: Expr): Expr {
    return orNothing(() => substitute(data, [[T, this.context.run.start]])) ?? data;
  }

  private siteOf({ at }: Interpolation): Site {
    return at === 'knots' ? this.weighting.space.knots('distinct') : this.weighting.space.inCells(1);
  }

  /** The end rows stand outermost first, so those of the right end are reversed. */
  private withEnds<Item>(
    fit: Interpolation,
    field: number,
    inside: Item[],
    ofRow: (row: FitRow, place: Place) => Item,
  ): Item[] {
    const { cells } = this.context.mesh;
    const site = this.siteOf(fit);
    const rowsAt = (side: Side): Item[] =>
      fit.ends[field][side].map((row) => ofRow(row, { site, index: side === 'left' ? integer(0) : cells }));
    return [...rowsAt('left'), ...inside, ...rowsAt('right').reverse()];
  }

  /** A derivative of the data, which is written once for both ends. */
  private endDerivative(
    field: number,
    order: number,
    data: Expr,
    { site, index }: Place,
    evaluation: Evaluation,
  ): Value {
    const { problem, mesh } = this.context;
    const derivative = unlessThrown(NoDerivative, () => differentiateAlong(data, X, order));
    if (!derivative)
      refusePlain('initial data whose derivatives have no formula (fit: project needs none)', ['initial']);
    const name = `${subscripted(problem.fields[field].name, order)}_start`;
    const atEnds = cached(this.held, name, () => {
      const ends = cached(this.held, 'ends', () =>
        declared(this.statements, 'ends', routine('concat', list(mesh.ends))),
      );
      const [formula] = evaluation.valuesAt({ site: { ...site, points: ends } }, [this.atStart(derivative)]);
      return declared(evaluation.statements, name, across(ends, formula));
    });
    return element(atEnds, index === mesh.cells ? 1 : 0);
  }

  /** The coefficients that take these values at the points. The end rows without a value of their own take that of the data. */
  private interpolant(
    fit: Interpolation,
    field: number,
    values: Value,
    evaluation: Evaluation,
    data: Expr = ZERO,
  ): Value {
    const { weighting } = this;
    const [site, { moments }] = [this.siteOf(fit), weighting.space.trial];
    if (site.isIdentity) return values;
    const matrix = cached(
      this.held,
      SIDES.map((side) => fit.ends[field][side].map(({ order }) => order)).join(';'),
      () => {
        const inside = [site.basis(0), ...(moments ? [weighting.moments()] : [])];
        const rows = this.withEnds(fit, field, inside, ({ order }, { index }) =>
          routine('row', site.basis(order), index as Value),
        );
        return declared(this.statements, 'fit', gathered('stack', rows));
      },
    );
    const inside = [values, ...(moments ? [routine('zeros', moments.count)] : [])];
    const right = this.withEnds(fit, field, inside, ({ order, value }, place) =>
      value ? evaluation.valuesAt(place, [value])[0] : this.endDerivative(field, order, data, place, evaluation),
    );
    return routine('solveSystem', matrix, gathered('concat', right));
  }

  private fitted(field: number, data: Expr, evaluation: Evaluation): Value {
    const { fit, breaks, problem } = this.context;
    const switches = [...breaks.fixed, ...switchesIn([data])];
    const site =
      fit.kind === 'project'
        ? this.weighting.space.gauss(FACTORS_OF_A_MEASURE, switches, this.start)
        : this.siteOf(fit);
    const [formula] = evaluation.valuesAt({ site }, [this.atStart(data)]);
    const values = declared(evaluation.statements, `${problem.fields[field].name}_start`, across(site.points, formula));
    if (fit.kind !== 'project') return this.interpolant(fit, field, values, evaluation, data);
    const weightedBasis = routine('transposed', routine('scaleRows', site.weights as Value, site.basis(0)));
    const tests = cached(this.held, site.points.name + switches.map(({ of }) => of.id), () =>
      declared(this.statements, 'projection', weightedBasis),
    );
    return routine('solveSystem', routine('product', tests, site.basis(0)), routine('apply', tests, values));
  }

  /** Declares the coefficients at the start. A field without data starts from zero. */
  initial(name: string): Variable {
    const { problem, fit } = this.context;
    const how = fit.kind === 'project' ? 'projected on the basis' : `interpolated at the ${fit.at}`;
    this.statements.push(comment(`The ${problem.isSteady ? 'first guess' : 'initial data'}, ${how}.`));
    const evaluation = this.evaluation(literal(0), this.start);
    const hasEndValues = (field: number): boolean =>
      fit.kind === 'interpolate' && SIDES.some((side) => fit.ends[field][side].some(({ value }) => value));
    const parts = problem.initial.map((data, field) =>
      data && (data !== ZERO || hasEndValues(field))
        ? this.fitted(field, data, evaluation)
        : routine('zeros', this.weighting.space.trial.count),
    );
    const state = declare(variable(name, VECTOR), gathered('join', parts));
    this.statements.push(...evaluation.statements, state);
    return state.variable;
  }

  /** The function of a new level that is kept: the level itself, unless its values at the knots are to be fitted again. */
  afterStep(): (level: Variable, t: Value) => Value {
    const { fit, problem } = this.context;
    if (fit.kind === 'project' || !fit.refit) return (level) => level;
    const level = variable('level', VECTOR);
    const evaluation = this.evaluation(level, TIME);
    const parts = problem.fields.map(({ name }, field) =>
      this.interpolant(fit, field, evaluation.jetAt(this.siteOf(fit), jet(name)), evaluation),
    );
    const refit = procedure('refit', [level, TIME], [...evaluation.statements, returning(gathered('join', parts))]);
    this.statements.push(comment('After each step the values at the knots are fitted again.'), refit.definition);
    return refit.call;
  }

  /** Whether the data miss a condition whatever the parameters are, or not at all. The fit holds all that such a condition reads. */
  private mayMiss(condition: Expr, side: Side): boolean {
    const { problem, run } = this.context;
    const dataOf = ({ field }: Jet): Expr =>
      problem.initial[problem.fields.findIndex(({ name }) => name === field)] ?? ZERO;
    const place = [
      [X, intervalOf(problem)[SIDES.indexOf(side)]],
      [T, run.start],
    ] as const;
    const miss = orNothing(() =>
      substitute(
        mapJets(condition, (node) => differentiateAlong(dataOf(node), X, xOrder(node))),
        place,
      ),
    );
    return !miss || !orNothing(() => vanishes(miss));
  }

  /** The first step would take a missed condition for a flux through the end. So the conditions are imposed, and the density is kept. */
  settled(stages: Stages, state: Variable): Statement[] {
    const { program, mesh } = this.context;
    const { settlesStart, imposesConditions, settlesIfMissed } = program;
    const evaluation = this.evaluation(state, this.start);
    const length = minus(mesh.ends[1], mesh.ends[0]);
    const isMissed = (condition: Expr, side: Side): Value => {
      const [, ...slopes] = outputsOf([{ equation: 0, weightOrder: 0, value: linearised(condition) }]);
      const [miss, ...values] = evaluation.valuesAt(this.weighting.nearEnd(side, 0), [
        condition,
        ...slopes.map(({ value }) => value),
      ]);
      const sizes = slopes.map(({ unknown, value }, k) => {
        const node = jet((unknown as Jet).field);
        const size = times(
          ...(value === ONE ? [] : [elementary('abs', values[k])]),
          routine('largest', evaluation.coefficientsOf(node)),
        );
        return xOrder(unknown as Jet) > 0
          ? operation('/', size, operation('power', length, literal(xOrder(unknown as Jet))))
          : size;
      });
      return operation('less', times(literal(NEGLIGIBLE_MISS), plus(sizes)), elementary('abs', miss));
    };
    const tests = SIDES.flatMap((side) =>
      (settlesIfMissed?.[side] ?? [])
        .filter((condition) => this.mayMiss(condition, side))
        .map((condition) => isMissed(condition, side)),
    );
    if (!settlesStart && !imposesConditions && tests.length === 0) return [];
    const storage = stages.term('storage', state, this.start);
    const settle = store(
      state,
      stages.solved({ guess: state, base: state, known: storage && negated(storage), t: this.start }),
    );
    const doc = comment(
      `The fitted data are made to satisfy the ${settlesStart ? 'constraints and the ' : ''}conditions${tests.length > 0 ? ', if they miss one' : ''}.`,
    );
    if (tests.length === 0) return [doc, settle];
    const misses = procedure(
      'misses_a_condition',
      [state],
      [...evaluation.statements, returning(tests.length > 1 ? operation('or', ...tests) : tests[0])],
      'boolean',
    );
    return [doc, misses.definition, ...branch(misses.call(state), [settle])];
  }
}

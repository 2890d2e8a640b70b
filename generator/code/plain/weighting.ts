/** How the equation becomes rows: the points where it is taken, the test functions, and which of their rows the ends leave. */

import { toDouble } from '../../algebra/evaluate.js';
import { type Expr, T, X, ZERO } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import type { End } from '../../discretise/closure/closure.js';
import { derivativeOrders } from '../../discretise/weak-form.js';
import { bySide, type Ends, SIDES, type Side } from '../../problem/axes.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { comment, returning } from '../tree/statements.js';
import { element, integer, list, literal, operation, plus, shifted, times, variable } from '../tree/values.js';
import { across, minus, type Procedure, procedure, routine, total, weighted } from './arrays.js';
import { subscripted } from './bases.js';
import { type Context, declared } from './context.js';
import { refusePlain } from './coverage.js';
import type { Site, Space } from './space.js';

/** A coefficient may change branch at the very end, so a boundary term takes it this share of the domain further in. */
const JUST_INSIDE = 1e-14;

/** All the points of a site, or one of them. `x` is given where the formulas are not taken at the point itself. */
export interface Place {
  readonly site: Site;
  readonly index?: Value;
  readonly x?: Value;
}

/** So many rows go at each end; or else the rows that stay are these matrices times the rows of each equation. */
interface Kept extends Ends<number> {
  readonly combinations?: readonly (Value | undefined)[];
}

export class Weighting {
  readonly space: Space;
  /** Where the equation is taken. */
  readonly site: Site;

  /** The definitions of the sources. */
  readonly functions: Statement[] = [];

  private readonly context: Context;
  private readonly sourceFunctions = new Map<Expr, Procedure>();
  private readonly made = new Map<string, Variable>();
  /** The points at and near the ends, as distances from them in cells. */
  private readonly insets: readonly (readonly [Side, number])[];

  constructor(context: Context, space: Space) {
    const { weight, breaks, weak, names } = context;
    [this.context, this.space] = [context, space];
    if (weight.kind === 'knots') this.site = space.knots('distinct');
    else if (weight.kind === 'points') this.site = space.inCells(weight.positions.length);
    else this.site = space.gauss(context.productDegree, breaks.fixed);
    const [basis, derivative] = [names.basis, subscripted(names.basis, 1)];
    const points = { knots: 'the knots', points: 'the collocation points' }[weight.kind as string] ?? 'these points';
    space.setUp.push(
      comment(
        `${basis}, ${derivative}, ... times the coefficients give the solution and its derivatives at ${points}.`,
      ),
    );
    for (const order of derivativeOrders(weak)) this.site.basis(order);
    const insetsAt = (side: Side): number[] => [
      0,
      ...(weak.ends?.[side].rows ?? []).map(({ inset }) => toDouble(inset)),
    ];
    this.insets = SIDES.flatMap((side) => [...new Set(insetsAt(side))].map((inset) => [side, inset] as const));
  }

  private once(name: string, value: () => Value, key = name): Variable {
    return cached(this.made, key, () => declared(this.space.setUp, name, value()));
  }

  private get ends(): Site {
    const { nodes, cells, ends } = this.context.mesh;
    const pointAt = ([side, inset]: readonly [Side, number]): Value => {
      const [inwards, fraction] = [Math.floor(inset), inset % 1];
      const node = (k: number): Value =>
        k === 0 ? ends[SIDES.indexOf(side)] : element(nodes, side === 'left' ? k : shifted(cells, -k));
      return fraction === 0
        ? node(inwards)
        : plus([node(inwards), times(literal(fraction), minus(node(inwards + 1), node(inwards)))]);
    };
    return this.space.at('ends', () => routine('concat', list(this.insets.map(pointAt))));
  }

  nearEnd(side: Side, inset: number): Place {
    const { weight, mesh } = this.context;
    if (weight.kind === 'knots' && Number.isInteger(inset))
      return { site: this.site, index: side === 'left' ? integer(inset) : shifted(mesh.cells, -inset) };
    return {
      site: this.ends,
      index: integer(this.insets.findIndex(([own, distance]) => own === side && distance === inset)),
    };
  }

  /** Where the terms of integration by parts are taken. */
  boundary(side: Side): Place {
    const [a, b] = this.context.mesh.ends;
    const step = times(literal(JUST_INSIDE), minus(b, a));
    const x = side === 'left' ? plus([a, step]) : minus(b, step);
    return { ...this.nearEnd(side, 0), x: this.context.breaks.fixed.length > 0 ? x : undefined };
  }

  private testFunctions(site: Site, order: number): Value {
    return this.space.test === this.space.trial ? site.basis(order) : this.space.test.at(site.points, order);
  }

  /** Row i integrates against a derivative of test function i. */
  tests(order: number): Variable {
    const { site, context, space } = this;
    return this.once(subscripted(context.names.weight, order), () => {
      const functions = this.testFunctions(site, order);
      if (!this.made.has(context.names.weight) && order === 0)
        space.setUp.push(comment(`Row i of ${context.names.weight} integrates against test function i.`));
      return routine('transposed', routine('scaleRows', site.weights as Value, functions));
    });
  }

  /** One row: a derivative of each test function at an end. */
  testsAt(side: Side, order: number): Value {
    const { site, index } = this.nearEnd(side, 0);
    const matrix = this.once(`${subscripted(this.context.names.weight, order)}_ends`, () =>
      this.testFunctions(site, order),
    );
    return routine('row', matrix, index as Value);
  }

  /** The values of a source at the points of the equation. */
  source(symbol: Expr, t: Value): Value {
    const { formulas, sources } = this.context;
    return cached(this.sourceFunctions, symbol, () => {
      const [{ points }, time] = [this.site, variable('t')];
      const { statements, values } = formulas.compute(
        [sources.get(symbol) as Expr],
        [
          [X, points],
          [T, time],
        ],
        points,
      );
      const own = procedure('source', [time], [...statements, returning(across(points, values[0]))]);
      this.functions.push(
        comment('The source on the right-hand side of an equation, at the points where that is taken.'),
        own.definition,
      );
      return own;
    }).call(t);
  }

  /** The column of the first entry of the row of each knot. */
  firstColumns(offset: number): Variable {
    const rows = routine('size', this.site.points);
    const last = this.context.weak.ends
      ? shifted(this.context.mesh.cells, offset)
      : shifted(this.context.mesh.cells, offset - 1);
    return this.once('first', () => routine('linspace', offset, last, rows), `first ${offset}`);
  }

  moments(): Variable {
    return this.once('moments', () => this.space.trial.moments?.rows as Value);
  }

  /** The combinations of the test functions of a field that obey its homogeneous conditions. */
  private restricted(ends: Ends<End>, field: number): Variable {
    const { space, context } = this;
    const key = SIDES.map(
      (side) =>
        `${ends[side].removed[field]}: ${ends[side].testConditions[field].map((row) => row.map(({ id }) => id)).join(';')}`,
    );
    return cached(this.made, `restricted ${key}`, () => {
      const functional = (side: Side, multipliers: readonly Expr[]): Value =>
        total(
          multipliers.map((share, order) =>
            share === ZERO ? undefined : weighted(context.formulas.inline(share), this.testsAt(side, order)),
          ),
        ) as Value;
      const functionals = bySide((side) =>
        ends[side].testConditions[field].map((multipliers) => functional(side, multipliers)),
      );
      const { count } = space.test;
      space.setUp.push(
        comment('The rows of T combine the test functions into those that obey the homogeneous conditions.'),
      );
      let tests = routine('stencil', routine('concat', list([literal(1)])), count, 0, count);
      for (const side of SIDES) {
        for (const condition of functionals[side]) tests = routine('restrictTests', tests, condition);
        const more = ends[side].removed[field] - functionals[side].length;
        if (more > 0)
          tests = routine(
            'innerRows',
            declared(space.setUp, 'obeying', tests),
            ...(side === 'left' ? [more, 0] : [0, more]),
          );
      }
      return declared(space.setUp, 'T', tests);
    });
  }

  /** Where a condition couples two fields, a test function of one takes along one of the other with a multiple of its value at the end. */
  private coupled(ends: Ends<End>, field: number, owner: number): Variable | undefined {
    const sides = SIDES.filter((side) => ends[side].coupling?.[owner]?.[field]);
    if (sides.length === 0) return undefined;
    if (sides.some((side) => ends[side].removed[owner] !== 1 || ends[side].removed[field] > 0))
      refusePlain('a boundary condition that couples two fields, at an end where they have further conditions', [
        'boundary',
      ]);
    return this.once(`T_${field + 1}${owner + 1}`, () => {
      const parts = sides.map((side) => {
        const row = this.testsAt(side, 0);
        const column = routine('transposed', row);
        const square = routine(
          'largest',
          routine('apply', routine('product', row, column), routine('concat', list([literal(1)]))),
        );
        return times(
          operation('/', literal(ends[side].coupling?.[owner][field]), square),
          routine('product', column, row),
        );
      });
      return routine('product', this.restricted(ends, field), plus(parts));
    });
  }

  closure(field: number): Kept {
    const { weak, basis, problem } = this.context;
    const { ends } = weak;
    if (!ends) return { left: 0, right: 0 };
    // A condition of a radial basis takes the row of the next centre inwards.
    if (basis.radial) return bySide((side) => ends[side].rows.filter((row) => row.field === field).length);
    const removed = bySide((side) => ends[side].removed[field]);
    const coupled = problem.fields.map((_, owner) => this.coupled(ends, field, owner));
    if (SIDES.every((side) => ends[side].testConditions[field].length === 0) && !coupled.some(Boolean)) return removed;
    return { ...removed, combinations: coupled.with(field, this.restricted(ends, field)) };
  }
}

/**
 * A form as the rows of a square system. With B_k the matrix of derivative k of the basis at some points, and W_k that of the
 * test functions times the weights of the points, the rows are the sum of W_k F_k, and the matrix that of W_k diag(dF_k/dU_j) B_j.
 */

import { toDouble } from '../../algebra/evaluate.js';
import { type Expr, type Jet, multiply, sum, T, xOrder, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { dependsOn } from '../../algebra/traverse.js';
import type { StencilRow } from '../../choices/bases/basis.js';
import type { Linearised } from '../../choices/linearise/forms.js';
import type { Form } from '../../discretise/form.js';
import type { Tested } from '../../discretise/weak-form.js';
import { bySide, SIDES, type Side } from '../../problem/axes.js';
import { guarded, type Output, outputsOf } from '../functions/coder.js';
import { groupsOf } from '../kernels/work.js';
import type { Value } from '../tree/nodes.js';
import { comment } from '../tree/statements.js';
import { list, literal, plus, scaled, shifted } from '../tree/values.js';
import { across, blocksOf, gathered, isArray, routine, total, weighted } from './arrays.js';
import { subscripted } from './bases.js';
import { type Context, declared } from './context.js';
import { Evaluation, type State } from './evaluation.js';
import type { Bindings } from './formulas.js';
import type { Place, Weighting } from './weighting.js';

/** Some rows, and their slopes by the coefficients of each field. Nothing stands for zeros. */
interface Rows {
  readonly residual?: Value;
  readonly slopes: readonly (Value | undefined)[];
}

type Term = Output & { readonly code: Value };

export class Assembly extends Evaluation {
  private readonly weighting: Weighting;
  private readonly fields: number[];
  private multipliers = 0;

  constructor(context: Context, weighting: Weighting, state: State) {
    super(context, weighting.space, state);
    [this.weighting, this.fields] = [weighting, range(context.problem.fields.length)];
  }

  protected override sourcesIn(exprs: readonly Expr[]): Bindings {
    const { sources, names } = this.context;
    const t = new Map(this.state.scalars).get(T) as Value;
    return [...sources.keys()].flatMap((symbol, k) => {
      if (!exprs.some((expr) => dependsOn(expr, symbol))) return [];
      const name = names.source + (sources.size > 1 ? k + 1 : '');
      return [[symbol, this.once(name, () => this.weighting.source(symbol, t))] as const];
    });
  }

  /** The name of something that each equation has. */
  private nameFor(name: string, ...fields: number[]): string {
    return this.fields.length > 1 ? `${name}_${fields.map((field) => field + 1).join('')}` : name;
  }

  private termsAt(place: Place, outputs: readonly Output[]): Term[] {
    const values = this.valuesAt(
      place,
      outputs.map(({ value }) => value),
    );
    return outputs.map((output, k) => ({ ...output, code: guarded(output, values[k]) }));
  }

  /** The terms of one equation against one derivative of the weight, at all points of the equation or at one place. */
  private rowsOf(terms: readonly Term[], { site, index }: Place, name = 'F'): Rows {
    const vector = (label: string, code: Value): Value =>
      index ? code : declared(this.statements, label, across(site.points, code));
    const slopeOf = ({ unknown, code }: Term): Value => {
      const [order, letter] = [
        xOrder(unknown as Jet),
        this.context.names.fields.get((unknown as Jet).field)?.approximation,
      ];
      const factor = isArray(code) ? vector(`${name}_by_${subscripted(letter as string, order)}`, code) : code;
      return weighted(factor, index ? routine('row', site.basis(order), index) : site.basis(order));
    };
    const residual = terms.find(({ unknown }) => !unknown);
    return {
      residual: residual && vector(name, residual.code),
      slopes: this.fields.map((field) =>
        total(terms.filter(({ unknown }) => unknown && this.fieldOf(unknown) === field).map(slopeOf)),
      ),
    };
  }

  /** Where all knots have one stencil, the entries of a row are the coefficients of the recurrence in the derivation. */
  private recurrence(outputs: readonly Output[], field: number): Value | undefined {
    const { space, weighting, context } = this;
    const own = outputs.filter(({ unknown }) => unknown && this.fieldOf(unknown) === field);
    if (own.length === 0) return undefined;
    const rows = own.map(({ unknown }) => space.knotRow(xOrder(unknown as Jet)) as StencilRow);
    const first = Math.min(...rows.map(({ offset }) => offset));
    const width = Math.max(...rows.map(({ offset, entries }) => offset + entries.length)) - first;
    const entryAt = (place: number): Expr =>
      sum(own.map(({ value }, k) => multiply(value, rows[k].entries[first + place - rows[k].offset] ?? ZERO)));
    const { points } = weighting.site;
    const values = this.valuesAt({ site: weighting.site }, range(width).map(entryAt));
    const varies = values.some(isArray);
    const entries = values.map((value) =>
      declared(
        this.statements,
        `${context.names.multiplier}${++this.multipliers}`,
        varies ? across(points, value) : value,
      ),
    );
    if (varies) return routine('band', weighting.firstColumns(first), list(entries), space.trial.count);
    return routine('stencil', routine('concat', list(entries)), routine('size', points), first, space.trial.count);
  }

  private collocated(outputs: readonly Output[], name: string): Rows {
    const place = { site: this.weighting.site };
    const slopes = outputs.filter(({ unknown }) => unknown);
    const isPlain = (output: Output): boolean => guarded(output, place.site.points) === place.site.points;
    if (!slopes.every((output) => isPlain(output) && this.space.knotRow(xOrder(output.unknown as Jet))))
      return this.rowsOf(this.termsAt(place, outputs), place, name);
    const { residual } = this.rowsOf(
      this.termsAt(
        place,
        outputs.filter(({ unknown }) => !unknown),
      ),
      place,
      name,
    );
    return { residual, slopes: this.fields.map((field) => this.recurrence(slopes, field)) };
  }

  private summed(parts: readonly Rows[]): Rows {
    return {
      residual: total(parts.map(({ residual }) => residual)),
      slopes: this.fields.map((field) => total(parts.map(({ slopes }) => slopes[field]))),
    };
  }

  private tested(tests: Value, { residual, slopes }: Rows): Rows {
    return {
      residual: residual && routine('apply', tests, isArray(residual) ? residual : routine('concat', list([residual]))),
      slopes: slopes.map((slope) => slope && routine('product', tests, slope)),
    };
  }

  /** For each equation, a row for each test function: the integrals, and the terms that integration by parts leaves at the ends. */
  private integrated({ sampled, boundary }: Form): Rows[] {
    const { weighting } = this;
    const partsAt = (place: Place, terms: readonly Tested<Linearised>[], tests: (order: number) => Value) =>
      groupsOf(this.termsAt(place, outputsOf(terms)), ({ equation, weightOrder }) => `${equation} ${weightOrder}`).map(
        (alike) => {
          const [{ equation, weightOrder }] = alike;
          return {
            equation,
            rows: this.tested(tests(weightOrder), this.rowsOf(alike, place, this.nameFor(`F${weightOrder}`, equation))),
          };
        },
      );
    const parts = [
      ...partsAt({ site: weighting.site }, sampled, (order) => weighting.tests(order)),
      ...SIDES.filter((side) => boundary[side].length > 0).flatMap((side) =>
        partsAt(weighting.boundary(side), boundary[side], (order) =>
          routine('transposed', weighting.testsAt(side, order)),
        ),
      ),
    ];
    return this.fields.map((field) =>
      this.summed(parts.filter(({ equation }) => equation === field).map(({ rows }) => rows)),
    );
  }

  /** Each equation at the points, with the terms that earlier levels have left there. */
  private atPoints({ sampled }: Form, known?: Value): Rows[] {
    const { site } = this.weighting;
    const [terms, points] = [this.termsAt({ site }, outputsOf(sampled)), routine('size', site.points)];
    const [rows, last] = [scaled(this.space.trial.count, this.fields.length), this.fields.length - 1];
    return this.fields.map((field) => {
      const { residual, slopes } = this.rowsOf(
        terms.filter(({ equation }) => equation === field),
        { site },
        this.nameFor('F', field),
      );
      const from = field > 0 ? plus([rows, scaled(points, field)]) : rows;
      const earlier = known && routine('inner', known, from, field < last ? scaled(points, last - field) : 0);
      return {
        residual: total([residual, earlier]),
        slopes: slopes.map((slope, k) => slope && declared(this.statements, this.nameFor('L', field, k), slope)),
      };
    });
  }

  /** The test functions of least squares are the linearised step, applied to the basis. */
  private leastSquares(atPoints: readonly Rows[]): Rows[] {
    const weights = this.weighting.site.weights as Value;
    return this.fields.map((field) =>
      this.summed(
        atPoints.flatMap((rows, equation) => {
          const slope = rows.slopes[field];
          const tests = slope && routine('transposed', routine('scaleRows', weights, slope));
          return tests
            ? [
                this.tested(
                  declared(this.statements, this.nameFor(this.context.names.weight, field, equation), tests),
                  rows,
                ),
              ]
            : [];
        }),
      ),
    );
  }

  /** The rows of the equations that stay in the system. */
  private kept(all: readonly Rows[]): Rows[] {
    const held = all.map(
      ({ residual, slopes }, field): Rows => ({
        residual: residual && declared(this.statements, this.nameFor('rows', field), residual),
        slopes: slopes.map((slope, k) => slope && declared(this.statements, this.nameFor('slopes', field, k), slope)),
      }),
    );
    return this.fields.map((field) => {
      const { left, right, combinations } = this.weighting.closure(field);
      if (combinations)
        return this.summed(combinations.flatMap((matrix, k) => (matrix ? [this.tested(matrix, held[k])] : [])));
      const { residual, slopes } = held[field];
      if (left + right === 0) return held[field];
      return {
        residual: residual && routine('inner', residual, left, right),
        slopes: slopes.map((slope) => slope && routine('innerRows', slope, left, right)),
      };
    });
  }

  private endRows({ rows }: Form, field: number, side: Side): Rows[] {
    const own = (this.context.weak.ends?.[side].rows ?? []).flatMap((row, k) => {
      if (row.field !== field) return [];
      const outputs = outputsOf([{ equation: field, weightOrder: 0, value: rows[side][k] }]);
      if (outputs.length === 0) return [{ slopes: [] }];
      const place = this.weighting.nearEnd(side, toDouble(row.inset));
      return [this.rowsOf(this.termsAt(place, outputs), place)];
    });
    return side === 'left' ? own : own.reverse();
  }

  /** The rows of each field between those of its two ends. `own` weighs the rows that are no part of any form. */
  private closed(form: Form, inside: readonly Rows[], own?: Value): { residual: Value; matrix: () => Value } {
    const { count, moments } = this.space.trial;
    const systems = this.fields.map((field) => {
      const { left, right } = bySide((side) => this.endRows(form, field, side));
      const inner = shifted(count, -left.length - right.length - (moments?.count ?? 0));
      const numbers = (rows: readonly Rows[]): Value[] => rows.map(({ residual }) => residual ?? literal(0));
      const residual = gathered('concat', [
        ...numbers(left),
        inside[field]?.residual ?? routine('zeros', inner),
        ...numbers(right),
        ...(moments ? [routine('zeros', moments.count)] : []),
      ]);
      const block = (k: number): Value => {
        const ends = (rows: readonly Rows[]): Value[] =>
          rows.map(({ slopes }) => slopes[k] ?? routine('empty', 1, count));
        const isZero =
          [...left, inside[field], ...right].every(({ slopes }) => !slopes[k]) && !(moments && k === field);
        const last =
          moments &&
          (k === field ? weighted(own as Value, this.weighting.moments()) : routine('empty', moments.count, count));
        const rows = [
          ...ends(left),
          inside[field].slopes[k] ?? routine('empty', inner, count),
          ...ends(right),
          ...(last ? [last] : []),
        ];
        return isZero ? routine('empty', count, count) : gathered('stack', rows);
      };
      return { residual, block };
    });
    const held = (name: string, value: Value): Value =>
      this.fields.length > 1 ? declared(this.statements, name, value) : value;
    return {
      residual: gathered(
        'join',
        systems.map(({ residual }, field) => held(this.nameFor('R', field), residual)),
      ),
      matrix: () =>
        blocksOf(
          systems.map(({ block }, field) => this.fields.map((k) => held(this.nameFor('J', field, k), block(k)))),
        ),
    };
  }

  private inside(form: Form): Rows[] {
    if (this.context.weight.kind === 'integral') return this.kept(this.integrated(form));
    const outputs = outputsOf(form.sampled);
    return this.kept(
      this.fields.map((field) =>
        this.collocated(
          outputs.filter(({ equation }) => equation === field),
          this.nameFor('F', field),
        ),
      ),
    );
  }

  /** The rows of a form that is only evaluated. Least squares has no test functions yet, so its values at the points follow them. */
  rows(form: Form): Value {
    if (this.context.weight.kind !== 'least-squares') return this.closed(form, this.inside(form)).residual;
    const { points } = this.weighting.site;
    const atPoints = this.atPoints(form).map(({ residual }) => residual ?? across(points, literal(0)));
    return routine('concat', list([this.closed(form, []).residual, ...atPoints]));
  }

  /** The residual of a stage, with its known terms, and its matrix. */
  system(form: Form, known: Value | undefined, own: Value): [residual: Value, matrix: Value] {
    const isLeastSquares = this.context.weight.kind === 'least-squares';
    const inside = isLeastSquares ? this.kept(this.leastSquares(this.atPoints(form, known))) : this.inside(form);
    if (this.context.weak.ends) this.statements.push(comment('The rows at the two ends close the system.'));
    const { residual, matrix } = this.closed(form, inside, own);
    const points = scaled(routine('size', this.weighting.site.points), this.fields.length);
    const earlier = known && isLeastSquares ? routine('inner', known, 0, points) : known;
    return [total([residual, earlier]) as Value, matrix()];
  }
}

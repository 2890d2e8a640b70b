import { type Expr, H, T, X, ZERO } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { toText } from '../../algebra/print.js';
import { type Basis, highestKnotOrder, type KnotStencil, type StencilRow } from '../../choices/bases/basis.js';
import type { Switch } from '../../discretise/breaks.js';
import { phasesOf } from '../model/closed-forms.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { comment, returning } from '../tree/statements.js';
import { elementary, integer, list, literal, plus, scaled, shifted, times, VECTOR, variable } from '../tree/values.js';
import { across, declareResults, gathered, minus, procedure, routine } from './arrays.js';
import { inDoubles, piecewiseFunctions, type RadialFunctions, radialFunctions, subscripted } from './bases.js';
import { type Context, declared } from './context.js';

/** Finite differences on more points have too many rows at the ends to write out. */
const MOST_WRITTEN_POINTS = 5;
/** A measure or a projection is integrated as if it were a product of this many basis functions. */
export const FACTORS_OF_A_MEASURE = 4;

export interface Site {
  /** What the names of its variables end in. The site of the equation has no suffix. */
  readonly suffix: string;
  readonly points: Variable;
  /** The weights of Gauss's rule, if these are its points. */
  readonly weights?: Variable;
  /** Nothing if the coefficients are themselves the values there. */
  readonly isIdentity?: boolean;
  basis(order: number): Variable;
}

/** Without the zeros at its two ends. */
function trimmed({ offset, entries }: StencilRow): StencilRow {
  const first = Math.max(
    0,
    entries.findIndex((entry) => entry !== ZERO),
  );
  return {
    offset: offset + first,
    entries: entries.slice(
      first,
      Math.max(
        first,
        entries.findLastIndex((entry) => entry !== ZERO),
      ) + 1,
    ),
  };
}

export class Space {
  readonly trial: RadialFunctions;
  /** The test functions of an integral weight. */
  readonly test: RadialFunctions;
  /** The declarations of the sites, and whatever else is set up from them. */
  readonly setUp: Statement[] = [];

  private readonly context: Context;
  private readonly counts: Statement[] = [];
  private readonly knotValues: Statement[] = [];
  private readonly sites = new Map<string, Site>();
  private readonly knotRows = new Map<number, Expr[]>();
  private readonly lumpedMatrices = new Map<string, Variable>();
  /** The nodes that differ: on a periodic mesh the last is the first again. */
  private readonly distinctNodes: Variable;

  /** `shape` is that of a radial basis. */
  constructor(context: Context, shape: Value) {
    const { basis, weight, mesh, problem, names } = context;
    this.context = context;
    const countOf = ({ pieces, degree, stride, radial }: Basis, name: string): Variable => {
      const atEnds = problem.conditions ? (pieces.length > 0 ? degree + 1 - stride : 1) : 0;
      return declared(
        this.counts,
        name,
        shifted(scaled(mesh.cells, stride), atEnds + (radial?.kernel.polynomial ?? -1) + 1),
      );
    };
    this.distinctNodes = problem.conditions
      ? mesh.nodes
      : declared(this.counts, basis.radial ? 'centres' : 'X', routine('inner', mesh.nodes, 0, 1));
    const count = countOf(basis, 'unknowns');
    this.trial = basis.radial
      ? radialFunctions(context, basis.radial, this.distinctNodes, count, shape)
      : piecewiseFunctions(context, basis, 'basis', count);
    const hasOwnTests = weight.kind === 'integral' && weight.test !== basis;
    this.test = hasOwnTests
      ? piecewiseFunctions(context, weight.test, 'test_functions', countOf(weight.test, 'tests'))
      : this.trial;
    const expansions = [...names.fields.values()].map(
      ({ approximation, coefficients }) => `${approximation} = sum of ${coefficients}[j] ${names.basis}_j(x)`,
    );
    if (basis.pieces.length > 0) this.counts.unshift(comment(`The approximation is ${expansions.join(', and ')}.`));
  }

  get statements(): Statement[] {
    const functions = [...new Set([this.trial, this.test])].flatMap((own) => own.statements());
    return [
      ...this.counts,
      comment('The values of the basis and of its derivatives at a knot.'),
      ...this.knotValues,
      ...functions,
      ...this.setUp,
    ];
  }

  /** The first site that is asked for is that of the equation. */
  private site(
    key: string,
    label: string,
    make: (suffix: string) => Omit<Site, 'basis' | 'suffix'>,
    matrix = this.trial.at,
  ): Site {
    return cached(this.sites, key, () => {
      const suffix = this.sites.size === 0 ? '' : `_${label}`;
      const [own, matrices] = [make(suffix), new Map<number, Variable>()];
      const basis = (order: number): Variable =>
        cached(matrices, order, () =>
          declared(this.setUp, subscripted(this.context.names.basis, order) + suffix, matrix(own.points, order)),
        );
      return { ...own, suffix, basis };
    });
  }

  at(label: string, points: () => Value): Site {
    return this.site(label, label, (suffix) => ({ points: declared(this.setUp, `X${suffix}`, points()) }));
  }

  /** Whether each derivative at the knots is a table of values. */
  private get hasStencils(): boolean {
    const { mesh, basis, weight } = this.context;
    const isShort = !basis.interpolants || basis.quasiInterpolant !== undefined || basis.degree < MOST_WRITTEN_POINTS;
    return mesh.h !== undefined && weight.kind === 'knots' && !basis.radial && isShort;
  }

  /** The row of a derivative at an inner knot, in the names of the derivation. Nothing if the rows near the ends differ. */
  knotRow(order: number): StencilRow | undefined {
    const { basis, problem } = this.context;
    const stencil = this.hasStencils && order <= highestKnotOrder(basis) ? basis.knot(order) : undefined;
    if (!stencil || (problem.conditions && stencil.left.length + stencil.right.length > 0)) return undefined;
    return { offset: stencil.interior.offset, entries: this.namedEntries(order, stencil) };
  }

  private namedEntries(order: number, { interior: { entries } }: KnotStencil): Expr[] {
    const { names, formulas, basis } = this.context;
    if (basis.pieces.length === 0) return [...entries];
    return cached(this.knotRows, order, () => {
      const row = names.values(order, entries);
      const fresh = [...names.definitions].filter(([symbol]) => !formulas.constants.has(symbol));
      const forms = inDoubles(
        this.context,
        fresh.map(([, form]) => form),
      );
      this.knotValues.push(...fresh.flatMap(([symbol], k) => formulas.constant(toText(symbol), symbol, forms[k])));
      return row;
    });
  }

  private fromStencils(rows: Value, order: number): Value {
    const { basis, formulas, problem, mesh } = this.context;
    const stencil = basis.knot(order) as KnotStencil;
    const matrixOf = (row: StencilRow, count: Value, knot: Value | number): Value => {
      const { offset, entries } = trimmed(row);
      const values = routine('concat', list(entries.map((entry) => formulas.inline(entry))));
      return routine(
        'stencil',
        values,
        count,
        typeof knot === 'number' ? knot + offset : shifted(knot, offset),
        this.trial.count,
      );
    };
    const interior = { ...stencil.interior, entries: this.namedEntries(order, stencil) };
    if (!problem.conditions || (order === 0 && basis.pieces.length === 0)) return matrixOf(interior, rows, 0);
    const [left, right] = [stencil.left, stencil.right].map((own) =>
      own.map((row) => ({ ...row, entries: inDoubles(this.context, row.entries) })),
    );
    return gathered('stack', [
      ...left.map((row, knot) => matrixOf(row, integer(1), knot)),
      matrixOf(interior, shifted(mesh.cells, 1 - left.length - right.length), left.length),
      ...right
        .map((row, inwards) => matrixOf({ ...row, offset: row.offset - inwards }, integer(1), mesh.cells))
        .reverse(),
    ]);
  }

  /** All the nodes, or only those that differ. */
  knots(which: 'all' | 'distinct'): Site {
    const { basis, mesh, problem } = this.context;
    const isAll = which === 'all' || problem.conditions !== undefined;
    const [points, rows] = isAll ? [mesh.nodes, shifted(mesh.cells, 1)] : [this.distinctNodes, mesh.cells];
    const isIdentity = basis.pieces.length === 0 && !basis.radial && points === this.distinctNodes;
    const matrix = (_: Value, order: number): Value =>
      this.hasStencils && order <= highestKnotOrder(basis)
        ? this.fromStencils(rows, order)
        : this.trial.at(points, order);
    return this.site(`knots ${isAll}`, 'knots', () => ({ points, isIdentity }), matrix);
  }

  /** The points that a basis of this stride collocates at between the knots: the midpoints, or two or three Gauss points. */
  inCells(count: number): Site {
    return this.site(`cells ${count}`, 'middle', (suffix) => {
      const points = variable(`X${suffix}`, VECTOR);
      this.setUp.push(...declareResults([points], routine('gaussRule', this.context.mesh.nodes, count)));
      return { points };
    });
  }

  /** As many points as are exact for a product of so many polynomial splines, and more for each radian of other ones. */
  private pointCount(factors: number): Value {
    const { basis, weight, formulas, mesh } = this.context;
    const bases = weight.kind === 'integral' ? [basis, weight.test] : [basis];
    const degree = Math.max(...bases.map((own) => own.degree));
    const polynomial = Math.max(degree + 3, Math.ceil((factors * degree + 1) / 2));
    const phases = [...new Set(bases.flatMap(phasesOf))];
    if (phases.length === 0) return integer(polynomial);
    const widest =
      mesh.h ?? routine('highest', minus(routine('inner', mesh.nodes, 1, 0), routine('inner', mesh.nodes, 0, 1)));
    const phase = phases.map((own) => formulas.inline(own, [[H, widest]])).reduce((a, b) => elementary('max', a, b));
    return shifted(routine('ceiling', times(literal(factors / 2), phase)), polynomial + 1);
  }

  /** Gauss's rule on each cell, split at the roots of the switches, which are taken at the time `t`. */
  gauss(factors: number, switches: readonly Switch[], t?: Value): Site & { readonly weights: Variable } {
    const { formulas, mesh } = this.context;
    const count = this.pointCount(factors);
    const key = `gauss ${count.node === 'literal' ? count.value : `for ${factors}`} ${switches.map(({ of }) => of.id)}`;
    return this.site(key, 'gauss', (suffix) => {
      const [points, weights, at] = ['X', 'w']
        .map((name) => variable(name + suffix, VECTOR))
        .concat(variable('X', VECTOR));
      this.setUp.push(
        comment(`Gauss's rule on each cell${switches.length > 0 ? ', split where a formula changes branch' : ''}.`),
      );
      let edges: Value = mesh.nodes;
      for (const { of } of switches) {
        const { statements, values } = formulas.compute([of], [[X, at], ...(t ? [[T, t] as const] : [])], at);
        const { definition } = procedure('branch', [at], [...statements, returning(across(at, values[0]))]);
        this.setUp.push(definition);
        edges = declared(this.setUp, 'edges', routine('withRoots', edges, definition.variable));
      }
      this.setUp.push(...declareResults([points, weights], routine('gaussRule', edges, count)));
      return { points, weights };
    }) as Site & { weights: Variable };
  }

  /** The one value that stands for the cell of each point. */
  lumped({ points, suffix }: Site, order: number): Variable {
    const { mesh, linearisation, names } = this.context;
    return cached(this.lumpedMatrices, `${suffix} ${order}`, () => {
      const cell = declared(this.setUp, `cell${suffix}`, routine('cellOf', mesh.nodes, points));
      const ends = [cell, across(cell, shifted(cell, 1))].map((node) => routine('pick', mesh.nodes, node));
      const mean = (values: Value[]): Value => times(literal(0.5), plus(values));
      const matrix =
        linearisation.lumping === 'knots'
          ? mean(ends.map((end) => this.trial.at(end, order)))
          : this.trial.at(mean(ends), order);
      return declared(this.setUp, `${subscripted(names.basis, order)}_mean${suffix}`, matrix);
    });
  }
}

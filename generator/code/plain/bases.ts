/** The derivatives of a basis at any points, as a matrix with a row for each point and a column for each coefficient. */
import { closedForm } from '../../algebra/closed-form.js';
import type { Values } from '../../algebra/evaluate.js';
import { divide, type Expr, H, multiply, number, ONE, ownSymbol, X } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { bSplines } from '../../choices/bases/b-spline.js';
import type { Basis, Radial } from '../../choices/bases/basis.js';
import { centralDerivative, kernelDerivative } from '../../choices/bases/radial-derivatives.js';
import { SHAPE } from '../../choices/bases/radial-kernel.js';
import { periodsOf } from '../../discretise/kernel-orders.js';
import type { Statement, Value, Variable } from '../tree/nodes.js';
import { branch, comment, returning } from '../tree/statements.js';
import {
  elementary,
  integer,
  list,
  literal,
  operation,
  plus,
  scaled,
  shifted,
  times,
  VECTOR,
  variable,
} from '../tree/values.js';
import { across, MATRIX, minus, named, procedure, routine } from './arrays.js';
import { type Context, declared } from './context.js';
import { stableForms } from './stable-forms.js';

/** Polynomial pieces are written out if they have at most this degree. Higher ones come from their recurrence. */
const HIGHEST_WRITTEN_DEGREE = 3;
/** A point in the middle of a cell takes the stencil of the knot to its right, whatever its round-off. */
const BELOW_A_HALF = 0.499999999;
/** The position in a cell, from 0 to 1, and a value of it at which no piece has a reason to vanish. */
const [POSITION, TYPICAL_POSITION] = [ownSymbol('s'), number(37, 100)];

const POINTS = variable('X', VECTOR);
const ORDER = variable('order', 'integer');

export interface Functions {
  /** The number of functions. */
  readonly count: Variable;
  at(points: Value, order: number): Value;
  /** The definitions, once all derivatives have been asked for. */
  statements(): Statement[];
}

export const subscripted = (name: string, order: number): string => (order > 0 ? `${name}_${'x'.repeat(order)}` : name);

/** Closed forms of a basis, in a form that doubles can evaluate at any h. */
export function inDoubles({ problem, width }: Context, forms: readonly Expr[]): Expr[] {
  const values: Values = new Map([...problem.parameters, [POSITION, TYPICAL_POSITION]]);
  return stableForms(forms, values, width);
}

/** The nodes, with so many more beyond each end. */
function withGhosts({ mesh: { nodes, cells, ends, h }, problem }: Context, count: number, setUp: Statement[]): Value {
  const [a, b] = ends;
  if (h)
    return routine(
      'linspace',
      minus(a, times(literal(count), h)),
      plus([b, times(literal(count), h)]),
      shifted(cells, 2 * count + 1),
    );
  if (problem.conditions) return routine('withGhosts', nodes, count);
  const last = declared(setUp, 'last', routine('inner', nodes, shifted(cells, -count), 1));
  const first = declared(setUp, 'first', routine('inner', nodes, 1, shifted(cells, -count)));
  return routine(
    'concat',
    list([across(last, minus(last, minus(b, a))), nodes, across(first, plus([first, minus(b, a)]))]),
  );
}

function byRecurrence(
  context: Context,
  basis: Basis,
  count: Variable,
  cell: Variable,
  setUp: Statement[],
): Statement[] {
  const { degree, stride, definition = [] } = basis;
  const family = basis.family as 'polynomial' | 'trigonometric';
  const knots = declared(setUp, 'knots', withGhosts(context, degree, setUp));
  const scale = context.mesh.h
    ? divide(definition[degree], bSplines(family, degree, stride).definition?.[degree] as Expr)
    : ONE;
  const splines = routine(
    'splines',
    knots,
    cell,
    POINTS,
    ORDER,
    degree,
    stride,
    literal(family === 'trigonometric'),
    count,
  );
  return [returning(scale === ONE ? splines : times(context.formulas.inline(scale), splines))];
}

function positionIn({ mesh: { nodes, h } }: Context, cell: Variable, body: Statement[]): Variable {
  const left = declared(body, 'start', routine('pick', nodes, cell));
  const width = h ?? minus(declared(body, 'stop', routine('pick', nodes, across(cell, shifted(cell, 1)))), left);
  return declared(body, 's', across(POINTS, operation('/', minus(POINTS, left), width)));
}

function byPieces(
  context: Context,
  basis: Basis,
  count: Variable,
  cell: Variable,
  orders: readonly number[],
): Statement[] {
  const body: Statement[] = [];
  const s = positionIn(context, cell, body);
  const ofOrder = (order: number): Statement[] => {
    const forms = basis.pieces.map((piece) => closedForm(piece.derivative(order).at(multiply(POSITION, H))));
    const { statements, values } = context.formulas.compute(inDoubles(context, forms), [[POSITION, s]], s);
    const pieces = list(values.map((value) => across(s, value)));
    return [...statements, returning(routine('band', across(cell, scaled(cell, basis.stride)), pieces, count))];
  };
  const last = orders.length - 1;
  const cases = orders.flatMap((order, k) =>
    k < last ? branch(operation('equal', ORDER, integer(order)), ofOrder(order)) : ofOrder(order),
  );
  return [...body, ...cases];
}

/** The polynomial through the nodes around the nearest knot, kept within the ends. */
function byDifferences(
  context: Context,
  { degree }: Basis,
  count: Variable,
  cell: Variable,
  setUp: Statement[],
): Statement[] {
  const { mesh, problem } = context;
  const [ghosts, body] = [problem.conditions ? 0 : degree, [] as Statement[]];
  const nodes = ghosts > 0 ? declared(setUp, 'knots', withGhosts(context, ghosts, setUp)) : mesh.nodes;
  const nearest = operation(
    'if',
    operation('less', positionIn(context, cell, body), literal(BELOW_A_HALF)),
    cell,
    shifted(cell, 1),
  );
  const centred = shifted(nearest, -Math.ceil(degree / 2));
  const within = elementary('min', elementary('max', centred, integer(0)), shifted(mesh.cells, -degree));
  const first = declared(body, 'first', across(cell, ghosts > 0 ? centred : within));
  return [...body, returning(routine('differences', nodes, first, POINTS, ORDER, degree + 1, ghosts, count))];
}

/** `name` is that of the function in the program. */
export function piecewiseFunctions(context: Context, basis: Basis, name: string, count: Variable): Functions {
  const [orders, own] = [new Set<number>(), variable(name, MATRIX)];
  const { family, degree } = basis;
  const isWritten =
    context.mesh.h &&
    (!family || family === 'hyperbolic' || (family === 'polynomial' && degree <= HIGHEST_WRITTEN_DEGREE));
  /** The calls are made before it is known whether one order is all that they need. */
  const calls: Value[][] = [];
  return {
    count,
    at(points, order) {
      orders.add(order);
      calls.push([points, integer(order)]);
      return { node: 'call', callee: own, args: calls.at(-1) as Value[] };
    },
    statements() {
      if (orders.size === 0) return [];
      const [setUp, cell] = [[] as Statement[], named('cell', routine('cellOf', context.mesh.nodes, POINTS))];
      const body = isWritten
        ? byPieces(
            context,
            basis,
            count,
            cell.variable,
            [...orders].sort((a, b) => a - b),
          )
        : (family === 'nodal' ? byDifferences : byRecurrence)(context, basis, count, cell.variable, setUp);
      if (isWritten && orders.size === 1) for (const args of calls) args.pop();
      const { definition } = procedure(name, [POINTS, ORDER], [cell, ...body], MATRIX);
      const doc = comment(`Row m holds a derivative of each of the functions at X[m]: ${basis.description}.`);
      return [
        ...(setUp.length > 0 ? [comment('The knots, which go on beyond the ends.'), ...setUp] : []),
        doc,
        { ...definition, variable: own },
      ];
    },
  };
}

/** The monomials of a radial basis are scaled to the domain, which keeps their columns of one size. */
function monomials({ mesh: { ends } }: Context, degree: number, points: Value, order: number): Value[] {
  const length = minus(ends[1], ends[0]);
  const position = minus(operation('/', minus(points, ends[0]), length), literal(0.5));
  const raised = (base: Value, exponent: number): Value[] =>
    exponent > 1 ? [operation('power', base, literal(exponent))] : exponent > 0 ? [base] : [];
  return range(degree + 1).map((exponent) => {
    const factor = range(order).reduce((product, k) => product * (exponent - k), 1);
    const value = times(...(factor === 1 ? [] : [literal(factor)]), ...raised(position, exponent - order));
    return across(
      points,
      factor === 0 ? literal(0) : order > 0 ? operation('/', value, ...raised(length, order)) : value,
    );
  });
}

export interface RadialFunctions extends Functions {
  /** The rows that make the coefficients of the kernels orthogonal to the polynomial part, if there is one. */
  readonly moments?: { readonly rows: Value; readonly count: number };
}

export function radialFunctions(
  context: Context,
  { kernel }: Radial,
  centres: Variable,
  count: Variable,
  shape: Value,
): RadialFunctions {
  const { polynomial } = kernel;
  const [periods, offset, statements] = [periodsOf(context), variable('r', VECTOR), [] as Statement[]];
  const derivatives = new Map<number, Variable>();
  const derivative = (order: number): Variable => {
    const forms = [centralDerivative, kernelDerivative].map((of) => of(kernel, periods, [order, 0, 0]));
    const { statements: shared, values } = context.formulas.compute(
      forms,
      [
        [X, offset],
        [SHAPE, shape],
      ],
      offset,
    );
    // The last node of a periodic mesh is the first centre again.
    const distance = periods[0] ? elementary('abs', offset) : offset;
    const atCentre = [literal(0), ...(periods[0] ? [minus(context.mesh.ends[1], context.mesh.ends[0])] : [])].map(
      (at) => operation('equal', distance, at),
    );
    const value = operation(
      'if',
      atCentre.length > 1 ? operation('or', ...atCentre) : atCentre[0],
      values[0],
      values[1],
    );
    const { definition } = procedure(
      subscripted('phi', order),
      [offset],
      [...shared, returning(across(offset, value))],
    );
    statements.push(definition);
    derivatives.set(order, definition.variable);
    return definition.variable;
  };
  const withPolynomial = (matrix: Value, points: Value, order: number): Value =>
    polynomial === undefined ? matrix : routine('beside', matrix, list(monomials(context, polynomial, points, order)));
  const terms = (polynomial ?? -1) + 1;
  const columns = withPolynomial(routine('empty', routine('size', centres), 0), centres, 0);
  const rows = routine('transposed', routine('stack', list([columns, routine('empty', terms, terms)])));
  return {
    count,
    moments: terms > 0 ? { rows, count: terms } : undefined,
    at: (points, order) =>
      withPolynomial(
        routine('kernelMatrix', derivatives.get(order) ?? derivative(order), points, centres),
        points,
        order,
      ),
    statements: () => [
      comment(`The kernel and its derivatives, at the offset r from a centre: ${kernel.name}.`),
      ...statements,
    ],
  };
}

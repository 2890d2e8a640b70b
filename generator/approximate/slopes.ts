/** Where the derivatives among the data come from: the function itself, smoothness, or stencils on its values. */
import { closedForm } from '../algebra/closed-form.js';
import {
  type Expr,
  H,
  HALF,
  multiply,
  negate,
  number,
  ONE,
  power,
  subtract,
  sum,
  ZERO,
} from '../algebra/expression.js';
import { XI } from '../algebra/piece.js';
import { toPolynomial, vanishes } from '../algebra/polynomial.js';
import { Rational } from '../algebra/rational.js';
import { HIGHEST_DEGREE } from '../choices/bases/basis.js';
import { hermiteData, readSystem } from '../choices/bases/cardinal.js';
import {
  basisValues,
  type Cardinal,
  cardinalFunctions,
  type Datum,
  datumName,
  datumOf,
  type FunctionSystem,
  functionSystem,
} from '../choices/bases/cardinal-functions.js';
import { cellFunctions } from '../choices/bases/piecewise.js';
import { type Choice, choose, kindsOf } from '../declare/choice.js';
import { type Path, Refusal } from '../declare/errors.js';
import { formula } from '../declare/schema.js';
import type { Scope } from '../declare/scope.js';

/** The sum of each weight times its datum, which is nearly zero for a smooth u. Positions count from one knot. */
export interface Relation {
  readonly data: readonly Datum[];
  readonly weights: readonly Expr[];
}

/** A derivative at knot `at` of as many as there are weights, from the values there. */
export interface SlopeStencil {
  readonly order: number;
  readonly at: number;
  readonly weights: readonly Expr[];
}

export interface Slopes {
  readonly kind: 'exact' | 'smooth' | 'stencil';
  /** A smooth spline uses them at the ends, if the data have no derivatives. */
  readonly stencils: readonly SlopeStencil[];
}

interface Context {
  readonly scope: Scope;
  readonly cardinal: Cardinal;
}

const slopesKind = kindsOf<Context, Slopes>();

function stencilsOf(system: FunctionSystem, { data }: Cardinal, path: Path): SlopeStencil[] {
  const knots = system.functions.map((_, k) => ({ order: 0, position: Rational.of(k) }));
  const orders = [...new Set(data.map(({ order }) => order))].filter((order) => order > 0);
  const refuse = (reason: string, remedy: string): never => {
    throw new Refusal('approximate', path, reason, remedy);
  };
  if (!system.operator)
    refuse('The system of a stencil must keep its span under shifts.', 'Use, say, 1, x, x^2, sin(x), cos(x).');
  if (orders.some((order) => order >= knots.length))
    refuse('The stencil is too short for the derivatives among the data.', 'Use more points.');
  if (data.some(({ order, position }) => order > 0 && !position.isInteger))
    refuse('Stencils give derivatives at the knots only.', 'Use slopes: exact.');
  const lagrange = cardinalFunctions(system, knots, path);
  return orders.flatMap((order) =>
    knots.map(({ position }, at) => ({ order, at, weights: basisValues(lagrange, order, position) })),
  );
}

const powers = (count: number): FunctionSystem => functionSystem(Array.from({ length: count }, (_, k) => power(XI, k)));
const usualPoints = ({ data }: Cardinal): number => Math.min(HIGHEST_DEGREE + 1, data.length + 1);

export const SLOPES = {
  exact: slopesKind({}, () => ({ kind: 'exact', stencils: [] })),
  smooth: slopesKind({}, (_, { cardinal }, path) => {
    const { data } = cardinal;
    if (data.length < 4 || String(data.map(datumName)) !== String(hermiteData(data.length).map(datumName)))
      throw new Refusal(
        'approximate',
        path,
        'A smooth spline solves for the slopes of a Hermite basis.',
        'Leave out basis.data, and give an even number of functions, at least 4.',
      );
    return { kind: 'smooth', stencils: stencilsOf(powers(usualPoints(cardinal)), cardinal, path) };
  }),
  stencil: slopesKind(
    { points: formula.optional(), system: cellFunctions.optional() },
    (options, { scope, cardinal }, path) => {
      const usual = options.system?.length ?? usualPoints(cardinal);
      const [fewest, most] = options.system ? [usual, usual] : [2, HIGHEST_DEGREE + 1];
      const points = scope.integer(options.points ?? usual, [...path, 'points'], fewest, most);
      const system = options.system ? readSystem(options.system, scope, [...path, 'system']) : powers(points);
      return { kind: 'stencil', stencils: stencilsOf(system, cardinal, path) };
    },
  ),
};

export function readSlopes(declared: Choice, context: Context): Slopes {
  return choose<Context, Slopes>(SLOPES, declared, context, ['approximate', 'slopes'], 'stencil');
}

/** The stencil, less the derivative that it stands for. */
export function stencilRelation({ order, at, weights }: SlopeStencil): Relation {
  const values = weights.map((_, k) => ({ order: 0, position: Rational.of(k - at) }));
  return { data: [...values, { order, position: Rational.zero }], weights: [...weights, negate(ONE)] };
}

/** For each derivative that smoothness makes continuous: h/2 times its jump at a knot, from the left to the right. */
export function smoothnessRelations(cardinal: Cardinal): Relation[] {
  const half = cardinal.data.length / 2;
  const data = [-1, 0, 1].flatMap((knot) =>
    cardinal.data.slice(0, half).map(({ order }) => ({ order, position: Rational.of(knot) })),
  );
  return Array.from({ length: half - 1 }, (_, k) => {
    const [before, after] = [Rational.one, Rational.zero].map((position) => basisValues(cardinal, half + k, position));
    const jumps = data.map((_, j) => multiply(HALF, H, subtract(before[j] ?? ZERO, after[j - half] ?? ZERO)));
    return { data, weights: jumps.map((jump) => closedForm(toPolynomial(jump))) };
  });
}

/** The multipliers of u, u', ... in Taylor's expansion of a relation: up to derivative `highest`, and one at least. */
export function remainderOf({ data, weights }: Relation, highest: number): { derivative: number; multiplier: Expr }[] {
  const terms: { derivative: number; multiplier: Expr }[] = [];
  for (let n = 0, factorial = 1n; n <= highest || (terms.length === 0 && n < 2 * highest); factorial *= BigInt(++n)) {
    const monomial = multiply(number(1, factorial), power(XI, n));
    const value = toPolynomial(sum(data.map((datum, k) => multiply(weights[k], datumOf(monomial, datum)))));
    if (!vanishes(value)) terms.push({ derivative: n, multiplier: closedForm(value) });
  }
  return terms;
}

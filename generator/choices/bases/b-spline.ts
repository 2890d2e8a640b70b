/** Polynomial, trigonometric and hyperbolic B-splines, from one recurrence. */

import { z } from 'zod';
import {
  add,
  call,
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
} from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { Piece, XI } from '../../algebra/piece.js';
import { toText } from '../../algebra/print.js';
import type { Path } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import {
  type Basis,
  type BasisContext,
  basisKind,
  defaultDegree,
  HIGHEST_DEGREE,
  RATIO,
  withDerivedKnots,
} from './basis.js';
import { splineOptions, withSplineOptions } from './spline-options.js';

/** The distance from node `from` to node `to`; the cell runs from node 0 to node 1. */
type Distance = (from: number, to: number) => Expr;

const uniform: Distance = (from, to) => multiply(number(to - from), H);

const geometric: Distance = (from, to) =>
  to < from
    ? negate(geometric(to, from))
    : multiply(H, power(RATIO, from), sum(range(to - from).map((k) => power(RATIO, k))));

/**
 * The Cox-de Boor recurrence, and its other forms:
 * N[i,k] = w(xi - t[i])/w(t[i+k] - t[i]) N[i,k-1] + w(t[i+k+1] - xi)/w(t[i+k+1] - t[i+1]) N[i+1,k-1],
 * with w(z) = z, sin(z/2) or sinh(tension z). Each node is a knot `multiplicity` times.
 */
function recurrence(degree: number, multiplicity: number, wave: (z: Expr) => Expr, distance: Distance): Expr[] {
  const node = (knot: number): number => Math.ceil(knot / multiplicity);
  let pieces = [ONE];
  for (let k = 1; k <= degree; k++) {
    const lower = pieces;
    const share = (z: Expr, i: number): Expr =>
      lower[i + k - 1] ? multiply(wave(z), lower[i + k - 1], power(wave(distance(node(i), node(i + k))), -1)) : ZERO;
    pieces = range(k + 1).map((local) => {
      const i = local - k;
      return add(share(add(XI, distance(node(i), 0)), i), share(subtract(distance(0, node(i + k + 1)), XI), i + 1));
    });
  }
  return pieces;
}

const WAVES = {
  polynomial: (z: Expr): Expr => z,
  trigonometric: (z: Expr): Expr => call('sin', multiply(HALF, z)),
  hyperbolic: (z: Expr, tension: Expr = HALF): Expr => call('sinh', multiply(tension, z)),
};
type Family = keyof typeof WAVES;

/** Each cell adds `stride` functions. */
export function bSplines(family: Family, degree: number, stride: number, isGeometric = false, tension?: Expr): Basis {
  const continuity = degree - stride;
  const wave = (z: Expr): Expr => WAVES[family](z, tension);
  const definition = recurrence(degree, stride, wave, isGeometric ? geometric : uniform);
  const options = [stride > 1 && ` and continuity ${continuity}`, tension && ` and tension ${toText(tension)}`];
  return withDerivedKnots({
    description: `${family} B-splines of degree ${degree}${options.filter(Boolean).join('')}`,
    degree,
    continuity,
    stride,
    definition,
    pieces: definition.map(Piece.of),
    isSymmetric: !isGeometric,
    family,
    tension,
  });
}

const bSplineOptions = {
  degree: formula.optional(),
  continuity: formula.optional(),
  breaks: z.boolean().optional(),
  ...splineOptions,
};
type Options = z.output<z.ZodObject<typeof bSplineOptions>>;

function readBSpline(family: Family, options: Options, context: BasisContext, path: Path, tension?: Expr): Basis {
  const { scope, mesh, order } = context;
  const degree = scope.integer(options.degree ?? defaultDegree(order), [...path, 'degree'], 1, HIGHEST_DEGREE);
  const continuity = scope.integer(options.continuity ?? degree - 1, [...path, 'continuity'], 0, degree - 1);
  const isGeometric = mesh.kind === 'geometric' && family === 'polynomial';
  const spline = bSplines(family, degree, degree - continuity, isGeometric, tension);
  return withSplineOptions({ ...spline, followsBreaks: options.breaks }, options, context, path);
}

export const bSpline = basisKind(bSplineOptions, (...args) => readBSpline('polynomial', ...args));
export const trigonometricBSpline = basisKind(bSplineOptions, (...args) => readBSpline('trigonometric', ...args));
export const hyperbolicBSpline = basisKind(
  { ...bSplineOptions, tension: formula.optional() },
  (options, context, path) => {
    const tension = context.scope.positive(options.tension ?? '1/2', [...path, 'tension']);
    return readBSpline('hyperbolic', options, context, path, tension);
  },
);

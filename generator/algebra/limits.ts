/** Removable singularities. Where a formula is 0/0 or 0 times infinity, as sin(x)/x is at 0, it is given its limit. */

import { differentiate, varies } from './calculus.js';
import { collect } from './collect.js';
import { evaluator } from './evaluate.js';
import {
  add,
  COORDINATES,
  call,
  divide,
  type Expr,
  factorsOf,
  hasMinus,
  integerOf,
  multiply,
  number,
  ONE,
  orNothing,
  ownSymbol,
  power,
  splitPower,
  subtract,
  sum,
  T,
  termsOf,
  X,
  ZERO,
} from './expression.js';
import { ELEMENTARY } from './functions.js';
import { coefficientOf, isZero, type Laurent, laurentSeries } from './laurent.js';
import { separated } from './lists.js';
import type { BigNumber } from './mathjs.js';
import { genericValues, isCall, linearRoot } from './switches.js';
import {
  childrenOf,
  dependsOn,
  hasJets,
  jetsOf,
  leavesOf,
  mapChildren,
  memoised,
  rewrite,
  spaceOrder,
  subexpressions,
  substitute,
} from './traverse.js';

const UNKNOWN = ownSymbol('unknown');
/** Series are tried at these lengths; a longer one is needed only where more terms cancel. */
const LENGTHS = [3, 10];
/** A node that is meant to lie at a singular point misses it by less than this share of the domain. */
const ROUND_OFF = number(1, 10n ** 13n);
/** A limit of 0 is tested at these distances, as powers of ten. From the first to the last, the value must fall by this factor. */
const [DEPTHS, LEAST_FALL] = [[10n, 40n], 1000];
const DIGITS = 60;

/** `unknown` is a variable, a jet, or a part of a formula such as sqrt(x^2 + y^2). */
interface Singularity {
  readonly unknown: Expr;
  readonly place: Expr;
}

type Interval = readonly [Expr, Expr];

/** What must not vanish for this node to be finite. */
function divisorOf(node: Expr): Expr | undefined {
  if (node.kind === 'power') return termsOf(node.exponent).some(hasMinus) ? node.base : undefined;
  if (node.kind !== 'call') return undefined;
  if (node.name === 'log') return node.args[0];
  const reciprocal = ELEMENTARY.get(node.name)?.reciprocalOf;
  return reciprocal && ELEMENTARY.get(reciprocal)?.atZero === 0 ? call(reciprocal, node.args[0]) : undefined;
}

const divisorsOf: (expr: Expr) => readonly Expr[] = memoised((expr, recurse) => {
  const divisor = divisorOf(expr);
  return [...new Set([...childrenOf(expr).flatMap(recurse), ...(divisor && varies(divisor) ? [divisor] : [])])];
});

function vanishesAt(divisor: Expr, { unknown, place }: Singularity): boolean {
  const value = orNothing(() => substitute(divisor, [[unknown, place]]));
  return value !== undefined && value !== divisor && isZero(value);
}

/** The zeros of a divisor that can be named: the roots of its linear parts, the ends of the domain, or else the divisor itself. */
function singularitiesOf(divisor: Expr, domain: Interval): Singularity[] {
  const unknowns = [X, T, ...jetsOf(divisor)].filter((unknown) => dependsOn(divisor, unknown));
  const named = unknowns.flatMap((unknown) => {
    const roots = subexpressions(divisor).flatMap((part) => orNothing(() => linearRoot(part, unknown)) ?? []);
    const places = new Set([...roots, ...(unknown === X ? domain : [])]);
    return [...places].map((place) => ({ unknown, place })).filter((point) => vanishesAt(divisor, point));
  });
  const isEven = (term: Expr): boolean =>
    factorsOf(term).every((factor) => factor.kind === 'power' && (integerOf(factor.exponent) ?? 1) % 2 === 0);
  const isNorm = isCall(divisor, 'abs') || termsOf(divisor).every((term) => varies(term) && isEven(term));
  return [...named, ...(isNorm ? [{ unknown: divisor, place: ZERO }] : [])];
}

/** The series, if it reaches the term of this order. */
function seriesTo(expr: Expr, z: Expr, place: Expr, order: number): Laurent | undefined {
  for (const length of LENGTHS) {
    const series = orNothing(() => laurentSeries(expr, z, place, length));
    if (series && (series.lowest + series.terms.length > order || (series.lowest < 0 && order < 0))) return series;
  }
  return undefined;
}

/** Whether the value falls like a power of the distance, on each side of the point on which it is real. */
function tendsToZero(expr: Expr, near: (distance: Expr) => [Expr, Expr][]): boolean {
  const generic = genericValues(leavesOf(expr));
  const sizeAt = (distance: Expr): BigNumber => evaluator(DIGITS, generic)(substitute(expr, near(distance))).abs();
  const sides = [1, -1].map((side) => DEPTHS.map((digits) => sizeAt(number(side, 10n ** digits))));
  const real = sides.filter((values) => !values[0].isNaN());
  return real.length > 0 && real.every(([far, nearest]) => far.gt(0) && nearest.lte(far.div(LEAST_FALL)));
}

function limitAt(expr: Expr, { unknown, place }: Singularity): Expr | undefined {
  // A sum of squares is expanded in its root.
  const plain = rewrite(expr, (node) => {
    if (unknown.kind !== 'sum') return node === unknown ? UNKNOWN : undefined;
    const [base, exponent] = splitPower(node);
    return base === unknown ? power(UNKNOWN, multiply(number(2), exponent)) : undefined;
  });
  const pole = orNothing(() => laurentSeries(plain, UNKNOWN, place, LENGTHS[0]));
  const isLeaf = childrenOf(unknown).length === 0;
  if (pole && pole.lowest < 0 && pole.terms.length > 0 && isLeaf) return undefined;
  const series = seriesTo(plain, UNKNOWN, place, 0);
  if (series && series.lowest >= 0) return coefficientOf(series, 0);
  // A norm vanishes where all that it holds does.
  const leaves = [...leavesOf(unknown)].filter(varies);
  const near = (distance: Expr): [Expr, Expr][] =>
    leaves.map((leaf, k) => [leaf, add(place, multiply(distance, number(k + 2, 2)))]);
  const isOrigin = isLeaf || isZero(substitute(unknown, near(ZERO)));
  return isOrigin && orNothing(() => tendsToZero(expr, near)) ? ZERO : undefined;
}

function isAt({ unknown, place }: Singularity, [a, b]: Interval): Expr {
  const slack = unknown === X ? multiply(ROUND_OFF, add(call('abs', a), call('abs', b))) : ZERO;
  return call('atMost', call('abs', subtract(unknown, place)), slack);
}

/** Gives their limits to the smallest parts that have one: a product, or those terms of a sum whose poles cancel. */
function withLimitsAt(expr: Expr, point: Singularity, domain: Interval): Expr {
  const vanishes = memoised<boolean>((divisor) => divisor === point.unknown || vanishesAt(divisor, point));
  const withLimit = (part: Expr): Expr | undefined => {
    const limit = limitAt(part, point);
    return limit && call('if', isAt(point, domain), limit, part);
  };
  const visit = memoised<{ value: Expr; isSingular: boolean }>((node, recurse) => {
    if (!divisorsOf(node).some(vanishes)) return { value: node, isSingular: false };
    const value = mapChildren(node, (child) => recurse(child).value);
    const divisor = divisorOf(node);
    if (divisor && vanishes(divisor)) return { value, isSingular: true };
    const isSingular = (child: Expr): boolean => recurse(child).isSingular;
    if (node.kind === 'call' || !childrenOf(node).some(isSingular)) return { value, isSingular: false };
    const [singular, others] = node.kind === 'sum' ? separated(node.terms, isSingular) : [[node], []];
    const regular = others.map((term) => recurse(term).value);
    const whole = node.kind === 'sum' && singular.length === 1 ? undefined : withLimit(sum(singular));
    return whole ? { value: add(...regular, whole), isSingular: false } : { value, isSingular: true };
  });
  return visit(expr).value;
}

/** A function that gives each removable singularity of an expression its limit, and leaves its poles alone. */
export function limitsOn(domain: Interval): (expr: Expr) => Expr {
  const singularities = memoised<Singularity[]>((divisor) => singularitiesOf(divisor, domain));
  return memoised<Expr>((expr) => {
    const points = new Map(
      divisorsOf(expr)
        .flatMap(singularities)
        .map((point) => [`${point.unknown.id} ${point.place.id}`, point]),
    );
    return [...points.values()].reduce((value, point) => withLimitsAt(value, point, domain), expr);
  });
}

/**
 * The equation at a point where its coefficients have a pole, by l'Hopital's rule: u_x/x becomes u_xx at x = 0. A smooth
 * solution makes the poles cancel, and satisfies what is left. Nothing changes if that would need a derivative above `highest`.
 */
export function withFiniteParts(
  expr: Expr,
  domain: Interval,
  highest: number,
  isInside: (place: Expr) => boolean,
): Expr {
  const finitePart = (value: Expr, place: Expr): Expr => {
    const there = isAt({ unknown: X, place }, domain);
    const terms = collect(value).map(({ coefficient, part }) => {
      const hasPole =
        part !== ONE && divisorsOf(coefficient).some((divisor) => vanishesAt(divisor, { unknown: X, place }));
      const series = hasPole ? seriesTo(coefficient, X, place, 0) : undefined;
      if (!series || series.lowest >= 0) return multiply(coefficient, part);
      const parts = [multiply(call('if', there, coefficientOf(series, 0), coefficient), part)];
      for (let [k, taylor] = [1, differentiate(part, 1)]; k <= -series.lowest; k++) {
        parts.push(multiply(call('if', there, coefficientOf(series, -k), ZERO), taylor));
        taylor = divide(differentiate(taylor, 1), number(k + 1));
      }
      return sum(parts);
    });
    return spaceOrder(...terms) <= highest ? sum(terms) : value;
  };
  const places = divisorsOf(expr)
    .filter((divisor) => !hasJets(divisor) && !dependsOn(divisor, T, ...COORDINATES.slice(1)))
    .flatMap((divisor) => singularitiesOf(divisor, domain))
    .flatMap(({ unknown, place }) => (unknown === X && isInside(place) ? [place] : []));
  return [...new Set(places)].reduce((value, place) => orNothing(() => finitePart(value, place)) ?? value, expr);
}

/** The slope of sqrt(u) or u log(u) is infinite where u vanishes, and any finite value does for Newton's method there. */
export function finiteSlope(slope: Expr): Expr {
  const isBranchPoint = (node: Expr): boolean => node.kind !== 'power' || integerOf(node.exponent) === undefined;
  return sum(
    termsOf(slope).map((term) =>
      subexpressions(term).reduce((value, node) => {
        const divisor = divisorOf(node);
        if (!divisor || !hasJets(divisor) || !isBranchPoint(node)) return value;
        return call('if', call('atMost', call('abs', divisor), ZERO), ZERO, value);
      }, term),
    ),
  );
}

/** How often a kernel can be differentiated as a function of position: at its centre, and where its branches meet. */

import { partial } from '../../algebra/calculus.js';
import { evaluator } from '../../algebra/evaluate.js';
import {
  divide,
  type Expr,
  integerOf,
  MINUS_ONE,
  multiply,
  number,
  ONE,
  ownSymbol,
  power,
  subtract,
  sum,
  ZERO,
} from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { vanishes } from '../../algebra/polynomial.js';
import { Rational } from '../../algebra/rational.js';
import { isCall, switchOf } from '../../algebra/switches.js';
import { dependsOn, memoised, subexpressions, substitute, withChildren } from '../../algebra/traverse.js';
import { type Path, Refusal } from '../../declare/errors.js';
import type { Scope } from '../../declare/scope.js';

/** The distance from the centre. */
export const R = ownSymbol('r');
const ARGUMENT = ownSymbol('argument');
/** Measures may take derivatives up to this order, whatever the equation has. */
const LEAST_EXAMINED = 6;
/** A logarithm grows as a very small negative power does. */
const LOGARITHMIC = -1e-6;
/** The series has this many terms more than are examined, since division uses some up. */
const SPARE_TERMS = 5;
/** A lower whole power is multiplied out. */
const HIGHEST_PRODUCT = 50;
/** Seams are sought between the distances (3/2)^k, with |k| up to this, and then bisected so often. */
const [SEAM_REACH, BISECTIONS] = [30, 100];
/** A derivative is taken at these multiples of a seam: just inside, just outside, and well inside for its size. */
const SEAM_PROBES = ['0.99999999999999999999', '1.00000000000000000001', '0.61'];
/** It is continuous if it jumps by less than this share of that size, or by less than round-off. */
const [JUMP_SHARE, ROUND_OFF, DIGITS] = [1e-8, 1e-40, 60];

export interface Smoothness {
  /** The highest continuous derivative, among those that were examined. */
  readonly highest: number;
  /** The multipliers of 1, r, r^2, ... at the centre, up to that order. */
  readonly taylor: readonly Expr[];
}

/** Whole powers of r, in order, plus a remainder of the size of r^rest, as r falls to 0. */
interface Expansion {
  readonly terms: readonly (readonly [exponent: number, coefficient: Expr])[];
  readonly rest: number;
}

class NoExpansion extends RangeError {}

const lowestOf = ({ terms, rest }: Expansion): number => terms[0]?.[0] ?? rest;
const multiplierOf = (terms: Expansion['terms'], exponent: number): Expr =>
  sum(terms.flatMap(([own, value]) => (own === exponent ? value : [])));

function expander(length: number, numeric: (constant: Expr) => number): (expr: Expr) => Expansion {
  const tidy = (terms: Expansion['terms'], known: number): Expansion => {
    const rest = Math.min(known, length);
    const exponents = [...new Set(terms.map(([exponent]) => exponent))].sort((a, b) => a - b);
    const merged = exponents.map((exponent) => [exponent, multiplierOf(terms, exponent)] as const);
    return { terms: merged.filter(([exponent, value]) => exponent < rest && !vanishes(value)), rest };
  };
  const constant = (value: Expr, exponent = 0): Expansion => tidy([[exponent, value]], length);
  const plus = (a: Expansion, b: Expansion): Expansion => tidy([...a.terms, ...b.terms], Math.min(a.rest, b.rest));
  const times = (a: Expansion, b: Expansion): Expansion =>
    tidy(
      a.terms.flatMap(([m, p]) => b.terms.map(([n, q]) => [m + n, multiply(p, q)] as const)),
      Math.min(a.rest + lowestOf(b), b.rest + lowestOf(a)),
    );
  const signOf = ({ terms }: Expansion): number => (terms.length > 0 ? Math.sign(numeric(terms[0][1])) : 0);

  /** Taylor's series of f(ARGUMENT) about the limit of an inner expansion. */
  function composed(f: Expr, inner: Expansion): Expansion {
    if (lowestOf(inner) < 0) throw new NoExpansion();
    const limit = multiplierOf(inner.terms, 0);
    const change = { ...inner, terms: inner.terms.filter(([exponent]) => exponent > 0) };
    let [total, raised, derivative] = [constant(ZERO), constant(ONE), f];
    for (let k = 1; raised.terms.length > 0; k++) {
      total = plus(total, times(constant(substitute(derivative, [[ARGUMENT, limit]])), raised));
      [raised, derivative] = [times(raised, change), divide(partial(derivative, ARGUMENT), number(k))];
    }
    return plus(total, raised);
  }

  function raisedTo(base: Expansion, exponent: Expr): Expansion {
    const count = integerOf(exponent) ?? 0;
    if (count > 0 && count < HIGHEST_PRODUCT) return Array<Expansion>(count).fill(base).reduce(times);
    const [lowest, shift] = [lowestOf(base), lowestOf(base) * numeric(exponent)];
    if (base.terms.length === 0 || !Number.isInteger(shift)) return { terms: [], rest: shift };
    return times(constant(ONE, shift), composed(power(ARGUMENT, exponent), times(constant(ONE, -lowest), base)));
  }

  const expand: (expr: Expr) => Expansion = memoised<Expansion>((expr, inner) => {
    if (expr === R || !dependsOn(expr, R)) return expr === R ? constant(ONE, 1) : constant(expr);
    if (expr.kind === 'sum') return expr.terms.map(inner).reduce(plus);
    if (expr.kind === 'product') return [number(expr.coefficient), ...expr.factors].map(inner).reduce(times);
    if (expr.kind === 'power' && !dependsOn(expr.exponent, R)) return raisedTo(inner(expr.base), expr.exponent);
    if (expr.kind === 'power' && !dependsOn(expr.base, R))
      return composed(power(expr.base, ARGUMENT), inner(expr.exponent));
    if (expr.kind !== 'call') throw new NoExpansion();
    const [first, second, third] = expr.args;
    if (expr.name === 'if') return inner(holds(first) ? second : third);
    if (expr.args.length > 1) throw new NoExpansion();
    if (expr.name === 'abs') return times(constant(signOf(inner(first)) < 0 ? MINUS_ONE : ONE), inner(first));
    if (expr.name === 'log' && lowestOf(inner(first)) !== 0) return { terms: [], rest: LOGARITHMIC };
    return composed(withChildren(expr, [ARGUMENT]), inner(first));
  });

  function holds(condition: Expr): boolean {
    const { name, args } = condition as Expr & { kind: 'call' };
    if (name === 'and' || name === 'or') return name === 'and' ? args.every(holds) : args.some(holds);
    return signOf(expand(subtract(args[1], args[0]))) >= Number(name === 'less');
  }
  return expand;
}

const evaluatorAt = (r: Rational, expr: Expr, scope: Scope): ReturnType<typeof evaluator> =>
  evaluator(DIGITS, new Map(scope.valuesFor(expr)).set(R, number(r)));

/** The distances at which a branch or an absolute value switches, to 30 digits. */
function seamsOf(kernel: Expr, scope: Scope): Rational[] {
  // The factor keeps the grid off round distances, where seams usually lie.
  const grid = range(2 * SEAM_REACH + 1).map((k) =>
    Rational.of(3, 2)
      .pow(k - SEAM_REACH)
      .times(Rational.of(100, 101)),
  );
  return subexpressions(kernel).flatMap((node) => {
    const difference = dependsOn(node, R) && !isCall(node, 'sign') && switchOf(node);
    if (!difference) return [];
    const isAbove = (r: Rational): boolean => evaluatorAt(r, difference, scope)(difference).gt(0);
    const signs = grid.map(isAbove);
    return grid.slice(1).flatMap((end, k) => {
      if (signs[k] === signs[k + 1]) return [];
      let [low, high] = [grid[k], end];
      for (let count = 0; count < BISECTIONS; count++) {
        const middle = low.plus(high).over(Rational.of(2));
        [low, high] = isAbove(middle) === signs[k] ? [middle, high] : [low, middle];
      }
      return [low];
    });
  });
}

export function smoothnessOf(kernel: Expr, scope: Scope, path: Path, order: number): Smoothness {
  const examined = Math.max(order, LEAST_EXAMINED);
  let expansion: Expansion;
  try {
    expansion = expander(examined + SPARE_TERMS, (constant) => scope.numeric(constant))(kernel);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new Refusal(
      'kernel',
      path,
      'The limit of this kernel at r = 0 could not be found.',
      'Write it with powers, logarithms and smooth functions of r.',
    );
  }
  // An odd power of r = |x| has a kink in the derivative of that order.
  const [kink = examined + 1] =
    expansion.terms.find(
      ([exponent, value]) => exponent < 0 || exponent % 2 === 1 || !Number.isFinite(scope.numeric(value)),
    ) ?? [];
  let highest = Math.max(-1, Math.min(examined, kink - 1, Math.ceil(expansion.rest) - 1));
  for (const seam of seamsOf(kernel, scope)) {
    const [inside, outside, midway] = SEAM_PROBES.map((share) =>
      evaluatorAt(seam.times(Rational.parse(share)), kernel, scope),
    );
    for (let [k, derivative] = [0, kernel]; k <= highest; [k, derivative] = [k + 1, partial(derivative, R)])
      if (
        !inside(derivative)
          .minus(outside(derivative))
          .abs()
          .lte(midway(derivative).abs().times(JUMP_SHARE).plus(ROUND_OFF))
      )
        highest = k - 1;
  }
  return { highest, taylor: range(highest + 1).map((k) => multiplierOf(expansion.terms, k)) };
}

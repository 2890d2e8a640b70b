/** Piecewise expressions. A switch is an expression whose sign selects a branch of `if`, `sign`, `abs`, `min` or `max`, or a piece of a table. */
import { partial } from './calculus.js';
import { evaluator } from './evaluate.js';
import {
  add,
  type Call,
  call,
  divide,
  type Expr,
  factorsOf,
  hasMinus,
  I,
  MINUS_ONE,
  multiply,
  negate,
  number,
  ONE,
  orNothing,
  ownSymbol,
  PI,
  subtract,
  T,
  termsOf,
  ZERO,
} from './expression.js';
import type { BigNumber } from './mathjs.js';
import { cornersOf, derivativeOrderOf, tableOf } from './tables.js';
import {
  childrenOf,
  dependsOn,
  hasJets,
  jetsOf,
  leavesOf,
  memoised,
  rewrite,
  subexpressions,
  substitute,
} from './traverse.js';

const OFFSET = ownSymbol('offset');
/** A switch is approached to these distances, as powers of ten. The digits resolve the smallest of them at any scale. */
const [FAR, NEAR, NEAREST] = [5, 45, 70];
const DIGITS = 130;
/** With more undecided comparisons than this, continuity is not proved. */
const MOST_OPEN_COMPARISONS = 5;
/** In so many digits, a switch that is below the second number vanishes. */
const [ROOT_DIGITS, ROOT_SIZE] = [40, '1e-35'];

export function isCall<Name extends string>(expr: Expr, ...names: Name[]): expr is Call & { name: Name } {
  return expr.kind === 'call' && names.includes(expr.name as Name);
}

/** The switch of the node itself, if it has one. */
export function switchOf(node: Expr): Expr | undefined {
  if (isCall(node, 'less', 'atMost')) return subtract(node.args[0], node.args[1]);
  if (isCall(node, 'interpolant')) return cornersOf(node);
  return isCall(node, 'sign', 'abs') ? node.args[0] : undefined;
}

/** The nodes that have a switch. One that stands inside another comes before it. */
const switching: (expr: Expr) => readonly Expr[] = memoised((expr, recurse) => [
  ...new Set([...childrenOf(expr).flatMap(recurse), ...(switchOf(expr) ? [expr] : [])]),
]);

/** The switches of the expressions, inner ones first. */
export function switchesOf(...exprs: Expr[]): Expr[] {
  const normalised = (g: Expr): Expr => (hasMinus(termsOf(g).at(-1) ?? ONE) ? negate(g) : g);
  return [...new Set(exprs.flatMap(switching).map((node) => normalised(switchOf(node) as Expr)))];
}

/** The expression with `if` in place of `sign` and `abs`. */
export function withComparisons(expr: Expr): Expr {
  return rewrite(expr, (node, recurse) => {
    if (!isCall(node, 'sign', 'abs')) return undefined;
    const argument = recurse(node.args[0]);
    const positive = node.name === 'abs' ? argument : ONE;
    return call('if', call('less', argument, ZERO), negate(positive), positive);
  });
}

/** The smooth expressions that a piecewise one is made of. */
function branchesOf(expr: Expr): Expr[] {
  const firstIf = (node: Expr): Call | undefined =>
    isCall(node, 'if')
      ? node
      : childrenOf(node).reduce<Call | undefined>((found, child) => found ?? firstIf(child), undefined);
  const choice = switching(expr).length > 0 ? firstIf(expr) : undefined;
  return choice ? choice.args.slice(1).flatMap((branch) => branchesOf(substitute(expr, [[choice, branch]]))) : [expr];
}

/** The value of `unknown` at which g vanishes, if g is linear in it. The unknown may be any part of g, such as sin(x). */
export function linearRoot(g: Expr, unknown: Expr): Expr | undefined {
  const line = substitute(g, [[unknown, OFFSET]]);
  if (!dependsOn(line, OFFSET) || switchesOf(line).some((inner) => dependsOn(inner, OFFSET))) return undefined;
  const slope = partial(line, OFFSET);
  if (slope === ZERO || dependsOn(slope, OFFSET)) return undefined;
  return negate(divide(substitute(line, [[OFFSET, ZERO]]), slope));
}

/** Values between 0.3 and 0.9 that stand in no simple relation to each other. The multipliers are arbitrary. */
export function genericValues(leaves: Iterable<Expr>, seed = 0): Map<Expr, Expr> {
  const free = [...leaves].filter((leaf) => leaf !== PI);
  return new Map(free.map((leaf, k) => [leaf, number(3001 + ((2713 * (k + 1) ** 2 + 3571 * seed) % 5987), 10_007)]));
}

/** Whether an expression in OFFSET differs between 0+ and 0-, on any branch of the comparisons that OFFSET leaves open. */
function differsAcross(expr: Expr): boolean {
  const generic = genericValues(leavesOf(expr));
  const at = (digits: number, sign: number): ((value: Expr) => BigNumber) =>
    evaluator(DIGITS, new Map(generic).set(OFFSET, number(sign, 10n ** BigInt(digits))));
  const sides = [FAR, NEAR, NEAREST].map((digits) => [at(digits, 1), at(digits, -1)]);
  const [right, left] = sides[2];
  const open = switching(expr).filter(
    (node) =>
      right(node).eq(left(node)) &&
      [...leavesOf(switchOf(node) as Expr)].some((leaf) => leaf !== OFFSET && leaf !== PI),
  );
  if (open.length > MOST_OPEN_COMPARISONS) return true;
  const verdicts = Array.from({ length: 2 ** open.length }, (_, choice) => {
    const truths = open.map((node, k) => [node, number((choice >> k) & 1)] as const);
    const branch = substitute(expr, truths);
    const [far, near, nearest] = sides.map(([above, below]) => above(branch).minus(below(branch)).abs());
    if (nearest.isNaN()) return undefined;
    // The difference is no jump if it goes on shrinking, or has already shrunk to round-off.
    const bounds = [near.div(100), far.times('1e-50'), right(branch).abs().times('1e-100')];
    return !bounds.some((bound) => nearest.lte(bound));
  });
  return verdicts.includes(true) || !verdicts.includes(false);
}

function jumpsAtCorners(node: Expr, corners: Expr): boolean {
  return (
    isCall(node, 'interpolant') && cornersOf(node) === corners && derivativeOrderOf(node) > tableOf(node).continuity
  );
}

/**
 * The switches at which the expression may jump as the variable passes them. At all others it is continuous, whatever the values
 * of its symbols. The fields vary in space too. `matters` may rule out a value of the variable, such as one outside the domain.
 */
export function jumpingSwitches(expr: Expr, variable: Expr, matters = (_place: Expr): boolean => true): Expr[] {
  const varies = (node: Expr): boolean => dependsOn(node, variable) || (variable !== T && hasJets(node));
  // A sum is continuous if its term is. To the test, i is one more constant.
  const plain = (value: Expr): Expr =>
    rewrite(withComparisons(value), (node, recurse) => {
      if (isCall(node, 'sum', 're', 'im', 'conj', 'rate', 'caputo')) return recurse(node.args[0]);
      return node === I ? ownSymbol('imaginary') : undefined;
    });
  const jumpsAtRoot = (value: Expr, g: Expr): boolean => {
    const parts = [variable, ...jetsOf(g), ...termsOf(g).flatMap(factorsOf)].filter(varies);
    const unknown = parts.find((part) => linearRoot(g, part));
    if (!unknown) return true;
    const root = linearRoot(g, unknown) as Expr;
    if (unknown === variable && !matters(root)) return false;
    return differsAcross(substitute(plain(value), [[unknown, add(root, OFFSET)]]));
  };
  // A divisor that vanishes, or a function with no derivative, leaves continuity unproved.
  const jumps = (value: Expr, g: Expr): boolean =>
    orNothing(() => branchesOf(plain(g)).some((branch) => varies(branch) && jumpsAtRoot(value, branch))) ?? true;
  // The terms are tried one by one first, since each has fewer branches than their sum.
  return switchesOf(expr).filter((g) => {
    if (isCall(g, 'corners')) return varies(g) && subexpressions(expr).some((node) => jumpsAtCorners(node, g));
    const terms = varies(g) ? termsOf(expr).filter((term) => switchesOf(term).includes(g)) : [];
    return terms.some((term) => jumps(term, g)) && (termsOf(expr).length === 1 || jumps(expr, g));
  });
}

export function mayJump(expr: Expr, variable: Expr, matters?: (place: Expr) => boolean): boolean {
  return jumpingSwitches(expr, variable, matters).length > 0;
}

/** The limit of an expression as the variable comes to `place` from above (side 1) or from below (side -1). */
export function oneSided(expr: Expr, variable: Expr, place: Expr, side: 1 | -1): Expr {
  const at = (value: Expr): Expr => substitute(value, [[variable, place]]);
  const decided = rewrite(withComparisons(expr), (node, recurse) => {
    if (!isCall(node, 'less', 'atMost')) return undefined;
    const g = recurse(switchOf(node) as Expr);
    const there = evaluator(ROOT_DIGITS, genericValues(leavesOf(add(g, place))))(at(g));
    if (!there.abs().lt(ROOT_SIZE)) return undefined;
    return call('less', multiply(side > 0 ? ONE : MINUS_ONE, partial(g, variable)), ZERO);
  });
  return at(decided);
}

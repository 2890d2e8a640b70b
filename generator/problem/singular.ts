/** Equations and initial data with jumps under a derivative, or with point sources, brought to the form that a weight can take. */

import { partial } from '../algebra/calculus.js';
import { collect } from '../algebra/collect.js';
import {
  conservationForm,
  hasDelta,
  hasWholeDerivative,
  isSingular,
  merged,
  type OuterDerivative,
  outerDerivatives,
  workedOut,
} from '../algebra/distributions.js';
import {
  COORDINATES,
  call,
  divide,
  type Expr,
  factorsOf,
  integerOf,
  multiply,
  number,
  ownSymbol,
  power,
  subtract,
  sum,
  T,
  X,
  ZERO,
} from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { toText } from '../algebra/print.js';
import { isCall, jumpingSwitches, linearRoot, mayJump, oneSided, switchesOf } from '../algebra/switches.js';
import { dependsOn, hasJets, rewrite, subexpressions, substitute, withZeros } from '../algebra/traverse.js';
import { type Path, Refusal, refusing } from '../declare/errors.js';
import type { Scope } from '../declare/scope.js';
import type { Axis } from './axes.js';
import { type Balance, isEmpty, mapBalance } from './parts.js';
import type { Impulse, SingularTerms } from './problem.js';

/** While an equation is rewritten, the operator d/dx of each axis and each point source are carried along as constant factors. */
const OPERATORS = COORDINATES.map((variable) => ownSymbol(`d/d${toText(variable)}`));
const LONGEST_WRITTEN_SUM = 200;

/** Writes out each sum whose index moves a break point, so that every break point has a formula of its own. */
export function withSumsWrittenOut(expr: Expr, scope: Scope, path: Path): Expr {
  return rewrite(expr, (node, recurse) => {
    if (!isCall(node, 'sum')) return undefined;
    const [term, index, ...bounds] = node.args;
    const places = [...switchesOf(term), ...subexpressions(term).filter((part) => isCall(part, 'delta'))];
    if (!places.some((place) => dependsOn(place, index) && dependsOn(place, X))) return undefined;
    const [from, to] = bounds.map((bound) => integerOf(scope.fix(bound)) ?? Number.NaN);
    if (to - from < LONGEST_WRITTEN_SUM)
      return sum(range(to - from + 1).map((k) => recurse(substitute(term, [[index, number(from + k)]]))));
    if (!isSingular(term)) return undefined;
    const reason = `A sum of point sources needs whole bounds, and has at most ${LONGEST_WRITTEN_SUM} terms.`;
    throw new Refusal('limit', path, reason, 'Use fewer terms, or a source that is spread out.');
  });
}

/**
 * Works out the derivatives whose operands do not jump inside the domain at the declared parameters. A run can then no longer
 * change those parameters, so this is the last resort before a refusal.
 */
export function withRealJumps(expr: Expr, scope: Scope, axes: readonly Axis[]): Expr {
  return workedOut(expr, (operand, variable) => {
    const [a, b] = (axes.find((axis) => axis.variable === variable) ?? axes[0]).interval;
    const isOutside = (place: Expr): boolean =>
      scope.numeric(subtract(place, a)) <= 0 || scope.numeric(subtract(place, b)) >= 0;
    return mayJump(scope.fix(operand), variable, (place) => !isOutside(place));
  });
}

/** The equation divided by a factor that jumps and multiplies a whole derivative, as 1/c does in u_t = (k u_x)_x/c. */
function dividedThrough(equation: Expr): Expr {
  const terms = collect(equation, hasWholeDerivative);
  const multiplier = terms.find(({ part }) => hasWholeDerivative(part))?.coefficient ?? ZERO;
  const divisor = multiply(
    ...factorsOf(multiplier).filter(
      (factor) => !hasJets(factor) && COORDINATES.some((variable) => mayJump(factor, variable)),
    ),
  );
  return sum(terms.map(({ coefficient, part }) => multiply(divide(coefficient, divisor), part)));
}

/** Collects the places of the point sources of a problem, and gives each a marker. */
export class PointSources {
  readonly places: Expr[] = [];
  private readonly markers: Expr[] = [];

  /** delta(g) is a unit source at the root of g, over |g_x|. */
  marked(expr: Expr, path: Path): Expr {
    const refuse = refusing('delta', path);
    const marked = rewrite(expr, (node) => {
      if (!isCall(node, 'delta')) return hasDelta(node) ? undefined : node;
      const [g] = node.args;
      const place = hasJets(g) ? undefined : linearRoot(g, X);
      if (dependsOn(g, ...COORDINATES.slice(1)))
        return refuse(
          `${toText(node)} is a point source, which is taken on an interval only.`,
          'Use a narrow Gaussian that the mesh resolves.',
        );
      if (!place)
        return refuse(
          `${toText(node)} is not a point source in space: its argument must be linear in x, and hold no field.`,
          'Write, say, delta(x - a), where a may depend on t. For an impulse in time, use a short pulse made with if.',
        );
      if (!this.places.includes(place)) this.markers.push(ownSymbol(`source ${this.places.push(place) - 1}`));
      return divide(this.markers[this.places.indexOf(place)], call('abs', partial(g, X)));
    });
    const { markers } = this;
    const isInSwitch = switchesOf(marked).some((g) => dependsOn(g, ...markers));
    if (isInSwitch || markers.some((marker) => dependsOn(partial(marked, marker), ...markers)))
      refuse('A function or a product of delta(...) has no meaning.', 'Let each delta be a factor of one term.');
    return marked;
  }

  /** The multiplier of source number k; without k, what no source multiplies. */
  part(expr: Expr, k?: number): Expr {
    return k === undefined ? withZeros(expr, this.markers) : partial(expr, this.markers[k]);
  }
}

/** The conservation form of an equation as a polynomial in the operators, with its point sources marked. */
export function markedEquation(
  equation: Expr,
  path: Path,
  sources: PointSources,
  lastResort: (expr: Expr) => Expr,
): Expr {
  const formOf = (expr: Expr): OuterDerivative[] | undefined =>
    outerDerivatives(expr) ?? outerDerivatives(dividedThrough(expr));
  const form = formOf(equation) ?? formOf(lastResort(equation));
  const marked = ({ orders, operand }: OuterDerivative): Expr =>
    multiply(...OPERATORS.map((operator, axis) => power(operator, orders[axis])), sources.marked(operand, path));
  if (form) return sum(merged(form).map(marked));
  return refusing('jump', path)(
    'The derivative of a jump stands inside a function, or is multiplied by another jump. Such a term has no weak form.',
    'Write the equation in conservation form, as in c*u_t = (k*u_x)_x, or smooth the jump with tanh.',
  );
}

/** The coefficients of equations that are polynomials in the operators of the first so many axes, with the powers that they belong to. */
function byOperators(marked: readonly Balance[], axes: number): [orders: number[], equations: readonly Balance[]][] {
  if (axes === 0) return [[[], marked]];
  const operator = OPERATORS[axes - 1];
  const found: ReturnType<typeof byOperators> = [];
  for (let [order, rest] = [0, marked]; !rest.every(isEmpty); order++) {
    const lowest = rest.map((balance) => mapBalance(balance, (member) => substitute(member, [[operator, ZERO]])));
    for (const [orders, equations] of byOperators(lowest, axes - 1)) found.push([[...orders, order], equations]);
    rest = rest.map((balance) => mapBalance(balance, (member) => divide(partial(member, operator), number(order + 1))));
  }
  return found;
}

/** Sorts equations from `markedEquation` by their markers. */
export function singularTermsOf(marked: readonly Balance[], sources: PointSources, path: Path): SingularTerms['terms'] {
  const terms: SingularTerms['terms'][number][] = [];
  for (const [orders, rest] of byOperators(marked, OPERATORS.length)) {
    for (const source of [undefined, ...sources.places.keys()]) {
      const equations = rest.map((balance) => mapBalance(balance, (member) => sources.part(member, source)));
      const moves = source !== undefined && dependsOn(sources.places[source], T);
      if (moves && equations.some(({ density }) => density !== ZERO))
        throw new Refusal('delta', path, 'A point mass that moves is not taken.', 'Keep its place fixed.');
      if (!equations.every(isEmpty)) terms.push({ order: orders[0], orders, source, equations });
    }
  }
  return terms;
}

/** The point masses of initial data: those written with delta, and the jump that stands under each whole derivative. */
export function impulsesOf(data: Expr, path: Path, lastResort: (expr: Expr) => Expr): Impulse[] {
  if (!isSingular(data)) return [];
  const reason =
    'Initial data may hold delta(x - a), and one derivative of a jump at such a point, but nothing rougher.';
  const refuse = (): never => refusing('initial', path)(reason, 'Smooth the jump with tanh.');
  const [regular, underDerivative = ZERO, ...higher] = conservationForm(lastResort(data)) ?? refuse();
  if (higher.length > 0 || hasDelta(underDerivative)) refuse();
  const sources = new PointSources();
  const marked = sources.marked(regular, path);
  const written = sources.places.map((place, k) => ({
    place,
    mass: substitute(sources.part(marked, k), [[X, place]]),
  }));
  const places = jumpingSwitches(underDerivative, X).map((g) => linearRoot(g, X) ?? refuse());
  const jumps = [...new Set(places)].map((place) => ({
    place,
    mass: subtract(oneSided(underDerivative, X, place, 1), oneSided(underDerivative, X, place, -1)),
  }));
  return [...written, ...jumps];
}

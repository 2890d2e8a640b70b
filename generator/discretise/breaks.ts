/** The break points of a problem: where its formulas change branch, and where its point sources lie. */

import { partial } from '../algebra/calculus.js';
import { collect } from '../algebra/collect.js';
import { isSingular } from '../algebra/distributions.js';
import { COORDINATES, type Expr, orNothing, T, totalOrder, X } from '../algebra/expression.js';
import { jumpingSwitches, mayJump, switchesOf } from '../algebra/switches.js';
import { dependsOn, hasJets, leavesOf, spaceOrder, unfrozen, withAxisFirst } from '../algebra/traverse.js';
import { rulesIn } from '../choices/time/index.js';
import { refuseCombination } from '../declare/errors.js';
import { type Balance, isEmpty, mapBalance, partsOf } from '../problem/parts.js';
import type { SingularTerms } from '../problem/problem.js';
import { withRealJumps } from '../problem/singular.js';
import type { Choices, Discretisation } from './discretisation.js';
import type { Roughness } from './weak-form.js';

/** A break point is a root of `of`. At a `turn` the formula is smooth, and another switch has an extremum. */
export interface Switch {
  readonly of: Expr;
  readonly kind: 'jump' | 'kink' | 'turn';
}

export interface Breaks {
  /** Switches in x alone, and those that hold t or a field too. */
  readonly fixed: readonly Switch[];
  readonly moving: readonly Switch[];
  /** Absent if no derivative of a jump and no point source enters the scheme. */
  readonly singular?: SingularTerms;
  /** If the knots of the basis are repeated at the fixed break points: the highest derivative that stays continuous there. */
  readonly continuity?: number;
  /** With several axes, the members above are empty. These are those of each axis, which stands in the place of x. */
  readonly byAxis?: readonly Breaks[];
}

/** Two roots of g that lie close together have a root of g_x between them, which a search cannot step over. */
function turnOf(g: Expr): Switch[] {
  const slope = orNothing(() => partial(g, X));
  return slope && !hasJets(g) && dependsOn(slope, X) && switchesOf(g).length === 0 ? [{ of: slope, kind: 'turn' }] : [];
}

/** The switches at which quadrature is split, inner ones first. A kink that moves with a field costs too little to be sought. */
export function switchesIn(exprs: readonly Expr[]): Switch[] {
  const plain = exprs.map(unfrozen);
  const jumps = new Set(plain.flatMap((expr) => jumpingSwitches(expr, X)));
  // The index of a sum that was too long to write out is free in its switch.
  const known = new Set([X, T, ...plain.flatMap((expr) => [...leavesOf(expr)])]);
  return switchesOf(...plain)
    .filter((g) => (hasJets(g) ? jumps.has(g) : dependsOn(g, X)) && !dependsOn(g, ...COORDINATES.slice(1)))
    .filter((g) => [...leavesOf(g)].every((leaf) => known.has(leaf)))
    .flatMap((g) => [...turnOf(g), { of: g, kind: jumps.has(g) ? 'jump' : 'kink' }]);
}

type BeforeBreaks = Omit<Choices, 'breaks' | 'fit'>;

/** What in a scheme has no way to take a singular term, and what to use instead. */
function obstacleTo(singular: SingularTerms, { problem, weight, time }: BeforeBreaks): string[] | undefined {
  if (problem.axes.length > 1 && singular.places.length > 0)
    return ['equation', 'A scheme on several axes', 'Use a narrow Gaussian that the mesh resolves.'];
  const hasDerivatives = singular.terms.some((term) => totalOrder(term) > 0);
  if (weight.kind !== 'integral' || (hasDerivatives && weight.test.continuity < 0)) {
    const remedy = 'Use a spline basis with weight: galerkin, or smooth it with tanh or a narrow Gaussian.';
    return ['weight', `This weight (${weight.description})`, remedy];
  }
  if (rulesIn(time).some(({ differentiates }) => differentiates))
    return ['time', 'A two-derivative rule differentiates the equation, and so', 'Use gauss-legendre or radau.'];
  return undefined;
}

function singularTermsFor(choices: BeforeBreaks): SingularTerms | undefined {
  const { problem, scope } = choices;
  const obstacle = problem.singular && obstacleTo(problem.singular, choices);
  if (!problem.singular || !obstacle) return problem.singular;
  if (!problem.singular.declared.some((equation) => isSingular(withRealJumps(equation, scope, problem.axes))))
    return undefined;
  const [key, subject, remedy] = obstacle;
  const term = problem.singular.places.length > 0 ? 'a point source' : 'the derivative of a jump';
  refuseCombination([key], `${subject} cannot take ${term}, which the equation holds.`, remedy);
}

/**
 * With j derivatives of a jump in an equation of order m, derivative m - j of the solution jumps; a point source counts as one
 * derivative. The basis is lowered that far, unless the weak form needs it smoother.
 */
function continuityAtBreaks(equations: readonly Balance[], terms: Roughness['terms']): number {
  const orders = equations.map((balance) => spaceOrder(...partsOf(balance)));
  const wanted = terms.flatMap(({ order, source, equations: parts }) =>
    parts.flatMap((balance, k) =>
      orders[k] > 0 && !isEmpty(balance) ? [orders[k] - order - Number(source !== undefined) - 1] : [],
    ),
  );
  // A derivative cannot be moved off a term whose coefficient jumps.
  const unmovable = terms
    .filter(({ source }) => source === undefined)
    .flatMap(({ equations: parts }) => parts.flatMap(partsOf))
    .flatMap((member) => collect(member).filter(({ coefficient }) => mayJump(coefficient, X)))
    .map(({ part }) => spaceOrder(part) - 1);
  const needed = [0, Math.ceil(Math.max(...orders) / 2) - 1, ...terms.map(({ order }) => order - 1), ...unmovable];
  return Math.max(...needed, wanted.length > 0 ? Math.min(...wanted) : 0);
}

/** By default the knots are repeated if the basis is ours to choose, and if that cannot upset the rest of the scheme. */
function repeatsKnots({ declaration, basis, weight, time, mesh }: BeforeBreaks, isSingularScheme: boolean): boolean {
  const rules = rulesIn(time);
  const isGalerkin = weight.kind === 'integral' && weight.test === basis;
  const fit = typeof declaration.fit === 'object' ? (declaration.fit.kind ?? 'interpolate') : declaration.fit;
  if (!isGalerkin || basis.stride > 1 || basis.family !== 'polynomial' || mesh.kind === 'moving') return false;
  if (fit === 'interpolate' || rules.some(({ differentiates }) => differentiates)) return false;
  // Repeated knots shorten the stable step of an explicit rule.
  const isUsual = declaration.basis === undefined && (isSingularScheme || !rules.some(({ isExplicit }) => isExplicit));
  return basis.followsBreaks ?? isUsual;
}

/** The break points along one axis, which stands in the place of x. */
function breaksAlong(choices: BeforeBreaks, singular: SingularTerms | undefined, axis: number): Breaks {
  const { problem, basis } = choices;
  const turned = (balances: readonly Balance[]): Balance[] =>
    balances.map((balance) => mapBalance(balance, (part) => withAxisFirst(part, axis)));
  const whole = turned(problem.equations);
  const terms = singular?.terms.map((term) => ({
    ...term,
    order: term.orders[axis],
    equations: turned(term.equations),
  })) ?? [{ order: 0, equations: whole }];
  const switches = switchesIn(terms.flatMap(({ equations }) => equations.flatMap(partsOf)));
  const moves = (of: Expr): boolean => hasJets(of) || dependsOn(of, T);
  const fixed = switches.filter(({ of }) => !moves(of));
  const hasFixedJump = fixed.some(({ kind }) => kind === 'jump') || singular?.places.some((place) => !moves(place));
  const continuity = continuityAtBreaks(whole, hasFixedJump ? terms : []);
  const isLowered = hasFixedJump && continuity <= basis.continuity && repeatsKnots(choices, singular !== undefined);
  const moving = switches.filter(({ of }) => moves(of));
  return { fixed, moving, singular, continuity: isLowered ? continuity : undefined };
}

export function breaksOf(choices: BeforeBreaks): Breaks {
  const singular = singularTermsFor(choices);
  const byAxis = choices.problem.axes.map((_, axis) => breaksAlong(choices, singular, axis));
  return byAxis.length > 1 ? { fixed: [], moving: [], singular, byAxis } : byAxis[0];
}

/** Whether all interior rows are alike, so that one stencil serves them. */
export function hasEqualRows({ mesh, breaks }: Pick<Discretisation, 'mesh' | 'breaks'>): boolean {
  return mesh.kind === 'uniform' && breaks.continuity === undefined;
}

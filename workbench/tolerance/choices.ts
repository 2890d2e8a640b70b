/** The schemes that reach a tolerance soonest on a problem, as settings for the choices that its declaration leaves open. */

import { type Expr, T, totalOrder, ZERO } from '../../generator/algebra/expression.js';
import { isCall, switchesOf } from '../../generator/algebra/switches.js';
import { dependsOn, highestTotalOrder, jetsOf, rewrite } from '../../generator/algebra/traverse.js';
import type { Declaration } from '../../generator/declare/schema.js';
import { intervalOf } from '../../generator/problem/axes.js';
import { partsOf } from '../../generator/problem/parts.js';
import type { Problem } from '../../generator/problem/problem.js';
import type { Stated } from '../../generator/problem/read.js';

export type Settings = Readonly<Record<string, unknown>>;

/** An iteration stops this far below the tolerance, since each step adds what it leaves. */
const ITERATION_SHARE = 1e-4;
/** Where the first scheme has failed there may be a shock, at which an iteration to convergence wanders for minutes. */
const FEW_PASSES = { 'linearisation.kind': 'newton', 'linearisation.passes': 4 };
/** The width of a rectangle, in widths of its radial kernel. */
const KERNELS_ACROSS = 1.2;

/** What the choice of a scheme depends on. */
function featuresOf({ axes, fields, equations, conditions, initial, impulses, singular }: Problem) {
  const members = equations.flatMap(partsOf);
  const hasConstraints = equations.some(({ constraint }) => constraint !== ZERO);
  const isDiffused = ({ flux, density }: (typeof equations)[number], k: number): boolean => {
    const highest = jetsOf(flux).filter((node) => totalOrder(node) === highestTotalOrder(flux));
    const isEven = highest.every((node) => node.field === fields[k].name && totalOrder(node) % 2 === 0);
    return highestTotalOrder(flux) <= 0 || (isEven && highestTotalOrder(density) <= 0);
  };
  const variesInSpace = (g: Expr): boolean => axes.some(({ variable }) => dependsOn(g, variable));
  const switchesInSpace = (exprs: readonly Expr[]): boolean => switchesOf(...exprs).some(variesInSpace);
  const residuals = (conditions ?? []).map(({ residual }) => residual);
  const starts = initial.filter((value) => value !== undefined);
  const hasBreaks = singular !== undefined || switchesInSpace(members);
  const switchesInTime = switchesOf(...members, ...residuals).some((g) => dependsOn(g, T) && !variesInSpace(g));
  return {
    order: highestTotalOrder(...members),
    isPeriodic: !conditions,
    hasConstraints,
    /** Whether the highest derivatives damp short waves, as in the heat equation. Otherwise they carry them. */
    isDissipative: !hasConstraints && fields.every(({ rate }) => rate === 0) && equations.every(isDiffused),
    hasBreaks,
    switchesInTime,
    isSmooth: !hasBreaks && !switchesInTime && !switchesInSpace(starts) && impulses.every(({ length }) => length === 0),
  };
}

type Features = ReturnType<typeof featuresOf>;

const spline = (degree: number, weight: string): Settings => ({
  'basis.kind': 'b-spline',
  'basis.degree': degree,
  weight,
});
const rule = (kind: string, order: number): Settings => ({ 'time.kind': kind, 'time.order': order });

/** The fastest scheme for its kind of problem, where there is one that beats the safe schemes. */
function fastest(features: Features, tolerance: number): Settings | undefined {
  const { order, isPeriodic, isDissipative, isSmooth, hasConstraints } = features;
  if (!isSmooth || hasConstraints) return undefined;
  // Collocation has the cheapest rows, but loses an order for each derivative.
  if (isDissipative)
    return { ...spline(7, order > 2 ? 'galerkin' : 'collocation'), ...rule('bdf', 5), linearisation: 'extrapolated' };
  if (isPeriodic && order <= 2) return { 'basis.kind': 'finite-difference', 'basis.points': 19, 'time.kind': 'rk4' };
  return {
    ...spline(7, isPeriodic && order === 3 ? 'collocation' : 'galerkin'),
    ...rule('gauss-legendre', 6),
    'linearisation.kind': 'fixed-point',
    'linearisation.tolerance': Math.max(1e-14, Number((ITERATION_SHARE * tolerance).toPrecision(1))),
  };
}

/** If only an integral over past time holds the highest derivative, no rule beyond the second order is stable with every step. */
function ruleForPast({ equations }: Problem, features: Features, isSafe: boolean): Settings {
  const local = equations
    .flatMap(partsOf)
    .map((part) => rewrite(part, (node) => (isCall(node, 'presentWeight') ? ZERO : undefined)));
  if (highestTotalOrder(...local) < highestTotalOrder(...equations.flatMap(partsOf)))
    return isSafe ? rule('bdf', 2) : { 'time.kind': 'crank-nicolson' };
  return features.isDissipative && !isSafe ? rule('bdf', 4) : rule('radau', 5);
}

function kindOf(choice: Declaration['basis']): unknown {
  return typeof choice === 'object' ? choice.kind : choice;
}

/**
 * The candidates, best first; the last leaves everything to the defaults. None of them touches a declared choice.
 * A later one is tried if the generator refuses an earlier one, or if its solves keep failing.
 */
export function candidatesFor(declaration: Declaration, { problem, scope }: Stated, tolerance: number): Settings[] {
  const { basis, weight, time, linearisation, mesh } = declaration;
  const features = featuresOf(problem);
  // On a rectangle, run.digits asks for a radial basis.
  const isRadial = problem.axes.length > 1 && declaration.run?.digits !== undefined;
  const needsSpecialBasis = isRadial || Boolean(mesh.moving);
  const isOpen = [basis, weight, time, linearisation].every((choice) => choice === undefined);
  const isPlain = !problem.past && !needsSpecialBasis && !problem.orders && !problem.isSteady;
  const lacks = (key: string): boolean => typeof basis !== 'object' || !(key in basis);

  const inSpace = (degree: number): Settings => {
    const kind = kindOf(basis) ?? (mesh.moving ? 'finite-difference' : isRadial ? 'rbf' : 'b-spline');
    // Only a kernel of one shape converges on every mesh. The safe candidate keeps the default, which is narrower.
    if (isRadial && basis === undefined && degree > 5) {
      const [a, b] = intervalOf(problem).map((end) => scope.numeric(end));
      return { 'basis.kind': kind, 'basis.shape': Number((KERNELS_ACROSS / (b - a)).toPrecision(3)) };
    }
    if (kind === 'finite-difference' && lacks('points')) return { 'basis.kind': kind, 'basis.points': degree };
    if (!String(kind).endsWith('b-spline') || !lacks('degree')) return {};
    const followsBreaks = kind === 'b-spline' && problem.axes.length === 1 && features.hasBreaks && lacks('breaks');
    return { 'basis.kind': kind, 'basis.degree': degree, ...(followsBreaks && { 'basis.breaks': true }) };
  };
  const inTime = (isSafe: boolean): Settings => {
    if (problem.isSteady || time !== undefined) return {};
    if (problem.orders) return { 'time.kind': 'caputo', 'time.degree': isSafe ? 1 : 3 };
    if (problem.past) return ruleForPast(problem, features, isSafe);
    if (isSafe || features.hasConstraints) return rule('radau', 5);
    // Only step control lands on the switching times.
    if (features.switchesInTime) return { 'time.kind': 'adaptive', 'time.stiff': true, 'time.tolerance': 1e-4 };
    return features.isDissipative ? rule('bdf', 4) : rule('gauss-legendre', 6);
  };
  const first = isOpen && isPlain ? fastest(features, tolerance) : undefined;
  const all = [
    first ?? { ...inSpace(7), ...inTime(false) },
    { ...inSpace(5), ...inTime(true), ...(isPlain && time === undefined && linearisation === undefined && FEW_PASSES) },
    inTime(true),
    inSpace(5),
    {},
  ];
  return [...new Map(all.map((settings) => [JSON.stringify(settings), settings])).values()];
}

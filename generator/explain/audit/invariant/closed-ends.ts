/** What the boundary conditions alone say of the flow through the ends. All formulas are at the declared parameters. */

import { partial } from '../../../algebra/calculus.js';
import { toDouble } from '../../../algebra/evaluate.js';
import {
  divide,
  type Expr,
  multiply,
  negate,
  number,
  ONE,
  orNothing,
  sum,
  T,
  X,
  xOrder,
  ZERO,
} from '../../../algebra/expression.js';
import { dependsOn, hasJets, jetsOf, substitute } from '../../../algebra/traverse.js';
import { integrate, SHARE } from '../sampling/quadrature.js';
import { survey } from '../sampling/regions.js';
import { partWay, type Ranges } from '../sampling/space.js';
import { examine, isZeroOn, samplePoint } from '../verdicts/identity.js';
import type { FluxSlopes } from './flux.js';

const MOST_TIMES = 16;
/** A flow below this is the round-off of the quadrature. */
const LEAST_FLOW = 1e-30;

/** The place of an end, and the derivatives that its conditions give in terms of the others. */
export type End = ReadonlyMap<Expr, Expr>;

/** Nothing where a formula divides by zero. */
function valueAt(expr: Expr, values: Iterable<readonly [Expr, Expr]>): Expr | undefined {
  return orNothing(() => substitute(expr, values));
}

/** Each condition gives the highest derivative in which it is linear. One that is linear in none is left unused. */
export function endOf(place: Expr, conditions: readonly Expr[]): End {
  const given = new Map<Expr, Expr>([[X, place]]);
  for (const written of conditions) {
    const condition = valueAt(written, given) ?? ZERO;
    const node = jetsOf(condition)
      .sort((a, b) => xOrder(b) - xOrder(a))
      .find((leaf) => !hasJets(partial(condition, leaf)) && examine(partial(condition, leaf)).kind === 'nonzero');
    const rest = node && valueAt(condition, [[node, ZERO]]);
    if (!node || !rest) continue;
    const value = negate(divide(rest, partial(condition, node)));
    if (!isZeroOn(substitute(condition, [[node, value]]))) continue;
    for (const [leaf, formula] of given) given.set(leaf, valueAt(formula, [[node, value]]) ?? formula);
    given.set(node, value);
  }
  return given;
}

/** Whether K at one end, or its difference between two, is the same for all solutions. */
export function isFluxGiven(slopes: FluxSlopes, ends: readonly End[], ranges: Ranges): boolean {
  const free = jetsOf(...ends.flatMap((end) => [...slopes.keys()].map((leaf) => end.get(leaf) ?? leaf)));
  return free.every((node) => {
    const terms = ends.flatMap((end, k) =>
      [...slopes].map(([leaf, slope]) =>
        valueAt(multiply(number((-1) ** k), slope, partial(end.get(leaf) ?? leaf, node)), end),
      ),
    );
    return terms.every((term) => term !== undefined) && isZeroOn(sum(terms), ranges);
  });
}

type Flow = { readonly rate: number; readonly time: number } | 'none' | undefined;

/** The slope of K along the straight path from one end to the other, with the values that are not given set to `rest`. */
function alongPath(slopes: FluxSlopes, [left, right]: readonly End[], rest: (node: Expr) => Expr): Expr | undefined {
  const nodes = jetsOf(...slopes.keys(), ...slopes.values(), ...left.values(), ...right.values());
  const others = nodes.map((node) => [node, rest(node)] as const);
  const path = new Map<Expr, Expr>();
  for (const leaf of [X, ...nodes]) {
    const [from, to] = [left, right].map((end) => valueAt(end.get(leaf) ?? leaf, others));
    if (!from || !to) return undefined;
    path.set(leaf, partWay(from, to, SHARE));
  }
  const terms = [...slopes].map(([leaf, slope]) => multiply(slope, partial(path.get(leaf) as Expr, SHARE)));
  return valueAt(sum(terms), path);
}

/** K at the right end less K at the left, at a time when that exceeds a share of its terms. Nothing if it cannot be evaluated. */
export function netFlow(slopes: FluxSlopes, ends: readonly End[], share: number, ranges: Ranges): Flow {
  const unit = new Map(ranges).set(SHARE, [ZERO, ONE]);
  // The state of rest is tried first. A logarithm or a quotient has no value there.
  for (const rest of [() => ZERO, (node: Expr) => (xOrder(jetsOf(node)[0]) === 0 ? ONE : ZERO)]) {
    // The path crosses the domain at rest, since K jumps with a coefficient of the fields.
    const stops = [ends[0], ...ends.map((end): End => new Map([[X, end.get(X) as Expr]])), ends[1]];
    const legs = stops.slice(1).map((stop, k) => alongPath(slopes, [stops[k], stop], rest));
    if (!legs.every((leg) => leg !== undefined)) continue;
    const slope = sum(legs);
    if (isZeroOn(slope, unit)) return 'none';
    const { regions, crossings } = survey([slope], unit);
    const points = [
      ...[0, 1, 2].map((k) => samplePoint([slope], k, unit)),
      ...regions.map((region) => region.points[0]),
      ...crossings.map(({ point }) => point),
    ];
    const start = (ranges.get(T) as readonly Expr[])[0];
    const times = dependsOn(slope, T)
      ? [...new Set(points.map((point) => point.get(T) as Expr))].slice(0, MOST_TIMES)
      : [start];
    const flows = times.map((time) => ({ time, found: integrate(substitute(slope, [[T, time]]), SHARE) }));
    const flow = flows.find(({ found }) => found?.value.abs().gt(found.size.times(share).plus(LEAST_FLOW)));
    if (flow?.found) return { rate: flow.found.value.toNumber(), time: toDouble(flow.time) };
    if (flows.every(({ found }) => found)) return 'none';
  }
  return undefined;
}

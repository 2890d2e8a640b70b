/** The rate of an integral at the start, where a mixed derivative makes u_t the solution of a boundary-value problem. */

import { partial } from '../../../algebra/calculus.js';
import { add, type Expr, exactDouble, jet, negate, T, X, xOrder } from '../../../algebra/expression.js';
import { jetsOf, spaceOrder, substitute } from '../../../algebra/traverse.js';
import { onSolution } from '../../../problem/unknowns.js';
import { bordersOf } from '../sampling/branches.js';
import { inDoubles } from '../sampling/doubles.js';
import { type EndFinding, ERROR_MARGIN, TAIL } from './ends.js';
import { placesOf, type Start } from './start.js';
import type { System } from './system.js';

const CELLS = 4000;
/** At these shares of the domain, the data may be ten times as large as at the ends. */
const NEAR_ENDS = [0.02, 0.98];

/** p w + q w_x = r at an end. */
type EndRow = readonly [p: number, q: number, r: number];

/** Solves m0 w + m1 w_x + m2 w_xx = f by central differences, with a value beyond each end that its row eliminates. */
function solved([m0, m1, m2]: readonly number[], f: readonly number[], dx: number, ends: readonly EndRow[]): number[] {
  const [below, centre, above] = [m2 / dx ** 2 - m1 / (2 * dx), m0 - (2 * m2) / dx ** 2, m2 / dx ** 2 + m1 / (2 * dx)];
  const rows = f.map((value) => [below, centre, above, value]);
  for (const [side, [p, q, r]] of ends.entries()) {
    const [k, beyond] = side === 0 ? [0, (-2 * dx * below) / q] : [f.length - 1, (2 * dx * above) / q];
    const inner = q === 0 ? 0 : below + above;
    rows[k] = [side * inner, q === 0 ? p : centre - beyond * p, (1 - side) * inner, q === 0 ? r : f[k] - beyond * r];
  }
  // The Thomas algorithm.
  for (let k = 1; k < rows.length; k++) {
    const share = rows[k][0] / rows[k - 1][1];
    rows[k][1] -= share * rows[k - 1][2];
    rows[k][3] -= share * rows[k - 1][3];
  }
  const w = rows.map(() => 0);
  for (let k = rows.length - 1; k >= 0; k--) w[k] = (rows[k][3] - rows[k][2] * (w[k + 1] ?? 0)) / rows[k][1];
  return w;
}

type Curves = (expr: Expr) => (x: number) => number;

/** Whether the data, and what the conditions ask for, are negligible at both ends and near them. */
function isAwayFromEnds(start: Start, curveOf: Curves, { fields }: System): boolean {
  const [a, b] = start.domain;
  const values = fields.map(({ name }) => curveOf(jet(name)));
  const largest = (places: readonly number[]): number =>
    Math.max(...values.flatMap((value) => places.map((x) => Math.abs(value(x)) || 0)));
  const peak = largest(placesOf(start));
  const misses = start.domain.flatMap((end, side) =>
    (start.conditions?.[side] ?? []).map((condition) => Math.abs(curveOf(condition)(end))),
  );
  const near = largest(NEAR_ENDS.map((share) => a + share * (b - a)));
  return Math.max(...misses, largest([a, b]), near / 10) <= TAIL * peak;
}

/** The integrals of the rate and of its absolute value. Nothing unless each mixed derivative is of second order in x. */
function startRate(
  system: System,
  density: Expr,
  { domain, conditions = [] }: Start,
  curveOf: Curves,
  cells: number,
): [rate: number, size: number] | undefined {
  const dx = (domain[1] - domain[0]) / cells;
  const grid = Array.from({ length: cells + 1 }, (_, k) => domain[0] + k * dx);
  const slopeOf = (w: readonly number[]): number[] =>
    w.map((_, k) => {
      if (k > 0 && k < cells) return (w[k + 1] - w[k - 1]) / (2 * dx);
      const inward = k === 0 ? 1 : -1;
      return (inward * (4 * w[k + inward] - 3 * w[k] - w[k + 2 * inward])) / (2 * dx);
    });
  const terms: number[][] = [];
  for (const [k, { name }] of system.fields.entries()) {
    const { density: mass, flux, explicit } = system.equations[k];
    const multipliers = [0, 1, 2].map((order) => curveOf(partial(mass, jet(name, order)))(domain[0]));
    const f = grid.map(curveOf(negate(add(flux, explicit))));
    const ends = conditions.flatMap((atEnd, side): EndRow[] => {
      const [condition] = atEnd
        .filter((expr) => jetsOf(expr).every((node) => node.field === name && xOrder(node) < 2))
        .sort((a, b) => spaceOrder(a) - spaceOrder(b));
      if (!condition) return [];
      const [p, q, r] = [jet(name), jet(name, 1), T].map((leaf) => curveOf(partial(condition, leaf))(domain[side]));
      return [[p, q, -r]];
    });
    if (spaceOrder(mass) > 0 && (spaceOrder(mass) !== 2 || ends.length < 2)) return undefined;
    const rates = [spaceOrder(mass) > 0 ? solved(multipliers, f, dx, ends) : f.map((value) => value / multipliers[0])];
    for (const node of jetsOf(density).filter(({ field }) => field === name)) {
      while (rates.length <= xOrder(node)) rates.push(slopeOf(rates[rates.length - 1]));
      terms.push(grid.map(curveOf(partial(density, node))).map((slope, j) => slope * rates[xOrder(node)][j]));
    }
  }
  const integral = (of: (term: number) => number): number =>
    terms
      .flatMap((row) => row.map((term, j) => of(term) * (j === 0 || j === cells ? dx / 2 : dx)))
      .reduce((a, b) => a + b, 0);
  return [integral((term) => term), integral(Math.abs)];
}

/** Each density has constant coefficients and holds only its own field, as `rateSymbols` requires. */
export function examineMixedEnds(system: System, density: Expr, start: Start): EndFinding {
  const { times, conditions, initial } = start;
  if (!conditions) return { kind: 'closed' };
  if (system.fields.some(({ name }) => !initial.has(name))) return { kind: 'unknown' };
  const curveOf: Curves = (expr) => {
    const curve = inDoubles(substitute(onSolution(expr, initial), [[T, exactDouble(times[0])]]), [X]);
    return (x) => curve([x]);
  };
  const [coarse, fine] = [CELLS / 2, CELLS].map((cells) => startRate(system, density, start, curveOf, cells));
  const isSmooth = bordersOf([...initial.values()], [X]).every(({ kind }) => kind !== 'switch');
  if (coarse && fine && isSmooth) {
    // The differences themselves are good to a few digits only.
    const [[rate, size], error] = [fine, Math.abs(fine[0] - coarse[0])];
    const slack = 5 * TAIL * size + 1e-12;
    if (Math.abs(rate) > slack + ERROR_MARGIN * error) return { kind: 'changes', rate, time: times[0], cause: 'ends' };
    if (error <= slack) return { kind: 'open' };
  }
  return { kind: isAwayFromEnds(start, curveOf, system) ? 'open' : 'unknown' };
}

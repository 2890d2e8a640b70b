/** Whether an expression is zero: proved by exact algebra, or tested in many digits on every region where it has one form. */
import { splitComplex } from '../../../algebra/complex.js';
import { ifAffordable } from '../../../algebra/effort.js';
import type { Values } from '../../../algebra/evaluate.js';
import { type Expr, ZERO } from '../../../algebra/expression.js';
import { vanishes, withinBudget } from '../../../algebra/polynomial.js';
import { settledValue } from '../sampling/precise.js';
import { survey } from '../sampling/regions.js';
import { type Ranges, Space } from '../sampling/space.js';

/** The points that are tested besides those of the regions, and the fewest that a verdict may rest on. */
const [POINTS, FEWEST_POINTS] = [12, 4];
/** The pairs of terms that one proof may multiply: about a second's work. */
const PROOF_BUDGET = 60_000;
/** The share of the remaining effort that one proof may take. */
const PROOF_SHARE = 0.2;

export const BY_ALGEBRA = 'exact algebra';
export const BY_SAMPLING = 'tests at points';
export const BY_COUNTEREXAMPLE = 'a point where they differ';

export type Finding =
  /** `forms` counts the regions that were tested apart. */
  | { readonly kind: 'zero'; readonly method: string; readonly forms?: number }
  | { readonly kind: 'nonzero'; readonly point: Values }
  | { readonly kind: 'undecided'; readonly reason: string };

const PROVED: Finding = { kind: 'zero', method: BY_ALGEBRA };

/** The same points on every run, with three digits to a coordinate. At an even k, what may be positive is. */
export function samplePoint(exprs: readonly Expr[], k: number, ranges: Ranges = new Map()): Map<Expr, Expr> {
  const space = new Space(exprs, ranges);
  return new Map(space.valuesAt(space.start(k)));
}

export function isProvedZero(expr: Expr): boolean {
  const prove = (): boolean | undefined => withinBudget(PROOF_BUDGET, () => splitComplex(expr).every(vanishes));
  return expr === ZERO || (ifAffordable(PROOF_SHARE, prove) ?? false);
}

function examineReal(expr: Expr, ranges: Ranges): Finding {
  if (expr.kind === 'number') return expr === ZERO ? PROVED : { kind: 'nonzero', point: new Map() };
  const space = new Space([expr], ranges);
  const first = space.valuesAt(space.start(0));
  // One point refutes most slips, at a small part of the cost of a proof that fails.
  if (typeof settledValue(expr, first) === 'object') return { kind: 'nonzero', point: first };
  if (isProvedZero(expr)) return PROVED;
  let zeros = 0;
  const refutes = (point: Values): boolean => {
    const value = settledValue(expr, point);
    if (value === 'zero') zeros++;
    return typeof value === 'object';
  };
  for (let k = 0; k < 3 * POINTS && zeros < POINTS; k++) {
    const point = space.valuesAt(space.start(k));
    if (refutes(point)) return { kind: 'nonzero', point };
  }
  const { regions, forms, crossings, isComplete } = survey([expr], ranges);
  const layers = crossings.filter(({ border }) => border.kind === 'layer').map(({ point }) => point);
  let hasGap = false;
  for (const { points, isReal } of [...regions, { points: layers, isReal: false }]) {
    const before = zeros;
    const point = points.find(refutes);
    if (point) return { kind: 'nonzero', point };
    hasGap ||= isReal && zeros === before;
  }
  if (hasGap) return { kind: 'undecided', reason: 'The formulas have no finite value on one of their branches.' };
  if (zeros < FEWEST_POINTS)
    return { kind: 'undecided', reason: 'The formulas have no finite real value at enough of the points tried.' };
  if (!isComplete)
    return { kind: 'undecided', reason: 'It holds at every point tried, but has too many branches to test them all.' };
  const where = forms > 1 ? `, on each of the ${forms} regions where it has one form` : '';
  return { kind: 'zero', method: `more than 50 digits at ${zeros} points${where}`, forms };
}

/** The worst of several findings. */
export function combined(findings: readonly Finding[]): Finding {
  const weight = (finding: Finding): number => {
    if (finding.kind !== 'zero') return finding.kind === 'nonzero' ? Number.POSITIVE_INFINITY : Number.MAX_VALUE;
    return finding.method === BY_ALGEBRA ? 0 : 1 + (finding.forms ?? 0);
  };
  return findings.reduce((worst, finding) => (weight(finding) > weight(worst) ? finding : worst), PROVED);
}

export function examine(expr: Expr, ranges: Ranges = new Map()): Finding {
  const [re, im] = splitComplex(expr);
  const real = examineReal(re, ranges);
  return real.kind === 'nonzero' ? real : combined([real, examineReal(im, ranges)]);
}

export const isZeroOn = (expr: Expr, ranges?: Ranges): boolean => examine(expr, ranges).kind === 'zero';

/** A quick test at two points, for hints; verdicts never rest on it. */
export function seemsZero(expr: Expr, ranges?: Ranges): boolean {
  return splitComplex(expr).every(
    (part) => part === ZERO || [0, 4].every((k) => settledValue(part, samplePoint([part], k, ranges)) === 'zero'),
  );
}

/** Whether an expression is zero: proved by exact algebra, or tested at many points in many digits. */
import type { Decimal } from 'decimal.js';
import { splitComplex } from '../algebra/complex.js';
import { evaluator, type Values } from '../algebra/evaluate.js';
import { add, compare, type Expr, I, multiply, number, PI, subtract, ZERO } from '../algebra/expression.js';
import { vanishes, withinBudget } from '../algebra/polynomial.js';
import { leavesOf } from '../algebra/traverse.js';

const POINTS = 12;
const [WORKING_DIGITS, CHECKING_DIGITS] = [70, 140];
/** The pairs of terms that one proof may multiply: about a second's work. */
const PROOF_BUDGET = 60_000;

export const BY_ALGEBRA = 'exact algebra';
const BY_SAMPLING = `more than 50 digits at ${POINTS} points`;

export type Finding =
  | { readonly kind: 'zero'; readonly method: string }
  | { readonly kind: 'nonzero'; readonly point: Values }
  | { readonly kind: 'undecided' };

/** Where symbols are sampled; by default between 0.1 and 0.9. */
export type Ranges = ReadonlyMap<Expr, readonly [Expr, Expr]>;

/** The same points on every run, with three digits to a coordinate. */
export function samplePoint(exprs: readonly Expr[], k: number, ranges: Ranges = new Map()): Map<Expr, Expr> {
  const leaves = [...new Set(exprs.flatMap((expr) => [...leavesOf(expr)]))]
    .filter((leaf) => leaf !== PI && leaf !== I)
    .sort(compare);
  return new Map(
    leaves.map((leaf, j) => {
      const share = number(101 + ((271 + 419 * k + (157 + 61 * k) * j * (j + 2)) % 797), 1000);
      const range = ranges.get(leaf);
      return [leaf, range ? add(range[0], multiply(share, subtract(range[1], range[0]))) : share];
    }),
  );
}

/** Round-off changes with the precision, and a true value does not. */
function settledValue(expr: Expr, point: Values): Decimal | 'zero' | undefined {
  const coarse = evaluator(WORKING_DIGITS, point)(expr);
  if (!coarse.isFinite()) return undefined;
  const fine = evaluator(CHECKING_DIGITS, point)(expr);
  return !fine.isZero() && fine.minus(coarse).abs().lte(fine.abs().times(1e-6)) ? fine : 'zero';
}

function examineReal(expr: Expr, ranges: Ranges | undefined): Finding {
  if (expr.kind === 'number')
    return expr === ZERO ? { kind: 'zero', method: BY_ALGEBRA } : { kind: 'nonzero', point: new Map() };
  if (withinBudget(PROOF_BUDGET, () => vanishes(expr))) return { kind: 'zero', method: BY_ALGEBRA };
  let zeros = 0;
  for (let k = 0; k < 3 * POINTS && zeros < POINTS; k++) {
    const point = samplePoint([expr], k, ranges);
    const value = settledValue(expr, point);
    if (value === 'zero') zeros++;
    else if (value) return { kind: 'nonzero', point };
  }
  return zeros === POINTS ? { kind: 'zero', method: BY_SAMPLING } : { kind: 'undecided' };
}

/** The worst of several findings. */
export function combined(findings: readonly Finding[]): Finding {
  const worst = findings.find(({ kind }) => kind === 'nonzero') ?? findings.find(({ kind }) => kind === 'undecided');
  return (
    worst ??
    findings.find((finding) => finding.kind === 'zero' && finding.method !== BY_ALGEBRA) ?? {
      kind: 'zero',
      method: BY_ALGEBRA,
    }
  );
}

export function examine(expr: Expr, ranges?: Ranges): Finding {
  return combined(splitComplex(expr).map((part) => examineReal(part, ranges)));
}

/** A quick test at two points, for hints; verdicts never rest on it. */
export function seemsZero(expr: Expr, ranges?: Ranges): boolean {
  return splitComplex(expr).every(
    (part) => part === ZERO || [0, 1].every((k) => settledValue(part, samplePoint([part], k, ranges)) === 'zero'),
  );
}

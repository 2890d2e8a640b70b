import { splitComplex } from '../../../algebra/complex.js';
import { accurateEvaluator, toDouble, type Values } from '../../../algebra/evaluate.js';
import { type Expr, ZERO } from '../../../algebra/expression.js';
import { toText } from '../../../algebra/print.js';
import { unfrozen } from '../../../algebra/traverse.js';
import { variablesOf } from '../sampling/space.js';
import { BY_COUNTEREXAMPLE, BY_SAMPLING, combined, type Finding, samplePoint } from './identity.js';

export interface WrongEntry {
  readonly index: number[];
  readonly printed: string;
  readonly derived: string;
  /** A point where the two differ, and their values there. */
  readonly at: Record<string, string>;
  readonly values: { readonly printed: string; readonly derived: string };
}

export interface Judgement {
  readonly verdict: 'right' | 'wrong' | 'undecided';
  readonly wrong: WrongEntry[];
  readonly hint: string;
  /** What the verdict rests on. */
  readonly method: string;
}

/** A residual of more characters than this is shown by its value. */
const LONGEST_RESIDUAL = 300;

export const plainText = (expr: Expr): string => toText(unfrozen(expr));

export const BY_JUMPS = 'the jump conditions, to 20 digits';
export const BY_BRANCHES = 'its branches';

/** Hints that do not apply are false or empty. */
export function right(method: string, ...hints: (string | false)[]): Judgement {
  return { verdict: 'right', wrong: [], hint: hints.filter(Boolean).join(' '), method };
}

export function refuted(method: string, hint: string, wrong: WrongEntry[]): Judgement {
  return { verdict: 'wrong', wrong, hint, method };
}

/** The method is what was tried, or what showed that no verdict could be reached. */
export function undecided(hint: string, method: string): Judgement {
  return { verdict: 'undecided', wrong: [], hint, method };
}

export const TOO_LARGE = undecided(
  'The formulas grow too large when they are differentiated and multiplied out.',
  'reaching the limit on effort',
);

export function coordinatesOf(point: Values, digits = 12): Record<string, string> {
  return Object.fromEntries(
    [...point].map(([leaf, value]) => [plainText(leaf), `${Number(toDouble(value).toPrecision(digits))}`]),
  );
}

export function pointText(at: Record<string, string>): string {
  const coordinates = Object.entries(at).map(([name, value]) => `${name} = ${value}`);
  return coordinates.join(', ');
}

/** " at x = 1, t = 2", or nothing for a point that has no coordinates. */
export const placeText = (point: Values): string => (point.size > 0 ? ` at ${pointText(coordinatesOf(point, 6))}` : '');

/** The values are shown to as many digits as it takes to see them differ. */
export function wrongEntry(
  index: number[],
  printed: Expr,
  derived: Expr,
  where: Values,
  printedText = plainText(printed),
): WrongEntry {
  const point = new Map([...samplePoint([printed, derived], 0), ...where]);
  const show = (expr: Expr, digits: number): string => {
    const [re, im] = splitComplex(expr).map((part) =>
      part === ZERO ? undefined : accurateEvaluator(digits, point)(part),
    );
    return im ? `${re ?? 0} ${im.isNegative() ? '-' : '+'} ${im.abs()}*i` : `${re ?? 0}`;
  };
  const digits = [8, 16, 32, 64].find((count) => show(printed, count) !== show(derived, count)) ?? 64;
  const used = variablesOf([printed, derived]);
  return {
    index,
    printed: printedText,
    derived: plainText(derived),
    at: Object.fromEntries(used.map((leaf) => [plainText(leaf), show(leaf, 12)])),
    values: { printed: show(printed, digits), derived: show(derived, digits) },
  };
}

/** The judgement on expressions that should each vanish, from the finding on each. The hint is for a verdict of `wrong`. */
export function judgeResiduals(
  residuals: readonly Expr[],
  findings: readonly Finding[],
  hint: () => string,
): Judgement {
  const overall = combined(findings);
  if (overall.kind === 'zero') return right(overall.method);
  if (overall.kind === 'undecided') return undecided(overall.reason, BY_SAMPLING);
  const wrong = findings.flatMap((finding, k) => {
    if (finding.kind !== 'nonzero') return [];
    const entry = wrongEntry([k], residuals[k], ZERO, finding.point);
    return entry.printed.length > LONGEST_RESIDUAL
      ? { ...entry, printed: `${entry.values.printed} at this point` }
      : entry;
  });
  return refuted(BY_COUNTEREXAMPLE, hint(), wrong);
}

/** The formulas of an analysis, as text. Each is dropped if it takes too much algebra, or is too long to print. */
import { ifAffordable, spend } from '../../algebra/effort.js';
import { add, type Expr, H, jet, negate, ZERO } from '../../algebra/expression.js';
import { withinBudget } from '../../algebra/polynomial.js';
import { printer, TEXT, toText, withNames } from '../../algebra/print.js';
import { childrenOf, memoised } from '../../algebra/traverse.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { type Amplification, amplificationOf, GROWTH, polynomialAt, ruleAt, STEP_RATE } from './amplification.js';
import { FourierRows, PHASES } from './linear.js';
import { hasExactSymbol } from './relation-rows.js';
import { inSpaceAlone, type Leading, linearEquations, spaceTruncation, timeTruncation } from './truncation.js';

/** The shares of the remaining effort that a factor, and the truncation terms, may take. */
const [FACTOR_SHARE, TRUNCATION_SHARE] = [0.03, 0.3];

const SERIES_BUDGET = 3e6;

export type Print = (expr: Expr) => string;

export interface FactorTexts {
  /**
   * The factor g, or a polynomial that vanishes at each factor; with `rule`, it vanishes at each z, and g is rule(z).
   * Null if it is too large.
   */
  readonly factor: string | null;
  readonly form: 'factor' | 'polynomial';
  /** The same with names for the symbols of its rows. */
  readonly short: { readonly factor: string; readonly where: Record<string, string> } | null;
  readonly rule?: string;
}

/** Shared parts are written out each time, so a text may be far larger than its expression. */
const writtenParts = memoised<number>((expr, parts) =>
  childrenOf(expr).reduce((total, child) => total + parts(child), 1),
);

/** Our symbols take another name where the declaration has taken theirs. The state of u is u0. */
export function printerFor({ scope, problem }: Discretisation): Print {
  const free = (name: string): string => (scope.isTaken(name) ? free(`${name}1`) : name);
  const names = new Map<Expr, string>([...PHASES, GROWTH, STEP_RATE].map((own) => [own, free(toText(own))]));
  for (const { name } of problem.fields) names.set(jet(name, 0, 0, 'frozen'), free(`${name.replace('.', '_')}0`));
  const print = printer(withNames(TEXT, names));
  return (expr) => {
    spend(writtenParts(expr));
    return print(expr);
  };
}

export function factorTexts(rows: FourierRows, mostPasses: number, print: Print): FactorTexts {
  const textOf = (own: Amplification): string =>
    print(own.factor ?? polynomialAt(own.polynomial, own.rule ? STEP_RATE : GROWTH));
  const named = ifAffordable(FACTOR_SHARE, () => {
    const abbreviations = new Map<Expr, Expr>();
    const own = amplificationOf(new FourierRows(rows.discretisation, rows.state, abbreviations), mostPasses);
    const where = Object.fromEntries([...abbreviations].map(([name, value]) => [print(name), print(value)]).sort());
    return own && { own, short: { factor: textOf(own), where } };
  });
  if (!named) return { factor: null, form: 'polynomial', short: null };
  const { factor, rule } = named.own;
  return {
    factor: ifAffordable(FACTOR_SHARE, () => textOf(amplificationOf(rows, mostPasses) as Amplification)) ?? null,
    short: named.short,
    form: factor ? 'factor' : 'polynomial',
    rule: rule && !factor ? print(ruleAt(rule, STEP_RATE)) : undefined,
  };
}

export interface TruncationTexts {
  readonly space: number | null;
  /** For a system, the expressions of its equations are separated by semicolons. */
  readonly truncation: string | null;
  readonly modifiedEquation: string | null;
}

export function truncationTexts(rows: FourierRows, print: Print): TruncationTexts {
  const attempt = <Value>(work: () => Value): Value | undefined =>
    ifAffordable(TRUNCATION_SHARE, () => withinBudget(SERIES_BUDGET, work));
  const { basis, problem } = rows.discretisation;
  // If the equation itself holds h, the equation that the scheme stands for is not known.
  const hasSeries =
    !problem.parameters.has(H) && basis.stride === 1 && basis.overriddenOrders.length === 0 && !basis.radial;
  const inSpace = (): Leading | undefined => (hasExactSymbol(rows.discretisation) ? undefined : spaceTruncation(rows));
  const leading = hasSeries ? attempt(() => [inSpace(), timeTruncation(rows)]) : undefined;
  if (!leading) return { space: null, truncation: null, modifiedEquation: null };
  const [space, time] = leading;
  const equations = linearEquations(rows);
  const terms = equations.map((_, k) => add(space?.terms[k] ?? ZERO, time?.terms[k] ?? ZERO));
  const modified = (equation: Expr, k: number): string =>
    `${print(equation)} = ${print(negate(equations.length === 1 ? inSpaceAlone(terms[k], equation) : terms[k]))}`;
  return {
    space: space?.order ?? null,
    truncation: attempt(() => terms.map((term) => print(term)).join('; ')) ?? null,
    modifiedEquation: attempt(() => equations.map(modified).join('; ')) ?? null,
  };
}

import {
  add,
  compare,
  type Expr,
  factorsOf,
  integerOf,
  type Jet,
  multiply,
  number,
  ONE,
  splitCoefficient,
  splitPower,
  sum,
  ZERO,
} from './expression.js';
import { separated } from './lists.js';
import { dependsOn, hasJets, memoised } from './traverse.js';

/** A product with more terms than this is left whole, and so counts as not polynomial. */
const LARGEST_EXPANSION = 2000;
const LARGEST_EXPANDED_POWER = 12;

/** `coefficient` is free of the collected variables; `part` holds them all. */
export interface Term {
  readonly coefficient: Expr;
  readonly part: Expr;
}

type Collected = Map<Expr, Expr>;

function accumulate(into: Collected, part: Expr, coefficient: Expr): void {
  const [scale, rest] = splitCoefficient(part);
  const total = add(into.get(rest) ?? ZERO, multiply(number(scale), coefficient));
  if (total === ZERO) into.delete(rest);
  else into.set(rest, total);
}

function productOf(factors: Collected[]): Collected | undefined {
  let result: Collected = new Map([[ONE, ONE]]);
  for (const factor of factors) {
    if (result.size * factor.size > LARGEST_EXPANSION) return undefined;
    const next: Collected = new Map();
    for (const [a, p] of result) for (const [b, q] of factor) accumulate(next, multiply(a, b), multiply(p, q));
    result = next;
  }
  return result;
}

/** Multiplies out whatever holds a variable (by default, a field) and leaves the coefficients as they were written. */
export function collect(expr: Expr, isVariable: (node: Expr) => boolean = hasJets): Term[] {
  const collected = memoised<Collected>((node, recurse) => {
    if (!isVariable(node)) return new Map(node === ZERO ? [] : [[ONE, node]]);
    const whole: Collected = new Map([[node, ONE]]);
    if (node.kind === 'sum') {
      const total: Collected = new Map();
      for (const term of node.terms) for (const [part, factor] of recurse(term)) accumulate(total, part, factor);
      return total;
    }
    if (node.kind === 'product') return productOf([number(node.coefficient), ...node.factors].map(recurse)) ?? whole;
    const count = node.kind === 'power' && node.base.kind === 'sum' ? (integerOf(node.exponent) ?? 0) : 0;
    if (count < 1 || count > LARGEST_EXPANDED_POWER) return whole;
    return productOf(Array(count).fill(recurse(splitPower(node)[0]))) ?? whole;
  })(expr);
  return [...collected].sort(([a], [b]) => compare(a, b)).map(([part, coefficient]) => ({ coefficient, part }));
}

export function sumOfTerms(terms: readonly Term[]): Expr {
  return sum(terms.map(({ coefficient, part }) => multiply(coefficient, part)));
}

/** The terms that pass the test, and the others. */
export function partition(
  expr: Expr,
  test: (term: Term) => boolean,
  isVariable = hasJets,
): [passed: Expr, others: Expr] {
  const [passed, others] = separated(collect(expr, isVariable), test);
  return [sumOfTerms(passed), sumOfTerms(others)];
}

/** The jets of a monomial, each as often as its power; nothing if `part` is no monomial of modest degree. */
export function monomialFactors(part: Expr): Jet[] | undefined {
  const jets: Jet[] = [];
  for (const [base, exponent] of factorsOf(part).map(splitPower)) {
    const count = integerOf(exponent) ?? 0;
    if (base.kind !== 'jet' || count < 1 || count > LARGEST_EXPANDED_POWER) return undefined;
    jets.push(...Array<Jet>(count).fill(base));
  }
  return jets;
}

/** Whether every term is a coefficient times at most one jet. */
export function isAffine(expr: Expr): boolean {
  return collect(expr).every(({ part }) => part === ONE || part.kind === 'jet');
}

/** The coefficient and the exponent of each power of a variable. Nothing unless the expression is a polynomial in it. */
export function powersIn(expr: Expr, variable: Expr): [coefficient: Expr, exponent: number][] | undefined {
  const terms = collect(expr, (node) => dependsOn(node, variable)).map(({ coefficient, part }): [Expr, number] => {
    const [base, exponent] = splitPower(part);
    return [coefficient, part === ONE ? 0 : base === variable ? (integerOf(exponent) ?? -1) : -1];
  });
  return terms.every(([, exponent]) => exponent >= 0) ? terms : undefined;
}

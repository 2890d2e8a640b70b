/** Sorts the integrand of an integral over past time into products of a kernel and a function of the past fields. */

import { partial } from '../algebra/calculus.js';
import { collect, sumOfTerms, type Term } from '../algebra/collect.js';
import {
  add,
  call,
  divide,
  type Expr,
  factorsOf,
  I,
  integerOf,
  isDivisor,
  multiply,
  negate,
  number,
  ONE,
  orNothing,
  ownSymbol,
  power,
  splitPower,
  subtract,
  T,
  ZERO,
} from '../algebra/expression.js';
import { separated } from '../algebra/lists.js';
import { hasNonlocal } from '../algebra/nonlocal.js';
import { toText } from '../algebra/print.js';
import { isCall, switchesOf } from '../algebra/switches.js';
import { childrenOf, dependsOn, hasJets, memoised, rewrite, substitute } from '../algebra/traverse.js';
import type { Refuse } from '../declare/errors.js';
import { ADDITION_FORMULAS } from './kernels.js';

/** t - s, the age of what an integral reads. */
export const LAG = ownSymbol('lag');

/** How a signal is weighed in its integral: by kernel(lag, t) source(s). The source is written in t. */
export interface Memory {
  readonly kernel: Expr;
  readonly source: Expr;
  /** Present if the kernel is lag^-power exp(-rate lag). */
  readonly decay?: { readonly power: Expr; readonly rate: Expr };
  /** Present if the integral runs over this length of time before t, and not from the start. */
  readonly window?: Expr;
}

/** `outer` times the integral of the signal, which is still written in s. */
export interface MemoryTerm extends Memory {
  readonly outer: Expr;
  readonly signal: Expr;
}

/** Whether an expression holds t, or a field at the present time. */
const readsPresent: (expr: Expr) => boolean = memoised(
  (expr, recurse) =>
    expr === T ||
    expr.kind === 'jet' ||
    childrenOf(expr)
      .slice(Number(isCall(expr, 'at')))
      .some(recurse),
);

/** A factor of a kernel as scale lag^-power exp(-rate lag), where the scale may hold t. Nothing if it has another form. */
function asDecay(factor: Expr): { scale: Expr; power: Expr; rate: Expr } | undefined {
  if (!dependsOn(factor, LAG)) return { scale: factor, power: ZERO, rate: ZERO };
  const [base, exponent] = splitPower(factor);
  if (dependsOn(exponent, LAG, T)) return undefined;
  const multiple = divide(sumOfTerms(collect(base, (node) => dependsOn(node, LAG, T))), LAG);
  if (!dependsOn(multiple, LAG)) return { scale: power(multiple, exponent), power: negate(exponent), rate: ZERO };
  if (!isCall(base, 'exp')) return undefined;
  const slope = orNothing(() => partial(base.args[0], LAG));
  if (!slope || dependsOn(slope, LAG, T)) return undefined;
  const scale = power(substitute(base, [[LAG, ZERO]]), exponent);
  return { scale, power: ZERO, rate: negate(multiply(exponent, slope)) };
}

function withKernel(written: Expr, s: Expr): Pick<MemoryTerm, 'outer' | 'kernel' | 'decay'> {
  const inLag = rewrite(substitute(written, [[s, subtract(T, LAG)]]), (node) =>
    isCall(node, 'abs') && (node.args[0] === LAG || node.args[0] === negate(LAG)) ? LAG : undefined,
  );
  const parts = factorsOf(inLag).map(asDecay);
  if (!parts.every((part) => part !== undefined)) return { outer: ONE, kernel: inLag };
  const decay = { power: add(...parts.map((part) => part.power)), rate: add(...parts.map(({ rate }) => rate)) };
  return {
    outer: multiply(divide(inLag, multiply(...factorsOf(inLag))), ...parts.map(({ scale }) => scale)),
    kernel: multiply(power(LAG, negate(decay.power)), call('exp', negate(multiply(decay.rate, LAG)))),
    decay,
  };
}

/** A kernel such as sin(t - s)/(t - s) is marked to stay whole, since its parts would each diverge. */
function withQuotientsWhole(integrand: Expr, isKernel: (expr: Expr) => boolean): Expr {
  return rewrite(integrand, (node, recurse) => {
    const [kernel, others] = separated(factorsOf(node), isKernel);
    const isSplit = (factor: Expr): boolean => !isDivisor(factor) && !isCall(splitPower(factor)[0], 'exp');
    if (node.kind !== 'product' || !kernel.some(isDivisor) || !kernel.some(isSplit)) return undefined;
    return multiply(number(node.coefficient), call('kernel', multiply(...kernel)), ...others.map(recurse));
  });
}

/**
 * The terms of an integrand, with s apart from all else wherever that can be had. Waves and whole powers are multiplied
 * out, since an integral with no kernel is cheap, and a known function of s alone is integrated exactly.
 */
function separatedTerms(integrand: Expr, s: Expr, isInSpace: (expr: Expr) => boolean): Term[] {
  const isEarlier = (expr: Expr): boolean => dependsOn(expr, s);
  const isKernel = (expr: Expr): boolean => isEarlier(expr) && readsPresent(expr) && !isInSpace(expr);
  const expanded = rewrite(withQuotientsWhole(integrand, isKernel), (node) => {
    if (node.kind === 'sum' || node.kind === 'product' || (integerOf(splitPower(node)[1]) ?? 0) > 1) return undefined;
    const isTangled = isEarlier(node) && (readsPresent(node) || (!hasJets(node) && isInSpace(node)));
    if (!isCall(node, 'exp', 'sin', 'cos') || !isTangled) return node;
    const terms = collect(node.args[0], (part) => isEarlier(part) || readsPresent(part) || isInSpace(part));
    const [inner, outer] = separated(terms, ({ part }) => isEarlier(part)).map(sumOfTerms);
    if (node.name !== 'exp' || isInSpace(inner))
      return readsPresent(inner) ? node : ADDITION_FORMULAS[node.name](outer, inner);
    // In exp(x + s - t), the s and the t stay together, since each alone may overflow.
    const [inSpace, inTime] = separated(terms, ({ part }) => isInSpace(part)).map(sumOfTerms);
    return multiply(call('exp', inSpace), call('exp', inTime));
  });
  return collect(expanded, isEarlier).map(({ coefficient, part }) => ({
    coefficient,
    part: rewrite(part, (node) => (isCall(node, 'kernel') ? node.args[0] : undefined)),
  }));
}

/** `places` are the variables of space: the coordinates, and those of the integrals around this one. */
export function memoryTermsOf(integrand: Expr, s: Expr, places: readonly Expr[], refuse: Refuse): MemoryTerm[] {
  const isInSpace = (expr: Expr): boolean => hasJets(expr) || hasNonlocal(expr) || dependsOn(expr, ...places, I);
  // Terms that differ only in their signals, and in constant factors, share one integral.
  const shared = new Map<string, MemoryTerm>();
  for (const { coefficient, part } of separatedTerms(integrand, s, isInSpace)) {
    const [mixed, pure] = separated(factorsOf(part), readsPresent);
    const [signal, source] = separated(pure, isInSpace).map((factors) => multiply(...factors));
    const tangled = mixed.find(isInSpace);
    if (tangled)
      refuse(
        `In an integral over past time, ${shown(tangled, s)} ties t and s to the position or to a field.`,
        'Write the integrand as a sum of products: a function of x and t, a kernel in t and s, and a function of x, s and the past fields.',
      );
    const { outer: scale, ...kernel } = withKernel(multiply(...mixed), s);
    if (switchesOf(kernel.kernel).some((g) => !isCall(g, 'corners') && dependsOn(g, LAG)))
      refuse(
        `The kernel ${shown(multiply(...mixed), s)} of an integral over past time has a jump or a kink.`,
        'Smooth it. A window of length tau is written with the limits t - tau and t.',
      );
    const factor = multiply(scale, coefficient);
    const outer = multiply(...factorsOf(factor).filter((own) => readsPresent(own) || isInSpace(own)));
    const key = [kernel.kernel, source, outer].map(({ id }) => id).join();
    const total = add(shared.get(key)?.signal ?? ZERO, multiply(divide(factor, outer), signal));
    shared.set(key, { ...kernel, outer, signal: total, source: substitute(source, [[s, T]]) });
  }
  return [...shared.values()];
}

function shown(expr: Expr, s: Expr): string {
  return toText(substitute(expr, [[s, ownSymbol('s')]]));
}

/** Whether the products of a separated kernel cancel, as the powers of x and s in (x - s)^8 do over a short window. */

import { evaluator } from '../algebra/evaluate.js';
import { add, call, type Expr, multiply, number, ownSymbol, subtract, sum, X } from '../algebra/expression.js';
import { isNonlocal } from '../algebra/nonlocal.js';
import { genericValues } from '../algebra/switches.js';
import { leavesOf, rewrite } from '../algebra/traverse.js';
import type { Integral, IntegralSetting } from '../problem/integrands.js';
import type { KernelProduct } from '../problem/kernels.js';

/** The products may be this much larger than their sum, which costs as many digits. */
const LARGEST_CANCELLATION = 1e5;
const DIGITS = 30;
/** The points x that are tried, as shares of the domain. */
const TARGETS = [number(7, 100), number(93, 100)];
/** The points s, as shares of the range. They crowd towards its ends, where a kernel that decays has its weight. */
const SHARES = [3, 10, 100, 1000, 10_000].flatMap((inverse) => [number(1, inverse), number(inverse - 1, inverse)]);

export function cancels(
  { body, variable, from, to }: Integral,
  products: readonly KernelProduct[],
  { scope, interval: [a, b] }: IntegralSetting,
): boolean {
  if (products.length < 2) return false;
  const sizes = products.map(({ factor, outer, integrand, inner }) =>
    call('abs', multiply(factor, integrand, call('exp', add(outer, inner)))),
  );
  const [whole, parts] = [call('abs', body), sum(sizes)].map((expr) =>
    rewrite(expr, (node) => (isNonlocal(node) ? ownSymbol(`value ${node.id}`) : undefined)),
  );
  const all = add(whole, parts, from, to);
  const values = [...genericValues(leavesOf(all)), ...scope.valuesFor(all)];
  const between = (start: Expr, end: Expr, share: Expr): Expr => add(start, multiply(share, subtract(end, start)));
  const samples = TARGETS.flatMap((target) =>
    SHARES.map((share) => {
      const at = evaluator(
        DIGITS,
        new Map([...values, [X, between(a, b, target)], [variable, between(from, to, share)]]),
      );
      return [whole, parts].map((expr) => at(expr).toNumber() || 0);
    }),
  );
  const [largest, largestParts] = [0, 1].map((k) => Math.max(...samples.map((sample) => sample[k])));
  return largestParts > LARGEST_CANCELLATION * largest;
}

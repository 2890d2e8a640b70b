/** Where a formula is 0 on a whole region, the chain rule gives its root the derivative 0 times infinity. The true one is 0. */
import { call, type Expr, integerOf, power, splitPower, totalOrder, ZERO } from '../../../algebra/expression.js';
import { isCall, withComparisons } from '../../../algebra/switches.js';
import { hasJets, rewrite, subexpressions, substitute } from '../../../algebra/traverse.js';

/** With each root taken branch by branch: sqrt(max(0, z)) becomes if(0 < z, sqrt(z), 0). */
export function withRootsInBranches(expr: Expr): Expr {
  return rewrite(expr, (node, recurse) => {
    if (node.kind !== 'power' || node.exponent.kind !== 'number') return undefined;
    const { exponent } = node;
    if (exponent.value.isInteger || exponent.value.sign < 0) return undefined;
    const base = withComparisons(node.base);
    const choice = subexpressions(base).find((part) => isCall(part, 'if'));
    if (!choice) return undefined;
    const [condition, ...branches] = choice.args;
    return call(
      'if',
      condition,
      ...branches.map((branch) => recurse(power(substitute(base, [[choice, branch]]), exponent))),
    );
  });
}

/** With a term such as u_x^2/sqrt(u) set to 0 where u_x is. The result is for evaluation, and must not be differentiated. */
export function withVacuumTerms(expr: Expr): Expr {
  return rewrite(expr, (node) => {
    if (node.kind !== 'product') return undefined;
    const powers = node.factors.map(splitPower);
    const isSingular = ([base, exponent]: Expr[]): boolean =>
      hasJets(base) && exponent.kind === 'number' && !exponent.value.isInteger && exponent.value.sign < 0;
    const slope = powers.find(
      ([base, exponent]) => base.kind === 'jet' && totalOrder(base) + base.dt > 0 && (integerOf(exponent) ?? 0) > 0,
    );
    return slope && powers.some(isSingular) ? call('if', slope[0], node, ZERO) : undefined;
  });
}

/** The proof of a wave: its final formulas go into the equations in x and t, and must cancel exactly. */
import { splitComplex } from '../algebra/complex.js';
import { call, type Expr, multiply, number, ownSymbol, power, sum, T, X } from '../algebra/expression.js';
import { splitAtom, toPolynomial, vanishes, withinBudget, withoutDivisors } from '../algebra/polynomial.js';
import { dependsOn, rewrite, subexpressions } from '../algebra/traverse.js';
import { onSolution } from '../problem/unknowns.js';

/** The pairs of terms that one proof may multiply. */
const PROOF_BUDGET = 3_000_000;

/** The base and the index of a root of anything but a number. */
function rootIn(node: Expr): [base: Expr, index: number][] {
  if (node.kind !== 'power' || node.base.kind === 'number' || node.exponent.kind !== 'number') return [];
  return node.exponent.value.isInteger ? [] : [[node.base, Number(node.exponent.value.denominator)]];
}

/** With r the outermost root, r^index is its base, and the multiplier of each lower power of r must vanish. */
function vanishesWithRoots(expr: Expr): boolean {
  const roots = subexpressions(expr).flatMap(rootIn);
  const outermost = roots.find(([radicand]) =>
    roots.every(([other]) => other === radicand || !subexpressions(other).includes(radicand)),
  );
  if (!outermost) return vanishes(expr);
  const [base] = outermost;
  const index = [...new Set(roots.filter(([radicand]) => radicand === base).map(([, order]) => order))].reduce(
    (a, b) => a * b,
  );
  const r = ownSymbol('root');
  const inRoot = rewrite(expr, (node) =>
    node.kind === 'power' && rootIn(node)[0]?.[0] === base
      ? power(r, multiply(number(index), node.exponent))
      : undefined,
  );
  const polynomial = withoutDivisors(toPolynomial(inRoot), (divisor) => dependsOn(divisor, r));
  const parts = Array.from({ length: index }, (): Expr[] => []);
  for (const [exponent, part] of polynomial.groups((monomial) => splitAtom(monomial, r))) {
    const count = exponent.kind === 'number' ? exponent.value.toNumber() : 0;
    const whole = Math.floor(count / index);
    parts[count - whole * index].push(multiply(part.toExpr(), power(base, whole)));
  }
  return parts.every((terms) => vanishesWithRoots(sum(terms)));
}

/** Each argument in x or t becomes a symbol: what holds for any phases holds for these. */
function withPlainPhases(expr: Expr): Expr {
  return rewrite(expr, (node) =>
    node.kind === 'call' && node.name !== 'abs' && node.args.length === 1 && dependsOn(node, X, T)
      ? call(node.name, ownSymbol(`phase ${node.args[0].id}`))
      : undefined,
  );
}

export function provesSolution(equations: readonly Expr[], fields: ReadonlyMap<string, Expr>): boolean {
  return equations.every((equation) =>
    splitComplex(onSolution(equation, fields)).every((part) =>
      withinBudget(PROOF_BUDGET, () => vanishesWithRoots(withPlainPhases(part))),
    ),
  );
}

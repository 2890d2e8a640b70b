/** Lets the polynomial solver take equations whose coefficients hold quotients, roots and functions of constants. */
import { type Expr, factorsOf, multiply, number, ownSymbol, power, splitPower, sum } from '../algebra/expression.js';
import { exponentsOf } from '../algebra/multivariate.js';
import { Polynomial, toPolynomial, vanishes, withoutDivisors } from '../algebra/polynomial.js';
import { toText } from '../algebra/print.js';
import { Rational } from '../algebra/rational.js';
import { dependsOn, substitute } from '../algebra/traverse.js';
import type { System } from './elimination.js';
import { type Roots, realRoots } from './radicals.js';

export class Constants {
  /** What each stand-in symbol stands for. */
  private readonly meanings = new Map<Expr, Expr>();

  private standIn(meaning: Expr): Expr {
    const symbol = ownSymbol(`constant ${toText(meaning)}`);
    this.meanings.set(symbol, meaning);
    return symbol;
  }

  private plainFactor(factor: Expr): Expr {
    const [base, exponent] = splitPower(factor);
    if (exponent.kind !== 'number') return this.standIn(factor);
    const whole = Rational.of(exponent.value.floor());
    const plain = base.kind === 'call' ? this.standIn(base) : base.kind === 'sum' ? this.plain(base) : base;
    const root = exponent.value.isInteger ? [] : [this.standIn(power(base, number(exponent.value.minus(whole))))];
    return multiply(power(plain, number(whole)), ...root);
  }

  private plain(expr: Expr): Expr {
    return sum(
      toPolynomial(expr).terms.map(([monomial, value]) =>
        multiply(number(value), ...factorsOf(monomial).map((factor) => this.plainFactor(factor))),
      ),
    );
  }

  /** A polynomial in symbols that vanishes where the expression does. */
  cleared(expr: Expr): Polynomial {
    const polynomial = withoutDivisors(toPolynomial(this.plain(expr)));
    const lowest = new Map<Expr, number>();
    for (const monomial of polynomial.numerators.keys())
      for (const [base, count] of exponentsOf(monomial)) lowest.set(base, Math.min(count, lowest.get(base) ?? 0));
    return polynomial.times(Polynomial.term(multiply(...[...lowest].map(([base, count]) => power(base, -count)))));
  }

  /** Whether a symbol stands under a root or in a function, where it cannot be solved for. */
  hides(symbol: Expr): boolean {
    return [...this.meanings.values()].some((meaning) => dependsOn(meaning, symbol));
  }

  solve(system: Omit<System, 'isZero'>): Roots {
    const restored = (expr: Expr): Expr => substitute(expr, this.meanings);
    const { roots, unsolved } = realRoots({ ...system, isZero: (constant) => vanishes(restored(constant.toExpr())) });
    return {
      roots: roots.map((root) => new Map([...root].map(([unknown, value]) => [unknown, restored(value)]))),
      unsolved,
    };
  }
}

/** Splits a system of polynomial equations into triangular ones, by factoring and by Euclid's algorithm. */
import type { Expr } from '../algebra/expression.js';
import { factorise } from '../algebra/factor.js';
import { degreeIn, leadingIn, pseudoRemainder } from '../algebra/multivariate.js';
import { Polynomial } from '../algebra/polynomial.js';

export interface System {
  readonly equations: readonly Polynomial[];
  readonly nonzero: readonly Polynomial[];
  /** In groups. An equation is solved for a symbol of the first group that it holds, so later groups stay free. */
  readonly unknowns: readonly (readonly Expr[])[];
  /** Unknowns of later groups that are solved for out of turn, where that avoids a root or a long divisor. */
  readonly eager?: readonly Expr[];
  /** Whether a polynomial that holds no unknown is zero all the same, as a relation between irrational constants is. */
  isZero(constant: Polynomial): boolean;
}

/** An equation for one unknown. It holds no unknown of an earlier link of its chain. */
export interface Link {
  readonly unknown: Expr;
  readonly equation: Polynomial;
}

interface Branch {
  readonly equations: readonly Polynomial[];
  readonly nonzero: readonly Polynomial[];
  readonly chain: readonly Link[];
  /** The unknown that Euclid's algorithm is at work on. */
  readonly focus?: Expr;
}

/** The item whose costs come first in lexicographic order. */
function cheapest<Item>(items: readonly Item[], costs: (item: Item) => number[]): Item {
  const priced = items.map((item) => ({ item, cost: costs(item) }));
  const order = (a: number[], b: number[]): number => a.map((value, k) => value - b[k]).find((gap) => gap) ?? 0;
  return priced.reduce((best, next) => (order(next.cost, best.cost) < 0 ? next : best)).item;
}

/** Every solution of the system solves one of the chains, with no leading coefficient of it zero. */
export function triangularChains({ unknowns, eager = [], isZero, ...system }: System): Link[][] {
  const chains: Link[][] = [];
  const groupOf = (polynomial: Polynomial): number =>
    unknowns.findIndex((group) => group.some((unknown) => degreeIn(polynomial, unknown)));

  /** The factors that may vanish; nothing if the polynomial is zero. */
  function openFactors(polynomial: Polynomial, nonzero: readonly Polynomial[]): Polynomial[] | undefined {
    const factors = [...new Set(factorise(polynomial))];
    if (polynomial.isEmpty || factors.some((factor) => groupOf(factor) < 0 && isZero(factor))) return undefined;
    return factors.filter((factor) => groupOf(factor) >= 0 && !nonzero.includes(factor));
  }

  /** The cheapest step: linear with a leading coefficient that cannot vanish, then in one unknown alone, then by degree. */
  function pivotOf({ equations, nonzero, focus }: Branch): Link {
    const first = Math.min(...equations.map(groupOf));
    const rankOf = ({ unknown, equation }: Link): number => {
      const [degree, leading] = [degreeIn(equation, unknown), leadingIn(equation, unknown)];
      if (focus) return degree;
      const isSafe = leading.numerators.size === 1 && openFactors(leading, nonzero)?.length === 0;
      const isInTurn = unknowns[groupOf(equation)].includes(unknown);
      if (degree === 1 && isSafe) return isInTurn ? 0 : 0.5;
      if (!isInTurn || (degree > 1 && groupOf(equation) > first)) return Number.MAX_VALUE;
      const isAlone = unknowns[0].every((other) => other === unknown || !degreeIn(equation, other));
      return isAlone && isSafe ? 1 : 1 + degree;
    };
    const links = equations.flatMap((equation) =>
      (focus ? [focus] : [...unknowns[groupOf(equation)], ...eager])
        .filter((unknown) => degreeIn(equation, unknown))
        .map((unknown) => ({ unknown, equation })),
    );
    return cheapest(links, (link) => [rankOf(link), link.equation.numerators.size]);
  }

  function eliminate(branch: Branch): void {
    const { unknown, equation } = pivotOf(branch);
    const others = branch.equations.filter((other) => other !== equation);
    const leading = leadingIn(equation, unknown);
    const reduce = (other: Polynomial): Polynomial => pseudoRemainder(other, equation, unknown);
    const rest = others.map(reduce);
    const isDone = rest.every((other) => !degreeIn(other, unknown));
    const nonzero = [...branch.nonzero.map((other) => (isDone ? reduce(other) : other)), leading];
    if (isDone) explore({ equations: rest, nonzero, chain: [...branch.chain, { unknown, equation }] });
    else explore({ equations: [equation, ...rest], nonzero, chain: branch.chain, focus: unknown });
    if (openFactors(leading, branch.nonzero)?.length === 0) return;
    const top = leading.times(Polynomial.term(unknown).pow(degreeIn(equation, unknown)));
    explore({ equations: [leading, equation.minus(top), ...others], nonzero: branch.nonzero, chain: branch.chain });
  }

  function explore(branch: Branch): void {
    const excluded = branch.nonzero.map((polynomial) => openFactors(polynomial, []));
    if (excluded.includes(undefined)) return;
    const nonzero = [...new Set(excluded.flatMap((factors) => factors ?? []))];
    const choices: Polynomial[][] = [];
    for (const equation of branch.equations.toSorted((a, b) => a.numerators.size - b.numerators.size)) {
      const factors = openFactors(equation, nonzero);
      if (factors?.length === 0) return;
      if (factors) choices.push(factors);
    }
    const equations = [...new Set(choices.filter(({ length }) => length === 1).flat())];
    const products = choices.filter((factors) => !factors.some((factor) => equations.includes(factor)));
    if (products.length > 0) {
      const [cases, ...later] = products;
      const rest = later.map((factors) => factors.reduce((a, b) => a.times(b)));
      for (const [k, factor] of cases.entries())
        explore({ ...branch, equations: [factor, ...equations, ...rest], nonzero: [...nonzero, ...cases.slice(0, k)] });
    } else if (equations.length === 0) chains.push([...branch.chain]);
    else {
      const { chain, focus } = branch;
      const holdsFocus = equations.some((equation) => degreeIn(equation, focus as Expr));
      eliminate({ equations, nonzero, chain, focus: holdsFocus ? focus : undefined });
    }
  }

  explore({ ...system, chain: [] });
  return chains;
}

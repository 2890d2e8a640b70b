/** Inserts a polynomial in an auxiliary function, and sets the multiplier of each power to zero. */
import { type Expr, type Jet, multiply, type Sym, sum, xOrder, ZERO } from '../algebra/expression.js';
import {
  coefficientsIn,
  derivativeIn,
  exponentsOf,
  productOf,
  pseudoRemainder,
  raised,
} from '../algebra/multivariate.js';
import { Polynomial, toPolynomial } from '../algebra/polynomial.js';
import { substitute } from '../algebra/traverse.js';
import { type Auxiliary, F, G } from './auxiliary.js';
import { Constants } from './constants.js';
import type { Roots } from './radicals.js';
import type { Reduction } from './reduction.js';

/** For each field, the coefficients of its terms: u0, u1, ... */
export function coefficientsFor({ scope, named }: Reduction, degrees: readonly number[]): Sym[][] {
  return scope.fields.map((field, f) => Array.from({ length: degrees[f] + 1 }, (_, j) => named(`${field}${j}`)));
}

/** The highest coefficient of each field that is not constant. */
export function leadingOf(coefficients: readonly (readonly Expr[])[]): Expr[] {
  return coefficients.filter(({ length }) => length > 1).map((row) => row[row.length - 1]);
}

/** The unknowns of the motion, in the order in which they are solved for. */
export function motionOf({ carriers, speed }: Reduction): Expr[][] {
  const turning = [...carriers.values()];
  const wavenumbers = turning.map(({ wavenumber }) => wavenumber);
  return speed === ZERO ? [wavenumbers] : [turning.map(({ frequency }) => frequency), wavenumbers, [speed]];
}

/** `decays` asks that every field tend to zero at one end of the line. */
export function solveAnsatz(reduction: Reduction, rule: Auxiliary, degrees: readonly number[], decays: boolean): Roots {
  const { scope, ordinary, parameters } = reduction;
  const coefficients = coefficientsFor(reduction, degrees);
  const profiles = coefficients.map((row) => sum(row.map((coefficient, j) => multiply(coefficient, rule.term(j)))));
  const reduced = (polynomial: Polynomial): Polynomial =>
    rule.relation ? pseudoRemainder(polynomial, toPolynomial(rule.relation), G) : polynomial;
  const derivatives = profiles.map((profile) => [toPolynomial(profile)]);
  const derivativeOf = (node: Jet): Polynomial => {
    const known = derivatives[scope.fields.indexOf(node.field)];
    while (known.length <= xOrder(node)) {
      const last = known[known.length - 1];
      const terms = [...rule.rates].map(([variable, rate]) =>
        productOf(derivativeIn(last, variable), toPolynomial(rate)),
      );
      known.push(reduced(Polynomial.sum(terms)));
    }
    return known[xOrder(node)];
  };
  const constants = new Constants();
  const equations = ordinary.flatMap((equation) => {
    const terms = constants.cleared(equation).terms.map(([monomial, value]) => {
      const factors = [...exponentsOf(monomial)].map(([base, count]) =>
        raised(base.kind === 'jet' ? derivativeOf(base) : Polynomial.term(base), count),
      );
      return productOf(...factors).scaled(value);
    });
    return coefficientsIn(reduced(Polynomial.sum(terms)), G).flatMap((part) => coefficientsIn(part, F));
  });
  const limits = decays ? profiles.map((profile) => toPolynomial(substitute(profile, [[F, rule.limit as Expr]]))) : [];
  return constants.solve({
    equations: [...equations, ...limits],
    nonzero: [...rule.shape, ...leadingOf(coefficients), ...parameters.keys()].map(Polynomial.term),
    eager: motionOf(reduction).flat(),
    unknowns: [
      coefficients.flatMap((row) => row.toReversed()),
      ...motionOf(reduction),
      rule.shape,
      [...parameters.keys()].filter((parameter) => !constants.hides(parameter)).reverse(),
    ],
  });
}

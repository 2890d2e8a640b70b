/** The factors of a step and the rates of the equation on each Fourier mode, in doubles. */
import { type ComplexNumber, horner, minus, modulus, over, times } from '../algebra/complex-doubles.js';
import { toDouble, type Values } from '../algebra/evaluate.js';
import type { Expr } from '../algebra/expression.js';
import { rootsOf } from '../algebra/roots.js';
import { stabilityFunction } from './amplification.js';
import type { FourierRows } from './linear.js';
import { rootsOfPencil, rootsUpToConjugates } from './pencil.js';
import type { LinearStep } from './step.js';
import { type MatrixSymbol, Symbols } from './symbols.js';

/** A modulus that is this near to 1 is 1. */
export const TOLERANCE = 1e-12;

export interface Size {
  readonly modulus: number;
  /** How far round-off may have moved it, as a share. */
  readonly noise: number;
}

/** The real part of a rate of a system is found only to round-off beside the largest rate. */
function cleaned(rates: readonly ComplexNumber[]): ComplexNumber[] {
  const largest = Math.max(...rates.map(modulus));
  return rates.map(([re, im]) => [re < 1e-11 * largest && re > -1e-13 * largest ? 0 : re, im]);
}

/** A root moves by round-off over its distance from the next. */
function sizesOf(roots: readonly ComplexNumber[], roundOff: number): Size[] {
  return roots.map((root) => {
    const distances = roots.map((other) => modulus(minus(root, other))).filter((distance) => distance > 0);
    return { modulus: modulus(root), noise: TOLERANCE + roundOff / Math.min(1, ...distances) };
  });
}

export class Factors {
  /** False if the equation has no finite linearisation about the state. */
  readonly areDefined: boolean;

  private readonly semidiscrete: readonly MatrixSymbol[];
  private readonly exact: readonly MatrixSymbol[];
  /** From the oldest level, unless the factors follow from the rates. */
  private readonly levels?: readonly MatrixSymbol[];
  private readonly factorsAt: (z: ComplexNumber) => ComplexNumber[];
  private readonly knownRates = new Map<number, ComplexNumber[]>();

  constructor(rows: FourierRows, { rule, density, flux, levels, unknowns, actsOnRates }: LinearStep, values: Values) {
    const symbols = new Symbols(rows, values);
    const fields = rows.discretisation.problem.fields.length;
    this.areDefined = symbols.areFinite([...density, ...flux]);
    this.semidiscrete = [flux, density].map((terms) => symbols.ofScheme(terms, fields));
    this.exact = [flux, density].map((terms) => symbols.ofEquation(terms, fields));
    if (!actsOnRates) this.levels = levels?.toReversed().map((terms) => symbols.ofScheme(terms, unknowns));
    const numbers = (exprs: readonly Expr[]): ComplexNumber[] => exprs.map((expr) => [toDouble(expr, values), 0]);
    if (rule.kind === 'multistep') {
      const [alpha, beta] = [rule.alpha, rule.beta].map((list) => numbers(list).toReversed());
      this.factorsAt = (z) => rootsOf(alpha.map((own, k) => minus(own, times(z, beta[k]))));
    } else {
      const { top, bottom } = stabilityFunction(rule);
      const [above, below] = [top, bottom].map(numbers);
      this.factorsAt = (z) => [over(horner(above, z), horner(below, z))];
    }
  }

  /** The rates before time is discretised, up to conjugates. */
  private rates(phase: number): ComplexNumber[] {
    const rates =
      this.knownRates.get(phase) ?? cleaned(rootsUpToConjugates(this.semidiscrete.map((symbol) => symbol(phase, 0))));
    this.knownRates.set(phase, rates);
    return rates;
  }

  fastestRate(phase: number): number {
    return Math.max(0, ...this.rates(phase).map(modulus));
  }

  /** The largest real part of a rate of the equation, or 0. */
  exactGrowth(phase: number): number {
    return Math.max(
      0,
      ...cleaned(rootsUpToConjugates(this.exact.map((symbol) => symbol(phase, 0)))).map(([re]) => re || 0),
    );
  }

  exactRates(phase: number): ComplexNumber[] {
    return cleaned(rootsOfPencil(this.exact.map((symbol) => symbol(phase, 0))));
  }

  sizes(phase: number, dt: number): Size[] {
    const sizes = this.levels
      ? sizesOf(
          rootsUpToConjugates(this.levels.map((symbol) => symbol(phase, dt))),
          1e-14 + 1e-15 * Math.min(1e8, dt * this.fastestRate(phase)),
        )
      : this.rates(phase).flatMap((rate) => sizesOf(this.factorsAt(times(rate, [dt, 0])), 1e-14));
    return sizes.filter((size) => !Number.isNaN(size.modulus));
  }

  all(phase: number, dt: number): ComplexNumber[] {
    if (this.levels) return rootsOfPencil(this.levels.map((symbol) => symbol(phase, dt)));
    const rates = cleaned(rootsOfPencil(this.semidiscrete.map((symbol) => symbol(phase, 0))));
    return rates.flatMap((rate) => this.factorsAt(times(rate, [dt, 0])));
  }
}

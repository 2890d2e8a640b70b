/** The factors of a step and the rates of the equation on each Fourier mode, in doubles. */

import { toDouble, type Values } from '../../algebra/evaluate.js';
import type { Expr } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { type ComplexNumber, complex, modulus } from '../../algebra/mathjs.js';
import { horner, rootsOf } from '../../algebra/roots.js';
import { exponentialFactor, IN_NUMBERS } from './exponential.js';
import type { FourierRows } from './linear.js';
import { rootsOfPencil, rootsUpToConjugates, scatterOf } from './pencil.js';
import { type LinearStep, weightsOf } from './step.js';
import { type MatrixSymbol, type Phases, Symbols } from './symbols.js';

/** A modulus that is this near to 1 is 1. */
const TOLERANCE = 1e-12;

export interface Size {
  readonly modulus: number;
  /** How far round-off may have moved it, as a share. */
  readonly noise: number;
}

/** Growth above this is never round-off. */
const SURE_GROWTH = 1e-3;
/** Real parts within these shares of the largest rate are round-off. */
const [ROUND_OFF_DECAY, ROUND_OFF_GROWTH] = [1e-13, 1e-11];

/** The rates of (density)_t + flux = 0 on one mode. A real part that round-off can explain is 0. */
function ratesOf(symbols: readonly MatrixSymbol[], phases: Phases, roots = rootsUpToConjugates): ComplexNumber[] {
  const matrices = symbols.map((symbol) => symbol(phases, 0));
  const [rates, scatter] = [roots(matrices), scatterOf(matrices)];
  const largest = Math.max(...rates.map(modulus));
  return rates.map((rate) => {
    const { re, im } = rate;
    const isRoundOff = re > -ROUND_OFF_DECAY * largest && (re < ROUND_OFF_GROWTH * largest || re < scatter(rate));
    return isRoundOff ? complex(0, im) : rate;
  });
}

/** The error of a root is about the round-off divided by its distance from the nearest other one. */
function sizesOf(roots: readonly ComplexNumber[], scatter = (_root: ComplexNumber): number => 0): Size[] {
  return roots.map((root) => {
    const distances = roots.map((other) => modulus(root.sub(other))).filter((distance) => distance > 0);
    const [size, noise] = [modulus(root), TOLERANCE + 1e-14 / Math.min(1, ...distances)];
    return { modulus: size, noise: size > 1 + noise && size < 1 + SURE_GROWTH ? noise + scatter(root) : noise };
  });
}

export class Factors {
  /** False if the equation has no finite linearisation about the state. */
  readonly areDefined: boolean;
  /** The longest step whose factors keep their digits, as a multiple of the time scale of the fastest wave. */
  readonly longestStep: number;

  private readonly semidiscrete: readonly MatrixSymbol[];
  private readonly exact: readonly MatrixSymbol[];
  /** From the oldest level, unless the factors follow from the rates. */
  private readonly levels?: readonly MatrixSymbol[];
  private readonly factorsAt: (z: ComplexNumber) => ComplexNumber[];
  private readonly isExtrapolated: boolean;
  private readonly knownRates = new Map<Phases, ComplexNumber[]>();

  constructor(rows: FourierRows, { rule, density, flux, levels, unknowns, actsOnRates }: LinearStep, values: Values) {
    const symbols = new Symbols(rows, values);
    const fields = rows.discretisation.problem.fields.length;
    this.areDefined = symbols.areFinite([...density, ...flux]);
    // A two-derivative rule multiplies round-off by the square of the step.
    this.longestStep = rows.discretisation.time.rules?.main.differentiates ? 1e3 : 1e7;
    this.isExtrapolated = rows.discretisation.time.richardson;
    this.semidiscrete = [flux, density].map((terms) => symbols.ofScheme(terms, fields));
    this.exact = [flux, density].map((terms) => symbols.ofEquation(terms, fields));
    if (!actsOnRates) this.levels = levels?.toReversed().map((terms) => symbols.ofScheme(terms, unknowns));
    const numbers = (exprs: readonly Expr[]): ComplexNumber[] => exprs.map((expr) => complex(toDouble(expr, values)));
    if ('stages' in rule) {
      const [stiff, explicit] = [rule.stiff, rule.explicit].map((terms) =>
        [terms, density].map((own) => symbols.ofScheme(own, fields)),
      );
      this.factorsAt = (z) => [IN_NUMBERS.phi(0, z)];
      const factorOn: MatrixSymbol = (phases, dt) => {
        const [z, w] = [stiff, explicit].map((pair) => (ratesOf(pair, phases)[0] ?? complex(0)).mul(dt));
        return [[exponentialFactor(rule.stages, z, w, IN_NUMBERS).neg()]];
      };
      if (!actsOnRates) this.levels = [factorOn, () => [[complex(1)]]];
    } else if ('top' in rule) {
      const [top, bottom] = [rule.top, rule.bottom].map(numbers);
      this.factorsAt = (z) => [horner(top, z).div(horner(bottom, z))];
    } else {
      const [alpha, beta] = (['density', 'flux'] as const).map((part) => numbers(weightsOf(rule, part)).toReversed());
      this.factorsAt = (z) => rootsOf(alpha.map((own, k) => own.sub(z.mul(beta[k]))));
    }
  }

  /** The rates before time is discretised, up to conjugates. */
  private rates(phases: Phases): ComplexNumber[] {
    return cached(this.knownRates, phases, () => ratesOf(this.semidiscrete, phases));
  }

  fastestRate(phases: Phases): number {
    return Math.max(0, ...this.rates(phases).map(modulus));
  }

  /** The largest real part of a rate of the equation, or 0. */
  exactGrowth(phases: Phases): number {
    return Math.max(0, ...ratesOf(this.exact, phases).map(({ re }) => re || 0));
  }

  exactRates(phases: Phases): ComplexNumber[] {
    return ratesOf(this.exact, phases, rootsOfPencil);
  }

  /** Extrapolation also takes two steps of half the length. */
  sizes(phases: Phases, dt: number): Size[] {
    const halved = this.isExtrapolated ? this.sizesInStep(phases, dt / 2) : [];
    return [
      ...this.sizesInStep(phases, dt),
      ...halved.map((size) => ({ modulus: size.modulus ** 2, noise: 2 * size.noise })),
    ];
  }

  private sizesInStep(phases: Phases, dt: number): Size[] {
    const matrices = this.levels?.map((symbol) => symbol(phases, dt));
    const sizes = matrices
      ? sizesOf(rootsUpToConjugates(matrices), scatterOf(matrices))
      : this.rates(phases).flatMap((rate) => (rate.isFinite() ? sizesOf(this.factorsAt(rate.mul(dt))) : []));
    return sizes.filter((size) => !Number.isNaN(size.modulus));
  }

  all(phases: Phases, dt: number): ComplexNumber[] {
    if (this.levels) return rootsOfPencil(this.levels.map((symbol) => symbol(phases, dt)));
    return ratesOf(this.semidiscrete, phases, rootsOfPencil).flatMap((rate) => this.factorsAt(rate.mul(dt)));
  }
}

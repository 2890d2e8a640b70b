/** Exact integrals over one cell of a weight times trial functions. */

import { closedForm, oppositeForm } from '../../algebra/closed-form.js';
import { type Expr, H, type Jet, ONE } from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { Piece } from '../../algebra/piece.js';
import { Polynomial, toPolynomial } from '../../algebra/polynomial.js';
import { Rational } from '../../algebra/rational.js';
import type { Basis } from '../../choices/bases/basis.js';

/** Beyond this, stencils cost more to derive and to apply than Gauss's rule, which is as accurate. */
const MOST_STENCIL_ENTRIES = 1800;
/** Blends, tensions and ratios add symbols, and each symbol multiplies the terms of an entry. */
const MOST_MIXED_ENTRIES = 256;

export interface ElementArray {
  /** The order of the derivative on the weight, then on each trial factor, ascending. */
  readonly derivatives: readonly number[];
  readonly shape: readonly number[];
  /** The last index runs fastest. */
  readonly entries: readonly Polynomial[];
}

export function arrayName(derivatives: readonly number[]): string {
  return `I${derivatives.join(derivatives.some((order) => order > 9) ? '_' : '')}`;
}

/** Every index of an array, the last one running fastest. */
export function indicesOf(shape: readonly number[]): number[][] {
  return shape.reduce<number[][]>((heads, size) => heads.flatMap((head) => range(size).map((k) => [...head, k])), [[]]);
}

const closedForms = new WeakMap<Polynomial, Expr>();
const opposites = new WeakMap<Polynomial, Polynomial>();

function opposite(entry: Polynomial): Polynomial {
  const negated = entry.scaled(Rational.of(-1));
  opposites.set(negated, entry);
  return negated;
}

/** Entries that symmetry makes equal or opposite are simplified once. */
export function entryForm(entry: Polynomial): Expr {
  const original = opposites.get(entry);
  if (original) return oppositeForm(entryForm(original));
  if (!closedForms.has(entry)) closedForms.set(entry, closedForm(entry));
  return closedForms.get(entry) as Expr;
}

type Factor = readonly [order: number, index: number];

export class Integrals {
  private readonly trial: Basis;
  private readonly test: Basis;
  private readonly mostFactors: number;
  private readonly arrays = new Map<string, ElementArray>();
  private readonly entries = new Map<string, Polynomial>();
  private readonly products = new Map<string, Piece>();
  private readonly moments = new Map<string, Polynomial>();

  /** `terms` are the polynomial terms of the equations, by their factors. */
  constructor(trial: Basis, test: Basis, terms: readonly (readonly Jet[])[]) {
    this.trial = trial;
    this.test = test;
    // A term has a stencil for each field in it, and symmetry merges about two entries in three.
    const cost = (factors: readonly Jet[]): number =>
      (new Set(factors.map(({ field }) => field)).size * this.size(factors.length)) / 3;
    const costUpTo = (most: number): number =>
      terms.reduce((total, factors) => total + (factors.length > 1 && factors.length <= most ? cost(factors) : 0), 0);
    const affordable = terms.map(({ length }) => length).filter((most) => costUpTo(most) <= MOST_STENCIL_ENTRIES);
    this.mostFactors = Math.max(1, ...affordable);
  }

  private size(factorCount: number): number {
    return this.test.pieces.length * this.trial.pieces.length ** factorCount;
  }

  /** Whether products of this many trial functions get an element array. */
  isAffordable(factorCount: number): boolean {
    const isPlain = [this.trial, this.test].every(({ family, isSymmetric }) => family && isSymmetric);
    return factorCount <= this.mostFactors && (isPlain || this.size(factorCount) <= MOST_MIXED_ENTRIES);
  }

  array(derivatives: readonly number[]): ElementArray {
    return cached(this.arrays, String(derivatives), () => {
      const shape = derivatives.map((_, k) => (k ? this.trial : this.test).pieces.length);
      const factorsAt = (index: number[]): Factor[] => derivatives.map((order, k) => [order, index[k]]);
      const entries = indicesOf(shape).map((index) => this.entry(factorsAt(index), shape));
      return { derivatives, shape, entries };
    });
  }

  /** The trial factors commute, and so does the weight if it is one of them. */
  private sorted(factors: readonly Factor[]): Factor[] {
    const fixed = this.trial === this.test ? 0 : 1;
    return [...factors.slice(0, fixed), ...factors.slice(fixed).sort((a, b) => a[0] - b[0] || a[1] - b[1])];
  }

  private entry(factors: readonly Factor[], shape: readonly number[]): Polynomial {
    const sorted = this.sorted(factors);
    return cached(this.entries, String(sorted), () => {
      const mirrored = this.sorted(factors.map(([order, index], k): Factor => [order, shape[k] - 1 - index]));
      const image = this.trial.isSymmetric && this.test.isSymmetric ? this.entries.get(String(mirrored)) : undefined;
      if (image) return factors.reduce((total, [order]) => total + order, 0) % 2 ? opposite(image) : image;
      const [weight, ...rest] = sorted;
      return Polynomial.sum(
        this.product(rest).terms.map((term) => term.coefficient.times(this.moment(weight, term.degree, term.rate))),
      );
    });
  }

  private product(factors: readonly Factor[]): Piece {
    return cached(this.products, String(factors), () => {
      if (factors.length === 0) return Piece.of(ONE);
      const [order, index] = factors[factors.length - 1];
      return this.product(factors.slice(0, -1)).times(this.trial.pieces[index].derivative(order));
    });
  }

  /** The integral of a weight times xi^degree exp(rate xi). */
  private moment([order, index]: Factor, degree: number, rate: Expr): Polynomial {
    return cached(this.moments, `${order},${index},${degree},${rate.id}`, () => {
      const monomial = new Piece([{ degree, rate, coefficient: toPolynomial(ONE) }]);
      return this.test.pieces[index].derivative(order).times(monomial).antiderivative().at(H);
    });
  }
}

/**
 * Rational RBFs: the quotient p/q of two expansions, with p = f q at the centres. With K the inverse of the kernel's
 * matrix and G the diagonal of f/|f|, q is the eigenvector of the lowest eigenvalue of (G K G + K) q = lambda (I + G^2) q:
 * Jakobsson, Andersson and Edelvik, "Rational radial basis function interpolation with applications to antenna design".
 */

import { badInput, warnOnce } from '../../contract/errors.js';
import type { Orders } from '../../contract/functions.js';
import type { Warning } from '../../contract/result.js';
import { lowestEigenvector } from '../../linear/lowest-eigenvector.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { largestOf, type Numbers, type Vector, vectorOf } from '../../numbers/numbers.js';
import {
  type Interpolant,
  type Interpolation,
  type InterpolationKind,
  type LinearInterpolation,
  lazyList,
  placeIn,
} from './interpolation.js';

const POLE_MESSAGE =
  'The denominator of the rational RBF changed sign, so the interpolant had a pole between two centres. What follows may be wrong; compare with rbf.';

/** A term of Leibniz's rule: a count times derivative `lower` of the quotient times derivative `rest` of q. */
type LeibnizTerm = readonly [count: number, lower: number, rest: number];

function binomial(n: number, k: number): number {
  return k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k;
}

/** For each derivative, all terms but the one that holds that derivative of the quotient itself. */
function leibnizTerms(all: readonly Orders[]): LeibnizTerm[][] {
  return all.map((whole, derivative) =>
    all.flatMap((part, lower): LeibnizTerm[] => {
      const rest = whole.map((order, axis) => order - part[axis]);
      if (lower === derivative || rest.some((order) => order < 0)) return [];
      return [
        [whole.reduce((count, order, axis) => count * binomial(order, part[axis]), 1), lower, placeIn(all, rest)],
      ];
    }),
  );
}

/** The function that finds q for given values. */
function denominators<N>({ real, expansion, count }: LinearInterpolation<N>): (values: Vector<N>) => Vector<N> {
  const inverse = Array.from({ length: count }, (_, i) => {
    const unit = vectorOf(real, count, (j) => (i === j ? real.one : real.zero));
    const column = expansion.coefficients(unit, real);
    return vectorOf(real, count, (j) => real.convert(expansion.real, column[j]));
  });
  // No eigenvalue is below 1 over the norm of the kernel's matrix.
  const bound = 1 / expansion.factors.symmetricNorms()[0];
  return (values) => {
    // Zero data have no direction; the quotient is then 0 over any denominator.
    const size = real.from(largestOf(real, values) || 1);
    const scaled = vectorOf(real, count, (i) => real.over(values[i], size));
    const norm = real.apply('sqrt', real.dot(scaled, scaled, 0, count));
    const g = norm === real.zero ? scaled : vectorOf(real, count, (i) => real.over(scaled[i], norm));
    // With W = (I + G^2)^(-1/2) and q = W v, the problem is W (G K G + K) W v = lambda v.
    const w = vectorOf(real, count, (i) =>
      real.over(real.one, real.apply('sqrt', real.plus(real.one, real.times(g[i], g[i])))),
    );
    const wg = vectorOf(real, count, (i) => real.times(w[i], g[i]));
    const matrix = inverse.map((row, i) => {
      const entries = real.vector(i + 1);
      for (let j = 0; j <= i; j++)
        entries[j] = real.times(row[j], real.plus(real.times(w[i], w[j]), real.times(wg[i], wg[j])));
      return entries;
    });
    const vector = lowestEigenvector(real, matrix, bound);
    if (!vector)
      throw badInput(
        'basis',
        'A rational RBF needs a positive definite kernel, and this one is not, or is too flat to be so in these digits.',
        'Use gaussian, inverse-quadratic or inverse-multiquadric, with a larger shape or run.digits.',
      );
    return vectorOf(real, count, (i) => real.times(w[i], vector[i]));
  };
}

function quotients<N>(linear: LinearInterpolation<N>, warnings: Warning[]): Interpolation<N> {
  const { real, count } = linear;
  const [terms, denominatorOf] = [leibnizTerms(linear.orders), denominators(linear)];
  // A kernel that is not definite is refused now, before the first step.
  denominatorOf(real.vector(count));

  /** Derivative k of p/q, from that of p, those of q, and the lower ones of the quotient. */
  function quotient<M>(numbers: Numbers<M>, k: number, top: M, bottom: (k: number) => M, lower: (k: number) => M): M {
    const rest = terms[k].reduce(
      (total, [times, j, other]) =>
        numbers.minus(total, numbers.times(numbers.times(numbers.from(times), lower(j)), bottom(other))),
      top,
    );
    return numbers.over(rest, bottom(0));
  }

  function of(values: Vector<N>): Interpolant<N> {
    const parts = lazyList(() => {
      const q = denominatorOf(values);
      if (new Set(Array.from(q, (value) => Math.sign(real.toNumber(value)))).size > 1)
        warnOnce(warnings, 'pole', POLE_MESSAGE);
      return { top: linear.of(vectorOf(real, count, (i) => real.times(values[i], q[i]))), bottom: linear.of(q) };
    });
    const q = (k: number): Vector<N> => parts(0).bottom.atCentres(k);
    const ofCentre = (k: number, i: number, top: N, lower: (k: number) => N): N =>
      quotient(real, k, top, (j) => q(j)[i], lower);
    const isDefined = Number.isFinite(largestOf(real, values));
    const atCentres: Interpolant<N>['atCentres'] = lazyList((k) => {
      if (k === 0 || !isDefined) return values;
      return vectorOf(real, count, (i) => ofCentre(k, i, parts(0).top.atCentres(k)[i], (j) => atCentres(j)[i]));
    });
    // With q held, the quotient is linear in the values.
    const matrix: Interpolant<N>['matrix'] = lazyList((k) => {
      if (k === 0 || !isDefined) return linear.matrix(k);
      return linear
        .matrix(k)
        .map((row, i) =>
          vectorOf(real, count, (m) => ofCentre(k, i, real.times(row[m], q(0)[m]), (j) => matrix(j)[i][m])),
        );
    });
    const at: Interpolant<N>['at'] = (places, derivative) => {
      const bottom = lazyList((k) => parts(0).bottom.at(places, k));
      const value: (k: number) => number = lazyList((k) =>
        quotient(DOUBLES, k, parts(0).top.at(places, k), bottom, value),
      );
      return value(derivative);
    };
    return { atCentres, matrix, at };
  }
  return { isLinear: false, expansion: linear.expansion, of };
}

export const rationalInterpolation: InterpolationKind = {
  // The denominator comes from the small eigenvalues of the inverse itself.
  conditionForDoubles: 1e4,
  over: quotients,
};

/** The roots of a complex polynomial. The QR iteration of ml-matrix never ends on some real forms of its companion matrix. */
import { type ComplexNumber, horner, minus, modulus, over, plus, times } from './complex-doubles.js';

const MOST_SWEEPS = 300;

const slopeOf = (polynomial: readonly ComplexNumber[]): ComplexNumber[] =>
  polynomial.slice(1).map((value, k) => times(value, [k + 1, 0]));

/** The round-off in the value at z. */
function noiseAt(polynomial: readonly ComplexNumber[], z: ComplexNumber): number {
  return 4 * Number.EPSILON * polynomial.reduceRight((total, value) => total * modulus(z) + modulus(value), 0);
}

/** Aberth's simultaneous iteration, from a circle that holds all the roots. */
function separateRoots(monic: readonly ComplexNumber[]): ComplexNumber[] {
  const [degree, slope] = [monic.length - 1, slopeOf(monic)];
  const radius = Math.max(...monic.slice(0, -1).map((value, k) => modulus(value) ** (1 / (degree - k))));
  const roots = slope.map(
    (_, k): ComplexNumber => [
      radius * Math.cos(0.7 + (2 * Math.PI * k) / degree),
      radius * Math.sin(0.7 + (2 * Math.PI * k) / degree),
    ],
  );
  for (let [sweep, isMoving] = [0, true]; isMoving && sweep < MOST_SWEEPS; sweep++) {
    isMoving = false;
    for (const [k, z] of roots.entries()) {
      const value = horner(monic, z);
      if (modulus(value) <= noiseAt(monic, z) / 4) continue;
      const repulsion = roots.reduce<ComplexNumber>(
        (total, other, j) => (j === k ? total : plus(total, over([1, 0], minus(z, other)))),
        [0, 0],
      );
      const step = over(value, minus(horner(slope, z), times(value, repulsion)));
      if (!Number.isFinite(modulus(step))) continue;
      roots[k] = minus(z, step);
      isMoving ||= modulus(step) > Number.EPSILON * modulus(z);
    }
  }
  return roots;
}

/** Round-off scatters a root of multiplicity m by its m-th root. The centre of such a cluster is a simple root of derivative m - 1. */
function withClustersMerged(monic: readonly ComplexNumber[], roots: readonly ComplexNumber[]): ComplexNumber[] {
  const radii = roots.map((z, k) =>
    roots.reduce(
      (radius, other, j) => (j === k ? radius : radius / modulus(minus(z, other))),
      roots.length * noiseAt(monic, z),
    ),
  );
  return roots.map((z, k) => {
    const cluster = roots.filter((other, j) => modulus(minus(z, other)) <= 2 * Math.min(radii[k], radii[j]));
    if (cluster.length <= 1) return z;
    const derivative = cluster.slice(1).reduce(slopeOf, monic);
    let centre = times(cluster.reduce(plus), [1 / cluster.length, 0]);
    for (let count = 0; count < 4; count++)
      centre = minus(centre, over(horner(derivative, centre), horner(slopeOf(derivative), centre)));
    return modulus(horner(monic, centre)) <= 4 * noiseAt(monic, centre) ? centre : z;
  });
}

/** The coefficients run from the constant one upwards. */
export function rootsOf(coefficients: readonly ComplexNumber[]): ComplexNumber[] {
  const degree = coefficients.findLastIndex((value) => modulus(value) !== 0);
  const zeros = Math.max(
    0,
    coefficients.findIndex((value) => modulus(value) !== 0),
  );
  const monic = coefficients.slice(zeros, degree + 1).map((value) => over(value, coefficients[degree]));
  const isPlain = monic.length <= 2 || !monic.every((value) => Number.isFinite(modulus(value)));
  const others = isPlain
    ? monic.slice(0, -1).map((value) => minus([0, 0], value))
    : withClustersMerged(monic, separateRoots(monic));
  return [...Array<ComplexNumber>(zeros).fill([0, 0]), ...others];
}

export function rootsOfReal(coefficients: readonly number[]): { re: number; im: number }[] {
  // The iteration leaves a real root with an imaginary part of round-off.
  return rootsOf(coefficients.map((value) => [value, 0])).map(([re, im]) => ({
    re,
    im: Math.abs(im) < 1e-12 * Math.abs(re) ? 0 : im,
  }));
}

/** The roots of a complex polynomial. The QR iteration of ml-matrix never ends on some real forms of its companion matrix. */
import { type ComplexNumber, complex, modulus } from './mathjs.js';

/** From the constant one upwards. */
type Coefficients = readonly ComplexNumber[];

const MOST_SWEEPS = 300;
/** The first guesses start at this angle, so that they are not symmetric about the real axis. */
const FIRST_ANGLE = 0.7;
const CENTRING_STEPS = 4;
/** The iteration leaves a real root with an imaginary part of round-off, below this share of it. */
const REAL_TOLERANCE = 1e-12;

export function horner(polynomial: Coefficients, z: ComplexNumber): ComplexNumber {
  return polynomial.reduceRight((total, coefficient) => total.mul(z).add(coefficient), complex(0));
}

export function meanOf(values: readonly ComplexNumber[]): ComplexNumber {
  return values.reduce((a, b) => a.add(b)).mul(1 / values.length);
}

const derivativeOf = (polynomial: Coefficients): Coefficients =>
  polynomial.slice(1).map((value, k) => value.mul(k + 1));

/** A bound on the round-off in the value at z. */
function roundOffAt(polynomial: Coefficients, z: ComplexNumber): number {
  return 4 * Number.EPSILON * polynomial.reduceRight((total, value) => total * modulus(z) + modulus(value), 0);
}

/** Aberth's simultaneous iteration, z -= p/(p' - p sum 1/(z - other)), from a circle of the size of the largest root. */
function separateRoots(monic: Coefficients): ComplexNumber[] {
  const [degree, slope, one] = [monic.length - 1, derivativeOf(monic), complex(1)];
  const radius = Math.max(...monic.slice(0, -1).map((value, k) => modulus(value) ** (1 / (degree - k))));
  const angles = slope.map((_, k) => FIRST_ANGLE + (2 * Math.PI * k) / degree);
  const roots = angles.map((angle) => complex(radius * Math.cos(angle), radius * Math.sin(angle)));
  for (let [sweep, isMoving] = [0, true]; isMoving && sweep < MOST_SWEEPS; sweep++) {
    isMoving = false;
    for (const [k, z] of roots.entries()) {
      const value = horner(monic, z);
      if (modulus(value) <= roundOffAt(monic, z) / 4) continue;
      const repulsion = roots.reduce(
        (total, other, j) => (j === k ? total : total.add(one.div(z.sub(other)))),
        complex(0),
      );
      const step = value.div(horner(slope, z).sub(value.mul(repulsion)));
      if (!step.isFinite()) continue;
      roots[k] = z.sub(step);
      isMoving ||= modulus(step) > Number.EPSILON * modulus(z);
    }
  }
  return roots;
}

/** Round-off scatters a root of multiplicity m by its m-th root. The centre of such a cluster is a simple root of derivative m - 1. */
function withClustersMerged(monic: Coefficients, roots: readonly ComplexNumber[]): ComplexNumber[] {
  const radii = roots.map((z, k) =>
    roots.reduce(
      (radius, other, j) => (j === k ? radius : radius / modulus(z.sub(other))),
      roots.length * roundOffAt(monic, z),
    ),
  );
  return roots.map((z, k) => {
    const cluster = roots.filter((other, j) => modulus(z.sub(other)) <= 2 * Math.min(radii[k], radii[j]));
    if (cluster.length <= 1) return z;
    const derivative = cluster.slice(1).reduce(derivativeOf, monic);
    let centre = meanOf(cluster);
    for (let count = 0; count < CENTRING_STEPS; count++)
      centre = centre.sub(horner(derivative, centre).div(horner(derivativeOf(derivative), centre)));
    return centre.isFinite() && modulus(horner(monic, centre)) <= 4 * roundOffAt(monic, centre) ? centre : z;
  });
}

/** If a coefficient is not a number, neither are the roots. */
export function rootsOf(coefficients: Coefficients): ComplexNumber[] {
  if (coefficients.some((value) => value.isNaN()))
    return coefficients.slice(1).map(() => complex(Number.NaN, Number.NaN));
  const isPresent = (value: ComplexNumber): boolean => modulus(value) !== 0;
  const [zeros, degree] = [Math.max(0, coefficients.findIndex(isPresent)), coefficients.findLastIndex(isPresent)];
  const monic = coefficients.slice(zeros, degree + 1).map((value) => value.div(coefficients[degree]));
  const others =
    monic.length > 2 && monic.every((value) => value.isFinite())
      ? withClustersMerged(monic, separateRoots(monic))
      : monic.slice(0, -1).map((value) => complex(0).sub(value));
  return [...Array<ComplexNumber>(zeros).fill(complex(0)), ...others];
}

export function rootsOfReal(coefficients: readonly number[]): ComplexNumber[] {
  const roots = rootsOf(coefficients.map((value) => complex(value)));
  return roots.map((z) => (Math.abs(z.im) < REAL_TOLERANCE * Math.abs(z.re) ? complex(z.re) : z));
}

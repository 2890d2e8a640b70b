/**
 * The linear flow on any basis, from nothing but the solves of backward Euler. One such step of length g is the map
 * S = (1 - g L)^-1, so the flow over the time T is exp(T/g (1 - 1/S)). Arnoldi's method finds that function of S on one
 * vector, and for diffusion it does so in a number of solves that does not grow with the mesh: van den Eshof and
 * Hochbruck, "Preconditioning Lanczos approximations to the matrix exponential".
 *
 * The unknown is the change of the solution. Behind it stand the powers s^k/k! of the time as further unknowns, which
 * carry the forcing and the boundary data.
 */

import { brief, SolverError } from '../../contract/errors.js';
import { addMultiple, dotProduct, euclideanNorm } from '../../linear/gmres.js';
import { matrixInverse, phiFunctions } from '../../linear/matrix-functions.js';
import { notFinite } from '../../nonlinear/failures.js';
import { lagrangeRows } from '../../space/lagrange.js';
import { Level } from '../levels.js';
import type { Stepping } from '../stepping.js';
import type { LinearFlow } from './flow.js';

/** The data are taken as the polynomial through these shares of the time, which are Chebyshev's points. */
const DATA_TIMES = [0, 0.5 - Math.SQRT1_2 / 2, 0.5, 0.5 + Math.SQRT1_2 / 2, 1];
/** The length of backward Euler's step, as a share of the step of the rule. */
const SHIFT = 1 / 8;
/** The method has converged when a few further vectors change each field by less than this share of its size. */
const KRYLOV_TOLERANCE = 1e-11;
/**
 * Waves that are far too fast for the step, and not damped, would each take vectors of their own. They are usually only the
 * error in space. So after the first number of vectors, the tolerance grows tenfold with each so many more.
 */
const [USUAL_VECTORS, VECTORS_PER_DIGIT] = [16, 4];
const VECTORS_PER_TEST = 4;
/** A new vector that is shorter than this, after the earlier ones are taken out, adds almost nothing to them. */
const SMALL_REMAINDER = 1e-5;
/** If so many vectors do not suffice, the time is halved, at most so often. */
const [MOST_KRYLOV_VECTORS, MOST_TIME_HALVINGS] = [32, 5];
/** A field that is nearly zero is measured by this share of the size that the others can give it. */
const SHARE_OF_INDUCED = 1e-3;

/** Writes the rows of the forcing at a time, times a weight. */
type ForcingRows = (t: number, weight: number) => Float64Array;

/** exp(ratio (1 - 1/H))/H on the first unit vector, for the Hessenberg matrix H with these columns. */
function flowInSubspace(columns: readonly (readonly number[])[], ratio: number): number[] {
  const size = columns.length;
  const hessenberg = new Float64Array(size * size).map((_, k) => columns[k % size][Math.floor(k / size)] ?? 0);
  const inverse = matrixInverse(hessenberg, size);
  const [growth] = phiFunctions(
    inverse.map((entry, k) => ratio * (Number(k % (size + 1) === 0) - entry)),
    size,
    0,
  );
  return columns.map((_, i) =>
    columns.reduce((total, __, j) => total + growth[i * size + j] * inverse[j * size], inverse[i * size]),
  );
}

/** That function of the map on a vector. Nothing if the method does not converge. */
function arnoldiFlow(
  map: (vector: Float64Array) => Float64Array,
  start: Float64Array,
  ratio: number,
): Float64Array | undefined {
  const length = euclideanNorm(start);
  const basis: Float64Array[] = [start.map((entry) => entry / length)];
  const columns: number[][] = [];
  for (let before: number[] = []; columns.length < MOST_KRYLOV_VECTORS; ) {
    const vector = map(basis[columns.length]);
    const column = basis.map(() => 0);
    // One pass of Gram and Schmidt leaves too much of the earlier vectors.
    for (let pass = 0; pass < 2; pass++)
      for (const [k, earlier] of basis.entries()) {
        const share = dotProduct(vector, earlier);
        addMultiple(-share, earlier, vector);
        column[k] += share;
      }
    const rest = euclideanNorm(vector);
    columns.push([...column, rest]);
    basis.push(vector.map((entry) => entry / rest));
    // Once the vectors nearly span all that the map can reach, further ones are round-off, which misses the constraints.
    const isNearlyWhole = rest < SMALL_REMAINDER;
    if (!isNearlyWhole && columns.length % VECTORS_PER_TEST !== 0) continue;
    const weights = flowInSubspace(columns, ratio);
    const change = Math.hypot(...weights.map((weight, k) => weight - (before[k] ?? 0)));
    const leftOut = isNearlyWhole ? ratio * rest * Math.abs(weights[weights.length - 1]) : change;
    const tolerance = KRYLOV_TOLERANCE * 10 ** (Math.max(0, columns.length - USUAL_VECTORS) / VECTORS_PER_DIGIT);
    if (length * Math.min(change, leftOut) < tolerance && weights.every(Number.isFinite)) {
      const result = new Float64Array(start.length);
      for (const [k, weight] of weights.entries()) addMultiple(length * weight, basis[k], result);
      return result;
    }
    if (!(rest > 0)) break;
    if (weights.every(Number.isFinite)) before = weights;
  }
  return undefined;
}

export class KrylovFlow implements LinearFlow {
  private readonly stepping: Stepping;
  private readonly stages: Level[];
  private readonly known: Float64Array;
  private readonly base: Float64Array;
  /** Row k takes the samples of the data to derivative k at the start. */
  private readonly derivatives = lagrangeRows(DATA_TIMES, DATA_TIMES.length - 1);
  private shift = 0;
  /** The least size that each field is measured by. */
  private floors: readonly number[] = [];

  constructor(stepping: Stepping, stages: number) {
    const { assembler } = stepping;
    [this.stepping, this.known, this.base] = [stepping, assembler.newRows(), assembler.newVector()];
    this.stages = Array.from({ length: stages }, () => new Level(assembler));
  }

  begin(now: Level, dt: number): void {
    const { frozen, iteration, model } = this.stepping;
    this.stages[0].u.set(now.u);
    this.shift = SHIFT * dt;
    const reach = model.fields.length > 1 ? frozen.reach(now, iteration.sizes.of(now.u), Math.abs(dt)) : [0];
    this.floors = reach.map((size) => SHARE_OF_INDUCED * size);
  }

  force(stage: number, t: number): void {
    this.stages[stage].reset(t, undefined);
  }

  evolve(stage: number, from: number, t: number, span: number, weights: readonly (readonly number[])[]): void {
    const { sum } = this.stepping;
    const forcing: ForcingRows = (time, scale) => {
      for (let j = 0; j < stage; j++) {
        const weight = weights.reduceRight((total, row, k) => row[j] + (total * (time - t)) / span / (k + 1), 0);
        this.stages[j].addTerm(sum, scale * weight, 'explicit');
      }
      return sum.into(this.known);
    };
    this.stages[stage].u.set(this.stages[from].u);
    this.carry(this.stages[stage].u, t, span, forcing, 0);
  }

  add(stage: number, weight: number, other: number): void {
    addMultiple(weight, this.stages[other].u, this.stages[stage].u);
  }

  read(stage: number, u: Float64Array): void {
    u.set(this.stages[stage].u);
  }

  /** The change of u in backward Euler's step from `base`, with the data and the forcing of the time t. */
  private eulerChange(u: Float64Array, base: Float64Array, t: number, shift: number): Float64Array {
    const stage = this.stepping.stage(t, base, this.known, shift);
    stage.correct(u);
    return stage.correction.subarray(0, u.length).map((entry) => -entry);
  }

  /** Advances u in place. */
  private carry(u: Float64Array, t: number, span: number, forcing: ForcingRows, halvings: number): void {
    const { stepping, base, derivatives } = this;
    const shift = this.shift / 2 ** halvings;
    const ratio = span / shift;
    // The start is sampled last, so that its forcing stays in the known rows.
    const samples: Float64Array[] = [];
    for (let q = DATA_TIMES.length - 1; q >= 0; q--) {
      const time = t + DATA_TIMES[q] * span;
      forcing(time, shift);
      samples[q] = this.eulerChange(u, u, this.within(time), shift);
    }
    const sizes = [u, ...samples].map((vector) => Array.from(stepping.iteration.sizes.of(vector)));
    const units = this.floors.map(
      (floor, field) => Math.max(floor, ...sizes.map((own) => own[field])) * Math.sqrt(u.length),
    );
    if (!samples.every((sample) => sample.every(Number.isFinite))) throw notFinite(stepping.iteration.time);
    if (units.every((unit) => unit === 0)) return;
    const unitOf = (i: number): number => units[i % units.length] || Math.max(...units);

    const map = (vector: Float64Array): Float64Array => {
      const image = new Float64Array(vector.length);
      const powers = image.subarray(u.length);
      for (let k = 0; k < powers.length; k++) powers[k] = vector[u.length + k] + (k > 0 ? powers[k - 1] / ratio : 0);
      for (let i = 0; i < u.length; i++) base[i] = u[i] + vector[i] * unitOf(i);
      image.set(this.eulerChange(u, base, t, shift));
      for (const [q, sample] of samples.entries())
        addMultiple(
          derivatives.reduce((total, row, k) => total + row[q] * powers[k], q === 0 ? -1 : 0),
          sample,
          image,
        );
      for (let i = 0; i < u.length; i++) image[i] /= unitOf(i);
      return image;
    };
    // The method starts from the image of the first state, which satisfies the constraints even if that state does not.
    const first = new Float64Array(u.length + DATA_TIMES.length);
    first[u.length] = 1;
    const change = arnoldiFlow(map, map(first), ratio);
    // The power s^0 must still be 1, which shows up a result that has settled on nothing.
    if (change && Math.abs(change[u.length] - 1) < SMALL_REMAINDER)
      for (let i = 0; i < u.length; i++) u[i] += change[i] * unitOf(i);
    else if (halvings < MOST_TIME_HALVINGS)
      for (const start of [t, t + span / 2]) this.carry(u, start, span / 2, forcing, halvings + 1);
    else
      throw new SolverError(
        'no-convergence',
        `The exponential of the stiff part could not be found in the step to t = ${brief(stepping.iteration.time ?? t)}.`,
        'The solution holds too many fast waves that are not damped. Use imex, or on a periodic domain basis: fourier.',
      );
  }

  /** Round-off must not carry a time past the end of the step, where a formula may switch. */
  private within(t: number): number {
    const end = this.stepping.iteration.time as number;
    return (t - end) * this.shift > 0 ? end : t;
  }
}

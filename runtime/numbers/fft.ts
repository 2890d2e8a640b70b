/** The fast Fourier transform of any length. A complex vector holds its real and imaginary parts in turn. */

/** A length with a prime factor above this is transformed as a convolution. */
const LARGEST_RADIX = 31;
const SINE_OF_A_THIRD = Math.sqrt(3) / 2;

/** Takes z_j to sum_j z_j exp(-2 pi i j k/n). It spoils its argument, and the result holds until the next call. */
type ComplexTransform = (data: Float64Array) => Float64Array;

/** One pass of Stockham's algorithm: `count` butterflies at each of `stride` offsets, with the roots of unity `w`. */
type Pass = (x: Float64Array, y: Float64Array, w: Float64Array, count: number, stride: number, radix: number) => void;

/** exp(-i angle(k)) for each k. */
function phasors(length: number, angle: (k: number) => number): Float64Array {
  return Float64Array.from({ length: 2 * length }, (_, j) =>
    j % 2 ? -Math.sin(angle(j >> 1)) : Math.cos(angle(j >> 1)),
  );
}

/** Stores (re + i im) times the number at w[k]. */
function storeTurned(y: Float64Array, at: number, re: number, im: number, w: Float64Array, k: number): void {
  y[at] = re * w[k] - im * w[k + 1];
  y[at + 1] = re * w[k + 1] + im * w[k];
}

const passOfTwo: Pass = (x, y, w, count, stride) => {
  const s = 2 * stride;
  const m = s * count;
  for (let p = 0; p < m; p += s)
    for (let i = p, o = 2 * p; i < p + s; i += 2, o += 2) {
      y[o] = x[i] + x[i + m];
      y[o + 1] = x[i + 1] + x[i + m + 1];
      storeTurned(y, o + s, x[i] - x[i + m], x[i + 1] - x[i + m + 1], w, p);
    }
};

const passOfThree: Pass = (x, y, w, count, stride) => {
  const s = 2 * stride;
  const m = s * count;
  for (let p = 0; p < m; p += s)
    for (let i = p, o = 3 * p; i < p + s; i += 2, o += 2) {
      const sumRe = x[i + m] + x[i + 2 * m];
      const sumIm = x[i + m + 1] + x[i + 2 * m + 1];
      const turnRe = SINE_OF_A_THIRD * (x[i + m + 1] - x[i + 2 * m + 1]);
      const turnIm = SINE_OF_A_THIRD * (x[i + 2 * m] - x[i + m]);
      const re = x[i] - sumRe / 2;
      const im = x[i + 1] - sumIm / 2;
      y[o] = x[i] + sumRe;
      y[o + 1] = x[i + 1] + sumIm;
      storeTurned(y, o + s, re + turnRe, im + turnIm, w, p);
      storeTurned(y, o + 2 * s, re - turnRe, im - turnIm, w, 2 * p);
    }
};

const passOfFour: Pass = (x, y, w, count, stride) => {
  const s = 2 * stride;
  const m = s * count;
  for (let p = 0; p < m; p += s)
    for (let i = p, o = 4 * p; i < p + s; i += 2, o += 2) {
      const evenRe = x[i] + x[i + 2 * m];
      const evenIm = x[i + 1] + x[i + 2 * m + 1];
      const oddRe = x[i + m] + x[i + 3 * m];
      const oddIm = x[i + m + 1] + x[i + 3 * m + 1];
      const re = x[i] - x[i + 2 * m];
      const im = x[i + 1] - x[i + 2 * m + 1];
      const turnRe = x[i + m + 1] - x[i + 3 * m + 1];
      const turnIm = x[i + 3 * m] - x[i + m];
      y[o] = evenRe + oddRe;
      y[o + 1] = evenIm + oddIm;
      storeTurned(y, o + s, re + turnRe, im + turnIm, w, p);
      storeTurned(y, o + 2 * s, evenRe - oddRe, evenIm - oddIm, w, 2 * p);
      storeTurned(y, o + 3 * s, re - turnRe, im - turnIm, w, 3 * p);
    }
};

const passOfAnyRadix: Pass = (x, y, w, count, stride, radix) => {
  const s = 2 * stride;
  const m = s * count;
  for (let p = 0; p < m; p += s)
    for (let i = p, o = radix * p; i < p + s; i += 2, o += 2)
      for (let k = 0; k < radix; k++) {
        let re = x[i];
        let im = x[i + 1];
        for (let j = i + m, root = k * m; j < w.length; j += m, root += k * m) {
          if (root >= w.length) root -= w.length;
          re += x[j] * w[root] - x[j + 1] * w[root + 1];
          im += x[j] * w[root + 1] + x[j + 1] * w[root];
        }
        storeTurned(y, o + k * s, re, im, w, k * p);
      }
};

const PASSES: Record<number, Pass> = { 2: passOfTwo, 3: passOfThree, 4: passOfFour };

/** The prime factors from the least, with pairs of twos joined. */
function radicesOf(length: number): number[] {
  if (length === 1) return [];
  let radix = length % 4 === 0 ? 4 : 2;
  while (length % radix !== 0) radix++;
  return [radix, ...radicesOf(length / radix)];
}

/** The least even length from this one on whose transform takes only the fastest passes. */
export function fastLength(least: number): number {
  let length = 2 * Math.ceil(least / 2);
  while (!radicesOf(length).every((radix) => radix in PASSES)) length += 2;
  return length;
}

/** Bluestein's algorithm: with j k = (j^2 + k^2 - (k - j)^2)/2, the transform is a convolution with a chirp. */
function chirpTransform(length: number): ComplexTransform {
  const size = fastLength(2 * length);
  const transform = complexTransform(size);
  const chirp = phasors(length, (k) => (Math.PI * ((k * k) % (2 * length))) / length);
  const work = new Float64Array(2 * size);
  for (let k = 0; k < length; k++)
    for (const place of [k, (size - k) % size]) work.set([chirp[2 * k] / size, -chirp[2 * k + 1] / size], 2 * place);
  const kernel = transform(work).slice();
  return (data) => {
    work.fill(0);
    for (let k = 0; k < 2 * length; k += 2) storeTurned(work, k, data[k], data[k + 1], chirp, k);
    const spectrum = transform(work);
    for (let k = 0; k < 2 * size; k += 2) storeTurned(work, k, spectrum[k], spectrum[k + 1], kernel, k);
    // A second forward transform is the inverse one, read backwards.
    const sums = transform(work);
    for (let k = 0; k < 2 * length; k += 2) {
      const place = k && 2 * size - k;
      storeTurned(data, k, sums[place], sums[place + 1], chirp, k);
    }
    return data;
  };
}

function complexTransform(length: number): ComplexTransform {
  const radices = radicesOf(length);
  if (radices.some((radix) => radix > LARGEST_RADIX)) return chirpTransform(length);
  const roots = phasors(length, (k) => (2 * Math.PI * k) / length);
  const passes = radices.map((radix) => PASSES[radix] ?? passOfAnyRadix);
  const spare = new Float64Array(2 * length);
  return (data) => {
    let from: Float64Array = data;
    for (let k = 0, stride = 1; k < passes.length; stride *= radices[k++]) {
      const to = k % 2 ? data : spare;
      passes[k](from, to, roots, length / (stride * radices[k]), stride, radices[k]);
      from = to;
    }
    return from;
  };
}

/**
 * Between n equally spaced values and the amplitudes a_0, b_0, a_1, b_1, ... of their interpolant, the sum of
 * a_k cos(k x) + b_k sin(k x) up to k = n/2. A sine that vanishes at all the points has the amplitude 0.
 */
export interface RealTransform {
  /** The number of amplitudes. */
  readonly amplitudes: number;
  analyse(values: Float64Array, amplitudes: Float64Array): void;
  synthesise(amplitudes: Float64Array, values: Float64Array): void;
}

function oddTransform(length: number): RealTransform {
  const [transform, work] = [complexTransform(length), new Float64Array(2 * length)];
  return {
    amplitudes: length + 1,
    analyse(values, amplitudes) {
      work.fill(0);
      for (let j = 0; j < length; j++) work[2 * j] = values[j];
      const sums = transform(work);
      for (let k = 2; k <= length; k++) amplitudes[k] = ((k % 2 ? -2 : 2) * sums[k]) / length;
      amplitudes[0] = sums[0] / length;
      amplitudes[1] = 0;
    },
    synthesise(amplitudes, values) {
      work.fill(0).set(amplitudes);
      const sums = transform(work);
      for (let j = 0; j < length; j++) values[j] = sums[2 * j];
    },
  };
}

/** The values are taken in pairs as complex numbers, whose transform holds those of the even and of the odd points. */
function evenTransform(length: number): RealTransform {
  const [transform, work] = [complexTransform(length / 2), new Float64Array(length)];
  const roots = phasors(length / 2, (k) => (2 * Math.PI * k) / length);
  return {
    amplitudes: length + 2,
    analyse(values, amplitudes) {
      work.set(values);
      const z = transform(work);
      const scale = 1 / length;
      for (let k = 2, j = length - 2; k < length; k += 2, j -= 2) {
        const oddRe = z[k + 1] + z[j + 1];
        const oddIm = z[j] - z[k];
        amplitudes[k] = scale * (z[k] + z[j] + oddRe * roots[k] - oddIm * roots[k + 1]);
        amplitudes[k + 1] = scale * (z[j + 1] - z[k + 1] - oddRe * roots[k + 1] - oddIm * roots[k]);
      }
      amplitudes[0] = scale * (z[0] + z[1]);
      amplitudes[length] = scale * (z[0] - z[1]);
      amplitudes[1] = 0;
      amplitudes[length + 1] = 0;
    },
    synthesise(amplitudes, values) {
      work[0] = amplitudes[0] + amplitudes[length];
      work[1] = amplitudes[0] - amplitudes[length];
      for (let k = 2, j = length - 2; k < length; k += 2, j -= 2) {
        const oddRe = amplitudes[k] - amplitudes[j];
        const oddIm = amplitudes[k + 1] + amplitudes[j + 1];
        work[k] = (amplitudes[k] + amplitudes[j] - oddRe * roots[k + 1] - oddIm * roots[k]) / 2;
        work[k + 1] = (amplitudes[k + 1] - amplitudes[j + 1] + oddRe * roots[k] - oddIm * roots[k + 1]) / 2;
      }
      values.set(transform(work));
    },
  };
}

export function realTransform(length: number): RealTransform {
  return length % 2 ? oddTransform(length) : evenTransform(length);
}

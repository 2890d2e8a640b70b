/** The cache of sines and cosines is emptied at this size. */
const MOST_ANGLES = 4096;
/** A first guess in doubles has at least this many bits right. */
export const BITS_OF_GUESS = 40n;
/** A conversion to a double keeps about this many leading bits. */
const LEADING_BITS = 96;
const LARGEST_EXPONENT = 1e5;
/** Taylor's series of exp is summed at an argument below 2 to the minus this. */
const REDUCTION_BITS = 10;

/** Real numbers in arbitrary precision, as integers scaled by 2^bits. The caller raises `bits` until results settle. */
export class FixedPoint {
  readonly bits: bigint;
  readonly one: bigint;

  private static readonly byBits = new Map<number, FixedPoint>();
  /** The tables of a basis ask for the same few sines and cosines. */
  private readonly angles = new Map<bigint, [re: bigint, im: bigint]>();

  static of(bits: number): FixedPoint {
    const real = FixedPoint.byBits.get(bits) ?? new FixedPoint(bits);
    FixedPoint.byBits.set(bits, real);
    return real;
  }

  constructor(bits: number) {
    this.bits = BigInt(bits);
    this.one = 1n << this.bits;
  }

  /** Exact, but for bits below the last place. Throws a RangeError unless the value is finite. */
  from(value: number): bigint {
    if (!Number.isFinite(value)) throw new RangeError('no finite value');
    let [scaled, shift] = [value, 0n];
    for (; scaled !== Math.floor(scaled); shift += 32n) scaled *= 2 ** 32;
    return (BigInt(scaled) << this.bits) >> shift;
  }

  toNumber(value: bigint): number {
    const excess = Math.max(0, 4 * value.toString(16).length - LEADING_BITS);
    return Number(value >> BigInt(excess)) * 2 ** (excess - Number(this.bits));
  }

  times(a: bigint, b: bigint): bigint {
    return (a * b) >> this.bits;
  }

  /** Throws a RangeError for a zero divisor. */
  over(a: bigint, b: bigint): bigint {
    return (a << this.bits) / b;
  }

  power(base: bigint, exponent: bigint): bigint {
    if (exponent % this.one !== 0n) return this.exp(this.times(exponent, this.log(base)));
    const count = exponent / this.one;
    if (count < 0n) return this.over(this.one, this.power(base, -exponent));
    return count === 0n ? this.one : (base ** count) >> (this.bits * (count - 1n));
  }

  /** exp(x + iy): the Taylor series at a small fraction of the argument, then repeated squaring. */
  exponential(x: bigint, y: bigint): [re: bigint, im: bigint] {
    const size = Math.hypot(this.toNumber(x), this.toNumber(y));
    if (size > LARGEST_EXPONENT) throw new RangeError('overflow');
    const halvings = BigInt(Math.max(0, Math.ceil(Math.log2(size)) + REDUCTION_BITS));
    const [a, b] = [x >> halvings, y >> halvings];
    let [re, im, termRe, termIm] = [this.one, 0n, this.one, 0n];
    for (let k = 1n; termRe !== 0n || termIm !== 0n; k++) {
      const next = ((termRe * a - termIm * b) >> this.bits) / k;
      termIm = ((termRe * b + termIm * a) >> this.bits) / k;
      termRe = next;
      re += termRe;
      im += termIm;
    }
    for (let k = 0n; k < halvings; k++) [re, im] = [(re * re - im * im) >> this.bits, (2n * re * im) >> this.bits];
    return [re, im];
  }

  cosAndSin(angle: bigint): [re: bigint, im: bigint] {
    if (this.angles.size > MOST_ANGLES) this.angles.clear();
    const known = this.angles.get(angle) ?? this.exponential(0n, angle);
    this.angles.set(angle, known);
    return known;
  }

  exp(x: bigint): bigint {
    return this.exponential(x, 0n)[0];
  }

  /** Newton's method, in which each iteration at least doubles the bits that are right. */
  private refined(guess: number, improve: (value: bigint) => bigint): bigint {
    let value = this.from(guess);
    for (let right = BITS_OF_GUESS; right < 2n * this.bits; right *= 2n) value = improve(value);
    return value;
  }

  log(x: bigint): bigint {
    return this.refined(Math.log(this.toNumber(x)), (y) => y + this.over(x, this.exp(y)) - this.one);
  }

  sqrt(x: bigint): bigint {
    return x === 0n ? x : this.refined(Math.sqrt(this.toNumber(x)), (y) => (y + this.over(x, y)) / 2n);
  }

  pi(): bigint {
    return this.refined(Math.PI, (y) => y + this.exponential(0n, y)[1]);
  }
}

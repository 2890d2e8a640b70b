const MOST_TURNS = 4096;

/** Real numbers as long integers scaled by 2^bits. The caller raises `bits` until results settle. */
export class FixedPoint {
  readonly bits: bigint;
  readonly one: bigint;

  private static readonly byBits = new Map<number, FixedPoint>();
  /** The tables of a basis ask for the same few sines and cosines. */
  private readonly turns = new Map<bigint, [re: bigint, im: bigint]>();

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
    const excess = Math.max(0, 4 * value.toString(16).length - 96);
    return Number(value >> BigInt(excess)) * 2 ** (excess - Number(this.bits));
  }

  plus(a: bigint, b: bigint): bigint {
    return a + b;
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
    if (size > 1e5) throw new RangeError('overflow');
    const halvings = BigInt(Math.max(0, Math.ceil(Math.log2(size)) + 10));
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

  /** The cosine and the sine. */
  turn(angle: bigint): [re: bigint, im: bigint] {
    if (this.turns.size > MOST_TURNS) this.turns.clear();
    const known = this.turns.get(angle) ?? this.exponential(0n, angle);
    this.turns.set(angle, known);
    return known;
  }

  exp(x: bigint): bigint {
    return this.exponential(x, 0n)[0];
  }

  /** Each iteration at least doubles the bits that are right, from those of a double. */
  private refined(guess: number, improve: (value: bigint) => bigint): bigint {
    let value = this.from(guess);
    for (let right = 40n; right < 2n * this.bits; right *= 2n) value = improve(value);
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

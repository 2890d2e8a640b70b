/** Squaring again and again would fill the memory, and a greatest common divisor would take hours. */
const MOST_DIGITS = 40_000;
const LARGEST_PART = 10n ** BigInt(MOST_DIGITS);
const SMALLEST_PART = -LARGEST_PART;

export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);
export const bitLength = (value: bigint): number => magnitude(value).toString(2).length;

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [magnitude(a), magnitude(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

/** An exact fraction in lowest terms, with a positive denominator. */
export class Rational {
  static readonly zero = new Rational(0n, 1n);
  static readonly one = new Rational(1n, 1n);

  readonly numerator: bigint;
  readonly denominator: bigint;

  private constructor(numerator: bigint, denominator: bigint) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  static of(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
    const [top, bottom] = [BigInt(numerator), BigInt(denominator)];
    if (top > LARGEST_PART || top < SMALLEST_PART || bottom > LARGEST_PART)
      throw new RangeError(`an exact number has more than ${MOST_DIGITS} digits`);
    if (bottom === 1n) return new Rational(top, 1n);
    if (bottom === 0n) throw new RangeError('division by zero');
    const common = bottom < 0n ? -gcd(top, bottom) : gcd(top, bottom);
    return new Rational(top / common, bottom / common);
  }

  /** The exact value of a decimal such as `-1.5e-3`. */
  static parse(text: string): Rational {
    const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
    const [whole, fraction = ''] = mantissa.split('.');
    return Rational.of(BigInt(whole + fraction)).times(Rational.of(10).pow(Number(exponent) - fraction.length));
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  get isInteger(): boolean {
    return this.denominator === 1n;
  }

  get isOne(): boolean {
    return this.numerator === 1n && this.denominator === 1n;
  }

  /** The bits that it takes to write this number down. */
  get size(): number {
    return bitLength(this.numerator) + bitLength(this.denominator);
  }

  plus(other: Rational): Rational {
    const top = this.numerator * other.denominator + other.numerator * this.denominator;
    return Rational.of(top, this.denominator * other.denominator);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return Rational.of(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    return Rational.of(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  abs(): Rational {
    return this.sign < 0 ? this.negated() : this;
  }

  pow(exponent: number): Rational {
    const n = BigInt(Math.abs(exponent));
    const [top, bottom] = [this.numerator ** n, this.denominator ** n];
    return exponent < 0 ? Rational.of(bottom, top) : new Rational(top, bottom);
  }

  floor(): bigint {
    const quotient = this.numerator / this.denominator;
    return this.sign < 0 && !this.isInteger ? quotient - 1n : quotient;
  }

  compare(other: Rational): number {
    const difference = this.numerator * other.denominator - other.numerator * this.denominator;
    return difference > 0n ? 1 : difference < 0n ? -1 : 0;
  }

  toNumber(): number {
    if (this.isInteger) return Number(this.numerator);
    // Thirty significant digits, which the language then rounds correctly. A bit is worth 0.302 digits.
    const shift = Math.max(0, Math.ceil((bitLength(this.denominator) - bitLength(this.numerator)) * 0.302) + 30);
    return Number(`${(this.numerator * 10n ** BigInt(shift)) / this.denominator}e-${shift}`);
  }

  toString(): string {
    return this.isInteger ? `${this.numerator}` : `${this.numerator}/${this.denominator}`;
  }
}

export function factorial(n: number): bigint {
  return n < 2 ? 1n : BigInt(n) * factorial(n - 1);
}

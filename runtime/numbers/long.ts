/**
 * Numbers in arbitrary precision, as integers scaled by 2^bits.
 *
 * The time loop holds a vector of them as several vectors of doubles, one after another, whose sum it is. Each of these
 * limbs has 32 bits of every entry, at their own scale. So the loop can copy, subtract, measure and save such a vector
 * as it does any other, without loss; only a linear combination needs `LongCombination`.
 */

import { badInput } from '../contract/errors.js';
import { FixedPoint } from './fixed-point.js';
import { LONG_FUNCTIONS } from './long-functions.js';
import { type Numbers, type Vector, vectorOf } from './numbers.js';
import { LinearCombination } from './vectors.js';

const LIMB_BITS = 32;
const LIMB_SHIFT = 32n;
/** A limb ends at 2^8, which keeps values near 1 within one. */
const LIMB_OFFSET = 24;
const MOST_REMEMBERED = 200_000;
/** A quantity within this many powers of 2 of 1 needs no further bits. */
const NEAR_ONE_BITS = 16;

/** The further bits that keep the digits of a power of a quantity, if that is far from 1. */
export function bitsForScale(value: number, power = 1): number {
  return value > 0 ? power * Math.max(0, Math.abs(Math.log2(value)) - NEAR_ONE_BITS) : 0;
}

export class LongNumbers extends FixedPoint implements Numbers<bigint> {
  readonly zero = 0n;
  readonly epsilon: number;
  readonly limbs: number;

  private readonly scales: number[];
  /** A source takes the same functions at the same points in every iteration. */
  private readonly remembered = new Map<string, Map<bigint, bigint>>();

  /** `spread` is the number of further bits, on each side of the point, for quantities that are far from 1. */
  constructor(leastBits: number, spread = 0) {
    const bits = LIMB_BITS * Math.ceil((leastBits + spread - LIMB_OFFSET) / LIMB_BITS) + LIMB_OFFSET;
    super(bits);
    this.epsilon = 2 ** -bits;
    this.limbs = Math.ceil((bits + spread) / LIMB_BITS) + 2;
    this.scales = Array.from({ length: this.limbs }, (_, k) => 2 ** (LIMB_BITS * k - bits));
  }

  ratio(top: bigint, bottom: bigint): bigint {
    return this.over(top, bottom);
  }

  override pi(): bigint {
    return this.recalled('pi', 0n, () => super.pi());
  }

  override toNumber(value: bigint): number {
    const quick = Number(value) * this.epsilon;
    return Number.isFinite(quick) && this.epsilon > 0 ? quick : super.toNumber(value);
  }

  inexact(name: string): never {
    throw badInput(
      'run.digits',
      `${name} of a varying argument is not evaluated in extended precision.`,
      'Remove run.digits, or write the function as a sum(...).',
    );
  }

  sum(...terms: bigint[]): bigint {
    return terms.reduce((a, b) => a + b, 0n);
  }

  /** Rounded once, since a small factor may be followed by a large one. */
  product(...factors: bigint[]): bigint {
    return factors.reduce((a, b) => a * b) >> (this.bits * BigInt(factors.length - 1));
  }

  override power(base: bigint, exponent: bigint): bigint {
    const halves = 2n * exponent;
    if (exponent % this.one === 0n) return super.power(base, exponent);
    if (halves % this.one === 0n) return super.power(this.apply('sqrt', base), halves);
    return base === 0n && exponent > 0n ? 0n : this.apply('exp', this.times(exponent, this.apply('log', base)));
  }

  apply(name: string, ...args: bigint[]): bigint {
    const compute = (): bigint => LONG_FUNCTIONS[name](this, args[0], args[1]);
    return args.length > 1 ? compute() : this.recalled(name, args[0], compute);
  }

  series(from: number, to: number, term: (index: bigint) => bigint): bigint {
    let total = 0n;
    for (let index = from; index <= to; index++) total += term(this.from(index));
    return total;
  }

  private recalled(name: string, argument: bigint, compute: () => bigint): bigint {
    const known = this.remembered.get(name) ?? new Map<bigint, bigint>();
    this.remembered.set(name, known);
    if (known.size > MOST_REMEMBERED) known.clear();
    if (!known.has(argument)) known.set(argument, compute());
    return known.get(argument) as bigint;
  }

  plus(a: bigint, b: bigint): bigint {
    return a + b;
  }

  minus(a: bigint, b: bigint): bigint {
    return a - b;
  }

  vector(length: number): Vector<bigint> {
    return Array<bigint>(length).fill(0n);
  }

  dot(a: Vector<bigint>, b: Vector<bigint>, from: number, to: number): bigint {
    let total = 0n;
    for (let i = from; i < to; i++) total += a[i] * b[i];
    return total >> this.bits;
  }

  read(stored: Float64Array): Vector<bigint> {
    const length = stored.length / this.limbs;
    return vectorOf(this, length, (i) =>
      this.scales.reduceRight(
        (total, scale, k) => (total << LIMB_SHIFT) + BigInt(Math.round(stored[k * length + i] / scale)),
        0n,
      ),
    );
  }

  write(values: Vector<bigint>, stored: Float64Array): void {
    for (let i = 0; i < values.length; i++) {
      const sign = values[i] < 0n ? -1 : 1;
      let rest = sign < 0 ? -values[i] : values[i];
      for (let k = 0; k < this.limbs; k++, rest >>= LIMB_SHIFT)
        stored[k * values.length + i] =
          sign * this.scales[k] * Number(k < this.limbs - 1 ? BigInt.asUintN(LIMB_BITS, rest) : rest);
    }
  }

  convert<M>(other: Numbers<M>, value: M): bigint {
    if (!(other instanceof LongNumbers)) return this.from(other.toNumber(value));
    return (value as bigint) >> (other.bits - this.bits);
  }
}

export class LongCombination extends LinearCombination {
  private readonly real: LongNumbers;
  private readonly parts: [weight: bigint, values: Vector<bigint>][] = [];

  constructor(real: LongNumbers) {
    super();
    this.real = real;
  }

  override add(weight: number, vector: Float64Array): this {
    if (weight !== 0) this.parts.push([this.real.from(weight), this.real.read(vector)]);
    return this;
  }

  override into(target: Float64Array): Float64Array {
    const { real } = this;
    const parts = this.parts.splice(0);
    const entry = (i: number): bigint =>
      parts.reduce((total, [weight, values]) => total + real.times(weight, values[i]), 0n);
    real.write(vectorOf(real, target.length / real.limbs, entry), target);
    return target;
  }
}

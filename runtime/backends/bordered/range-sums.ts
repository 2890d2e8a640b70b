/** Sums of consecutive pieces with exponential weights, all of them in linear time. */

/** The pieces from `from` up to but not including `to`, and the exponent that their sum is scaled by. */
interface PieceRange {
  readonly from: number;
  readonly to: number;
  readonly exponent: number;
}

/** The running sums from one end. Sum k covers k pieces, and is divided by exp of the largest of their exponents. */
function runningSums(exponents: Float64Array): { peaks: Float64Array; of(piece: (k: number) => number): Float64Array } {
  const peaks = new Float64Array(exponents.length + 1).fill(Number.NEGATIVE_INFINITY);
  for (const [k, exponent] of exponents.entries()) peaks[k + 1] = Math.max(peaks[k], exponent);
  const kept = exponents.map((_, k) => Math.exp(peaks[k] - peaks[k + 1]));
  const shares = exponents.map((exponent, k) => Math.exp(exponent - peaks[k + 1]));
  return {
    peaks,
    of(piece) {
      const sums = new Float64Array(peaks.length);
      for (let k = 0; k < shares.length; k++) sums[k + 1] = kept[k] * sums[k] + shares[k] * piece(k);
      return sums;
    },
  };
}

/**
 * Gives the sum of exp(range.exponent + exponents[k]) pieces[k] over each range. It is a difference of two running sums,
 * which start from the side where the pieces outside the range weigh less, so that little cancels and nothing overflows.
 */
export function rangeSums(
  exponents: Float64Array,
  ranges: readonly PieceRange[],
): (pieces: ArrayLike<number>) => Float64Array {
  const count = exponents.length;
  const sides = [runningSums(exponents), runningSums(exponents.slice().reverse())];
  const plans = ranges.map(({ from, to, exponent }) => {
    const side = sides[0].peaks[from] <= sides[1].peaks[count - to] ? 0 : 1;
    const [near, far] = side === 0 ? [from, to] : [count - to, count - from];
    const weightAt = (k: number): number => (from < to ? Math.exp(exponent + sides[side].peaks[k]) : 0);
    return { side, near, far, nearWeight: weightAt(near), farWeight: weightAt(far) };
  });
  return (pieces) => {
    const sums = [sides[0].of((k) => pieces[k]), sides[1].of((k) => pieces[count - 1 - k])];
    return Float64Array.from(
      plans,
      ({ side, near, far, nearWeight, farWeight }) => farWeight * sums[side][far] - nearWeight * sums[side][near],
    );
  };
}

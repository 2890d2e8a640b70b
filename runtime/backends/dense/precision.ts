/** The numbers that a dense solver steps in. */

import type { DenseModel } from '../../contract/dense.js';
import { lengthOf } from '../../contract/domain.js';
import { badInput } from '../../contract/errors.js';
import { bitsForScale, LongCombination, LongNumbers } from '../../numbers/long.js';
import type { Numbers } from '../../numbers/numbers.js';
import type { Solvers } from '../../time/solvers.js';

export interface Precision extends Pick<Solvers, 'sum' | 'tolerance'> {
  readonly real: Numbers<unknown>;
  /** The accuracy that the weights of the derivatives must have. */
  readonly epsilon: number;
}

const MOST_DIGITS = 250;
/** The last place of a number must be a normal double. */
const MOST_FRACTION_BITS = 960;
/** The numbers are fixed in point, so these keep the digits of a solution as small as 1e-19. */
const SPARE_BITS = 64;
/** An iteration that stopped at a double's round-off would leave noise of that size. */
const PRECISE_TOLERANCE = 1e-20;
/** The initial data are measured at these shares of the domain. */
const SAMPLED_SHARES = [0.3, 0.5, 0.8];

/** The bits that the units of a problem cost: those of its length, of its time, and of its parameters and initial values. */
function bitsForUnits({ axes, run, constants, fields, highestOrder }: DenseModel, start: number): number {
  const length = lengthOf(axes[0]);
  const positions = SAMPLED_SHARES.map((share) =>
    axes.map(({ range }, axis) => (axis === 0 ? range.left + share * length : 0)),
  );
  const samples = fields.map(({ initial }) =>
    Math.max(...positions.map((position) => Math.abs(initial?.along[0](position, start)[0] ?? 0) || 0)),
  );
  const others = [...samples, ...Object.values(constants)].map((value) => bitsForScale(Math.abs(value), 3));
  const duration = (run.end ?? start + 1) - start;
  return bitsForScale(length, highestOrder + 1) + bitsForScale(duration, 2) + Math.max(0, ...others);
}

export function arbitraryPrecision(model: DenseModel, digits: number, start: number): Precision {
  if (!(Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS))
    throw badInput('run.digits', `run.digits is ${digits}.`, `Give a whole number from 1 to ${MOST_DIGITS}.`);
  const bits = digits * Math.log2(10) + SPARE_BITS;
  const real = new LongNumbers(bits, Math.min(bitsForUnits(model, start), MOST_FRACTION_BITS - bits));
  const epsilon = Math.max(real.epsilon, 2 ** -32 * 10 ** -digits * 2 ** -SPARE_BITS);
  return { real, epsilon, sum: new LongCombination(real), tolerance: PRECISE_TOLERANCE };
}

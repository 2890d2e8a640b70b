/** The shape parameter, which multiplies r: the declared one, or one chosen from the centres and the data. */

import { badInput, brief } from '../../contract/errors.js';
import type { RadialKernel } from '../../contract/radial.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { LongNumbers } from '../../numbers/long.js';
import { type Numbers, type Vector, vectorOf } from '../../numbers/numbers.js';
import { bitsForLength, type Expansion, expansionIn, type Points } from './expansion.js';

/** Doubles can measure a condition number up to this, and rank errors of interpolation too. */
const MEASURABLE = 1e14;
/** The shape is doubled or halved until it passes the target, and the last interval is then bisected. */
const [DOUBLINGS, SHAPE_BISECTIONS] = [40, 8];
/** Cross-validation tries this many shapes to each doubling, from kernels a third of the spacing wide. */
const [TRIALS_TO_A_DOUBLING, NARROWEST] = [4, 3];

/** The flattest kernel, to within 0.3 %, whose matrix has at most the target condition number. */
export function forCondition(kernel: RadialKernel, target: number, points: Points, spacing: number): number {
  const real: Numbers<unknown> =
    target <= MEASURABLE ? DOUBLES : new LongNumbers(Math.log2(target) + 64, bitsForLength(kernel, points));
  const isWithin = (shape: number): boolean => expansionIn(real, kernel, shape, points).condition <= target;
  let shape = 0.25 / spacing;
  const startsWithin = isWithin(shape);
  const factor = startsWithin ? 0.5 : 2;
  for (let count = 0; isWithin(shape * factor) === startsWithin; shape *= factor) {
    if (++count === DOUBLINGS)
      throw badInput(
        'basis',
        `No shape gives this kernel a condition number of ${brief(target)} on these centres.`,
        'Give the shape as a number, or another condition.',
      );
  }
  let [flat, narrow] = [shape, shape * factor].sort((a, b) => a - b);
  for (let count = 0; count < SHAPE_BISECTIONS; count++) {
    const middle = Math.sqrt(flat * narrow);
    if (isWithin(middle)) narrow = middle;
    else flat = middle;
  }
  return narrow;
}

/** Rippa's formula: leaving out centre k misses its value by coefficient k over entry (k, k) of the inverse. */
function leaveOneOut(expansion: Expansion<number>, samples: readonly (readonly number[])[]): number {
  const count = samples[0].length;
  const unit = (k: number): Vector<number> => vectorOf(DOUBLES, count, (j) => Number(j === k));
  const diagonal = samples[0].map((_, k) => expansion.coefficients(unit(k), DOUBLES)[k]);
  return samples.reduce((total, values) => {
    const coefficients = expansion.coefficients([...values], DOUBLES);
    return diagonal.reduce((squares, entry, k) => squares + (coefficients[k] / entry) ** 2, total);
  }, 0);
}

function byCrossValidation(
  kernel: RadialKernel,
  points: Points,
  spacing: number,
  samples: readonly (readonly number[])[],
): number {
  if (!samples.some((values) => values.some((value) => value !== values[0])))
    throw badInput(
      'basis',
      'Cross-validation chooses the shape from the initial data, and those are constant.',
      'Give the shape as a number, or as { condition: 1e9 }.',
    );
  let best = { shape: NARROWEST / spacing, error: Number.POSITIVE_INFINITY };
  for (let trial = 0; trial < DOUBLINGS * TRIALS_TO_A_DOUBLING; trial++) {
    const shape = (NARROWEST / spacing) * 2 ** (-trial / TRIALS_TO_A_DOUBLING);
    const expansion = expansionIn(DOUBLES, kernel, shape, points);
    if (!(expansion.condition <= MEASURABLE)) break;
    const error = leaveOneOut(expansion, samples);
    if (error < best.error) best = { shape, error };
  }
  return best.shape;
}

/** `samples` are sets of values at the points. */
export function shapeOf(kernel: RadialKernel, points: Points, spacing: number, samples: () => number[][]): number {
  const { shape } = kernel;
  if (shape === 'cross-validation') return byCrossValidation(kernel, points, spacing, samples());
  if (typeof shape === 'object') return forCondition(kernel, shape.condition, points, spacing);
  if (shape > 0 && Number.isFinite(shape)) return shape;
  throw badInput('basis', `The shape is ${shape}, and must be positive.`, 'Check the parameters that it depends on.');
}

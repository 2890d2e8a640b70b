/**
 * The directions in which a level may be moved to restore its invariants. The gradient of an invariant that holds u_x is
 * rough, and moving along it would feed the shortest waves. These directions are as smooth as the solution, and between
 * them they hold the smoothed gradients of the usual invariants: the first powers of each field, with and without
 * smoothing, the other fields and their slopes, and the change in the last step.
 */

import type { Model } from '../../contract/model.js';
import { dotProduct } from '../../linear/gmres.js';
import { largestMagnitude } from '../../numbers/vectors.js';

const HIGHEST_POWER = 3;
/** A direction that is below this share of what it is made from may be round-off, and is not scaled up any further. */
const LEAST_SHARE = 1e-6;

/** A direction moves the coefficients of one field, by about that field's size. */
interface Direction {
  readonly field: number;
  readonly values: Float64Array;
}

export interface Directions {
  readonly all: readonly Direction[];
  /** Their inner products, row by row, in a norm that counts slopes too. A field itself has the norm 1. */
  readonly products: Float64Array;
}

function stepsIn(values: Float64Array): Float64Array {
  return values.subarray(1).map((value, j) => value - values[j]);
}

/** The number of coefficients over which a field changes by its own size. */
function lengthScaleOf(values: Float64Array): number {
  const [mean, steps] = [values.reduce((a, b) => a + b) / values.length, stepsIn(values)];
  const spread = values.map((value) => value - mean);
  return Math.min(values.length, Math.sqrt(dotProduct(spread, spread) / dotProduct(steps, steps)) || 0);
}

/** (1 - length^2 d^2/dj^2)^-1, as a sweep in each direction. On a periodic axis a first round finds the starting value. */
function smoothed(values: Float64Array, length: number, isPeriodic: boolean): Float64Array {
  const memory = Math.exp(-1 / length);
  const result = values.slice();
  for (let sweep = 0; sweep < 2; sweep++) {
    const round = isPeriodic ? result.reduce((total, value) => memory * total + (1 - memory) * value, 0) : 0;
    let running = isPeriodic ? round / (1 - memory ** result.length) : result[0];
    for (let j = 0; j < result.length; j++) {
      running = memory * running + (1 - memory) * result[j];
      result[j] = running;
    }
    result.reverse();
  }
  return result;
}

/** Only on an interval do the neighbours in a vector lie side by side, so only there is anything smoothed. */
export function directionsAt({ fields, axes }: Model, u: Float64Array, before: Float64Array): Directions {
  const [count, [{ isPeriodic }], isLine] = [fields.length, axes, axes.length === 1];
  const laneOf = (vector: Float64Array, field: number): Float64Array =>
    new Float64Array(vector.length / count).map((_, j) => vector[j * count + field]);
  const lanes = fields.map((_, field) => laneOf(u, field));
  const lengths = lanes.map((lane) => (isLine ? lengthScaleOf(lane) : 0));
  const partsOf = (field: number): number[] =>
    [...fields.keys()].filter(
      (k) => fields[k].declared === fields[field].declared && fields[k].timeOrder === fields[field].timeOrder,
    );
  const sizes = fields.map((_, field) => Math.max(...partsOf(field).map((part) => largestMagnitude(lanes[part]))));

  const all = lanes.flatMap((lane, field): Direction[] => {
    const [size, [re, im], length] = [sizes[field], partsOf(field), lengths[field]];
    const scaled = (values: Float64Array, source: number): Float64Array => {
      const scale = size / Math.max(largestMagnitude(values), LEAST_SHARE * sizes[source]);
      return values.map((value) => (sizes[source] > 0 ? value * scale : 0));
    };
    // The powers of a complex field are those of its modulus, times the field.
    const base = lane.map(
      (value, j) => (im === undefined ? value : Math.hypot(lanes[re][j], lanes[im][j])) / (size || 1),
    );
    const powers = Array.from({ length: HIGHEST_POWER }, (_, k) => lane.map((value, j) => value * base[j] ** k));
    const others = [...fields.keys()].filter((other) => other !== field);
    const slopeOf = (other: number): Float64Array => {
      const own = lanes[other];
      const at = (j: number): number =>
        own[isPeriodic ? (j + own.length) % own.length : Math.max(0, Math.min(own.length - 1, j))];
      return scaled(
        smoothed(
          own.map((_, j) => at(j + 1) - at(j - 1)),
          length,
          isPeriodic,
        ),
        other,
      );
    };
    return [
      ...powers,
      ...others.map((other) => scaled(lanes[other], other)),
      scaled(
        laneOf(before, field).map((value, j) => lane[j] - value),
        field,
      ),
      ...(isLine ? [...powers.map((power) => smoothed(power, length, isPeriodic)), ...others.map(slopeOf)] : []),
    ].map((values) => ({ field, values }));
  });

  const [steps, products] = [all.map(({ values }) => stepsIn(values)), new Float64Array(all.length ** 2)];
  const norms = fields.map((_, field) =>
    partsOf(field).reduce((total, part) => total + dotProduct(lanes[part], lanes[part]), 0),
  );
  for (const [i, { field, values }] of all.entries())
    for (let j = 0; j <= i; j++) {
      if (all[j].field !== field || norms[field] === 0) continue;
      const product = dotProduct(values, all[j].values) + lengths[field] ** 2 * dotProduct(steps[i], steps[j]);
      products[i * all.length + j] = product / norms[field];
      products[j * all.length + i] = product / norms[field];
    }
  return { all, products };
}

import { POINT_HEADER } from '../backends/banded/cell.js';
import type { Pointwise } from '../contract/model.js';

/** The outputs of a pointwise function, for given values of the derivatives of the fields. */
export function outputsAt(
  { inputs, outputs, evaluate }: Pointwise,
  x: number,
  t: number,
  derivative: (field: number, order: number) => number,
): Float64Array {
  const point = new Float64Array(POINT_HEADER + inputs.length);
  point.set([x, t, 1]);
  point.set(
    inputs.map(([, field, order]) => derivative(field, order)),
    POINT_HEADER,
  );
  const out = new Float64Array(outputs.length);
  evaluate(point, out);
  return out;
}

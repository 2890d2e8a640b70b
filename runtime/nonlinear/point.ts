import type { SymbolData } from '../contract/checks.js';
import type { Derivative, Pointwise, Position } from '../contract/functions.js';
import { RealPoint } from '../space/point.js';
import { derivativeAt, type Probe } from '../space/space.js';

/** The derivatives of the fields at one point. */
export type Derivatives = (field: number, order: number) => number;

/** Those of the solution u at a probe. A derivative that the basis lacks counts as zero. */
export function derivativesOn(probe: Probe, u: Float64Array, fields: number): Derivatives {
  return (field, order) => (order < probe.rows.length ? derivativeAt(probe, order, u, field, fields) : 0);
}

/** The outputs of a function at a position, for given values of the derivatives of the fields. */
export function outputsAtPosition(
  values: Pointwise | SymbolData,
  position: Position,
  t: number,
  derivative: (input: Derivative) => number,
): Float64Array {
  const { inputs } = values;
  const point = new RealPoint(inputs.length, position.length);
  const out = new Float64Array(('terms' in values ? values.terms : values.outputs).length);
  point.position.set(position);
  point.t = t;
  point.inputs.set(inputs.map(derivative));
  values.evaluate(point, out);
  return out;
}

/** The same on a line. */
export function outputsAt(values: Pointwise | SymbolData, x: number, t: number, derivative: Derivatives): Float64Array {
  return outputsAtPosition(values, [x], t, ({ field, orders }) => derivative(field, orders[0]));
}

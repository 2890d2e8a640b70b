/** A basis on several axes, seen along one line of its grid at a time, as the checks of a run expect it. */

import { boundaryMismatch } from '../checks/data.js';
import type { ConditionData } from '../contract/checks.js';
import { brief } from '../contract/errors.js';
import {
  type DataFunction,
  type Derivative,
  type PointFunction,
  type Position,
  totalOrder,
} from '../contract/functions.js';
import type { FieldFormula, Model } from '../contract/model.js';
import type { Warning } from '../contract/result.js';
import { withEntry } from '../linear/axis-matrix.js';
import { widthOf } from '../mesh/mesh.js';
import type { Grid, Place } from '../space/grid.js';
import { RealPoint } from '../space/point.js';
import type { Probe, Space } from '../space/space.js';
import type { Line } from './backend.js';

/** The lines lie off the middle, where a symmetric solution may vanish. */
export const SHARE_ACROSS = 0.4;
/** Data may miss a condition on a face by this share of their size. */
const FACE_MISMATCH = 1e-6;

/** The model along the line through a position. A derivative across the line has the coefficient 0. */
export function modelAlong(model: Model, axis: number, through: Position): Model {
  const { fields, checks } = model;
  const isAcross = ({ orders }: Derivative): boolean => totalOrder(orders) > orders[axis];
  const along = <Kind extends Derivative>(term: Kind): Kind => ({ ...term, orders: [term.orders[axis]] });
  const data =
    (values: DataFunction): DataFunction =>
    ([x], t) =>
      values(withEntry(through, axis, x), t);
  const formula = (whole?: FieldFormula): FieldFormula | undefined => whole && { along: [data(whole.along[axis])] };

  /** An input that is a derivative across the line has the value `across`. */
  function restricted(
    { inputs, evaluate }: PointFunction,
    unknowns: readonly (Derivative | undefined)[],
    across: number,
  ): PointFunction {
    const whole = new RealPoint(inputs.length, through.length);
    return {
      inputs: inputs.map(along),
      evaluate(point, out) {
        whole.setStage(point);
        whole.position.set(withEntry(through, axis, point.position[0]));
        whole.inputs.set(inputs.map((input, k) => (isAcross(input) ? across : point.inputs[k])));
        evaluate(whole, out);
        for (const [k, unknown] of unknowns.entries()) if (unknown && isAcross(unknown)) out[k] = 0;
      },
    };
  }

  function condition({ face, residual, ...rest }: ConditionData): ConditionData {
    const unknowns = residual.outputs.map(({ unknown }) => unknown);
    const outputs = residual.outputs.map((output) => ({ ...output, unknown: output.unknown && along(output.unknown) }));
    return {
      ...rest,
      face: { ...face, axis: 0 },
      residual: { ...restricted(residual, unknowns, Number.NaN), outputs },
    };
  }

  const { symbol, conditions, exactTerms } = checks;
  return {
    ...model,
    axes: [model.axes[axis]],
    fields: fields.map((field) => ({ ...field, initial: formula(field.initial), exact: formula(field.exact) })),
    checks: {
      ...checks,
      symbol: { ...restricted(symbol, symbol.terms, 0), terms: symbol.terms.map(along) },
      conditions: conditions.filter(({ face }) => face.axis === axis).map(condition),
      exactTerms: exactTerms?.map(data),
    },
  };
}

/** One line for each axis. */
export function linesOf(model: Model, grid: Grid): Line[] {
  const { meshes } = grid;
  const crossing = meshes.map(({ cells }): Place => [Math.round(SHARE_ACROSS * cells), 0]);
  const through = meshes.map(({ nodes }, axis) => nodes[crossing[axis][0]]);
  const none = meshes.map(() => 0);
  return meshes.map((mesh, axis) => {
    const at = (...place: Place): Probe => {
      const probe = grid.at(withEntry(crossing, axis, place)) as Required<Probe>;
      return { ...probe, derivative: ([order], u, field) => probe.derivative(withEntry(none, axis, order), u, field) };
    };
    const size = mesh.cells + Number(!mesh.isPeriodic);
    const trial: Space = { size, stride: 1, irregular: { left: 0, right: 0 }, at, atKnot: (knot) => at(knot, 0) };
    return { model: meshes.length > 1 ? modelAlong(model, axis, through) : model, spaces: { mesh, trial } };
  });
}

/** The watch of a run tests the data on the faces of the first axis. This tests them on those of another. Initial data may miss by the given share. */
export function mismatchesAlong(
  { model, spaces: { mesh } }: Line,
  start: number,
  initialShare = FACE_MISMATCH,
): Warning[] {
  const times = { exact: model.run.end ?? start, initial: start };
  return (model.time ? (['exact', 'initial'] as const) : (['exact'] as const)).flatMap((source) => {
    const sizes = model.fields.flatMap((field) =>
      Array.from(mesh.nodes, (x) => Math.abs(field[source]?.along[0]([x], times[source])[0] ?? 0)),
    );
    const miss = boundaryMismatch(model, source, times[source], widthOf(mesh, 0));
    return miss.size > (source === 'initial' ? initialShare : FACE_MISMATCH) * Math.max(...sizes)
      ? [{ code: `${source}-boundary`, message: `${source} misses ${miss.what} by about ${brief(miss.size, 2)}.` }]
      : [];
  });
}

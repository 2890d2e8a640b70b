/** A global basis seen along one line of its grid, as the checks of a run on an interval expect it. */

import type { DataFunction, Model, Pointwise } from '../../contract/model.js';
import type { Spaces } from '../banded/patches.js';
import type { Place } from './centres.js';
import type { GlobalBasis } from './global.js';

/** Off the middle, where a symmetric solution may vanish. */
const SHARE_ACROSS = 0.4;

export interface Line {
  readonly model: Model;
  readonly spaces: Spaces;
}

/** Derivatives across the line count as `across`, and their multipliers as 0. */
function alongLine({ inputs, outputs, evaluate }: Pointwise, axis: number, level: number, across: number): Pointwise {
  const header = (point: Float64Array): number => point.length - inputs.length;
  return {
    inputs: inputs.map(([role, field, ...orders]) => [role, field, orders[axis] ?? 0]),
    outputs: outputs.map(([equation, weightOrder, field, ...orders]) =>
      field === undefined ? [equation, weightOrder] : [equation, weightOrder, field, orders[axis] ?? 0],
    ),
    evaluate(point, out) {
      const [x, y] = axis === 0 ? [point[0], level] : [level, point[0]];
      const own = point.map((value, k) => (k === 0 ? x : inputs[k - header(point)]?.[3 - axis] ? across : value));
      evaluate(own, out, y);
      for (const [k, output] of outputs.entries()) if (output[4 - axis]) out[k] = 0;
    },
  };
}

function modelAlong(model: Model, axis: number, level: number): Model {
  const { fields, checks, domain, yDomain = domain } = model;
  const data = (value: DataFunction | undefined): DataFunction | undefined =>
    value && ((position, t) => (axis === 0 ? value(position, t, level) : value(level, t, position)));
  const conditions = (side: 'left' | 'right') =>
    (checks.conditions?.[side] ?? [])
      .filter((condition) => (condition.axis === 'y') === (axis === 1))
      .map(({ text, residual }) => ({ text, residual: alongLine(residual, axis, level, Number.NaN) }));
  return {
    ...model,
    domain: axis === 0 ? domain : yDomain,
    endNames: axis === 0 ? undefined : { left: 'bottom', right: 'top' },
    fields: fields.map((field) => {
      const { initial, exact } = axis === 0 ? field : (field.inY ?? {});
      return { ...field, initial: data(initial), exact: data(exact) };
    }),
    checks: {
      ...checks,
      symbol: alongLine(checks.symbol, axis, level, 0),
      conditions: checks.conditions && { left: conditions('left'), right: conditions('right') },
      exactTerms: checks.exactTerms?.map((terms) => data(terms) as DataFunction),
    },
  };
}

/** One for each axis. */
export function linesOf(model: Model, { centres, probe }: GlobalBasis): Line[] {
  return centres.meshes.map((mesh, axis) => {
    const other = centres.meshes[1 - axis];
    const node = other && Math.round(SHARE_ACROSS * other.cells);
    const at = (...place: Place): ReturnType<typeof probe> => {
      const found = probe(!other ? [place] : axis === 0 ? [place, [node, 0]] : [[node, 0], place]);
      return axis === 0
        ? found
        : { ...found, derivative: (order, u, field) => found.derivative?.(0, u, field, order) as number };
    };
    const trial = {
      size: centres.counts[axis],
      stride: 1,
      irregular: { left: 0, right: 0 },
      at,
      atKnot: (knot: number) => at(knot, 0),
    };
    return { model: other ? modelAlong(model, axis, other.nodes[node]) : model, spaces: { mesh, trial } };
  });
}

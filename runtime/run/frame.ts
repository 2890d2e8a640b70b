/** The solution as a caller sees it: at the nodes, and at any point of the domain, from the basis itself. */

import { badInput } from '../contract/errors.js';
import type { Between, Fields, Frame, Snapshot } from '../contract/result.js';
import type { Mesh } from '../mesh/mesh.js';
import { spatialFields } from '../observe/fields.js';
import { scalarsOf } from '../observe/scalars.js';
import { type Place, placeOn } from '../space/grid.js';
import type { Prepared } from './prepare.js';

/** A point may lie outside the domain by this share of its length. */
const OUTSIDE_SLACK = 1e-12;
/** A point that is nearer to a node than this share of a cell is on it. */
const ON_A_NODE = 1e-11;

function placeInside(mesh: Mesh, name: string, value: number | undefined): Place {
  const [a, b] = [mesh.nodes[0], mesh.nodes[mesh.cells]];
  const slack = OUTSIDE_SLACK * (b - a);
  if (typeof value !== 'number' || !(value >= a - slack && value <= b + slack))
    throw badInput('at', `${name} = ${value} is not in the domain.`, `Give a number from ${a} to ${b}.`);
  return placeOn(mesh, value, ON_A_NODE);
}

export function solutionBetween({ observer: { grid }, stepping: { model } }: Prepared, u: Float64Array): Between {
  const [coefficients, fields] = [u.slice(), spatialFields(model)];
  return (...position) => {
    const places = grid.meshes.map((mesh, axis) => placeInside(mesh, model.axes[axis].name, position[axis]));
    return Object.fromEntries(
      fields.map(([name, parts]) => {
        const [re, im] = parts.map((field) => grid.valueAt(places, coefficients, field));
        return [name, im === undefined ? re : { re, im }];
      }),
    );
  };
}

/** `at` is not enumerable, so that a result stays plain data for JSON and for other threads. */
export function withBetween<Data extends object>(data: Data, at: Between | undefined): Data {
  return at ? Object.defineProperty(data, 'at', { value: at }) : data;
}

/** The derivatives in time that are unknowns of their own, by names such as u_t; nothing if there are none. */
function ratesOf({ model, observer }: Prepared, u: Float64Array): Fields | undefined {
  const parts = new Map<string, number[]>();
  for (const [k, { declared, timeOrder, kind }] of model.fields.entries()) {
    const name = `${declared}_${'t'.repeat(timeOrder)}`;
    if (timeOrder > 0 && kind !== 'auxiliary') parts.set(name, [...(parts.get(name) ?? []), k]);
  }
  return parts.size > 0 ? observer.fields(u, [...parts]) : undefined;
}

/** The solution at the nodes; with a snapshot, beside that and the exact solution. */
export function frameOf(prepared: Prepared, u: Float64Array, t: number, snapshot?: Snapshot): Frame {
  const { observer } = prepared;
  const exact = snapshot ? observer.exact(t) : {};
  const values = { ...observer.coordinates(), fields: observer.fields(u), exact };
  const { scalars } = snapshot ?? scalarsOf(prepared.model, observer.grid, { u, t });
  const rates = snapshot && ratesOf(prepared, u);
  return withBetween(
    { t, errors: {}, invariants: {}, ...snapshot, ...values, ...(scalars && { scalars }), ...(rates && { rates }) },
    solutionBetween(prepared, u),
  );
}

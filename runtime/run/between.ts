/** The solution at any point of the domain, from the basis itself. */

import type { SetUp } from '../backends/banded/set-up.js';
import { badInput } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import type { Between } from '../contract/result.js';
import { intervalOf, type Mesh, widthOf } from '../mesh/mesh.js';
import { lagrangeRows } from '../space/lagrange.js';
import { derivativeAt } from '../space/space.js';

/** Each declared field with the numbers of its real unknowns: one, or two if it is complex. */
export function declaredFields({ fields }: Model): [name: string, parts: number[]][] {
  const own = [...fields.keys()].filter((k) => fields[k].rate === 0);
  return [...new Set(own.map((k) => fields[k].declared))].map((name) => [
    name,
    own.filter((k) => fields[k].declared === name),
  ]);
}

/** The cell that holds a coordinate, and the fraction of that cell. */
function cellHolding(mesh: Mesh, name: string, value: number | undefined): [cell: number, position: number] {
  const [a, b] = [mesh.nodes[0], mesh.nodes[mesh.cells]];
  const slack = 1e-12 * (b - a);
  if (typeof value !== 'number' || !(value >= a - slack && value <= b + slack))
    throw badInput('at', `${name} = ${value} is not in the domain.`, `Give a number from ${a} to ${b}.`);
  const cell = intervalOf(mesh.nodes, value);
  const position = (value - mesh.nodes[cell]) / widthOf(mesh, cell);
  return [cell, Math.abs(position - Math.round(position)) < 1e-11 ? Math.round(position) : position];
}

/** One real unknown at a point. */
export function unknownAt(
  { model, spaces, plane }: SetUp,
  u: Float64Array,
  field: number,
  x: number,
  y?: number,
): number {
  const { mesh, trial } = spaces;
  const count = model.fields.length;
  const [cell, position] = cellHolding(mesh, 'x', x);
  if (plane) {
    const probe = plane.probe([[cell, position], cellHolding(plane.centres.meshes[1], 'y', y)]);
    return derivativeAt(probe, 0, u, field, count);
  }
  if (position % 1 === 0) return derivativeAt(trial.atKnot(cell + position), 0, u, field, count);
  const inCell = (fraction: number): number => derivativeAt(trial.at(cell, fraction), 0, u, field, count);
  const { family, degree } = model.basis;
  if (family !== 'polynomial') return inCell(position);
  // Each new fraction costs an evaluation of closed forms, so a polynomial is taken from its Chebyshev points.
  const points = Array.from({ length: degree + 1 }, (_, k) => (1 - Math.cos((Math.PI * k) / degree)) / 2);
  const [weights] = lagrangeRows(
    points.map((point) => point - position),
    0,
  );
  return points.reduce((total, point, k) => total + weights[k] * inCell(point), 0);
}

export function solutionBetween(setUp: SetUp, u: Float64Array): Between {
  const { model, spaces, plane } = setUp;
  const [kept, coefficients, fields] = [{ model, spaces, plane } as SetUp, u.slice(), declaredFields(model)];
  return (x, y) =>
    Object.fromEntries(
      fields.map(([name, parts]) => {
        const [re, im] = parts.map((field) => unknownAt(kept, coefficients, field, x, y));
        return [name, im === undefined ? re : { re, im }];
      }),
    );
}

/** `at` is not enumerable, so that a result stays plain data for JSON and for other threads. */
export function withBetween<Data extends object>(data: Data, at: Between | undefined): Data {
  return at ? Object.defineProperty(data, 'at', { value: at }) : data;
}

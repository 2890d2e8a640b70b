/** The inverse of a Jacobian itself, and that of its approximation by the narrowest finite differences. */

import { type Orders, totalOrder } from '../../contract/functions.js';
import { limitOf } from '../../contract/limits.js';
import { bandedSolver } from '../../linear/banded.js';
import { denseFactors } from '../../linear/dense.js';
import { emptySystem } from '../../linear/system.js';
import { type Mesh, nodeAt, stencilStart, wrap } from '../../mesh/mesh.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { lagrangeRows } from '../../space/lagrange.js';
import { lazyList } from '../dense/interpolation.js';
import type { WeightRow } from './axes/line-maps.js';
import { type Jacobian, jacobianTimes, type PreconditionerKind } from './jacobian.js';
import { pointNear } from './lattice.js';
import type { NodalRows } from './rows.js';
import type { Terms } from './terms.js';

/** A matrix counts as singular if the round-off of a solve would reach this share of the solution. */
const RUINOUS_ROUND_OFF = 1e-3;
/** A band, with its factors, takes about this many numbers for each of its entries. */
const NUMBERS_TO_A_BAND_ENTRY = 4;

export function fitsInMemory(numbers: number): boolean {
  return numbers * Float64Array.BYTES_PER_ELEMENT <= limitOf('DENSE_MIB') * 2 ** 20;
}

export const byFullMatrix: PreconditionerKind = (jacobian, units) => {
  const lanes = units.length * jacobian.stages;
  const { count } = jacobian.rows.space.centres;
  const size = count * lanes;
  if (!fitsInMemory(size ** 2)) return undefined;
  // The factors take the unknowns field by field.
  const order = new Int32Array(size).map((_, k) => (k % count) * lanes + Math.floor(k / count));
  const rows = Array.from(order, () => new Float64Array(size));
  for (let j = 0; j < size; j++) {
    const column = jacobianTimes(jacobian, new Float64Array(size).fill(1, order[j], order[j] + 1));
    for (let i = 0; i < size; i++) rows[i][j] = column[order[i]];
  }
  const factors = denseFactors(DOUBLES, rows, units);
  if (factors.isSingular || !(factors.sensitivity() * Number.EPSILON < RUINOUS_ROUND_OFF)) return undefined;
  const ordered = new Float64Array(size);
  function solve(right: Float64Array): Float64Array {
    for (let k = 0; k < size; k++) ordered[k] = right[order[k]];
    const [found, solution] = [factors.solve(ordered), new Float64Array(size)];
    for (let k = 0; k < size; k++) solution[order[k]] = found[k];
    return solution;
  }
  return { isExact: true, solve };
};

/** For each order and node, the narrowest centred difference, kept within the ends. */
function differencesOn(mesh: Mesh): (order: number) => (node: number) => WeightRow {
  return lazyList((order) =>
    lazyList((node) => {
      const degree = Math.min(order + (order % 2), mesh.cells);
      const first = stencilStart(mesh, node, degree);
      const offsets = Array.from({ length: degree + 1 }, (_, j) => nodeAt(mesh, first + j) - mesh.nodes[node]);
      return { first, weights: lagrangeRows(offsets, order)[order] };
    }),
  );
}

/** Visits the entries of the approximation. Along the last axis a column does not wrap round, so that the matrix stays a band. */
function visitEntries(
  { rows, stages, parts }: Jacobian,
  visit: (row: number, column: number, value: number) => void,
): void {
  const { centres, fields, replaced } = rows.space;
  const differences = centres.meshes.map(differencesOn);
  const last = differences.length - 1;

  function stencil(nodes: readonly number[], orders: Orders, axis: number): [node: number, weight: number][] {
    const { first, weights } = differences[axis](orders[axis])(nodes[axis]);
    const own = Array.from(weights, (weight, j): [number, number] => [first + j, weight]);
    if (axis === last) return own;
    const count = centres.counts[axis];
    return stencil(nodes, orders, axis + 1).flatMap(([outer, share]) =>
      own.map(([node, weight]): [number, number] => [outer * count + wrap(node, count), share * weight]),
    );
  }

  function visitSite({ slopeTerms }: Terms, site: number, centre: number, faceRow?: number): void {
    for (const { equation, field, orders, offset } of slopeTerms) {
      const row = faceRow ?? centre * fields + equation;
      if (faceRow === undefined && replaced[row]) continue;
      for (const [node, weight] of stencil(centres.nodesOf(centre), orders, 0))
        for (const { slopes, stage, weights } of parts)
          for (let k = 0; k < stages; k++)
            visit(
              row * stages + k,
              (node * fields + field) * stages + stage,
              weights[k] * slopes[offset + site] * weight,
            );
    }
  }

  const { interior, faces } = rows;
  if (interior?.lattice === rows.space.nodes)
    for (const [site, centre] of interior.sites.entries()) visitSite(interior, site, centre);
  else if (interior)
    for (let centre = 0; centre < centres.count; centre++)
      visitSite(interior, pointNear(interior.lattice, centres.positionOf(DOUBLES, centre)), centre);
  for (const { terms, rows: faceRows } of faces)
    for (const [site, centre] of terms.sites.entries()) visitSite(terms, site, centre, faceRows[site]);
}

export function differentiates(terms: Terms | undefined): boolean {
  return terms?.slopeTerms.some(({ orders }) => totalOrder(orders) > 0) ?? false;
}

/** Whether the matrix couples no two nodes. */
function isPointwise({ interior, faces, space }: NodalRows): boolean {
  return interior?.lattice === space.nodes && ![interior, ...faces.map(({ terms }) => terms)].some(differentiates);
}

export const byDifferences: PreconditionerKind = (jacobian, units) => {
  const { rows, stages } = jacobian;
  const { centres } = rows.space;
  const size = centres.count * units.length * stages;
  const [first, last] = [0, 1].map(() => new Int32Array(size).map((_, row) => row));
  visitEntries(jacobian, (row, column) => {
    first[row] = Math.min(first[row], column);
    last[row] = Math.max(last[row], column);
  });
  const width = last.reduce((widest, column, row) => Math.max(widest, column + 1 - first[row]), 0);
  if (!fitsInMemory(NUMBERS_TO_A_BAND_ENTRY * size * width)) return undefined;
  const wraps = first.some((column, row) => column < 0 || last[row] >= size);
  const system = emptySystem(size, wraps, (row) => [first[row], last[row]]);
  visitEntries(jacobian, (row, column, value) => {
    system.values[row * width + column - first[row]] += value;
  });
  if (units.length > 1) system.units = Float64Array.from(units.flatMap((unit) => Array<number>(stages).fill(unit)));
  const solver = bandedSolver(system);
  if (!solver.factor() || !(solver.condition() * Number.EPSILON < 1)) return undefined;
  function solve(right: Float64Array): Float64Array {
    const solution = new Float64Array(size);
    solver.solve(right, solution);
    return solution;
  }
  return { isExact: isPointwise(rows), solve };
};

/** Where a form is sampled, and the values of the basis and of the test functions there. */

import type { BandedModel, BasisData } from '../../contract/banded.js';
import type { BySide, Side } from '../../contract/domain.js';
import { badInput } from '../../contract/errors.js';
import type { Cells } from '../../contract/loops.js';
import { type Mesh, widthOf } from '../../mesh/mesh.js';
import { evaluateClosedForms } from '../../numbers/closed-forms.js';
import { gaussRuleFor, type Quadrature } from '../../numbers/gauss.js';
import { resolutionOf } from '../../space/breaks.js';
import { endProbe, type Probe, type Space, type Spaces } from '../../space/space.js';

export interface Patch extends Cells {
  readonly cell: number;
  readonly count: number;
  readonly columns: number;
  readonly rows: number;
  /** For a cell whose rule is split: the weights of its points, and where they are numbered from, after those of whole cells. */
  readonly cut?: { readonly weights: readonly number[]; readonly firstPoint: number };
}

export interface Sites {
  /** The number of test functions. */
  readonly testCount: number;
  readonly cells: readonly Patch[];
  readonly boundary?: BySide<Patch>;
  /** The rows of the closure, which are numbered on from the test functions. */
  readonly rows: BySide<readonly Patch[]>;
}

export function patchesOf({ cells, rows }: Sites): Patch[] {
  return [...cells, ...rows.left, ...rows.right];
}

type Bases = Pick<BandedModel, 'basis' | 'weight' | 'constants'>;

const testBasisOf = ({ basis, weight }: Bases): BasisData => (weight.kind === 'integral' && weight.test) || basis;

/** The higher of the degrees of the basis and of the test functions. */
export function highestDegree(model: Bases): number {
  return Math.max(model.basis.degree, testBasisOf(model).degree);
}

/** The largest |a| h among their terms exp(a xi). */
export function phaseOf(model: Bases, mesh: Mesh): number {
  const widest = mesh.h ?? mesh.nodes.reduce((most, x, m) => Math.max(most, m ? x - mesh.nodes[m - 1] : 0), 0);
  const tables = [model.basis, testBasisOf(model)].flatMap(({ phases }) => phases ?? []);
  return Math.max(0, ...tables.flatMap((phases) => evaluateClosedForms(phases, model.constants, widest)));
}

export function quadratureOf(model: Bases, mesh: Mesh, factors: number): Quadrature {
  return gaussRuleFor(highestDegree(model), factors, phaseOf(model, mesh));
}

export function collocates({ weight }: Bases): boolean {
  return weight.kind === 'knots' || weight.kind === 'points';
}

export function samplesOf(model: BandedModel, mesh: Mesh): Spaces['samples'] {
  const { weight, productDegree } = model;
  if (weight.kind === 'knots') return undefined;
  return () => (weight.kind === 'points' ? weight : quadratureOf(model, mesh, productDegree)).positions;
}

function byDerivative(probes: readonly Probe[], scale: (point: number) => number = () => 1): Float64Array[] {
  return probes[0].rows.map(({ length }, order) => {
    const table = new Float64Array(probes.length * length);
    for (let k = 0, point = 0; point < probes.length; point++)
      for (const value of probes[point].rows[order]) table[k++] = value * scale(point);
    return table;
  });
}

/** Without `samples`, the cells of a uniform mesh give their rows and columns, and do not hold Gauss's rule. */
export function sitesOf(model: BandedModel, { mesh, trial, test }: Spaces, samples = true): Sites {
  const { weight, ends, iteration } = model;
  const { cells, nodes } = mesh;

  function lumpedRows(cell: number): Probe['rows'] {
    if (iteration.lumping !== 'knots') return iteration.lumping ? trial.at(cell, 0.5).rows : [];
    const [start, end] = [0, 1].map((position) => trial.at(cell, position).rows);
    return start.map((row, order) => row.map((value, j) => (value + end[order][j]) / 2));
  }

  /** By default each point has a row of its own. */
  function patch(
    cell: number,
    count: number,
    positions: readonly number[],
    probes: readonly Probe[],
    firstRow: number,
    tests?: Float64Array[],
  ): Patch {
    const h = widthOf(mesh, Math.min(cell, cells - 1));
    const weights = tests ?? [
      Float64Array.from(positions.flatMap((_, q) => positions.map((__, i) => Number(q === i)))),
    ];
    return {
      cell,
      count,
      h,
      x: positions.map((position) => (position === 1 ? nodes[cell + 1] : nodes[cell] + position * h)),
      firstColumn: probes[0].first,
      columns: probes[0].rows[0].length,
      trial: byDerivative(probes),
      lumped: lumpedRows(Math.min(cell, cells - 1)),
      firstRow,
      rows: weights[0].length / positions.length,
      test: weights,
    };
  }

  const quadrature =
    test && (samples ? quadratureOf(model, mesh, model.productDegree) : { positions: [0], weights: [0] });
  function cellPatch(cell: number, count: number): Patch {
    if (weight.kind === 'knots') return patch(cell, count, [0], [trial.atKnot(cell)], cell);
    const positions = weight.kind === 'points' ? weight.positions : (quadrature as Quadrature).positions;
    const probesOf = (space: Space): Probe[] => positions.map((position) => space.at(cell, position));
    const probes = probesOf(trial);
    const tests =
      test &&
      quadrature &&
      byDerivative(test === trial ? probes : probesOf(test), (q) => quadrature.weights[q] * widthOf(mesh, cell));
    return patch(cell, count, positions, probes, cell * trial.stride, tests);
  }

  const places = weight.kind === 'knots' && ends ? cells + 1 : cells;
  const { left, right } = weight.kind === 'knots' ? trial.irregular : { left: 0, right: 0 };
  const patches: Patch[] = [];
  for (let cell = 0, count = 1; cell < places; cell += count) {
    count = mesh.h !== undefined && cell === left ? Math.max(1, places - left - right) : 1;
    // A repeated knot is a cell of width zero.
    if (nodes[cell + 1] !== nodes[cell]) patches.push(cellPatch(cell, count));
  }
  const testCount = test?.size ?? places * trial.stride;
  if (!ends) return { testCount, cells: patches, rows: { left: [], right: [] } };

  const rowsAt = (side: Side, firstRow: number): Patch[] =>
    ends[side].rows.map(({ inset }, k) => {
      const inwards = Math.floor(inset);
      if (inwards >= cells / 2)
        throw badInput('mesh', `A mesh of ${cells} cells is too short for the rows at its ends.`, 'Use more cells.');
      const [cell, position] =
        side === 'left' ? [inwards, inset - inwards] : [cells - 1 - inwards, 1 + inwards - inset];
      const probe =
        inset === inwards && weight.kind === 'knots' ? trial.atKnot(cell + position) : trial.at(cell, position);
      return patch(cell, 1, [position], [probe], firstRow + k);
    });
  const boundaryAt = (side: Side, weights: Space): Patch => {
    const probe = endProbe(weights, mesh, side);
    const [cell, position] = side === 'left' ? [0, 0] : [cells - 1, 1];
    const atEnd = patch(cell, 1, [position], [trial.at(cell, position)], probe.first, byDerivative([probe]));
    // A coefficient may change branch at the very end, and the boundary term needs its value from inside.
    return model.breaks ? { ...atEnd, x: [atEnd.x[0] + (side === 'left' ? 1 : -1) * resolutionOf(mesh)] } : atEnd;
  };
  return {
    testCount,
    cells: patches,
    boundary: test && { left: boundaryAt('left', test), right: boundaryAt('right', test) },
    rows: { left: rowsAt('left', testCount), right: rowsAt('right', testCount + ends.left.rows.length) },
  };
}

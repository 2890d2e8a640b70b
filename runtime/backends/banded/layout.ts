/** The stored rows of a problem, and which of them, or which combinations of them, make up the square system. */

import type { BandedModel } from '../../contract/banded.js';
import { SIDES, type Side } from '../../contract/domain.js';
import { badInput } from '../../contract/errors.js';
import { imposeCondition, type Recombination } from '../../linear/recombination.js';
import type { LinearSystem } from '../../linear/system.js';
import type { Interior } from '../../linear/unit-rows.js';
import { wrap } from '../../mesh/mesh.js';
import { endProbe, type Spaces } from '../../space/space.js';
import { patchesOf, type Sites } from './patches.js';

/** A stored row that is a sum of others: that of a test function which satisfies the homogeneous conditions. */
interface Combination {
  readonly row: number;
  readonly sources: readonly number[];
  readonly weights: readonly number[];
}

export interface Layout {
  readonly shape: Omit<LinearSystem, 'values'>;
  readonly combinations: readonly Combination[];
  readonly interior: Interior;
}

export function closeTests(
  ends: NonNullable<BandedModel['ends']>,
  field: number,
  { mesh, test }: Spaces,
  testCount: number,
): Recombination {
  const closed: Recombination = { removed: new Set(), combined: new Map() };
  if (ends.left.removed[field] + ends.right.removed[field] >= testCount)
    throw badInput(
      'mesh',
      `A mesh of ${mesh.cells} cells has too few functions for these boundary conditions.`,
      'Use more cells, or fewer conditions.',
    );
  for (const side of SIDES) {
    const conditions = ends[side].testConditions[field];
    for (const multipliers of conditions) {
      const { first, rows } = endProbe(test as NonNullable<Spaces['test']>, mesh, side);
      const valueOn = (i: number): number =>
        multipliers.reduce((total, share, order) => total + share * rows[order][i], 0);
      const functional = new Map(rows[0].map((_, i) => [first + i, valueOn(i)]));
      if (!imposeCondition(functional, closed))
        throw badInput(
          'boundary',
          `The boundary conditions at the ${side} end are not independent.`,
          'Remove one of them, or use more cells.',
        );
    }
    const [outermost, inwards] = side === 'left' ? [0, 1] : [testCount - 1, -1];
    for (let weight = outermost, count = ends[side].removed[field] - conditions.length; count > 0; weight += inwards) {
      if (!closed.removed.has(weight)) count--;
      closed.removed.add(weight);
    }
  }
  return closed;
}

function interiorOf({ band: { offset, width }, weight, fields }: BandedModel, { mesh, trial }: Spaces): Interior {
  const { stride, size } = trial;
  const irregular = weight.kind === 'knots' ? trial.irregular : { left: 0, right: 0 };
  const from = Math.max(irregular.left, Math.ceil(-offset / stride));
  const to = Math.min(mesh.cells, mesh.cells + 1 - irregular.right, Math.floor((size - offset - width) / stride) + 1);
  return { ...(from < to ? { from, to } : { from: 0, to: 0 }), rowsPerCell: stride * fields.length };
}

/**
 * The stored rows that each test function's row is a sum of, by field. With `coupling`, a test function that is not zero at
 * an end takes along a multiple of the removed outer function of the coupled equation, so that their values there match.
 */
function coupledParts(
  ends: NonNullable<BandedModel['ends']>,
  closed: readonly Recombination[],
  { mesh, test }: Spaces,
): Map<number, number>[][] {
  const fields = closed.length;
  const parts = closed.map(({ combined }, field) => {
    const sums: Map<number, number>[] = [];
    for (const [weight, sources] of combined)
      sums[weight] = new Map([...sources].map(([source, share]) => [source * fields + field, share]));
    return sums;
  });
  for (const side of SIDES) {
    for (const [owner, shares] of (ends[side].coupling ?? []).entries()) {
      const { first, rows } = endProbe(test as NonNullable<Spaces['test']>, mesh, side);
      const atEnd = (weight: number): number => rows[0][weight - first] ?? 0;
      const pivot = [...closed[owner].removed].reduce((a, b) => (Math.abs(atEnd(b)) > Math.abs(atEnd(a)) ? b : a), -1);
      for (const [field, share] of shares.entries()) {
        for (let weight = first; share !== 0 && weight < first + rows[0].length; weight++) {
          if (atEnd(weight) === 0) continue;
          parts[field][weight] ??= new Map([[weight * fields + field, 1]]);
          parts[field][weight].set(pivot * fields + owner, (share * atEnd(weight)) / atEnd(pivot));
        }
      }
    }
  }
  return parts;
}

export function layoutOf(model: BandedModel, spaces: Spaces, sites: Sites): Layout {
  const { ends, band } = model;
  const fields = model.fields.length;
  const { size, stride } = spaces.trial;
  const { testCount } = sites;
  const closed = ends ? model.fields.map((_, field) => closeTests(ends, field, spaces, testCount)) : [];
  let stored = (testCount + sites.rows.left.length + sites.rows.right.length) * fields;
  const sums = ends ? coupledParts(ends, closed, spaces) : [];
  const capacity = stored + sums.flat().length;
  const first = new Int32Array(capacity).fill(2 ** 30);
  const last = new Int32Array(capacity).fill(-(2 ** 30));

  for (const patch of patchesOf(sites)) {
    for (let shift = 0; shift < patch.count * stride; shift += stride) {
      for (let weight = patch.firstRow + shift; weight < patch.firstRow + shift + patch.rows; weight++) {
        const slot = ends ? weight : weight % size;
        const column = patch.firstColumn + shift + slot - weight;
        for (let row = slot * fields; row < (slot + 1) * fields; row++) {
          first[row] = Math.min(first[row], column * fields);
          last[row] = Math.max(last[row], (column + patch.columns) * fields - 1);
        }
      }
    }
  }
  const interior = interiorOf(model, spaces);
  const stencilled = spaces.mesh.h === undefined ? 0 : interior.to * interior.rowsPerCell;
  for (let row = interior.from * interior.rowsPerCell; row < stencilled; row++) {
    first[row] = (Math.floor(row / interior.rowsPerCell) * stride + band.offset) * fields;
    last[row] = first[row] + band.width * fields - 1;
  }

  const order = new Int32Array(size * fields);
  const combinations: Combination[] = [];
  if (!ends) for (let row = 0; row < order.length; row++) order[wrap(row + band.shift * fields, order.length)] = row;
  for (const [field, { removed }] of closed.entries()) {
    let slot = 0;
    const append = (row: number): void => {
      order[slot++ * fields + field] = row;
    };
    const endRows = (side: Side): number[] =>
      sites.rows[side].filter((_, k) => ends?.[side].rows[k].field === field).map(({ firstRow }) => firstRow * fields);
    endRows('left').forEach(append);
    for (let weight = 0; weight < testCount; weight++) {
      if (removed.has(weight)) continue;
      const parts = sums[field][weight];
      append(parts ? stored : weight * fields + field);
      if (!parts) continue;
      const sources = [...parts.keys()];
      first[stored] = Math.min(...sources.map((source) => first[source]));
      last[stored] = Math.max(...sources.map((source) => last[source]));
      combinations.push({ row: stored++, sources, weights: [...parts.values()] });
    }
    [...endRows('right')].reverse().forEach(append);
  }
  const width = last.reduce((most, end, row) => Math.max(most, end - first[row] + 1), 0);
  return { shape: { size: order.length, isPeriodic: !ends, order, first, last, width }, combinations, interior };
}

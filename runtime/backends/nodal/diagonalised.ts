/**
 * Fast diagonalisation, for an equation of second order on several axes. In the eigenvectors of the second derivative along
 * each axis, the terms in u, u_xx, u_yy and their products act on each mode alone, once their coefficients are made constant.
 */

import { SIDES } from '../../contract/domain.js';
import { totalOrder } from '../../contract/functions.js';
import { mapLines } from '../../linear/axis-matrix.js';
import { type GridMap, gridMap, pointCount } from './axes/line-maps.js';
import { type Jacobian, jacobianTimes, type MeanTerm, meanTermsOf, type PreconditionerKind } from './jacobian.js';
import { invertBlocks, timesBlocks } from './modes.js';
import type { NodalSpace } from './rows.js';
import { boundedModes, type EndMultipliers, type LineModes, periodicModes } from './second-derivative.js';

/** The modes of one field. Fields with the same conditions have the same `key`, and may be coupled mode by mode. */
interface FieldModes {
  readonly key: string;
  readonly axes: readonly LineModes[];
  /** The axes, with those of the highest conditions first: at a corner the lower condition holds, so it is met last. */
  readonly turns: readonly number[];
  readonly analyse: GridMap;
  readonly synthesise: GridMap;
}

/** The mean multipliers of a field's own derivatives across the two faces of an axis. Nothing unless each has one condition. */
function endMultipliers({ rows, parts }: Jacobian, field: number, axis: number): EndMultipliers | undefined {
  const ends = SIDES.map((side) =>
    rows.faces.filter(({ row }) => row.field === field && row.face.axis === axis && row.face.side === side),
  );
  if (ends.some(({ length }) => length !== 1)) return undefined;
  return ends.map(([{ terms }]) => {
    const own = meanTermsOf(terms, parts[0]).filter(
      (term) => term.field === field && term.orders[axis] === totalOrder(term.orders),
    );
    const length = 1 + Math.max(0, ...own.map(({ orders }) => orders[axis]));
    return Array.from({ length }, (_, order) => own.find(({ orders }) => orders[axis] === order)?.mean ?? 0);
  });
}

/** Whether every condition gives the value of its own field, with a constant multiplier. */
function hasPlainValuesOnFaces({ rows, parts }: Jacobian): boolean {
  return rows.faces.every(({ row, terms }) =>
    parts.every((part) =>
      meanTermsOf(terms, part).every(
        ({ field, orders, isConstant, mean }) =>
          isConstant &&
          field === row.field &&
          totalOrder(orders) === 0 &&
          (mean === 0 || part.weights[part.stage] === 1),
      ),
    ),
  );
}

/** For each mode, the matrix that the terms make over the fields and stages. */
function modeBlocks(terms: readonly MeanTerm[], modes: readonly FieldModes[], stages: number): Float64Array {
  const lanes = modes.length * stages;
  const shape = modes[0].axes.map(({ eigenvalues }) => eigenvalues.length);
  const blocks = new Float64Array(pointCount(shape) * lanes ** 2);
  for (const { mean, weights, orders, equation, field, stage } of terms)
    for (let mode = 0; mode * lanes ** 2 < blocks.length; mode++) {
      let entry = mean;
      for (let axis = 0, rest = mode; axis < shape.length; rest = Math.floor(rest / shape[axis++]))
        if (orders[axis]) entry *= modes[field].axes[axis].eigenvalues[rest % shape[axis]];
      for (let k = 0; k < stages; k++)
        blocks[(mode * lanes + equation * stages + k) * lanes + field * stages + stage] += weights[k] * entry;
    }
  return blocks;
}

/** Values that are 0 inside, and meet the conditions on the faces with the right sides in `rows`. */
function lifted(rows: Float64Array, { axes, turns }: FieldModes, counts: readonly number[]): Float64Array {
  const values = new Float64Array(rows.length);
  for (const axis of turns) {
    const { meetConditions } = axes[axis];
    if (!meetConditions) continue;
    const ends: number[] = [];
    mapLines(rows, axis, counts, (line) => ends.push(line[0], line[line.length - 1]));
    let next = 0;
    mapLines(values, axis, counts, (line) => meetConditions(line, ends[next++], ends[next++]));
  }
  return values;
}

export function byDiagonalisation({ axes, centres, replaced }: NodalSpace): PreconditionerKind {
  const known = new Map<string, LineModes | undefined>();

  function fieldModes(jacobian: Jacobian, field: number): FieldModes | undefined {
    const ends = axes.map((_, axis) => endMultipliers(jacobian, field, axis));
    const found = axes.flatMap((operator, axis) => {
      const [{ isPeriodic, h }, own, key] = [operator.mesh, ends[axis], JSON.stringify([axis, ends[axis]])];
      if (!known.has(key))
        known.set(key, isPeriodic && h ? periodicModes(operator) : own && boundedModes(operator, own));
      return known.get(key) ?? [];
    });
    if (found.length < axes.length) return undefined;
    const [analyses, syntheses] = [found.map(({ analyse }) => analyse), found.map(({ synthesise }) => synthesise)];
    const height = (axis: number): number => ends[axis]?.flat().length ?? 0;
    return {
      key: JSON.stringify(ends),
      axes: found,
      turns: [...axes.keys()].sort((a, b) => height(b) - height(a)),
      analyse: gridMap(analyses, centres.counts),
      synthesise: gridMap(
        syntheses,
        syntheses.map(({ from }) => from),
      ),
    };
  }

  return (jacobian, units) => {
    const { rows, stages, parts } = jacobian;
    const all = parts.flatMap((part) => meanTermsOf(rows.interior, part));
    if (Math.max(...all.flatMap(({ orders }) => orders)) !== 2) return undefined;
    const modes = units.flatMap((_, field) => fieldModes(jacobian, field) ?? []);
    if (modes.length < units.length) return undefined;
    const terms = all.filter(
      ({ orders, equation, field }) => !orders.includes(1) && modes[equation].key === modes[field].key,
    );
    const blocks = modeBlocks(terms, modes, stages);
    const lanes = units.length * stages;
    if (!invertBlocks(blocks, lanes, units)) return undefined;
    const isExact =
      all.every((term) => term.isConstant && (term.mean === 0 || terms.includes(term))) &&
      modes.every((own) => own.axes.every(({ isDiagonal }) => isDiagonal)) &&
      hasPlainValuesOnFaces(jacobian);

    const [amplitudes, images] = [0, 1].map(() => new Float64Array(blocks.length / lanes));
    const [atNodes, inModes] = [centres.count, amplitudes.length / lanes].map((length) => new Float64Array(length));
    /** Adds to each lane of `to` a map of that lane of `from`. */
    function addLanes(
      from: Float64Array,
      lane: Float64Array,
      to: Float64Array,
      map: (own: FieldModes) => Float64Array,
    ): void {
      for (let k = 0; k < lanes; k++) {
        for (let i = 0; i < lane.length; i++) lane[i] = from[i * lanes + k];
        const image = map(modes[Math.floor(k / stages)]);
        for (let i = 0; i < image.length; i++) to[i * lanes + k] += image[i];
      }
    }
    function solve(right: Float64Array): Float64Array {
      const solution = new Float64Array(right.length);
      let rest = right;
      if (right.some((value, i) => value !== 0 && replaced[Math.floor(i / stages)])) {
        addLanes(right, atNodes, solution, (own) => lifted(atNodes, own, centres.counts));
        rest = jacobianTimes(jacobian, solution);
        for (let i = 0; i < rest.length; i++) rest[i] = right[i] - rest[i];
      }
      addLanes(rest, atNodes, amplitudes.fill(0), ({ analyse }) => analyse(atNodes));
      timesBlocks(blocks, amplitudes, images);
      addLanes(images, inModes, solution, ({ synthesise }) => synthesise(inModes));
      return solution;
    }
    return { isExact, solve };
  };
}

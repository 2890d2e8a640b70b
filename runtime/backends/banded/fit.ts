/** Turns the initial data into coefficients. */

import type { BandedModel, FitData } from '../../contract/banded.js';
import { lengthOf, type Side } from '../../contract/domain.js';
import { badInput, brief, initialNotFinite } from '../../contract/errors.js';
import type { DataFunction } from '../../contract/functions.js';
import type { Warning } from '../../contract/result.js';
import { type BandedSolver, bandedSolver } from '../../linear/banded.js';
import { emptySystem, type LinearSystem } from '../../linear/system.js';
import { widthOf } from '../../mesh/mesh.js';
import type { Solution } from '../../nonlinear/frozen-equations.js';
import { FLOOR_SHARE } from '../../nonlinear/iteration.js';
import { largestMagnitude } from '../../numbers/vectors.js';
import { findBreaks, fixedPlaceOf, sidesOf, splitRules } from '../../space/breaks.js';
import { FACTORS_OF_A_MEASURE } from '../../space/grid.js';
import { lagrangeRows } from '../../space/lagrange.js';
import { derivativeAt, type Probe, type Spaces } from '../../space/space.js';
import { quadratureOf } from './patches.js';

/** A fit whose matrix has a larger condition number counts as singular. */
const SINGULAR_FIT = 1e13;
/** A table may end short of the domain by this share of its length. */
const TABLE_SLACK = 1e-9;

type FitByInterpolation = FitData & { kind: 'interpolate' };

/** The fit of one field: a factored matrix, and the right side that given data make. */
interface FieldFit {
  readonly solver: BandedSolver;
  readonly right: Float64Array;
  load(data: DataFunction, t: number): void;
  /** Takes the values at the points of interpolation from the coefficients u. */
  reload?(u: Float64Array, t: number): void;
}

function factored(system: LinearSystem): BandedSolver {
  const solver = bandedSolver(system);
  if (solver.factor() && solver.condition() < SINGULAR_FIT) return solver;
  throw badInput(
    'fit',
    'The initial data do not determine the coefficients: the matrix of the fit is singular at this h.',
    'Use fit: project, other end rows, or a smaller h.',
  );
}

function finiteValue(data: DataFunction, x: number, t: number): number {
  const [value] = data([x], t);
  if (Number.isFinite(value)) return value;
  throw initialNotFinite(`x = ${brief(x)}`);
}

function interpolation(
  fit: FitByInterpolation,
  field: number,
  model: BandedModel,
  { mesh, trial }: Spaces,
  warnings: Warning[],
): FieldFit {
  const { left, right: rightRows } = fit.ends[field];
  const points = trial.size - left.length - rightRows.length;
  const ends = [
    ...left.map((row, k) => ({ ...row, row: k, side: 'left' as Side })),
    ...rightRows.map((row, k) => ({ ...row, row: trial.size - 1 - k, side: 'right' as Side })),
  ];
  const probeAt = (m: number): Probe => (fit.at === 'knots' ? trial.atKnot(m) : trial.at(m, 0.5));
  const rowOf = (row: number): [first: number, values: readonly number[]] => {
    const m = row - left.length;
    const { first, rows } = probeAt(Math.max(0, Math.min(m, points - 1)));
    return [first, rows[ends.find((end) => end.row === row)?.order ?? 0]];
  };
  const system = emptySystem(trial.size, mesh.isPeriodic, (row) => {
    const [first, values] = rowOf(row);
    return [first, first + values.length - 1];
  });
  for (let row = 0; row < trial.size; row++) system.values.set(rowOf(row)[1], row * system.width);
  const right = new Float64Array(trial.size);
  const endOf = (side: Side): number => mesh.nodes[side === 'left' ? 0 : mesh.cells];

  function endDerivative(data: DataFunction, side: Side, order: number, t: number): number {
    const derivative = data([endOf(side)], t)[order];
    if (Number.isFinite(derivative)) return derivative;
    warnings.push({
      code: 'fit',
      message: `Derivative ${order} of the initial data has no finite value at the ${side} end; the fit takes a difference quotient instead.`,
    });
    const step = side === 'left' ? widthOf(mesh, 0) : -widthOf(mesh, mesh.cells - 1);
    const offsets = Array.from({ length: order + 2 }, (_, k) => (k * step) / 2);
    const weights = lagrangeRows(offsets, order)[order];
    return weights.reduce((total, weight, k) => total + weight * finiteValue(data, endOf(side) + offsets[k], t), 0);
  }

  return {
    solver: factored(system),
    right,
    load(data, t) {
      for (let m = 0; m < points; m++)
        right[left.length + m] = finiteValue(data, mesh.nodes[m] + (fit.at === 'knots' ? 0 : widthOf(mesh, m) / 2), t);
      for (const { row, side, order, value } of ends)
        right[row] = value ? finiteValue(value, endOf(side), t) : endDerivative(data, side, order, t);
    },
    reload(u, t) {
      for (let m = 0; m < points; m++)
        right[left.length + m] = derivativeAt(probeAt(m), 0, u, field, model.fields.length);
      for (const { row, side, value } of ends) right[row] = finiteValue(value as DataFunction, endOf(side), t);
    },
  };
}

function projection(field: number, model: BandedModel, { mesh, trial, cuts = [] }: Spaces): FieldFit {
  const { size } = trial;
  const { degree } = model.basis;
  const { switches, impulses = [] } = model.fields[field].initial ?? {};
  const rule = quadratureOf(model, mesh, FACTORS_OF_A_MEASURE);
  const system = emptySystem(size, mesh.isPeriodic, (row) =>
    mesh.isPeriodic ? [row - degree, row + degree] : [Math.max(0, row - degree), Math.min(size - 1, row + degree)],
  );
  const eachPoint = (
    splitAt: readonly number[],
    visit: (first: number, values: readonly number[], x: number, weight: number) => void,
  ): void => {
    const split = splitRules(mesh, rule, splitAt);
    for (let cell = 0; cell < mesh.cells; cell++) {
      const { positions, weights } = split.get(cell) ?? rule;
      for (const [q, position] of positions.entries()) {
        const { first, rows } = trial.at(cell, position);
        visit(first, rows[0], mesh.nodes[cell] + position * widthOf(mesh, cell), weights[q] * widthOf(mesh, cell));
      }
    }
  };
  eachPoint(cuts, (first, values, _, weight) => {
    for (const [i, test] of values.entries()) {
      const row = (first + i) % size;
      for (const [j, value] of values.entries())
        system.values[row * system.width + row + j - i - system.first[row]] += weight * test * value;
    }
  });
  const right = new Float64Array(size);
  const load = (data: DataFunction, t: number): void => {
    // Gauss's rule would step over a pole at a node.
    for (const x of mesh.nodes) finiteValue(data, x, t);
    const add = (first: number, values: readonly number[], mass: number): void => {
      for (const [i, test] of values.entries()) right[(first + i) % size] += mass * test;
    };
    const breaks = findBreaks(switches, mesh, t).map(({ x }) => x);
    eachPoint([...cuts, ...breaks], (first, values, x, weight) => add(first, values, weight * finiteValue(data, x, t)));
    for (const { position, mass } of impulses) {
      const { first, rows } = trial.at(...sidesOf(mesh, fixedPlaceOf(position(t)[0], mesh, 'initial'))[0]);
      add(first, rows[0], mass(t));
    }
  };
  return { solver: factored(system), right, load };
}

interface Fit {
  /** A field without data starts from zero. */
  initial(t: number): Float64Array;
  /** Fits the knot values again, with the declared end rows. */
  refit(level: Solution): void;
}

export function fitOf(model: BandedModel, spaces: Spaces, warnings: Warning[]): Fit {
  const { fit, fields, tabulated, axes } = model;
  const { range } = axes[0];
  const slack = TABLE_SLACK * lengthOf(axes[0]);
  if (tabulated && (tabulated.left > range.left + slack || tabulated.right < range.right - slack)) {
    throw badInput(
      'initial',
      `The initial data run from x = ${tabulated.left} to ${tabulated.right}, which does not cover the domain.`,
      'Extend the table to both ends.',
    );
  }
  const fits = fields.map((_, field) =>
    fit.kind === 'project' ? projection(field, model, spaces) : interpolation(fit, field, model, spaces, warnings),
  );
  const solution = new Float64Array(spaces.trial.size);
  function solve(field: number, u: Float64Array): void {
    const { solver, right } = fits[field];
    solver.solve(right, solution, FLOOR_SHARE * largestMagnitude(right));
    for (let j = 0; j < solution.length; j++) u[j * fits.length + field] = solution[j];
  }
  return {
    initial(t) {
      const u = new Float64Array(solution.length * fits.length);
      for (const [field, { initial }] of fields.entries()) {
        if (!initial) continue;
        fits[field].load(initial.along[0], t);
        solve(field, u);
      }
      return u;
    },
    refit({ u, t }) {
      for (const field of fits.keys()) {
        fits[field].reload?.(u, t);
        solve(field, u);
      }
    },
  };
}

/** The matrices of a prepared linear scheme, from its action on each unit vector. */

import { Matrix } from 'ml-matrix';
import { conditionNumber, type Eigenvalue } from '../../../generator/algebra/eigenvalues.js';
import type { Assembler } from '../../../runtime/backends/banded/assembler.js';
import { DenseAssembler, unweighted } from '../../../runtime/backends/dense/assembler.js';
import type { Form } from '../../../runtime/contract/model.js';
import type { MultistepData, TableauData } from '../../../runtime/contract/time.js';
import { wrap } from '../../../runtime/mesh/mesh.js';
import { DOUBLES } from '../../../runtime/numbers/doubles.js';
import { type Numbers, vectorOf } from '../../../runtime/numbers/numbers.js';
import type { Prepared } from '../../../runtime/run/prepare.js';
import { Level } from '../../../runtime/time/levels.js';
import { traitsOf } from '../../../runtime/time/rule-traits.js';
import { listedEigenvalues } from './listed-eigenvalues.js';

/** The columns of a linear map on `count` levels, the newest first, given the levels that it makes of them. */
function matrixOf(
  { stepping: { assembler } }: Prepared,
  count: number,
  start: number,
  dt: number,
  advance: (next: Level) => void,
): Matrix {
  const real: Numbers<unknown> = assembler instanceof DenseAssembler ? assembler.real : DOUBLES;
  const size = assembler.system.size / real.limbs;
  const levels = Array.from({ length: count + 1 }, () => new Level(assembler));
  const matrix = Matrix.zeros(count * size, count * size);
  for (let column = 0; column < count * size; column++) {
    for (const [j, level] of levels.entries()) {
      level.reset(start + (1 - j) * dt, levels[j + 1]);
      real.write(
        vectorOf(real, size, (i) => real.from(Number((j - 1) * size + i === column))),
        level.u,
      );
    }
    advance(levels[0]);
    matrix.setColumn(
      column,
      levels.slice(0, count).flatMap(({ u }) => Array.from(real.read(u), (value) => real.toNumber(value))),
    );
  }
  return matrix;
}

/** Nothing if the step is not finite, or the iteration for its eigenvalues does not converge. */
export function stepEigenvalues(
  prepared: Prepared,
  rule: MultistepData | TableauData,
  start: number,
  dt: number,
): Eigenvalue[] | undefined {
  const { stepping } = prepared;
  const stepper = stepping.stepperFor(rule);
  const matrix = matrixOf(prepared, traitsOf(rule).levels, start, dt, (next) => {
    stepping.advance(stepper, next, dt, undefined);
    stepping.afterStep(next);
  });
  return listedEigenvalues(matrix);
}

function denseRows(
  assembler: DenseAssembler<unknown>,
  form: Form,
  u: Float64Array,
  fluxWeight: number,
  secondWeight: number,
): number[][] {
  const values = assembler.load(u);
  const { slopes, fields } = assembler.linearise(form, values, values, { ...unweighted(0), fluxWeight, secondWeight });
  return assembler.matrix(slopes, fields).map((row) => Array.from(row, (entry) => assembler.real.toNumber(entry)));
}

function bandedRows(
  assembler: Assembler,
  form: Form,
  u: Float64Array,
  fluxWeight: number,
  secondWeight: number,
): number[][] {
  const { work, system } = assembler;
  Object.assign(work, { massWeight: 1, fluxWeight, secondWeight });
  assembler.linearise(form, u, u, undefined, true);
  return Array.from(system.order, (row) => {
    const entries = Array<number>(system.size).fill(0);
    for (let column = system.first[row]; column <= system.last[row]; column++)
      entries[wrap(column, system.size)] += system.values[row * system.width + column - system.first[row]];
    return entries;
  });
}

/** Of the matrix of one solve, with each row scaled to a largest entry of 1. */
export function conditionOf(
  { stepping: { assembler }, u }: Prepared,
  fluxWeight: number,
  secondWeight: number,
): number {
  const form = (assembler.forms.implicit ?? assembler.forms.direct) as Form;
  const rows =
    assembler instanceof DenseAssembler
      ? denseRows(assembler, form, u, fluxWeight, secondWeight)
      : bandedRows(assembler as Assembler, form, u, fluxWeight, secondWeight);
  const scaled = rows.map((entries) => {
    const largest = Math.max(...entries.map(Math.abs)) || 1;
    return entries.map((entry) => entry / largest);
  });
  return conditionNumber(scaled);
}

/** The matrices of a prepared linear scheme, from its action on each unit vector. */

import { conditionNumber, type Eigenvalue } from '../../../generator/algebra/eigenvalues.js';
import type { Assembler } from '../../../runtime/backends/banded/assembler.js';
import { DenseAssembler, unweighted } from '../../../runtime/backends/dense/assembler.js';
import { NodalAssembler } from '../../../runtime/backends/nodal/solvers.js';
import { TensorAssembler } from '../../../runtime/backends/tensor/assembler.js';
import { stageSystem } from '../../../runtime/backends/tensor/system.js';
import type { Form } from '../../../runtime/contract/model.js';
import type { TensorForm } from '../../../runtime/contract/tensor.js';
import type { RuleData } from '../../../runtime/contract/time.js';
import { wrap } from '../../../runtime/mesh/mesh.js';
import { DOUBLES } from '../../../runtime/numbers/doubles.js';
import { type Numbers, vectorOf } from '../../../runtime/numbers/numbers.js';
import { largestMagnitude } from '../../../runtime/numbers/vectors.js';
import type { Prepared } from '../../../runtime/run/prepare.js';
import { Level } from '../../../runtime/time/levels.js';
import { traitsOf } from '../../../runtime/time/rule-traits.js';
import { listedEigenvalues } from './eigenvalues.js';

/**
 * The step is a linear map on the levels that the rule reads, the newest first. Nothing if it is not finite, or if the
 * iteration for its eigenvalues does not converge.
 */
export function stepEigenvalues(
  { stepping }: Prepared,
  rule: RuleData,
  start: number,
  dt: number,
): Eigenvalue[] | undefined {
  const { assembler } = stepping;
  const [stepper, count] = [stepping.stepperFor(rule), traitsOf(rule).levels];
  const real: Numbers<unknown> = assembler instanceof DenseAssembler ? assembler.real : DOUBLES;
  const size = assembler.system.size / real.limbs;
  const levels = Array.from({ length: count + 1 }, () => new Level(assembler));
  const columns = Array.from({ length: count * size }, (_, column) => {
    for (const [j, level] of levels.entries()) {
      const unit = vectorOf(real, size, (i) => real.from(Number((j - 1) * size + i === column)));
      level.reset(start + (1 - j) * dt, levels[j + 1]);
      real.write(unit, level.u);
    }
    stepping.advance(stepper, levels[0], dt, undefined);
    stepping.afterStep(levels[0]);
    return levels.slice(0, count).flatMap(({ u }) => Array.from(real.read(u), (value) => real.toNumber(value)));
  });
  return listedEigenvalues(columns.map((_, i) => columns.map((column) => column[i])));
}

type Weights = { fluxWeight: number; secondWeight: number };

function denseRows(assembler: DenseAssembler<unknown>, form: Form, u: Float64Array, weights: Weights): number[][] {
  const values = assembler.load(u);
  const { slopes, fields } = assembler.linearise(form, values, values, { ...unweighted(0), ...weights });
  return assembler.matrix(slopes, fields).map((row) => Array.from(row, (entry) => assembler.real.toNumber(entry)));
}

function nodalRows(assembler: NodalAssembler, form: Form, u: Float64Array, weights: Weights): number[][] {
  const { rows, slopes } = assembler.rowsOf(form);
  rows.evaluate(u, u, { ...unweighted(0), ...weights }, assembler.newRows(), slopes);
  const columns = Array.from(u, (_, j) => {
    const column = assembler.newRows();
    rows.applySlopes(slopes, assembler.newVector().fill(1, j, j + 1), column);
    return column;
  });
  return columns.map((_, i) => columns.map((column) => column[i]));
}

function bandedRows(assembler: Assembler, form: Form, u: Float64Array, weights: Weights): number[][] {
  const { work, system } = assembler;
  Object.assign(work, { massWeight: 1, ...weights });
  assembler.linearise(form, u, u, undefined, true);
  return Array.from(system.order, (row) => {
    const entries = Array<number>(system.size).fill(0);
    for (let column = system.first[row]; column <= system.last[row]; column++)
      entries[wrap(column, system.size)] += system.values[row * system.width + column - system.first[row]];
    return entries;
  });
}

function tensorRows(assembler: TensorAssembler, form: TensorForm, u: Float64Array, weights: Weights): number[][] {
  const [system, unit] = [stageSystem(assembler, form), assembler.newVector()];
  system.moveTo({ u, base: u, t: 0, ...weights });
  const columns = Array.from(unit, (_, column) => {
    const entries = assembler.newRows();
    system.product(unit.fill(0).fill(1, column, column + 1), entries);
    return entries;
  });
  return columns.map((_, row) => columns.map((entries) => entries[row]));
}

/** The condition number of one solve, with each row scaled to a largest entry of 1. */
export function conditionOf({ stepping, u }: Prepared, [fluxWeight, secondWeight]: readonly number[]): number {
  const [{ assembler }, weights] = [stepping, { fluxWeight, secondWeight }];
  const form = (assembler.forms.implicit ?? assembler.forms.direct) as Form;
  const rows =
    assembler instanceof DenseAssembler
      ? denseRows(assembler, form, u, weights)
      : assembler instanceof NodalAssembler
        ? nodalRows(assembler, form, u, weights)
        : assembler instanceof TensorAssembler
          ? tensorRows(assembler, form as TensorForm, u, weights)
          : bandedRows(assembler as Assembler, form, u, weights);
  const sizes = rows.map((entries) => largestMagnitude(entries) || 1);
  return conditionNumber(rows.map((entries, i) => entries.map((entry) => entry / sizes[i])));
}

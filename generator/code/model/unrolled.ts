/** Decides which unrolled loops a banded solver gets, and adds them to its module. */

import type { BandedForm } from '../../../runtime/contract/banded.js';
import type { CellLoop, RowLoop, Substitution, Substitutions } from '../../../runtime/contract/loops.js';
import type { FormName } from '../../../runtime/contract/model.js';
import { hasEqualRows } from '../../discretise/breaks.js';
import { type Window, windowOf } from '../../discretise/elements/stencils.js';
import type { Form } from '../../discretise/form.js';
import { derivativeOrders } from '../../discretise/weak-form.js';
import type { Spelt } from '../functions/coded.js';
import { type Output, outputsOf } from '../functions/coder.js';
import { backSubstitution, forwardSubstitution, hasDiagonal, interleavedBand } from '../kernels/band.js';
import { type CellShape, cellLoopBody } from '../kernels/cell-loop.js';
import { integralRows } from '../kernels/integral-rows.js';
import { collocationRows } from '../kernels/point-rows.js';
import { type Loops, planRows, type RowPlan, rowLoopBody, storedRows } from '../kernels/row-loop.js';
import { FROM, overWork, TO, WORK } from '../kernels/work.js';
import type { Code, Statement } from '../tree/nodes.js';
import type { Context } from './context.js';
import { docOf, isStage } from './forms.js';

/** Nothing where a row loop takes all interior points, or where the test functions are not known in advance. */
function cellShape({ basis, weight, mesh }: Context): CellShape | undefined {
  const { stride } = basis;
  const columns = basis.pieces.length || basis.degree + 1;
  if (weight.kind === 'integral') return { rows: weight.test.pieces.length, columns, stride };
  if (weight.kind === 'least-squares' || mesh.kind === 'uniform') return undefined;
  return { rows: weight.kind === 'points' ? weight.positions.length : 1, columns, stride };
}

export interface UnrolledLoops extends Loops {
  /** The coefficients that the rows of a cell touch. */
  readonly window: Window;
  ofForm(name: FormName, form: Form): Spelt<BandedForm>;
  ofModel(): Spelt<Substitutions>;
}

export function unrolledLoops(context: Context): UnrolledLoops {
  const { problem, basis, weight, weak, mesh, coder, define, integrals, border } = context;
  const [rowLoops, substitutions]: [RowPlan[], Loops['substitutions'][number][]] = [[], []];
  // On an uneven mesh, the row of a knot spans the functions of the cell to its right.
  const spansCell = mesh.kind !== 'uniform' && weight.kind === 'knots' && basis.pieces.length > 0;
  const window = spansCell
    ? { offset: 0, width: basis.pieces.length }
    : windowOf(basis, weight, derivativeOrders(weak));
  const ofField = { ...window, rowsPerCell: basis.stride, diagonal: weak.shift - window.offset, isCyclic: !weak.ends };
  const band = interleavedBand(ofField, problem.fields.length);

  function addRowLoop(plan: RowPlan, doc: string): Code<RowLoop> {
    rowLoops.push(plan);
    return define.function<RowLoop>(`${plan.name}Rows`, doc, { name: 'RowLoop' }, rowLoopBody(plan));
  }

  function addSubstitution(name: string, doc: string, statements: Statement[]): Code<Substitution> {
    substitutions.push({ name, statements });
    return define.value<Substitution>(name, doc, { name: 'Substitution' }, overWork([WORK, FROM, TO], statements));
  }

  /** Only a uniform mesh has rows that are all alike. */
  function planOf(name: FormName, form: Form, outputs: readonly Output[]): RowPlan | undefined {
    const collocates = weight.kind === 'knots' || weight.kind === 'points';
    if (!hasEqualRows(context) || (collocates ? outputs : form.exact).length === 0) return undefined;
    const program =
      weight.kind === 'integral' && integrals
        ? integralRows(coder, form.exact, integrals, weight.test, window)
        : collocationRows(coder, outputs, context, window);
    const addsToStored = !collocates && [...outputs, ...outputsOf(form.sources.flat())].some(({ unknown }) => unknown);
    const hasMatrix = isStage(name);
    return planRows(program, {
      name,
      band,
      hasMatrix,
      addsToStored,
      eliminates: hasMatrix && !form.hasConstantMatrix && !border,
    });
  }

  /** The elimination and the substitutions for the stages of the main rule, if they are solved together. */
  function coupled(): Spelt<BandedForm['coupled']> {
    const rule = context.time.rules?.main;
    if (!rule?.hasCoupledStages || !hasEqualRows(context) || border) return undefined;
    const wide = interleavedBand(band, rule.stages);
    const options = { name: 'coupled', band: wide, hasMatrix: true, addsToStored: true, eliminates: true };
    const plan = planRows(storedRows(wide.rowsPerCell, wide.width), options);
    if (!plan?.eliminates) return undefined;
    const doc = `for the ${rule.stages} stages together, from their stored rows.`;
    return {
      stages: rule.stages,
      eliminate: addRowLoop(plan, `Elimination ${doc}`),
      forward: addSubstitution('coupledForward', `Forward substitution ${doc}`, forwardSubstitution(wide)),
      substitute: addSubstitution('coupledSubstitute', `Back substitution ${doc}`, backSubstitution(wide)),
    };
  }

  function ofForm(name: FormName, form: Form): Spelt<BandedForm> {
    const [outputs, shape] = [outputsOf(form.sampled), cellShape(context)];
    const plan = planOf(name, form, outputs);
    const body = outputs.length > 0 && shape ? cellLoopBody(coder, outputs, shape) : undefined;
    const doc = `${docOf(name)} The terms that are taken at points, over one cell.`;
    return {
      cellLoop: body && define.function<CellLoop>(`${name}Cell`, doc, { name: 'CellLoop' }, body),
      rowLoop: plan && addRowLoop(plan, `${docOf(name)} The interior rows, from their stencils.`),
      eliminates: plan?.eliminates || undefined,
      coupled: name === 'implicit' ? coupled() : undefined,
    };
  }

  /** Forward substitution is needed only where the factors of a matrix are used again. */
  function ofModel(): Spelt<Substitutions> {
    // A bordered system is always solved with pivoting.
    if (!hasDiagonal(band) || border) return {};
    const reusesFactors =
      band.isCyclic || [...context.program.forms].some(([name, form]) => isStage(name) && form.hasConstantMatrix);
    const doc = 'Forward substitution through the multipliers that an elimination has kept.';
    return {
      forward: reusesFactors ? addSubstitution('forward', doc, forwardSubstitution(band)) : undefined,
      substitute: addSubstitution('substitute', 'Back substitution through the unit rows.', backSubstitution(band)),
    };
  }

  return { rowLoops, substitutions, window, ofForm, ofModel };
}

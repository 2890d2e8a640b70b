/** Decides which unrolled loops a banded solver gets, and adds them to its module. */

import type { BandedForm } from '../../../runtime/contract/banded.js';
import type { RowLoop, Substitution, Substitutions } from '../../../runtime/contract/loops.js';
import type { FormName } from '../../../runtime/contract/model.js';
import { hasEqualRows } from '../../discretise/breaks.js';
import { type Window, windowOf } from '../../discretise/elements/stencils.js';
import type { Form } from '../../discretise/form.js';
import { derivativeOrders } from '../../discretise/weak-form.js';
import type { Spelt } from '../functions/coded.js';
import { outputsOf } from '../functions/outputs.js';
import { type Band, backSubstitution, forwardSubstitution, hasDiagonal, interleavedBand } from '../kernels/band.js';
import { type CellShape, cellLoopBody } from '../kernels/cell-loop.js';
import { integralRows } from '../kernels/integral-rows.js';
import { collocationRows } from '../kernels/point-rows.js';
import { type Loops, planRows, type RowPlan, rowLoopBody } from '../kernels/row-loop.js';
import { storedRows } from '../kernels/row-program.js';
import { FROM, overWork, TO, WORK } from '../kernels/work.js';
import type { Code, Statement } from '../tree/nodes.js';
import type { Context } from './context.js';
import { exportedType } from './definitions.js';
import { FORM_DOCS, isStage } from './forms.js';

export class UnrolledLoops implements Loops {
  readonly rowLoops: RowPlan[] = [];
  readonly substitutions: Loops['substitutions'][number][] = [];
  /** The coefficients that the rows of a cell touch. */
  readonly window: Window;

  private readonly context: Context;
  private readonly band: Band;

  constructor(context: Context) {
    const { problem, basis, weight, weak, mesh } = context;
    const fields = problem.fields.length;
    this.context = context;
    // On an uneven mesh, the row of a knot spans the functions of the cell to its right.
    const spansCell = mesh.kind !== 'uniform' && weight.kind === 'knots' && basis.pieces.length > 0;
    this.window = spansCell
      ? { offset: 0, width: basis.pieces.length }
      : windowOf(basis, weight, derivativeOrders(weak));
    this.band = {
      rowsPerCell: basis.stride * fields,
      width: this.window.width * fields,
      diagonal: (weak.shift - this.window.offset) * fields,
      offset: this.window.offset * fields,
      isCyclic: !weak.ends,
    };
  }

  private addRowLoop(plan: RowPlan, doc: string): Code<RowLoop> {
    this.rowLoops.push(plan);
    return this.context.define.function(`${plan.name}Rows`, doc, exportedType('RowLoop'), rowLoopBody(plan));
  }

  private addSubstitution(name: string, doc: string, statements: Statement[]): Code<Substitution> {
    this.substitutions.push({ name, statements });
    return this.context.define.value(name, doc, exportedType('Substitution'), overWork([WORK, FROM, TO], statements));
  }

  /** Only a uniform mesh has rows that are all alike. */
  private plan(name: FormName, form: Form): RowPlan | undefined {
    const { context, window } = this;
    const { coder, weight, integrals } = context;
    const outputs = outputsOf(form.sampled);
    const collocates = weight.kind === 'knots' || weight.kind === 'points';
    if (!hasEqualRows(context) || (collocates ? outputs : form.exact).length === 0) return undefined;
    const program =
      weight.kind === 'integral' && integrals
        ? integralRows(coder, form.exact, integrals, weight.test, window)
        : collocationRows(coder, outputs, context, window);
    return planRows(program, {
      name,
      band: this.band,
      hasMatrix: isStage(name),
      addsToStored: !collocates && [...outputs, ...outputsOf(form.sources.flat())].some(({ unknown }) => unknown),
      eliminates: isStage(name) && !form.hasConstantMatrix,
    });
  }

  /** Nothing where a row loop takes all interior points, or where the test functions are not known in advance. */
  private cellShape(): CellShape | undefined {
    const { basis, weight, mesh } = this.context;
    const { stride } = basis;
    const columns = basis.pieces.length || basis.degree + 1;
    if (weight.kind === 'integral') return { rows: weight.test.pieces.length, columns, stride };
    if (weight.kind === 'least-squares' || mesh.kind === 'uniform') return undefined;
    return { rows: weight.kind === 'points' ? weight.positions.length : 1, columns, stride };
  }

  /** The elimination and the substitutions for the stages of the main rule, if they are solved together. */
  private coupled(): Spelt<BandedForm['coupled']> {
    const rule = this.context.time.rules?.main;
    if (!rule?.hasCoupledStages || !hasEqualRows(this.context)) return undefined;
    const { stages } = rule;
    const band = interleavedBand(this.band, stages);
    const options = { name: 'coupled', band, hasMatrix: true, addsToStored: true, eliminates: true };
    const plan = planRows(storedRows(band.rowsPerCell, band.width), options);
    if (!plan?.eliminates) return undefined;
    const doc = `for the ${stages} stages together, from their stored rows.`;
    return {
      stages,
      eliminate: this.addRowLoop(plan, `Elimination ${doc}`),
      forward: this.addSubstitution('coupledForward', `Forward substitution ${doc}`, forwardSubstitution(band)),
      substitute: this.addSubstitution('coupledSubstitute', `Back substitution ${doc}`, backSubstitution(band)),
    };
  }

  ofForm(name: FormName, form: Form): Spelt<BandedForm> {
    const { coder, define } = this.context;
    const [plan, outputs, shape] = [this.plan(name, form), outputsOf(form.sampled), this.cellShape()];
    const body = outputs.length > 0 && shape ? cellLoopBody(coder, outputs, shape) : undefined;
    const doc = `${FORM_DOCS[name]} The terms that are taken at points, over one cell.`;
    return {
      cellLoop: body && define.function(`${name}Cell`, doc, exportedType('CellLoop'), body),
      rowLoop: plan && this.addRowLoop(plan, `${FORM_DOCS[name]} The interior rows, from their stencils.`),
      eliminates: plan?.eliminates || undefined,
      coupled: name === 'implicit' ? this.coupled() : undefined,
    };
  }

  /** Forward substitution is needed only where the factors of a matrix are used again. */
  ofModel(): Spelt<Substitutions> {
    const { band, context } = this;
    if (!hasDiagonal(band)) return {};
    const reusesFactors =
      band.isCyclic || [...context.program.forms].some(([name, form]) => isStage(name) && form.hasConstantMatrix);
    const doc = 'Forward substitution through the multipliers that an elimination has kept.';
    return {
      forward: reusesFactors ? this.addSubstitution('forward', doc, forwardSubstitution(band)) : undefined,
      substitute: this.addSubstitution(
        'substitute',
        'Back substitution through the unit rows.',
        backSubstitution(band),
      ),
    };
  }
}

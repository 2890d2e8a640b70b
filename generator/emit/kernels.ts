/** The fast paths of a solver: the kernel and the cell rule of each form, the substitutions, and their WebAssembly. */

import { hasEqualRows } from '../discretise/breaks.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { type Window, windowOf } from '../discretise/elements/stencils.js';
import type { Form } from '../discretise/form.js';
import { derivativeOrders } from '../discretise/weak-form.js';
import {
  type Band,
  backSubstitution,
  forwardSubstitution,
  hasDiagonal,
  interleavedBand,
  type RowLoop,
} from './band.js';
import { type CellShape, cellRuleCode } from './cell-rule.js';
import type { Coder } from './code.js';
import { addIntegralRows } from './integral-rows.js';
import { type KernelPlan, kernelCode, planKernel, substitutionCode } from './kernel.js';
import { Code, indent, type Literal, literal } from './literal.js';
import type { FunctionPart, TablePart } from './part.js';
import { addPointRows } from './point-rows.js';
import { outputsOf } from './pointwise.js';
import { RowProgram } from './row-program.js';
import type { Assemble } from './wasm/assemble.js';
import { WasmModule } from './wasm/wasm-module.js';

/** Adds a function to the module, and returns a call of it. */
export type AddFunction = (name: string, doc: string, returnType: string, body: string) => Code;

export class Kernels {
  /** The WebAssembly, once the model's members are made. It stands last in the module, where nobody has to read past it. */
  readonly appendix: TablePart[] = [];

  private readonly coder: Coder;
  private readonly discretisation: Discretisation;
  private readonly window: Window;
  private readonly band: Band;
  private readonly assemble?: Assemble;
  private readonly wasm?: WasmModule;
  private hasConstantMatrix = false;

  /** Without an assembler there is no WebAssembly. */
  constructor(coder: Coder, discretisation: Discretisation, assemble?: Assemble) {
    const { problem, basis, weight, weak, mesh } = discretisation;
    const fields = problem.fields.length;
    [this.coder, this.discretisation, this.assemble] = [coder, discretisation, assemble];
    this.wasm = assemble && new WasmModule();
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

  /** Only a uniform mesh has rows that are all alike. */
  private plan(form: Form, isStage: boolean): KernelPlan | undefined {
    const { problem, weight, integrals } = this.discretisation;
    const program = new RowProgram(this.coder, problem.fields, this.window);
    const outputs = outputsOf(form.sampled);
    const collocates = weight.kind === 'knots' || weight.kind === 'points';
    if (!hasEqualRows(this.discretisation) || (collocates ? outputs : form.exact).length === 0) return undefined;
    if (weight.kind === 'integral' && integrals) addIntegralRows(program, form.exact, integrals, weight.test);
    else addPointRows(program, outputs, this.discretisation);
    return planKernel(program, this.band, {
      hasMatrix: isStage,
      addsToStored: !collocates && [...outputs, ...outputsOf(form.sources.flat())].some(({ unknown }) => unknown),
      wantsSweep: isStage && !form.hasConstantMatrix,
    });
  }

  /** Nothing where a kernel leaves no more than the ends to the points, or where the weights are not known in advance. */
  private cellShape(): CellShape | undefined {
    const { basis, weight, mesh } = this.discretisation;
    const { stride } = basis;
    const columns = basis.pieces.length || basis.degree + 1;
    if (weight.kind === 'integral') return { rows: weight.test.pieces.length, columns, stride };
    if (weight.kind === 'least-squares' || mesh.kind === 'uniform') return undefined;
    return { rows: weight.kind === 'points' ? weight.positions.length : 1, columns, stride };
  }

  /** The elimination and the substitutions for the stages of the main rule, if they are solved together. */
  private coupled(add: AddFunction): Literal {
    const { time, problem } = this.discretisation;
    const rule = time.rules?.main;
    if (!rule?.hasCoupledStages || !hasEqualRows(this.discretisation)) return undefined;
    const stages = rule.stages;
    const band = interleavedBand(this.band, stages);
    const program = new RowProgram(this.coder, problem.fields, this.window);
    const row = { lines: [], entries: Array.from({ length: band.width }, () => []), residual: [] };
    program.groups.push({ lines: [], rows: Array(band.rowsPerCell).fill(row) });
    const plan = planKernel(program, band, { hasMatrix: true, addsToStored: true, wantsSweep: true });
    if (!plan?.sweeps) return undefined;
    const doc = `for the ${stages} stages together, from their stored rows.`;
    const substitution = (name: string, title: string, loop: RowLoop): Code => {
      this.wasm?.addLoop(name, loop);
      const body = ['return (work, from, to) => {', ...indent([substitutionCode(loop)]), '};'].join('\n');
      return add(name, `${title} ${doc}`, 'Model["substitute"]', body);
    };
    this.wasm?.addKernel('coupled', plan);
    return {
      stages,
      eliminate: add('coupledRows', `Elimination ${doc}`, 'Kernel', kernelCode('coupled', plan)),
      forward: substitution('coupledForward', 'Forward substitution', forwardSubstitution(this.coder.names, band)),
      substitute: substitution('coupledSubstitute', 'Back substitution', backSubstitution(this.coder.names, band)),
    };
  }

  /** The members that a form gains. */
  formMembers(name: string, doc: string, form: Form, isStage: boolean, add: AddFunction): Record<string, Literal> {
    const plan = this.plan(form, isStage);
    if (plan) this.wasm?.addKernel(name, plan);
    this.hasConstantMatrix ||= isStage && form.hasConstantMatrix;
    const [outputs, shape] = [outputsOf(form.sampled), this.cellShape()];
    const rule =
      outputs.length > 0 && shape && cellRuleCode(this.coder, this.discretisation.problem.fields, outputs, shape);
    return {
      cell: rule
        ? add(`${name}Cell`, `${doc} The terms that are taken at points, over one cell.`, 'CellRule', rule)
        : undefined,
      kernel:
        plan && add(`${name}Rows`, `${doc} The interior rows, from their stencils.`, 'Kernel', kernelCode(name, plan)),
      sweeps: plan?.sweeps || undefined,
      coupled: name === 'implicit' ? this.coupled(add) : undefined,
    };
  }

  /** The members that the model gains, after all its forms. */
  modelMembers(functions: FunctionPart[]): Record<string, Literal> {
    const { band, wasm, assemble } = this;
    const { names } = this.coder;
    const substitution = (name: string, doc: string, loop: RowLoop): Code => {
      const parameters = [
        { name: 'work', type: 'Work' },
        ...['from', 'to'].map((end) => ({ name: end, type: 'number' })),
      ];
      functions.push({ name, doc, parameters, returnType: 'void', body: substitutionCode(loop) });
      wasm?.addLoop(name, loop);
      return new Code(name);
    };
    const members: Record<string, Literal> = { band: { shift: this.discretisation.weak.shift, ...this.window } };
    if (hasDiagonal(band) && (this.hasConstantMatrix || band.isCyclic)) {
      const doc = 'Forward substitution through the multipliers that an elimination has kept.';
      members.forward = substitution('forward', doc, forwardSubstitution(names, band));
    }
    if (hasDiagonal(band)) {
      const doc = 'Back substitution through the unit rows.';
      members.substitute = substitution('substitute', doc, backSubstitution(names, band));
    }
    if (!wasm || !assemble) return members;
    const doc =
      'The kernels and substitutions above once more, as WebAssembly with 128-bit vectors. The results are the same.';
    this.appendix.push({ name: 'wasm', doc, type: 'Model["wasm"]', value: literal(wasm.data(assemble)) });
    return { ...members, wasm: new Code('wasm') };
  }
}

/** What the time rules need of a nodal basis: its rows, the solvers of its stages, and its Fourier modes. */

import type { Form } from '../../contract/model.js';
import type { NodalForm, NodalModel } from '../../contract/nodal.js';
import type { TableauData } from '../../contract/time.js';
import { difference, LinearCombination } from '../../numbers/vectors.js';
import type { Assembling, CoupledSolver, Modes, Solvers, StageContext, StageSolver } from '../../time/solvers.js';
import { unweighted } from '../dense/assembler.js';
import { byDiagonalisation } from './diagonalised.js';
import { addToStages, type Jacobian, type PreconditionerKind, readStage } from './jacobian.js';
import { byModes, ModeLayout } from './modes.js';
import { byDifferences, byFullMatrix, differentiates } from './preconditioners.js';
import { NodalRows, type NodalSpace } from './rows.js';
import { nodalSystem } from './system.js';

/** Up to these sizes a full matrix is the fastest: one that changes, and one that is factored once. */
const [SMALL_SYSTEM, SMALL_CONSTANT_SYSTEM] = [150, 700];

export class NodalAssembler implements Assembling {
  readonly forms: NodalModel['forms'];
  readonly system: { readonly size: number };
  readonly work: { readonly correction: Float64Array };
  readonly space: NodalSpace;
  /** Present if every axis is periodic and uniform. */
  readonly layout?: ModeLayout;
  readonly newVector = (): Float64Array => new Float64Array(this.system.size);
  readonly newRows = this.newVector;

  private readonly diagonalised: PreconditionerKind;
  private readonly known = new Map<Form, { rows: NodalRows; slopes: Float64Array }>();

  constructor({ forms }: NodalModel, space: NodalSpace) {
    [this.forms, this.space, this.system] = [forms, space, { size: space.replaced.length }];
    this.diagonalised = byDiagonalisation(space);
    this.work = { correction: this.newVector() };
    if (space.axes.every(({ mesh }) => mesh.isPeriodic && mesh.h)) this.layout = new ModeLayout(space);
  }

  /** The rows of a form, and room for slopes that nobody keeps. */
  rowsOf(form: NodalForm): { rows: NodalRows; slopes: Float64Array } {
    let found = this.known.get(form);
    if (!found) {
      const rows = new NodalRows(this.space, form);
      found = { rows, slopes: new Float64Array(rows.slopeCount) };
      this.known.set(form, found);
    }
    return found;
  }

  apply(form: NodalForm, u: Float64Array, change: Float64Array, t: number, out: Float64Array): void {
    const { rows, slopes } = this.rowsOf(form);
    rows.evaluate(u, change, unweighted(t), out, slopes);
  }

  addEndRows(form: NodalForm, u: Float64Array, t: number, factor: number, out: Float64Array): void {
    const { rows, slopes } = this.rowsOf(form);
    rows.addConditions(u, unweighted(t), factor, out, slopes);
  }

  /** The kinds of preconditioner to try for a form, in order. */
  preconditionersFor(form: NodalForm, stages: number): PreconditionerKind[] {
    const { axes } = this.space;
    const isLocal = axes.every((axis) => axis.isLocal);
    if (!differentiates(this.rowsOf(form).rows.interior)) return [byDifferences, byFullMatrix];
    if (this.layout) return [byModes(this.layout), byDifferences, byFullMatrix];
    const isSmall = this.system.size * stages <= (form.hasConstantMatrix ? SMALL_CONSTANT_SYSTEM : SMALL_SYSTEM);
    const general = isSmall || (axes.length === 1 && !isLocal) ? [byFullMatrix] : [byDifferences, byFullMatrix];
    return axes.length > 1 ? [this.diagonalised, ...general] : general;
  }
}

function nodalStage(assembler: NodalAssembler, form: NodalForm, context: StageContext): StageSolver {
  const { rows } = assembler.rowsOf(form);
  const slopes = new Float64Array(rows.slopeCount);
  const jacobian: Jacobian = { rows, stages: 1, parts: [{ slopes, stage: 0, weights: [1] }] };
  const solve = nodalSystem(jacobian, assembler.preconditionersFor(form, 1), form.hasConstantMatrix === true, context);
  const [correction, change, residual] = [0, 1, 2].map(assembler.newVector);
  const stage: StageSolver & { massWeight: number } = {
    correction,
    isLinear: form.isLinear === true,
    base: assembler.newVector(),
    known: undefined,
    t: 0,
    massWeight: 1,
    fluxWeight: 0,
    secondWeight: 0,
    correct(u) {
      const { known, base } = stage;
      rows.evaluate(u, difference(u, base, change), stage, residual, slopes);
      for (let row = 0; known && row < known.length; row++) residual[row] += known[row];
      correction.set(solve(residual));
    },
  };
  return stage;
}

/** The mass of each stage enters its own rows, and its flux those of all stages, with the weights of the tableau. */
function nodalCoupledStages(assembler: NodalAssembler, { a, c }: TableauData, context: StageContext): CoupledSolver {
  const form = assembler.forms.implicit as NodalForm;
  const { rows } = assembler.rowsOf(form);
  const stages = c.length;
  const parts = c.flatMap((_, stage) =>
    [a.map((_, k) => Number(k === stage)), a.map((row) => row[stage])].map((weights) => ({
      slopes: new Float64Array(rows.slopeCount),
      stage,
      weights,
    })),
  );
  const solve = nodalSystem(
    { rows, stages, parts },
    assembler.preconditionersFor(form, stages),
    form.hasConstantMatrix === true,
    context,
  );
  const [u, change, residual] = [0, 1, 2].map(assembler.newVector);
  const [right, correction] = [0, 1].map(() => new Float64Array(u.length * stages));
  const system: CoupledSolver = {
    correction,
    stages,
    isLinear: form.isLinear === true,
    base: assembler.newVector(),
    known: c.map(assembler.newRows),
    t: 0,
    fluxWeight: 0,
    correct(all) {
      const { fluxWeight, base, known } = system;
      right.fill(0);
      for (const [stage, share] of c.entries()) {
        const [mass, flux] = parts.slice(2 * stage);
        const t = system.t + share * fluxWeight;
        difference(readStage(all, stage, u), base, change);
        addToStages(right, mass.weights, known[stage]);
        rows.evaluate(u, change, unweighted(t), residual, mass.slopes);
        addToStages(right, mass.weights, residual);
        rows.evaluate(u, change, { t, massWeight: 0, fluxWeight, secondWeight: 0 }, residual, flux.slopes);
        addToStages(right, flux.weights, residual);
      }
      correction.set(solve(right));
    },
  };
  return system;
}

function nodalModes(assembler: NodalAssembler, layout: ModeLayout): Modes {
  const { fields, padded } = assembler.space;
  const [u, image] = [0, 1].map(assembler.newVector);
  const amplitudes = Array.from({ length: fields }, () => new Float64Array(layout.count));
  return {
    blockSize: layout.corners * fields,
    size: layout.count * fields,
    toModes: (values, modes) => layout.toModes(values, modes),
    toNodes: (modes, values) => layout.toNodes(modes, values),
    apply(form, modes, t, out) {
      const { rows, slopes } = assembler.rowsOf(form);
      if (!padded || rows.interior?.lattice !== padded) {
        layout.toNodes(modes, u);
        assembler.apply(form, u, u, t, image);
        layout.toModes(image, out);
        return;
      }
      // The modes are the coefficients on the finer grid, so the nodes need not be visited.
      for (let field = 0; field < fields; field++) layout.read(modes, field, amplitudes[field]);
      rows.interior.evaluate(amplitudes, amplitudes, unweighted(t), slopes);
      for (let field = 0; field < fields; field++)
        layout.write(rows.projected(field) ?? amplitudes[field].fill(0), field, out);
    },
    blocks(form, scalars) {
      if (!form.hasConstantMatrix) return undefined;
      const { rows, slopes } = assembler.rowsOf(form);
      rows.evaluate(u.fill(0), u, scalars, image, slopes);
      const { blocks, isExact } = layout.blocksOf({ rows, stages: 1, parts: [{ slopes, stage: 0, weights: [1] }] });
      return isExact ? blocks : undefined;
    },
  };
}

export function nodalSolvers(model: NodalModel, space: NodalSpace): Solvers {
  const assembler = new NodalAssembler(model, space);
  return {
    assembler,
    sum: new LinearCombination(),
    modes: assembler.layout && nodalModes(assembler, assembler.layout),
    stage: (form, context) => nodalStage(assembler, form, context),
    coupled: (rule, context) => nodalCoupledStages(assembler, rule, context),
  };
}

/** The stage solvers of a tensor space. */

import type { Warning } from '../../contract/result.js';
import type { TensorForm } from '../../contract/tensor.js';
import type { TableauData } from '../../contract/time.js';
import { LinearCombination } from '../../numbers/vectors.js';
import type { CoupledSolver, Solvers, StageContext, StageSolver } from '../../time/solvers.js';
import { addFromBlocks, type TensorAssembler } from './assembler.js';
import { type SolverSetting, type TensorLinearSolver, tensorLinearSolver } from './linear-solver.js';
import { isCirculant } from './modes.js';
import { stageSystem } from './system.js';

/** The modes of a longer axis take so long to find that it is the banded one, if it is the longest. */
const MOST_CHEAP_MODES = 600;

/** The axis that is solved as a band: the one along which diagonalising would cost most, or leave out most. */
function bandedAxisOf({ axes, model }: TensorAssembler): number {
  const longest = Math.max(...axes.map(({ size }) => size));
  const scores = axes.map((own, axis) => {
    const held = model.fields.map((_, field) =>
      own.conditions.filter((row) => row.field === field).map(({ row, order }) => [row, order]),
    );
    const isOdd = model.checks.symbol.terms.some(({ orders }) => orders[axis] % 2 === 1);
    const reasons = [
      own.size === longest && longest > MOST_CHEAP_MODES,
      own.data.varies === true,
      new Set(held.map(String)).size > 1,
      isOdd && !isCirculant(own),
      !isCirculant(own),
      own.size === longest,
    ];
    return reasons.reduce((score, holds) => 2 * score + Number(holds), 0);
  });
  return scores.indexOf(Math.max(...scores));
}

/** One stage, or all those of a fully implicit rule. The first kind has one vector of known terms, and the second a list. */
class TensorStages<Known extends StageSolver['known'] | CoupledSolver['known']> {
  readonly correction: Float64Array;
  readonly isLinear: boolean;
  readonly stages: number;
  readonly solver: TensorLinearSolver;
  known: Known;
  base: Float64Array;
  t = 0;
  fluxWeight = 0;
  secondWeight = 0;

  private readonly fields: number;

  constructor(setting: SolverSetting, form: TensorForm, known: Known, rule?: TableauData) {
    const { assembler } = setting;
    const system = stageSystem(assembler, form, rule);
    [this.stages, this.fields, this.isLinear] = [system.stages, setting.fields, form.isLinear === true];
    [this.known, this.base] = [known, assembler.work.correction];
    this.correction = new Float64Array(assembler.system.size * this.stages);
    this.solver = tensorLinearSolver(setting, form, system);
  }

  correct(u: Float64Array): void {
    const { base, t, fluxWeight, secondWeight, known, stages, fields, correction } = this;
    const solution = this.solver.solve(
      { u, base, t, fluxWeight, secondWeight },
      Array.isArray(known) ? known : [known],
    );
    correction.fill(0);
    for (let stage = 0; stage < stages; stage++)
      addFromBlocks(
        solution.subarray(stage * base.length, (stage + 1) * base.length),
        1,
        correction,
        fields,
        stage,
        stages,
      );
  }
}

export function tensorSolvers(assembler: TensorAssembler, warnings: Warning[]): Solvers {
  const { axes, model, forms } = assembler;
  const shared = {
    assembler,
    warnings,
    axes,
    bandedAxis: bandedAxisOf(assembler),
    fields: model.fields.length,
    modes: new Map(),
  };
  function stagesOf<Known extends StageSolver['known'] | CoupledSolver['known']>(
    form: TensorForm,
    { name, iteration, state }: StageContext,
    known: Known,
    rule?: TableauData,
  ): TensorStages<Known> {
    const stages = new TensorStages({ ...shared, iteration }, form, known, rule);
    state.add(`tensor ${name}`, stages.solver);
    return stages;
  }
  return {
    assembler,
    sum: new LinearCombination(),
    stage: (form: TensorForm, context) => stagesOf<StageSolver['known']>(form, context, undefined),
    coupled: (rule, context) => stagesOf(forms.implicit as TensorForm, context, rule.b.map(assembler.newRows), rule),
  };
}

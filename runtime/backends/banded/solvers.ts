/** The stage solvers of a basis whose matrices are banded. */

import type { BandedForm } from '../../contract/banded.js';
import type { Warning } from '../../contract/result.js';
import type { Sweep } from '../../linear/unit-rows.js';
import { difference, LinearCombination } from '../../numbers/vectors.js';
import type { Solvers, StageSolver } from '../../time/solvers.js';
import type { Assembler } from './assembler.js';
import { CoupledStages } from './coupled-stages.js';
import { SystemSolver } from './system-solver.js';

class Stage extends SystemSolver implements StageSolver {
  known: Float64Array | undefined;

  protected form(u: Float64Array, withMatrix: boolean, sweep?: Sweep): void {
    const { work } = this.parts;
    work.t = this.t;
    work.massWeight = 1;
    work.fluxWeight = this.fluxWeight;
    work.secondWeight = this.secondWeight;
    this.assembler.linearise(this.terms, u, difference(u, this.base, this.change), this.known, withMatrix, sweep);
  }
}

export function bandedSolvers(assembler: Assembler, warnings: Warning[]): Solvers {
  return {
    assembler,
    sum: new LinearCombination(),
    stage(form: BandedForm, { name, iteration, state }) {
      const { system, band, work } = assembler;
      const parts = { system, band, work, rowLoop: form.eliminates ? form.rowLoop : undefined, stages: 1 };
      const stage = new Stage(assembler, form, parts, iteration, warnings);
      state.add(`${name} stage`, stage);
      return stage;
    },
    coupled(rule, { name, iteration, state }) {
      const stages = new CoupledStages(assembler, rule, iteration, warnings);
      state.add(`${name} stages`, stages);
      return stages;
    },
  };
}

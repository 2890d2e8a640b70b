/** The stage solvers of a basis whose matrices are banded. */

import type { Warning } from '../../contract/result.js';
import { LinearCombination } from '../../numbers/vectors.js';
import type { Backend } from '../../time/backend.js';
import type { Assembler } from './assembler.js';
import { CoupledStages } from './coupled-stages.js';
import { Stage } from './stage.js';

export function bandedSolvers(assembler: Assembler, warnings: Warning[]): Backend {
  return {
    assembler,
    sum: new LinearCombination(),
    stage(form, { name, iteration, state }) {
      const stage = new Stage(assembler, form, iteration, warnings);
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

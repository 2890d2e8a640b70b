/** The way from a loaded declaration to a new solver. `solverFor` in cache/ goes this way only when it must. */

import { withinEffort } from '../../generator/algebra/effort.js';
import { Refusal } from '../../generator/declare/errors.js';
import { readDeclaration } from '../../generator/declare/schema.js';
import { type Discretisation, discretise } from '../../generator/discretise/discretisation.js';
import { refuseUnconserved } from '../../generator/explain/audit/invariant/conserved.js';
import type { SolverText } from '../../generator/pipeline.js';
import { stateProblem } from '../../generator/problem/read.js';
import { loadAssembler } from '../../generator/targets/wasm/assemble.js';
import { howToRaise, limitOf } from '../../runtime/contract/limits.js';
import { explained } from '../load/explain.js';
import type { Loaded } from '../load/load.js';
import { type Solver, solverFrom } from './solver.js';

function tooMuchAlgebra(): Refusal {
  const remedy = `Simplify the highest powers and derivatives, or name a part as a field of its own. ${howToRaise('ALGEBRA')}`;
  const reason = 'The formulas grow too large when they are differentiated and multiplied out.';
  return new Refusal('limit', [], reason, remedy);
}

/** As `explained`, for work that multiplies formulas out. */
export function bounded<Value>(loaded: Loaded, work: () => Value): Value {
  return explained(loaded, () => withinEffort(limitOf('ALGEBRA'), work, tooMuchAlgebra));
}

export function discretisationOf(loaded: Loaded): Discretisation {
  return bounded(loaded, () => refuseUnconserved(discretise(stateProblem(readDeclaration(loaded.declared)))));
}

/** Makes a solver and loads its text. The later stages are slow to import, so nothing else here needs them. */
export async function generate(
  loaded: Loaded,
  discretisation?: Discretisation,
): Promise<SolverText & { solver: Solver }> {
  const { compile } = await import('../../generator/pipeline.js');
  const assemble = discretisation?.run.kernel === 'typescript' ? undefined : await loadAssembler();
  const printed = bounded(loaded, () => compile(loaded.declared, { name: loaded.name, assemble, discretisation }));
  return { ...printed, solver: solverFrom(printed.javascript) };
}

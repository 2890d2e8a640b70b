/** The way from a loaded declaration to a new solver. `solverFor` in cache/ goes this way only when it must. */

import { withinEffort } from '../../generator/algebra/effort.js';
import { Refusal } from '../../generator/declare/errors.js';
import { readDeclaration } from '../../generator/declare/schema.js';
import { type Discretisation, discretise } from '../../generator/discretise/discretisation.js';
import { stepProgram } from '../../generator/discretise/step-program.js';
import { stateProblem } from '../../generator/problem/read.js';
import { loadAssembler } from '../../generator/targets/wasm/assemble.js';
import { howToRaise, limitOf } from '../../runtime/contract/limits.js';
import { explained } from '../load/explain.js';
import type { Loaded } from '../load/load.js';
import { type Solver, solverFrom } from './solver.js';

function tooMuchAlgebra(): Refusal {
  const remedy = `Simplify the highest powers and derivatives, or name a part as a field of its own. ${howToRaise('ALGEBRA')}`;
  return new Refusal(
    'limit',
    [],
    'The formulas grow too large when they are differentiated and multiplied out.',
    remedy,
  );
}

/** As `explained`, for work that multiplies formulas out. */
export function bounded<Value>(loaded: Loaded, work: () => Value): Value {
  return explained(loaded, () => withinEffort(limitOf('ALGEBRA'), work, tooMuchAlgebra));
}

export function discretisationOf(loaded: Loaded): Discretisation {
  return bounded(loaded, () => discretise(stateProblem(readDeclaration(loaded.declared))));
}

/** Builds the code of the solver, prints it without its types, and loads that text. */
export async function generate(
  loaded: Loaded,
  discretisation = discretisationOf(loaded),
): Promise<{ sourceOf(isStandalone?: boolean): string; javascript: string; solver: Solver }> {
  const { solverCode } = await import('../../generator/code/model/solver.js');
  const { toWasm } = await import('../../generator/targets/wasm/module.js');
  const { toJavaScript, toTypeScript } = await import('../../generator/targets/typescript/module.js');
  const assemble = discretisation.run.kernel === 'typescript' ? undefined : await loadAssembler();
  const code = bounded(loaded, () =>
    solverCode(
      discretisation,
      stepProgram(discretisation),
      loaded.name,
      assemble && ((loops) => toWasm(loops, assemble)),
    ),
  );
  const javascript = toJavaScript(code);
  return { sourceOf: (isStandalone) => toTypeScript(code, isStandalone), javascript, solver: solverFrom(javascript) };
}

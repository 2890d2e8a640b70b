/** The way from a loaded declaration to a running solver, with every failure turned into a `SchemesmithError`. */
import { Refusal } from '../generator/declare/errors.js';
import { readDeclaration } from '../generator/declare/schema.js';
import { type Discretisation, discretise } from '../generator/discretise/discretisation.js';
import * as runtime from '../runtime/index.js';
import { SchemesmithError } from './errors.js';
import type { Loaded } from './load/load.js';

export interface Solver {
  readonly scheme: runtime.Scheme;
  solve(options?: runtime.SolveOptions): runtime.Result;
}

export function explained<Value>(loaded: Loaded, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) throw loaded.explain(error);
    if (error instanceof runtime.SolverError) {
      if (!error.key) throw new SchemesmithError(error.code, error.message, 3);
      throw loaded.explain(
        new Refusal(error.code, error.key.split('.'), error.message.slice(0, -error.remedy.length - 1), error.remedy),
      );
    }
    // The algebra objects with a RangeError: a zero divisor, a function with no derivative, an expansion without end.
    if (error instanceof RangeError)
      throw loaded.explain(
        new Refusal(
          'formula',
          [],
          `The scheme cannot be built: ${error.message}.`,
          'Simplify the formulas, or use a coarser mesh.',
        ),
      );
    throw error;
  }
}

export function discretisationOf(loaded: Loaded): Discretisation {
  return explained(loaded, () => discretise(readDeclaration(loaded.declared)));
}

/** Emits the solver and loads that very text. */
export async function generate(
  loaded: Loaded,
  discretisation = discretisationOf(loaded),
  isStandalone = false,
): Promise<{ source: string; solver: Solver }> {
  const { emitSolver, toJavaScript } = await import('../generator/emit/module.js');
  const source = explained(loaded, () => emitSolver(discretisation, loaded.name, isStandalone));
  const solver = {} as Solver;
  new Function('exports', 'require', toJavaScript(source))(solver, () => runtime);
  return { source, solver };
}

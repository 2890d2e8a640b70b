import { Refusal } from '../../generator/declare/errors.js';
import { SolverError } from '../../runtime/contract/errors.js';
import { isLackOfMemory, lackOfMemory, SchemesmithError } from '../system/errors.js';
import type { Loaded } from './load.js';

/** Does the work, and turns each failure into a `SchemesmithError` that points at the user's text. */
export function explained<Value>(loaded: Loaded, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) throw loaded.explain(error);
    if (error instanceof SolverError) {
      if (!error.key) throw new SchemesmithError(error.code, error.message, 3);
      throw loaded.explain(
        new Refusal(error.code, error.key.split('.'), error.message.slice(0, -error.remedy.length - 1), error.remedy),
      );
    }
    if (isLackOfMemory(error)) throw lackOfMemory();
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

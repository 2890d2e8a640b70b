import { Refusal } from '../../generator/declare/errors.js';
import { SolverError } from '../../runtime/contract/errors.js';
import { isLackOfMemory, lackOfMemory, SchemesmithError } from '../system/errors.js';
import type { Loaded } from './load.js';

/** A failure as a `SchemesmithError` that points at the user's text. A fault of our own stays as it is. */
export function explanationOf(loaded: Loaded, error: unknown): unknown {
  if (error instanceof Refusal) return loaded.explain(error);
  if (error instanceof SolverError) {
    const { code, key, message, remedy } = error;
    if (!key) return new SchemesmithError(code, message, 3);
    return loaded.explain(new Refusal(code, key.split('.'), message.slice(0, -remedy.length - 1), remedy));
  }
  if (isLackOfMemory(error)) return lackOfMemory();
  // The algebra throws a RangeError for a zero divisor, a function with no derivative, or an expansion without end.
  if (!(error instanceof RangeError)) return error;
  const reason = `The scheme cannot be built: ${error.message}.`;
  return loaded.explain(new Refusal('formula', [], reason, 'Simplify the formulas, or use a coarser mesh.'));
}

/** Does the work, and throws the explanation of any failure. */
export function explained<Value>(loaded: Loaded, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw explanationOf(loaded, error);
  }
}

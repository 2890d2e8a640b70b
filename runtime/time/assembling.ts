import type { Form, Forms } from '../contract/model.js';

/** What the time rules need of a basis, banded or dense. */
export interface Assembling {
  readonly forms: Forms;
  /** `size` is the length of a vector of unknowns. */
  readonly system: { readonly size: number };
  readonly work: { readonly correction: Float64Array };
  /** For vectors that last the whole run. */
  newVector(): Float64Array;
  newRows(): Float64Array;
  /** The rows of a form at u, before the closure. `change` is the step that led to u. */
  apply(form: Form, u: Float64Array, change: Float64Array, t: number, out: Float64Array): void;
  /** Adds only the rows of the closure; all others of `out` stay as they are. */
  addEndRows(form: Form, u: Float64Array, t: number, factor: number, out: Float64Array): void;
}

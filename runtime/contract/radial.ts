/** A radial function, as both the global and the local radial bases take it. */
import type { Arithmetic, Orders } from './functions.js';

/** The derivatives of a kernel in any number type, at an offset from its centre along each axis. */
type KernelDerivatives = <N>(real: Arithmetic<N>, offset: readonly N[], shape: N) => N[];

export interface RadialKernel {
  /** The factor of r, or how to choose it. A condition number that `grows` is that of ten cells, and is raised on a finer mesh. */
  readonly shape: number | 'cross-validation' | { readonly condition: number; readonly grows?: boolean };
  /** The degree of the polynomial part, if there is one. */
  readonly polynomial?: number;
  /** The derivatives that the two functions give, from the lowest. With any of them, all lower ones are there. */
  readonly orders: readonly Orders[];
  readonly derivatives: KernelDerivatives;
  /** Their limits at the centre. */
  readonly atCentre: KernelDerivatives;
}

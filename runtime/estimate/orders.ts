/** What can be read off a model about its equation and its scheme. */

import type { Model } from '../contract/model.js';
import { traitsOf } from '../time/rule-traits.js';

export function isExplicitRule({ time }: Model): boolean {
  return traitsOf(time?.main).isExplicit;
}

export function highestDerivative({ checks }: Model): number {
  return Math.max(0, ...checks.symbol.outputs.map(([, , , x = 0, y = 0]) => x + y));
}

/**
 * The order in h that a scheme has at its nodes on smooth problems. Collocation loses one for each derivative, and
 * symmetry makes the order even. A global basis has no order, and this is only a fair guess for it.
 */
export function orderInSpace(model: Model): number {
  const { basis, weight } = model;
  if (basis.kernel && basis.kernel.use !== 'local') return 7;
  const lost = weight.kind === 'integral' || basis.stride > 1 ? 0 : highestDerivative(model);
  return Math.max(2, 2 * Math.ceil((basis.degree + 1 - lost) / 2));
}

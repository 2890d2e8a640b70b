/** What can be read off a model about its equation and its scheme. */

import type { Model } from '../contract/model.js';
import { traitsOf } from '../time/rule-traits.js';

export function isExplicitRule({ time }: Model): boolean {
  return traitsOf(time?.main).isExplicit;
}

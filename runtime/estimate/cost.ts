/**
 * The time that a solve takes, in the seconds of a nominal machine. It is counted and not timed, so that the same
 * companions are chosen, and the same estimate is found, on every machine. It is good to a factor of about 3.
 */

import type { Prepared } from '../run/prepare.js';
import type { Companions } from './companions.js';

/** Of a solve with so many cells along x and so many steps. */
export type Cost = (cells: number, steps: number) => number;

/** `prepared` is any run of the same scheme. */
export function costOf({ model, traits, rule }: Companions, { stepping, spaces, observer }: Prepared): Cost {
  const { iteration, time } = model;
  const { implicit, flux } = stepping.assembler.forms;
  const { isExplicit, stages, coupledStages: coupled } = rule;
  const form = isExplicit ? flux : implicit;
  const isFactoredOnce = isExplicit || form?.hasConstantMatrix === true;
  const passes = isExplicit || form?.isLinear ? 1 : (iteration.passes ?? (isFactoredOnce || !time ? 8 : 3));
  const solves = Math.max(1, stages) / coupled;
  const setUpDigits = observer.layout().conditioning?.setUpDigits ?? 0;
  const load = { form, isFactoredOnce, coupled, isUniform: spaces.mesh.h !== undefined, setUpDigits };
  return (cells, steps) => {
    const { setUp, solve } = traits.cost(load, cells);
    return 1e-9 * (setUp + steps * solves * passes * solve);
  };
}

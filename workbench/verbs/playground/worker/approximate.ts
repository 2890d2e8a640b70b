import { scientific } from '../../../display/numbers.js';
import type { Loaded } from '../../../load/load.js';
import { approximationOf } from '../../approximate/approximate.js';
import { SAMPLES } from '../../report/sections/approximation.js';
import { type Context, stillOf } from './solve.js';

/** For a declaration with no equation: one picture of its spline. */
export function approximate(loaded: Loaded, { tell }: Context): { summary: string } {
  tell({ declared: loaded.declared });
  const { error, samples, warnings } = approximationOf(loaded, SAMPLES);
  tell({ understood: { name: loaded.name, facts: [], defaults: { basis: 'cardinal' }, isSteady: true } });
  const exact = samples?.u && { u: samples.u };
  const stills = samples
    ? [stillOf({ t: 0, x: samples.x, fields: { u: samples.spline }, exact: exact ?? {}, errors: {}, invariants: {} })]
    : [];
  tell({ stills, share: 1 });
  const measured =
    error === null ? 'No error is measured.' : `The largest error of the spline is ${scientific(error)}.`;
  return { summary: [measured, ...warnings.map(({ message }) => `Warning: ${message}`)].join(' ') };
}

import { fourierAnalysis, readState } from '../../../../generator/explain/analyse/analysis.js';
import { load } from '../../../../workbench/load/load.js';
import { bounded, discretisationOf } from '../../../../workbench/pipeline/generate.js';

/** What analyse finds without a solver: all but the spectrum. */
export function fourierOf(scheme, state = {}) {
  const loaded = load(scheme, []);
  const discretisation = discretisationOf(loaded);
  return bounded(loaded, () => fourierAnalysis(discretisation, readState(discretisation, state)));
}

export const RING = {
  domain: [0, 2],
  boundary: 'periodic',
  initial: 0,
  basis: 'finite-difference',
  mesh: { h: 0.1 },
  run: { dt: 0.01, end: 1 },
};

/** Equations of first order in time, whose fields start at 0. */
export const system = (...equation) => ({
  equation,
  initial: Object.fromEntries(equation.map((text) => [/(\w)_t/.exec(text)[1], 0])),
});

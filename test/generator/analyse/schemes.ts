import { fourierAnalysis, readState } from '../../../generator/analyse/analysis.js';
import { load } from '../../../workbench/load/load.js';
import { bounded, discretisationOf } from '../../../workbench/pipeline.js';

/** What analyse finds without a solver: all but the spectrum. */
export function fourierOf(scheme, state = {}) {
  const loaded = load(scheme, []);
  const discretisation = discretisationOf(loaded);
  return bounded(loaded, () => fourierAnalysis(discretisation, readState(discretisation, state)));
}

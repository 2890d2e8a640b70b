/** The verbs of the command line, on the editor's text. */

import { requireRegularBasis } from '../../../../generator/explain/derive/tables.js';
import { closingParts, fullTitle } from '../../../../generator/explain/typeset/blocks.js';
import { LANGUAGES, type Language } from '../../../../generator/targets/plain/languages.js';
import { solverFor } from '../../../cache/solvers.js';
import { load } from '../../../load/load.js';
import { bounded, discretisationOf } from '../../../pipeline/generate.js';
import type { Listing, Outcomes } from '../../../playground/protocol.js';
import { loadChosen } from '../../../tolerance/control.js';
import { analyse } from '../../analyse/analyse.js';
import { approximationOf } from '../../approximate/approximate.js';
import { audit } from '../../audit/audit.js';
import { derive } from '../../derive/derive.js';
import { emit } from '../../emit/emit.js';
import { stemFor } from '../../emit/plain.js';
import {
  approximationSection,
  hasApproximation,
  isApproximationOnly,
  SAMPLES,
} from '../../report/sections/approximation.js';
import { auditSection } from '../../report/sections/audit.js';
import { methodOf } from '../../report/sections/method.js';
import { stabilitySections } from '../../report/sections/stability.js';
import { approximate, type Context, solve } from './solve.js';
import { vocabulary } from './vocabulary.js';

function listingIn(language: Language): (file: string) => Promise<Listing> {
  return async (file) => {
    const { name, source, warnings } = await emit(file, { language, plain: true });
    return { source, warnings, fileName: `${stemFor(name, language)}.${LANGUAGES[language].extension}` };
  };
}

export const JOBS: { [Job in keyof Outcomes]: (file: string, context: Context) => Promise<Outcomes[Job]> } = {
  vocabulary: async () => vocabulary(),
  solve: async (file, context) => {
    const loaded = load(file);
    return isApproximationOnly(loaded) ? approximate(loaded, context) : solve(loaded, context);
  },
  async coefficients(file) {
    const loaded = await loadChosen(file);
    const approximated = hasApproximation(loaded) ? [approximationSection(approximationOf(loaded, SAMPLES))] : [];
    if (isApproximationOnly(loaded)) return { sections: approximated };
    const discretisation = discretisationOf(loaded);
    const { scheme } = await solverFor(loaded);
    return bounded(loaded, () => {
      requireRegularBasis(discretisation);
      const method = methodOf(discretisation, scheme, { hasStatement: false, hasAppendix: true });
      const closing = closingParts(method).map((part) => ({ ...part, title: fullTitle(part) }));
      return { sections: [...method.sections, ...approximated, ...closing] };
    });
  },
  async stability(file) {
    const loaded = await loadChosen(file);
    if (isApproximationOnly(loaded)) return { sections: [] };
    const analysed = await analyse(file);
    const { isSteady } = discretisationOf(loaded).problem;
    return { sections: stabilitySections(analysed, isSteady), warnings: analysed.warnings };
  },
  async audit(file) {
    const loaded = load(file);
    if (isApproximationOnly(loaded)) return { sections: [] };
    const { claims } = loaded.declared;
    return { sections: [auditSection(await audit(file), Array.isArray(claims) && claims.length > 0)] };
  },
  latex: async (file) => ({ source: `${(await derive(file, { format: 'latex' })).document}\n` }),
  solver: (file) => emit(file),
  standalone: (file) => emit(file, { standalone: true }),
  python: listingIn('python'),
  matlab: listingIn('matlab'),
  c: listingIn('c'),
  typescript: listingIn('typescript'),
};

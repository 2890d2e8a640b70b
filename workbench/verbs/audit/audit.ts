import { z } from 'zod';
import { validate } from '../../../generator/declare/validate.js';
import type { Discretisation } from '../../../generator/discretise/discretisation.js';
import { claimSchema } from '../../../generator/explain/audit/claims/claim.js';
import { judge } from '../../../generator/explain/audit/index.js';
import { auditDerivation } from '../../../generator/explain/audit/self/derivation.js';
import { nerdamerIntegrator } from '../../../generator/explain/audit/self/polynomial-arrays.js';
import type { Judgement } from '../../../generator/explain/audit/verdicts/verdict.js';
import { requireRegularBasis } from '../../../generator/explain/derive/tables.js';
import type { Warning } from '../../../runtime/contract/result.js';
import type { SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { explained } from '../../load/explain.js';
import { bounded, discretisationOf } from '../../pipeline/generate.js';
import { settingsOf, variantOptions } from '../../schema/variants.js';
import { loadChosen } from '../../tolerance/control.js';

export interface Audited {
  /** `expected` is the verdict that the declaration gives under `expect`. */
  readonly claims: (Judgement & { readonly label: string; readonly expected?: Judgement['verdict'] })[];
  readonly warnings: Warning[];
}

/** Judges each of the claims. With none, it checks the derivation itself by independent routes. */
export async function audit(scheme: SchemeSource, options: SchemeOptions = {}): Promise<Audited> {
  const loaded = await loadChosen(scheme, options);
  const discretisation = discretisationOf(loaded);
  const { claims = [], variants = {} } = discretisation.declaration;
  const warnings = [...discretisation.warnings];
  explained(loaded, () => requireRegularBasis(discretisation));
  if (claims.length === 0) {
    const integrator = await nerdamerIntegrator();
    return { claims: bounded(loaded, () => auditDerivation(discretisation, integrator)), warnings };
  }

  const known = new Map<string, Discretisation>([['[]', discretisation]]);
  const judged = explained(loaded, () =>
    validate(z.array(claimSchema.extend(variantOptions)), claims, ['claims']).map(({ use, set, ...claim }, k) => {
      const settings = settingsOf({ use, set }, variants, ['claims', k]);
      const variant = known.get(JSON.stringify(settings)) ?? discretisationOf(loaded.with(settings));
      known.set(JSON.stringify(settings), variant);
      return {
        label: String(claim.label ?? `claim ${k + 1}`),
        ...bounded(loaded, () => judge(claim, ['claims', k], variant)),
        expected: claim.expect,
      };
    }),
  );
  return { claims: judged, warnings };
}

import { styled } from '../../cli/colour.js';
import { show } from '../../cli/output.js';
import { optionsOf, type SchemeFlags, schemeVerb } from '../../cli/verb.js';

const COLOURS = { right: 'green', wrong: 'red', undecided: 'yellow' } as const;

function withColouredVerdicts(text: string): string {
  return text.replace(/^(right|wrong|undecided)\b/gm, (verdict) => styled(COLOURS[verdict as 'right'], verdict));
}

export const auditCommand = schemeVerb(
  'audit',
  'judge each of the claims; with none, check the derivation itself',
  'audit kdv-quintic-galerkin',
  'audit heat',
).action(async (scheme: string, flags: SchemeFlags) => {
  const [{ audit }, { formatAudit }] = await Promise.all([import('./audit.js'), import('./text.js')]);
  const audited = await audit(scheme, await optionsOf(flags));
  show(audited, flags, (outcome) => withColouredVerdicts(formatAudit(outcome)));
  if (audited.claims.some(({ verdict }) => verdict === 'wrong')) process.exitCode = 1;
});

import { pointText, type WrongEntry } from '../../../generator/explain/audit/verdicts/verdict.js';
import type { Audited } from './audit.js';

const SHOWN_ENTRIES = 8;

function describe({ index, printed, derived, at, values }: WrongEntry): string[] {
  const [point, label] = [pointText(at), index.length > 0 ? `[${index}] ` : ''];
  const lines = [`${label}printed: ${printed}`, `${' '.repeat(label.length)}derived: ${derived}`];
  return point ? [...lines, `  at ${point}: ${values.printed} against ${values.derived}`] : lines;
}

export function tallyOf(claims: Audited['claims']): string {
  const countOf = (verdict: string): string =>
    `${claims.filter((claim) => claim.verdict === verdict).length} ${verdict}`;
  return ['right', 'wrong', 'undecided'].map(countOf).join(', ');
}

export function formatAudit({ claims }: Audited): string {
  if (claims.length === 0) return 'There are no claims, and on this mesh the scheme has no closed forms to check.';
  const blocks = claims.flatMap(({ label, verdict, wrong, hint, method, expected }) => {
    const more = wrong.length > SHOWN_ENTRIES ? [`and ${wrong.length - SHOWN_ENTRIES} more entries`] : [];
    const details = [...wrong.slice(0, SHOWN_ENTRIES).flatMap(describe), ...more, ...(hint ? [hint] : [])];
    const surprise = expected && expected !== verdict ? `; EXPECTED ${expected}` : '';
    return [
      `${verdict.padEnd(11)}${label}  (${verdict === 'undecided' ? 'after' : 'by'} ${method}${surprise})`,
      ...details.map((line) => `${' '.repeat(13)}${line}`),
    ];
  });
  return [...blocks, '', `${tallyOf(claims)}.`].join('\n');
}

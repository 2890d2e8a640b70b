import { pointText, type WrongEntry } from '../../../../generator/explain/audit/verdicts/verdict.js';
import {
  type Block,
  type Fact,
  type Line,
  numbers,
  paragraph,
  table,
  words,
} from '../../../../generator/explain/typeset/blocks.js';
import { type Section, section } from '../../../plots/section.js';
import type { Audited } from '../../audit/audit.js';
import { tallyOf } from '../../audit/text.js';

const SHOWN_ENTRIES = 4;

/** Both formulas stay as text, so that they can be compared sign by sign, and copied. */
function factsOf({ index, printed, derived, at, values }: WrongEntry): Fact[] {
  const point = pointText(at);
  const compared: Line[] = point ? [[`At ${point}: ${values.printed} against ${values.derived}.`]] : [];
  return [
    [index.length > 0 ? `Printed [${index}]` : 'Printed', [[{ code: printed }]]],
    ['Derived', [[{ code: derived }], ...compared]],
  ];
}

function detailsOf({ label, verdict, wrong, hint }: Audited['claims'][number], k: number): Block[] {
  if (verdict === 'right') return [];
  const more = wrong.length - SHOWN_ENTRIES;
  return [
    paragraph(`Claim ${k + 1}, ${label}, is ${verdict}. ${hint}`),
    ...(wrong.length > 0 ? [{ kind: 'facts', facts: wrong.slice(0, SHOWN_ENTRIES).flatMap(factsOf) } as const] : []),
    ...(more > 0 ? [paragraph(`${more} more of its entries ${more > 1 ? 'are' : 'is'} wrong.`)] : []),
  ];
}

/** Without claims, the audit is of the derivation itself. */
export function auditSection({ claims }: Audited, hasClaims: boolean): Section {
  if (claims.length === 0) return section('Audit', []);
  const subject = hasClaims
    ? 'The printed formulas against the derived ones'
    : 'The derivation against independent routes';
  const rows = claims.map(({ label, verdict, method }, k) => [`${k + 1}`, label, verdict, method]);
  return section('Audit', [
    paragraph(`${subject}, for the scheme as it stands here: ${tallyOf(claims)}.`),
    table('The verdicts.', [numbers(''), ...['Claim', 'Verdict', 'Decided by'].map(words)], rows),
    ...claims.flatMap(detailsOf),
  ]);
}

import { significantDigits } from '../../../generator/algebra/decimals.js';
import { scientific } from '../../display/numbers.js';
import { formatTable, type TableFormat } from '../../display/table.js';
import type { Figure, Reproduced } from './reproduce.js';
import type { Verdict } from './verdict.js';

const VERDICTS: Record<Verdict, string> = {
  reproduced: 'reproduced',
  'not reproduced': 'not reproduced; agrees with the independent value',
  independent: 'agrees with the independent value',
  missed: 'MISSED',
  skipped: 'skipped',
};

/** With one digit more than the figures beside it. */
export function computedText({ computed, printed = '', independent = '' }: Figure): string {
  if (typeof computed !== 'number') return computed ?? 'none';
  const digits = Math.min(15, Math.max(3, ...[printed, independent].map(significantDigits)) + 1);
  return /e/i.test(printed + independent) ? scientific(computed, digits) : computed.toPrecision(digits);
}

function countOf(figures: readonly Figure[], verdict: Verdict): string {
  return String(figures.filter((figure) => figure.verdict === verdict).length);
}

function byPaper(figures: readonly Figure[], format: TableFormat): string {
  const verdicts = Object.keys(VERDICTS) as Verdict[];
  const rows = [...new Set(figures.map(({ source, scheme }) => source ?? scheme))].map((paper) => {
    const ofPaper = figures.filter(({ source, scheme }) => (source ?? scheme) === paper);
    return [...verdicts.map((verdict) => countOf(ofPaper, verdict)), paper];
  });
  return formatTable([[...verdicts, 'paper'], ...rows], format);
}

function byFigure(figures: readonly Figure[], format: TableFormat): string {
  const reasons = [...new Set(figures.flatMap(({ why }) => why ?? []))];
  // In plain text a reason is a footnote; the other formats have room for it.
  const note = ({ why }: Figure): string =>
    why === undefined ? '' : format === 'text' ? `(${reasons.indexOf(why) + 1})` : why;
  const rows = figures.map((figure) => {
    const { table, row, of, t, printed, independent, verdict } = figure;
    const values = [printed ?? '', computedText(figure), independent ?? ''];
    return [table, row, of.replace(/^\w+\./, ''), `${t ?? ''}`, ...values, VERDICTS[verdict], note(figure)];
  });
  const table = formatTable(
    [['table', 'row', 'quantity', 't', 'printed', 'computed', 'independent', 'verdict', 'why'], ...rows],
    format,
  );
  return format === 'text' ? [table, '', ...reasons.map((why, k) => `(${k + 1}) ${why}`)].join('\n') : table;
}

/** The whole catalogue is summed up by paper, with any missed figures in full. */
export function formatReproduced({ figures }: Reproduced, format: TableFormat, isCatalogue: boolean): string {
  const shown = figures.filter(({ verdict }) => (isCatalogue ? verdict === 'missed' : verdict !== 'skipped'));
  const tables = [
    ...(isCatalogue ? [byPaper(figures, format)] : []),
    ...(shown.length > 0 && (!isCatalogue || format === 'text') ? [byFigure(shown, format)] : []),
  ];
  if (format !== 'text') return tables.join('\n');
  const skipped = Number(countOf(figures, 'skipped'));
  const tally = (['reproduced', 'not reproduced', 'independent', 'missed'] as const)
    .map((verdict) => `${countOf(figures, verdict)} ${verdict}`)
    .join(', ');
  return [...tables, `${tally}${skipped > 0 ? `; ${skipped} slow figures run under --all` : ''}.`].join('\n');
}

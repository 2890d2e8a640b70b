import { lastPlace } from '../../../../generator/algebra/decimals.js';
import { latexNumber } from '../../../../generator/algebra/latex.js';
import { type Block, type Inline, math, paragraph, type Table } from '../../../../generator/explain/typeset/blocks.js';
import { type Section, section } from '../../../display/section.js';
import type { Figure, Reproduced } from '../../reproduce/reproduce.js';
import { computedText } from '../../reproduce/text.js';
import type { Verdict } from '../../reproduce/verdict.js';

const VERDICTS: Record<Exclude<Verdict, 'skipped'>, [word: string, meaning: string]> = {
  reproduced: ['agrees', 'the printed value is reproduced'],
  'not reproduced': ['differs', 'the printed value is not reproduced, and that of an independent computation is'],
  independent: ['confirmed', 'nothing is printed, and the value of an independent computation is reproduced'],
  missed: ['MISSED', 'the value that was expected is not reproduced'],
};

const figureText = (text = ''): Inline => (lastPlace(text) === undefined ? text : math(latexNumber(text.trim())));

/** A column that is empty throughout is left out. */
function tableOf(label: string, figures: readonly Figure[], reasons: readonly string[]): Table {
  const verdictOf = ({ verdict, why }: Figure): string =>
    `${VERDICTS[verdict as keyof typeof VERDICTS][0]}${why === undefined ? '' : ` (${reasons.indexOf(why) + 1})`}`;
  const all: [Table['columns'][number], Inline[]][] = [
    [['Case', 'words'], figures.map(({ row }) => row)],
    [['Quantity', 'words'], figures.map(({ of }) => of.replace(/^\w+\./, ''))],
    [[math('t'), 'numbers'], figures.map(({ t }) => figureText(t?.toString()))],
    [['Printed', 'numbers'], figures.map(({ printed }) => figureText(printed))],
    [['Computed', 'numbers'], figures.map((figure) => figureText(computedText(figure)))],
    [['Independent', 'numbers'], figures.map(({ independent }) => figureText(independent))],
    [['Verdict', 'words'], figures.map(verdictOf)],
  ];
  const kept = all.filter(([, cells]) => cells.some((cell) => cell !== ''));
  return {
    kind: 'table',
    caption: [`In the source: ${label}.`],
    columns: kept.map(([column]) => column),
    rows: figures.map((_, k) => kept.map(([, cells]) => cells[k])),
  };
}

export function publishedSection({ figures }: Reproduced): Section {
  const shown = figures.filter(({ verdict }) => verdict !== 'skipped');
  const tally = Object.entries(VERDICTS).flatMap(([verdict, [word, meaning]]) => {
    const { length } = shown.filter((figure) => figure.verdict === verdict);
    return length > 0 ? `For ${length} (“${word}”), ${meaning}.` : [];
  });
  const skipped = figures.length - shown.length;
  const reasons = [...new Set(shown.flatMap(({ why }) => why ?? []))];
  const blocks: Block[] = [
    paragraph(
      shown.length > 0
        ? `The tables hold ${shown.length} ${shown.length > 1 ? 'figures' : 'figure'}. ${tally.join(' ')}`
        : '',
      skipped > 0 ? ` Not run, because they are marked slow: ${skipped}.` : '',
    ),
    ...[...new Set(shown.map(({ table }) => table))].map((label) =>
      tableOf(
        label,
        shown.filter(({ table }) => table === label),
        reasons,
      ),
    ),
    ...reasons.map((why, k) => paragraph(`(${k + 1}) ${why}`)),
  ];
  return section('Published figures', blocks);
}

import { lastPlace } from '../../../../generator/algebra/decimals.js';
import { latexNumber } from '../../../../generator/algebra/latex.js';
import {
  type Inline,
  math,
  numbers,
  paragraph,
  type Table,
  table,
  words,
} from '../../../../generator/explain/typeset/blocks.js';
import { type Section, section } from '../../../plots/section.js';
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
function tableOf(label: string, shown: readonly Figure[], reasons: readonly string[]): Table {
  const figures = shown.filter((figure) => figure.table === label);
  const verdictOf = ({ verdict, why }: Figure): string =>
    `${VERDICTS[verdict as keyof typeof VERDICTS][0]}${why === undefined ? '' : ` (${reasons.indexOf(why) + 1})`}`;
  const all: [Table['columns'][number], Inline[]][] = [
    [words('Case'), figures.map(({ row }) => row)],
    [words('Quantity'), figures.map(({ of }) => of.replace(/^\w+\./, ''))],
    [numbers(math('t')), figures.map(({ t }) => figureText(t?.toString()))],
    [numbers('Printed'), figures.map(({ printed }) => figureText(printed))],
    [numbers('Computed'), figures.map((figure) => figureText(computedText(figure)))],
    [numbers('Independent'), figures.map(({ independent }) => figureText(independent))],
    [words('Verdict'), figures.map(verdictOf)],
  ];
  const kept = all.filter(([, cells]) => cells.some((cell) => cell !== ''));
  const columns = kept.map(([column]) => column);
  const rows = figures.map((_, k) => kept.map(([, cells]) => cells[k]));
  return table(`In the source: ${label}.`, columns, rows);
}

export function publishedSection({ figures }: Reproduced): Section {
  const shown = figures.filter(({ verdict }) => verdict !== 'skipped');
  const tally = Object.entries(VERDICTS).flatMap(([verdict, [word, meaning]]) => {
    const { length } = shown.filter((figure) => figure.verdict === verdict);
    return length > 0 ? `For ${length} (“${word}”), ${meaning}.` : [];
  });
  const skipped = figures.length - shown.length;
  const reasons = [...new Set(shown.flatMap(({ why }) => why ?? []))];
  const count = `The tables hold ${shown.length} ${shown.length > 1 ? 'figures' : 'figure'}. ${tally.join(' ')}`;
  return section('Published figures', [
    paragraph(shown.length > 0 ? count : '', skipped > 0 ? ` Not run, because they are marked slow: ${skipped}.` : ''),
    ...[...new Set(shown.map((figure) => figure.table))].map((label) => tableOf(label, shown, reasons)),
    ...reasons.map((why, k) => paragraph(`(${k + 1}) ${why}`)),
  ]);
}

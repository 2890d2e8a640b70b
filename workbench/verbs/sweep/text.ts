import { scientific, significant } from '../../display/numbers.js';
import { realScalars } from '../../display/scalars.js';
import { formatTable, type TableFormat } from '../../display/table.js';
import { isMapping } from '../../load/merge.js';
import { figureOf, type SweepRow } from './rows/ranking.js';
import type { Swept } from './sweep.js';

export type SweepOrder = 'error' | 'cost';

const LEAST = {
  error: 'Least error',
  estimate: 'Least estimated error',
  drift: 'There is no exact solution to rank by. Least drift',
};

type Column = readonly [heading: string, cell: (row: SweepRow) => string | number | null | undefined];

/** A varied value in few words: `bdf (order 2)`. */
export function valueText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  if (!isMapping(value)) return String(value);
  const { kind, ...rest } = value;
  const members = Object.entries(rest)
    .map(([key, member]) => `${key} ${valueText(member)}`)
    .join(', ');
  return kind === undefined ? members : `${kind}${members && ` (${members})`}`;
}

function namesIn(rows: readonly SweepRow[], key: 'settings' | 'errors' | 'estimate' | 'drift' | 'measures'): string[] {
  return [...new Set(rows.flatMap((row) => Object.keys(row[key] ?? {})))];
}

/** Without the key before it, if the sentence names that key itself. */
function firstSentence(message: string): string {
  return message.split(/\n|(?<=\.) (?=[A-Z])/)[0].replace(/^(\S+): (?=.*\1)/, '');
}

/** A page of LaTeX has no room for a sentence. */
function noteOf({ status, error, warnings }: SweepRow, format: TableFormat): string {
  if (error) return `${status}: ${format === 'latex' ? error.code : firstSentence(error.message)}`;
  return warnings.length > 0 ? `warning: ${[...new Set(warnings.map(({ code }) => code))].join(', ')}` : '';
}

/** CSV has every figure with all its digits; the other tables have those that rows are ranked by, rounded. */
function columnsOf({ rows, rankedBy }: Swept, format: TableFormat): Column[] {
  const isData = format === 'csv';
  const rounded = (
    value: number | null | undefined,
    round: (value: number) => string = scientific,
  ): ReturnType<Column[1]> => (typeof value === 'number' && !isData ? round(value) : value);
  const columns: Column[] = [
    ...namesIn(rows, 'settings').map(
      (key): Column => [key, ({ settings }) => (Object.hasOwn(settings, key) ? valueText(settings[key]) : '')],
    ),
    ...namesIn(rows, 'errors').flatMap((name): Column[] => [
      [`max error ${name}`, ({ errors }) => rounded(errors[name]?.linf)],
      [`L2 error ${name}`, ({ errors }) => rounded(errors[name]?.l2)],
    ]),
    ...namesIn(rows, 'estimate').map(
      (name): Column => [
        `estimated error ${name}`,
        ({ estimate }) => rounded(estimate?.[name]?.linf, (value) => scientific(value, 2)),
      ],
    ),
    ...(isData || rankedBy === 'drift' ? namesIn(rows, 'drift') : []).map(
      (name): Column => [`drift of ${name}`, ({ drift }) => rounded(drift[name])],
    ),
    ...[...new Set(rows.flatMap(({ scalars }) => Object.keys(realScalars(scalars))))].map(
      (name): Column => [name, ({ scalars }) => rounded(realScalars(scalars)[name], (value) => value.toPrecision(7))],
    ),
    ...namesIn(rows, 'measures').map(
      (name): Column => [name, ({ measures }) => rounded(measures?.[name], (value) => value.toPrecision(7))],
    ),
    [`by ${rankedBy}`, ({ rank }) => rank.error],
    ...(isData || rows.some(({ chosen }) => chosen)
      ? (['nodes', 'steps'] as const).map((key): Column => [key, (row) => row[key]])
      : []),
    ['seconds', ({ seconds }) => rounded(seconds.solve, (value) => significant(value, 3))],
    ['by cost', ({ rank }) => rank.cost],
    ['note', (row) => noteOf(row, format)],
  ];
  return columns.filter(
    ([heading, cell]) => (isData && heading === 'note') || rows.some((row) => (cell(row) ?? '') !== ''),
  );
}

export function formatSweepTable(swept: Swept, format: TableFormat, order?: SweepOrder): string {
  const columns = columnsOf(swept, format);
  const place = ({ rank }: SweepRow): number => (order && rank[order]) ?? Number.MAX_VALUE;
  const cells = [...swept.rows.entries()]
    .sort(([, a], [, b]) => place(a) - place(b))
    .map(([k, row]) => [String(k + 1), ...columns.map(([, cell]) => String(cell(row) ?? ''))]);
  return formatTable([['row', ...columns.map(([heading]) => heading)], ...cells], format);
}

function conclusions({ rows, rankedBy }: Swept): string[] {
  const best = (order: SweepOrder, what: string, figure: (row: SweepRow) => string): string[] => {
    const k = rows.findIndex(({ rank }) => rank[order] === 1);
    if (k < 0) return [];
    const settings = Object.entries(rows[k].settings).map(([key, value]) => `${key} = ${valueText(value)}`);
    return [`${what}, ${figure(rows[k])}: row ${k + 1}, with ${settings.join(', ')}.`];
  };
  const count = (test: (row: SweepRow) => boolean): number => rows.filter(test).length;
  const pending = count(({ error }) => error?.code === 'pending');
  const lost = count(({ status }) => status === 'missing') - pending;
  const accuracy = LEAST[rankedBy ?? 'error'];
  return [
    ...best('error', accuracy, (row) => scientific(figureOf(row, rankedBy) as number, rankedBy === 'estimate' ? 2 : 4)),
    ...best('cost', 'Least cost', ({ seconds }) => `${significant(seconds.solve as number, 3)} s`),
    ...(pending
      ? [`${pending} of ${rows.length} rows are with Slurm. The same command with --resume collects them.`]
      : []),
    ...(lost
      ? [`${lost} of ${rows.length} rows are missing. With --out, the same command with --resume tries them again.`]
      : []),
  ];
}

/** The whole reason and its remedy, for the first row with each kind of error. */
function reasons({ rows }: Swept): string[] {
  const codes = new Set(rows.flatMap(({ error }) => (error && error.code !== 'pending' ? [error.code] : [])));
  return [...codes].flatMap((code) => {
    const k = rows.findIndex(({ error }) => error?.code === code);
    return [`Row ${k + 1}: ${rows[k].error?.message}`, ''];
  });
}

export function formatSweep(swept: Swept, format: TableFormat, order?: SweepOrder): string {
  const table = formatSweepTable(swept, format, order);
  return format === 'text' ? [table, '', ...reasons(swept), ...conclusions(swept)].join('\n') : table;
}

import { parse } from 'csv-parse/sync';
import { SchemesmithError } from '../errors.js';
import { readText } from '../files.js';

const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** The columns of a CSV file, by the names in its first row. */
export function readTable(file: string): Record<string, number[]> {
  const text = readText(file);
  const refuse = (line: number, reason: string): never => {
    throw new SchemesmithError(
      'table',
      `${file}:${line}: ${reason}\nThe first row names the columns, as in x,u, and each later row holds a number for each.`,
    );
  };
  let rows: { record: string[]; info: { lines: number } }[];
  try {
    const delimiter = /[;\t]/.exec(/^[^#\n].*/m.exec(text)?.[0] ?? '')?.[0] ?? ',';
    rows = parse(text, {
      delimiter,
      trim: true,
      info: true,
      comment: '#',
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    }) as unknown as typeof rows;
  } catch (error) {
    return refuse((error as { lines?: number }).lines ?? 1, `${(error as Error).message}.`);
  }
  const [header, ...data] = rows;
  if (!header?.record.includes('x') || new Set(header.record).size < header.record.length)
    refuse(header?.info.lines ?? 1, 'The header has no column x, or has a name twice.');
  const column = (k: number): number[] =>
    data.map(({ record, info }) =>
      NUMBER.test(record[k]) ? Number(record[k]) : refuse(info.lines, `"${record[k]}" is not a number.`),
    );
  return Object.fromEntries(header.record.map((name, k) => [name, column(k)]));
}

/** The one CSV file that `waves` and `approximate` save. */
import { existsSync } from 'node:fs';
import { SchemesmithError } from '../errors.js';
import { writeText } from '../files.js';

export interface FileFlags {
  readonly out?: string;
  readonly force?: boolean;
}

/** Columns of numbers, with every digit. An existing file is kept unless `force` is given. */
export function saveColumns(file: string, table: Readonly<Record<string, readonly number[]>>, force = false): void {
  if (!force && existsSync(file))
    throw new SchemesmithError('file', `${file} already exists. Give --force to replace it, or another --out.`);
  const columns = Object.values(table);
  const rows = columns[0].map((_, row) => columns.map((column) => column[row]));
  writeText(file, `${[Object.keys(table), ...rows].join('\n')}\n`);
}

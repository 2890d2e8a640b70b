/** The one CSV file that `waves` and `approximate` save. */

import { requireWritableFile, writeWhole } from '../files/write.js';
import { SchemesmithError } from '../system/errors.js';
import type { OutOptions } from './options.js';

/** Call it before the work too. An existing file is kept unless `force` is given. */
export function requireFreeFile({ out, force }: OutOptions): void {
  if (out !== undefined && requireWritableFile(out) && !force)
    throw new SchemesmithError('file', `${out} already exists. Give --force to replace it, or another --out.`);
}

/** Columns of numbers, with every digit. */
export function saveColumns(file: string, table: Readonly<Record<string, readonly number[]>>, force = false): void {
  requireFreeFile({ out: file, force });
  const columns = Object.values(table);
  const rows = columns[0].map((_, row) => columns.map((column) => column[row]));
  writeWhole(file, `${[Object.keys(table), ...rows].join('\n')}\n`);
}

import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { render } from '../../../templates/index.js';
import { writeWhole } from '../../files/write.js';
import { SchemesmithError } from '../../system/errors.js';

/** Writes a commented declaration to start from. An existing file is left alone. */
export async function init(path = 'scheme.yaml'): Promise<{ file: string }> {
  const file = extname(path) ? path : `${path}.yaml`;
  if (existsSync(file))
    throw new SchemesmithError('file', `${file} already exists.\nGive another name: schemesmith init my-scheme.yaml`);
  writeWhole(file, `${render('starter', { name: JSON.stringify(basename(file, extname(file))) })}\n`);
  return { file };
}

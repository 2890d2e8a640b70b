import { basename, dirname, extname, join } from 'node:path';
import type { Warning } from '../../../runtime/contract/result.js';
import { fitted } from '../../files/names.js';
import { readText } from '../../files/read.js';
import { requireWritableFile, writeWhole } from '../../files/write.js';
import type { SchemeSource } from '../../load/declaration.js';
import { requireCount } from '../../results/options.js';
import { SchemesmithError, usageError } from '../../system/errors.js';
import { MOST_LEVELS } from '../converge/plan.js';
import type { Contents } from './compose.js';
import { STUDIES } from './studies.js';

/** Stands near the top of both kinds of report. */
const MARK = 'Written by Schemesmith.';

export interface ReportOptions extends Contents {
  /** The file to write: a `.html` page, or a `.tex` document, whose pictures go to a folder beside it. */
  readonly out: string;
}

export interface Reported {
  /** The report, and then its pictures. */
  readonly files: string[];
  readonly sections: string[];
  readonly warnings: Warning[];
}

function refuseBadOptions({ out, without = [], levels }: ReportOptions): void {
  if (!/\.(html?|tex)$/i.test(out ?? ''))
    throw usageError(`A report is HTML or LaTeX, and ${out} is neither.\nEnd its name in .html or .tex.`);
  const stray = without.find((study) => !STUDIES.includes(study));
  if (stray !== undefined)
    throw usageError(`${stray} is not a part of a report that can be left out.\nUse any of: ${STUDIES.join(', ')}.`);
  requireCount('levels', levels, 2, MOST_LEVELS);
  const old = requireWritableFile(out) ? readText(out) : '';
  if (old !== '' && !old.slice(0, 500).includes(MARK))
    throw new SchemesmithError('file', `${out} exists and is not a report.\nMove it, or choose another name.`);
}

/** Writes the method and the results of a scheme as a paper would. Only a file that was itself a report is overwritten. */
export async function report(scheme: SchemeSource, options: ReportOptions): Promise<Reported> {
  refuseBadOptions(options);
  const { out } = options;
  const [{ compose }, { toHtml, toLatex }] = await Promise.all([import('./compose.js'), import('./formats.js')]);
  const composed = await compose(scheme, options);
  const escaped = (sign: string): string => `-${sign.codePointAt(0)?.toString(16)}`;
  const folder = `${fitted(basename(out, extname(out)).replace(/[^A-Za-z\d_-]/gu, escaped))}-figures`;
  const [text, pictures = []] = /\.tex$/i.test(out) ? await toLatex(composed, folder) : [await toHtml(composed)];
  for (const [path, bytes] of pictures) writeWhole(join(dirname(out), path), bytes);
  writeWhole(out, `${text}\n`);
  return {
    files: [out, ...[...pictures].map(([path]) => join(dirname(out), path))],
    sections: composed.sections.map(({ title }) => title),
    warnings: composed.warnings,
  };
}

import { show } from '../../cli/output.js';
import { withProgress } from '../../cli/progress.js';
import { optionsOf, type SchemeFlags, schemeVerb } from '../../cli/verb.js';
import { STUDIES, type Study } from './studies.js';

export const reportCommand = schemeVerb(
  'report',
  'write the method and the results as one HTML or LaTeX document',
  'report heat --out heat.html',
  'report rlw --out rlw.tex --without published,convergence',
)
  .requiredOption('--out <file>', 'a .html or .tex file')
  .option('--without <parts>', `leave out any of ${STUDIES.join(', ')}`, (list, earlier: string[] = []) => [
    ...earlier,
    ...list.split(',').map((part) => part.trim()),
  ])
  .option('--closed-forms', 'add the long closed forms as an appendix')
  .option('--levels <count>', 'the rows of the convergence table; 4 by default, or fewer for a long run', Number)
  .action(async (scheme: string, flags: SchemeFlags & { out: string; without?: Study[]; levels?: number }) => {
    const { report } = await import('./report.js');
    const options = await optionsOf(flags);
    const reported = await withProgress('making the report', (onProgress) =>
      report(scheme, { ...options, onProgress }),
    );
    show(reported, flags, ({ files: [file, ...pictures] }) =>
      pictures.length > 0 ? `Wrote ${file}, and ${pictures.length} figures in a folder beside it.` : `Wrote ${file}.`,
    );
    if (reported.warnings.some(({ code }) => code === 'no-results')) process.exitCode = 3;
  });

/** The command line. Each verb loads its own code only when it runs. */

import { Command } from 'commander';
import { packageFile } from '../../templates/files.js';
import { examples } from './verb.js';
import { analyseCommand } from './verbs/analyse.js';
import { approximateCommand } from './verbs/approximate.js';
import { auditCommand } from './verbs/audit.js';
import { convergeCommand } from './verbs/converge.js';
import { deriveCommand } from './verbs/derive.js';
import { emitCommand } from './verbs/emit.js';
import { initCommand } from './verbs/init.js';
import { listCommand } from './verbs/list.js';
import { playgroundCommand } from './verbs/playground.js';
import { reportCommand } from './verbs/report.js';
import { reproduceCommand } from './verbs/reproduce.js';
import { runCommand } from './verbs/run.js';
import { sweepCommand } from './verbs/sweep.js';
import { wavesCommand } from './verbs/waves.js';

const VERBS = [
  runCommand,
  deriveCommand,
  emitCommand,
  auditCommand,
  analyseCommand,
  convergeCommand,
  sweepCommand,
  reproduceCommand,
  wavesCommand,
  approximateCommand,
  reportCommand,
  playgroundCommand,
  listCommand,
  initCommand,
];

const OVERVIEW = `
SCHEME is the path of a YAML or JSON declaration, or a name from the catalogue.
Exit status: 0 done, 1 a claim or figure is wrong, 2 bad input, 3 the run failed.`;

export function commandLine(): Command {
  const program = new Command('schemesmith')
    .description('Declare a scheme for a PDE; derive its coefficients exactly, and emit and run a solver.')
    .version(JSON.parse(packageFile('package.json')).version)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      'after',
      `${OVERVIEW}\n${examples('run rlw', 'init mine.yaml', 'derive mine.yaml --set basis.degree=5')}`,
    );
  for (const addVerb of VERBS) addVerb(program);
  return program;
}

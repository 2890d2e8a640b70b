/** The command line. `cli/main.ts` starts the bundle that is made of this file. A verb loads its code only when it runs. */

import { Command, CommanderError } from 'commander';
import { packageFile } from '../templates/files.js';
import { showFailure } from './cli/output.js';
import { examples } from './cli/verb.js';
import { fileFailure, usageError } from './system/errors.js';
import { analyseCommand } from './verbs/analyse/command.js';
import { approximateCommand } from './verbs/approximate/command.js';
import { auditCommand } from './verbs/audit/command.js';
import { convergeCommand } from './verbs/converge/command.js';
import { deriveCommand } from './verbs/derive/command.js';
import { emitCommand } from './verbs/emit/command.js';
import { initCommand } from './verbs/init/command.js';
import { listCommand } from './verbs/list/command.js';
import { playgroundCommand } from './verbs/playground/command.js';
import { reportCommand } from './verbs/report/command.js';
import { reproduceCommand } from './verbs/reproduce/command.js';
import { runCommand } from './verbs/run/command.js';
import { sweepCommand } from './verbs/sweep/command.js';
import { wavesCommand } from './verbs/waves/command.js';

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

function commandLine(): Command {
  const program = new Command('schemesmith')
    .description('Declare a scheme for a PDE; derive its coefficients exactly, and emit and run a solver.')
    .version(JSON.parse(packageFile('package.json')).version)
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .addHelpText(
      'after',
      `${OVERVIEW}\n${examples('run rlw', 'init mine.yaml', 'derive mine.yaml --set basis.degree=5')}`,
    );
  for (const verb of VERBS) program.addCommand(verb.copyInheritedSettings(program));
  return program;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit(process.exitCode);
  showFailure(fileFailure('write', 'the standard output', error), {});
  process.exit(3);
});
// With nobody to read the warnings, the results are still wanted.
process.stderr.on('error', () => {});

const json = process.argv.includes('--json');
try {
  await commandLine().parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) showFailure(error, { json });
  else if (error.code === 'commander.help' && !json) process.exitCode = error.exitCode && 2;
  else if (error.exitCode !== 0)
    showFailure(usageError(error.message.replace(/^error: /, ''), 'See schemesmith --help.'), { json });
}

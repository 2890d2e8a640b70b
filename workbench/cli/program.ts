/** The command line as a program. `main.ts` starts the bundle that is made of this. */
import { CommanderError } from 'commander';
import { fileFailure, SchemesmithError } from '../errors.js';
import { commandLine } from './commands.js';
import { showFailure } from './output.js';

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
    showFailure(new SchemesmithError('usage', `${error.message.replace(/^error: /, '')}\nSee schemesmith --help.`), {
      json,
    });
}

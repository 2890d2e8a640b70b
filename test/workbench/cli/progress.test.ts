import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { packagePath } from '../../../templates/files.js';
import { command } from '../../command.js';

const SLOW_WORK = `
  const { withProgress } = await import('${pathToFileURL(packagePath('dist/workbench/cli/progress.js'))}');
  process.stderr.isTTY = true;
  const shown = (text) => new Promise((resolve) => {
    process.stderr.write = (line) => line.includes(text) && resolve(console.log(line));
  });
  await withProgress('solving', async (onProgress, onPhase) => {
    await shown(' 0%');
    onProgress(0.5);
    await shown(' 50%');
    await Promise.all([shown('checking'), onPhase('checking')]);
  });`;

test('on a terminal the bar shows before the work first reports, and then follows it', async () => {
  const { status, stdout } = await command([SLOW_WORK], {
    program: [process.execPath, '--input-type=module', '--eval'],
  });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/ 0%, \? left: solving\n.* 50%, \S+ left: solving\n.*: checking\n/),
  ]);
});

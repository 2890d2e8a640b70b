import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES } from '../pages.js';
import { scratchFolder } from '../support.js';

const COMMAND = resolve(JSON.parse(readFileSync('package.json', 'utf8')).bin.schemesmith);

const blocksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w*)\n(.*?)^```$/gms)].map(([, language, text]) => ({
    language,
    text,
  }));
const squeezed = (text) => text.replace(/[ \t]+/g, ' ').trim();

test.each(PAGES.filter((page) => blocksOf(page).some(({ language }) => language === 'console')))(
  'the examples of %s run as shown',
  (page) => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(resolve('.'), join(folder, 'node_modules/schemesmith'));
    for (const { language, text } of blocksOf(page)) {
      const [, file] = /^(?:#|\/\/) ([\w-]+\.\w+)\n/.exec(text) ?? [];
      if (file) writeFileSync(join(folder, file), text);
      for (const example of language === 'console' ? text.split(/^\$ /m).slice(1) : []) {
        const [command, ...shown] = example.trimEnd().split('\n');
        const { status, stdout, stderr } = spawnSync(
          'sh',
          ['-c', `schemesmith() { node "$COMMAND" "$@"; }; ${command}`],
          {
            cwd: folder,
            env: { ...process.env, COMMAND },
            encoding: 'utf8',
          },
        );
        const output = squeezed(stdout + stderr);
        // An example shows every failure that it has; a wrong claim is a finding.
        if (!shown.some((line) => line.startsWith('error: '))) expect(status, `${command}\n${stderr}`).toBeLessThan(2);
        for (const part of shown.flatMap((line) => line.split('...')))
          expect(output, command).toContain(squeezed(part));
      }
    }
  },
);

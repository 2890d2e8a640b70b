import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../../../workbench/index.js';
import { load } from '../../../workbench/load/load.js';
import { resolvedText } from '../../../workbench/results/resolved.js';
import { solverFile, writeSolver } from '../../../workbench/results/solver-files.js';
import { HEAT, SEEDED, scratchFolder } from '../../support.js';

const PIECES = [...' \n\t\r:#,[]{}|>-–−•“”‘’"\'\\&*!%`?.e05é\u00a0\u200b\ufdd0\u2028\u212b😀'];
const WORDS = ['\\nu', 'nu', '```', '// ', '---', 'null', 'e\u0301', '\ud800', '0,5', ': ', '- ', '<<'];

test('any title, name and label comes back from resolved.yaml as it was', () => {
  const file = join(scratchFolder(), 'resolved.yaml');
  const texts = fc.array(fc.constantFrom(...PIECES, ...WORDS), { maxLength: 6 }).map((pieces) => pieces.join(''));
  const survives = (text) => {
    const loaded = load({ ...HEAT, name: text, title: text, invariants: { [text]: 'u' } });
    writeFileSync(file, resolvedText(loaded));
    expect(load(file).declared).toEqual(loaded.declared);
  };
  fc.assert(fc.property(texts, survives), { ...SEEDED, numRuns: 300 });
});

test('any name gives a file of its own that every system accepts', () => {
  const folder = scratchFolder();
  const names = [
    '',
    '../up',
    'a/b\\c:*?"<>|\0',
    'con',
    'NUL.x',
    'a'.repeat(300),
    `${'a'.repeat(300)}b`,
    '波'.repeat(200),
  ];
  for (const name of names) writeSolver(solverFile(folder, name), '');
  const files = readdirSync(folder);
  expect(files).toHaveLength(names.length);
  for (const file of files) expect(file).not.toMatch(/^(con|nul)?\.|[/\\:*?"<>|\p{Cc}]/iu);
});

test('an invariant or a measure may be named __proto__, and is checked like any other', async () => {
  const named = (value) => Object.fromEntries([['__proto__', value]]);
  const { invariants, measures } = await run({ ...HEAT, invariants: named('u'), measures: named({ integral: 'u' }) });
  const mass = ['__proto__', expect.closeTo((2 / Math.PI) * Math.exp(-0.1 * Math.PI ** 2), 3)];
  expect([invariants, measures].map(Object.entries)).toEqual([[mass], [mass]]);
  await expect(run({ ...HEAT, invariants: named([1]) })).rejects.toThrow(/invariants.__proto__ cannot be \[1\]/);
  await expect(run({ ...HEAT, parameters: named(1) })).rejects.toThrow(/"__proto__" is not a name/);
});

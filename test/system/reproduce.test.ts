import { expect, test } from 'vitest';
import { catalogueFile, catalogueNames } from '../../workbench/load/catalogue.js';
import { load } from '../../workbench/load/load.js';
import { command } from '../command.js';

const PAPERS = catalogueNames().filter((name) => load(catalogueFile(name)).declared.published);

test('the catalogue has its papers', () => {
  expect(PAPERS.length).toBeGreaterThanOrEqual(20);
});

// Each entry is a process of its own, so that two run at once.
test.concurrent.each(PAPERS)('every figure of %s is as its entry expects', { timeout: 1_800_000 }, async (name) => {
  const { status, json } = await command(['reproduce', name, '--all', '--json']);
  expect(json.figures.length).toBeGreaterThan(0);
  expect(json.figures.filter(({ verdict }) => verdict === 'missed' || verdict === 'skipped')).toEqual([]);
  expect(status).toBe(0);
});

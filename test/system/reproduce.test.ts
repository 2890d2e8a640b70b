import { expect, test } from 'vitest';
import { reproduce } from '../../workbench/index.js';
import { catalogueFile, catalogueNames } from '../../workbench/load/catalogue.js';
import { load } from '../../workbench/load/load.js';

const PAPERS = catalogueNames().filter((name) => load(catalogueFile(name)).declared.published);

test('the catalogue has its papers', () => {
  expect(PAPERS.length).toBeGreaterThanOrEqual(20);
});

test.each(PAPERS)('every figure of %s is as its entry expects', { timeout: 1_800_000 }, async (name) => {
  const { figures } = await reproduce(name, { all: true });
  expect(figures.length).toBeGreaterThan(0);
  expect(figures.filter(({ verdict }) => verdict === 'missed' || verdict === 'skipped')).toEqual([]);
});

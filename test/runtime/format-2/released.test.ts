// The fixtures are the first solvers of format 2, and must never be emitted again. Each header states its problem.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { relativeError } from '../../support.js';

const fixture = (file) => join(import.meta.dirname, 'fixtures', file);
const burgers = (x) => (1 - Math.tanh(x - 0.1)) / 2;

/** The solution at the end of the run, and the largest error at the nodes that the release itself reported. */
const PATHS = {
  galerkin: [burgers, 1.5416737742e-7],
  'coupled-stages': [burgers, 1.108602401e-7],
  adaptive: [burgers, 2.6583552062e-5],
  'global-rbf': [burgers, 5.8745679035e-6],
  moving: [burgers, 1.131426472e-5],
  caputo: [(x) => 0.04 * Math.sin(Math.PI * x), 3.7795905795e-5],
  jump: [(x) => (x < 0.37 ? 4 * x : x + 1.11), 3.1499557987e-2],
  rectangle: [(x, y) => Math.exp(-0.6 - y) * Math.sin(2 * x), 6.5033497394e-4],
};

test('no search and replace has changed the fixtures', () => {
  const texts = readdirSync(fixture(''))
    .sort()
    .map((file) => readFileSync(fixture(file), 'utf8').replaceAll('\r', ''));
  expect(createHash('sha256').update(texts.join('')).digest('hex')).toBe(
    'f54b61ea716a605ff9391ecb198a9018f2be6fabce2bda236544ef7ca3329a68',
  );
});

test.each(Object.entries(PATHS))(
  'the released solver %s has the error that it had',
  async (name, [solution, error]) => {
    const { x, y, fields } = (await import(fixture(`${name}.ts`))).solve();
    const errors = x.map((node, m) => Math.abs(fields.u[m] - solution(node, y?.[m])));
    expect(relativeError(Math.max(...errors), error)).toBeLessThan(1e-6);
  },
);

import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { z } from 'zod';
import { folded } from '../../generator/declare/keys.js';
import { packageFile } from '../../templates/files.js';
import { catalogueNames } from '../../workbench/load/catalogue.js';

const schema = JSON.parse(packageFile('schema.json'));
const validator = z.fromJSONSchema(schema);

test('schema.json accepts every entry of the catalogue', () => {
  for (const name of catalogueNames())
    expect(validator.safeParse(parse(packageFile('schemes', `${name}.yaml`))).error, name).toBeUndefined();
});

test.each([
  { linearsation: 'newton' },
  { time: 'crank-nicholson' },
  { time: { kind: 'rk4', order: 3 } },
  { weight: { kind: 'petrov-galerkin', basis: { kind: 'b-spline', degre: 2 } } },
  { mesh: { moving: { velocity: 'fast' } } },
  { claims: [{ knott: 'u' }] },
])('schema.json rejects %j', (declaration) => {
  expect(validator.safeParse(declaration).success).toBe(false);
});

test('each key and word of ours is in the spelling that the loader brings it to', () => {
  const words = [];
  JSON.stringify(schema, (key, part) => {
    if (key === 'properties') words.push(...Object.keys(part));
    if (key === 'enum' || key === 'const') words.push(...[part].flat());
    return part;
  });
  expect(words).toContain('trigonometric-b-spline');
  expect(words.filter((word) => folded(word) !== word)).toEqual([]);
});

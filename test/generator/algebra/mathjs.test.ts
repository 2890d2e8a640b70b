import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { number } from '../../../generator/algebra/expression.js';
import { lagrangePolynomials } from '../../../generator/algebra/lagrange.js';
import { bigNumbers, complex, FACTORY_BUNDLE, fraction, solutionsOf } from '../../../generator/algebra/mathjs.js';
import { IN_EXPRESSIONS, minorsOf } from '../../../generator/algebra/minors.js';
import { rootsOf } from '../../../generator/algebra/roots.js';
import { packagePath } from '../../../templates/files.js';
import { parse, scratchFolder } from '../../support.js';

const fractions = (rows) => rows.map((row) => row.map((entry) => fraction(entry)));

test('a solve in fractions is exact, whatever the order of its pivots, and finds a singular matrix out', () => {
  const matrix = fractions([
    [0, 1, 5],
    [1, 0, 2],
    [0, 7, 1],
  ]);
  const [solution] = solutionsOf(matrix, fractions([[1, 0, 2]]), fraction);
  expect(solution.map((value) => value.toFraction())).toEqual(['-5/17', '9/34', '5/34']);
  expect(
    solutionsOf(
      fractions([
        [1, 2],
        [2, 4],
      ]),
      fractions([[1, 1]]),
      fraction,
    ),
  ).toBeUndefined();
});

test('a solve in many digits takes no small pivot for zero, and hides no NaN', () => {
  const Real = bigNumbers(900);
  const solve = (side) => solutionsOf([[new Real('1e-400')]], [[new Real(side)]], (whole) => new Real(whole))[0][0];
  expect([solve('3e-400').toNumber(), solve(Number.NaN).toNumber()]).toEqual([3, Number.NaN]);
});

test("Lagrange's polynomials are 1 at their own node and 0 at the others", () => {
  const nodes = [number(0), number(-3, 7), number(2), number(1, 10n ** 30n), number(5)];
  expect(lagrangePolynomials(nodes).map((polynomial) => nodes.map((node) => polynomial.at(node).toExpr()))).toEqual(
    nodes.map((_, j) => nodes.map((__, k) => number(Number(j === k)))),
  );
});

test('minors follow the rule of Sarrus', () => {
  const minor = minorsOf(
    [
      ['x', '0', 't'],
      ['h', '2', '0'],
      ['1', 'u', '3'],
    ].map((row) => row.map((text) => parse(text))),
    IN_EXPRESSIONS,
  );
  expect([minor(), minor([0, 1], [0, 2])]).toEqual([parse('6*x + t*(h*u - 2)'), parse('-t*h')]);
});

test('a polynomial with a coefficient that is not a number has no infinite root, which would count as growth', () => {
  expect(rootsOf([complex(Number.NaN), complex(1)]).map((root) => root.isNaN())).toEqual([true]);
});

test('the library loads only the bundle of mathjs to generate, and none of it for a cached run', () => {
  const script = `
    import { createRequire } from 'node:module';
    const { run } = await import(${JSON.stringify(pathToFileURL(packagePath('dist', 'workbench', 'index.js')))});
    await run('heat', { set: { time: { kind: 'bdf', order: 2 } } });
    console.log(JSON.stringify(Object.keys(createRequire(import.meta.url).cache).filter((file) => /mathjs/.test(file))));`;
  const env = { ...process.env, SCHEMESMITH_CACHE: scratchFolder() };
  const loaded = () => JSON.parse(spawnSync(process.execPath, ['--input-type=module', '-e', script], { env }).stdout);
  expect([loaded(), loaded()]).toEqual([[FACTORY_BUNDLE], []]);
});

test.each(['mathjs', 'playground'])('dist/%s lists the licences of mathjs and of what it brings', (folder) => {
  const licences = readFileSync(packagePath('dist', folder, 'licences.txt'), 'utf8');
  for (const name of ['mathjs', 'decimal.js', 'complex.js', 'fraction.js', 'typed-function'])
    expect(licences).toMatch(new RegExp(`^${name} \\d`, 'm'));
});

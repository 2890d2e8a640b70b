import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { load } from '../../../workbench/load/load.js';
import { discretisationOf } from '../../../workbench/pipeline/generate.js';
import { completions } from '../../../workbench/playground/completion.js';
import { choiceOf, edited, offeredKinds } from '../../../workbench/playground/edits.js';
import { fragmentOf, LONGEST_TEXT, readFragment } from '../../../workbench/playground/link.js';
import { EDITED_FILE, problemOf } from '../../../workbench/verbs/playground/worker/problem.js';
import { vocabulary } from '../../../workbench/verbs/playground/worker/vocabulary.js';
import { discretised, HEAT, SEEDED, scratchFolder } from '../../support.js';

const WORDS = vocabulary();

test.each([
  ['basis: { kind: b-spline, degree: 5 } # why\n', 'basis.degree', '3', 'basis: { kind: b-spline, degree: 3 } # why\n'],
  ['run:\n  # why\n  dt: 0.1\n  end: 1\n', 'run.dt', '1e-3', 'run:\n  # why\n  dt: 1e-3\n  end: 1\n'],
  ['time: bdf # why\nx: 1\n', 'time.order', '2', 'time: { kind: bdf, order: 2 } # why\nx: 1\n'],
  ['time:\n  kind: bdf\n  order: 2\n\n# next\nx: 1\n', 'time', 'rk4', 'time: rk4\n\n# next\nx: 1\n'],
  ['basis: { kind: b-spline, degree: 5 }\n', 'basis.degree', null, 'basis: b-spline\n'],
  ['linearization: newton\n', 'linearisation', 'picard', 'linearization: picard\n'],
  ['x: 1\nmesh: { h: 1 }\n', 'weight', 'subdomain', 'x: 1\nweight: subdomain\nmesh: { h: 1 }\n'],
  ['extends: rlw', 'mesh.h', 'pi/25', 'extends: rlw\nmesh: { h: pi/25 }\n'],
  ['{ "x": 1 }', 'time', 'rk4', '{time: rk4,  "x": 1 }'],
  ['parameters: { a: 1, b: 2 }', 'parameters.a', 'max(b, 1)', 'parameters: { a: "max(b, 1)", b: 2 }'],
  ['parameters: { a: 1 }', 'parameters.a', '0.12345678901234567890', 'parameters: { a: 0.12345678901234567890 }'],
  ['parameters: { a: null }', 'parameters.b', '2', 'parameters: { b: 2, a: null }'],
  ['exact: |x|^2\nTime: bdf\n', 'time', 'rk4', 'exact: |x|^2\nTime: rk4\n'],
  ['run: { end: max(1, 2) }', 'run.dt', '1', 'run: { end: "max(1, 2)", dt: 1 }'],
  ['basis: [', 'weight', 'galerkin', undefined],
])('a control edits %j at %s and leaves the rest as typed', (text, key, value, expected) => {
  expect(edited(text, key.split('.'), value)).toBe(expected);
});

test('every kind that a control offers has the options that it needs', () => {
  for (const choice of ['basis', 'weight', 'time', 'linearisation']) {
    const kinds = offeredKinds(WORDS, choice);
    expect(kinds.length).toBeGreaterThan(4);
    for (const kind of kinds) {
      const declared = parse(edited(JSON.stringify(HEAT), [choice], choiceOf(WORDS, choice, kind, 3)));
      try {
        discretised(declared);
      } catch ({ code, message }) {
        // A kind may not suit this equation.
        expect(['missing-key', 'unknown-key', 'value', undefined], message).not.toContain(code);
      }
    }
  }
});

function offered(marked) {
  const [before, word, after] = marked.split('|');
  return completions(WORDS, before + word + after, before.length, before.length + word.length).words;
}

test('completion knows the place of the cursor', () => {
  expect(offered('name: a\n|bou|\nmesh: { h: 1 }')).toEqual(expect.arrayContaining(['boundary', 'extends']));
  expect(offered('name: a\n|m|\nmesh: { h: 1 }')).not.toContain('mesh');
  expect(offered('mesh:\n  h: 1\n  |ce|\nrun: {}')).toContain('cells');
  expect(offered('time: { kind: bdf, |o| }')).toEqual(['order', 'start', 'conserve', 'richardson']);
  expect(offered('linearization: |pi|')).toContain('picard');
  expect(offered('weight: { kind: petrov-galerkin, basis: { kind: |b| } }')).toContain('b-spline');
  expect(offered('weight: { kind: collocation, at: || }')).toEqual(expect.arrayContaining(['knots', 'midpoints']));
  expect(offered('run: { integration: |t| }')).toContain('trapezoid');
  expect(offered('time: { kind: bdf, start: |r| }')).toContain('rk4');
  expect(offered('basis: { kind: blend, of: [{ kind: trigonometric-b-spline, |d| }] }')).toContain('degree');
  expect(offered('approximate: { slopes: |s| }')).toEqual(Object.keys(WORDS.kinds.slopes));
  expect(offered('mesh: { moving: { kind: || } }')).toEqual(Object.keys(WORDS.kinds.moving));
  expect(offered('Extends: |r|')).toContain('rlw');
  expect(offered('run: { check: || }')).toEqual(['true', 'false']);
  expect([offered('equation: u_t = |u|'), offered('constructor: |a|'), offered('# |a|')]).toEqual([[], [], []]);
});

test.each([
  ['equation: u_t = u_xx + sinn(x)', 'sinn'],
  [`equation: u_t = u_xx + ${'0*x + '.repeat(30)}β*u`, 'β'],
  ['equation: u_t = u_xx\nwieght: galerkin', 'wieght: galerkin'],
])('the culprit of %j is marked in place', (lines, culprit) => {
  const folder = scratchFolder();
  const text = `# 𝒶 comment\nextends: heat\n${lines}\n`;
  writeFileSync(join(folder, EDITED_FILE), text);
  expect.assertions(2);
  try {
    discretisationOf(load(join(folder, EDITED_FILE)));
  } catch (error) {
    error.message = error.message.replace(join(folder, EDITED_FILE), EDITED_FILE);
    const { span, message } = problemOf(error, text);
    expect(text.slice(...span)).toBe(culprit);
    expect(message).toMatch(/^Line [34]: /);
  }
});

test('a link gives back its text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(readFragment(new URL(fragmentOf({ text }), 'http://localhost').hash)).toEqual({ text });
    }),
    SEEDED,
  );
});

test('a link is raw deflate in base64url, as zlib writes it; a damaged or a swollen one is refused', () => {
  const linkTo = (text) => `#yaml=${deflateSync(text).subarray(2, -4).toString('base64url')}`;
  expect(readFragment(linkTo('name: ε'))).toEqual({ text: 'name: ε' });
  expect([readFragment('#scheme=rlw'), readFragment('')]).toEqual([{ scheme: 'rlw' }, undefined]);
  for (const link of ['#yaml=%%%', linkTo(JSON.stringify(HEAT)).slice(0, -20), linkTo(' '.repeat(2 * LONGEST_TEXT))])
    expect(() => readFragment(link)).toThrow(/cut short, damaged or too long/);
});

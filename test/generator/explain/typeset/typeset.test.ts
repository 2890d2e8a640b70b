import katex from 'katex';
import { expect, test } from 'vitest';
import { call, H, multiply, number, symbol } from '../../../../generator/algebra/expression.js';
import { escapeLatex, latexName, toLatex } from '../../../../generator/algebra/latex.js';
import { derivationOf } from '../../../../generator/explain/derive/sections/index.js';
import { Writing } from '../../../../generator/explain/derive/writing.js';
import { abbreviationsFor } from '../../../../generator/explain/typeset/abbreviations.js';
import { latexOfText } from '../../../../generator/explain/typeset/printed.js';
import { problemFacts } from '../../../../generator/explain/typeset/statement.js';
import { derive } from '../../../../workbench/verbs/derive/derive.js';
import { HOSTILE } from '../../../hostile.js';
import { discretised, HEAT, parse } from '../../../support.js';

const bare = (latex) => latex.replace(/\\displaystyle|\\mathopen|\\,|[{} ]/g, '');

function formulasIn(value) {
  if (typeof value !== 'object') return [];
  return value.math === undefined ? Object.values(value).flatMap(formulasIn) : [value.math];
}

test.each([
  ['rlw', { 'basis.degree': 2 }],
  ['mew-petrov-galerkin', {}],
  ['schrodinger', {}],
  ['sine-gordon', { time: { kind: 'radau', order: 3 } }],
  ['layer-graded-subdomain', {}],
  [
    'burgers',
    {
      basis: { kind: 'exponential-b-spline', tension: 1 },
      weight: 'collocation',
      equation: 'u_t + explicit(u^2) = u_xx',
    },
  ],
  [HOSTILE, {}],
])('KaTeX reads every formula of derivation %#', (scheme, set) => {
  const formulas = formulasIn(derivationOf(discretised(scheme, set), '', { hasStatement: true, hasAppendix: true }));
  expect(formulas.length).toBeGreaterThan(10);
  for (const latex of formulas) expect(() => katex.renderToString(latex, { strict: 'ignore' }), latex).not.toThrow();
});

test('the problem keeps its sides, its decimals and the definitions that it uses', () => {
  const scheme = {
    ...HEAT,
    equation: 'u*u_x + u_t = 0.01 u_xx + f',
    definitions: { unused: 2, k: '1/2', f: 'k*sin(x)' },
  };
  const facts = Object.fromEntries(problemFacts(discretised(scheme)));
  expect(formulasIn(facts.Equation).map(bare)).toEqual(['u_t+uu_x=f+0.01u_xx']);
  expect(formulasIn(facts.Definitions).map(bare)).toEqual(['k=\\frac12', 'f=k\\sin(x)']);
});

test('an abbreviation counts the multiples of the common argument', () => {
  const waves = [1, 2, 5].map((k) => call('sin', multiply(number(k, 3), H)));
  const cosine = call('cos', H);
  const { names, definitions } = abbreviationsFor([...waves, cosine, call('sin', symbol('a'))]);
  expect([...waves, cosine].map((wave) => bare(names.get(wave)))).toEqual([
    '\\mathrms_1',
    '\\mathrms_2',
    '\\mathrms_5',
    '\\mathrmc_3',
  ]);
  expect(names.size).toBe(4);
  expect(bare(definitions[0])).toBe('\\mathrms_k=\\sin\\left(\\frackh3\\right)');
});

test('the slices that are left out are the mirror images that the text says they are', async () => {
  const { document, integrals } = await derive('burgers', { format: 'text' });
  expect(document).toContain('D[3-i,3-j,3-k] = -D[i,j,k]');
  expect(document).toContain('D[1,:,:]');
  expect(document).not.toContain('D[2,:,:]');
  const values = integrals
    .find(({ derivatives }) => derivatives.join('') === '001')
    .value.flat(2)
    .map(Number);
  expect(values.toReversed().map((value) => 0 - value)).toEqual(values);
});

test('a matrix is named if it is the transpose of an earlier one, and only then', () => {
  const { forms } = new Writing(discretised(HEAT), {});
  const laidOut = (name, entries) =>
    forms.arrays([{ name, shape: [2, 2], entries: entries.map((entry) => number(entry)) }], ['i', 'j'])[0].lines[0];
  expect(laidOut('A', [1, 2, 3, 4]).math).toContain('pmatrix');
  expect(laidOut('B', [-1, -3, -2, -4]).text).toBe('B = -A^T');
  expect(laidOut('C', [1, -3, 2, 4]).math).toContain('pmatrix');
});

test('a long formula can break: none of its long parts is a fraction, a root or a group', () => {
  const long = Array.from({ length: 20 }, (_, k) => `sin(${k + 2}*x)`).join(' + ');
  for (const text of [`1/(${long})`, `sqrt(${long})`, `(${long})^2/x`, `|${long}|`, `exp(${long})`]) {
    const boxes = katex.renderToString(toLatex(parse(text)), { output: 'html' }).match(/class="(katex-)?base"/g);
    expect(boxes.length, text).toBeGreaterThanOrEqual(20);
  }
});

test('names and printed formulas', () => {
  expect(['eps', 'x0', 'u_xxxxxxt', 'Re'].map((name) => latexName(name))).toEqual([
    '\\varepsilon',
    'x_{0}',
    'u_{6xt}',
    '\\mathit{Re}',
  ]);
  expect(bare(latexOfText('g = u0*dt^2/12 - cos(theta)'))).toBe('g=\\fracu_0\\Deltat^212-\\cos(\\theta)');
  expect(latexOfText('1 +')).toBeUndefined();
  expect(escapeLatex('a--b "ħ"')).toBe('a-{}-b \\textquotedbl{}U+127\\textquotedbl{}');
});

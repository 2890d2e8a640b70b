import { describe, expect, test } from 'vitest';
import { closedFormTable } from '../../../../generator/algebra/closed-form-table.js';
import { subtract } from '../../../../generator/algebra/expression.js';
import { vanishes } from '../../../../generator/algebra/polynomial.js';
import { evaluateClosedForms } from '../../../../runtime/numbers/closed-forms.js';
import { derive } from '../../../../workbench/index.js';
import { HEAT, parse, relativeError } from '../../../support.js';
import { TRIGONOMETRIC_INTEGRALS } from './trigonometric-integrals.js';

const arrayOf = (derived, derivatives) => derived.integrals.find((entry) => entry.derivatives.join('') === derivatives);
const at = (array, index) => index.reduce((part, k) => part[k], array);
const inRuntime = (texts, h) =>
  evaluateClosedForms(
    closedFormTable(
      texts.map((text) => parse(text)),
      new Map(),
    ),
    {},
    h,
  );

describe('the element integrals of trigonometric splines', () => {
  test.each(TRIGONOMETRIC_INTEGRALS)(
    'degree $degree at h = $h has its 30 reference digits, and the runtime its last bit',
    async ({ degree, h, entries }) => {
      const weight = { kind: 'galerkin', parts: degree === 2 };
      const derived = await derive('rlw', { set: { 'basis.degree': degree, 'mesh.h': h, weight }, digits: 30 });
      for (const [derivatives, index, digits] of entries) {
        const { exact, value } = arrayOf(derived, derivatives);
        expect(at(value, index)).toBe(digits);
        expect(relativeError(inRuntime([at(exact, index)], h)[0], digits)).toBeLessThan(3e-15);
      }
    },
  );

  test('at h = 1e-6 the runtime agrees with decimal arithmetic on every entry', async () => {
    const derived = await derive('rlw', { set: { 'mesh.h': '2^-20', 'basis.degree': 4 }, digits: 20 });
    for (const { exact, value } of derived.integrals) {
      expect(inRuntime(exact.flat(2), 2 ** -20)).toEqual(value.flat(2).map(Number));
    }
  });
});

function expectRows(exact, factor, rows) {
  const names = { parameters: { ratio: 1 } };
  for (const [i, row] of rows.entries()) {
    const same = row.map((entry, j) =>
      vanishes(subtract(parse(exact[i][j], names), parse(`${factor}*(${entry})`, names))),
    );
    expect(same).toEqual(exact[i].map(() => true));
  }
}

test('the quintic matrices and tensor of Amein and Ramadan', async () => {
  const derived = await derive('kdv-quintic-galerkin');
  expectRows(arrayOf(derived, '00').exact, 'h/2772', [
    [252, 9113, 29558, 15498, 1018, 1],
    [9113, 397416, 1558706, 1072186, 121641, 1018],
  ]);
  expectRows(arrayOf(derived, '03').exact, '1/(14*h^2)', [
    [-105, 145, 190, -390, 155, 5],
    [-4485, 3045, 16710, -23550, 7215, 1065],
  ]);
  expectRows(arrayOf(derived, '001').exact[0], '1/18018', [
    [-6006, -75510, -15900, 85800, 11610, 6],
    [-196479, -2640045, -762400, 3123360, 474915, 649],
  ]);
});

test('the five quintic matrices of a two-derivative rule', async () => {
  const derived = await derive('advection-diffusion-two-derivative');
  expect(derived.integrals.map(({ derivatives }) => derivatives.join(''))).toEqual(['00', '01', '02', '03', '04']);
  expectRows(arrayOf(derived, '01').exact, '1/252', [
    [-126, -1805, -670, 2220, 380, 1],
    [-4747, -85050, -65840, 119170, 35835, 632],
    [-15962, -360040, -463680, 558020, 272890, 8772],
  ]);
  expectRows(arrayOf(derived, '02').exact, '1/(126*h)', [
    [280, 1045, -2300, 350, 620, 5],
    [11125, 59980, -104930, -12700, 44645, 1880],
    [39280, 300790, -400040, -236380, 273320, 23030],
  ]);
  expectRows(arrayOf(derived, '04').exact, '1/(7*h^3)', [
    [120, -460, 640, -360, 40, 20],
    [5700, -20520, 25080, -9120, -3420, 2280],
    [24160, -78520, 72480, 12080, -48320, 18120],
  ]);
});

test('rectangular matrices, and a recurrence in the lumped values', async () => {
  const derived = await derive('mew-petrov-galerkin');
  expectRows(arrayOf(derived, '00').exact, 'h/60', [
    [10, 71, 38, 1],
    [19, 221, 221, 19],
    [1, 38, 71, 10],
  ]);
  expectRows(arrayOf(derived, '11').exact, '1/(2*h)', [
    [3, 5, -7, -1],
    [-2, 2, 2, -2],
  ]);
  expectRows(arrayOf(derived, '01').exact, '1/10', [
    [-6, -7, 12, 1],
    [-13, -41, 41, 13],
  ]);
  const names = { parameters: { mu: 1, k: 1, u_known_cell1: 1, u_known_cell2: 1 } };
  const second = derived.recurrence[0].blocks[0].entries[1].replaceAll('dt', 'k');
  const expected = '57*h/60 - 9*mu/(2*h) - 3*k/20*(12*u_known_cell1^2 + 13*u_known_cell2^2)';
  expect(vanishes(subtract(parse(second, names), parse(expected, names)))).toBe(true);
});

test('the matrices of a geometric mesh, in a symbolic ratio', async () => {
  const derived = await derive('layer-graded-galerkin');
  const withRatio = (rows) => rows.map((row) => row.map((entry) => String(entry).replaceAll('T', 'ratio')));
  expectRows(
    arrayOf(derived, '11').exact,
    '2/(3*h)',
    withRatio([
      ['2*T^2', 'T*(1 - 2*T)', '-T'],
      ['T*(1 - 2*T)', '2*(1 - T + T^2)', 'T - 2'],
      ['-T', 'T - 2', 2],
    ]),
  );
  expectRows(
    arrayOf(derived, '01').exact,
    '1/6',
    withRatio([
      ['-3*T^2', 'T*(3*T - 1)', 'T'],
      ['-T*(3*T + 5)', '3*(T^2 - 1)', '5*T + 3'],
      ['-T', 'T - 3', 3],
    ]),
  );
  expectRows(
    arrayOf(derived, '00').exact,
    'h/30',
    withRatio([
      ['6*T^2', 'T*(4*T + 9)', 'T'],
      ['T*(4*T + 9)', '16*T^2 + 22*T + 16', '9*T + 4'],
      ['T', '9*T + 4', 6],
    ]),
  );
  expect(derived.quadrature).toEqual(['-exp(x)']);
});

test("users' text stays text in LaTeX", async () => {
  const { document } = await derive({ ...HEAT, name: '50% {off}', source: '\\input{x} $&' }, { format: 'latex' });
  expect(document).toContain('\\section*{50\\% \\{off\\}}');
  expect(document).toContain('\\textbackslash{}input\\{x\\} \\$\\&');
});

test('a singular h is refused', async () => {
  await expect(derive('rlw', { set: { 'mesh.h': 'pi/2' } })).rejects.toThrow(/singular at h = 1.57/);
});

test('the rate of a nonlinear density follows the chain rule', async () => {
  const problem = { equation: '(u^3)_t = u_xx', domain: [0, 1], boundary: 'periodic', initial: 1, mesh: { cells: 8 } };
  const scheme = { basis: { kind: 'finite-difference', points: 3 }, time: 'rk4', run: { dt: 1e-3, end: 1e-3 } };
  const [{ blocks }] = (await derive({ ...problem, ...scheme })).recurrence;
  expect(blocks.find(({ level }) => level === 'rate').entries).toEqual(['0', '3*u_known^2', '0']);
});

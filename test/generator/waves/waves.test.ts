import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toDouble } from '../../../generator/algebra/evaluate.js';
import { subtract, T, X } from '../../../generator/algebra/expression.js';
import { factorise } from '../../../generator/algebra/factor.js';
import { commonDivisor, exactQuotient, productOf } from '../../../generator/algebra/multivariate.js';
import { toPolynomial, vanishes } from '../../../generator/algebra/polynomial.js';
import { reduction } from '../../../generator/waves/reduction.js';
import { provesSolution } from '../../../generator/waves/verify.js';
import { run, waves } from '../../../workbench/index.js';
import { saveColumns } from '../../../workbench/results/columns.js';
import { formatWaves } from '../../../workbench/verbs/waves/text.js';
import { parse, SEEDED, scratchFolder } from '../../support.js';

const IMPROVED = 'u_tt - mu*u_xxtt - kappa^2*u_xx - u*u_xx - u_x^2 = 0';
const GOOD = 'u_tt - u_xx + u_xxxx - (u^2)_xx = 0';

function valueAt(text, values, x, t) {
  const parameters = Object.fromEntries(Object.keys(values).map((name) => [name, 1]));
  const point = Object.entries(values).map(([name, value]) => [parse(name, { parameters }), parse(String(value))]);
  return toDouble(parse(text, { parameters, fields: [] }), new Map([...point, [X, parse(x)], [T, parse(t)]]));
}

/** Whether some wave, at these values of its symbols, is the known one. */
function holds({ solutions }, values, known) {
  const agrees = (text, expected) =>
    ['0.7', '-1.9'].every(
      (x) => Math.abs(valueAt(text, values, x, '0.3') - valueAt(expected, values, x, '0.3')) < 1e-12,
    );
  return solutions.some(
    ({ fields, free }) =>
      free.every((name) => name in values) && Object.values(fields).every((text, k) => agrees(text, [known].flat()[k])),
  );
}

test('a product of random polynomials splits into exact factors, and its common divisor is found', () => {
  const parameters = { a: 1, b: 1, c: 1 };
  const linear = fc
    .tuple(
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 1, max: 9 }),
      fc.constantFrom('b', 'b*c', 'c^2', '-b^2 + c'),
    )
    .map(([p, q, rest]) => toPolynomial(parse(`${p}*a + ${q}*(${rest}) + 1`, { parameters })));
  fc.assert(
    fc.property(linear, linear, linear, (p, q, r) => {
      expect(factorise(productOf(p, q, r))).toHaveLength(3);
      expect(exactQuotient(commonDivisor(productOf(p, q), productOf(p, r)), p)).toBeDefined();
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

test.each([
  ['KdV', 'u_t + eps*u*u_x + mu*u_xxx', { eps: 6, mu: 1 }, { k: 0.6, c: 1.44 }, '0.72*sech(0.6*(x - 1.44*t))^2'],
  ['modified KdV', 'u_t + a*u^2*u_x + u_xxx', { a: 6 }, { k: 0.6 }, '0.6*sech(0.6*(x - 0.36*t))'],
  ['RLW', 'u_t + u_x + u*u_x - u_xxt', {}, { k: 0.25, c: '4/3' }, 'sech((x - 4*t/3)/4)^2'],
  [
    'Burgers',
    'u_t + u*u_x = nu*u_xx',
    { nu: 1 },
    { k: 0.2, c: 0.6 },
    '(1 + 0.2*exp(0.4*(x - 0.6*t)))/(1 + exp(0.4*(x - 0.6*t)))',
  ],
  ['Fisher', 'u_t = u_xx + u*(1 - u)', {}, {}, '(1 + exp(x/sqrt(6) - 5*t/6))^(-2)'],
  ['Kawahara', 'u_t + u*u_x + u_xxx - u_xxxxx', {}, { c: '36/169' }, '105/169*sech((x - 36*t/169)/(2*sqrt(13)))^4'],
  [
    'Kuramoto-Sivashinsky',
    'u_t + u*u_x + u_xx + u_xxxx',
    {},
    { c: 2 },
    '2 + 15/19*sqrt(11/19)*(11*tanh(sqrt(11/19)*(x - 2*t)/2)^3 - 9*tanh(sqrt(11/19)*(x - 2*t)/2))',
  ],
  [
    'KdV-Burgers',
    'u_t + u*u_x - nu*u_xx + mu*u_xxx',
    { nu: 1, mu: 0.1 },
    { c: -2.4 },
    '-2.4*(1 + tanh(x + 2.4*t) - sech(x + 2.4*t)^2/2)',
  ],
  [
    'good Boussinesq with its potential',
    ['u_t = v_xx', 'v_t = -u_xx + u + u^2'],
    {},
    { k: 0.4, v0: 0 },
    ['-0.96*sech(0.4*(x - 0.6*t))^2', '1.44*tanh(0.4*(x - 0.6*t))'],
  ],
])('the known wave of %s', async (_, equation, parameters, free, known) => {
  const found = await waves({ equation, parameters });
  expect(holds(found, { ...parameters, ...free }, known)).toBe(true);
  expect(found.warnings).toEqual([]);
});

test('both corrected waves of the coupled modified KdV system', async () => {
  const found = await waves('coupled-mkdv-quintic', { method: 'tanh' });
  const values = { lambda: 0.5, k: 1, v1: 2 };
  expect(holds(found, values, ['tanh(x - t)', '5/2 - 2*tanh(x - t)^2'])).toBe(true);
  expect(holds(found, values, ['1 + tanh(x + 2*t)', '1/2 + 2*tanh(x + 2*t)'])).toBe(true);
});

test("the families of the improved Boussinesq equation, once each, with the paper's coefficients", async () => {
  const declared = { equation: IMPROVED, parameters: { mu: 0.5, kappa: 1.3 } };
  const found = await waves(declared);
  expect(found.solutions.map(({ form, bounded }) => [form, bounded])).toEqual([
    ['tanh', true],
    ['coth', false],
    ['tan', false],
    ['rational', false],
  ]);
  // Figure 1: m = -0.7 and A2 = -3.5.
  const figure = { ...declared.parameters, k: 'sqrt(0.7)', c: 'sqrt(3.5/6)' };
  expect(holds(found, figure, '-3.5*(8*mu*(-0.7) - 1)/(12*mu) - kappa^2 - 2.45*tanh(k*(x - c*t))^2')).toBe(true);

  const expansion = await waves(declared, { method: 'theta' });
  const f = '(b*exp(-theta*(x - c*t)) - nu/theta)';
  const printed = `(1 - mu*theta^2)*c^2 - kappa^2 - 12*mu*nu*theta*c^2/${f} - 12*mu*nu^2*c^2/${f}^2`;
  expect(holds(expansion, { ...declared.parameters, theta: 0.8, nu: -0.7, b: 1, c: 1.5 }, printed)).toBe(true);
  expect(expansion.solutions[0].conditions).toContain('b*nu*theta < 0');
});

test('waves that need other parameters are set apart, with the condition', async () => {
  const { solutions, elsewhere } = await waves({
    equation: 'u_t + u*u_x + u_xx + s*u_xxx + u_xxxx',
    parameters: { s: 1 },
  });
  expect(solutions.filter(({ bounded }) => bounded)).toEqual([]);
  expect(elsewhere.flatMap(({ conditions }) => conditions)).toEqual(
    expect.arrayContaining(['s = 4', 's = 12*sqrt(47)/47']),
  );
});

test('the text of a wave runs as exact, for a complex field too', async () => {
  const equation = 'i*w_t + w_xx + 2*|w|^2*w = 0';
  const [{ fields, example }] = (await waves({ equation })).solutions;
  const setting = { domain: [-40, 40], boundary: 'periodic', mesh: { cells: 200 }, run: { dt: 0.02, end: 0.2 } };
  const { errors, warnings } = await run({ equation, exact: fields, parameters: example, ...setting });
  expect(errors.w.linf).toBeLessThan(1e-4);
  expect(warnings.map(({ code }) => code)).not.toContain('exact');
});

test('the proof rejects a misprinted wave', () => {
  const { equations } = reduction({ equation: 'u_t + u*u_x - u_xx + u_xxx/10' }, true);
  const front = (sign) => new Map([['u', parse(`-2.4*(1 + tanh(x + 2.4*t) ${sign} sech(x + 2.4*t)^2/2)`)]]);
  expect(['+', '-'].map((sign) => provesSolution(equations, front(sign)))).toEqual([false, true]);
});

test('none of this form, giving up and bad input are different answers', async () => {
  expect(formatWaves(await waves({ equation: 'u_t + u^3*u_x + u_xxx' }))).toMatch(
    /None of this form: the search was complete/,
  );
  await expect(waves('kawahara', { timeLimit: 1e-6 })).rejects.toMatchObject({ code: 'time-limit', status: 3 });
  await expect(waves('sine-gordon')).rejects.toThrow(/sin\(u\) is no polynomial/);
  await expect(waves({ equation: 'u_t = x*u_xx' })).rejects.toThrow(/depends on x or t/);
  await expect(waves('kdv', { degrees: [1, 2] })).rejects.toThrow(/one whole number/);
  await expect(waves('burgers', { ritz: 'A*sech(B*xi)' })).rejects.toThrow(/no polynomial Lagrangian/);
  await expect(waves('kdv', { ritz: 'A*tanh(B*xi)' })).rejects.toThrow(/infinite/);
});

test('Ritz gives the printed action and the exact soliton, and calls a Gaussian approximate', async () => {
  const found = await waves({ equation: GOOD }, { ritz: 'beta*sech(alpha*xi)^2' });
  const read = (text) => parse(text, { parameters: { alpha: 1, beta: 1, c: 1 } });
  const printed = 'beta^2*(c^2 - 1)/(3*alpha) - 8*beta^3/(45*alpha) - 4*alpha*beta^2/15';
  expect(vanishes(subtract(read(found.ritz.action), read(printed)))).toBe(true);
  expect(found.solutions).toMatchObject([{ exact: true, conditions: ['1 - c^2 > 0'] }]);
  expect(holds(found, { c: 0.6 }, '-0.96*sech(0.4*(x - 0.6*t))^2')).toBe(true);

  const [gaussian] = (await waves({ equation: GOOD }, { ritz: 'A*exp(-B*xi^2)' })).solutions;
  expect(gaussian.exact).toBe(false);
  expect(valueAt(gaussian.fields.u, { c: 0.6 }, '0', '0') / -0.96).toBeCloseTo(1, 1);
});

test.each([
  [
    'a pulse of fourth order',
    'u_t + u*u_x + u_xxx - u_xxxxx',
    '36/169',
    (x) => 105 / 169 / Math.cosh(x / 52 ** 0.5) ** 4,
  ],
  ['a front', 'u_t = u_xx + u*(1 - u)', '5/sqrt(6)', (x) => (1 + (Math.SQRT2 - 1) * Math.exp(x / 6 ** 0.5)) ** -2],
  ['a kink between saddles', 'u_tt - u_xx + sin(u)', 0.6, (x) => 4 * Math.atan(Math.exp(-x / 0.8))],
])('shooting finds %s', async (_, equation, speed, known) => {
  const { table } = (await waves({ equation }, { shoot: { speed } })).shot;
  expect(Math.max(...table.x.map((x, k) => Math.abs(table.u[k] - known(x))))).toBeLessThan(1e-7);
});

test('a shot wave with no closed form travels unchanged as initial data', async () => {
  const setting = { domain: [-100, 100], boundary: 'periodic', mesh: { h: 0.5 }, run: { dt: 0.05, end: 2 } };
  const equation = 'u_tt - u_xxtt - u_xx - (u^2 + sin(u)^3)_xx';
  const { shot } = await waves({ equation, ...setting }, { shoot: { speed: 1.25, centre: 5 } });
  const file = join(scratchFolder(), 'wave.csv');
  saveColumns(file, shot.table);
  expect(() => saveColumns(file, { x: [0] })).toThrow(/already exists/);
  const { x, fields } = await run({ equation, ...setting, initial: { file } });
  expect(fields.u[x.indexOf(7.5)]).toBeCloseTo(shot.values.centre, 3);
  await expect(waves('kdv', { shoot: { speed: -1 } })).rejects.toThrow(/ripple/);
});

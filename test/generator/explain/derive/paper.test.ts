import { describe, expect, test } from 'vitest';
import { derive, run } from '../../../../workbench/index.js';
import { isConfirmed, verdictsOn } from './claimed.js';
import { formulasIn } from './printed.js';
import { solvedAsPrinted } from './solved.js';

const CUBIC = { kind: 'b-spline', degree: 3 };
const BBM_BURGERS = {
  equation: 'u_t - u_xxt - mu*u_xx + u_x + u*u_x = exp(-t)*sin(2*pi*x)',
  parameters: { mu: 0.7 },
  domain: [0, 1],
  boundary: { both: ['u = 0'] },
  initial: 'sin(2*pi*x)',
  basis: CUBIC,
  weight: 'collocation',
  linearisation: 'rubin-graves',
  mesh: { cells: 8 },
  run: { dt: 0.05, end: 0.1, check: false },
};

const textOf = async (changes, options = {}) =>
  (await derive({ ...BBM_BURGERS, ...changes }, { format: 'text', ...options })).document;

test('cubic collocation is one line, with each coefficient in the knot values below it', async () => {
  const document = await textOf({});
  expect(formulasIn(document, 'Recurrence')).toEqual([
    'nu1*delta[m-1]^(n+1) + nu2*delta[m]^(n+1) + nu3*delta[m+1]^(n+1) = nu4*delta[m-1]^n + nu5*delta[m]^n + nu6*delta[m+1]^n + dt/2*(f[m]^(n+1) + f[m]^n)',
    'nu1 = (1 + dt/2*U_x^n)*alpha1 - dt/2*(1 + U^n)*beta1 - (1 + dt/2*mu)*gamma1',
    'nu2 = (1 + dt/2*U_x^n)*alpha2 - (1 + dt/2*mu)*gamma2',
    'nu3 = (1 + dt/2*U_x^n)*alpha1 + dt/2*(1 + U^n)*beta1 - (1 + dt/2*mu)*gamma1',
    'nu4 = alpha1 + dt/2*beta1 + (dt/2*mu - 1)*gamma1',
    'nu5 = alpha2 + (dt/2*mu - 1)*gamma2',
    'nu6 = alpha1 - dt/2*beta1 + (dt/2*mu - 1)*gamma1',
  ]);
  expect(document.match(/sin\(2\*pi\*x\)\*exp\(-t\)/g)).toHaveLength(1);
});

test('no letter of the declaration is taken, in any of its spellings', async () => {
  const parameters = { α: 1, nu: 1, δ: 1, m: 1, n: 1, f: 1, B: 1, U: 1, p: 1 };
  const basis = { kind: 'exponential-b-spline', tension: 0.3 };
  const document = await textOf({ equation: 'u_t + α*δ*m*n*u*u_x = nu*B*U*u_xx + f*p*sin(x)', parameters, basis });
  const body = document.slice(document.indexOf('\nBasis\n'));
  expect(body).not.toMatch(/\b(alpha|nu|delta|f|B|U|p)(\d|\[|\^\(|_x)|\[m|[\]A-Z]\^\(?n/);
  expect(body).toMatch(/keep the\s+tension\s+(\w+) = 0.3[\s\S]*cosh\(h\*\1\)/);
});

test('a long closed form gives way to its series, and stands in the appendix if that is asked for', async () => {
  const changes = {
    basis: { kind: 'trigonometric-b-spline', degree: 3 },
    weight: 'galerkin',
    equation: 'u_t = mu*u_xx',
  };
  const [short, long] = [await textOf(changes), await textOf(changes, { closedForms: true })];
  expect(short).toMatch(/A = h\/5040\*\n.*\[ +20 +129 +60 +1 \][\s\S]*O\(h\^5\)/);
  expect([short.includes('Appendix'), long.includes('Appendix A. Closed forms')]).toEqual([false, true]);
  expect(formulasIn(long, 'Appendix').some((formula) => formula.startsWith('A[0,0] = A[3,3] = '))).toBe(true);
});

test('the LaTeX defines no macro, and has a label for each pointer', async () => {
  const document = await textOf({}, { format: 'latex' });
  expect(document).not.toMatch(/\\(newcommand|renewcommand|def|DeclareRobustCommand|newenvironment|makeatletter)\b/);
  const pointers = [...document.matchAll(/\\(?:eq)?ref\{(.*?)\}/g)].map(([, label]) => `\\label{${label}}`);
  const works = [...document.matchAll(/\\cite\{(.*?)\}/g)].map(([, key]) => `\\bibitem{${key}}`);
  expect(pointers).toContain('\\label{eq:recurrence}');
  expect(works).toContain('\\bibitem{RubinGraves1975}');
  for (const target of [...pointers, ...works]) expect(document.split(target)).toHaveLength(2);
});

describe('audit confirms the printed recurrence', () => {
  test.each([
    ['cubic collocation', {}],
    ['trigonometric splines, whose sines are cancelled', { basis: { kind: 'trigonometric-b-spline', degree: 3 } }],
    ['a tension that stays a symbol', { basis: { kind: 'exponential-b-spline', tension: 0.3 } }],
    [
      'collocation at the midpoints, with three levels',
      { basis: { ...CUBIC, degree: 4 }, time: { kind: 'bdf', order: 2 } },
    ],
    ['differences', { basis: 'finite-difference', linearisation: 'lagged' }],
    ['Galerkin', { basis: { ...CUBIC, degree: 2 }, weight: 'galerkin' }],
    [
      'Petrov-Galerkin with lumped values',
      { weight: { kind: 'petrov-galerkin', basis: { ...CUBIC, degree: 2 } }, linearisation: 'lumped' },
    ],
    [
      'a system',
      { equation: ['u_t + v*u_x = u_xx', 'v_t + u*v = mu*v_xx'], initial: { u: 0, v: 0 }, boundary: 'periodic' },
    ],
  ])('of %s', async (_, changes) => {
    const verdicts = await verdictsOn({ ...BBM_BURGERS, ...changes });
    expect(verdicts.length).toBeGreaterThan(1);
    expect(verdicts.filter((verdict) => !isConfirmed(verdict))).toEqual([]);
  });

  test('and refutes it once a sign has slipped', async () => {
    const verdicts = await verdictsOn(BBM_BURGERS, {}, (text) => text.replace('alpha1 - dt/2*(1', 'alpha1 + dt/2*(1'));
    expect(verdicts.map(({ verdict }) => verdict)).toEqual(['wrong', 'right']);
  });
});

describe('the printed fit, recurrence and end rows give the numbers of a run', () => {
  const waves = (_, order, x) => (2 * Math.PI) ** order * Math.sin(2 * Math.PI * x + (order * Math.PI) / 2);
  const periodic = { boundary: 'periodic' };
  const varying = 'u_t + (2 + cos(2*pi*x)*t)*u_x + u*u_x + sin(u) = mu*u_xx + t*cos(2*pi*x)';
  test.each([
    ['cubic collocation', {}, 1],
    [
      'data at the ends',
      { boundary: { left: ['u_x + 2*u = 2*pi*exp(-t)'], right: ['u = sin(t)*exp(-3*t)*cos(t)^2'] } },
      1,
    ],
    ['a row from the equation at the end', { equation: varying, linearisation: { kind: 'newton', passes: 2 } }, 2],
    [
      'differences',
      { basis: 'finite-difference', equation: varying, time: { kind: 'theta', theta: 0.7 }, linearisation: 'lagged' },
      1,
    ],
    [
      'the midpoint rule at midpoints',
      {
        ...periodic,
        basis: { ...CUBIC, degree: 4 },
        equation: varying,
        time: 'implicit-midpoint',
        linearisation: 'newton',
      },
      5,
    ],
    [
      'Galerkin, by parts',
      {
        ...periodic,
        basis: { ...CUBIC, degree: 2 },
        weight: { kind: 'galerkin', parts: true },
        equation: varying.replace('sin(u)', 'explicit(u^3)'),
        linearisation: { kind: 'picard', passes: 2 },
      },
      2,
    ],
    [
      'a system with a constraint',
      {
        ...periodic,
        equation: ['u_t + u*u_x = mu*v_xx', 'v = u + t*u_x'],
        initial: { u: 'sin(2*pi*x)', v: 'sin(2*pi*x)' },
      },
      1,
    ],
  ])('with %s', async (_, changes, passes) => {
    const scheme = { ...BBM_BURGERS, ...changes };
    const derived = await derive(scheme, { format: 'text' });
    const printed = solvedAsPrinted(derived, {
      cells: 8,
      dt: 0.05,
      steps: 2,
      passes,
      parameters: scheme.parameters,
      data: waves,
    });
    const { fields } = await run(scheme);
    for (const [m, value] of printed.entries()) expect(value).toBeCloseTo(fields.u[m], 7);
  });
});

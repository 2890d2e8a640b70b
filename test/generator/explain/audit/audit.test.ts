import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluator } from '../../../../generator/algebra/evaluate.js';
import { compared } from '../../../../generator/explain/audit/self/compared.js';
import { audit, derive } from '../../../../workbench/index.js';
import { discretised, HEAT, parse, SEEDED } from '../../../support.js';

const judged = async (scheme, claim) => (await audit({ ...scheme, claims: [claim] })).claims[0];

const BASES = [
  { kind: 'b-spline', degree: 3 },
  { kind: 'trigonometric-b-spline', degree: 2 },
];
const REARRANGEMENTS = [
  (text) => `(${text})*(sin(h)^2 + cos(h)^2)`,
  (text) => `((${text})*(1 + h) - (${text}))/h`,
  (text) => `2*(${text})*sin(h/2)*cos(h/2)/sin(h)`,
  (text) => `(${text}) + cosh(h) - sinh(h) - exp(-h)`,
  (text) => `(${text}) + log(6*h) - log(2) - log(3) - log(h)`,
];
const CORRUPTIONS = [
  (text) => `(${text}) + 1e-25*h`,
  (text) => `2*(${text}) + h^3`,
  (text) => `(${text}) + sin(h) - h`,
  (text) => `1 - h^2*(${text})`,
];

test('rearranging a right claim keeps it right, and corrupting one entry is laid at exactly that entry', async () => {
  const arrays = [];
  for (const basis of BASES) {
    const scheme = { ...HEAT, equation: 'u_t + u_x = u_xx', exact: 'x - t', basis };
    arrays.push(...(await derive(scheme)).integrals.map(({ derivatives, exact }) => ({ scheme, derivatives, exact })));
  }
  const property = fc.asyncProperty(
    fc.constantFrom(...arrays),
    fc.nat(),
    fc.nat(),
    fc.constantFrom(...REARRANGEMENTS),
    fc.constantFrom(...CORRUPTIONS),
    async (array, a, b, rearrange, corrupt) => {
      const { scheme, derivatives: integral, exact } = array;
      const [i, j] = [a % exact.length, b % exact.length];
      const printed = exact.map((row, k) => (k === i ? row.map(rearrange) : row));
      expect((await judged(scheme, { integral, printed })).verdict).toBe('right');
      const { verdict, wrong } = await judged(scheme, {
        integral,
        printed: printed.with(i, printed[i].with(j, corrupt(printed[i][j]))),
      });
      expect([verdict, wrong.map(({ index }) => index)]).toEqual(['wrong', [[i, j]]]);
      expect(wrong[0].values.printed).not.toBe(wrong[0].values.derived);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 25 });
});

const LINEAR = { ...HEAT, basis: { degree: 1 } };

test.each([
  [
    {
      integral: [0, 0],
      factor: 'h/3',
      printed: [
        [2, 1],
        [1, 2],
      ],
    },
    /Every entry is 2 times/,
  ],
  [
    {
      integral: [0, 0],
      factor: '1/6',
      printed: [
        [2, 1],
        [1, 2],
      ],
    },
    /a factor h is missing/,
  ],
  [
    {
      integral: [0, 1],
      factor: '1/2',
      printed: [
        [-1, -1],
        [1, 1],
      ],
    },
    /transposed/,
  ],
  [
    {
      integral: [1, 1],
      factor: '1/h',
      printed: [
        [1, -1],
        [1, 1],
      ],
    },
    /Entry \[1,0\] has the wrong sign/,
  ],
  [{ integral: [0, 0], factor: 'h/738', printed: [[246, 132], null] }, /exchanged digits: 132 for 123/],
  [{ piece: 'all', printed: ['s', '1 - s'] }, /mirrored/],
  [{ recurrence: 'n+1', factor: 1, printed: ['h/6 - 1/(2*h)', '2*h/3 + dt/h', null] }, /a factor dt is missing/],
  [{ solution: 'exp(pi^2*t)*sin(pi*x)' }, /sign of t/],
])('the hint for %j', async (claim, hint) => {
  expect(await judged(LINEAR, claim)).toMatchObject({ verdict: 'wrong', hint: expect.stringMatching(hint) });
});

test.each([
  ['0.1667', 'right'],
  ['0.1666', 'right'],
  ['0.1668', 'wrong'],
  ['0.16670', 'wrong'],
  ['1667/10000', 'wrong'],
])('the printed decimal %s for 1/6 is %s', async (decimal, verdict) => {
  expect((await judged(HEAT, { knot: 'u', printed: [decimal, null, null] })).verdict).toBe(verdict);
  expect((await judged(LINEAR, { integral: [0, 0], printed: [[null, `${decimal}*h`], null] })).verdict).toBe(verdict);
});

test('the method is stated where algebra cannot decide, and nothing is decided without values', async () => {
  expect(await judged(HEAT, { knot: 'u', printed: ['(log(6) - log(2))/(6*log(3))', null, null] })).toMatchObject({
    verdict: 'right',
    method: expect.stringContaining('50 digits'),
  });
  expect((await judged(HEAT, { knot: 'u', printed: ['log(-h)', null, null] })).verdict).toBe('undecided');
});

test('a solution is judged on the equation alone; the data go in the hint', async () => {
  expect(await judged(HEAT, { solution: 'exp(-t)*cos(x)' })).toMatchObject({
    verdict: 'right',
    hint: expect.stringMatching(/u = 0 at the left end.*initial data/),
  });
});

test.each([
  ['u_t + 6*u*u_x + u_xxx = 0', 'x*u - 3*t*u^2', 'right'],
  ['u_t + 6*u*u_x + u_xxx = 0', 'u^3 + u_x^2/2', 'wrong'],
  ['u_t = u_xx + 1', 'u', 'wrong'],
  ['(u + u^3)_t = u_xx', 'u + u^3', 'right'],
  ['u_tt - u_xx + sin(u) = 0', 'u_t^2 + u_x^2 - 2*cos(u)', 'right'],
  ['u_tt - u_xx + sin(u) = 0', 'u_t^2 + u_x^2', 'wrong'],
  ['i*u_t + u_xx + 2*|u|^2*u = 0', '|u_x|^2 - |u|^4', 'right'],
  ['i*u_t + u_xx + 2*|u|^2*u = 0', 'im(conj(u)*u_x)', 'right'],
  ['u_t - u_xxt + 3*u*u_x = 2*u_x*u_xx + u*u_xxx', 'u^3 + u*u_x^2', 'right'],
  ['u_t - u_xxt + 3*u*u_x = 2*u_x*u_xx + u*u_xxx', 'u^3', 'wrong'],
  ['u_t - u_xxt + (sin(u))_x = 0', 'u^2 + u_x^2', 'undecided'],
])('for %s, the invariant %s is %s', async (equation, invariant, verdict) => {
  expect((await judged({ ...HEAT, equation, boundary: 'periodic' }, { invariant })).verdict).toBe(verdict);
});

test.each([
  [{ kind: 'b-spline', degree: 3 }, ['nerdamer', 'quadrature of the definition']],
  [{ kind: 'trigonometric-b-spline', degree: 4 }, ['quadrature of the definition']],
  [{ kind: 'exponential-b-spline', degree: 3, tension: 2 }, ['quadrature of the pieces']],
  [{ kind: 'finite-difference', points: 5 }, ['order conditions']],
])('with no claims, the derivation for %j is audited by other routes', async (basis, routes) => {
  const { claims } = await audit({ ...HEAT, equation: 'u_t + u*u_x = u_xx', basis });
  expect(claims.filter(({ verdict }) => verdict !== 'right')).toEqual([]);
  for (const route of routes) expect(claims.some(({ method }) => method.startsWith(route))).toBe(true);
});

test('that audit notices a difference in the 25th digit', () => {
  const reference = evaluator(70, new Map())(parse('1/16'));
  const verdictOf = (text) => compared('', '', [1], [parse(text)], [reference], discretised(HEAT)).verdict;
  expect(['h', 'h*(1 + 1e-25)'].map(verdictOf)).toEqual(['right', 'wrong']);
});

test.each([
  [{ label: 'none' }, /no subject/],
  [{ knot: 'u', solution: 'x', printed: [1, 4, 1] }, /does not go with/],
  [{ knot: 'u', printed: [1, 4] }, /array of 3 entries/],
  [{ knot: 'u_xxxx', printed: [1] }, /no derivative of order 4/],
])('the claim %j is refused', async (claim, message) => {
  await expect(judged(HEAT, claim)).rejects.toMatchObject({ status: 2, message: expect.stringMatching(message) });
});

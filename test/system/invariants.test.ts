import { expect, test } from 'vitest';
import { judged, onLine } from '../generator/explain/audit/claims.js';

const KDV = 'u_t + 6*u*u_x + u_xxx = 0';
const BBM = 'u_t + u_x + u*u_x - u_xxt = 0';

test.each([
  ['u_t = u_xx', 'abs(u)', 'wrong'],
  ['u_t = u_xx', 'sqrt(u^2)', 'wrong'],
  ['u_t = u_xx', 'max(u, -5)', 'wrong'],
  ['u_t = u_xx', 'if(u > 40, 1, 0)', 'wrong'],
  ['u_t = u_xx', 'abs(u_x)', 'wrong'],
  ['u_t = u_xx', 'if(x < 3, u, 0)', 'wrong'],
  ['u_t = u_xx', 'asin(sin(u))', 'wrong'],
  ['u_t = u_xx', 'max(u, 0) + min(u, 0)', 'right'],
  [KDV, 'abs(u)', 'wrong'],
  [KDV, 'u*abs(u)', 'wrong'],
  [KDV, 'abs(u)^2', 'right'],
  ['u_t + u*u_x = 0', 'abs(u)', 'right'],
  ['u_t + u*u_x = 0', 'abs(u_x)', 'right'],
  ['u_t + u*u_x = 0', 'if(u > 1, 1, 0)', 'right'],
  ['u_t = (u^2*u_x)_x', 'abs(u)', 'right'],
  ['u_t + (abs(u))_x = 0', 'u', 'right'],
  ['u_t = u_xx + max(0, -u)', 'u', 'wrong'],
  ['u_t + if(x < 0, 1, 2)*u_x = 0', 'u', 'wrong'],
  ['u_t = (if(x < 0, 1, 2)*u_x)_x', 'u', 'right'],
  ['u_t = u_xx + sin(pi*x/10)', 'u', 'right'],
  ['u_t = u_xx + x^2', 'u', 'wrong'],
  ['u_t = u_xx + t', 'u', 'wrong'],
  ['u_t = u_xx - u', 'exp(t)*u', 'right'],
])('for %s on a periodic domain, %s is %s', async (equation, invariant, verdict) => {
  expect((await judged(onLine(equation, { basis: 'b-spline' }), { invariant })).verdict).toBe(verdict);
});

const COLD = { both: ['u = 0'] };
const INSULATED = { both: ['u_x = 0'] };
const BUMP = 'exp(-200*(x - 1/2)^2)';

test.each([
  ['u_t = u_xx', COLD, 'sin(pi*x)', 'u', -2 * Math.PI],
  ['u_t = u_xx', { left: ['u_t = u_x'], right: ['u_x = 0'] }, 'x - x^2/2', 'u', -1],
  ['u_t = u_xx/1e6', COLD, 'x*(1 - x)', 'u', -2e-6],
  ['u_t = u_xx', COLD, '1', 'u', 'changes'],
  ['u_t = u_xx', COLD, BUMP, 'u', 'away'],
  ['u_t = u_xx', COLD, 'sin(2*pi*x)', 'u', 'away'],
  ['u_t = u_xx', INSULATED, 'sin(pi*x)', 'u', 'closed'],
  ['u_t = u_xx', { both: ['u_x = 1'] }, 'x^2', 'u', 'closed'],
  ['u_t = u_xx', { left: ['u_x = 0'], right: ['u_x = 3'] }, '0', 'u', 3],
  ['u_t = u_xx', { left: ['u_x = 0'], right: ['u_x + 2*u = 0'] }, '1', 'u', -2],
  ['u_t = u_xx + 1', { left: ['u_x = 0'], right: ['u_x = -1'] }, '0', 'u', 'closed'],
  ['u_t = u_xx', COLD, 'sin(pi*x)', 'exp(pi^2*t)*sin(pi*x)*u', 'closed'],
  ['u_t + u*u_x = 0', { left: ['u = 1'] }, 'if(x < 1/2, 1, 0)', 'u', 0.5],
  ['u_t + u_x = 0', { left: ['u = 0'] }, 'x', 'u^2', -1],
  ['u_t + u_x - u_xx = 0', { both: ['u_x = u'] }, 'x', 'u', 'closed'],
  ['i*u_t + u_xx + |u|^2*u = 0', COLD, 'sin(pi*x)*exp(i*x)', '|u|^2', 'closed'],
  ['i*u_t + u_xx + |u|^2*u = 0', COLD, 'sin(pi*x)', '|u_x|^2 - |u|^4/2', 'closed'],
  ['u_tt = u_xx', COLD, { u: 'sin(pi*x)', u_t: 0 }, 'u_t^2 + u_x^2', 'closed'],
  ['u_tt = u_xx', { left: ['u = 0'], right: ['u_x + u_t = 0'] }, { u: '-x', u_t: 'x' }, 'u_t^2 + u_x^2', -2],
  [KDV, 'periodic', '1 + sin(2*pi*x)', 'x*u - 3*t*u^2', -3],
  [KDV, 'periodic', BUMP, 'x*u - 3*t*u^2', 'away'],
  [BBM, COLD, BUMP, 'u^2 + u_x^2', 'away'],
  [BBM, COLD, 'x*sin(pi*x)', 'u^2 + u_x^2', 'away'],
  ['u_t - u_xxt = u_xx', COLD, 'sin(pi*x)', 'u', (-2 * Math.PI) / (1 + Math.PI ** 2)],
  ['u_t = u_xx + exp(-1e6*(x - 0.3)^2)', INSULATED, '0', 'u', Math.sqrt(Math.PI) / 1000],
  ['u_t = u_xx + if(t > 1.9, 1e-12, 0)', INSULATED, '0', 'u', 1e-12],
  ['u_t = u_xx', { left: ['u_x = 0'], right: ['u_x = max(0, -u)'] }, '-1', 'u', 1],
  ['u_t = (if(x < 1/2, 1, 3)*u_x)_x', { both: ['u_x = 1'] }, 'x', 'u', 2],
  ['u_t = (if(x < 1/2, 1, 3)*u_x)_x', COLD, 'sin(pi*x)', 'u', -4 * Math.PI],
  [BBM, { left: ['u = 1'], right: ['u = 0'] }, '1 - x', 'u', 'changes'],
])('for %s with %j, from %j, the integral of %s: %s', async (equation, boundary, initial, invariant, outcome) => {
  const { verdict, hint, wrong } = await judged(
    onLine(equation, { basis: 'b-spline', domain: [0, 1], boundary, initial }),
    { invariant },
  );
  expect(verdict).toBe(outcome === 'closed' || outcome === 'away' ? 'right' : 'wrong');
  if (verdict === 'right')
    expect(hint).toEqual(outcome === 'closed' ? '' : expect.stringContaining('away from the ends'));
  if (typeof outcome === 'number') expect(Number(wrong[0].values.derived) / outcome).toBeCloseTo(1, 2);
});

test.each([
  ['sech(300*(x - t - 1))^2', '1/150', '1/100'],
  ['1/(1 + (x - t)^2)', 'pi', '3'],
  ['exp(-abs(x - t))', '2', '2 + 1e-12'],
  ['max(0, 1 - (x - t)^2)', '1.333', '1.343'],
  ['2 + sin(pi*(x - t)/10)', '40', '120'],
])('the integral of %s is %s, and not %s', async (exact, right, wrong) => {
  const scheme = onLine('u_t + u_x = 0', { exact });
  expect((await judged(scheme, { invariant: 'u', printed: right })).verdict).toBe('right');
  expect((await judged(scheme, { invariant: 'u', printed: wrong })).verdict).toBe('wrong');
});

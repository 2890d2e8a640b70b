import { describe, expect, test } from 'vitest';
import { judged, onLine } from '../generator/explain/audit/claims.js';

const BURGERS = onLine('u_t + u*u_x = 0');
const ADVECTION = onLine('u_t + u_x = 0');
const HEAT = onLine('u_t = u_xx');
const COMPACTON = onLine('u_t + (u^2)_x + (u^2)_xxx = 0', { domain: [-10, 1000] });
const CAMASSA_HOLM = onLine('u_t - u_xxt + 3*u*u_x = 2*u_x*u_xx + u*u_xxx');
const later = { run: { start: 1, dt: 0.1, end: 2 } };
const INTERFACE = onLine('u_t = (if(x < 0, 1, 2)*u_x)_x', { basis: 'b-spline' });
const POINT_SOURCE = onLine('u_t = u_xx + 2*delta(x - 1)', { basis: 'b-spline' });
const STEFAN = onLine('(u + if(u > 0, 2, 0))_t = u_xx', { basis: 'b-spline' });
const WAVE = onLine('u_tt = u_xx', { initial: { u: 0, u_t: 0 } });
const two = (...equation) => onLine(equation, { initial: { u: 1, v: 1 } });
const PLANE = {
  equation: 'u_t + u*u_x + u*u_y = 0',
  domain: { x: [-2, 2], y: [-2, 2] },
  boundary: { both: ['u = 0'] },
  initial: 0,
  basis: { kind: 'rbf', shape: 2 },
  mesh: { cells: 4 },
  run: { dt: 0.1, end: 1 },
};

describe('a weak solution is right, and the hint says what it is', () => {
  test.each([
    [BURGERS, 'if(x < t/2, 1, 0)'],
    [BURGERS, '(1 - sign(x - t/2))/2'],
    [BURGERS, '1/2 - atan(1/(x - t/2))/pi - atan(x - t/2)/pi'],
    [BURGERS, 'max(0, min(1, x/t))'],
    [onLine('u_t + u*u_x = 0', later), 'if(0 < x < sqrt(t), x/t, 0)'],
    [ADVECTION, 'if(abs(x - t - 3) < 1e-6, 1, 0)'],
    [ADVECTION, 'sign(sin(x - t))'],
    [ADVECTION, 'asin(sin((x - t)/5))'],
    [COMPACTON, 'if(abs(x - t) < 2*pi, 4/3*cos((x - t)/4)^2, 0)'],
    [CAMASSA_HOLM, '2*exp(-abs(x - 2*t))'],
    [CAMASSA_HOLM, '2*exp(-sqrt((x - 2*t)^2))'],
    [onLine('u_t = (u^2)_xx', later), 'max(0, t^(-1/3) - x^2/(12*t))'],
    [onLine('u_t = (u^3)_xx', later), 't^(-1/4)*sqrt(max(0, 1 - x^2/(12*sqrt(t))))'],
    [onLine('u_t + (u^2/(u^2 + (1 - u)^2))_x = 0'), 'if(x < 6*t/5, 3/4, 0)'],
    [onLine('u_t + (u*abs(u))_x = 0'), 'if(x < 5*t/3, 2, -1)'],
    [onLine('u_t + (u^(3/2))_x = 0'), 'if(x < 2*t, 4, 0)'],
    [onLine('(u^2)_t + (2*u^3/3)_x = 0'), 'if(x < 14*t/9, 2, 1)'],
    [onLine('u_t + u_x^2/2 = 0'), '-abs(x) - t/2'],
    [onLine('u_t = (u^(3/2))_xx', later), 't^(-2/5)*max(0, 1 - x^2/(15*t^(4/5)))^2'],
    [onLine('u_t + u_x/3 = 0'), 'if((x - t/3)^2 < 2, 1, 0)'],
    [WAVE, 'if(abs(x) < t, 1/2, 0)'],
    [WAVE, 'abs(x - t) + abs(x + t)'],
    [two('u_t + v_x = 0', 'v_t + (v^2/u + u)_x = 0'), { u: 'if(x < 2*t, 4, 1)', v: 'if(x < 2*t, 6, 0)' }],
    [INTERFACE, 'if(x < 0, 2*x, x)'],
    [POINT_SOURCE, '-abs(x - 1)'],
    [STEFAN, 'if(x < t, 2*(exp(t - x) - 1), 0)'],
    [PLANE, 'if(x + y < t, 1, 0)'],
  ])('%#: %j', async (scheme, solution) => {
    expect(await judged(scheme, { solution })).toMatchObject({
      verdict: 'right',
      hint: expect.stringContaining('weak solution'),
    });
  });
});

describe('a formula that solves the equation only piece by piece is wrong', () => {
  test.each([
    [BURGERS, 'if(x < 3*t, 1, 0)'],
    [BURGERS, 'if(x < 3000*t, 1, 0)'],
    [BURGERS, 'if(x < (1/2 + 1e-15)*t, 1, 0)'],
    [BURGERS, 'if(x < t/2 + max(0, t - 1.99), 1, 0)'],
    [BURGERS, '1/2 - atan(1/(x - t))/pi - atan(x - t)/pi'],
    [BURGERS, 'if(t < 1, 1, 2)'],
    [onLine('u_t + u*u_x = 0', later), 'if(0 < x < t, x/t, 0)'],
    [ADVECTION, 'if(abs(x - 3) < 1e-6, 1, 0)'],
    [ADVECTION, 'if((x - 3)^2 + (t - 1)^2 < 1e-6, 1, 0)'],
    [ADVECTION, 'if(x^2 - 6*x + 9 < 1e-8, 1, 0)'],
    [HEAT, 'abs(x)'],
    [HEAT, 'sqrt(x^2)'],
    [HEAT, 'sqrt(x^2 - 2*x + 1)'],
    [HEAT, 'acos(cos(x))'],
    [HEAT, 'exp(-t)*abs(sin(x))'],
    [HEAT, 'exp(-t)*sqrt(1 - cos(x)^2)'],
    [HEAT, 'max(0, x - 9.99)'],
    [HEAT, 'sign(x)'],
    [COMPACTON, 'if(abs(x - t) < pi, 4/3*cos((x - t)/4)^2, 0)'],
    [CAMASSA_HOLM, '3*exp(-abs(x - 2*t))'],
    [onLine('u_t + (u^2/(u^2 + (1 - u)^2))_x = 0'), 'if(x < t, 3/4, 0)'],
    [onLine('u_t + (u*abs(u))_x = 0'), 'if(x < t, 2, -1)'],
    [onLine('(u^2)_t + (2*u^3/3)_x = 0'), 'if(x < 3*t/2, 2, 1)'],
    [WAVE, 'abs(x - 2*t)'],
    [two('u_t + v_x = 0', 'v_t + (v^2/u + u)_x = 0'), { u: 'if(x < t, 4, 1)', v: 'if(x < t, 3, 0)' }],
    [onLine('i*u_t + u_xx = 0'), 'exp(i*t - abs(x))'],
    [INTERFACE, 'x'],
    [PLANE, 'if(x + y < t/2, 1, 0)'],
    [POINT_SOURCE, '-2*abs(x - 1)'],
    [POINT_SOURCE, 'x'],
    [STEFAN, 'if(x < t, exp(t - x) - 1, 0)'],
    [PLANE, 'if(y < t, 1, 0)'],
  ])('%#: %j', async (scheme, solution) => {
    expect(await judged(scheme, { solution })).toMatchObject({
      verdict: 'wrong',
      hint: expect.stringContaining('jump conditions'),
    });
  });
});

test.each([
  ['wrong', COMPACTON, 'if(abs(x - t) < 2*pi, 3/4*cos((x - t)/4)^2, 0)'],
  ['wrong', HEAT, 'x + max(0, 1e-4 - (x - 3)^2)^4'],
  ['wrong', HEAT, 'exp(-t)*sin(x) + exp(-1e8*(x - 3)^2)'],
  ['wrong', HEAT, 'exp(-t)*sin(x) + max(0, x - 9.999)^3'],
  ['wrong', onLine('u_t = u_xx/1e8 + u - u^3'), 'tanh(7000*(x - 1))'],
  ['right', onLine('u_t = u_xx/1e8 + u - u^3'), 'tanh(1e4*(x - 1)/sqrt(2))*log(6)/(log(2) + log(3))'],
  ['right', ADVECTION, 'max(0, x - t)^3'],
  ['right', HEAT, 'erfc(x/(2*sqrt(t)))'],
  ['right', onLine('u_t - 6*u*u_x + u_xxx = 0'), '2/x^2'],
  ['undecided', ADVECTION, 'sqrt(x - t)'],
  ['undecided', onLine('u_t = u*u_xx'), 'if(x < 0, 1, 2)'],
  ['undecided', two('u_t + v*u_x = 0', 'v_t + v*v_x = 0'), { u: 'if(x < t, 1, 0)', v: 'if(x < t, 2, 0)' }],
])('%#: %s', async (verdict, scheme, solution) => {
  expect((await judged(scheme, { solution })).verdict).toBe(verdict);
});

test('a formula that needs a free constant to be positive is not called wrong', async () => {
  const KDV = onLine('u_t + 6*u*u_x + u_xxx = 0');
  const verdictOf = async (solution) => (await judged(KDV, { solution, free: ['c'] })).verdict;
  expect(await verdictOf('c/2*sech(sqrt(c)/2*(x - c*t))^2')).toBe('right');
  expect(await verdictOf('c/2*sech(sqrt(abs(c))/2*(x - c*t))^2')).toBe('undecided');
  expect(await verdictOf('c/2*sech(sqrt(c)/2*(x - min(c, 5)*t))^2')).toBe('wrong');
});

import { test } from 'vitest';
import {
  EVOLVING,
  expectOrderInSpace,
  INSULATED,
  NO_ENDS,
  PERIODIC,
  STEADY,
  TANK,
} from '../runtime/bordered-problems.js';

test.each([
  ['an ODE at a boundary, by collocation', { ...TANK, weight: 'collocation' }, 2],
  ['an ODE at a boundary, by differences', { ...TANK, basis: { kind: 'finite-difference', points: 5 } }, 4],
  [
    'a place and a limit that are unknown',
    {
      ...STEADY,
      equation: ["u'' = -pi^2*sin(pi*x)", 'u(a) = 1/2', 'integral(u, x, a, b) = sqrt(3)/(2*pi)'],
      scalars: ['a', 'b'],
      initial: { u: 'sin(pi*x)', a: 0.2, b: 0.4 },
      exact: { u: 'sin(pi*x)', a: '1/6', b: 0.5 },
    },
    3,
  ],
  [
    'an integral condition on waves',
    {
      ...EVOLVING,
      equation: 'u_tt = u_xx',
      boundary: { left: 'u = cos(t)', right: 'integral(u, x, 0, 1) = cos(t)*sin(1)' },
      exact: 'cos(t)*cos(x)',
    },
    4,
  ],
  [
    'an integral up to x on a graded mesh',
    { extends: 'volterra', mesh: { map: '5*(s + s^2)/2' }, weight: 'collocation' },
    4,
  ],
  [
    'one integral in another',
    { ...NO_ENDS, equation: 'u = 1 - integral(integral(u(r), r, 0, s), s, 0, x)', exact: 'cos(x)' },
    4,
  ],
  [
    'a kernel with jumps, as a convolution',
    {
      ...PERIODIC,
      equation: 'u_t = integral(if(abs(s) < 0.7, 1, 0)*u(x - s, t), s, -pi, pi)',
      exact: 'exp(2*sin(0.7)*t)*sin(x)',
    },
    4,
  ],
  [
    'a nonlinear kernel',
    {
      ...NO_ENDS,
      equation: 'u = exp(x) + (exp(x + 2) - 1)/(x + 2)/9 - integral(exp(x*s)*u(s)^2, s, 0, 1)/9',
      exact: 'exp(x)',
    },
    4,
  ],
  [
    'a singular kernel',
    { ...NO_ENDS, equation: 'u = x^4 + 256/315*x^4.5 - integral(u(s)/sqrt(x - s), s, 0, x)', exact: 'x^4' },
    4,
  ],
  [
    'an integral that fixes a mode which the band leaves free',
    {
      ...STEADY,
      boundary: INSULATED,
      equation: '-u_xx + integral(u(s), s, 0, x) = pi^2*cos(pi*x) + x + sin(pi*x)/pi',
      exact: '1 + cos(pi*x)',
    },
    4,
  ],
  [
    'a field at two places',
    { ...NO_ENDS, equation: 'u = exp(-x)*(1 - x) + integral(u(x - s)*u(s), s, 0, x)', exact: 'exp(-x)' },
    4,
  ],
  [
    'a manufactured source',
    {
      ...EVOLVING,
      equation: 'u_t = u_xx + integral(sin(x - s)*(u(s, t) - u)^2, s, 0, x)',
      exact: 'exp(x - t)*sin(pi*x)',
      manufacture: true,
    },
    4,
  ],
])('the order in space of %s', expectOrderInSpace);

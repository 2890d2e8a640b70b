import { test } from 'vitest';
import {
  ACOUSTIC,
  CONSTRAINED,
  DRIVEN,
  expectOnlyRescaled,
  GLOBAL,
  REACTION,
  STEADY,
  STIFF,
  STRING,
} from '../scaled.js';

const DIFFERENCES = { basis: { kind: 'finite-difference', points: 5 } };
const HEATED = { ...STRING, equation: 'T*u_t = L^2*u_xx', initial: 'U*sin(pi*x/L)' };
const MOVING = { cells: 24, moving: { kind: 'mmpde5', tau: 'T/10', monitor: 'sqrt(1 + (L*u_x/U)^2)' } };

test.each([
  ['Newton', REACTION],
  ['Picard', { ...REACTION, ...DIFFERENCES, linearisation: 'picard' }],
  ['a global basis', { ...REACTION, ...GLOBAL }],
  ['its coupled stages', { ...DRIVEN, ...GLOBAL, time: { kind: 'gauss-legendre', order: 4 } }],
  ['its default shape', { ...HEATED, basis: 'rbf', mesh: { cells: 14 } }],
  ['long numbers', { ...HEATED, ...GLOBAL, run: { ...HEATED.run, digits: 25 } }],
  [
    'a rational basis',
    { ...HEATED, basis: { kind: 'rational-rbf', kernel: 'gaussian', shape: '5/L' }, mesh: { cells: 12 } },
  ],
  ['explicit step control of u and u_t', { ...STRING, time: { kind: 'adaptive', tolerance: 1e-6 } }],
  ['a periodic system', ACOUSTIC],
  ['a constraint', CONSTRAINED],
  ['a constraint under step control', { ...CONSTRAINED, ...STIFF }],
  ['a steady problem on a graded mesh', { ...STEADY, mesh: { cells: 20, ratio: 1.1 } }],
  ['a moving mesh', { ...HEATED, ...DIFFERENCES, mesh: MOVING }],
  [
    'fractional time',
    {
      ...REACTION,
      equation: ['T^0.5*caputo(u, 0.5) = L^2*u_xx + U*(v/V)^2', 'T^0.5*caputo(v, 0.5) = L^2*v_xx/10 - u*v/U'],
    },
  ],
])('units from 1e-20 to 1e20 only rescale the answer: %s', (_, problem) => expectOnlyRescaled(problem));

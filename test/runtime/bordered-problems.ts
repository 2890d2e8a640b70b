import { expect } from 'vitest';
import { observedOrder, solverOf } from '../support.js';

export const STEADY = { domain: [0, 1], boundary: { both: ['u = 0'] }, mesh: { cells: 8 } };
export const EVOLVING = { ...STEADY, time: { kind: 'radau', order: 5 }, run: { dt: 0.01, end: 0.05, output: [] } };
export const NO_ENDS = { ...STEADY, boundary: {} };
export const PERIODIC = { ...EVOLVING, domain: [0, '2*pi'], boundary: 'periodic' };
export const INSULATED = { both: ['u_x = 0'] };
export const K = 2.028757838110434;

export const TANK = {
  ...EVOLVING,
  equation: ['u_t = u_xx', 'v_t = -u_x(1, t)'],
  scalars: ['v'],
  parameters: { k: K },
  boundary: { left: ['u_x = 0'], right: ['u = v'] },
  exact: { u: 'exp(-k^2*t)*cos(k*x)', v: 'exp(-k^2*t)*cos(k)' },
};
export const UNKNOWN_TANK = { ...TANK, exact: null, initial: { u: 'cos(k*x)', v: 'cos(k)' } };
export const EIGENVALUE = {
  ...STEADY,
  equation: ["-u'' = E*u", 'integral(u^2, x, 0, 1) = 1/2'],
  scalars: 'E',
  initial: { u: '4*x*(1 - x)', E: 9 },
  exact: { u: 'sin(pi*x)', E: 'pi^2' },
};
export const MULTIPLIER = {
  ...EVOLVING,
  equation: ['u_t = u_xx + p*u', 'integral(u, x, 0, 1) = 2/pi*exp(sin(t))'],
  scalars: 'p',
  exact: { u: 'exp(sin(t))*sin(pi*x)', p: 'pi^2 + cos(t)' },
};
export const GROWTH = { extends: 'nonlocal-growth', run: EVOLVING.run };

const cells = (count) => ({ mesh: { cells: count } });

export async function expectOrderInSpace(_, declaration, order) {
  const solver = await solverOf(declaration);
  expect(solver.solve(cells(16)).warnings).toEqual([]);
  expect(observedOrder(solver, cells(16), cells(32))).toBeGreaterThan(order - 0.3);
}

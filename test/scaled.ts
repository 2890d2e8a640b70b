/** Problems written in units U, V, L and T of the two fields, of x and of t. */
import { expect } from 'vitest';
import { solverOf } from './support.js';

const EVOLVING = { domain: [0, 'L'], mesh: { cells: 24 }, run: { dt: 'T/50', end: 'T/2' } };

export const REACTION = {
  ...EVOLVING,
  equation: ['T*u_t = L^2*u_xx + U*(v/V)^2 - u^3/U^2', 'T*v_t = L^2*v_xx/10 - u*v/U'],
  boundary: { left: ['u = 0', 'v = V'], right: ['L*u_x + u = 0', 'v_x = 0'] },
  initial: { u: 0, v: 'V*(1 + sin(pi*x/L/2))' },
};
export const DRIVEN = {
  ...EVOLVING,
  equation: ['T*u_t = L^2*u_xx + 1000*U*v/V', 'T*v_t = L^2*v_xx + if(T/7 < t < T/5, V, 0)*sin(pi*x/L)'],
  boundary: { both: ['u = 0', 'v = 0'] },
  initial: { u: 0, v: 0 },
};
export const STRING = {
  ...EVOLVING,
  equation: 'T^2*u_tt = L^2*u_xx - U*sin(u/U)',
  boundary: { both: ['u = 0'] },
  initial: { u: 'U*sin(pi*x/L)', u_t: 0 },
};
export const ACOUSTIC = {
  ...EVOLVING,
  equation: ['T*u_t + L*v_x*U/V + L*u*u_x/U/10 = 0', 'T*v_t + L*u_x*V/U = 0'],
  boundary: 'periodic',
  initial: { u: 'U*sin(2*pi*x/L)', v: 0 },
};
export const CONSTRAINED = {
  ...EVOLVING,
  equation: ['T*u_t = L^2*v_xx*U/V', 'v/V = (u/U)^3 - L^2*u_xx/U/100'],
  boundary: { both: ['u_x = 0', 'v_x = 0'] },
  initial: { u: 'U*cos(pi*x/L)' },
};
export const STEADY = {
  domain: [0, 'L'],
  mesh: { cells: 24 },
  equation: ['L^2*u_xx + U*exp(u/U)*v/V = 0', 'L^2*v_xx = V*(u/U)^2'],
  boundary: { left: ['u = 0', 'v = V'], right: ['u = 0', 'v = 2*V'] },
};

export const STIFF = { time: { kind: 'adaptive', stiff: true, tolerance: 1e-6 } };
export const GLOBAL = { basis: { kind: 'rbf', shape: '3/L' }, mesh: { cells: 14 } };

const ONES = { U: 1, V: 1, L: 1, T: 1 };
const UNITS = [
  { U: 1e20, V: 1e-20 },
  { U: 1e-20, V: 1e20 },
  { U: 1e-20, V: 1e7, L: 1e20, T: 1e-20 },
  { U: 1e20, V: 1e-9, L: 1e-20, T: 1e20 },
];

/** In any units the run takes the same steps, earns no warning, and gives the same fields. */
export async function expectOnlyRescaled(problem) {
  const solver = await solverOf({ ...problem, parameters: ONES });
  const plain = solver.solve();
  for (const parameters of UNITS) {
    const { fields, steps, warnings } = solver.solve({ parameters });
    // Every problem is given all four units, and is rightly told of those that it does not use.
    const others = warnings.filter(({ code }) => code !== 'unused');
    expect([parameters, steps, others]).toEqual([parameters, plain.steps, []]);
    for (const [name, values] of Object.entries(plain.fields)) {
      const unit = parameters[name.toUpperCase()];
      const miss = Math.max(...values.map((value, m) => Math.abs(fields[name][m] / unit - value)));
      expect(miss / Math.max(...values.map(Math.abs))).toBeLessThan(1e-9);
    }
  }
}

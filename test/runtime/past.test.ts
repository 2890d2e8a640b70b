import { describe, expect, test } from 'vitest';
import { startRun } from '../../runtime/solve/solve.js';
import { analyse, audit, derive, run } from '../../workbench/index.js';
import { solverOf } from '../support.js';

const { PI, abs, cos, exp, log2, sin, sqrt } = Math;
const BDF3 = { kind: 'bdf', order: 3 };

/** The solution is a(t) sin(x), and u_xx + u vanishes on it. */
const MODE = {
  domain: [0, 'pi'],
  boundary: { both: ['u = 0'] },
  initial: 'sin(x)',
  basis: { kind: 'b-spline', degree: 7 },
  mesh: { cells: 14 },
  run: { dt: 0.02, end: 2 },
};
const DELAY = { ...MODE, equation: 'u_t = u_xx + u - 3*u(x, t - tau)', parameters: { tau: 0.3137 } };
const MEMORY = { ...MODE, equation: 'u_t = integral(exp(s - t)*u_xx(x, s), s, 0, t)' };
const amplitudeOf = (result) => result.at(PI / 2).u;

/** a' = -3 a(t - tau), with a = 1 before the start, by the method of steps. */
function delayed(t, tau = 0.3137) {
  let [total, factorial] = [1, 1];
  for (let k = 1; t > (k - 1) * tau; k++) {
    factorial *= k;
    total += (-3 * (t - (k - 1) * tau)) ** k / factorial;
  }
  return total;
}
const remembering = (t) => exp(-t / 2) * (cos((sqrt(3) * t) / 2) + sin((sqrt(3) * t) / 2) / sqrt(3));

function orderOf(solver, errorOf) {
  const [coarse, fine] = [0.02, 0.005].map((dt) => solver.solve({ run: { dt } }));
  expect(fine.warnings).toEqual([]);
  return log2(errorOf(coarse) / errorOf(fine)) / 2;
}

describe.each([
  ['crank-nicolson', 2],
  [BDF3, 3],
  [{ kind: 'gauss-legendre', order: 4 }, 4],
])('%j keeps its order', (time, order) => {
  test('with a delay that is no multiple of the step', async () => {
    const solver = await solverOf({ ...DELAY, time });
    expect(orderOf(solver, (result) => abs(amplitudeOf(result) - delayed(2)))).toBeGreaterThan(order - 0.4);
  });

  test('with a fading memory', async () => {
    const solver = await solverOf({ ...MEMORY, time });
    expect(orderOf(solver, (result) => abs(amplitudeOf(result) - remembering(2)))).toBeGreaterThan(order - 0.2);
  });
});

test('a weakly singular kernel keeps the third order, and exact is tested with its integral', async () => {
  const source = '4*t^3 + sqrt(pi)*(t^0.5/gamma(1.5) + 24*t^4.5/gamma(5.5))';
  const equation = `u_t = integral(u_xx(x, s)/sqrt(t - s), s, 0, t) + (${source})*sin(x)`;
  const singular = { ...MODE, equation, exact: '(1 + t^4)*sin(x)', time: BDF3 };
  expect(orderOf(await solverOf(singular), ({ errors }) => errors.u.linf)).toBeGreaterThan(2.8);
  const wrong = await run({ ...singular, exact: '(1 + t^3)*sin(x)' });
  expect(wrong.warnings.map(({ code }) => code)).toContain('exact');
});

test('a delay follows its parameter, also below the step, and the estimate is right', async () => {
  const solver = await solverOf(DELAY);
  for (const tau of [0.015, 0.5]) {
    const result = solver.solve({ parameters: { tau }, run: { end: 1, check: true } });
    expect(abs(log2(result.estimate.u.linf / abs(amplitudeOf(result) - delayed(1, tau))))).toBeLessThan(1);
  }
  expect(() => solver.solve({ parameters: { tau: -1 } })).toThrow('A delay is -1, and must be positive');
});

test('the initial data are the history, and may jump at the start', async () => {
  const scheme = { ...DELAY, initial: 'if(t < 0, t, 1)*sin(x)', parameters: { tau: 1 }, time: BDF3 };
  const result = await run({ ...scheme, run: { dt: 0.013, end: 2, check: false } });
  // a = 1 + 3 t - 3 t^2/2 up to t = 1, and its integral over that time is 2.
  expect(amplitudeOf(result)).toBeCloseTo(2.5 - 3 * 2, 5);
});

test.each(['integral(u(x, s), s, t - 0.7, t)', 'integral(u(x, t - s), s, 0, 0.7)'])(
  '%s is a distributed delay',
  async (term) => {
    // With a = 1 before the start, a' = -(0.7 - t + the integral of a), so a = 1 - 0.7 sin(t) until the window has left the data.
    const solver = await solverOf({
      ...MODE,
      equation: `u_t = u_xx + u - ${term}`,
      time: BDF3,
      run: { dt: 0.02, end: 0.7 },
    });
    expect(orderOf(solver, (result) => abs(amplitudeOf(result) - 1 + 0.7 * sin(0.7)))).toBeGreaterThan(2.7);
  },
);

test('a saved run goes on bit for bit, and outputs between the levels leave no trace', async () => {
  const integrals = 'integral((t - s)^-0.3*u(x, s)^2 + u(x, s)/(1 + t*s), s, 0, t)';
  const both = { ...MODE, equation: `u_t = u_xx - u*u(x, t - 0.3137) - ${integrals}`, time: BDF3 };
  const { scheme, solve } = await solverOf(both);
  const options = { run: { end: 1, output: [0.315, 0.6301] } };
  let running = startRun(scheme, options);
  while (running.advance())
    if (running.steps % 8 === 0) running = startRun(scheme, options, structuredClone(running.save()));
  expect(running.result().fields).toEqual(solve({ run: { end: 1, output: [] } }).fields);
});

test('derive shows the past, and analyse and audit give no verdict', async () => {
  const scheme = { ...MEMORY, equation: `${MEMORY.equation} - u(x, t - 1)`, basis: 'b-spline' };
  const { document } = await derive(scheme, { format: 'text' });
  expect(document).toMatch(/D\d\(x, t\) = U[\s\S]*M\d\(x, t\)/);
  expect(await analyse(scheme)).toMatchObject({ vonNeumann: null, spectralRadius: null });
  const { claims } = await audit({ ...scheme, claims: [{ solution: 'sin(x)' }] });
  expect(claims.at(-1).verdict).toBe('undecided');
});

test.each([
  ['u(x, t + 1)', {}, 'reads the future'],
  ['u(x, t/2)', {}, 'Only a constant delay'],
  ['u_tt(x, t - 1)', {}, 'a higher time derivative'],
  ['integral(u(x, s), s, 1, t)', {}, 'runs from the start of the run to t'],
  ['integral(u(x, s)/(t - s), s, 0, t)', {}, 'diverges'],
  ['integral(sin(t*u(x, s)), s, 0, t)', {}, 'ties t and s'],
  ['integral(u_xx(x, s), s, 0, t)', { basis: { kind: 'b-spline', degree: 1 } }, 'too rough'],
  ['integral(u(x, s), s, 0, t)', { time: 'two-derivative' }, 'is not differentiated'],
  ['u(x, t - 1)', { run: { dt: 0.1, end: -1 } }, 'cannot end before it starts'],
])('%s with %j is refused', (term, others, message) =>
  expect(run({ ...MODE, basis: 'b-spline', equation: `u_t = u_xx - ${term}`, ...others })).rejects.toThrow(message),
);

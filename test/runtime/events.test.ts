import { describe, expect, test } from 'vitest';
import { observedOrder, solverOf } from '../support.js';

const { PI, acos, exp, sin, sqrt } = Math;
const TANK = { domain: [0, 1], boundary: 'periodic', initial: 0, mesh: { cells: 6 }, run: { dt: 0.01, end: 10 } };
const STIFF = { kind: 'adaptive', stiff: true };

/** The solution is the integral of the source. */
const fedBy = (source, others) => solverOf({ ...TANK, equation: `u_t = u_xx/1000 + ${source}`, ...others });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('step control', () => {
  test.each([
    ['a window that no sample would hit', 'if((t - 5)^2 < 1e-6, 500, 0)', 1],
    ['a square wave', 'sign(sin(t))', 4 * PI - 10],
    ['the crests of a fast wave', 'if(sin(50*t) > 0.9999, 1, 0)', (160 * acos(0.9999)) / 50],
    ['a switch inside a switch', '1e4*max(0, 0.01 - abs(t - 4))', 1],
    ['a train of pulses', 'sum(if(abs(t - n - 0.3) < 0.001, 100, 0), n, 1, 5)', 1],
    ['a Gaussian', 'exp(-((t - 6.1)/0.002)^2)/0.002', sqrt(PI)],
    ['a Lorentzian', '1000/(1 + 1e6*(t - 4)^2)^2', PI / 2],
  ])('finds %s', async (_, source, integral) => {
    const result = (await fedBy(source, { time: STIFF })).solve();
    expect(result.fields.u[0]).toBeCloseTo(integral, 5);
    expect(result.steps).toBeLessThan(400);
    expect(result.warnings).toEqual([]);
  });

  test('follows the parameters of a run, and keeps to the largest step', async () => {
    const time = { kind: 'adaptive', largest: 'most' };
    const solver = await fedBy('if(a < t <= a + w, 1/w, 0)', { time, parameters: { a: 1, w: 1, most: 100 } });
    const free = solver.solve({ parameters: { a: 7.337, w: 1e-4 } });
    expect(free.fields.u[0]).toBeCloseTo(1, 8);
    expect(free.steps).toBeLessThan(30);
    const shares = [];
    solver.solve({ parameters: { most: 0.1 }, onProgress: (share) => shares.push(share) });
    expect(Math.max(...shares.slice(1).map((share, k) => share - shares[k]))).toBeCloseTo(0.01, 9);
  });

  test('finds a pulse in the flux through an end', async () => {
    const boundary = { left: ['u_x = -100*sech(100*(t - 3))^2'], right: ['u_x = 0'] };
    const solver = await solverOf({ ...TANK, equation: 'u_t = u_xx', boundary, time: STIFF });
    expect(solver.solve().fields.u[3]).toBeCloseTo(2, 5);
  });
});

describe('a fixed step', () => {
  test.each([
    ['crank-nicolson', 2],
    [{ kind: 'bdf', order: 3 }, 3],
  ])('of %j keeps its order across a switch, on a level or between two', async (time, order) => {
    const solver = await solverOf({
      ...TANK,
      equation: 'u_t = u_xx - u + if(t < a, 1, 0)',
      parameters: { a: 0.5 },
      exact: 'if(t < a, 1 - exp(-t), (exp(a) - 1)*exp(-t))',
      time,
    });
    for (const a of [0.5, 0.4987]) {
      const [coarse, fine] = [0.02, 0.01].map((dt) => ({ parameters: { a }, run: { dt, end: 2 } }));
      expect(observedOrder(solver, coarse, fine)).toBeGreaterThan(order - 0.3);
    }
  });

  test('takes a jump of the boundary data whole', async () => {
    const solver = await solverOf({
      ...TANK,
      equation: 'u_t = u_xx',
      boundary: { both: ['u = if(0.501 < t < 0.601, 1, 0)'] },
      time: { kind: 'bdf', order: 4 },
      mesh: { cells: 24 },
      run: { dt: 0.004, end: 0.801 },
    });
    const mode = (n) => ((4 * sin((n * PI) / 2)) / (PI * n)) * (exp(-0.2 * (n * PI) ** 2) - exp(-0.3 * (n * PI) ** 2));
    expect(solver.solve().fields.u[12]).toBeCloseTo(mode(1) + mode(3), 5);
  });

  test.each([
    ['if(t < 3.333, 1, 2)*u_t', 1],
    ['(if(t < 3.333, 1, 2)*u)_t', 0.5],
  ])('keeps what %s conserves', async (rate, value) => {
    const solver = await solverOf({ ...TANK, equation: `${rate} = u_xx`, initial: 1 });
    expect(solver.solve().fields.u[0]).toBeCloseTo(value, 10);
  });

  test('warns of a pulse only if it is too short for the step', async () => {
    const solver = await fedBy('exp(-((t - 6.103)/w)^2)/w', { parameters: { w: 0.001 } });
    expect(codesOf(solver.solve())).toEqual(['pulse']);
    const resolved = solver.solve({ parameters: { w: 0.02 } });
    expect(resolved.fields.u[0]).toBeCloseTo(sqrt(PI), 8);
    expect(resolved.warnings).toEqual([]);
  });
});

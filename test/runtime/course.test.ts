import { describe, expect, test } from 'vitest';
import { converge, run } from '../../workbench/index.js';
import { solverOf } from '../support.js';

const { PI, abs, exp, log } = Math;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('run.stop', () => {
  const HEAT = {
    equation: 'u_t = u_xx',
    domain: [0, 1],
    boundary: { both: ['u = 0'] },
    initial: 'sin(pi*x)',
    basis: { kind: 'b-spline', degree: 7 },
    measures: { peak: { maximum: 'u' }, third: { crest: 'u', number: 3 } },
    invariants: { mass: 'u' },
    mesh: { cells: 12 },
  };
  const HALVED = log(2) / PI ** 2;
  const until = (stop, others = {}) => ({ ...HEAT, run: { dt: 0.01, end: 1, stop }, ...others });

  test.each([
    ['crank-nicolson', 2],
    [{ kind: 'bdf', order: 4 }, 4],
    [{ kind: 'radau', order: 3 }, 3],
  ])('is located to the order of %j', async (time, order) => {
    const solver = await solverOf(until('peak < 0.5', { time }));
    const [coarse, fine] = [10.4, 40.4].map((steps) => solver.solve({ run: { dt: HALVED / steps } }));
    expect(log(abs(coarse.t - HALVED) / abs(fine.t - HALVED)) / log(4)).toBeGreaterThan(order - 0.3);
    expect(fine.measures.peak).toBeCloseTo(0.5, 11);
    expect(fine.stop).toEqual({ condition: 'peak < 0.5', met: true });
  });

  test.each([
    ['mass <= 1/pi', HALVED],
    ['peak < 0.5 and t > 0.123', 0.123],
    ['third > 0 or 0.25 < peak < 0.5', HALVED],
    ['peak < 2', 0],
  ])('ends where %s first holds, also under step control', async (stop, t) => {
    const result = (await solverOf(until(stop, { time: { kind: 'adaptive', stiff: true } }))).solve();
    expect(result.t).toBeCloseTo(t, 7);
    expect(result.history.at(-1).t).toBe(result.t);
  });

  test('may compare a scalar', async () => {
    const tank = { equation: ['u_t = u_xx', 'v_t = -v'], scalars: ['v'], initial: { u: 'sin(pi*x)', v: 1 } };
    expect((await solverOf(until('v < 0.5', tank))).solve().t).toBeCloseTo(log(2), 4);
  });

  test('converge shows the order of the rule', async () => {
    const { rows } = await converge(until('peak < 0.5'), { refine: 'time', levels: 3 });
    expect(rows.at(-1).order).toBeCloseTo(2, 1);
  });

  test('reports no output beyond the stop, and says if the end came first', async () => {
    const solver = await solverOf(until('peak < 0.5'));
    const { history, t } = solver.solve({ run: { output: [0.0701, 0.075, 0.5] } });
    expect(history.map((snapshot) => snapshot.t)).toEqual([0, 0.0701, t]);
    expect(solver.solve({ run: { end: 0.05 } })).toMatchObject({ t: 0.05, stop: { met: false } });
  });

  test('the estimate and the tolerance hold at the time that is reported', async () => {
    const errorOf = ({ t }) => abs(0.5 - exp(-(PI ** 2) * t));
    const checked = await run(until('peak < 0.5'));
    expect(checked.estimate.u.linf / errorOf(checked)).toBeCloseTo(1, 0);
    const { basis: _, mesh: __, ...open } = HEAT;
    expect(errorOf(await run({ ...open, run: { end: 1000, stop: 'peak < 0.5', tolerance: 1e-7 } }))).toBeLessThan(1e-7);
  });

  test.each([
    ['u < 0.5', /varies in space/],
    ['peek < 0.5', /Did you mean peak/],
    ['peak', /Expected a comparison/],
  ])('%s is refused', (stop, message) => expect(run(until(stop))).rejects.toThrow(message));
});

describe('time that runs backwards', () => {
  const TERMINAL = {
    equation: 'u_t + u_xx + u*u_x = 0',
    domain: [0, 1],
    boundary: { left: ['u = exact'], right: ['u_x = exact'] },
    exact: 'cos(2*t + x)',
    manufacture: true,
    basis: { kind: 'b-spline', degree: 7 },
    mesh: { cells: 8 },
    run: { start: 1, end: 0, dt: 0.05 },
  };

  test.each([
    ['crank-nicolson', 2],
    [{ kind: 'bdf', order: 3 }, 3],
    [{ kind: 'radau', order: 3 }, 3],
    [{ kind: 'two-derivative', order: 3 }, 3],
  ])('keeps the order of %j', async (time, order) => {
    const solver = await solverOf({ ...TERMINAL, time });
    const [coarse, fine] = [0.02, 0.01].map((dt) => solver.solve({ run: { dt, output: [0.255, 0.7] } }));
    expect(Math.log2(coarse.errors.u.linf / fine.errors.u.linf)).toBeGreaterThan(order - 0.25);
    expect(fine.history.map(({ t }) => t)).toEqual([1, 0.7, 0.255, 0]);
    expect(fine.warnings).toEqual([]);
  });

  test.each(['crank-nicolson', { kind: 'bdf', order: 3 }, 'adaptive'])('%j lands on the switches', async (time) => {
    const pulse = { equation: 'u_t = -u_xx/1000 + if(0.3123 < t < 0.3133, 1000, 0)', boundary: 'periodic', initial: 0 };
    const solver = await solverOf({ ...pulse, domain: [0, 1], time, mesh: { cells: 6 }, run: TERMINAL.run });
    expect(solver.solve().fields.u[0]).toBeCloseTo(-1, 9);
  });

  test('the inflow is at the other end, and diffusion is ill-posed', async () => {
    const wave = { ...TERMINAL, equation: 'u_t + u_x = 0', exact: 'sin(x - t)', manufacture: false };
    const carried = await run({ ...wave, weight: 'collocation', boundary: { right: ['u = exact'] } });
    expect(carried.errors.u.linf).toBeLessThan(1e-3);
    await expect(run({ ...wave, boundary: { left: ['u = exact'] } })).rejects.toThrow(/at the right end/);
    const short = { start: 1e-4, end: 0, dt: 1e-5 };
    expect(codesOf(await run({ ...TERMINAL, equation: 'u_t = u_xx', run: short }))).toContain('ill-posed');
  });

  test('a stored solver of one direction does not serve the other, and a tolerance is met', async () => {
    const wave = { equation: 'u_tt = u_xx', domain: [0, 'pi'], boundary: { both: ['u = 0'] }, mesh: { cells: 20 } };
    const scheme = { ...wave, initial: { u: 0, u_t: 'sin(x)' } };
    for (const end of [1, -1]) {
      const { fields, estimate } = await run({ ...scheme, run: { end, dt: 0.01 } });
      expect(estimate.u.linf / abs(fields.u[10] - Math.sin(end))).toBeCloseTo(1, 0);
    }
    const settled = await run({ ...scheme, run: { end: -1, tolerance: 1e-7 } });
    expect(settled.at(PI / 2).u).toBeCloseTo(-Math.sin(1), 7);
  });
});

test.each([[[0, 'inf']], [['-∞', 0]], [[0, Number.POSITIVE_INFINITY]]])('the domain %j is refused', (domain) =>
  expect(run({ equation: 'u_xx = u', domain, boundary: { both: ['u = 0'] }, mesh: { cells: 4 } })).rejects.toThrow(
    /infinite end[\s\S]*Cut the domain/,
  ),
);

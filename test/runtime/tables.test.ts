import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { audit, derive, run } from '../../workbench/index.js';
import { scratchFolder, solverOf } from '../support.js';

const { PI, abs, exp, log, log2, max, sin } = Math;
const spaced = (count, end) => Array.from({ length: count + 1 }, (_, k) => (end * k) / count);

/** A well-mixed tank, whose content obeys u' = g - u. */
const TANK = { equation: 'u_t = u_xx - u + g', domain: [0, 1], boundary: 'periodic', initial: 0, mesh: { cells: 4 } };
const RAMPS = { t: [0, 0.1234, 0.3871, 0.7113, 1], g: [0, 1, 1, -0.5, 0.25] };

/** The content at t = 1, piece by piece. */
function contentOf({ t, g }) {
  return t.slice(1).reduce((u, end, k) => {
    const slope = (g[k + 1] - g[k]) / (end - t[k]);
    return g[k + 1] - slope + (u - g[k] + slope) * exp(t[k] - end);
  }, 0);
}

describe('a table in t', () => {
  test.each([
    ['crank-nicolson', 2],
    [{ kind: 'bdf', order: 4 }, 4],
  ])('keeps the order of %j, since the steps land on its corners', async (time, order) => {
    const solver = await solverOf({ ...TANK, definitions: { g: { table: RAMPS } }, time, run: { dt: 1, end: 1 } });
    const [coarse, fine] = [0.01, 0.0025].map((dt) => solver.solve({ run: { dt } }).fields.u[0] - contentOf(RAMPS));
    expect(log2(abs(coarse / fine)) / 2).toBeGreaterThan(order - 0.3);
    expect(() => solver.solve({ run: { end: 1.1 } })).toThrow('runs from t = 0 to 1, and is needed from 0 to 1.1');
  });

  test.each([
    ['step', [0, 0.25, 1], [2, 4, 100], 3.5],
    ['spline', [0, 0.1, 0.45, 0.6, 0.9, 1], [0, 0.001, 0.45 ** 3, 0.216, 0.729, 1], 1 / 4],
    ['spline', [0, 0.3, 1], [0, 0.09, 1], 1 / 3],
    // Both slopes of the middle cubic are zero, so it is symmetric.
    ['pchip', [0, 0.2, 0.6, 1], [0, 0, 1, 1], 0.6],
  ])('with %s interpolation has the right integral', async (interpolation, t, g, integral) => {
    const definitions = { g: { table: { t, g }, interpolation } };
    const tank = { ...TANK, equation: 'u_t = u_xx + g(t)', definitions, time: 'rk4', run: { dt: 0.01, end: 1 } };
    expect((await solverOf(tank)).solve().fields.u[0]).toBeCloseTo(integral, 12);
  });

  test('with more rows than steps, the estimate and the tolerance still hold', async () => {
    const t = spaced(200, 1);
    const table = { t, g: t.map((time, k) => sin(9 * time) + (k % 3) / 10) };
    const dense = { ...TANK, definitions: { g: { table } } };
    const errorOf = ({ fields }) => abs(fields.u[0] - contentOf(table));
    const checked = await run({ ...dense, time: 'backward-euler', run: { dt: 0.05, end: 1 } });
    expect(abs(log2(checked.estimate.u.linf / errorOf(checked)))).toBeLessThan(1);
    expect(errorOf(await run({ ...dense, time: 'crank-nicolson', run: { end: 1, tolerance: 1e-7 } }))).toBeLessThan(
      3e-8,
    );
  });

  test('is read from a file as initial data are, and a changed file is a changed solver', async () => {
    const file = join(scratchFolder(), 'inflow.csv');
    const tank = { ...TANK, equation: 'u_t = u_xx + g', run: { dt: 0.1, end: 1, check: false } };
    for (const last of [2, 4]) {
      writeFileSync(file, `Logger 7\nTime (s);T (K);flow\n1,0;300;${last}\n0;290,5;0\n`);
      expect((await run({ ...tank, definitions: { g: { file, column: 'flow' } } })).fields.u[0]).toBeCloseTo(
        last / 2,
        12,
      );
    }
    await expect(run({ ...tank, definitions: { g: { file } } })).rejects.toThrow(/which column[\s\S]*T, flow/);
  });

  test('is named in a derivation, and leaves claims about the equation undecided', async () => {
    const tank = { ...TANK, definitions: { g: { table: RAMPS } }, run: { dt: 0.1, end: 1 } };
    expect((await derive(tank, { format: 'text' })).document).toContain(
      'g: values from t = 0 to 1, joined by straight lines',
    );
    const { claims } = await audit({ ...tank, claims: [{ solution: 't' }] });
    expect(claims.at(-1).verdict).toBe('undecided');
  });
});

describe('a table in x', () => {
  const WALL = { equation: '(k*u_x)_x = 0', domain: [0, 1], boundary: { left: ['u = 0'], right: ['u = 1'] } };

  test('of layers gives the exact solution, however thin a layer is', async () => {
    const table = { x: [0, 0.3131, 0.3132, 1], k: [1, 1e-4, 2, 2] };
    const result = await run({ ...WALL, definitions: { k: { table, interpolation: 'step' } }, mesh: { cells: 8 } });
    expect(result.at(0.25).u).toBeCloseTo(0.25 / (0.3131 + 1 + 0.6868 / 2), 9);
  });

  test('with a kink keeps the order of the scheme', async () => {
    const definitions = { k: { table: { x: [0, 1 / PI, 1], k: [1, 1, 2 - 1 / PI] } } };
    const resistance = (x) => (x < 1 / PI ? x : 1 / PI + log(1 + x - 1 / PI));
    const solver = await solverOf({ ...WALL, definitions, mesh: { cells: 8 } });
    const [coarse, fine] = [8, 32].map((cells) => {
      const { x, fields } = solver.solve({ mesh: { cells } });
      return max(...x.map((node, m) => abs(fields.u[m] - resistance(node) / resistance(1))));
    });
    expect(log2(coarse / fine) / 2).toBeGreaterThan(3.5);
  });

  test.each([
    [{ x: [0, 0.9], k: [1, 2] }, 'runs from x = 0 to 0.9, and is needed from 0 to 1'],
    [{ x: [0, 0.5, 0.5, 1], k: [1, 1, 2, 2] }, 'has x = 0.5 twice'],
    [{ depth: [0, 1], k: [1, 2] }, 'has no column to be a function of'],
  ])('%j is refused', (table, message) =>
    expect(run({ ...WALL, definitions: { k: { table } }, mesh: { cells: 8 } })).rejects.toThrow(message),
  );
});

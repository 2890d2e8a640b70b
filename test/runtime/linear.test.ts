import fc from 'fast-check';
import { Matrix, SingularValueDecomposition, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { solveScheme } from '../../runtime/index.js';
import { BandedSolver } from '../../runtime/linear/banded.js';
import { emptySystem } from '../../runtime/linear/system.js';
import { wrap } from '../../runtime/mesh.js';
import { SEEDED, solverOf } from '../support.js';

const banded = fc.record({
  size: fc.integer({ min: 1, max: 30 }),
  lower: fc.nat(5),
  upper: fc.nat(5),
  entries: fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 400, maxLength: 400 }),
});

test.each([false, true])(
  'the solve of a band (cyclic: %s) agrees with ml-matrix, zero diagonals and all',
  (isPeriodic) => {
    const property = fc.property(banded, ({ size, lower, upper, entries }) => {
      const system = emptySystem(size, isPeriodic, (row) =>
        isPeriodic ? [row - lower, row + upper] : [Math.max(0, row - lower), Math.min(size - 1, row + upper)],
      );
      const dense = Matrix.zeros(size, size);
      for (let row = 0; row < size; row++) {
        for (let column = system.first[row]; column <= system.last[row]; column++) {
          const place = row * system.width + column - system.first[row];
          system.values[place] = entries[place];
          dense.set(row, wrap(column, size), dense.get(row, wrap(column, size)) + entries[place]);
        }
      }
      fc.pre(new SingularValueDecomposition(dense).condition < 1e6);
      const right = Float64Array.from(entries.slice(-size));
      const [solver, solution] = [new BandedSolver(system), new Float64Array(size)];
      expect(solver.factor()).toBe(true);
      solver.solve(right, solution);
      const expected = solve(dense, Matrix.columnVector([...right]));
      expect(
        Matrix.columnVector([...solution])
          .sub(expected)
          .norm(),
      ).toBeLessThanOrEqual(1e-9 * expected.norm());
    });
    fc.assert(property, { ...SEEDED, numRuns: 200 });
  },
);

/** The same emitted scheme, with each kernel watched; without `sweeps` every solve takes the pivoted path. */
function watched(scheme, sweeps, outcomes) {
  const define = (given) => {
    const [model, values] = scheme.define(given);
    const forms = (tables) => {
      const all = model.forms(tables);
      const kernel = (work, from, to, mode) => {
        const isStable = all.implicit.kernel(work, from, to, mode);
        if (mode === 'eliminate') outcomes.push(isStable);
        return isStable;
      };
      return { ...all, implicit: { ...all.implicit, kernel, sweeps } };
    };
    return [{ ...model, forms }, values];
  };
  return { ...scheme, define };
}

async function bothWays(name, set) {
  const { scheme } = await solverOf(name, set);
  const outcomes = [];
  const [fast, pivoted] = [true, false].map((sweeps) => solveScheme(watched(scheme, sweeps, outcomes)).fields.u);
  return { outcomes, difference: Math.max(...fast.map((value, m) => Math.abs(value - pivoted[m]))) };
}

test.each([
  ['rlw', { 'basis.degree': 3, 'run.end': 2 }],
  ['rlw-cubic', { 'run.end': 2 }],
  ['coupled-mkdv-quintic', { 'run.end': 0.1 }],
  ['kdv-wide-cubic-outflow', { 'run.end': 0.02 }],
])('%s runs through the fused sweep, which agrees with pivoting', async (name, set) => {
  const { outcomes, difference } = await bothWays(name, set);
  expect(outcomes.length).toBeGreaterThan(9);
  expect(outcomes).not.toContain(false);
  expect(difference).toBeLessThan(1e-11);
});

test('a sweep that meets a vanishing pivot hands over to pivoting', async () => {
  // The rows are (1, -2 cos(pi/40), 1), so the leading block of order 39 is singular.
  const scheme = {
    equation: 'u_xx + (2 - 2*cos(pi/40))*u = 1e-30*u^2',
    domain: [0, 101],
    boundary: { left: ['u = 0'], right: ['u = 1'] },
    basis: { kind: 'finite-difference', points: 3 },
    mesh: { h: 1 },
  };
  expect(await bothWays(scheme, {})).toEqual({ outcomes: [false], difference: 0 });
});

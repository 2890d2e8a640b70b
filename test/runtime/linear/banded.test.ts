import fc from 'fast-check';
import { Matrix, SingularValueDecomposition, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { bandedSolver } from '../../../runtime/linear/banded.js';
import { emptySystem } from '../../../runtime/linear/system.js';
import { wrap } from '../../../runtime/mesh/mesh.js';
import { SEEDED } from '../../support.js';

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
      const [solver, solution] = [bandedSolver(system), new Float64Array(size)];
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

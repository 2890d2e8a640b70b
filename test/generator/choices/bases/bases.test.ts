import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { describe, expect, test } from 'vitest';
import { closedForm } from '../../../../generator/algebra/closed-form.js';
import { closedFormTable } from '../../../../generator/algebra/closed-form-table.js';
import { H, subtract, ZERO } from '../../../../generator/algebra/expression.js';
import { XI } from '../../../../generator/algebra/piece.js';
import { Polynomial, vanishes } from '../../../../generator/algebra/polynomial.js';
import { firstJump } from '../../../../generator/choices/bases/piecewise.js';
import { evaluateClosedForms } from '../../../../runtime/numbers/closed-forms.js';
import { run } from '../../../../workbench/index.js';
import { discretised, HEAT, parse, SEEDED } from '../../../support.js';

const basisOf = (basis) => discretised(HEAT, { basis }).basis;
const DEGREES = [1, 2, 3, 4, 5, 6, 7];

/** Each family, and a function that its splines of degree p reproduce. */
const FAMILIES = {
  'b-spline': [{}, (p) => (x) => (x - 0.3) ** p],
  'trigonometric-b-spline': [{}, (p) => (x) => Math.sin((p * x) / 2 + 0.4)],
  'exponential-b-spline': [{ tension: 2 }, () => (x) => Math.exp(-2 * x)],
};

describe.each(Object.entries(FAMILIES))('%s', (kind, [options, reproduced]) => {
  test.each(DEGREES)(
    'degree %i has that many pieces and one more, and is exactly as smooth as it should be',
    (degree) => {
      const { pieces } = basisOf({ kind, degree, ...options });
      expect(pieces).toHaveLength(degree + 1);
      for (let order = 0; order < degree; order++) expect(firstJump(pieces, order)).toBeUndefined();
      expect(firstJump(pieces, degree)).toBeDefined();
      expect([pieces[0].at(H), pieces[degree].at(ZERO)].every(vanishes)).toBe(true);
    },
  );

  test('it is positive on its support, and reproduces the functions that it is built from', () => {
    const property = fc.property(
      fc.constantFrom(...DEGREES),
      fc.double({ min: 0.2, max: 0.7, noNaN: true }),
      (degree, h) => {
        const { pieces } = basisOf({ kind, degree, ...options });
        const table = closedFormTable(
          pieces.map((piece) => closedForm(piece.at(XI))),
          new Map(),
        );
        const places = Array.from({ length: 3 * (degree + 1) }, (_, k) => (k + 0.5) / (degree + 1));
        const values = places.slice(0, degree + 1).map((s) => evaluateClosedForms(table, {}, h, s));
        expect(Math.min(...values.flat())).toBeGreaterThan(0);
        const rows = new Matrix(
          places.map((s, k) =>
            Array.from({ length: degree + 3 }, (_, j) => values[k % (degree + 1)][j - Math.floor(s)] ?? 0),
          ),
        );
        const target = Matrix.columnVector(places.map((s) => reproduced(degree)(s * h)));
        expect(rows.mmul(solve(rows, target)).sub(target).norm()).toBeLessThan(1e-11 * target.norm());
      },
    );
    fc.assert(property, { ...SEEDED, numRuns: 10 });
  });
});

test.each(DEGREES)('polynomial splines of degree %i sum to 1, on a geometric mesh too', (degree) => {
  for (const mesh of degree <= 4 ? [{ cells: 9 }, { cells: 9, ratio: 0.8 }] : [{ cells: 9 }]) {
    const { pieces } = discretised(HEAT, { basis: { degree }, mesh }).basis;
    expect(vanishes(Polynomial.sum(pieces.map((piece) => piece.at(XI))).minus(Polynomial.term(parse('1'))))).toBe(true);
  }
});

test("the knot values of the exponential cubic spline are McCartin's", () => {
  const basis = basisOf({ kind: 'exponential-b-spline', degree: 3, tension: 3 });
  const q = '(2*(3*h*cosh(3*h) - sinh(3*h)))';
  const expected = [`(sinh(3*h) - 3*h)/${q}`, `3*(1 - cosh(3*h))/${q}`, `9*sinh(3*h)/${q}`];
  for (const [order, text] of expected.entries())
    expect(vanishes(subtract(basis.knot(order).interior.entries[0], parse(text)))).toBe(true);
});

test('finite differences have the textbook weights', () => {
  const { interior, left } = basisOf({ kind: 'finite-difference', points: 5 }).knot(2);
  expect(interior.entries).toEqual([-1, 16, -30, 16, -1].map((n) => parse(`${n}/(12*h^2)`)));
  expect(left[0].entries).toEqual([35, -104, 114, -56, 11].map((n) => parse(`${n}/(12*h^2)`)));
});

test("a user's own quadratic spline runs as the built-in one does", async () => {
  const own = await run({
    ...HEAT,
    basis: { kind: 'piecewise', pieces: ['(1 - s)^2', '1 + 2*s - 2*s^2', '(xi/h)^2'] },
  });
  const builtIn = await run({ ...HEAT, basis: { kind: 'b-spline', degree: 2 } });
  expect(own.errors.u.linf).toBeCloseTo(builtIn.errors.u.linf, 13);
});

test.each([
  [{ pieces: ['(1 - s)^2', '1 + 2*s - s^2', 's^2'] }, /not continuous: it jumps by -1/],
  [{ pieces: ['1 - s', '1', 's'], continuity: 1 }, /Derivative 1 of the basis is not continuous/],
  [{ pieces: ['1/(1 + s)', 's'] }, /no exact integrals/],
])('the piecewise basis %j is refused', (options, reason) => {
  expect(() => basisOf({ kind: 'piecewise', ...options })).toThrow(reason);
});

test('overridden constants and an inconsistent stencil are flagged', async () => {
  const collocation = { ...HEAT, weight: 'collocation' };
  const overridden = await run({ ...collocation, basis: { kind: 'b-spline', override: { u_xx: [256, -512, 256] } } });
  expect(overridden.warnings.map(({ code }) => code)).toEqual(['override']);
  expect(overridden.errors.u.linf).toBeCloseTo((await run(collocation)).errors.u.linf, 13);
  const stencils = { u_xx: { interior: { first: -1, factor: '1/h^2', entries: [1, -2.1, 1] } } };
  expect(discretised(collocation, { basis: { stencils } }).warnings.map(({ code }) => code)).toEqual(['stencil']);
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED, solverOf, worstError } from '../../support.js';

const [D, N, R] = ['u = exact', 'u_x = exact', 'u_x + u = exact'];
const SECOND_ORDER = [{ both: [D] }, { left: [N], right: [D] }, { left: [D], right: [R] }, 'periodic'];
const EQUATIONS = [
  ['u_t + u*u_x = u_xx', 2, SECOND_ORDER],
  ['u_t = u_xx - sin(u)', 2, SECOND_ORDER],
  ['u_t = ((2 + cos(x))*u_x)_x', 2, SECOND_ORDER],
  ['u_t - u_xxt + u*u_x = 0', 2, SECOND_ORDER],
  ['u_tt + u_t = u_xx - u^2', 2, SECOND_ORDER],
  ['u_t + 2*u_x + u^2/4 = 0', 1, [{ left: [D] }, 'periodic']],
  ['u_t + u*u_x + u_xxx = 0', 3, [{ left: [D], right: [D, N] }, { both: [D, N] }, 'periodic']],
  ['u_t + u_xxxx = u*u_x', 4, [{ both: [D, N] }, { both: [D, 'u_xx = exact'] }, 'periodic']],
];

const combination = fc.record({
  problem: fc.constantFrom(
    ...EQUATIONS.flatMap(([equation, order, boundaries]) =>
      boundaries.map((boundary) => ({ equation, order, boundary })),
    ),
  ),
  kind: fc.constantFrom('b-spline', 'b-spline', 'trigonometric-b-spline', 'exponential-b-spline', 'finite-difference'),
  degree: fc.integer({ min: 2, max: 5 }),
  weight: fc.constantFrom('galerkin', 'collocation', 'collocation', 'subdomain', 'least-squares', 'petrov-galerkin'),
  time: fc.constantFrom(
    'crank-nicolson',
    'backward-euler',
    'implicit-midpoint',
    { kind: 'bdf', order: 2 },
    { kind: 'radau', order: 3 },
  ),
  linearisation: fc.constantFrom('newton', 'picard', 'fixed-point', 'extrapolated', 'lumped'),
  isGraded: fc.constantFrom(false, false, false, true),
});

/** The order that approximation theory guarantees; many combinations do better at the knots. */
function expectedOrder({ problem: { order }, kind, degree, weight, linearisation, isGraded }) {
  const consistency = degree + 1 - order;
  const bySymmetry = isGraded ? consistency : consistency + (consistency % 2);
  const testDegree = weight === 'galerkin' ? degree : degree - 1;
  const inSpace = {
    collocation: kind === 'finite-difference' ? consistency : bySymmetry,
    subdomain: bySymmetry,
    'least-squares': consistency,
  }[weight];
  const weak = Math.min(degree + 1 - (order % 2), degree + testDegree + 2 - order - (order % 2));
  return Math.min(inSpace ?? weak, linearisation === 'lumped' ? 2 : Number.POSITIVE_INFINITY);
}

function declarationOf({ problem: { equation, boundary }, kind, degree, weight, time, linearisation, isGraded }) {
  return {
    equation,
    boundary,
    domain: boundary === 'periodic' ? [0, '2*pi'] : [0, 4],
    // Linear in t, which every rule integrates exactly.
    exact: '(1 + t/2)*sin(3*x + 1)',
    manufacture: true,
    basis:
      kind === 'finite-difference'
        ? { kind, points: 2 * Math.ceil(degree / 2) + 1 }
        : { kind, degree, ...(kind.startsWith('exp') && { tension: 1 }) },
    weight: weight === 'petrov-galerkin' ? { kind: weight, basis: { kind: 'b-spline', degree: degree - 1 } } : weight,
    time,
    linearisation:
      linearisation === 'extrapolated' ? { kind: 'newton', passes: 1, first: 4, guess: 'extrapolated' } : linearisation,
    mesh: isGraded ? { cells: 8, map: `${boundary === 'periodic' ? '2*pi' : 4}*(s + sin(2*pi*s)/30)` } : { cells: 8 },
    run: { dt: 0.02, end: 0.2 },
  };
}

test('combinations that no paper has converge at their order, or are refused with a reason', {
  timeout: 300_000,
}, async () => {
  const faults = [];
  let converged = 0;
  for (const drawn of fc.sample(combination, { ...SEEDED, numRuns: 190, unbiased: true })) {
    const declaration = declarationOf(drawn);
    try {
      const solver = await solverOf(declaration);
      // Over two halvings, since terms of the error may cancel on one mesh.
      const errorAt = (cells) => worstError(solver.solve({ mesh: { cells } }));
      const orderFrom = (cells) => Math.log2(errorAt(cells) / errorAt(4 * cells)) / 2;
      const holds = (order) => order > expectedOrder(drawn) - 0.3;
      // If the usual meshes fall short, they must be in round-off, or too coarse for the leading term to rule.
      const order = [orderFrom(32)].find(holds) ?? orderFrom(errorAt(128) < 1e-10 ? 16 : 64);
      if (holds(order)) converged++;
      else faults.push(`order ${order.toFixed(2)}, not ${expectedOrder(drawn)}: ${JSON.stringify(drawn)}`);
    } catch (error) {
      const isRefusal = ['combination', 'boundary', 'weight'].includes(error.code);
      if (!isRefusal) faults.push(`${error.message.slice(0, 50)}: ${JSON.stringify(drawn)}`);
    }
  }
  expect(faults).toEqual([]);
  expect(converged).toBeGreaterThanOrEqual(100);
});

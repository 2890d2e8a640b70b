/** Random schemes on rectangles and boxes, each held to the order that its factors have on an interval. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { observedOrder, SEEDED, solverOf } from '../support.js';

const spline = (degree, options) => ({ kind: 'b-spline', degree, ...options });

/** With the order on a mesh that is uniform or smoothly mapped. */
const SPACES = [
  { order: 2, basis: spline(1) },
  { order: 3, basis: spline(2) },
  { order: 4, basis: spline(3) },
  { order: 4, basis: spline(3), weight: { kind: 'galerkin', parts: true } },
  { order: 4, basis: spline(3, { kind: 'trigonometric-b-spline' }) },
  { order: 4, basis: spline(3), weight: { kind: 'petrov-galerkin', basis: spline(1) } },
  { order: 4, basis: spline(4), weight: 'subdomain' },
  { order: 2, basis: spline(3), weight: 'collocation' },
  { order: 4, basis: spline(5), weight: 'collocation' },
  { order: 4, basis: spline(3, { continuity: 1 }), weight: 'collocation' },
  { order: 2, basis: { kind: 'finite-difference', points: 3 } },
  { order: 3, basis: { kind: 'finite-difference', points: 5 } },
];

const RULES = [
  { order: 2, time: 'crank-nicolson', linearisation: 'rubin-graves' },
  { order: 2, time: { kind: 'bdf', order: 2 }, linearisation: 'extrapolated' },
  { order: 3, time: { kind: 'bdf', order: 3 }, linearisation: 'picard' },
  { order: 3, time: { kind: 'radau', order: 3 }, linearisation: 'newton' },
  { order: 4, time: { kind: 'gauss-legendre', order: 4 }, linearisation: 'fixed-point' },
];

/** `wave` is a smooth function that has the period 1 along each periodic axis. */
const PROBLEMS = [
  (wave) => ({ equation: 'laplacian(u) + u_xy/2 = u + u^3', exact: { u: wave(0) } }),
  (wave) => ({ equation: 'u_t + u*u_x + u_y = laplacian(u)', exact: { u: wave('t') } }),
  (wave) => ({ equation: 'u_t = laplacian(u) + ((1 + sin(2*pi*(x + y)))*u_y)_y/4', exact: { u: wave('t') } }),
  (wave) => ({
    equation: ['u_t = laplacian(u) - u*v', 'laplacian(v) = v + u'],
    exact: { u: wave('t'), v: wave('1 - t') },
  }),
  (wave) => ({
    equation: 'u_t = (1 + i)*laplacian(u) + i*abs(u)^2*u',
    exact: { u: `${wave('t')} + i*${wave('1 - t')}` },
  }),
];

const FACES = { x: ['left', 'right'], y: ['bottom', 'top'], z: ['back', 'front'] };
const CONDITIONS = [
  (u) => `${u} = exact`,
  (u, axis) => `${u}_${axis} = exact`,
  (u, axis, sign) => `${u}_${axis} ${sign} ${u} = exact`,
];

const among = (list) => fc.constantFrom(...list.keys());
const axisChoice = fc.record({
  kind: fc.constantFrom('uniform', 'mapped', 'periodic'),
  conditions: fc.tuple(among(CONDITIONS), among(CONDITIONS)),
});
const schemes = (axes) =>
  fc.record({
    space: among(SPACES),
    rule: among(RULES),
    problem: among(PROBLEMS),
    axes: fc.array(axisChoice, { minLength: axes, maxLength: axes }),
  });

async function expectOrder({ space, rule, problem, axes }, cells) {
  const names = Object.keys(FACES).slice(0, axes.length);
  const factors = (phase) =>
    axes.map(({ kind }, k) => `cos(${kind === 'periodic' ? '2*pi' : 2 + k / 2}*${names[k]} + ${k / 2} + ${phase})`);
  const stated = PROBLEMS[problem]((phase) => factors(phase).join('*'));
  const conditionsOn = ({ kind, conditions }, name) =>
    kind === 'periodic'
      ? [[name, 'periodic']]
      : FACES[name].map((face, side) => [
          face,
          Object.keys(stated.exact).map((u) => CONDITIONS[conditions[side]](u, name, side ? '+' : '-')),
        ]);
  const [{ order: inSpace, ...choices }, { order: inTime, ...stepping }] = [SPACES[space], RULES[rule]];
  const isSteady = !String(stated.equation).includes('_t');
  const meshOf = (count) => Object.fromEntries(names.map((name) => [name, { cells: count }]));
  const solver = await solverOf({
    ...stated,
    ...choices,
    ...(!isSteady && { ...stepping, run: { dt: 0.01, end: 0.04 } }),
    manufacture: true,
    domain: Object.fromEntries(names.map((name) => [name, [0, 1]])),
    boundary: Object.fromEntries(axes.flatMap((axis, k) => conditionsOn(axis, names[k]))),
    mesh: Object.fromEntries(
      axes.map(({ kind }, k) => [names[k], { cells, ...(kind === 'mapped' && { map: '(3*s + s^2)/4' }) }]),
    ),
  });
  const [coarse, fine] = [1, 2].map((finer) => ({
    mesh: meshOf(cells * finer),
    ...(!isSteady && { run: { dt: 0.01 / finer } }),
  }));
  expect(observedOrder(solver, coarse, fine)).toBeGreaterThan(Math.min(inSpace, isSteady ? inSpace : inTime) - 0.5);
}

test.each(fc.sample(schemes(2), { ...SEEDED, numRuns: 24 }))('on a rectangle: %j', (scheme) => expectOrder(scheme, 10));
test.each(fc.sample(schemes(3), { seed: SEEDED.seed + 1, numRuns: 3 }))('in a box: %j', (scheme) =>
  expectOrder(scheme, 6),
);

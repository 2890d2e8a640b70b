/** Random problems and schemes with a known solution. The sources are written out here, and the solver is not told the solution. */
import fc from 'fast-check';

const [D, N, R] = ['u', 'u_x', 'u_x + u'];
const SECOND_ORDER = [{ both: [D] }, { left: [N], right: [D] }, { left: [D], right: [R] }, 'periodic'];
const RATE = { left: ['u_t'], right: [D] };

/** Left sides, their order in x, and the left sides of their conditions. */
const PROBLEMS = [
  [['u_t + u*u_x - u_xx'], 2, [...SECOND_ORDER, RATE]],
  [['u_t - u_xx + sin(u)'], 2, SECOND_ORDER],
  [['u_t - (2 + cos(x))*u_xx + sin(x)*u_x'], 2, SECOND_ORDER],
  [['u_t - u_xxt + u*u_x'], 2, SECOND_ORDER],
  [['u_tt + u_t - u_xx + u^2'], 2, SECOND_ORDER],
  [['u_tt - u_xxt - u_xx'], 2, [{ both: [D] }, 'periodic']],
  [['u_t + 2*u_x + u^2/4'], 1, [{ left: [D] }, 'periodic']],
  [['u_xt + u'], 1, [{ left: [D] }]],
  [['u_t + u*u_x + u_xxx'], 3, [{ left: [D], right: [D, N] }, { both: [D, N] }, 'periodic']],
  [['u_t + u_xxxx - u*u_x'], 4, [{ both: [D, N] }, { both: [D, 'u_xx'] }, 'periodic']],
  [
    ['u_t - u_xx + u*v', 'v_t - 2*v_xx - u'],
    2,
    [{ both: ['u', 'v'] }, { left: [N, 'v'], right: ['u', 'v_x'] }, 'periodic'],
  ],
  [['u_t + v_x', 'v_t + u_x'], 1, [{ both: [D] }, { left: ['u + v'], right: ['u - v'] }, 'periodic']],
  [['u_t + u*u_x - v', 'v - u_xx'], 2, [{ both: [D] }, 'periodic']],
];

/** Each field is (1 + t/2) sin(k x + phase). That is linear in t, which every rule integrates exactly. */
const WAVES = { u: [3, 1], v: [2, 0.5] };

export const combination = fc.record({
  problem: fc.constantFrom(
    ...PROBLEMS.flatMap(([sides, order, boundaries]) => boundaries.map((boundary) => ({ sides, order, boundary }))),
  ),
  kind: fc.constantFrom(
    'b-spline',
    'b-spline',
    'reduced',
    'trigonometric-b-spline',
    'exponential-b-spline',
    'finite-difference',
  ),
  degree: fc.integer({ min: 2, max: 5 }),
  weight: fc.constantFrom(
    'galerkin',
    'galerkin',
    'collocation',
    'collocation',
    'subdomain',
    'least-squares',
    'petrov-galerkin',
  ),
  time: fc.constantFrom(
    'crank-nicolson',
    'backward-euler',
    'implicit-midpoint',
    { kind: 'bdf', order: 2 },
    { kind: 'radau', order: 3 },
  ),
  linearisation: fc.constantFrom('newton', 'newton', 'picard', 'fixed-point', 'extrapolated', 'lumped'),
  isGraded: fc.constantFrom(false, false, true),
  // The powers of ten that x, t, u and v are measured in.
  units: fc.oneof(
    fc.constant([0, 0, 0, 0]),
    fc.array(fc.constantFrom(-20, -7, 0, 9, 20), { minLength: 4, maxLength: 4 }),
  ),
});

/** Trigonometric splines hold sin(x/2), and so fix the unit of x. Least squares adds the residuals of u and u_t as they are. */
function unitsOf({ problem, kind, weight, units: [x, t, u, v] }) {
  if (weight === 'least-squares' && problem.sides[0].includes('u_tt')) return { x: 0, t: 0, u: 0, v: 0 };
  return { x: kind.startsWith('trig') ? 0 : x, t, u, v };
}

/** A side in the declared units, and the same side on the solution. */
function written(side, units) {
  const variables = (text) => text.replace(/\b[xt]\b/g, (name) => `(${name}/1e${units[name]})`);
  const replaced = (spell) =>
    side.replace(/\b([uv])(?:_(x*)(t*))?\b|\bx\b/g, (name, field, xs = '', ts = '') =>
      field ? `(${spell(name, field, xs.length, ts.length)})` : variables(name),
    );
  const unknown = replaced((name, field, dx, dt) => `1e${dx * units.x + dt * units.t - units[field]}*${name}`);
  const known = replaced((_, field, dx, dt) => {
    const [k, phase] = WAVES[field];
    const shape = `${['', '', '-', '-'][dx % 4]}${k ** dx}*${dx % 2 ? 'cos' : 'sin'}(${k}*x + ${phase})`;
    return variables(`${['(1 + t/2)', '1/2', '0'][dt]}*(${shape})`);
  });
  return { unknown, known, equation: `${unknown} = ${known}` };
}

function basisOf({ kind, degree }, units) {
  if (kind === 'finite-difference') return { kind, points: 2 * Math.ceil(degree / 2) + 1 };
  if (kind === 'reduced') return { kind: 'b-spline', degree, continuity: degree - 2 };
  return { kind, degree, ...(kind.startsWith('exp') && { tension: `1e${-units.x}` }) };
}

export function declarationOf(drawn) {
  const { problem, kind, degree, weight, time, linearisation, isGraded } = drawn;
  const { sides, boundary } = problem;
  const units = unitsOf(drawn);
  const fields = ['u', 'v'].slice(0, sides.length);
  const length = `${boundary === 'periodic' ? '2*pi' : 4}*1e${units.x}`;
  const value = (name, power) => [name, `1e${power}*${written(name, units).known}`];
  const test = {
    kind: 'b-spline',
    degree: degree - 1,
    ...(kind === 'reduced' && degree > 2 && { continuity: degree - 3 }),
  };
  return {
    fields,
    equation: sides.map((side) => written(side, units).equation),
    boundary:
      boundary === 'periodic'
        ? boundary
        : Object.fromEntries(
            Object.entries(boundary).map(([end, own]) => [end, own.map((side) => written(side, units).equation)]),
          ),
    domain: [0, length],
    initial: Object.fromEntries([
      ...fields.map((field) => value(field, units[field])),
      ...(sides[0].includes('u_tt') ? [value('u_t', units.u - units.t)] : []),
    ]),
    basis: basisOf(drawn, units),
    weight: weight === 'petrov-galerkin' ? { kind: weight, basis: test } : weight,
    time,
    linearisation:
      linearisation === 'extrapolated' ? { kind: 'newton', passes: 1, first: 4, guess: 'extrapolated' } : linearisation,
    mesh: isGraded ? { cells: 8, map: `${length}*(s + sin(2*pi*s)/30)` } : { cells: 8 },
    run: { dt: `0.02e${units.t}`, end: `0.2e${units.t}` },
  };
}

/** The largest error of u at the nodes, in the units in which it is of size 1. */
export function errorOf(drawn, { x, t, fields }) {
  const units = unitsOf(drawn);
  const [k, phase] = WAVES.u;
  const exact = (node) => (1 + t / 10 ** units.t / 2) * Math.sin((k * node) / 10 ** units.x + phase);
  return Math.max(...x.map((node, j) => Math.abs(fields.u[j] / 10 ** units.u - exact(node))));
}

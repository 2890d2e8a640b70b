/** Random problems, bases and time rules. On a fixed mesh, the differences between runs fall with dt at the order of the rule. */
import fc from 'fast-check';

/** Each has a mild second part, which `split` marks. Its small coefficients keep it from being stiff on the coarse mesh. */
const FIRST_ORDER = [
  { equation: 'u_t = u_xx/20 - split(u*u_x) + cos(x + 2*t)', initial: 'sin(x)' },
  { equation: 'u_t - u_xxt + u_x + split(u*u_x) = 0', initial: 'sin(x)' },
  { equation: 'i*u_t + u_xx/20 + split(|u|^2*u) = 0', initial: 'sin(x)' },
  { equation: ['u_t + split(u*u_x) = v/20', 'v = u_xx'], initial: { u: 'sin(x)/2' }, fields: ['u', 'v'] },
];
const SECOND_ORDER = [
  { equation: 'u_tt = u_xx/4 - split(sin(u)) + sin(x)*cos(2*t)', initial: { u: 'sin(x)', u_t: 'sin(2*x)' } },
  { equation: 'u_tt - u_xxtt = u_xx - split(u^3)', initial: { u: 'sin(x)', u_t: 0 } },
];

const withOrder = (time, order = time.order) => ({ time, order });
const FOR_ANY = [
  withOrder({ kind: 'ssp-runge-kutta', order: 2, stages: 3 }),
  withOrder({ kind: 'ssp-runge-kutta', order: 3, stages: 5 }),
  withOrder({ kind: 'ssp-runge-kutta', order: 4 }),
  ...[2, 3, 4].flatMap((order) => [
    // The first steps of a multistep rule are taken by another, so its order shows only on more of them.
    { ...withOrder({ kind: 'imex', order }), dt: 0.00625 },
    withOrder({ kind: 'imex', order, family: 'runge-kutta' }),
    withOrder({ kind: 'exponential', order }),
  ]),
  withOrder({ kind: 'splitting', order: 1 }),
  withOrder({ kind: 'splitting', order: 2, second: 'rk4' }),
  withOrder({ kind: 'splitting', richardson: true }, 4),
  withOrder({ kind: 'bdf', order: 2, richardson: true }, 3),
];
const THREE_LEVEL = [
  withOrder({ kind: 'central' }, 2),
  withOrder({ kind: 'central', theta: 0.4 }, 2),
  withOrder({ kind: 'central', theta: '1/12' }, 4),
  withOrder({ kind: 'multistep', alpha: [1, -2, 1], beta: [0.5, 0.5, 0] }, 1),
];

const SPACES = fc.constantFrom(
  { basis: { kind: 'b-spline', degree: 3 }, boundary: 'periodic' },
  { basis: { kind: 'b-spline', degree: 3 }, boundary: { both: ['u = 0'] } },
  { basis: { kind: 'b-spline', degree: 3 }, weight: 'collocation', boundary: 'periodic' },
  { basis: { kind: 'finite-difference', points: 3 }, boundary: { both: ['u = 0'] } },
  { basis: 'fourier', boundary: 'periodic' },
  { basis: { kind: 'compact', order: 4 }, boundary: 'periodic' },
);

/** For each rule, a random problem that it can take and a random space. */
export const timeCombinations = fc.tuple(
  ...[...FOR_ANY, ...THREE_LEVEL].map((rule) =>
    fc.record({
      rule: fc.constant(rule),
      problem: fc.constantFrom(...(THREE_LEVEL.includes(rule) ? [] : FIRST_ORDER), ...SECOND_ORDER),
      space: SPACES,
    }),
  ),
);

export function timeDeclarationOf({ problem, rule, space }) {
  return {
    ...problem,
    ...space,
    domain: [0, '2*pi'],
    time: rule.time,
    mesh: { cells: 10 },
    run: { dt: 0.025, end: 0.5 },
  };
}

/** From three runs, each with half the step of the one before. */
export function orderInTime(solver, dt = 0.025) {
  const [coarse, middle, fine] = [1, 2, 4].map((parts) => {
    const { u } = solver.solve({ run: { dt: dt / parts, check: false } }).fields;
    return u.re ?? u;
  });
  const gap = (a, b) => Math.max(...a.map((value, m) => Math.abs(value - b[m])));
  return Math.log2(gap(coarse, middle) / gap(middle, fine));
}

/** Problems whose solutions only the tests know: no declaration here has the key `exact`. */
const { PI, sin, cos, exp, tanh, cosh, sqrt, atan } = Math;
const sech = (z) => 1 / cosh(z);
const series = (terms, term) => Array.from({ length: terms }, (_, n) => term(n + 1)).reduce((a, b) => a + b);
const FRONT = '(1 - tanh((x - t/2 - 1/4)/0.08))/2';
const ZERO_ENDS = { both: ['u = 0'] };

const spline = (degree, weight = 'galerkin') => ({ basis: { kind: 'b-spline', degree }, weight });
const differences = (points) => ({ basis: { kind: 'finite-difference', points } });
const rule = (kind, order) => ({ time: order ? { kind, order } : kind });

/** `cells` and `steps` are the ranges that runs are drawn from, and `schemes` the choices. */
export const PROBLEMS = {
  heat: {
    declared: { equation: 'u_t = u_xx', domain: [0, 1], boundary: ZERO_ENDS, initial: 'sin(pi*x) + sin(3*pi*x)/2' },
    end: 0.1,
    solution: { u: (x, t) => exp(-(PI ** 2) * t) * sin(PI * x) + (exp(-9 * PI ** 2 * t) * sin(3 * PI * x)) / 2 },
    cells: [6, 80],
    steps: [4, 400],
    schemes: [
      {},
      { ...spline(2), ...rule('backward-euler') },
      { ...spline(3, 'collocation'), ...rule('bdf', 3) },
      { ...spline(3), ...rule('radau', 5), mesh: { map: '(s + s^2)/2' } },
      { basis: { kind: 'rbf', shape: 2 } },
      { time: { kind: 'adaptive', stiff: true, tolerance: 1e-4 } },
    ],
  },
  'explicit heat': {
    declared: { equation: 'u_t = u_xx/100', domain: [0, 1], boundary: 'periodic', initial: 'cos(2*pi*x)' },
    end: 1,
    solution: { u: (x, t) => exp((-4 * PI ** 2 * t) / 100) * cos(2 * PI * x) },
    cells: [8, 50],
    steps: [55, 300],
    schemes: [{ ...differences(3), time: { kind: 'theta', theta: 0 } }],
  },
  'rough heat': {
    declared: { equation: 'u_t = u_xx', domain: [0, 1], boundary: ZERO_ENDS, initial: 'if(0.3 < x < 0.62, 1, 0)' },
    end: 0.05,
    solution: {
      u: (x, t) =>
        series(60, (n) => {
          const k = n * PI;
          return (2 / k) * (cos(0.3 * k) - cos(0.62 * k)) * sin(k * x) * exp(-k * k * t);
        }),
    },
    cells: [15, 200],
    steps: [10, 300],
    schemes: [rule('bdf', 2), { ...differences(3), ...rule('backward-euler') }],
  },
  advection: {
    declared: { equation: 'u_t + u_x = 0', domain: [0, 1], boundary: 'periodic', initial: 'exp(sin(2*pi*x))' },
    end: 1,
    solution: { u: (x, t) => exp(sin(2 * PI * (x - t))) },
    cells: [10, 100],
    steps: [100, 800],
    schemes: [{}, { ...differences(5), ...rule('rk4') }, { ...spline(1), ...rule('gauss-legendre', 4) }],
  },
  burgers: {
    declared: {
      equation: 'u_t + u*u_x = 0.02*u_xx',
      domain: [0, 1],
      boundary: { both: [`u = ${FRONT}`] },
      initial: FRONT,
    },
    end: 1,
    solution: { u: (x, t) => (1 - tanh((x - t / 2 - 1 / 4) / 0.08)) / 2 },
    cells: [15, 150],
    steps: [15, 400],
    schemes: [
      {},
      { ...spline(5, 'collocation'), ...rule('bdf', 4), linearisation: 'extrapolated' },
      { ...spline(2), linearisation: 'lagged' },
      { mesh: { moving: true } },
      { basis: { kind: 'rbf-fd', points: 5 } },
      { basis: { kind: 'trigonometric-b-spline', degree: 3 }, weight: 'collocation', linearisation: 'rubin-graves' },
    ],
  },
  kdv: {
    declared: {
      equation: 'u_t + 6*u*u_x + u_xxx = 0',
      domain: [-20, 20],
      boundary: 'periodic',
      initial: '2*sech(x + 4)^2',
    },
    end: 1,
    solution: { u: (x, t) => 2 * sech(x + 4 - 4 * t) ** 2 },
    cells: [80, 400],
    steps: [30, 400],
    schemes: [{}, { ...spline(5, 'collocation'), ...rule('gauss-legendre', 4) }],
  },
  schrodinger: {
    declared: {
      equation: 'i*u_t + u_xx + 2*|u|^2*u = 0',
      domain: [-25, 25],
      boundary: 'periodic',
      initial: 'exp(i*x)*sech(x + 1)',
    },
    end: 1,
    solution: { u: (x, t) => [cos(x), sin(x)].map((part) => part * sech(x + 1 - 2 * t)) },
    cells: [60, 300],
    steps: [15, 200],
    schemes: [spline(3, 'collocation'), { ...differences(7), ...rule('bdf', 2) }],
  },
  wave: {
    declared: {
      equation: 'u_tt = u_xx',
      domain: [0, 1],
      boundary: ZERO_ENDS,
      initial: { u: 'sin(pi*x) + sin(2*pi*x)/2', u_t: 0 },
    },
    end: 1.3,
    solution: { u: (x, t) => sin(PI * x) * cos(PI * t) + (sin(2 * PI * x) * cos(2 * PI * t)) / 2 },
    cells: [6, 60],
    steps: [20, 400],
    schemes: [{}, { ...differences(3), ...rule('radau', 3) }],
  },
  'sine-gordon': {
    declared: {
      equation: 'u_tt = u_xx - sin(u)',
      domain: [-25, 25],
      boundary: { both: ['u_x = 0'] },
      initial: { u: 0, u_t: '4*sech(x)' },
    },
    end: 2,
    solution: { u: (x, t) => 4 * atan(t * sech(x)) },
    cells: [50, 300],
    steps: [10, 150],
    schemes: [{}],
  },
  system: {
    declared: {
      equation: ['u_t = u_xx - v', 'v_t = v_xx + u'],
      domain: [0, 'pi'],
      boundary: { both: ['u_x = 0', 'v_x = 0'] },
      initial: { u: '1 + cos(2*x)', v: 0 },
    },
    end: 1,
    solution: {
      u: (x, t) => cos(t) * (1 + exp(-4 * t) * cos(2 * x)),
      v: (x, t) => sin(t) * (1 + exp(-4 * t) * cos(2 * x)),
    },
    cells: [5, 50],
    steps: [5, 200],
    schemes: [{}, { ...spline(3, 'collocation'), ...rule('adams-moulton', 2) }],
  },
  layer: {
    declared: { equation: '0.02*u_xx + u_x = 0', domain: [0, 1], boundary: { left: ['u = 1'], right: ['u = 0'] } },
    solution: { u: (x) => (exp(-50 * x) - exp(-50)) / (1 - exp(-50)) },
    cells: [12, 300],
    schemes: [{}, differences(3), { ...spline(2), mesh: { map: 's^2' } }, { mesh: { ratio: 1.02 } }],
  },
  liouville: {
    declared: { equation: 'u_xx = exp(2*u)', domain: [0, 1], boundary: { both: ['u = -log(cos(x))'] } },
    solution: { u: (x) => -Math.log(cos(x)) },
    cells: [5, 60],
    schemes: [spline(3, 'collocation'), { basis: { kind: 'rbf', shape: 1.5 } }],
  },
  caputo: {
    declared: {
      equation: 'caputo(u, 1/2) = u_xx + (2*t^1.5/gamma(2.5) + pi^2*t^2)*sin(pi*x)',
      domain: [0, 1],
      boundary: ZERO_ENDS,
      initial: 0,
    },
    end: 1,
    solution: { u: (x, t) => t * t * sin(PI * x) },
    cells: [5, 50],
    steps: [5, 200],
    schemes: [{}, differences(3)],
  },
  // The solution is exp(t) erfc(sqrt(t)) sin(x), which is not smooth at the start.
  relaxation: {
    declared: { equation: 'caputo(u, 1/2) = u_xx', domain: [0, 'pi'], boundary: ZERO_ENDS, initial: 'sin(x)' },
    end: 1,
    solution: {
      u: (x, t) => {
        const odd = (n) => (n > 1 ? (2 * t * odd(n - 1)) / (2 * n - 1) : 2 * sqrt(t / PI));
        return (exp(t) - series(30, odd)) * sin(x);
      },
    },
    cells: [6, 40],
    steps: [15, 300],
    schemes: [{}],
  },
  plate: {
    declared: {
      equation: 'u_t = u_xx + u_yy',
      domain: { x: [0, 1], y: [0, 1] },
      boundary: ZERO_ENDS,
      initial: 'sin(pi*x)*sin(pi*y)',
    },
    end: 0.05,
    solution: { u: (x, t, y) => exp(-2 * PI ** 2 * t) * sin(PI * x) * sin(PI * y) },
    cells: [5, 10],
    steps: [4, 40],
    schemes: [{ basis: { kind: 'rbf', shape: 2 } }],
  },
};

/** The largest error of a field at the nodes of a frame, and the largest value of the true solution there. */
export function trueError({ x, y, t, fields }, name, solution) {
  const field = fields[name];
  const parts = Array.isArray(field) ? [field] : [field.re, field.im];
  const found = { error: 0, size: 0 };
  for (const m of x.keys()) {
    const exact = [solution(x[m], t, y?.[m])].flat();
    found.error = Math.max(found.error, Math.hypot(...parts.map((part, k) => part[m] - exact[k])));
    found.size = Math.max(found.size, Math.hypot(...exact));
  }
  return found;
}

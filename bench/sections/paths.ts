/** What each way through the runtime costs, on one wave. */
import { scientific } from '../../workbench/display/numbers.js';
import { emitted } from '../timing/contestants.js';
import { alternate, nanoseconds, printTable } from '../timing/rounds.js';

const WAVE = {
  equation: 'u_t + u_x + u*u_x - u_xxt = 0',
  domain: [-100, 120],
  boundary: { both: ['u = 0'] },
  exact: '3/10*sech(sqrt(1/44)*(x - 11/10*t))^2',
  basis: { kind: 'b-spline', degree: 3 },
  linearisation: 'rubin-graves',
  mesh: { cells: 4000 },
  run: { dt: 0.02, end: 20, output: [] },
};
const GRADED = { cells: 4000, ratio: 1.0002 };
const SHORT = { ...WAVE.run, end: 6 };
const DENSE = { basis: { kind: 'rbf', kernel: 'exp(-r^2/2)' }, weight: 'collocation', closure: 'replace-rows' };

const PATHS: [label: string, changes: object][] = [
  ['Galerkin, stencils', {}],
  ['Galerkin, periodic', { boundary: 'periodic' }],
  ['Galerkin, quadrature', { equation: 'u_t + u_x + |u|*u_x - u_xxt = 0', run: SHORT }],
  ['Galerkin, graded mesh', { mesh: GRADED, run: SHORT }],
  ['Galerkin, two Gauss stages', { time: { kind: 'gauss-legendre', order: 4 }, run: SHORT }],
  ['collocation, stencils', { weight: 'collocation' }],
  ['collocation, graded mesh', { weight: 'collocation', mesh: GRADED, run: SHORT }],
  ['dense RBF, 221 centres', { ...DENSE, mesh: { cells: 220 }, run: SHORT }],
  [
    'dense RBF, 441 centres',
    { ...DENSE, basis: { kind: 'rbf', kernel: 'exp(-2*r^2)' }, mesh: { cells: 440 }, run: SHORT },
  ],
];

export async function paths(): Promise<void> {
  const solvers = [];
  for (const [, changes] of PATHS) solvers.push(await emitted({ ...WAVE, ...changes }));
  const runs = alternate(solvers.map((solver) => () => solver()));
  printTable('The RLW wave by cubic splines on 4000 cells, or by Gaussians, with one solve in a step:', [
    ['path', 'ns for each unknown and step', 'set-up and norms, s', 'error'],
    ...runs.map((run, k) => [
      PATHS[k][0],
      nanoseconds(run, run),
      (run.wholeSeconds - run.seconds).toFixed(2),
      scientific(run.error, 3),
    ]),
  ]);
}

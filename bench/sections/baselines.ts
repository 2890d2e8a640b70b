/** Other shapes of scheme, each beside its own C with LAPACK. */
import { scientific } from '../../workbench/display/numbers.js';
import { compiled, emitted } from '../timing/contestants.js';
import { alternate, nanoseconds, printTable, requireSameError, speedUp } from '../timing/rounds.js';

const BASELINES = [
  {
    label: 'coupled KdV, quintic collocation',
    peer: 'system_lapack',
    numbers: [0.04, 0.01, 10],
    declaration: {
      equation: ['u_t - u_xxx/2 - 3*u*u_x + 6*v*v_x = 0', 'v_t + v_xxx + 3*u*v_x = 0'],
      domain: [-100, 100],
      boundary: { both: ['u = 0', 'u_x = 0', 'v = 0', 'v_x = 0'] },
      exact: { u: 'sech((x - t/4)/2)^2/2', v: 'sech((x - t/4)/2)/sqrt(8)' },
      basis: { kind: 'b-spline', degree: 5 },
      weight: 'collocation',
      closure: 'replace-rows',
      linearisation: 'rubin-graves',
    },
  },
  {
    label: 'advection-diffusion, factored once',
    peer: 'linear_lapack',
    numbers: [0.01, 0.01, 30],
    declaration: {
      equation: 'u_t + u_x = u_xx/100',
      domain: [-40, 60],
      boundary: { both: ['u = 0'] },
      exact: 'exp(-(x - t)^2/(4 + t/25))/sqrt(1 + t/100)',
      basis: { kind: 'b-spline', degree: 3 },
    },
  },
  {
    label: 'periodic KdV, quintic Galerkin',
    peer: 'periodic_lapack',
    numbers: [0.04, 0.01, 10],
    declaration: {
      equation: 'u_t + 6*u*u_x + u_xxx = 0',
      domain: [-100, 100],
      boundary: 'periodic',
      exact: 'sech((x - t)/2)^2/2',
      basis: { kind: 'b-spline', degree: 5 },
      linearisation: 'rubin-graves',
    },
  },
];

export async function baselines(): Promise<void> {
  const rows: string[][] = [];
  for (const { label, peer, numbers, declaration } of BASELINES) {
    const [h, dt, end] = numbers;
    const [lapack, solver] = [
      compiled(peer),
      await emitted({ ...declaration, mesh: { h }, run: { dt, end, output: [] } }),
    ];
    const runs = alternate([
      () => lapack(h, dt, end),
      () => solver({ options: { run: { kernel: 'typescript' } } }),
      () => solver(),
    ]);
    const [baseline, typescript, wasm] = runs;
    requireSameError(label, ...runs);
    const times = runs.map((run) => nanoseconds(run, wasm));
    rows.push([label, scientific(wasm.error, 3), ...times, speedUp(baseline, typescript), speedUp(baseline, wasm)]);
  }
  printTable('Other schemes, in ns for each unknown and step:', [
    ['scheme', 'error of all three', 'LAPACK', 'TypeScript', 'wasm', 'LAPACK / TypeScript', 'LAPACK / wasm'],
    ...rows,
  ]);
}

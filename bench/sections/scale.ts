/** Large meshes, long runs, tails that underflow, and the history of a Caputo rule. */
import { emitted, type Measurement } from '../timing/contestants.js';
import { alternate, nanoseconds, printTable, speedUp } from '../timing/rounds.js';

const RLW = { extends: 'rlw', invariants: null, run: { dt: 0.02, output: [] } };
const MEGABYTE = 2 ** 20;

const bytesOf = ({ bytes }: Measurement): NonNullable<Measurement['bytes']> => bytes as NonNullable<typeof bytes>;

async function meshes(): Promise<void> {
  const solver = await emitted(RLW);
  const sizes = [
    [1e4, 1000],
    [1e5, 200],
    [1e6, 50],
  ];
  const job = ([cells, steps]: number[]): Measurement =>
    solver({ options: { mesh: { cells }, run: { end: steps * RLW.run.dt } }, weighs: 'at the end' });
  const runs = alternate(
    sizes.map((size) => () => job(size)),
    2,
  );
  const held = runs.map((run) => bytesOf(run).last);
  printTable('rlw at degree 5 on finer meshes:', [
    ['cells', 'steps', 'ns for each unknown and step', 'growth of the process, MB', 'bytes for each further unknown'],
    ...sizes.map(([cells, steps], k) => [
      `${cells}`,
      `${steps}`,
      nanoseconds(runs[k], runs[k]),
      (held[k] / MEGABYTE).toFixed(1),
      k ? ((held[k] - held[k - 1]) / (cells - sizes[k - 1][0])).toFixed(0) : '',
    ]),
  ]);
}

async function longRun(): Promise<void> {
  const solver = await emitted(RLW);
  const bytes = bytesOf(solver({ options: { mesh: { cells: 110 }, run: { dt: 2e-5 } }, weighs: 'throughout' }));
  printTable('A million steps of rlw on 110 cells:', [
    ['growth of the process midway, MB', 'at the end, MB', 'bytes that a step puts on the heap'],
    [(bytes.midway / MEGABYTE).toFixed(1), (bytes.last / MEGABYTE).toFixed(1), bytes.ofStep.toFixed(0)],
  ]);
}

async function tails(): Promise<void> {
  const run = { ...RLW.run, end: 10 };
  const near = await emitted({ ...RLW, mesh: { cells: 20_000 }, run });
  const far = await emitted({ ...RLW, domain: [-4000, 4000], mesh: { cells: 20_000 }, run });
  const rows = (['typescript', 'wasm'] as const).map((kernel) => {
    const runs = alternate(
      [near, far].map((solver) => () => solver({ options: { run: { kernel } } })),
      2,
    );
    return [kernel, ...runs.map((timing) => nanoseconds(timing, timing)), speedUp(runs[1], runs[0])];
  });
  printTable('Tails of the wave on 20000 cells, in ns for each unknown and step:', [
    ['kernel', 'down to 1e-13', 'down to underflow', 'ratio'],
    ...rows,
  ]);
}

async function history(): Promise<void> {
  const solver = await emitted({
    equation: 'caputo(u, 1/2) = u_xx',
    domain: [0, 1],
    boundary: { both: ['u = 0'] },
    initial: 'sin(pi*x)',
    mesh: { cells: 100 },
    run: { dt: 0.001, end: 1, output: [] },
  });
  const counts = [4000, 16_000, 64_000];
  const runs = alternate(
    counts.map((steps) => () => solver({ options: { run: { dt: 1 / steps } } })),
    2,
  );
  printTable('A Caputo derivative of order 1/2, on 100 cells; a plain sum over the history has the exponent 2:', [
    ['steps', 'seconds', 'exponent of growth'],
    ...runs.map(({ seconds }, k) => [
      `${counts[k]}`,
      seconds.toFixed(2),
      k ? (Math.log(seconds / runs[k - 1].seconds) / Math.log(counts[k] / counts[k - 1])).toFixed(2) : '',
    ]),
  ]);
}

async function border(): Promise<void> {
  const common = {
    domain: [0, 1],
    boundary: { both: ['u = 0'] },
    initial: 'sin(pi*x)',
    mesh: { cells: 100 },
    run: { dt: 0.001, end: 0.01, output: [] },
  };
  const problems = {
    'a scalar and a point value': { extends: 'stirred-tank', run: common.run },
    'an integral over the domain': { ...common, equation: 'u_t = u_xx + u*(1 - integral(u, x, 0, 1))' },
    'a kernel that separates': { ...common, equation: 'u_t = u_xx + integral(exp(-abs(x - s))*u(s, t), s, 0, 1)' },
  };
  const sizes = [1000, 10_000, 100_000];
  const rows: string[][] = [];
  for (const [name, declaration] of Object.entries(problems)) {
    const solver = await emitted(declaration);
    const seconds = alternate(
      sizes.map((cells) => () => solver({ options: { mesh: { cells } } })),
      2,
    ).map((run) => run.seconds);
    rows.push([
      name,
      ...seconds.map((value) => value.toFixed(2)),
      (Math.log(seconds[2] / seconds[1]) / Math.log(sizes[2] / sizes[1])).toFixed(2),
    ]);
  }
  printTable('Seconds for ten steps of a bordered system; linear growth has the exponent 1:', [
    ['problem', ...sizes.map((cells) => `${cells} cells`), 'exponent of growth'],
    ...rows,
  ]);
}

export async function scale(): Promise<void> {
  for (const part of [meshes, longRun, tails, border, history]) await part();
}

/** Two and three dimensions: the time to an accuracy beside FEniCSx and Chebyshev collocation, and large meshes. */
import { emitted, type Measurement, scripted, type Timing } from '../timing/contestants.js';
import { alternate, nanoseconds, printTable, speedUp } from '../timing/rounds.js';

/** The reaction is explicit, as it is for the peers. */
const PLATE = {
  equation: 'u_t = 0.1*laplacian(u) + explicit(u - u^3)',
  domain: { x: [0, 1], y: [0, 1] },
  boundary: { both: ['u = 0'] },
  exact: 'sin(pi*x)*sin(pi*y)*tanh(4*(x + y - 1/2 - t))',
  manufacture: true,
  basis: { kind: 'b-spline', degree: 7 },
  weight: 'collocation',
  time: { kind: 'imex', order: 5 },
  mesh: { cells: 20 },
  run: { dt: 0.01, end: 1, output: [] },
};

/** Our cells and steps; the degree, cells and steps of FEniCSx; and the degree and steps of Chebyshev collocation. */
const TARGETS = [
  { error: 1e-6, ours: [20, 66], elements: [6, 7, 110], spectral: [20, 100] },
  { error: 1e-8, ours: [44, 160], elements: [6, 14, 340], spectral: [26, 310] },
];
const WARM_SOLVES = 20;
const MEGABYTE = 2 ** 20;

export async function plate(): Promise<void> {
  const [fenicsx, chebyshev] = [scripted('plate_fenicsx', 'dolfinx'), scripted('plate_chebyshev', 'numpy')];
  const solver = await emitted(PLATE);
  const withSetUp = ([cells, steps]: number[]): Timing => {
    const { error, wholeSeconds } = solver({
      options: { mesh: { cells }, run: { dt: 1 / steps } },
      repeats: WARM_SOLVES,
    });
    return { error, seconds: wholeSeconds };
  };
  const rows = TARGETS.map(({ error, ours, elements, spectral }) => {
    const runs = alternate([() => withSetUp(ours), () => fenicsx(...elements), () => chebyshev(...spectral)]);
    if (runs.some((run) => !(run.error <= error)))
      throw new Error(`plate: not all of the errors ${runs.map((run) => run.error).join(', ')} reach ${error}.`);
    const times = runs.map((run) => `${(1000 * run.seconds).toFixed(1)} (${run.error.toExponential(1)})`);
    return [error.toExponential(0), ...times, speedUp(runs[1], runs[0]), speedUp(runs[2], runs[0])];
  });
  printTable('Milliseconds of a warm solve of the plate with its set-up, and the nodal error:', [
    ['error', 'ours', 'FEniCSx', 'Chebyshev', 'speed-up over FEniCSx', 'over Chebyshev'],
    ...rows,
  ]);
}

/** The cells along each side of a square, and of a cube. */
const [SQUARES, CUBES] = [
  [128, 256, 512],
  [16, 32, 64],
];

/** With the defaults: cubic splines, Galerkin's weight, Crank-Nicolson and Newton's method. */
async function growth(axes: readonly string[], sizes: readonly number[]): Promise<string[][]> {
  const solver = await emitted({
    equation: 'u_t = 0.1*laplacian(u) + u - u^3',
    domain: Object.fromEntries(axes.map((axis) => [axis, [0, 1]])),
    boundary: { both: ['u = 0'] },
    initial: axes.map((axis) => `sin(pi*${axis})`).join('*'),
    mesh: { cells: sizes[0] },
    run: { dt: 0.005, end: 0.015, output: [] },
  });
  const runs = sizes.map((cells) => solver({ options: { mesh: { cells } } }));
  const each = ({ seconds, unknowns }: Measurement): { seconds: number } => ({ seconds: seconds / unknowns });
  return runs.map((run, k) => [
    axes.map(() => sizes[k]).join(' x '),
    nanoseconds(run, run),
    speedUp(each(run), each(runs[0])),
    (run.peak / MEGABYTE).toFixed(0),
  ]);
}

export async function boxes(): Promise<void> {
  printTable('Three steps of the Allen-Cahn equation on cubic cells:', [
    ['cells', 'ns for each unknown and step', 'against the smallest mesh', 'peak of the process, MB'],
    ...(await growth(['x', 'y'], SQUARES)),
    ...(await growth(['x', 'y', 'z'], CUBES)),
  ]);
}

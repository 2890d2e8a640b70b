/** npm run bench: the emitted solvers beside hand-written C with LAPACK. Every figure is a ratio within this one run. */
import { cpus } from 'node:os';
import { formatTable, scientific } from '../workbench/format/table.js';
import { buildPeer } from './peer.js';
import { buildSolver, median, type Timing } from './timing.js';

const STEP = 0.02;
const ROUNDS = 5;
const OPTIONS = { mesh: { h: STEP }, run: { dt: STEP, output: [] } };

/** The median of each contestant over rounds in which they take turns. */
function alternate(...contestants: (() => Timing)[]): Timing[] {
  const rounds = Array.from({ length: ROUNDS }, () => contestants.map((contestant) => contestant()));
  return contestants.map((_, k) => ({
    error: rounds[0][k].error,
    nanoseconds: median(rounds.map((round) => round[k].nanoseconds)),
  }));
}

function report(title: string, rows: string[][]): void {
  console.log(`\n${title}\n${formatTable(rows)}`);
}

async function againstLapack(): Promise<void> {
  const rows = [['degree', 'C with LAPACK', 'emitted', 'speed-up', 'error of C', 'error of emitted']];
  const ratios: number[] = [];
  for (const degree of [2, 3, 4, 5]) {
    const [peer, solver] = [buildPeer(degree), await buildSolver(`galerkin-${degree}`, { 'basis.degree': degree })];
    const timings = alternate(
      () => peer(STEP, STEP),
      () => solver(OPTIONS),
    );
    ratios.push(timings[0].nanoseconds / timings[1].nanoseconds);
    rows.push([
      `${degree}`,
      ...timings.map(({ nanoseconds }) => nanoseconds.toFixed(1)),
      ratios[ratios.length - 1].toFixed(2),
      ...timings.map(({ error }) => scientific(error)),
    ]);
  }
  report(`rlw at h = dt = ${STEP}, in ns for each unknown and step`, rows);
  console.log(`Geometric mean of the speed-up: ${(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)).toFixed(2)}`);
}

async function collocation(): Promise<void> {
  const rows = [['degree', 'fused stencils', 'general path', 'ratio', 'error']];
  for (const degree of [3, 5]) {
    const set = { 'basis.degree': degree, weight: 'collocation', closure: 'restrict' };
    const fused = await buildSolver(`collocation-${degree}`, set);
    // A geometric mesh of ratio 1 has the same nodes, but its solver cannot assume that its rows are alike.
    const general = await buildSolver(`collocation-general-${degree}`, {
      ...set,
      mesh: { cells: 220 / STEP, ratio: 1 },
    });
    const run = { ...OPTIONS.run, end: 4 };
    const [fast, slow] = alternate(
      () => fused({ ...OPTIONS, run }),
      () => general({ run }),
    );
    rows.push([
      `${degree}`,
      fast.nanoseconds.toFixed(1),
      slow.nanoseconds.toFixed(1),
      (slow.nanoseconds / fast.nanoseconds).toFixed(1),
      scientific(fast.error),
    ]);
  }
  report('The same problem by collocation, to t = 4', rows);
}

async function memory(): Promise<void> {
  const solver = await buildSolver('galerkin-5', {});
  const rows = [10_000, 100_000].map((cells) => {
    const { bytes, bytesPerStep } = solver({ mesh: { cells }, run: { ...OPTIONS.run, end: 10 } });
    return [`${cells}`, bytes.toFixed(0), `${bytesPerStep}`];
  });
  report('Memory at degree 5', [
    ['cells', 'bytes for each unknown', 'heap growth in a step, with that of the probe'],
    ...rows,
  ]);
}

console.log(
  `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}; medians of ${ROUNDS} alternating rounds`,
);
try {
  for (const part of [againstLapack, collocation, memory]) await part();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}

/** The flagship: rlw beside hand-written C with LAPACK, and beside C specialised as far as it goes. */
import { compiled, emitted } from '../timing/contestants.js';
import { alternate, nanoseconds, printTable, requireSameError } from '../timing/rounds.js';

const STEP = 0.02;
const DEGREES = [2, 3, 4, 5];

export async function rlw(): Promise<void> {
  const rows: string[][] = [];
  const ratios: number[][] = [];
  for (const degree of DEGREES) {
    const [lapack, fused] = ['rlw_lapack', 'rlw_fused'].map((name) => compiled(name, degree));
    const solver = await emitted({
      extends: 'rlw',
      basis: { degree },
      mesh: { h: STEP },
      run: { dt: STEP, output: [] },
    });
    const runs = alternate([
      () => lapack(STEP, STEP),
      () => solver({ options: { run: { kernel: 'typescript' } } }),
      () => solver({ options: { run: { kernel: 'wasm' } } }),
      () => fused(STEP, STEP),
    ]);
    requireSameError(`degree ${degree}`, ...runs);
    const [baseline, typescript, wasm, limit] = runs.map(({ seconds }) => seconds);
    const speedUps = [baseline / typescript, baseline / wasm, wasm / limit];
    ratios.push(speedUps);
    rows.push([
      `${degree}`,
      ...runs.map((run) => nanoseconds(run, runs[2])),
      ...speedUps.map((ratio) => ratio.toFixed(2)),
    ]);
  }
  const means = ratios[0].map((_, k) => ratios.reduce((product, row) => product * row[k], 1) ** (1 / ratios.length));
  printTable(`rlw at h = dt = ${STEP}, in ns for each unknown and step, and as ratios of those:`, [
    ['degree', 'LAPACK', 'TypeScript', 'wasm', 'fused C', 'LAPACK / TypeScript', 'LAPACK / wasm', 'wasm / fused C'],
    ...rows,
    ['geometric mean', '', '', '', '', ...means.map((mean) => mean.toFixed(2))],
  ]);
}

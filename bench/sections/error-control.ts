/** What a tolerance costs beside the best settings, and what the estimate adds to a run. */

import { packagePath } from '../../templates/files.js';
import { scientific } from '../../workbench/display/numbers.js';
import type { SchemeDeclaration } from '../../workbench/load/declaration.js';
import { output } from '../timing/contestants.js';
import { alternate, printTable } from '../timing/rounds.js';
import { ACCURACY_PROBLEMS } from './accuracy-problems.js';

export interface ControlJob {
  readonly declaration: SchemeDeclaration;
  /** The name of the problem whose solution the error is taken against. */
  readonly problem?: string;
  /** The best of so many runs in the one process is taken. */
  readonly repeats?: number;
}

export interface ControlTiming {
  /** Of all solves together, and of all that follows the last step of the run itself. */
  readonly seconds: number;
  readonly check: number;
  readonly error: number;
  readonly estimate?: number;
  readonly cells: number;
  readonly steps: number;
  readonly warnings: string[];
}

const WARM_RUNS = 5;

function inProcess(declaration: object, job: Omit<ControlJob, 'declaration'> = {}): () => ControlTiming {
  const words = [packagePath('dist', 'bench', 'control-child.js'), JSON.stringify({ ...job, declaration })];
  return () => JSON.parse(output(process.execPath, words));
}

const milliseconds = (seconds: number): string => (1000 * seconds).toFixed(0);

export async function tolerance(): Promise<void> {
  const [met, costs]: string[][][] = [[], []];
  for (const [problem, { declared, end, peak, best }] of Object.entries(ACCURACY_PROBLEMS)) {
    const asking = (tolerance: number): object => ({ ...declared, run: { end, tolerance } });
    const reached = [1e-4, 1e-6, 1e-8].map((asked) => {
      const { error, cells, steps, warnings } = inProcess(asking(asked), { problem })();
      return [`${scientific(error / peak, 2)} (${cells}, ${steps})`, ...warnings].join(' ');
    });
    met.push([problem, ...reached]);
    const tuned = {
      ...declared,
      ...best.scheme,
      mesh: { cells: best.cells },
      run: { end, dt: end / best.steps, check: false },
    };
    // This run leaves the solver in the cache.
    const { error } = inProcess(tuned, { problem })();
    const ratios = [1, WARM_RUNS].flatMap((repeats) => {
      const [one, all] = alternate([inProcess(tuned, { repeats }), inProcess(asking(1e-6), { repeats })]);
      return [milliseconds(one.seconds), milliseconds(all.seconds), (all.seconds / one.seconds).toFixed(1)];
    });
    costs.push([problem, scientific(error, 2), ...ratios]);
  }
  printTable('The true error as a share of the largest value (with the cells and steps), for each tolerance:', [
    ['problem', '1e-4', '1e-6', '1e-8'],
    ...met,
  ]);
  printTable('All the solves for a tolerance of 1e-6, against one solve with the best settings; times in ms:', [
    ['problem', 'error of the best', 'best', 'all solves', 'ratio', 'best, warm', 'all solves, warm', 'ratio, warm'],
    ...costs,
  ]);
}

export async function estimate(): Promise<void> {
  const runs: [string, string, object, number, number][] = [
    ['short', 'kdv', {}, 300, 400],
    ['short', 'burgers', {}, 200, 200],
    ['short', 'nls', {}, 300, 200],
    ['long', 'kdv', {}, 2000, 6000],
    ['long', 'ks', {}, 1001, 12_000],
    ['long', 'burgers', {}, 4000, 10_000],
    ['long', 'nls', {}, 1500, 3000],
    ['long, by RK4', 'kdv', { basis: { kind: 'finite-difference', points: 9 }, time: 'rk4' }, 640, 40_000],
    ['long, by BDF5', 'burgers', { basis: { degree: 2 }, time: { kind: 'bdf', order: 5 } }, 3000, 10_000],
  ];
  const rows = runs.map(([kind, problem, scheme, cells, steps]) => {
    const { declared, end } = ACCURACY_PROBLEMS[problem];
    const timed = inProcess({ ...declared, ...scheme, mesh: { cells }, run: { end, dt: end / steps } }, { problem });
    const [{ seconds, check, error, estimate }] = alternate([timed]);
    const figures = [error, estimate].map((value) => (value === undefined ? 'none' : scientific(value, 2)));
    const share = `${((100 * check) / (seconds - check)).toFixed(0)} %`;
    return [
      `${problem}, ${kind}`,
      `${cells}, ${steps}`,
      ...figures,
      milliseconds(seconds - check),
      milliseconds(check),
      share,
    ];
  });
  printTable('The cost of the estimate; times in ms:', [
    ['run', 'cells, steps', 'true error', 'estimate', 'solve', 'check', 'check over solve'],
    ...rows,
  ]);
}

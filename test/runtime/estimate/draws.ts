/** Seeded random runs, each with its estimate beside the error that was withheld. */
import fc from 'fast-check';
import { SEEDED, solverOf } from '../../support.js';
import { PROBLEMS, trueError } from './problems.js';

export const ALL_SCHEMES = Object.entries(PROBLEMS).flatMap(([name, problem]) =>
  problem.schemes.map((scheme, k) => ({ label: `${name} ${k + 1}`, problem, scheme })),
);

const between = ([least, most], share) => Math.round(least * (most / least) ** share);

/** `count` runs of one scheme. The cells and the steps are spread evenly over the logarithms of their ranges. */
export async function drawnRuns({ label, problem, scheme }, count, seed = SEEDED.seed) {
  const { declared, end, solution, cells, steps } = problem;
  const mesh = { ...scheme.mesh, cells: cells[0] };
  const solver = await solverOf({ ...declared, ...scheme, mesh, ...(end && { run: { end, dt: end } }) });
  const share = fc.noBias(fc.integer({ min: 0, max: 1000 }).map((k) => k / 1000));
  const own = seed + ALL_SCHEMES.findIndex((other) => other.label === label);
  return fc.sample(fc.tuple(share, share), { seed: own, numRuns: count }).map(([inSpace, inTime]) => {
    const numbers = { cells: between(cells, inSpace), steps: steps && between(steps, inTime) };
    const shares = [];
    const result = solver.solve({
      mesh: { cells: numbers.cells },
      run: { check: true, ...(steps && { dt: end / numbers.steps }) },
      onOutput(frame) {
        for (const name of frame.t > 0 || !end ? Object.keys(solution) : []) {
          const { error, size } = trueError(frame, name, solution[name]);
          shares.push(error / size);
        }
      },
    });
    const ratios = Object.keys(solution).map(
      (name) => result.estimate[name]?.linf / trueError(result, name, solution[name]).error,
    );
    return {
      label,
      ...numbers,
      seconds: result.seconds,
      /** The true error at the worst output, as a share of the solution there. */
      share: Math.max(...shares),
      /** The estimate over the true error, for the field where that is furthest from 1. NaN if there is no estimate. */
      ratio: ratios.reduce((a, b) => (Math.abs(Math.log(a)) >= Math.abs(Math.log(b)) ? a : b)),
      isWarned: result.warnings.some(({ code }) => code === 'inaccurate'),
    };
  });
}

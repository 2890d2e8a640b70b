/** The ways in which a run fails, each with its time and a likely cause. */
import { brief, SolverError } from '../errors.js';

/** A steady problem has no time. */
function when(t: number | undefined): string {
  return t === undefined ? 'in the steady solve' : `in the step to t = ${brief(t)}`;
}

const BETTER_GUESS = 'The problem may have no solution, or none near the first guess: give a closer one under initial.';

export function notFinite(t: number | undefined): SolverError {
  const cause = 'A term may be undefined there (a root of a negative value, a division by zero)';
  const remedy =
    t === undefined
      ? `${cause}: give a first guess under initial.`
      : `${cause}, the solution may blow up, or the step may be too large for this scheme: try a smaller dt.`;
  return new SolverError('blow-up', `The solution is no longer finite ${when(t)}.`, remedy);
}

export function unstable(t: number, size: number): SolverError {
  const remedy =
    'The scheme is likely unstable at this step or with this closure, or the solution blows up: try a smaller dt or an implicit rule.';
  return new SolverError(
    'blow-up',
    `The solution blew up: it reached ${brief(size, 2)} ${when(t)}, faster than the mesh and the step can follow.`,
    remedy,
  );
}

export function noConvergence(t: number | undefined): SolverError {
  const remedy =
    t === undefined
      ? BETTER_GUESS
      : 'The solution may blow up near that time, or the step may be too large: try a smaller dt, or newton.';
  return new SolverError('no-convergence', `The nonlinear iteration did not converge ${when(t)}.`, remedy);
}

export function stalledByRoundOff(t: number | undefined, warning: string): SolverError {
  return new SolverError(
    'round-off',
    `The nonlinear iteration did not converge ${when(t)}, likely because the digits do not suffice.`,
    warning,
  );
}

export function poorLinearisation(t: number | undefined): SolverError {
  const reason = `The linearisation broke down ${when(t)}: one more solve would change the solution by a quarter of its size.`;
  return new SolverError(
    'blow-up',
    reason,
    'The solution may blow up near that time, or the step is too large: try a smaller dt.',
  );
}

export function singularMatrix(t: number | undefined): SolverError {
  const remedy = [
    'Likely causes: the boundary conditions do not fix the solution, or repeat a collocation row (try closure: restrict);',
    `or the equation degenerates${t === undefined ? ' at the first guess (give one under initial)' : ''}.`,
  ];
  return new SolverError('singular', `The matrix is singular ${when(t)}.`, remedy.join(' '));
}

export function stepTooSmall(t: number): SolverError {
  return new SolverError(
    'blow-up',
    `The adaptive step shrank to nothing at t = ${brief(t)}.`,
    'The solution may blow up at that time, or the tolerance is below round-off.',
  );
}

/** What radial bases, rectangles and extended precision cannot be combined with. */

import { ZERO } from '../algebra/expression.js';
import { highestTotalOrder } from '../algebra/traverse.js';
import { type Basis, isDense } from '../choices/bases/basis.js';
import type { Linearisation } from '../choices/linearise/linearisation.js';
import { rulesIn, type TimeScheme } from '../choices/time/index.js';
import { type Path, Refusal } from '../declare/errors.js';
import type { Problem } from '../problem/problem.js';
import type { Mesh, Run } from '../problem/settings.js';

interface Choices {
  readonly problem: Problem;
  readonly basis: Basis;
  readonly mesh: Mesh;
  readonly run: Run;
  readonly time: TimeScheme;
  readonly linearisation: Linearisation;
}

function refuse(path: Path, reason: string, remedy: string): never {
  throw new Refusal('combination', path, reason, remedy);
}

export function refuseBadRadialUse({ problem, basis, mesh, run, time, linearisation }: Choices): void {
  if (run.digits && !isDense(basis))
    refuse(
      ['run', 'digits'],
      'Only a global radial basis steps in extended precision; the coefficients of the others are right to the last bit, and well conditioned.',
      'Remove run.digits, or use rbf.',
    );
  const tooHigh =
    basis.radial &&
    [...problem.invariants, ...problem.measures].find(({ of }) => highestTotalOrder(of) > basis.continuity);
  if (tooHigh)
    refuse(
      ['basis'],
      `${tooHigh.name} holds a derivative that the basis does not have.`,
      'Use a smoother kernel, or more points.',
    );
  if (basis.radial?.use === 'rational') {
    if (highestTotalOrder(...time.equations.map(({ density }) => density)) > 0)
      refuse(
        ['basis'],
        'A rational RBF is not linear in the field, so it cannot take a mixed derivative such as u_xxt.',
        'Use rbf.',
      );
    if (linearisation.passes && !rulesIn(time).every(({ isExplicit }) => isExplicit))
      refuse(
        ['linearisation'],
        'The matrix of a rational RBF leaves out the change of its denominator, so a fixed number of solves would cost order.',
        'Use newton to convergence, or an explicit rule.',
      );
  }
  if (problem.axes.length === 1) return;
  if (!isDense(basis))
    refuse(
      ['basis'],
      'Only a global radial basis works on a rectangle.',
      'Use basis: { kind: rbf, kernel: multiquadric }.',
    );
  if (mesh.kind !== 'uniform')
    refuse(['mesh'], 'A rectangle takes a uniform grid.', 'Give h, or the cells along each side.');
  if (!problem.orders && time.equations.some(({ second }) => second !== ZERO))
    refuse(['time'], 'A two-derivative rule is derived on an interval only.', 'Use gauss-legendre or radau.');
  if (problem.table)
    refuse(['initial'], 'A table gives initial data on an interval only.', 'Give a formula in x and y.');
  const placed = problem.measures.find((measure) =>
    measure.kind !== 'integral' ? measure.kind !== 'maximum' || measure.report !== 'height' : measure.skip,
  );
  if (placed)
    refuse(
      ['measures', placed.name],
      `The measure ${placed.name} needs a position along a line.`,
      'On a rectangle, take an integral or the height of a maximum.',
    );
}

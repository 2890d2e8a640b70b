/** What the rules that split the equation, and the options that any rule takes, cannot be combined with. */

import { ZERO } from '../algebra/expression.js';
import { type Path, refuseCombination } from '../declare/errors.js';
import { multipliersOf } from '../problem/border.js';
import type { Choices } from './discretisation.js';

type Obstacle = false | undefined | readonly [what: string, remedy: string];

function refuseFirst(path: Path, subject: string, obstacles: readonly Obstacle[]): void {
  const [what, remedy] = obstacles.find((obstacle) => obstacle) || [];
  if (what && remedy) refuseCombination(path, `${subject} ${what}.`, remedy);
}

export function refuseBadTimeOptions({ problem, time, basis, weight, mesh, fit, run }: Choices): void {
  const { rules, conserved, richardson } = time;
  if (!rules) return;
  const isMoving = mesh.kind === 'moving';
  if (rules.main.exponential)
    refuseFirst(['time'], 'An exponential rule needs', [
      isMoving && ['a constant matrix, which a moving mesh does not have', 'Use imex.'],
      basis.radial?.use === 'rational' && [
        'a constant matrix, which a rational RBF does not have',
        'Use rbf, or imex.',
      ],
      weight.kind === 'least-squares' && [
        'rows that do not depend on the step, and those of least squares do',
        'Use weight: galerkin, or imex.',
      ],
      run.digits !== undefined && ['doubles', 'Remove run.digits, or use imex.'],
    ]);
  if (rules.main.data.kind === 'numerov')
    refuseFirst(['time'], "Numerov's rule needs u_t to drop out of the rows for u, and", [
      weight.kind === 'least-squares' && ['least squares mixes the two', 'Use weight: galerkin, or another theta.'],
      isMoving && ['the motion of the nodes brings it back', 'Use another theta.'],
    ]);
  if (richardson)
    refuseFirst(['time', 'richardson'], 'Richardson extrapolation combines two runs with fixed steps, and', [
      rules.main.choosesSteps && ['this rule chooses its own', 'Lower the tolerance instead.'],
      rules.main.history && [
        'the error of a Caputo rule is no series in whole powers of dt',
        'Raise its degree instead.',
      ],
      isMoving && ['they would each move the mesh in their own way', 'Use a rule of higher order.'],
      fit.kind === 'interpolate' && fit.refit && ['the error of refit does not fall with dt', 'Remove refit.'],
      problem.stop && ['they would meet run.stop at different times', 'Use a rule of higher order.'],
      problem.past && ['they would each need a past of their own', 'Use a rule of higher order.'],
    ]);
  if (conserved.length > 0)
    refuseFirst(['time', 'conserve'], 'conserve corrects each new level, and', [
      run.digits !== undefined && ['takes the invariants in doubles', 'Remove run.digits, or conserve.'],
      time.equations.some(({ density, constraint }) => density === ZERO && constraint === ZERO) && [
        'an averaged constraint does not say what that level must satisfy',
        'Remove constraints: averaged.',
      ],
      multipliersOf(problem).length > 0 && ['only a step determines a Lagrange multiplier', 'Remove conserve.'],
    ]);
}

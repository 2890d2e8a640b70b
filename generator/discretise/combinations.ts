/** The choices that cannot be combined, each with the reason and a remedy. */

import { isAffine } from '../algebra/collect.js';
import { ZERO } from '../algebra/expression.js';
import { highestOrderAlongAnAxis, highestTotalOrder } from '../algebra/traverse.js';
import { highestKnotOrder, isDense } from '../choices/bases/basis.js';
import { rulesIn } from '../choices/time/index.js';
import { refuseCombination, refusing } from '../declare/errors.js';
import { refuseBadBorder } from './border.js';
import type { Choices } from './discretisation.js';
import { refuseBadMotion } from './node-paths.js';
import { refuseBadPast } from './past.js';
import { isTensorProduct } from './tensor.js';
import { refuseBadTimeOptions } from './time-combinations.js';
import { takesSecondDerivative } from './weak-setting.js';

const [refuseBasis, refuseRule, refuseLinearisation] = ['basis', 'time', 'linearisation'].map((key) =>
  refusing('combination', [key]),
);

function refuseBadRadialUse({ problem, basis, run, time, linearisation }: Choices): void {
  if (run.digits && !(basis.radial && isDense(basis)))
    refuseCombination(
      ['run', 'digits'],
      'Only a global radial basis steps in extended precision; the coefficients of the others are right to the last bit, and well conditioned.',
      'Remove run.digits, or use rbf.',
    );
  const tooHigh =
    basis.radial &&
    [...problem.invariants, ...problem.measures].find(({ of }) => highestTotalOrder(of) > basis.continuity);
  if (tooHigh)
    refuseBasis(
      `${tooHigh.name} holds a derivative that the basis does not have.`,
      'Use a smoother kernel, or more points.',
    );
  if (basis.radial?.use !== 'rational') return;
  if (highestTotalOrder(...time.equations.map(({ density }) => density)) > 0)
    refuseBasis(
      'A rational RBF is not linear in the field, so it cannot take a mixed derivative such as u_xxt.',
      'Use rbf.',
    );
  if (linearisation.passes && !rulesIn(time).every(({ isExplicit }) => isExplicit))
    refuseLinearisation(
      'The matrix of a rational RBF leaves out the change of its denominator, so a fixed number of solves would cost order.',
      'Use newton to convergence, or an explicit rule.',
    );
}

function refuseRadialOnRectangle({ problem, meshes, time }: Choices): void {
  if (problem.axes.length > 2 || problem.axes.some(({ isPeriodic }) => isPeriodic !== problem.axes[0].isPeriodic))
    refuseBasis('A global radial basis takes two axes, of which both are periodic or neither is.', 'Use b-spline.');
  if (meshes.some(({ kind }) => kind !== 'uniform'))
    refuseCombination(
      ['mesh'],
      'A global radial basis takes a uniform grid on a rectangle.',
      'Give h or cells, or use b-spline.',
    );
  if (time.rules?.main.factorisedAt)
    refuseRule(
      'A global radial basis has no lines for the directions to alternate along.',
      'Use b-spline or finite-difference.',
    );
  if (takesSecondDerivative({ problem, time }))
    refuseRule(
      'A global radial basis takes a two-derivative rule on an interval only.',
      'Use gauss-legendre or radau, or b-spline.',
    );
}

function refuseBadTensorProduct({ declaration, problem, weight, closure }: Choices): void {
  if (problem.impulses.flat().length > 0)
    refuseCombination(
      ['initial'],
      'The initial data hold a point mass, which is taken on an interval only.',
      'Use a narrow Gaussian that the mesh resolves.',
    );
  if (weight.kind === 'least-squares')
    refuseCombination(
      ['weight'],
      'The weights of least squares are no product of one function for each axis, so it works on an interval only.',
      'Use galerkin.',
    );
  if (closure.layers) refuseCombination(['closure', 'layers'], 'layers works on an interval only.', 'Remove layers.');
  if (typeof declaration.fit === 'object' && Object.keys(declaration.fit).some((key) => key !== 'kind'))
    refuseCombination(
      ['fit'],
      'On several axes the fit interpolates values alone, and takes no end rows or refit.',
      'Give fit: interpolate or fit: project.',
    );
}

function refuseOnRectangle(choices: Choices): void {
  const { problem, basis } = choices;
  if (isTensorProduct(choices)) refuseBadTensorProduct(choices);
  else if (basis.radial) refuseRadialOnRectangle(choices);
  if (problem.table)
    refuseCombination(['initial'], 'A table gives initial data on an interval only.', 'Give a formula in x and y.');
  const placed = problem.measures.find((measure) =>
    measure.kind === 'integral'
      ? measure.skip
      : measure.kind === 'maximum'
        ? measure.report !== 'height'
        : measure.kind === 'crest',
  );
  if (placed)
    refuseCombination(
      ['measures', placed.name],
      `The measure ${placed.name} needs a position along a line.`,
      'On a rectangle, take a value, an integral or the height of a maximum.',
    );
}

function refuseBadSteps({ problem, time, linearisation, basis, weight, fit }: Choices): void {
  const rules = rulesIn(time);
  const isCoupled = rules.some(({ hasCoupledStages }) => hasCoupledStages);
  if (linearisation.lumping && weight.kind !== 'integral')
    refuseLinearisation(
      'Lumping takes a value out of the integral over each cell, and this weight has no such integral.',
      'Use picard, or a Galerkin or subdomain weight.',
    );
  if (linearisation.stop && (!linearisation.tolerance || problem.isSteady || isCoupled))
    refuseLinearisation(
      'stop: coefficients takes a tolerance, and a rule that solves one stage at a time.',
      'Give tolerance, or remove stop.',
    );
  if (weight.kind === 'least-squares' && isCoupled)
    refuseRule(
      'Least squares minimises one stage at a time, and this rule (or its start) couples its stages.',
      `Use a rule of order ${problem.past ? '2' : '3'} or less, or adaptive with stiff: true.`,
    );
  const areOneStep = rules.every(({ recurrence, stages, levels }) => recurrence && stages === 0 && levels === 1);
  if (linearisation.atOldLevel && !areOneStep)
    refuseLinearisation(
      'lag linearises the old level of a one-step theta rule.',
      'Use crank-nicolson or theta, or remove lag.',
    );
  if (problem.isSteady && linearisation.passes && !problem.equations.every(({ flux }) => isAffine(flux)))
    refuseLinearisation(
      'A steady nonlinear problem is not solved by a fixed number of steps from a guess.',
      'Use newton or picard, to convergence.',
    );
  const stopsEarly = linearisation.passes && !rules.every(({ isExplicit }) => isExplicit);
  const hasExplicit = problem.equations.some(({ explicit }) => explicit !== ZERO);
  if (rules.some(({ choosesSteps }) => choosesSteps) && (stopsEarly || hasExplicit))
    refuseRule(
      'Step control cannot see the error of a fixed number of solves, or of explicit(...) terms.',
      'Use newton or picard to convergence, without explicit(...).',
    );
  const tooHigh = [...problem.invariants, ...problem.measures].find(
    ({ of }) => highestOrderAlongAnAxis(of) > Math.max(basis.degree, highestKnotOrder(basis)),
  );
  if (tooHigh)
    refuseBasis(
      `${tooHigh.name} holds a derivative of order ${highestOrderAlongAnAxis(tooHigh.of)}, which the basis does not have.`,
      'Raise the degree.',
    );
  if (fit.kind === 'interpolate' && fit.refit && problem.isSteady)
    refuseCombination(['fit'], 'refit acts after each step, and a steady problem takes none.', 'Remove refit.');
}

function refuseBadBackwardRun({ problem, mesh }: Choices): void {
  const obstacle = [
    problem.orders && 'A Caputo derivative weighs the times before t',
    mesh.kind === 'moving' && 'The equation of a moving mesh relaxes forwards in time',
  ].find(Boolean);
  if (problem.isBackward && obstacle)
    refuseCombination(
      ['run', 'end'],
      `${obstacle}, so the run cannot end before it starts.`,
      'Write the problem in the time that has passed since the start, and run that forwards.',
    );
}

export function refuseBadCombinations(choices: Choices): void {
  refuseBadBackwardRun(choices);
  refuseBadPast(choices);
  refuseBadBorder(choices);
  refuseBadMotion(choices);
  refuseBadRadialUse(choices);
  if (choices.problem.axes.length > 1) refuseOnRectangle(choices);
  refuseBadSteps(choices);
  refuseBadTimeOptions(choices);
}

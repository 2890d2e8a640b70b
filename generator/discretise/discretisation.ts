/** Declaration -> Discretisation: the one value that is shown, audited, analysed and emitted. */

import { collect, isAffine, monomialFactors } from '../algebra/collect.js';
import { ZERO } from '../algebra/expression.js';
import { highestTotalOrder, spaceOrder } from '../algebra/traverse.js';
import { type Basis, highestKnotOrder } from '../choices/bases/basis.js';
import { basisContext } from '../choices/bases/index.js';
import { readLinearisation } from '../choices/linearise/index.js';
import type { Linearisation } from '../choices/linearise/linearisation.js';
import { rulesIn, type TimeScheme, timeScheme } from '../choices/time/index.js';
import { readWeight } from '../choices/weights/index.js';
import type { Weight } from '../choices/weights/weight.js';
import { Refusal } from '../declare/errors.js';
import type { Declaration } from '../declare/schema.js';
import { lengthOf } from '../problem/axes.js';
import { partsOf } from '../problem/parts.js';
import { type Stated, stateProblem } from '../problem/read.js';
import { type Mesh, type Run, readMesh, readRun } from '../problem/settings.js';
import { type Breaks, breaksOf } from './breaks.js';
import { type ClosureChoice, readClosure } from './closure/closure-choice.js';
import { refuseBadRadialUse } from './combinations.js';
import { Integrals } from './elements/integrals.js';
import { type Fit, readFit } from './fit.js';
import { alongNodePaths, motionOrder, refuseBadMotion } from './node-paths.js';
import { missesRepeatingMode } from './repeating-modes.js';
import { type Warning, warningsOf } from './warnings.js';
import type { WeakForm } from './weak-form.js';
import { weakFormFor } from './weak-setting.js';

export interface Discretisation extends Stated {
  readonly declaration: Declaration;
  readonly mesh: Mesh;
  readonly run: Run;
  readonly time: TimeScheme;
  readonly linearisation: Linearisation;
  readonly basis: Basis;
  readonly weight: Weight;
  readonly closure: ClosureChoice;
  readonly breaks: Breaks;
  readonly fit: Fit;
  readonly weak: WeakForm;
  /** The exact element arrays, where the weight and the mesh have them. */
  readonly integrals?: Integrals;
  readonly warnings: readonly Warning[];
}

function refuseBadCombinations({
  problem,
  time,
  linearisation,
  basis,
  weight,
  fit,
}: Omit<Discretisation, 'weak' | 'warnings'>): void {
  const refuse = (key: string, reason: string, remedy: string): never => {
    throw new Refusal('combination', [key], reason, remedy);
  };
  const rules = rulesIn(time);
  if (linearisation.lumping && weight.kind !== 'integral') {
    refuse(
      'linearisation',
      'Lumping takes a value out of the integral over each cell, and this weight has no such integral.',
      'Use picard, or a Galerkin or subdomain weight.',
    );
  }
  if (
    linearisation.stop &&
    (!linearisation.tolerance || problem.isSteady || rules.some(({ hasCoupledStages }) => hasCoupledStages))
  )
    refuse(
      'linearisation',
      'stop: coefficients takes a tolerance, and a rule that solves one stage at a time.',
      'Give tolerance, or remove stop.',
    );
  if (weight.kind === 'least-squares' && rules.some(({ hasCoupledStages }) => hasCoupledStages)) {
    refuse(
      'time',
      'Least squares minimises one stage at a time, and this rule (or its start) couples its stages.',
      'Use a rule of order 3 or less, or adaptive with stiff: true.',
    );
  }
  if (
    linearisation.atOldLevel &&
    rules.some(({ recurrence, stages, levels }) => !recurrence || stages > 0 || levels > 1)
  ) {
    refuse(
      'linearisation',
      'lag linearises the old level of a one-step theta rule.',
      'Use crank-nicolson or theta, or remove lag.',
    );
  }
  if (problem.isSteady && linearisation.passes && !problem.equations.every(({ flux }) => isAffine(flux))) {
    refuse(
      'linearisation',
      'A steady nonlinear problem is not solved by a fixed number of steps from a guess.',
      'Use newton or picard, to convergence.',
    );
  }
  const isControlled = rules.some(({ choosesSteps }) => choosesSteps);
  if (
    isControlled &&
    ((linearisation.passes && !rules.every(({ isExplicit }) => isExplicit)) ||
      problem.equations.some(({ explicit }) => explicit !== ZERO))
  ) {
    refuse(
      'time',
      'Step control cannot see the error of a fixed number of solves, or of explicit(...) terms.',
      'Use newton or picard to convergence, without explicit(...).',
    );
  }
  const tooHigh = [...problem.invariants, ...problem.measures].find(
    ({ of }) => spaceOrder(of) > Math.max(basis.degree, highestKnotOrder(basis)),
  );
  if (tooHigh)
    refuse(
      'basis',
      `${tooHigh.name} holds a derivative of order ${spaceOrder(tooHigh.of)}, which the basis does not have.`,
      'Raise the degree.',
    );
  if (fit.kind === 'interpolate' && fit.refit && problem.isSteady)
    refuse('fit', 'refit acts after each step, and a steady problem takes none.', 'Remove refit.');
}

export function discretise(declaration: Declaration): Discretisation {
  const stated = stateProblem(declaration);
  const { problem, scope } = stated;
  const mesh = readMesh(declaration, stated);
  const run = readRun(declaration, stated);
  const time = timeScheme(declaration.time, { scope, problem, run });
  const linearisation = readLinearisation(declaration.linearisation, scope);

  const context = basisContext({
    scope,
    mesh,
    order: Math.max(highestTotalOrder(...time.equations.flatMap(partsOf)), motionOrder(mesh, problem)),
    isPeriodic: !problem.conditions,
    length: lengthOf(problem.axes[0]),
  });
  const usual = problem.axes.length > 1 ? 'rbf' : mesh.kind === 'moving' ? 'finite-difference' : 'b-spline';
  const basis = context.read(declaration.basis ?? usual, ['basis']);
  const weight = readWeight(declaration.weight, { ...context, basis });
  const closure = readClosure(declaration.closure);
  const scheme = { ...stated, declaration, mesh, run, time, linearisation, basis, weight, closure };
  const breaks = breaksOf(scheme);
  const choices = { ...scheme, breaks, fit: readFit(declaration, { ...stated, basis, breaks }) };
  refuseBadMotion(choices);
  refuseBadRadialUse(choices);
  refuseBadCombinations(choices);

  const weak = weakFormFor(choices);
  const test = weight.kind === 'integral' ? weight.test : undefined;
  const hasClosedForms =
    mesh.kind === 'uniform' ||
    (mesh.kind === 'geometric' && basis.family === 'polynomial' && test?.family === 'polynomial');
  const terms = weak.cell
    .flatMap(({ value }) => partsOf(value))
    .flatMap((member) => collect(member).map(({ part }) => monomialFactors(part) ?? []));
  const integrals = test && hasClosedForms ? new Integrals(basis, test, terms) : undefined;
  const warnings = warningsOf(declaration, problem, basis);
  const discretisation = { ...choices, weak: alongNodePaths(weak, choices), integrals, warnings };
  if (!missesRepeatingMode(discretisation, 1)) return discretisation;
  throw new Refusal(
    'combination',
    ['weight'],
    'On a periodic mesh, this weight does not see a function of this basis that is the same in every cell, so the matrix is singular.',
    'Change the degree by one, or use weight: galerkin.',
  );
}

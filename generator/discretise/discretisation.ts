/** Problem -> Discretisation: the one value that is shown, audited, analysed and emitted. */

import { collect, monomialFactors } from '../algebra/collect.js';
import { highestOrderAlongAnAxis, highestTotalOrder } from '../algebra/traverse.js';
import type { Basis } from '../choices/bases/basis.js';
import { isDense } from '../choices/bases/basis.js';
import { basisContext } from '../choices/bases/index.js';
import { readLinearisation } from '../choices/linearise/index.js';
import type { Linearisation } from '../choices/linearise/linearisation.js';
import { rankedAlongX } from '../choices/linearise/picard.js';
import { type TimeScheme, timeScheme } from '../choices/time/index.js';
import { readWeight } from '../choices/weights/index.js';
import type { Weight } from '../choices/weights/weight.js';
import { refuseCombination } from '../declare/errors.js';
import { ShapingScope } from '../declare/shaping.js';
import { lengthOf } from '../problem/axes.js';
import { partsOf } from '../problem/parts.js';
import type { Stated } from '../problem/read.js';
import { type Mesh, type Run, readMeshes, readRun } from '../problem/settings.js';
import { type BorderDefinition, borderOf, withoutScalarSlopes } from './border.js';
import { type Breaks, breaksOf } from './breaks.js';
import { type ClosureChoice, readClosure } from './closure/closure-choice.js';
import { refuseBadCombinations } from './combinations.js';
import { Integrals } from './elements/integrals.js';
import { type Fit, readFit } from './fit.js';
import { alongNodePaths, motionOrder } from './node-paths.js';
import { signalsOf } from './past.js';
import { missesRepeatingMode } from './repeating-modes.js';
import { isTensorProduct, type TensorForm, tensorFormFor } from './tensor.js';
import { type Warning, warningsOf } from './warnings.js';
import type { WeakForm } from './weak-form.js';
import { weakFormFor } from './weak-setting.js';

/** The problem, and every choice that was made for it. */
export interface Choices extends Stated {
  /** The mesh of each axis, and that of the first. */
  readonly meshes: readonly Mesh[];
  readonly mesh: Mesh;
  readonly run: Run;
  readonly time: TimeScheme;
  readonly linearisation: Linearisation;
  readonly basis: Basis;
  readonly weight: Weight;
  readonly closure: ClosureChoice;
  readonly breaks: Breaks;
  readonly fit: Fit;
}

export interface Discretisation extends Choices {
  readonly weak: WeakForm;
  /** Present for splines and differences on several axes. `weak` then holds the equations and conditions as they stand. */
  readonly tensor?: TensorForm;
  /** The exact element arrays, where the weight and the mesh have them. */
  readonly integrals?: Integrals;
  /** Present if there are scalars, point values or integrals over space: the terms of each auxiliary field. */
  readonly border?: readonly BorderDefinition[];
  readonly warnings: readonly Warning[];
}

function choicesFor(stated: Stated): Choices {
  const { declaration, problem, scope } = stated;
  const meshes = readMeshes(declaration, stated);
  const [mesh] = meshes;
  const run = readRun(declaration, stated);
  const time = timeScheme(declaration.time, { scope, problem, run });
  const declared = readLinearisation(declaration.linearisation, scope);

  const context = basisContext({
    scope,
    // One basis serves all axes, so it must suit an uneven mesh on any of them.
    mesh: meshes.find(({ kind }) => kind !== 'uniform') ?? mesh,
    order: Math.max(
      highestTotalOrder(...problem.equations.flatMap(partsOf), ...signalsOf(problem)),
      highestOrderAlongAnAxis(...time.equations.flatMap(partsOf)),
      motionOrder(mesh, problem),
    ),
    isPeriodic: !problem.conditions,
    axes: problem.axes,
    length: lengthOf(problem.axes[0]),
  });
  // Only a global radial basis takes run.digits, and on a rectangle that is enough to ask for one.
  const usual =
    problem.axes.length > 1 && run.digits ? 'rbf' : mesh.kind === 'moving' ? 'finite-difference' : 'b-spline';
  const basis = context.read(declaration.basis ?? usual, ['basis']);
  const linearisation = basis.radial && isDense(basis) ? rankedAlongX(declared) : declared;
  const weight = readWeight(declaration.weight, { ...context, basis });
  const closure = readClosure(declaration.closure);
  const scheme = { ...stated, meshes, mesh, run, time, linearisation, basis, weight, closure };
  const breaks = breaksOf(scheme);
  return { ...scheme, breaks, fit: readFit(declaration, { ...stated, basis, weight, breaks }) };
}

function integralsFor({ mesh, basis, weight }: Choices, weak: WeakForm): Integrals | undefined {
  const test = weight.kind === 'integral' ? weight.test : undefined;
  const hasClosedForms =
    mesh.kind === 'uniform' ||
    (mesh.kind === 'geometric' && basis.family === 'polynomial' && test?.family === 'polynomial');
  const terms = weak.cell
    .flatMap(({ value }) => partsOf(value))
    .flatMap((member) => collect(member).map(({ part }) => monomialFactors(part) ?? []));
  return test && hasClosedForms ? new Integrals(basis, test, terms) : undefined;
}

export function discretise(stated: Stated): Discretisation {
  const scope = new ShapingScope(stated.scope, stated.shaping);
  const choices = choicesFor({ ...stated, scope });
  refuseBadCombinations(choices);
  const { weak, tensor } = isTensorProduct(choices)
    ? tensorFormFor(choices)
    : { weak: withoutScalarSlopes(weakFormFor(choices), choices.problem), tensor: undefined };
  const discretisation = {
    ...choices,
    weak: alongNodePaths(weak, choices),
    tensor,
    integrals: tensor ? undefined : integralsFor(choices, weak),
    border: borderOf(choices),
    warnings: warningsOf(choices),
    scope: stated.scope,
    shaping: scope.close(),
  };
  if (!missesRepeatingMode(discretisation, 1)) return discretisation;
  refuseCombination(
    ['weight'],
    'On a periodic mesh, this weight does not see a function of this basis that is the same in every cell, so the matrix is singular.',
    'Change the degree by one, or use weight: galerkin.',
  );
}

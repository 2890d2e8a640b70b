/** The eigenvalues of the real step, boundary rows and all: the emitted solver is applied to each unit vector. */

import type { Eigenvalue } from '../../../generator/algebra/eigenvalues.js';
import { add, exactDouble, multiply, number, power } from '../../../generator/algebra/expression.js';
import { dependsOn } from '../../../generator/algebra/traverse.js';
import { isDense } from '../../../generator/choices/bases/basis.js';
import { declaredShape } from '../../../generator/choices/bases/radial-stencil.js';
import type { Discretisation } from '../../../generator/discretise/discretisation.js';
import { missesSawtooth } from '../../../generator/discretise/repeating-modes.js';
import { expressionsOf } from '../../../generator/discretise/weak-form.js';
import { linearisedScheme } from '../../../generator/explain/analyse/disturbance.js';
import type { State } from '../../../generator/explain/analyse/linear.js';
import { lengthOf } from '../../../generator/problem/axes.js';
import { cellWidth, type Mesh } from '../../../generator/problem/settings.js';
import type { CaputoData } from '../../../runtime/contract/time.js';
import { type Prepared, prepare } from '../../../runtime/run/prepare.js';
import { MultistepStepper } from '../../../runtime/time/multistep.js';
import { traitsOf } from '../../../runtime/time/rule-traits.js';
import { explained } from '../../load/explain.js';
import type { Loaded } from '../../load/load.js';
import { bounded, generate } from '../../pipeline/generate.js';
import { isGrowing } from './eigenvalues.js';
import { growingUnderCaputo, operatorEigenvalues } from './operator-spectrum.js';
import { conditionOf, stepEigenvalues } from './step-matrix.js';

const [FEWEST_CELLS, USUAL_CELLS] = [16, 45];
/** Eigenvalues take seconds beyond this size, and minutes beyond the second. */
const [USUAL_SIZE, LARGEST_SIZE] = [300, 1500];

export interface Spectrum {
  readonly cells: number;
  /** With a tensor product: the cells along each axis. */
  readonly counts?: number[];
  /** Whether the mesh is the declared one, a piece of it with the same h, or a coarser one on the same domain. */
  readonly mesh: 'declared' | 'shortened' | 'coarsened';
  /** Those of one step. The list is empty if they were not found, or if a step depends on all earlier ones. */
  readonly eigenvalues: Eigenvalue[];
  /** With a radial basis or a Caputo rule: the eigenvalues before time is discretised, and how many modes the rule lets grow. */
  readonly operator?: { readonly eigenvalues: Eigenvalue[]; readonly growing: number };
  /** The condition number of one solve, with each row scaled to a largest entry of 1. */
  readonly condition: number;
}

type Small = [Discretisation, Spectrum['mesh']];
type Found = Omit<Spectrum, 'cells' | 'mesh'>;

const uniform = (cells: number): Mesh => ({ kind: 'uniform', cells: number(cells) });
const onMeshes = (scheme: Discretisation, meshes: readonly Mesh[]): Discretisation => ({
  ...scheme,
  meshes,
  mesh: meshes[0],
});

function cellCountsOf({ problem, meshes, scope }: Discretisation): number[] {
  return problem.axes.map((axis, k) =>
    Math.round(scope.numeric(lengthOf(axis)) / scope.numeric(cellWidth(meshes[k], axis.interval))),
  );
}

/** The scheme with fewer cells along one axis: on a piece of it with the same h, if that changes no coefficient. */
function withCellsAlong(scheme: Discretisation, axis: number, declared: number, cells: number): Small {
  const { problem, meshes, weak, basis } = scheme;
  const [mesh, { interval, variable, isPeriodic }] = [meshes[axis], problem.axes[axis]];
  if (cells === declared || mesh.kind === 'listed') return [scheme, 'declared'];
  // Chebyshev's nodes have no one width that a piece of the mesh could keep.
  const hasOneWidth = mesh.kind === 'uniform' && (basis.differentiation?.kind !== 'spectral' || isPeriodic);
  if (hasOneWidth && !expressionsOf(weak).some((expr) => dependsOn(expr, variable))) {
    const end = add(interval[0], multiply(number(cells), cellWidth(mesh, interval)));
    const axes = problem.axes.with(axis, { ...problem.axes[axis], interval: [interval[0], end] });
    return [onMeshes({ ...scheme, problem: { ...problem, axes } }, meshes.with(axis, uniform(cells))), 'shortened'];
  }
  const ratio = mesh.kind === 'geometric' && { ratio: power(mesh.ratio, number(declared, cells)) };
  const coarser = mesh.kind === 'uniform' ? uniform(cells) : { ...mesh, ...ratio, cells: number(cells) };
  return [onMeshes(scheme, meshes.with(axis, coarser)), 'coarsened'];
}

/** The scheme on a mesh that is small enough for its eigenvalues; nothing if there is none. */
function smallScheme(linear: Discretisation, wanted?: number): Small | undefined {
  const { meshes, problem, basis, time, tensor } = linear;
  const { axes } = problem;
  const declared = cellCountsOf(linear);
  const perNode = problem.fields.length * (time.rules ? time.rules.main.levels : 1);
  if (axes.length > 1 && !tensor) {
    const nodes = declared.map((count) => (wanted ?? count) + 1);
    if (nodes.reduce((a, b) => a * b, perNode * basis.stride) > LARGEST_SIZE) return undefined;
    return wanted
      ? [
          onMeshes(
            linear,
            declared.map(() => uniform(wanted)),
          ),
          'coarsened',
        ]
      : [linear, 'declared'];
  }
  // The functions that reach past the ends are few on an interval, and a large share of those on a small box.
  const overhang = axes.map(({ isPeriodic }) =>
    tensor && !isPeriodic ? (basis.family === 'nodal' ? 1 : basis.degree) : 0,
  );
  const fewest = tensor ? basis.degree + 2 : FEWEST_CELLS;
  // The ends of a global basis reach far in.
  const most = isDense(basis) ? USUAL_SIZE : USUAL_CELLS;
  const counts = declared.map((own, axis) => {
    if (meshes[axis].kind === 'listed') return own;
    const fitting = Math.floor(((USUAL_SIZE / perNode) ** (1 / axes.length) - overhang[axis]) / basis.stride);
    const usual = Math.min(own, Math.max(fewest, Math.min(most, fitting)));
    // A periodic mesh has the sawtooth mode if its cells are even in number.
    const isOdd = own % 2 === 1 || missesSawtooth(linear);
    return wanted ?? (!axes[axis].isPeriodic || usual % 2 === Number(isOdd) ? usual : usual - 1);
  });
  const size = counts.reduce((total, cells, axis) => total * (cells * basis.stride + overhang[axis]), perNode);
  if (size > (tensor && !wanted ? 2 * USUAL_SIZE : LARGEST_SIZE)) return undefined;
  return counts.reduce(
    ([scheme, kind]: Small, cells, axis): Small => {
      const [smaller, own] = withCellsAlong(scheme, axis, declared[axis], cells);
      return [smaller, own === 'declared' || kind === 'coarsened' ? kind : own];
    },
    [linear, 'declared'],
  );
}

/** A shape that the solver chooses is that of the declared mesh and data, not of the small ones. */
async function withChosenShape(loaded: Loaded, discretisation: Discretisation): Promise<Discretisation> {
  const { basis } = discretisation;
  const { radial } = basis;
  if (!radial || declaredShape(radial.kernel)) return discretisation;
  const { solver } = await generate(loaded, discretisation);
  const { conditioning } = explained(loaded, () => prepare(solver.scheme, {}).observer.layout());
  const shape = exactDouble(conditioning?.shape as number);
  return { ...discretisation, basis: { ...basis, radial: { ...radial, kernel: { ...radial.kernel, shape } } } };
}

/** A steady problem has a condition number, and no eigenvalues. */
function spectrumOfRun(prepared: Prepared, hasOperator: boolean, start: number, dt: number): Found {
  const rule = prepared.model.time?.main;
  if (!rule) return { eigenvalues: [], condition: conditionOf(prepared, [1, 0]) };
  const { hasHistory, solveWeights } = traitsOf(rule);
  const rates = hasOperator || hasHistory ? operatorEigenvalues(prepared, start, dt) : undefined;
  const eigenvalues = (!hasHistory && stepEigenvalues(prepared, rule, start, dt)) || [];
  const operator = rates && {
    eigenvalues: rates,
    growing: hasHistory ? growingUnderCaputo(rule as CaputoData, dt, rates) : eigenvalues.filter(isGrowing).length,
  };
  return { eigenvalues, operator, condition: conditionOf(prepared, solveWeights(dt)) };
}

/** The spectrum if there is one, and a note on what is missing from it. */
export async function spectrumOf(
  loaded: Loaded,
  discretisation: Discretisation,
  state: State,
  cells?: number,
): Promise<{ spectrum?: Spectrum; note?: string }> {
  const { run, scope, problem, basis } = discretisation;
  // The weights of a rational basis depend on the solution, so its step is no linear map.
  if (basis.radial?.use === 'rational' || discretisation.border || problem.past) return {};
  const shaped = await withChosenShape(loaded, discretisation);
  const [scheme, mesh] = bounded(loaded, () => smallScheme(linearisedScheme(shaped, state), cells)) ?? [];
  if (!scheme || !mesh || (!problem.isSteady && !run.dt))
    return { note: 'The spectrum needs run.dt and a mesh that is small enough.' };
  const { solver } = await generate(loaded, scheme);
  const [start, dt] = [scope.numeric(run.start), (run.dt ? scope.numeric(run.dt) : 1) * (problem.isBackward ? -1 : 1)];
  return explained(loaded, () => {
    // The spectrum of the operator comes from one step of Euler's rule, which the solver itself may not use.
    const steppers = { ...solver.scheme.steppers, multistep: MultistepStepper };
    const prepared = prepare({ ...solver.scheme, steppers }, { run: { end: start + dt, output: [] } });
    const counts = scheme.tensor && { counts: cellCountsOf(scheme) };
    const found = spectrumOfRun(prepared, !!basis.radial, start, dt);
    const spectrum = { cells: prepared.spaces.mesh.cells, ...counts, mesh, ...found };
    const hasFailed = spectrum.eigenvalues.length === 0 && !problem.isSteady && !problem.orders;
    return { spectrum, note: hasFailed ? 'The eigenvalues of the step could not be found.' : undefined };
  });
}

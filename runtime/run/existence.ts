/**
 * A steady problem with no solution has a singular operator, which a scheme misses by its truncation error. It then
 * returns the data divided by that error: a smooth function that grows without bound as the mesh is refined.
 */

import { brief, SolverError } from '../contract/errors.js';
import type { GridOptions } from '../contract/result.js';
import { withMeshNumbers } from '../mesh/mesh.js';
import { regradedGrid } from '../mesh/regrade.js';
import { Failure } from '../nonlinear/failures.js';
import { largestMagnitude } from '../numbers/vectors.js';
import { nodalValues } from '../space/space.js';
import { solveSteady } from '../time/steady.js';
import type { Prepared } from './prepare.js';

/** If a solution exists, its sizes on two meshes do not differ by more than this factor. */
const LARGEST_RATIO = 1.8;
/** The first comparison is with a mesh of at most this many cells, which costs next to nothing. */
const MOST_COARSE_CELLS = 48;

function nodalSizes({ model, spaces, observer, u }: Prepared): number[] {
  const isInterval = observer.grid.meshes.length === 1;
  const valuesOf = (field: number): ArrayLike<number> =>
    isInterval
      ? nodalValues(spaces, u, field, model.fields.length)
      : (observer.fields(u, [['own', [field]]]).own as number[]);
  return model.fields.map((_, field) => largestMagnitude(valuesOf(field)));
}

type PrepareOn = (mesh: GridOptions) => Prepared;

/** Throws if the solution grows from a coarser mesh to this one, and again to a finer one. `given` holds the caller's numbers. */
export function requireSolution(solved: Prepared, given: GridOptions | undefined, prepareOn: PrepareOn): void {
  const counts = solved.observer.grid.meshes.map((mesh) => mesh.cells);
  const [cells] = counts;
  const { axes, checks } = withMeshNumbers(solved.stepping.model, given ?? {});
  const sizesOn = (count: number): number[] | Failure | undefined => {
    try {
      // Some periodic schemes need an odd number of cells.
      const scaled = counts.map((own) => Math.ceil((own * count) / cells) | Number(checks.missesSawtooth === true));
      const other = prepareOn(regradedGrid(axes, counts, scaled));
      solveSteady(other.stepping, other.u);
      return nodalSizes(other);
    } catch (failure) {
      if (!(failure instanceof SolverError)) throw failure;
      return failure instanceof Failure ? failure : undefined;
    }
  };
  const sizes = nodalSizes(solved);
  const reach = solved.stepping.frozen.reach({ u: solved.u, t: 0 }, sizes, 1);
  const coarse = sizesOn(Math.min(MOST_COARSE_CELLS, cells >> 1));
  const hasGrown = (size: number, field: number): boolean =>
    size > 1e-6 * Math.max(reach[field], solved.stepping.iteration.sizes.initial[field]) &&
    (!Array.isArray(coarse) || size > LARGEST_RATIO * coarse[field]);
  if (!sizes.some(hasGrown)) return;
  const fine = sizesOn(2 * cells);
  const isSingular = fine instanceof Failure && fine.symptom === 'singular' && Array.isArray(coarse);
  const field = sizes.findIndex(
    (size, k) => hasGrown(size, k) && (Array.isArray(fine) ? fine[k] > LARGEST_RATIO * size : isSingular),
  );
  if (field < 0) return;
  const onFine = Array.isArray(fine)
    ? `${brief(fine[field], 2)} on ${2 * cells}`
    : `the matrix is singular on ${2 * cells}`;
  throw new SolverError(
    'no-solution',
    `The steady problem seems to have no solution: ${solved.model.fields[field].declared} reaches ${brief(sizes[field], 2)} on ${cells} cells, and ${onFine}.`,
    'Either the boundary conditions leave a mode free that the source drives, as at a resonance or with only slopes given, or the mesh is far too coarse.',
  );
}

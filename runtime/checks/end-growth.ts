import { badInput, brief } from '../contract/errors.js';
import type { Model } from '../contract/model.js';
import { type Mesh, widthOf } from '../mesh/mesh.js';

/** The most that unstable end rows may magnify the truncation error by. */
const LARGEST_FACTOR = 100;

/** Refuses unstable end rows, unless the run is too short for their worst mode to show. */
export function requireTameEnds({ checks: { endGrowth } }: Model, mesh: Mesh, span: number): void {
  if (!endGrowth) return;
  const h = Math.min(widthOf(mesh, 0), widthOf(mesh, mesh.cells - 1));
  const exponent = (endGrowth.rate * span) / h ** endGrowth.order;
  if (!(exponent > Math.log(LARGEST_FACTOR))) return;
  throw badInput(
    'weight',
    `No stable end rows were found for these equations with this basis and weight. With the best, an error may grow by a factor exp(${brief(exponent, 2)}) in this run, and by more on a finer mesh.`,
    'Use another degree or weight; B-splines with weight: galerkin are the safest. closure: { check: false } runs it all the same.',
  );
}

import { checkConditionCount } from '../../checks/condition-count.js';
import { boundaryMismatch } from '../../checks/data.js';
import { badInput, brief } from '../../contract/errors.js';
import type { Model } from '../../contract/model.js';
import type { Warning } from '../../contract/result.js';
import type { Mesh } from '../../mesh/mesh.js';
import { Observer } from '../../observe/observer.js';
import type { Settings, SetUp } from '../banded/set-up.js';
import { globalBasis } from './global.js';
import { type Line, linesOf } from './lines.js';
import { PlaneObserver } from './plane-observer.js';

const EDGE_MISMATCH = 1e-6;

/** The watch of a run tests the data at the left and the right; this tests them at the bottom and the top. */
function mismatchesAlong({ model, spaces: { mesh } }: Line, start: number): Warning[] {
  const tests = [
    ['exact', model.run.end ?? start],
    ['initial', start],
  ] as const;
  return tests.slice(0, model.time ? 2 : 1).flatMap(([source, t]) => {
    const sizes = model.fields.flatMap((field) =>
      Array.from(mesh.nodes, (y) => Math.abs(field[source]?.(y, t)[0] ?? 0)),
    );
    const miss = boundaryMismatch(model, source, t, mesh.h as number);
    return miss.size > EDGE_MISMATCH * Math.max(...sizes)
      ? [{ code: `${source}-boundary`, message: `${source} misses ${miss.what} by about ${brief(miss.size, 2)}.` }]
      : [];
  });
}

export function globalSetUp(
  model: Model,
  meshes: readonly Mesh[],
  digits: number | undefined,
  { start, integration, kernel, warnings }: Settings,
): SetUp {
  if (kernel === 'wasm')
    throw badInput('run.kernel', 'A global radial basis has no WebAssembly kernel.', 'Remove run.kernel.');
  const basis = globalBasis(model, meshes, start, digits, warnings);
  const { backend, u, conditioning } = basis;
  const [inX, inY] = linesOf(model, basis);
  for (const line of inY ? [inX, inY] : [inX]) warnings.push(...checkConditionCount(line.model, line.spaces, u, start));
  if (inY) warnings.push(...mismatchesAlong(inY, start));
  const observer = inY
    ? new PlaneObserver(model, inX.spaces, integration, basis)
    : new Observer(model, inX.spaces, integration, conditioning);
  return { ...inX, plane: inY && basis, backend, observer, u };
}

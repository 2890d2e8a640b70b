/**
 * The default shape of a global basis. At a fixed condition number the kernel narrows with the mesh, and the error stops
 * falling or even grows. So the condition number is raised with the cells, wherever a flatter kernel is stable.
 */

import type { DenseModel } from '../../contract/dense.js';
import type { Model } from '../../contract/model.js';
import type { Mesh } from '../../mesh/mesh.js';
import { FrozenEquations } from '../../nonlinear/frozen-equations.js';
import { DOUBLES } from '../../numbers/doubles.js';
import type { Probe, Space } from '../../space/space.js';
import type { Settings } from '../backend.js';
import { modelAlong } from '../lines.js';
import type { Points } from '../radial/expansion.js';
import { forCondition } from '../radial/shape.js';

/** The default condition number grows with this power of the cells, up to where the round-off of the steps would show. */
const [COARSEST, GROWTH, HIGHEST_CONDITION] = [10, 12, 1e20];
/** More centres than this take too long to set up in arbitrary precision, unless the user asks for it. */
const MOST_LONG_CENTRES = 300;
/** The run warns once the condition number has fallen this far behind. */
const SHORTFALL = 1e5;
/** Doubles can still measure a condition number that is this many times that of the coarsest mesh. */
const MEASURABLE_RISE = 1e4;

/** Flat kernels have spurious modes at the ends, which grow unless the equation damps the shortest waves within a period. */
function dampsSpuriousModes(model: Model, mesh: Mesh, t: number): boolean {
  if (!model.time || mesh.isPeriodic) return true;
  const origin = model.axes.map(() => 0);
  const line = modelAlong(model, 0, origin);
  const atKnot = (knot: number): Probe => ({
    first: 0,
    rows: [[], []],
    derivative: ([order], _, field) => line.fields[field].initial?.along[0]([mesh.nodes[knot]], t)[order] ?? 0,
  });
  const trial: Space = { size: mesh.cells + 1, stride: 1, irregular: { left: 0, right: 0 }, at: atKnot, atKnot };
  const frozen = new FrozenEquations(line, { mesh, trial });
  return [0, mesh.cells].every((knot) => {
    const rates = frozen.rates({ u: new Float64Array(0), t }, knot, Math.PI / frozen.widthAt(knot), model.run.dt ?? 1);
    return rates?.every(([re, im]) => -re >= Math.abs(im));
  });
}

/** `base` is the condition number on the coarsest mesh. */
export function defaultShape(
  model: Model & Pick<DenseModel, 'kernel'>,
  base: number,
  isLinear: boolean,
  points: Points,
  mesh: Mesh,
  { start, warnings }: Settings,
): number {
  const { nodes, cells } = mesh;
  const shapeFor = (condition: number): number =>
    forCondition(model.kernel, condition, points, (nodes[cells] - nodes[0]) / cells);
  const measurable = MEASURABLE_RISE * base;
  const wanted = base * Math.max(1, cells / COARSEST) ** GROWTH;
  const mayGrow = points(DOUBLES).length <= MOST_LONG_CENTRES && dampsSpuriousModes(model, mesh, start);
  // The denominator of a rational basis needs the small eigenvalues of the kernel, in the doubles of the steps.
  const target = Math.min(wanted, !mayGrow ? base : isLinear ? HIGHEST_CONDITION : measurable);
  if (wanted > SHORTFALL * target) {
    const message = `On ${cells} cells the default shape cannot be made flat enough to converge, so a finer mesh is no more accurate, and may be less so. Use fewer cells, rbf-fd, or a shape of your own.`;
    warnings.push({ code: 'shape', message });
  }
  if (target <= measurable) return shapeFor(target);
  // Beyond what doubles can measure, the shape is taken to go on as a power of the logarithm of the condition number.
  const flat = shapeFor(measurable);
  const power = Math.log(shapeFor(base) / flat) / Math.log(Math.log(measurable) / Math.log(base));
  return flat * (Math.log(measurable) / Math.log(target)) ** power;
}

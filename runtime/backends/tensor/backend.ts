/** The backend of splines and finite differences on a rectangle or a box. */

import { checkConditionCount } from '../../checks/condition-count.js';
import { lengthOf } from '../../contract/domain.js';
import { badInput, brief } from '../../contract/errors.js';
import type { Orders } from '../../contract/functions.js';
import { howToRaise, limitOf } from '../../contract/limits.js';
import type { TensorModel } from '../../contract/tensor.js';
import { volumeOf } from '../../linear/axis-matrix.js';
import { type Mesh, wrap } from '../../mesh/mesh.js';
import { Observer } from '../../observe/observer.js';
import { FACTORS_OF_A_MEASURE, type Grid, type Place } from '../../space/grid.js';
import type { Probe } from '../../space/space.js';
import { traitsOf } from '../../time/rule-traits.js';
import type { SpaceBackend, SpaceTraits } from '../backend.js';
import { collocates } from '../banded/patches.js';
import { nodalOrder } from '../banded/traits.js';
import { linesOf, mismatchesAlong } from '../lines.js';
import { TensorAssembler } from './assembler.js';
import { type TensorAxis, tensorAxis, tensorRule } from './axis.js';
import { fittedOnGrid } from './fit.js';
import { tensorSolvers } from './stages.js';

/** The nanoseconds of a product and a sum in a sweep, of the formulas at a point, and of a whole solve before any arithmetic. */
const [SWEEP_STEP, POINT_FORMULAS, TENSOR_OVERHEAD] = [1, 20, 3e4];
/** The nanoseconds to set up one unknown, to find the modes for each cube of their number, and to set up a run of any size. */
const [UNKNOWN_SET_UP, MODES_SET_UP, TENSOR_SET_UP] = [1500, 25, 3e6];
/** A matrix that is not constant takes about this many iterations of GMRES. */
const USUAL_ITERATIONS = 4;

/** The number of functions along an axis. */
function functionsOn({ basis: { degree, stride, family } }: TensorModel, cells: number, isPeriodic: boolean): number {
  return cells * stride + (isPeriodic ? 0 : family === 'nodal' ? 1 : degree + 1 - stride);
}

function requireTensorRoom(model: TensorModel, meshes: readonly Mesh[]): void {
  const { fields, time } = model;
  const stages = Math.max(...[time?.main, time?.start, time?.short].map((rule) => traitsOf(rule).coupledStages));
  const unknowns =
    volumeOf(meshes.map(({ cells, isPeriodic }) => functionsOn(model, cells, isPeriodic))) * fields.length * stages;
  if (unknowns <= limitOf('UNKNOWNS')) return;
  const counted = stages > 1 ? `, with the ${stages} stages that are solved together` : '';
  throw badInput(
    'mesh',
    `A mesh of ${meshes.map(({ cells }) => cells).join(' x ')} cells has ${brief(unknowns, 3)} unknowns${counted}, which is too many.`,
    `Use fewer cells, perhaps with a higher degree. ${howToRaise('UNKNOWNS')}`,
  );
}

function tensorTraits(model: TensorModel): SpaceTraits {
  const { axes, basis, fields } = model;
  const declared = axes.map(
    (axis) => axis.mesh.cells ?? (axis.mesh.h ? lengthOf(axis) / axis.mesh.h : (axis.mesh.nodes?.length ?? 1)),
  );
  const cost: SpaceTraits['cost'] = ({ coupled, isFactoredOnce }, cells) => {
    const shape = axes.map(({ isPeriodic }, axis) =>
      functionsOn(model, (cells * declared[axis]) / declared[0], isPeriodic),
    );
    const [blocks, width] = [fields.length * coupled, basis.degree + 1];
    const points = collocates(model) ? 1 : Math.ceil((3 * width) / 2) ** axes.length;
    const transforms = 2 * (shape.reduce((a, b) => a + b) - Math.max(...shape));
    const product =
      points * (POINT_FORMULAS + 2 * width * SWEEP_STEP) +
      SWEEP_STEP * (transforms + 6 * width * (axes.length + blocks));
    const unknowns = volumeOf(shape) * blocks;
    return {
      setUp: TENSOR_SET_UP + UNKNOWN_SET_UP * unknowns + MODES_SET_UP * Math.min(...shape) ** 3,
      solve: (TENSOR_OVERHEAD + unknowns * product) * (isFactoredOnce ? 1 : USUAL_ITERATIONS),
    };
  };
  return { degree: basis.degree, order: nodalOrder(model), isDense: false, isLeastSquares: false, cost };
}

function tensorGrid(model: TensorModel, axes: readonly TensorAxis[]): Grid {
  const meshes = axes.map(({ mesh }) => mesh);
  const [fields, none] = [model.fields.length, axes.map(() => 0)];
  const strides = axes.map((_, axis) => fields * volumeOf(axes.slice(0, axis).map(({ size }) => size)));
  const rows = Array.from({ length: model.basis.highestOrder + 1 }, () => []);

  function contracted(probes: readonly Probe[], orders: Orders, u: Float64Array, axis: number, start: number): number {
    const [{ size }, { first }, row] = [axes[axis], probes[axis], probes[axis].rows[orders[axis]] ?? []];
    let total = 0;
    for (let j = 0; j < row.length; j++) {
      const place = start + wrap(first + j, size) * strides[axis];
      if (row[j] !== 0) total += row[j] * (axis > 0 ? contracted(probes, orders, u, axis - 1, place) : u[place]);
    }
    return total;
  }
  function at(places: readonly Place[]): Required<Probe> {
    const probes = places.map((place, axis) =>
      axes[axis].probe(place[0] === meshes[axis].cells ? [place[0] - 1, 1] : place),
    );
    return { first: 0, rows, derivative: (orders, u, field) => contracted(probes, orders, u, axes.length - 1, field) };
  }
  return {
    meshes,
    rule: () => tensorRule(model, meshes, FACTORS_OF_A_MEASURE),
    at,
    atNode: (nodes) => at(nodes.map((node) => [node, 0])),
    valueAt: (places, u, field) => at(places).derivative(none, u, field),
  };
}

export function tensorBackend(): SpaceBackend<TensorModel> {
  return {
    traits: tensorTraits,
    requireRoom: requireTensorRoom,
    setUp(model, meshes, { run, start, warnings }) {
      if (run.kernel === 'wasm')
        throw badInput('run.kernel', 'A tensor product has no WebAssembly kernel.', 'Remove run.kernel.');
      requireTensorRoom(model, meshes);
      const axes = meshes.map((mesh, axis) => tensorAxis(model, axis, mesh));
      const [u, grid] = [fittedOnGrid(model, axes, start), tensorGrid(model, axes)];
      const lines = linesOf(model, grid);
      for (const line of lines) warnings.push(...checkConditionCount(line.model, line.spaces, u, start));
      for (const line of lines.slice(1)) warnings.push(...mismatchesAlong(line, start));
      const solvers = tensorSolvers(new TensorAssembler(model, axes), warnings);
      return { ...lines[0], solvers, observer: new Observer(model, grid, run.integration, () => undefined), u };
    },
  };
}

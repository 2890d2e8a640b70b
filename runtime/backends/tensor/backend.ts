/** The backend of splines and finite differences on a rectangle or a box. */

import { checkConditionCount } from '../../checks/condition-count.js';
import { PLAIN_MISMATCH } from '../../checks/mismatches.js';
import { lengthOf } from '../../contract/domain.js';
import { badInput, brief } from '../../contract/errors.js';
import { howToRaise, limitOf } from '../../contract/limits.js';
import type { TensorModel } from '../../contract/tensor.js';
import { volumeOf } from '../../linear/axis-matrix.js';
import type { Mesh } from '../../mesh/mesh.js';
import { Observer } from '../../observe/observer.js';
import { requireWidePieces } from '../../space/breaks.js';
import { traitsOf } from '../../time/rule-traits.js';
import type { SpaceBackend, SpaceTraits } from '../backend.js';
import { collocates } from '../banded/patches.js';
import { nodalOrder } from '../banded/traits.js';
import { linesOf, mismatchesAlong, modelAlong, SHARE_ACROSS } from '../lines.js';
import { TensorAssembler } from './assembler.js';
import { tensorAxis } from './axis.js';
import { fittedOnGrid } from './fit.js';
import { tensorGrid } from './grid.js';
import { axisSpace, type GivenSpace } from './space.js';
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

/** The parts that only some tensor solvers need. */
interface TensorParts {
  /** Builds the functions along one axis, from the model on a line along it, if the basis does not give them by itself. */
  readonly space?: (line: Pick<TensorModel, 'basis' | 'fields'>, mesh: Mesh, start: number) => GivenSpace;
}

export function tensorBackend({ space }: TensorParts = {}): SpaceBackend<TensorModel> {
  return {
    traits: tensorTraits,
    requireRoom: requireTensorRoom,
    setUp(model, meshes, { run, start, warnings }) {
      if (run.kernel === 'wasm')
        throw badInput('run.kernel', 'A tensor product has no WebAssembly kernel.', 'Remove run.kernel.');
      requireTensorRoom(model, meshes);
      const middle = model.axes.map(({ range }) => range.left + SHARE_ACROSS * (range.right - range.left));
      const given = meshes.map((mesh, axis) =>
        space?.({ basis: model.basis, fields: modelAlong(model, axis, middle).fields }, mesh, start),
      );
      const axes = meshes.map((mesh, axis) => {
        if (collocates(model))
          requireWidePieces({ ...model, breaks: { fixed: model.closures[axis].switches, sources: [] } }, mesh, start);
        return tensorAxis(model, axis, axisSpace(model, axis, mesh, given[axis]));
      });
      const [u, grid] = [fittedOnGrid(model, axes, start), tensorGrid(model, axes)];
      const lines = linesOf(model, grid);
      for (const line of lines) warnings.push(...checkConditionCount(line.model, line.spaces, u, start));
      for (const line of lines.slice(1)) warnings.push(...mismatchesAlong(line, start, PLAIN_MISMATCH));
      const conditioning = given[0]?.conditioning;
      const solvers = tensorSolvers(new TensorAssembler(model, axes), warnings);
      return {
        ...lines[0],
        solvers,
        observer: new Observer(model, grid, run.integration, () => conditioning && { conditioning }),
        u,
      };
    },
  };
}

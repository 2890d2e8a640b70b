/** The backend of the bases whose unknowns are the nodal values, and whose derivatives are operators along each axis. */

import { checkConditionCount } from '../../checks/condition-count.js';
import { badInput, brief } from '../../contract/errors.js';
import { howToRaise } from '../../contract/limits.js';
import type { NodalModel } from '../../contract/nodal.js';
import type { Mesh } from '../../mesh/mesh.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { Observer } from '../../observe/observer.js';
import { requireWidePieces } from '../../space/breaks.js';
import type { Settings, SetUp, SpaceBackend, SpaceTraits } from '../backend.js';
import { conditionSites } from '../dense/assembler.js';
import { initialValues } from '../dense/backend.js';
import { Centres } from '../dense/centres.js';
import { linesOf, mismatchesAlong } from '../lines.js';
import type { AxisBuilder, AxisOperator } from './axes/operator.js';
import { nodalGrid } from './grid.js';
import { latticeOfNodes, latticeOfSeries } from './lattice.js';
import { fitsInMemory } from './preconditioners.js';
import type { NodalSpace } from './rows.js';
import { nodalSolvers } from './solvers.js';

interface NodalParts<Data> {
  readonly axis: AxisBuilder<Data>;
  /** Whether the operator of an axis is kept as a full matrix. */
  readonly hasFullMatrices?: boolean;
}

/** A spectral basis has no order of convergence. This is a fair guess for the meshes that it is used on. */
const SPECTRAL_ORDER = 9;
/** The vectors that a run keeps for each unknown, with those of its iterations and of a finer grid. */
const VECTORS_OF_A_RUN = 200;
/** The nanoseconds of a solve before any arithmetic, and for each unknown: to set it up, and in one product with the matrix. */
const [NODAL_OVERHEAD, NODAL_SET_UP, PRODUCT_COST] = [5000, 2000, 150];
/** The products that an iterative solve takes. */
const USUAL_PRODUCTS = 8;

function nodalTraits({ accuracy, axes, fields }: NodalModel): SpaceTraits {
  const cost: SpaceTraits['cost'] = ({ coupled, isFactoredOnce }, cells) => {
    const size = cells ** axes.length * fields.length * coupled;
    const products = isFactoredOnce ? axes.length : USUAL_PRODUCTS * axes.length * coupled;
    return { setUp: NODAL_SET_UP * size, solve: NODAL_OVERHEAD + PRODUCT_COST * size * products };
  };
  const order = accuracy ?? SPECTRAL_ORDER;
  return { degree: Math.max(1, order - 1), order, isDense: accuracy === undefined, isLeastSquares: false, cost };
}

function nodalSpace(
  { fields: { length: fields }, faceRows }: NodalModel,
  axes: AxisOperator[],
  pads: boolean,
): NodalSpace {
  const centres = new Centres(axes.map(({ mesh }) => mesh));
  const series = axes.flatMap((axis) => axis.series ?? []);
  const conditions = conditionSites(faceRows, centres, series.length > 0).map((sites) => ({
    ...sites,
    row: faceRows[sites.index],
    rows: sites.rows.map((row) => (row % centres.count) * fields + Math.floor(row / centres.count)),
  }));
  const replaced = new Uint8Array(centres.count * fields);
  for (const { rows } of conditions) for (const row of rows) replaced[row] = 1;
  const padded = pads ? latticeOfSeries(series) : undefined;
  return { axes, centres, fields, nodes: latticeOfNodes(axes), padded, conditions, replaced };
}

function nodalSetUp(model: NodalModel, axes: AxisOperator[], { run, start, warnings }: Settings): SetUp {
  const pads = Object.values(model.forms).some((form) => form?.hasProducts);
  const space = nodalSpace(model, axes, pads);
  const values = initialValues(model, DOUBLES, space.centres, start);
  const u = new Float64Array(space.replaced.length).map(
    (_, k) => values[k % space.fields][Math.floor(k / space.fields)],
  );
  const grid = nodalGrid(model, space);
  const lines = linesOf(model, grid);
  for (const line of lines) warnings.push(...checkConditionCount(line.model, line.spaces, u, start));
  for (const line of lines.slice(1)) warnings.push(...mismatchesAlong(line, start));
  const observer = new Observer(model, grid, run.integration, () => undefined);
  return { ...lines[0], solvers: nodalSolvers(model, space), observer, u };
}

export function nodalBackend<Data>({ axis, hasFullMatrices }: NodalParts<Data>): SpaceBackend<NodalModel<Data>> {
  function requireRoom({ fields, highestOrder }: NodalModel, meshes: readonly Mesh[]): void {
    const { count, counts } = new Centres(meshes);
    const matrices = hasFullMatrices ? (highestOrder + 1) * Math.max(...counts) ** 2 : 0;
    if (fitsInMemory(VECTORS_OF_A_RUN * count * fields.length + matrices)) return;
    const remedy = `Use fewer cells. ${howToRaise('DENSE_MIB')}`;
    throw badInput('mesh', `This basis needs too much memory on ${brief(count)} nodes.`, remedy);
  }
  return {
    traits: nodalTraits,
    requireRoom,
    setUp(model, meshes, settings) {
      if (settings.run.kernel === 'wasm')
        throw badInput('run.kernel', 'This basis has no WebAssembly kernel.', 'Remove run.kernel.');
      requireRoom(model, meshes);
      const axes = meshes.map((mesh) => axis(model, mesh, settings));
      requireWidePieces(model, axes[0].mesh, settings.start);
      return nodalSetUp(model, axes, settings);
    },
  };
}

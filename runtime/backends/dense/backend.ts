/** The backend of a global radial basis: its centres, its number type, and the dense stages that step on it. */

import { checkConditionCount } from '../../checks/condition-count.js';
import type { DenseModel } from '../../contract/dense.js';
import { lengthOf } from '../../contract/domain.js';
import { badInput, brief, initialNotFinite } from '../../contract/errors.js';
import { howToRaise, limitOf } from '../../contract/limits.js';
import type { Model } from '../../contract/model.js';
import type { RunOptions } from '../../contract/result.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { type Numbers, vectorOf } from '../../numbers/numbers.js';
import { LinearCombination } from '../../numbers/vectors.js';
import { Observer } from '../../observe/observer.js';
import { requireWidePieces } from '../../space/breaks.js';
import { traitsOf } from '../../time/rule-traits.js';
import type { Solvers } from '../../time/solvers.js';
import type { Settings, SetUp, SpaceBackend, SpaceTraits } from '../backend.js';
import { linesOf, mismatchesAlong } from '../lines.js';
import { accurateExpansion, conditioningOf, DIGITS_OF_A_DOUBLE, type Points } from '../radial/expansion.js';
import { shapeOf } from '../radial/shape.js';
import { DenseAssembler } from './assembler.js';
import { Centres } from './centres.js';
import { defaultShape } from './default-shape.js';
import { denseGrid } from './grid.js';
import { type InterpolationKind, linearInterpolation } from './interpolation.js';
import type { Precision } from './precision.js';
import { DenseCoupledStages, DenseStage } from './stages.js';

/** The parts that only some dense solvers need. */
export interface DenseParts {
  readonly interpolation?: InterpolationKind;
  readonly precision?: (model: DenseModel, digits: number, start: number) => Precision;
}

const LINEAR: InterpolationKind = { conditionForDoubles: 1e9, over: (linear) => linear };
/** What a big integer takes on the heap, apart from its digits. */
const BYTES_OF_A_BIGINT = 32;
/** A global basis has no order of convergence. This is a fair guess for the meshes that it can take. */
const NOMINAL_ORDER = 7;
/** The nanoseconds of a step of the set-up in doubles and in arbitrary precision, and the steps that an entry of the kernel costs. */
const [DOUBLE_STEP, LONG_STEP, KERNEL_STEPS] = [5, 300, 40];
/** The nanoseconds of a solve for each entry and before any arithmetic, and how much slower it is with `run.digits`. */
const [ENTRY_COST, DENSE_OVERHEAD, LONG_SLOWDOWN] = [8, 5000, 100];

function requireDenseRoom(
  { fields, time, kernel }: DenseModel,
  { count }: Centres,
  { real: { limbs } }: Precision,
): void {
  const coupled = [time?.main, time?.start].map((rule) => traitsOf(rule).coupledStages);
  const entries = count ** 2 * (kernel.orders.length + 2 * (fields.length * Math.max(...coupled)) ** 2);
  const bytes = entries * (limbs > 1 ? BYTES_OF_A_BIGINT + 4 * limbs : 8);
  if (bytes <= limitOf('DENSE_MIB') * 2 ** 20) return;
  throw badInput(
    'mesh',
    `A global basis on ${count} centres needs dense matrices of ${brief(bytes / 2 ** 20, 3)} MiB, which is too much memory.`,
    `Use fewer centres or, on an interval, rbf-fd, whose matrices are banded. ${howToRaise('DENSE_MIB')}`,
  );
}

function denseTraits({ axes, fields, run, degree }: DenseModel, isLinear: boolean): SpaceTraits {
  const cost: SpaceTraits['cost'] = ({ coupled, isFactoredOnce, setUpDigits }, cells) => {
    const aspects = axes.map((axis) => (axis.mesh.h ? lengthOf(axis) / lengthOf(axes[0]) : 1));
    const centres = aspects.reduce((count, aspect) => count * (cells * aspect + 1), 1);
    const size = centres * fields.length * coupled;
    const solve = ENTRY_COST * size ** 2 + (isFactoredOnce && isLinear ? 0 : size ** 3 / 2);
    const setUp =
      centres ** 2 * (centres + KERNEL_STEPS) * (setUpDigits > DIGITS_OF_A_DOUBLE ? LONG_STEP : DOUBLE_STEP);
    return { setUp, solve: DENSE_OVERHEAD + solve * (run.digits ? LONG_SLOWDOWN : 1) };
  };
  return { degree, order: NOMINAL_ORDER, isDense: true, isLeastSquares: false, cost };
}

/** The values of each field at the centres. */
export function initialValues<N>({ fields, axes }: Model, real: Numbers<N>, centres: Centres, t: number): N[][] {
  return fields.map(({ initial }) =>
    Array.from({ length: centres.count }, (_, centre) => {
      const position = centres.positionOf(DOUBLES, centre);
      const value = initial ? initial.along[0](position, t)[0] : 0;
      if (!Number.isFinite(value))
        throw initialNotFinite(axes.map(({ name }, axis) => `${name} = ${brief(position[axis])}`).join(', '));
      if (!initial?.generic || real.limbs === 1) return real.from(value);
      return initial.generic(real, centres.positionOf(real, centre), real.from(t))[0];
    }),
  );
}

function denseSetUp(
  model: DenseModel,
  centres: Centres,
  kind: InterpolationKind,
  precision: Precision,
  settings: Settings,
): SetUp {
  const { kernel } = model;
  const { real, sum, tolerance } = precision;
  const { run, start, warnings } = settings;
  const { count, meshes } = centres;
  if (centres.counts.some((along) => along <= (kernel.polynomial ?? 0)))
    throw badInput(
      'mesh',
      `The centres are too few for a polynomial of degree ${kernel.polynomial}.`,
      'Use more cells.',
    );
  const points: Points = (numbers) => Array.from({ length: count }, (_, centre) => centres.positionOf(numbers, centre));
  const values = initialValues(model, real, centres, start);
  const samples = (): number[][] => values.map((field) => field.map((value) => real.toNumber(value)));
  const { nodes, cells } = meshes[0];
  const shape =
    typeof kernel.shape === 'object' && kernel.shape.grows
      ? defaultShape(model, kernel.shape.condition, kind === LINEAR, points, meshes[0], settings)
      : shapeOf(kernel, points, (nodes[cells] - nodes[0]) / cells, samples);
  const conditionForDoubles = real === DOUBLES ? kind.conditionForDoubles : 0;
  const expansion = accurateExpansion(kernel, shape, points, precision.epsilon, conditionForDoubles);
  const interpolation = kind.over(linearInterpolation(real, expansion, centres, kernel.orders), warnings);
  const assembler = new DenseAssembler(model, real, centres, interpolation);
  const u = assembler.newRows();
  const stacked = vectorOf(real, count * values.length, (k) => values[Math.floor(k / count)][k % count]);
  assembler.store(stacked, u);

  const solvers: Solvers = {
    assembler,
    sum,
    tolerance,
    stage: (form, context) => new DenseStage(assembler, form, context, warnings),
    coupled: (rule, context) => new DenseCoupledStages(assembler, rule, context, warnings),
  };
  const grid = denseGrid(model, assembler);
  const lines = linesOf(model, grid);
  for (const line of lines) warnings.push(...checkConditionCount(line.model, line.spaces, u, start));
  for (const line of lines.slice(1)) warnings.push(...mismatchesAlong(line, start));
  const conditioning = conditioningOf(expansion, shape);
  return { ...lines[0], solvers, observer: new Observer(model, grid, run.integration, () => ({ conditioning })), u };
}

export function denseBackend({ interpolation = LINEAR, precision }: DenseParts = {}): SpaceBackend<DenseModel> {
  const precisionOf = (model: DenseModel, { digits, start = 0 }: RunOptions): Precision =>
    precision && digits !== undefined
      ? precision(model, digits, start)
      : { real: DOUBLES, epsilon: DOUBLES.epsilon, sum: new LinearCombination() };
  return {
    traits: (model) => denseTraits(model, interpolation === LINEAR),
    requireRoom: (model, meshes, run) => requireDenseRoom(model, new Centres(meshes), precisionOf(model, run)),
    setUp(model, meshes, settings) {
      const { run, start } = settings;
      requireWidePieces(model, meshes[0], start);
      if (run.kernel === 'wasm')
        throw badInput('run.kernel', 'A global radial basis has no WebAssembly kernel.', 'Remove run.kernel.');
      const [centres, numbers] = [new Centres(meshes), precisionOf(model, { ...run, start })];
      requireDenseRoom(model, centres, numbers);
      return denseSetUp(model, centres, interpolation, numbers, settings);
    },
  };
}

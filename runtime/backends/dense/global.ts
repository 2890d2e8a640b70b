/** Sets a global radial basis up: its centres, its number types, and the dense stages that step on it. */

import { badInput, brief } from '../../contract/errors.js';
import { howToRaise, limitOf } from '../../contract/limits.js';
import type { DataFunction, Form, KernelData, Model, Neutral } from '../../contract/model.js';
import type { Conditioning, Warning } from '../../contract/result.js';
import type { Mesh } from '../../mesh/mesh.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { bitsForScale, LongCombination, LongNumbers } from '../../numbers/long.js';
import { type Numbers, vectorOf } from '../../numbers/numbers.js';
import { LinearCombination } from '../../numbers/vectors.js';
import type { Probe } from '../../space/space.js';
import type { Backend, StageContext } from '../../time/backend.js';
import { traitsOf } from '../../time/rule-traits.js';
import { conditioningOf } from '../radial/conditioning.js';
import { accurateExpansion, type Points } from '../radial/expansion.js';
import { shapeOf } from '../radial/shape.js';
import { DenseAssembler } from './assembler.js';
import { Centres, type Location } from './centres.js';
import { defaultShape } from './default-shape.js';
import { type Interpolant, LinearInterpolation, remembering } from './interpolation.js';
import { RationalInterpolation } from './rational.js';
import { DenseCoupledStages, DenseStage } from './stages.js';
import { DenseSystem } from './system.js';

/** Up to these, a set-up in doubles is good enough. A rational basis takes the small eigenvalues of the inverse itself. */
const CONDITION_FOR_DOUBLES = { global: 1e9, rational: 1e4, local: 0 };
/** A long integer on the heap, apart from its digits. */
const BYTES_OF_A_LONG = 32;
const MOST_DIGITS = 250;
/** The last place of a long number must be a normal double. */
const MOST_FRACTION_BITS = 960;
/** Long numbers are fixed in point, so these keep the digits of a solution as small as 1e-19. */
const SPARE_BITS = 64;
/** An iteration that stopped at a double's round-off would leave noise of that size. */
const LONG_TOLERANCE = 1e-20;

export interface GlobalBasis {
  readonly centres: Centres;
  readonly backend: Backend;
  readonly conditioning: Conditioning;
  /** The initial values at the centres. */
  readonly u: Float64Array;
  probe(location: Location): Probe;
}

/** The bits that the units of a problem cost: those of its length, of its time, and of its parameters and initial values. */
function bitsForUnits({ domain: [a, b], run, constants, fields, basis }: Model, start: number): number {
  const samples = fields.map(({ initial }) =>
    Math.max(...[0.3, 0.5, 0.8].map((share) => Math.abs(initial?.(a + share * (b - a), start)[0] ?? 0) || 0)),
  );
  const others = [...samples, ...Object.values(constants)].map((value) => bitsForScale(Math.abs(value), 3));
  const duration = (run.end ?? start + 1) - start;
  return bitsForScale(b - a, basis.highest + 1) + bitsForScale(duration, 2) + Math.max(0, ...others);
}

function numbersFor(digits: number | undefined, spread: () => number): Numbers<unknown> {
  if (digits === undefined) return DOUBLES;
  const bits = digits * Math.log2(10) + SPARE_BITS;
  if (Number.isInteger(digits) && digits >= 1 && digits <= MOST_DIGITS)
    return new LongNumbers(bits, Math.min(spread(), MOST_FRACTION_BITS - bits));
  throw badInput('run.digits', `run.digits is ${digits}.`, `Give a whole number from 1 to ${MOST_DIGITS}.`);
}

function requireRoom(
  { fields, time }: Model,
  { orders }: KernelData,
  { count }: Centres,
  { limbs }: Numbers<unknown>,
): void {
  const coupled = [time?.main, time?.start].map((rule) => traitsOf(rule).coupledStages);
  const entries = count ** 2 * (orders.length + 2 * (fields.length * Math.max(...coupled)) ** 2);
  const bytes = entries * (limbs > 1 ? BYTES_OF_A_LONG + 4 * limbs : 8);
  if (bytes <= limitOf('DENSE_MIB') * 2 ** 20) return;
  throw badInput(
    'mesh',
    `A global basis on ${count} centres needs dense matrices of ${brief(bytes / 2 ** 20, 3)} MiB, which is too much memory.`,
    `Use fewer centres or, on an interval, rbf-fd, whose matrices are banded. ${howToRaise('DENSE_MIB')}`,
  );
}

/** The same check, before anything is set up. */
export function requireRoomOn(model: Model, meshes: readonly Mesh[], digits: number | undefined): void {
  requireRoom(
    model,
    model.basis.kernel as KernelData,
    new Centres(meshes),
    numbersFor(digits, () => bitsForUnits(model, model.run.start ?? 0)),
  );
}

function initialValues<N>({ fields }: Model, real: Numbers<N>, centres: Centres, t: number): N[][] {
  return fields.map(({ initial, neutral }) =>
    Array.from({ length: centres.count }, (_, centre) => {
      const [x, y] = centres.coordinates(DOUBLES, centres.locationOf(centre));
      const value = initial ? (initial as DataFunction)(x, t, y)[0] : 0;
      if (!Number.isFinite(value))
        throw badInput(
          'initial',
          `The initial data are not finite at x = ${brief(x)}${y === undefined ? '' : `, y = ${brief(y)}`}.`,
          'Check the divisors, roots and exponentials of initial (or of exact) there.',
        );
      if (!initial || real.limbs === 1) return real.from(value);
      const [longX, longY = real.zero] = centres.coordinates(real, centres.locationOf(centre));
      return (neutral as Neutral)(real, [longX, real.from(t), longY])[0];
    }),
  );
}

/** The interpolants of the last vector are kept, since a report probes one solution at many points. */
function prober<N>(assembler: DenseAssembler<N>, highest: number): GlobalBasis['probe'] {
  const { centres, real } = assembler;
  const rows = Array.from({ length: highest + 1 }, () => []);
  const seen = assembler.newRows().fill(Number.NaN);
  let fields: Interpolant<N>[] = [];
  return (given) => {
    const location: Location = given.map(([cell, position], axis) =>
      position % 1 === 0 ? [(cell + position) % centres.counts[axis], 0] : [cell, position],
    );
    const centre = location.every(([, position]) => position === 0) ? centres.at(location.map(([node]) => node)) : -1;
    return {
      first: 0,
      rows,
      derivative(order, u, field, yOrder) {
        if (seen.some((value, i) => value !== u[i])) fields = assembler.interpolants(assembler.load(u));
        seen.set(u);
        const derivative = assembler.derivativeOf(order, yOrder);
        if (derivative === 0 && centre >= 0) return real.toNumber(fields[field].atCentres(0)[centre]);
        return derivative < 0 ? 0 : fields[field].at(location, derivative);
      },
    };
  };
}

export function globalBasis(
  model: Model,
  meshes: readonly Mesh[],
  start: number,
  digits: number | undefined,
  warnings: Warning[],
): GlobalBasis {
  const kernel = model.basis.kernel as KernelData;
  const [centres, real] = [new Centres(meshes), numbersFor(digits, () => bitsForUnits(model, start))];
  requireRoom(model, kernel, centres, real);
  const { count } = centres;
  if (centres.counts.some((along) => along <= (kernel.polynomial ?? 0)))
    throw badInput(
      'mesh',
      `The centres are too few for a polynomial of degree ${kernel.polynomial}.`,
      'Use more cells.',
    );
  const points: Points = (own) =>
    Array.from({ length: count }, (_, centre) => centres.coordinates(own, centres.locationOf(centre)));
  const values = initialValues(model, real, centres, start);
  const { nodes, cells } = meshes[0];
  const spacing = (nodes[cells] - nodes[0]) / cells;
  const shape =
    typeof kernel.shape === 'object' && kernel.shape.grows
      ? defaultShape(model, kernel.shape.condition, points, meshes[0], start, warnings)
      : shapeOf(kernel, points, spacing, () => values.map((own) => own.map((value) => real.toNumber(value))));
  const expansion = accurateExpansion(
    kernel,
    shape,
    points,
    real === DOUBLES ? real.epsilon : Math.max(real.epsilon, 2 ** -32 * 10 ** -(digits as number) * 2 ** -SPARE_BITS),
    real === DOUBLES ? CONDITION_FOR_DOUBLES[kernel.use] : 0,
  );
  const linear = new LinearInterpolation(real, expansion, centres, kernel.orders);
  const interpolation =
    kernel.use === 'rational' ? new RationalInterpolation(linear, kernel.orders, count, warnings) : linear;
  const assembler = new DenseAssembler(model, real, centres, remembering(interpolation, 4 * model.fields.length));
  const u = assembler.newRows();
  assembler.store(
    vectorOf(real, count * values.length, (k) => values[Math.floor(k / count)][k % count]),
    u,
  );

  const partsOf = (form: Form, { name, iteration, state }: StageContext) => {
    const system = new DenseSystem(assembler, form.hasConstantMatrix === true, warnings);
    state.add(`dense ${name}`, system);
    state.add(`dense ${name} sizes`, system.sizesState);
    return { assembler, system, iteration, form };
  };
  const backend: Backend = {
    assembler,
    sum: real instanceof LongNumbers ? new LongCombination(real) : new LinearCombination(),
    tolerance: real instanceof LongNumbers ? LONG_TOLERANCE : undefined,
    stage: (form, context) => new DenseStage(partsOf(form, context), expansion),
    coupled: (rule, context) => new DenseCoupledStages(partsOf(assembler.forms.implicit as Form, context), rule),
  };
  return {
    centres,
    backend,
    conditioning: conditioningOf(expansion, shape),
    u,
    probe: prober(assembler, model.basis.highest),
  };
}

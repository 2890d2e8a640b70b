/**
 * The inverse of the separable part of a matrix. Every axis but one is diagonalised, which leaves a banded system along that one
 * for each mode, with all fields and stages in it. Along the banded axis, coefficients may vary and derivatives may be of any
 * order. Along the others, coefficients are averaged, and what the modes do not decouple is left out.
 */

import {
  type AxisMatrix,
  addAlong,
  axisMatrix,
  eachEntry,
  gramMatrix,
  type Shape,
  summedMatrix,
  volumeOf,
  withEntry,
} from '../../linear/axis-matrix.js';
import { type BandedSolver, bandedSolver } from '../../linear/banded.js';
import { emptySystem, type LinearSystem } from '../../linear/system.js';
import type { AxisCondition, TensorAxis } from './axis.js';
import { windowsOf } from './bands.js';
import { type HeldCondition, type KroneckerProduct, liftingOf } from './lifting.js';
import { type AxisModes, axisModes, isCirculant } from './modes.js';
import type { AveragedTerm } from './operator.js';

/** The ratios of coefficients that the modes depend on are rounded to these digits, so that a new step finds the same modes. */
const DIGITS_OF_A_RATIO = 13;

/** A term of the matrix of several stages. Field f of stage s is block s*fields + f. */
export interface StageTerm extends AveragedTerm {
  readonly rowBlock: number;
  readonly columnBlock: number;
  readonly share: number;
}

/** Overwrites `solution`, and spoils `rows`. With the sizes of the fields, it may neglect their round-off. */
export type Preconditioner = (rows: Float64Array, solution: Float64Array, sizes?: ArrayLike<number>) => void;

export interface SeparableInverse {
  readonly apply: Preconditioner;
  /** An estimate of the largest condition number among the banded systems. */
  condition(): number;
}

export interface SeparableSetting {
  readonly axes: readonly TensorAxis[];
  readonly bandedAxis: number;
  readonly fields: number;
  /** The modes that have been found, by what they depend on. */
  readonly modes: Map<string, AxisModes | undefined>;
}

const rounded = (ratio: number): number => Number(ratio.toPrecision(DIGITS_OF_A_RATIO));
const orderAlongAxis = ({ testOrders, unknown }: AveragedTerm, axis: number): number =>
  testOrders[axis] + unknown.orders[axis];
const isOnFace = ({ sites }: AveragedTerm, axis: number): boolean =>
  sites[axis].name === 'left' || sites[axis].name === 'right';
const matrixAlong = ({ sites, equation, testOrders, unknown }: AveragedTerm, axis: number): AxisMatrix =>
  sites[axis].matrix(equation, testOrders[axis], unknown.orders[axis]);

function weightedSum(parts: readonly (readonly [number, AxisMatrix])[]): AxisMatrix {
  const [[, { rows, columns }]] = parts;
  return summedMatrix(rows, columns, (add) => {
    for (const [weight, matrix] of parts) eachEntry(matrix, (row, column, value) => add(row, column, weight * value));
  });
}

/** A condition with its mean coefficients, and with only the derivatives of its own field across its face. */
function heldCondition(
  own: AxisCondition,
  axis: TensorAxis,
  terms: readonly StageTerm[],
): HeldCondition & { key: string } {
  const multipliers = Array<number>(own.order + 1).fill(0);
  for (const { condition, rowBlock, columnBlock, unknown, mean, share } of terms) {
    const isAcross = unknown.orders.every((order, k) => (k === own.face.axis ? order <= own.order : order === 0));
    if (condition === own.index && rowBlock === own.field && columnBlock === own.field && isAcross)
      multipliers[unknown.orders[own.face.axis]] += share * mean;
  }
  if (!multipliers.some(Boolean)) multipliers[own.order] = 1;
  const { first, rows } = axis.probe(axis.traces[own.face.side === 'left' ? 0 : axis.size - 1]);
  const leading = multipliers.reduce((last, value) => value || last);
  const ratios = multipliers.map((value) => rounded(value / leading));
  const values = rows[0].map(
    (_, j) => leading * ratios.reduce((total, ratio, order) => total + ratio * rows[order][j], 0),
  );
  return { ...own, first, values, key: `${own.row}:${ratios}` };
}

/** The terms that the modes of an axis are to diagonalise: the highest even derivative along it, with its terms on the faces. */
function stiffnessParts(terms: readonly StageTerm[], axis: number): { weight: number; term: StageTerm }[] {
  const isPlainAcross = (term: StageTerm): boolean =>
    term.sites.every(({ name }, other) => other === axis || name === 'all' || name === 'cells');
  const ordersAcross = (term: StageTerm): number[] =>
    term.sites.map((_, other) => (other === axis ? 0 : orderAlongAxis(term, other)));
  const totalAcross = (term: StageTerm): number => ordersAcross(term).reduce((a, b) => a + b);
  const [leading] = terms
    .filter((term) => isPlainAcross(term) && !isOnFace(term, axis) && term.mean !== 0)
    .filter((term) => orderAlongAxis(term, axis) > 0 && orderAlongAxis(term, axis) % 2 === 0)
    .sort((a, b) => orderAlongAxis(b, axis) - orderAlongAxis(a, axis) || totalAcross(a) - totalAcross(b));
  const sums = new Map<AxisMatrix, { weight: number; term: StageTerm }>();
  for (const term of leading ? terms.filter(isPlainAcross) : []) {
    const isAlike = term.rowBlock === leading.rowBlock && term.columnBlock === leading.columnBlock;
    const leads = isOnFace(term, axis) || orderAlongAxis(term, axis) === orderAlongAxis(leading, axis);
    if (!isAlike || !leads || String(ordersAcross(term)) !== String(ordersAcross(leading))) continue;
    const matrix = matrixAlong(term, axis);
    sums.set(matrix, { term, weight: (sums.get(matrix)?.weight ?? 0) + term.share * term.mean });
  }
  const unit = leading && sums.get(matrixAlong(leading, axis))?.weight;
  return unit ? [...sums.values()].map(({ weight, term }) => ({ weight: rounded(weight / unit), term })) : [];
}

/** What the rows and the functions of a field along an axis depend on. Fields with the same key share their modes. */
function closureKey({ data: { ends } }: TensorAxis, field: number, conditions: readonly { key: string }[]): string {
  const plans = Object.values(ends ?? {}).map(({ rows, removed, testConditions }) => [
    rows.filter((row) => row.field === field).map(({ inset }) => inset),
    removed[field],
    testConditions[field],
  ]);
  return JSON.stringify([plans, conditions.map(({ key }) => key)]);
}

/** The factors of one group of modes, where each lane starts among the amplitudes, and the rows of the conditions. */
interface ModeSystem {
  readonly solver: BandedSolver;
  readonly places: readonly number[];
  readonly held: readonly number[];
}

function gatherLanes(
  from: Float64Array,
  places: readonly number[],
  stride: number,
  size: number,
  line: Float64Array,
): void {
  const lanes = places.length;
  for (let lane = 0; lane < lanes; lane++)
    for (let j = 0, place = places[lane]; j < size; j++, place += stride) line[j * lanes + lane] = from[place];
}

function scatterLanes(
  line: Float64Array,
  places: readonly number[],
  stride: number,
  size: number,
  to: Float64Array,
): void {
  const lanes = places.length;
  for (let lane = 0; lane < lanes; lane++)
    for (let j = 0, place = places[lane]; j < size; j++, place += stride) to[place] = line[j * lanes + lane];
}

/** Adds a multiple of a matrix to the entries that one lane of the rows has in one lane of the columns. */
function addToLanes(
  { size, values, width, first }: LinearSystem,
  matrix: AxisMatrix,
  factor: number,
  rowLane: number,
  columnLane: number,
): void {
  const lanes = size / matrix.rows;
  for (let j = 0, row = rowLane; factor !== 0 && j < matrix.rows; j++, row += lanes) {
    let place = row * width + matrix.first[j] * lanes + columnLane - first[row];
    for (let k = matrix.starts[j]; k < matrix.starts[j + 1]; k++, place += lanes)
      values[place] += factor * matrix.values[k];
  }
}

/** Solves for some blocks that share their modes. Nothing if the system of a mode is singular. */
function modalSolver(
  { axes, bandedAxis, fields }: SeparableSetting,
  blocks: readonly number[],
  modes: readonly (AxisModes | undefined)[],
  products: readonly KroneckerProduct[],
  conditions: readonly HeldCondition[],
  units: ArrayLike<number>,
): SeparableInverse | undefined {
  const { size, mesh } = axes[bandedAxis];
  const shape: Shape = axes.map((axis) => axis.size);
  const modal = shape.map((count, axis) => modes[axis]?.forward.rows ?? count);
  const [volume, modalVolume] = [shape, modal].map(volumeOf);
  const strides = modal.map((_, axis) => volumeOf(modal.slice(0, axis)));
  const diagonalised = [...axes.keys()].filter((axis) => axis !== bandedAxis);
  const ends = conditions.filter(({ face }) => face.axis === bandedAxis);
  const endMatrices = blocks.map((block) => {
    const own = ends.filter(({ field }) => field === block % fields);
    return axisMatrix(
      Array.from({ length: size }, (_, j) => own.find(({ row }) => row === j)),
      size,
    );
  });
  const windows = windowsOf([...new Set(products.map(({ factors }) => factors[bandedAxis])), ...endMatrices], size);
  const systems = new Map<number, LinearSystem>();

  /** The system of one group of modes along each diagonalised axis. Its unknowns are numbered by point, block and mode. */
  function factored(groups: readonly number[]): ModeSystem | undefined {
    const members = diagonalised.reduce(
      (list: number[][], axis, k) =>
        (modes[axis] as AxisModes).groups[groups[k]].flatMap((_, i) => list.map((own) => [...own, i])),
      [[]],
    );
    const lanes = blocks.length * members.length;
    const extent = (row: number): [number, number] => {
      const [first, last] = windows[Math.floor(row / lanes)];
      return [first * lanes, (last + 1) * lanes - 1];
    };
    const system = systems.get(lanes) ?? emptySystem(size * lanes, mesh.isPeriodic, extent);
    systems.set(lanes, system);
    system.values.fill(0);
    for (const { rowBlock, columnBlock, factors, scale } of products) {
      const parts = diagonalised.map((axis, k) => (modes[axis] as AxisModes).blocksOf(factors[axis])[groups[k]]);
      const [rowLane, columnLane] = [rowBlock, columnBlock].map((block) => blocks.indexOf(block) * members.length);
      for (const [i, own] of members.entries())
        for (const [j, other] of members.entries()) {
          const factor = parts.reduce(
            (total, part, k) => total * part[own[k] * Math.sqrt(part.length) + other[k]],
            scale,
          );
          addToLanes(system, factors[bandedAxis], factor, rowLane + i, columnLane + j);
        }
    }
    for (let lane = 0; lane < lanes; lane++)
      addToLanes(system, endMatrices[Math.floor(lane / members.length)], 1, lane, lane);
    if (fields > 1)
      system.units = new Float64Array(lanes).map(
        (_, lane) => units[blocks[Math.floor(lane / members.length)] % fields],
      );
    const solver = bandedSolver(system);
    if (!solver.factor()) return undefined;
    const placeOfMode = (own: readonly number[]): number =>
      diagonalised.reduce(
        (place, axis, k) => place + strides[axis] * (modes[axis] as AxisModes).groups[groups[k]][own[k]],
        0,
      );
    const held = blocks.flatMap((block, k) =>
      ends
        .filter(({ field }) => field === block % fields)
        .flatMap(({ row }) => members.map((_, i) => row * lanes + k * members.length + i)),
    );
    return { solver, held, places: blocks.flatMap((_, k) => members.map((own) => k * modalVolume + placeOfMode(own))) };
  }

  const tuples = diagonalised.reduce(
    (list: number[][], axis) =>
      (modes[axis] as AxisModes).groups.flatMap((_, group) => list.map((own) => [...own, group])),
    [[]],
  );
  const solvers = tuples.map(factored).filter((solver) => solver !== undefined);
  if (solvers.length < tuples.length) return undefined;
  const amplitudes = new Float64Array(blocks.length * modalVolume);
  const between = new Float64Array(diagonalised.length > 1 ? volume : 0);
  const line = new Float64Array(size * Math.max(...systems.keys()));
  const stride = strides[bandedAxis];

  function transform(direction: 'forward' | 'backward', from: Float64Array, to: Float64Array): void {
    let [present, values] = [direction === 'forward' ? shape : modal, from];
    for (const [k, axis] of diagonalised.entries()) {
      const [matrix, target] = [
        (modes[axis] as AxisModes)[direction],
        k === diagonalised.length - 1 ? to : between.fill(0),
      ];
      addAlong(matrix, axis, present, values, target);
      [present, values] = [withEntry(present, axis, matrix.rows), target];
    }
  }

  const apply: Preconditioner = (rows, solution) => {
    const amplitudesOf = (k: number): Float64Array => amplitudes.subarray(k * modalVolume, (k + 1) * modalVolume);
    amplitudes.fill(0);
    for (const [k, block] of blocks.entries()) transform('forward', rows.subarray(block * volume), amplitudesOf(k));
    for (const { solver, places, held } of solvers) {
      gatherLanes(amplitudes, places, stride, size, line);
      // The lifting has met the conditions already.
      for (let k = 0; k < held.length; k++) line[held[k]] = 0;
      solver.solve(line, line);
      scatterLanes(line, places, stride, size, amplitudes);
    }
    for (const [k, block] of blocks.entries())
      transform('backward', amplitudesOf(k), solution.subarray(block * volume));
  };
  // The systems share their storage, so each is filled in again.
  const conditionOf = (groups: readonly number[]): number => factored(groups)?.solver.condition() ?? Number.NaN;
  return { apply, condition: () => tuples.reduce((worst, groups) => Math.max(worst, conditionOf(groups)), 1) };
}

/** Nothing if the separable part is singular, or has no modes.  */
export function separableInverse(
  setting: SeparableSetting,
  all: readonly StageTerm[],
  blockCount: number,
  units: ArrayLike<number>,
): SeparableInverse | undefined {
  const { axes, bandedAxis, fields } = setting;
  const conditions = axes
    .flatMap((axis) => axis.conditions.map((own) => heldCondition(own, axis, all)))
    .sort((a, b) => a.index - b.index);
  const heldAlong = (axis: number, field: number): typeof conditions =>
    conditions.filter((own) => own.face.axis === axis && own.field === field);
  const terms = all.filter(({ condition }) => condition === undefined);
  const banded = new Map<Float64Array, AxisMatrix>();
  const products = terms.map((term): KroneckerProduct => {
    const { rowBlock, columnBlock, sites, equation, testOrders, unknown, profile, share, mean } = term;
    const factors = axes.map((_, axis) => matrixAlong(term, axis));
    if (!profile) return { rowBlock, columnBlock, factors, scale: share * mean };
    const [test, trial] = [
      sites[bandedAxis].test(equation, testOrders[bandedAxis]),
      sites[bandedAxis].trial(unknown.orders[bandedAxis]),
    ];
    banded.set(profile, banded.get(profile) ?? gramMatrix(test, trial, profile));
    return {
      rowBlock,
      columnBlock,
      factors: withEntry(factors, bandedAxis, banded.get(profile) as AxisMatrix),
      scale: share,
    };
  });

  const blocks = Array.from({ length: blockCount }, (_, block) => block);
  const keys = blocks.map((block) =>
    axes.map((own, axis) =>
      axis === bandedAxis ? '' : closureKey(own, block % fields, heldAlong(axis, block % fields)),
    ),
  );
  const used = new Map<string, AxisModes | undefined>();
  const solvers = [...new Set(keys.map(String))].map((shared) => {
    const own = blocks.filter((block) => String(keys[block]) === shared);
    const isOwn = ({ rowBlock, columnBlock }: Pick<StageTerm, 'rowBlock' | 'columnBlock'>): boolean =>
      own.includes(rowBlock) && own.includes(columnBlock);
    const [field, ownTerms] = [own[0] % fields, terms.filter(isOwn)];
    const modes = axes.map((along, axis) => {
      if (axis === bandedAxis) return undefined;
      const mass = along.sites('all').matrix(field, 0, 0);
      const parts = isCirculant(along) ? [] : stiffnessParts(ownTerms, axis);
      const orders = ownTerms.map((term) => orderAlongAxis(term, axis));
      const [hasWaves, keepsPairs] = [
        isCirculant(along) && orders.some(Boolean),
        orders.some((order) => order % 2 === 1),
      ];
      const described = parts.map(({ weight, term }) => [
        weight,
        term.sites[axis].name,
        term.testOrders[axis],
        term.unknown.orders[axis],
      ]);
      const key = JSON.stringify([axis, keys[own[0]][axis], described, hasWaves, hasWaves && keepsPairs]);
      const stiffness = (): AxisMatrix | undefined =>
        parts.length > 0
          ? weightedSum(parts.map(({ weight, term }) => [weight, matrixAlong(term, axis)]))
          : hasWaves
            ? mass
            : undefined;
      used.set(key, setting.modes.get(key) ?? axisModes(along, heldAlong(axis, field), mass, stiffness(), keepsPairs));
      return used.get(key);
    });
    const hasModes = modes.every((found, axis) => found || axis === bandedAxis);
    return hasModes ? modalSolver(setting, own, modes, products.filter(isOwn), conditions, units) : undefined;
  });
  // Modes that depend on the step or on the solution would pile up, so the oldest make room.
  for (const [key, found] of used) setting.modes.set(key, found);
  for (const key of [...setting.modes.keys()].slice(0, -2 * axes.length * fields)) setting.modes.delete(key);

  const lift = liftingOf(conditions, axes, fields, products);
  if (!lift || solvers.includes(undefined)) return undefined;
  return {
    apply(rows, solution, sizes) {
      lift(rows, solution.fill(0), sizes);
      for (const solver of solvers) solver?.apply(rows, solution);
    },
    condition: () => Math.max(...solvers.map((solver) => solver?.condition() ?? 1)),
  };
}

/** A form on the meshes of a run: its rows at a solution, and the product of its matrix with a vector. No matrix is stored. */

import type { DataFunction, Derivative, Input, Output, StageScalars } from '../../contract/functions.js';
import type { GridLine, KroneckerTerm, LineFunction, TensorForm, TensorPiece } from '../../contract/tensor.js';
import { addAlong, type Shape, volumeOf } from '../../linear/axis-matrix.js';
import type { AxisSites, TensorAxis } from './axis.js';
import { type GridSweep, gridSweep, type SweptVectors } from './sweep.js';

/** The slopes of a piece are stored while they are at most this many numbers, and otherwise computed anew for each product. */
const MOST_STORED_SLOPES = 20_000_000;

/** Where a form is evaluated. In these vectors, each field is one block. */
interface TensorState extends StageScalars {
  readonly value: Float64Array;
  readonly change: Float64Array;
}

/** A term of a matrix, with its coefficient averaged along all axes but one. */
export interface AveragedTerm extends Required<Output> {
  readonly sites: readonly AxisSites[];
  readonly condition?: number;
  /** The average at each point of that axis. It is absent if the coefficient is the same everywhere. */
  readonly profile?: Float64Array;
  readonly mean: number;
  readonly largest: number;
}

/** The matrix of a form at one state. */
interface Tangent {
  /** Call whenever the state has changed. */
  renew(): void;
  addProduct(increment: Float64Array, rows: Float64Array): void;
  averaged(keptAxis: number): AveragedTerm[];
}

export interface TensorOperator {
  addRows(state: TensorState, rows: Float64Array): void;
  /** The rows of the terms that hold no field. */
  addData(stage: StageScalars, rows: Float64Array): void;
  /** Nothing if the form has no such terms. Otherwise, what tells apart the stages at which they differ. */
  dataKey(stage: StageScalars): number[] | undefined;
  tangentAt(state: TensorState): Tangent;
}

function isActive({ weighedBy }: LineFunction, { massWeight, fluxWeight, secondWeight }: StageScalars): boolean {
  return weighedBy === 'mass' ? massWeight !== 0 : !weighedBy || fluxWeight !== 0 || secondWeight !== 0;
}

/** Gives the line that a function reads during a sweep at some stage. The first inputs of the sweep are those of the function. */
function lineReader(own: LineFunction, { x }: AxisSites, sweep: GridSweep): (stage: StageScalars) => GridLine {
  const { position, inputs } = sweep;
  let tabulated: { t: number; tables: Float64Array[] } | undefined;
  return ({ t, massWeight, fluxWeight, secondWeight }) => {
    if (!tabulated || (own.readsTime && tabulated.t !== t)) {
      const values = own.tables ? Array.from(x, (first) => (own.tables as DataFunction)([first], t)) : [];
      tabulated = { t, tables: (values[0] ?? []).map((_, k) => x.map((__, point) => values[point][k])) };
    }
    return { t, massWeight, fluxWeight, secondWeight, count: x.length, position, x, tables: tabulated.tables, inputs };
  };
}

function withoutTwins<Item>(items: readonly Item[]): { list: Item[]; places: number[] } {
  const keys = items.map((item) => JSON.stringify(item));
  const unique = [...new Set(keys)];
  return { list: unique.map((key) => items[keys.indexOf(key)]), places: keys.map((key) => unique.indexOf(key)) };
}

/** Adds the rows of a function, which is evaluated at every point of its sites. */
function sampledRows(
  own: LineFunction,
  sites: readonly AxisSites[],
  shape: Shape,
): (state: StageScalars & Partial<TensorState>, rows: Float64Array) => void {
  const sweep = gridSweep(sites, shape, own.inputs, own.outputs);
  const lineAt = lineReader(own, sites[0], sweep);
  return (state, rows) => {
    if (!isActive(own, state)) return;
    const line = lineAt(state);
    sweep.run({ value: state.value, change: state.change, rows }, () => own.evaluate(line, sweep.outputs));
  };
}

function addProducts(slopes: Float64Array, start: number, increments: Float64Array, sums: Float64Array): void {
  for (let i = 0; i < sums.length; i++) sums[i] += slopes[start + i] * increments[i];
}

function sampledTangent(piece: TensorPiece, sites: readonly AxisSites[], shape: Shape, state: TensorState): Tangent {
  const slopes = piece.slopes as LineFunction;
  const { inputs, outputs } = slopes;
  const [count, points] = [sites[0].x.length, volumeOf(sites.map(({ x }) => x.length))];
  const unknowns = withoutTwins(
    outputs.map(({ unknown }): Input => ({ ...(unknown as Derivative), role: 'increment' })),
  );
  const tested = withoutTwins(outputs.map(({ equation, testOrders }) => ({ equation, testOrders })));
  const isStored = points * outputs.length <= MOST_STORED_SLOPES;
  const reading = gridSweep(sites, shape, inputs, []);
  const product = gridSweep(sites, shape, [...(isStored ? [] : inputs), ...unknowns.list], tested.list);
  const [readingLine, productLine] = [reading, product].map((sweep) => lineReader(slopes, sites[0], sweep));
  const increments = product.inputs.slice(-unknowns.list.length);
  const lineSlopes = outputs.map(() => new Float64Array(count));
  let [stored, isFresh] = [lineSlopes, false];

  function eachLine(visit: (line: number) => void): void {
    const line = readingLine(state);
    reading.run(state, (index) => {
      slopes.evaluate(line, lineSlopes);
      visit(index);
    });
  }

  return {
    renew() {
      isFresh = false;
    },
    addProduct(increment, rows) {
      if (!isActive(slopes, state)) return;
      if (isStored && !isFresh) {
        if (stored === lineSlopes) stored = outputs.map(() => new Float64Array(points));
        eachLine((index) => {
          for (let k = 0; k < stored.length; k++) stored[k].set(lineSlopes[k], index * count);
        });
        isFresh = true;
      }
      const line = isStored ? undefined : productLine(state);
      product.run({ value: state.value, change: state.change, increment, rows }, (index) => {
        if (line) slopes.evaluate(line, lineSlopes);
        for (const sums of product.outputs) sums.fill(0);
        for (let k = 0; k < stored.length; k++)
          addProducts(
            stored[k],
            line ? 0 : index * count,
            increments[unknowns.places[k]],
            product.outputs[tested.places[k]],
          );
      });
    },
    averaged(keptAxis) {
      if (!isActive(slopes, state)) return [];
      const profiles = outputs.map(() => new Float64Array(sites[keptAxis].x.length));
      const [share, largest] = [profiles[0].length / points, outputs.map(() => 0)];
      eachLine(() => {
        for (let k = 0; k < outputs.length; k++)
          for (let i = 0; i < count; i++) {
            // A point that no row of this equation takes may lie on a pole.
            const slope = Number.isFinite(lineSlopes[k][i]) ? lineSlopes[k][i] : 0;
            profiles[k][keptAxis === 0 ? i : reading.points[keptAxis]] += share * slope;
            largest[k] = Math.max(largest[k], Math.abs(slope));
          }
      });
      return profiles.map((profile, k) => {
        const mean = profile.reduce((a, b) => a + b) / profile.length;
        return {
          ...(outputs[k] as Required<Output>),
          sites,
          condition: piece.condition,
          profile,
          mean,
          largest: largest[k],
        };
      });
    },
  };
}

/** Adds a sum of Kronecker products, applied to blocks of the vectors. Terms that are alike along the later axes share those passes. */
function kroneckerSum(
  terms: readonly KroneckerTerm[],
  chosen: readonly number[],
  sites: readonly AxisSites[],
  shape: Shape,
  scratch: readonly Float64Array[],
): (coefficients: Float64Array, vectors: SweptVectors, rows: Float64Array) => void {
  const size = volumeOf(shape);
  const blockOf = (vector: Float64Array, field: number): Float64Array =>
    vector.subarray(field * size, (field + 1) * size);
  /** Returns whether it has added anything. */
  type Pass = (coefficients: Float64Array, vectors: SweptVectors, sums: Float64Array) => boolean;

  function passes(own: readonly number[], axis: number): Pass[] {
    const matrices = own.map((k) => {
      const { equation, testOrders, input } = terms[k];
      return sites[axis].matrix(equation, testOrders[axis], input.orders[axis]);
    });
    if (axis === 0)
      return own.map((k, place) => (coefficients, vectors, sums) => {
        const { role, field } = terms[k].input;
        if (coefficients[k] === 0) return false;
        addAlong(
          matrices[place],
          0,
          shape,
          blockOf(vectors[role as 'value'] as Float64Array, field),
          sums,
          coefficients[k],
        );
        return true;
      });
    return [...new Set(matrices)].map((matrix) => {
      const alike = own.filter((_, place) => matrices[place] === matrix);
      const [inner, partial] = [passes(alike, axis - 1), scratch[axis - 1]];
      return (coefficients, vectors, sums) => {
        let hasTerms = false;
        partial.fill(0);
        for (const pass of inner) hasTerms = pass(coefficients, vectors, partial) || hasTerms;
        if (hasTerms) addAlong(matrix, axis, shape, partial, sums);
        return hasTerms;
      };
    });
  }

  const byEquation = [...new Set(chosen.map((k) => terms[k].equation))].map((equation) => {
    const own = chosen.filter((k) => terms[k].equation === equation);
    return { equation, outermost: passes(own, shape.length - 1) };
  });
  return (coefficients, vectors, rows) => {
    for (const { equation, outermost } of byEquation)
      for (const pass of outermost) pass(coefficients, vectors, blockOf(rows, equation));
  };
}

/** `scratch` has one block for each axis but the last. */
export function tensorOperator(
  { constant, pieces }: TensorForm,
  axes: readonly TensorAxis[],
  scratch: readonly Float64Array[],
): TensorOperator {
  const shape = axes.map(({ size }) => size);
  const sitesOf = ({ stations, condition }: TensorPiece): AxisSites[] =>
    stations.map((station, axis) => axes[axis].sites(station, condition));
  const present = pieces.filter((piece) => sitesOf(piece).every(({ x }) => x.length > 0));
  const [data, residuals] = (['data', 'residual'] as const).map((key) =>
    present.flatMap((piece) => (piece[key] ? [sampledRows(piece[key], sitesOf(piece), shape)] : [])),
  );
  const { terms = [] } = constant ?? {};
  const bulk = constant ? sitesOf(constant) : [];
  const [ofResidual, ofMatrix] = [false, true].map((isSlope) =>
    [...terms.keys()].filter((k) => (terms[k].input.role === 'increment') === isSlope),
  );
  const [addConstant, addConstantProduct] = [ofResidual, ofMatrix].map((own) =>
    kroneckerSum(terms, own, bulk, shape, scratch),
  );
  const coefficients = new Float64Array(terms.length);
  const coefficientsAt = (stage: StageScalars): Float64Array => {
    constant?.coefficients(stage, coefficients);
    return coefficients;
  };

  return {
    addRows(state, rows) {
      addConstant(coefficientsAt(state), state, rows);
      for (const add of residuals) add(state, rows);
    },
    addData(stage, rows) {
      for (const add of data) add(stage, rows);
    },
    dataKey(stage) {
      const active = present.flatMap((piece) => (piece.data && isActive(piece.data, stage) ? [piece.data] : []));
      const t = active.some(({ readsTime }) => readsTime) ? stage.t : 0;
      return active.length > 0 ? [t, stage.massWeight, stage.fluxWeight, stage.secondWeight] : undefined;
    },
    tangentAt(state) {
      const parts = present.flatMap((piece) =>
        piece.slopes ? [sampledTangent(piece, sitesOf(piece), shape, state)] : [],
      );
      return {
        renew() {
          for (const part of parts) part.renew();
        },
        addProduct(increment, rows) {
          addConstantProduct(coefficientsAt(state), { increment }, rows);
          for (const part of parts) part.addProduct(increment, rows);
        },
        averaged(keptAxis) {
          const values = coefficientsAt(state);
          const constants = ofMatrix.map((k): AveragedTerm => {
            const { equation, testOrders, input } = terms[k];
            return { equation, testOrders, unknown: input, sites: bulk, mean: values[k], largest: Math.abs(values[k]) };
          });
          return [...constants, ...parts.flatMap((part) => part.averaged(keptAxis))].filter(
            ({ largest }) => largest !== 0,
          );
        },
      };
    },
  };
}

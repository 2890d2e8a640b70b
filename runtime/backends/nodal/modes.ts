/**
 * The Fourier modes of a grid that is periodic and uniform along every axis. Terms with constant coefficients mix only the
 * cosine and sine parts of one wave number, so their matrix is made of small blocks along the diagonal.
 */

import type { Orders } from '../../contract/functions.js';
import { denseFactors } from '../../linear/dense.js';
import { DOUBLES } from '../../numbers/doubles.js';
import { lazyList } from '../dense/interpolation.js';
import { fourierTransforms } from './axes/fourier.js';
import { columnOf, type GridMap, gridMap, pointCount } from './axes/line-maps.js';
import type { AxisOperator } from './axes/operator.js';
import { type Jacobian, meanTermsOf, type PreconditionerKind } from './jacobian.js';
import type { NodalSpace } from './rows.js';

/** A symbol below this share of its largest value is the round-off of a zero. */
const VANISHING_SYMBOL = 1e-14;

/** For each order, what the derivative multiplies each wave by: the real and the imaginary part in turn. */
export function symbolsOf({ mesh: { cells }, symbol, derivative }: AxisOperator): (order: number) => Float64Array {
  const { analyse } = fourierTransforms(cells);
  return lazyList((order) => {
    const table = new Float64Array(analyse.to);
    if (order === 0) return table.map((_, j) => 1 - (j % 2));
    if (symbol) return table.map((_, j) => symbol(order, j >> 1)[j % 2]);
    // The matrix is circulant, so the transform of a column is its symbol.
    analyse.apply(columnOf(derivative(order), 0), table);
    const least = VANISHING_SYMBOL * table.reduce((largest, part) => Math.max(largest, Math.abs(part)), 0);
    const scale = (j: number): number => (j % 2 ? -cells : cells) / ((j & ~1) % cells === 0 ? 1 : 2);
    return table.map((part, j) => (Math.abs(part) < least ? 0 : part * scale(j)));
  });
}

export class ModeLayout {
  /** The products of a cosine or a sine along each axis. Bit k of such a corner is set for a sine along axis k. */
  readonly corners: number;
  /** The number of modes of one field. */
  readonly count: number;

  private readonly waves: readonly number[];
  /** For each mode, its place among the amplitudes of the grid. */
  private readonly places: Int32Array;
  private readonly analyse: GridMap;
  private readonly synthesise: GridMap;
  private readonly symbols: readonly ((order: number) => Float64Array)[];
  private readonly values: Float64Array;
  private readonly amplitudes: Float64Array;

  constructor({ axes, centres }: NodalSpace) {
    const transforms = centres.counts.map(fourierTransforms);
    const shape = transforms.map(({ analyse }) => analyse.to);
    [this.corners, this.count, this.waves] = [2 ** axes.length, pointCount(shape), shape.map((length) => length / 2)];
    this.places = new Int32Array(this.count).map((_, mode) =>
      this.wavesOf(mode >> axes.length).reduceRight(
        (place, k, axis) => place * shape[axis] + 2 * k + ((mode >> axis) & 1),
        0,
      ),
    );
    this.analyse = gridMap(
      transforms.map(({ analyse }) => analyse),
      centres.counts,
    );
    this.synthesise = gridMap(
      transforms.map(({ synthesise }) => synthesise),
      shape,
    );
    this.symbols = axes.map(symbolsOf);
    [this.values, this.amplitudes] = [new Float64Array(centres.count), new Float64Array(this.count)];
  }

  private wavesOf(block: number): number[] {
    return this.waves.map((count, axis) => Math.floor(block / pointCount(this.waves.slice(0, axis))) % count);
  }

  /** The amplitudes of one lane of a vector of modes, in the order of the grid. */
  read(modes: Float64Array, lane: number, amplitudes: Float64Array): Float64Array {
    const { places } = this;
    const lanes = modes.length / places.length;
    for (let mode = 0; mode < places.length; mode++) amplitudes[places[mode]] = modes[mode * lanes + lane];
    return amplitudes;
  }

  write(amplitudes: Float64Array, lane: number, modes: Float64Array): void {
    const { places } = this;
    const lanes = modes.length / places.length;
    for (let mode = 0; mode < places.length; mode++) modes[mode * lanes + lane] = amplitudes[places[mode]];
  }

  toModes(u: Float64Array, modes: Float64Array): void {
    const { values } = this;
    const lanes = u.length / values.length;
    for (let lane = 0; lane < lanes; lane++) {
      for (let node = 0; node < values.length; node++) values[node] = u[node * lanes + lane];
      this.write(this.analyse(values), lane, modes);
    }
  }

  toNodes(modes: Float64Array, u: Float64Array): void {
    const lanes = modes.length / this.count;
    for (let lane = 0; lane < lanes; lane++) {
      const values = this.synthesise(this.read(modes, lane, this.amplitudes));
      for (let node = 0; node < values.length; node++) u[node * lanes + lane] = values[node];
    }
  }

  /** Along one axis, the symbol re + i im takes the amplitudes (a, b) to (re a + im b, re b - im a). */
  private derivativeEntry(orders: Orders, waves: readonly number[], row: number, column: number): number {
    let entry = 1;
    for (let axis = 0; axis < waves.length; axis++) {
      const turn = ((column >> axis) & 1) - ((row >> axis) & 1);
      entry *= this.symbols[axis](orders[axis])[2 * waves[axis] + Math.abs(turn)] * (turn || 1);
    }
    return entry;
  }

  /** The blocks of a Jacobian with each coefficient replaced by its mean, row by row, and whether all are constant. */
  blocksOf({ rows, stages, parts }: Jacobian): { blocks: Float64Array; isExact: boolean } {
    const { corners } = this;
    const lanes = rows.space.fields * stages;
    const size = corners * lanes;
    const terms = parts.flatMap((part) => meanTermsOf(rows.interior, part));
    const blocks = new Float64Array(this.count * lanes * size);
    for (let block = 0; block < this.count / corners; block++) {
      const waves = this.wavesOf(block);
      for (const { mean, weights, orders, equation, field, stage } of terms)
        for (let row = 0; row < corners; row++)
          for (let column = 0; column < corners; column++) {
            const entry = mean * this.derivativeEntry(orders, waves, row, column);
            const first =
              (block * size + row * lanes + equation * stages) * size + column * lanes + field * stages + stage;
            for (let k = 0; k < stages; k++) blocks[first + k * size] += weights[k] * entry;
          }
    }
    return { blocks, isExact: terms.every(({ isConstant }) => isConstant) };
  }
}

/** Inverts the blocks in place. False if one is singular. */
export function invertBlocks(blocks: Float64Array, size: number, units: readonly number[]): boolean {
  if (size === 1) {
    blocks.set(blocks.map((entry) => 1 / entry));
    return blocks.every(Number.isFinite);
  }
  const identity = Array.from({ length: size }, (_, j) => new Float64Array(size).fill(1, j, j + 1));
  for (let start = 0; start < blocks.length; start += size * size) {
    const rows = identity.map((_, i) => blocks.slice(start + i * size, start + (i + 1) * size));
    const factors = denseFactors(DOUBLES, rows, units);
    if (factors.isSingular) return false;
    for (const [j, unit] of identity.entries()) {
      const column = factors.solve(unit);
      for (let i = 0; i < size; i++) blocks[start + i * size + j] = column[i];
    }
  }
  return true;
}

export function timesBlocks(blocks: Float64Array, vector: Float64Array, product: Float64Array): void {
  const size = blocks.length / vector.length;
  for (let start = 0, entry = 0; start < vector.length; start += size)
    for (let i = start; i < start + size; i++) {
      let total = 0;
      for (let j = start; j < start + size; j++) total += blocks[entry++] * vector[j];
      product[i] = total;
    }
}

/** The inverse of the Jacobian with mean coefficients, mode by mode. */
export function byModes(layout: ModeLayout): PreconditionerKind {
  return (jacobian, units) => {
    const { blocks, isExact } = layout.blocksOf(jacobian);
    const lanes = units.flatMap((unit) => Array<number>(jacobian.stages).fill(unit));
    const size = layout.corners * lanes.length;
    if (!invertBlocks(blocks, size, Array(layout.corners).fill(lanes).flat())) return undefined;
    const [modes, images] = [0, 1].map(() => new Float64Array(layout.count * lanes.length));
    function solve(right: Float64Array): Float64Array {
      layout.toModes(right, modes);
      timesBlocks(blocks, modes, images);
      const solution = new Float64Array(right.length);
      layout.toNodes(images, solution);
      return solution;
    }
    return { isExact, solve };
  };
}

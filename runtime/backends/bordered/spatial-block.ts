/** The block of a system that couples the fields of space with each other. It is banded, and may be singular. */

import { type BandedSolver, bandedSolver } from '../../linear/banded.js';
import { irregular } from '../../linear/condition.js';
import { emptySystem, type LinearSystem } from '../../linear/system.js';
import { blocksOf, rowSize, unitsFor } from '../../linear/units.js';
import { wrap } from '../../mesh/mesh.js';

/** A block that magnifies a vector by more than this is nearly singular. A spike must lessen that by the second factor. */
const [NEEDS_SPIKE, WORTH_A_SPIKE] = [1e8, 100];
/** Each lane may have so many free modes. */
const SPIKES_PER_LANE = 4;
/** Entries are changed by this share, which is round-off, to move a pivot off zero. */
export const JITTER = 4 * Number.EPSILON;

/** An amount that was added to one entry. */
interface Spike {
  readonly row: number;
  readonly column: number;
  readonly size: number;
}

export class SpatialBlock {
  readonly size: number;
  /**
   * The block is singular wherever a constraint or an eigenvalue fixes a mode that it leaves free. These spikes make it
   * regular, and the caller takes them out again as part of the border.
   */
  readonly spikes: Spike[] = [];

  private readonly whole: LinearSystem;
  private readonly own: LinearSystem;
  private readonly solver: BandedSolver;
  /** Of every `lanes` unknowns of the whole system, the first `ownLanes` belong to the block. */
  private readonly lanes: number;
  private readonly ownLanes: number;
  private readonly stages: number;

  constructor(whole: LinearSystem, lanes: number, ownLanes: number, stages: number) {
    [this.whole, this.lanes, this.ownLanes, this.stages] = [whole, lanes, ownLanes, stages];
    this.size = (whole.size / lanes) * ownLanes;
    // Every row holds all the lanes of the coefficients that it touches.
    this.own = emptySystem(this.size, whole.isPeriodic, (i) => {
      const row = this.storedRow(i);
      return [(whole.first[row] / lanes) * ownLanes, ((whole.last[row] + 1) / lanes) * ownLanes - 1];
    });
    this.solver = bandedSolver(this.own);
  }

  /** The place in the whole system of an unknown of the block. */
  placeOf(i: number): number {
    const lane = i % this.ownLanes;
    return ((i - lane) / this.ownLanes) * this.lanes + lane;
  }

  storedRow(i: number): number {
    return this.whole.order[this.placeOf(i)];
  }

  /** A right side in which every equation counts, whatever its units. */
  irregularSide(): Float64Array {
    return new Float64Array(this.size).map((_, i) => irregular(i) * rowSize(this.own, i, this.own.units));
  }

  /** The right side is indexed by equation. */
  solve(right: Float64Array): Float64Array {
    const solution = new Float64Array(this.size);
    this.solver.solve(right, solution);
    return solution;
  }

  /** The product of the other columns of the whole system with a vector, for each equation of the block. */
  coupling(vector: Float64Array, fromLane: number, toLane: number): Float64Array {
    const { first, last, width, values, size } = this.whole;
    const product = new Float64Array(this.size);
    for (let i = 0; i < product.length; i++) {
      const row = this.storedRow(i);
      let total = 0;
      for (let column = first[row]; column <= last[row]; column += this.lanes) {
        const [entry, unknown] = [row * width + column - first[row], wrap(column, size)];
        for (let lane = fromLane; lane < toLane; lane++) total += values[entry + lane] * vector[unknown + lane];
      }
      product[i] = total;
    }
    return product;
  }

  /** Takes the block from the whole system. False if it cannot be factored. */
  factor(jitter = 0): boolean {
    const { own, spikes } = this;
    this.load(jitter);
    if (!this.solver.factor()) return jitter === 0 && this.factor(JITTER);
    spikes.length = 0;
    for (
      let [growth, place] = this.growth();
      growth > NEEDS_SPIKE && spikes.length < SPIKES_PER_LANE * this.ownLanes;
    ) {
      // A cyclic row may number its columns from another period.
      const near = own.isPeriodic ? own.first[place] + wrap(place - own.first[place], this.size) : place;
      const column = Math.max(own.first[place], Math.min(near, own.last[place]));
      const entry = place * own.width + column - own.first[place];
      const [before, unit] = [own.values[entry], own.units?.[wrap(column, this.ownLanes)] ?? 1];
      const size = ((before < 0 ? -1 : 1) * rowSize(own, place, own.units)) / unit;
      own.values[entry] += size;
      const [lessened, next] = this.solver.factor() ? this.growth() : [growth, place];
      if (!(lessened * WORTH_A_SPIKE < growth) && growth * JITTER < 1 / WORTH_A_SPIKE) {
        own.values[entry] = before;
        return this.solver.factor();
      }
      spikes.push({ row: place, column: wrap(column, this.size), size });
      [growth, place] = [lessened, next];
    }
    return true;
  }

  private load(jitter: number): void {
    const { whole, own, lanes, ownLanes, stages } = this;
    for (let i = 0; i < this.size; i++) {
      const row = this.storedRow(i);
      let target = i * own.width;
      for (
        let source = row * whole.width, end = source + whole.last[row] - whole.first[row];
        source < end;
        source += lanes
      )
        for (let lane = 0; lane < ownLanes; lane++) own.values[target++] = whole.values[source + lane];
    }
    for (let k = 0; jitter > 0 && k < own.values.length; k++) own.values[k] *= 1 + jitter * irregular(k);
    const fields = ownLanes / stages;
    if (fields === 1) return;
    const units = unitsFor(blocksOf(own, fields, stages), Array(fields).fill(1));
    own.units = new Float64Array(ownLanes).map((_, lane) => units[Math.floor(lane / stages)]);
  }

  /** How much a solve magnifies an irregular vector, and the unknown where it does so most. */
  private growth(): [growth: number, place: number] {
    const solution = this.solve(this.irregularSide());
    const { units } = this.own;
    let [growth, place] = [0, 0];
    for (let i = 0; i < solution.length; i++) {
      const size = Math.abs(solution[i]) / (units ? units[i % units.length] : 1);
      if (size > growth) [growth, place] = [size, i];
    }
    return [growth, place];
  }
}

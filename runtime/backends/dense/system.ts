import { brief, SolverError, warnOnce } from '../../contract/errors.js';
import type { Warning } from '../../contract/result.js';
import type { Saved } from '../../contract/state.js';
import { DenseFactors } from '../../linear/dense.js';
import { unitsFor } from '../../linear/units.js';
import { notFinite, singularMatrix } from '../../nonlinear/failures.js';
import type { Iteration } from '../../nonlinear/iteration.js';
import { largestOf, type Vector } from '../../numbers/numbers.js';
import type { StageContext } from '../../time/solvers.js';
import type { DenseAssembler, Slope } from './assembler.js';
import type { Interpolant } from './interpolation.js';

/** Round-off of the first share of the solution is reported; at the second the run is given up. */
const [NOTICEABLE_NOISE, RUINOUS_NOISE] = [1e-9, 1e-4];
/** A factorisation costs about as much as one refinement for each so many unknowns. */
const [MOST_REFINEMENTS, UNKNOWNS_TO_A_REFINEMENT] = [10, 24];
/** The pivots are chosen anew once the proportions of the fields have changed by this factor. */
const LARGEST_DRIFT = 1e4;

function haveDrifted(old: Float64Array, sizes: Float64Array): boolean {
  const ratios = sizes.map((size, field) => size / old[field]).filter((ratio) => ratio > 0);
  return Math.max(...ratios) > LARGEST_DRIFT * Math.min(...ratios);
}

/**
 * Solves with the matrix that some slopes make. The factors of an earlier matrix serve as long as iterative refinement
 * with them reaches round-off for less than a new factorisation costs.
 */
export class DenseSystem<N> {
  private readonly assembler: DenseAssembler<N>;
  private readonly iteration: Iteration;
  private readonly warnings: Warning[];
  private readonly isConstant: boolean;
  private factors?: DenseFactors<N>;
  /** The values of the slopes that were factored. */
  private factored?: N[];
  /** The sizes of the fields when they were factored, from which the units of the pivoting follow. */
  private sizes?: Float64Array;

  constructor(assembler: DenseAssembler<N>, isConstant: boolean, context: StageContext, warnings: Warning[]) {
    [this.assembler, this.isConstant, this.iteration, this.warnings] = [
      assembler,
      isConstant,
      context.iteration,
      warnings,
    ];
    context.state.add(`dense ${context.name}`, {
      save: () => this.factored as Saved,
      restore: (factored) => {
        this.factored = factored as N[] | undefined;
      },
    });
    context.state.add(`dense ${context.name} sizes`, {
      save: () => this.sizes,
      restore: (sizes) => {
        this.sizes = sizes;
      },
    });
  }

  solve(slopes: readonly Slope<N>[], fields: readonly Interpolant<N>[], right: Vector<N>): Vector<N> {
    const { latest } = this.iteration.sizes;
    const { real, interpolation } = this.assembler;
    const { factored } = this;
    const hasDrifted = latest.length > 1 && this.sizes !== undefined && haveDrifted(this.sizes, latest);
    this.sizes ??= latest.slice();
    if (factored && !hasDrifted && (interpolation.isLinear || slopes.every(({ derivative }) => derivative === 0))) {
      const changes: Slope<N>[] = [];
      for (let k = 0; k < slopes.length; k++) {
        const { row, field, derivative, centre, value } = slopes[k];
        if (value !== factored[k])
          changes.push({ row, field, derivative, centre, value: real.minus(value, factored[k]) });
      }
      // A resumed run has the values of the slopes, and not yet their factors.
      const old = (slope: Slope<N>, k: number): Slope<N> => ({ ...slope, value: factored[k] });
      this.factors ??= this.factor(slopes.map(old), fields);
      const solution =
        changes.length > 0 && this.isConstant ? undefined : this.refined(this.factors, changes, right, latest);
      if (solution) return solution;
    }
    this.sizes = latest.slice();
    [this.factors, this.factored] = [this.factor(slopes, fields), slopes.map(({ value }) => value)];
    return this.factors.solve(right);
  }

  /** With the matrix M + E: the series of x = M^-1 (right - E x). Nothing if it converges too slowly. */
  private refined(
    factors: DenseFactors<N>,
    changes: readonly Slope<N>[],
    right: Vector<N>,
    sizes: Float64Array,
  ): Vector<N> | undefined {
    const { real } = this.assembler;
    const solution = factors.solve(right);
    const units = this.fieldSizes(solution).map((size, k) => Math.max(size, sizes[k % sizes.length]));
    const relative = (vector: Vector<N>): number =>
      Math.max(...this.fieldSizes(vector).map((size, k) => size && size / units[k]));
    let [term, before] = [solution, relative(solution)];
    const level = real.epsilon;
    for (
      let left = Math.min(MOST_REFINEMENTS, right.length / UNKNOWNS_TO_A_REFINEMENT);
      changes.length > 0 && before > level;
      left--
    ) {
      const parts = this.assembler.interpolants(term);
      const miss = real.vector(right.length);
      for (const { row, field, derivative, centre, value } of changes)
        miss[row] = real.minus(miss[row], real.times(value, parts[field].atCentres(derivative)[centre]));
      term = factors.solve(miss);
      for (let i = 0; i < term.length; i++) solution[i] = real.plus(solution[i], term[i]);
      const move = relative(term);
      const ratio = move / before;
      if (ratio < 0.5 && move * ratio <= level) break;
      if (!(left > 1 && ratio < 0.5 && move * ratio ** left <= level)) return undefined;
      before = move;
    }
    return solution;
  }

  /** The largest value of each field, at each stage. */
  private fieldSizes(vector: Vector<N>): number[] {
    const { real, centres } = this.assembler;
    return Array.from({ length: vector.length / centres.count }, (_, k) =>
      largestOf(real, vector.slice(k * centres.count, (k + 1) * centres.count)),
    );
  }

  /** The unit of each field at each stage. It is judged by the middle half of the rows, which hold no condition. */
  private unitsOf(rows: readonly Vector<N>[]): number[] {
    const { fields, centres } = this.assembler;
    const { count } = centres;
    if (fields === 1) return [1];
    const blocks = Array.from({ length: fields }, () => Array<number>(fields).fill(0));
    for (const [i, row] of rows.entries()) {
      const nodes = centres.nodesOf(i % count);
      if (nodes.some((node, axis) => Math.abs(2 * node + 1 - centres.counts[axis]) > centres.counts[axis] / 2))
        continue;
      const block = blocks[Math.floor(i / count) % fields];
      for (const [k, size] of this.fieldSizes(row).entries()) block[k % fields] = Math.max(block[k % fields], size);
    }
    const units = unitsFor(blocks, this.sizes as Float64Array);
    return Array.from({ length: rows.length / count }, (_, k) => units[k % fields] / Math.max(...units));
  }

  private factor(slopes: readonly Slope<N>[], fields: readonly Interpolant<N>[]): DenseFactors<N> {
    const t = this.iteration.time;
    const rows = this.assembler.matrix(slopes, fields);
    const factors = new DenseFactors(this.assembler.real, rows, this.unitsOf(rows));
    if (!factors.isFinite) throw notFinite(t);
    if (factors.isSingular) throw singularMatrix(t);
    this.reportRoundOff(factors.sensitivity(), t);
    return factors;
  }

  private reportRoundOff(sensitivity: number, t: number | undefined): void {
    const noise = sensitivity * this.assembler.real.epsilon;
    if (noise < NOTICEABLE_NOISE) return;
    const digits = 10 * Math.ceil((Math.log10(sensitivity) + 20) / 10);
    const reason = `A solve magnifies round-off about ${brief(sensitivity, 1)} times, so that it may reach ${brief(Math.min(1, noise), 1)} of the solution`;
    const remedy = `Set run.digits to ${Number.isFinite(digits) ? digits : 100} or more, or use a narrower kernel.`;
    if (!(noise < RUINOUS_NOISE)) {
      const when = t === undefined ? '' : ` in the step to t = ${brief(t)}`;
      throw new SolverError(
        'round-off',
        `${reason}${when}: the digits do not suffice.`,
        `${remedy} If that does not help, the matrix is singular: check the boundary conditions.`,
      );
    }
    warnOnce(this.warnings, 'round-off', `${reason}. ${remedy}`);
  }
}

import { brief, SolverError, warnOnce } from '../../contract/errors.js';
import type { Warning } from '../../contract/result.js';
import type { Saved } from '../../contract/state.js';
import { type DenseFactors, denseFactors } from '../../linear/dense.js';
import { unitsFor } from '../../linear/units.js';
import { notFinite, singularMatrix } from '../../nonlinear/failures.js';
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

export type DenseSystem<N> = (
  slopes: readonly Slope<N>[],
  fields: readonly Interpolant<N>[],
  right: Vector<N>,
) => Vector<N>;

/**
 * Solves with the matrix that some slopes make. The factors of an earlier matrix serve as long as iterative refinement
 * with them reaches round-off for less than a new factorisation costs.
 */
export function denseSystem<N>(
  assembler: DenseAssembler<N>,
  isConstant: boolean,
  context: StageContext,
  warnings: Warning[],
): DenseSystem<N> {
  const { real, interpolation, centres } = assembler;
  const { iteration } = context;
  // The factors, the values of their slopes, and the sizes of the fields at that time, from which the units of the pivoting follow.
  const kept: { factors?: DenseFactors<N>; values?: N[]; sizes?: Float64Array } = {};
  for (const [key, name] of [
    ['values', context.name],
    ['sizes', `${context.name} sizes`],
  ] as const)
    context.state.add(`dense ${name}`, {
      save: () => kept[key] as Saved,
      restore: (saved) => Object.assign(kept, { [key]: saved }),
    });

  function solve(slopes: readonly Slope<N>[], fields: readonly Interpolant<N>[], right: Vector<N>): Vector<N> {
    const { latest } = iteration.sizes;
    const factored = kept.values;
    const hasDrifted = latest.length > 1 && kept.sizes !== undefined && haveDrifted(kept.sizes, latest);
    kept.sizes ??= latest.slice();
    if (factored && !hasDrifted && (interpolation.isLinear || slopes.every(({ derivative }) => derivative === 0))) {
      const changes: Slope<N>[] = [];
      for (let k = 0; k < slopes.length; k++) {
        const { row, field, derivative, centre, value } = slopes[k];
        if (value !== factored[k])
          changes.push({ row, field, derivative, centre, value: real.minus(value, factored[k]) });
      }
      // A resumed run has the values of the slopes, and not yet their factors.
      const old = (slope: Slope<N>, k: number): Slope<N> => ({ ...slope, value: factored[k] });
      kept.factors ??= factor(slopes.map(old), fields);
      const solution = changes.length > 0 && isConstant ? undefined : refined(kept.factors, changes, right, latest);
      if (solution) return solution;
    }
    kept.sizes = latest.slice();
    [kept.factors, kept.values] = [factor(slopes, fields), slopes.map(({ value }) => value)];
    return kept.factors.solve(right);
  }

  /** With the matrix M + E: the series of x = M^-1 (right - E x). Nothing if it converges too slowly. */
  function refined(
    factors: DenseFactors<N>,
    changes: readonly Slope<N>[],
    right: Vector<N>,
    sizes: Float64Array,
  ): Vector<N> | undefined {
    const solution = factors.solve(right);
    const units = fieldSizes(solution).map((size, k) => Math.max(size, sizes[k % sizes.length]));
    const relative = (vector: Vector<N>): number =>
      Math.max(...fieldSizes(vector).map((size, k) => size && size / units[k]));
    let [term, before] = [solution, relative(solution)];
    const most = Math.min(MOST_REFINEMENTS, right.length / UNKNOWNS_TO_A_REFINEMENT);
    for (let left = most; changes.length > 0 && before > real.epsilon; left--) {
      const parts = assembler.interpolants(term);
      const miss = real.vector(right.length);
      for (const { row, field, derivative, centre, value } of changes)
        miss[row] = real.minus(miss[row], real.times(value, parts[field].atCentres(derivative)[centre]));
      term = factors.solve(miss);
      for (let i = 0; i < term.length; i++) solution[i] = real.plus(solution[i], term[i]);
      const move = relative(term);
      const ratio = move / before;
      if (ratio < 0.5 && move * ratio <= real.epsilon) break;
      if (!(left > 1 && ratio < 0.5 && move * ratio ** left <= real.epsilon)) return undefined;
      before = move;
    }
    return solution;
  }

  /** The largest value of each field, at each stage. */
  function fieldSizes(vector: Vector<N>): number[] {
    return Array.from({ length: vector.length / centres.count }, (_, k) =>
      largestOf(real, vector.slice(k * centres.count, (k + 1) * centres.count)),
    );
  }

  /** The unit of each field at each stage. It is judged by the middle half of the rows, which hold no condition. */
  function unitsOf(rows: readonly Vector<N>[]): number[] {
    const [fields, count] = [assembler.fields, centres.count];
    if (fields === 1) return [1];
    const blocks = Array.from({ length: fields }, () => Array<number>(fields).fill(0));
    for (const [i, row] of rows.entries()) {
      const nodes = centres.nodesOf(i % count);
      if (nodes.some((node, axis) => Math.abs(2 * node + 1 - centres.counts[axis]) > centres.counts[axis] / 2))
        continue;
      const block = blocks[Math.floor(i / count) % fields];
      for (const [k, size] of fieldSizes(row).entries()) block[k % fields] = Math.max(block[k % fields], size);
    }
    const units = unitsFor(blocks, kept.sizes as Float64Array);
    return Array.from({ length: rows.length / count }, (_, k) => units[k % fields] / Math.max(...units));
  }

  function factor(slopes: readonly Slope<N>[], fields: readonly Interpolant<N>[]): DenseFactors<N> {
    const t = iteration.time;
    const rows = assembler.matrix(slopes, fields);
    const factors = denseFactors(real, rows, unitsOf(rows));
    if (!factors.isFinite) throw notFinite(t);
    if (factors.isSingular) throw singularMatrix(t);
    reportRoundOff(factors.sensitivity(), t);
    return factors;
  }

  function reportRoundOff(sensitivity: number, t: number | undefined): void {
    const noise = sensitivity * real.epsilon;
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
    warnOnce(warnings, 'round-off', `${reason}. ${remedy}`);
  }
  return solve;
}

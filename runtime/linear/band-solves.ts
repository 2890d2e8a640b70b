import type { RowLoop, RowWork, Substitutions } from '../contract/loops.js';
import { estimatedCondition } from './condition.js';
import { cyclicSweep } from './cyclic-sweep.js';
import { boundedSweep } from './sweep.js';
import { type BandShape, type Sweep, storedRows } from './unit-rows.js';

/** The solves without pivoting: a sweep, and the loops that take stored rows through its interior. */
export interface BandSolves extends BandShape {
  readonly sweep: Sweep;
  /** Eliminates the stored rows, and keeps the multipliers if `work.lower` has room for them. */
  readonly stored: RowLoop;
  /** Takes a new right side through those multipliers. */
  readonly forward: RowLoop;
  /** The rows that a sweep reads from storage in any case, as two views of the matrix. */
  readonly endRows: readonly Float64Array[];
}

/** Nothing if the mesh is too short. Without emitted substitutions, general ones serve. */
export function bandSolves(shape: BandShape, emitted: Substitutions = {}): BandSolves | undefined {
  const { system, widths, interior } = shape;
  const rows = storedRows(system, widths);
  const { substitute = rows.substitute, forward = rows.forward } = emitted;
  const sweep = (system.isPeriodic ? cyclicSweep : boundedSweep)(shape, { ...rows, forward, substitute });
  if (!sweep) return undefined;
  const rowOf = (cell: number): number => cell * interior.rowsPerCell + widths.shift;
  const [start, end] = [sweep.from, sweep.to].map((cell) => cell * interior.rowsPerCell * system.width);
  return {
    ...shape,
    sweep,
    stored: (work, from, to) => rows.eliminate(work, rowOf(from), rowOf(to), work.lower.length > 0),
    forward(work, from, to) {
      forward(work, rowOf(from), rowOf(to));
      return true;
    },
    endRows: [system.values.subarray(0, start), system.values.subarray(end)],
  };
}

/** The lengths of `work.lower` and `work.upper`. Multipliers are kept only if they will be used again. */
export function factorLengths({ system, widths, sweep }: BandSolves, hasConstantMatrix = false): number[] {
  const lower = hasConstantMatrix || system.isPeriodic ? system.size * (widths.lower + 1) + sweep.keeps : 0;
  return [lower, system.size * (widths.upper + 1)];
}

/** An estimate of the condition number of the stored rows, scaled; not finite if they need pivoting. Spoils the residual. */
export function sweptCondition({ system, sweep, forward, stored }: BandSolves, work: RowWork): number {
  const { residual, correction, floor } = work;
  let [succeeds, solves] = [true, 0];
  work.floor = 0;
  const estimate = estimatedCondition(system, residual, correction, () => {
    const isFactored = solves++ > 0 && work.lower.length > 0;
    succeeds &&= sweep.solve(isFactored ? forward : stored, work, isFactored);
  });
  work.floor = floor;
  return succeeds ? estimate : Number.POSITIVE_INFINITY;
}

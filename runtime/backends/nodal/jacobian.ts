/** The matrix of a stage, or of coupled stages, as an operator. Entry i of stage j is entry i*stages + j of its vectors. */

import type { NodalRows } from './rows.js';
import type { SlopeTerm, Terms } from './terms.js';

/** The slopes of a form at one stage, and the weight that they have in the rows of each stage. */
export interface StageSlopes {
  readonly slopes: Float64Array;
  readonly stage: number;
  readonly weights: readonly number[];
}

export interface Jacobian {
  readonly rows: NodalRows;
  readonly stages: number;
  readonly parts: readonly StageSlopes[];
}

/** An approximate inverse of a Jacobian. `solve` returns a new vector. */
export interface NearInverse {
  readonly isExact: boolean;
  solve(right: Float64Array): Float64Array;
}

/** Nothing if its matrix is singular or too large. `units` are the sizes of the fields. */
export type PreconditionerKind = (jacobian: Jacobian, units: readonly number[]) => NearInverse | undefined;

/** A term of a Jacobian, with the mean of its coefficient over all its points. */
export interface MeanTerm extends SlopeTerm, Omit<StageSlopes, 'slopes'> {
  readonly mean: number;
  readonly isConstant: boolean;
}

export function meanTermsOf(terms: Terms | undefined, { slopes, stage, weights }: StageSlopes): MeanTerm[] {
  const { slopeTerms = [], sites = [] } = terms ?? {};
  return slopeTerms.map((term) => {
    const own = slopes.subarray(term.offset, term.offset + sites.length);
    const isConstant = own.every((slope) => slope === own[0]);
    return {
      ...term,
      stage,
      weights,
      isConstant,
      mean: isConstant ? own[0] : own.reduce((a, b) => a + b) / own.length,
    };
  });
}

export function addToStages(all: Float64Array, weights: readonly number[], rows: Float64Array): void {
  const stages = weights.length;
  for (const [stage, weight] of weights.entries())
    for (let i = 0; weight !== 0 && i < rows.length; i++) all[i * stages + stage] += weight * rows[i];
}

export function readStage(all: Float64Array, stage: number, target: Float64Array): Float64Array {
  const stages = all.length / target.length;
  for (let i = 0; i < target.length; i++) target[i] = all[i * stages + stage];
  return target;
}

export function jacobianTimes({ rows, stages, parts }: Jacobian, vector: Float64Array): Float64Array {
  const product = new Float64Array(vector.length);
  if (parts.length === 1) {
    rows.applySlopes(parts[0].slopes, vector, product);
    return product;
  }
  const [increment, image] = [0, 1].map(() => new Float64Array(vector.length / stages));
  for (const { slopes, stage, weights } of parts) {
    rows.applySlopes(slopes, readStage(vector, stage, increment), image);
    addToStages(product, weights, image);
  }
  return product;
}

/** The equations of one stage, or of several coupled ones, at an iterate. Field f of stage s is block s*fields + f of their vectors. */

import type { StageScalars } from '../../contract/functions.js';
import type { TensorForm } from '../../contract/tensor.js';
import type { TableauData } from '../../contract/time.js';
import { addMultiple } from '../../linear/gmres.js';
import { difference } from '../../numbers/vectors.js';
import { intoBlocks, type TensorAssembler } from './assembler.js';
import type { StageTerm } from './separable.js';

/** Where the equations are linearised. The vectors are those of the time loop. */
export type Linearisation = {
  readonly u: Float64Array;
  readonly base: Float64Array;
  readonly t: number;
  readonly fluxWeight: number;
  readonly secondWeight: number;
};

export interface StageSystem {
  readonly stages: number;
  moveTo(point: Linearisation): void;
  /** These three are taken at the last point. The first two overwrite the rows. */
  residual(known: readonly (Float64Array | undefined)[], rows: Float64Array): void;
  product(increment: Float64Array, rows: Float64Array): void;
  averaged(keptAxis: number): StageTerm[];
}

/** The form is evaluated on one stage with some scalars, and the rows of each stage take a share of that. */
interface Evaluation {
  readonly stage: number;
  readonly shares: readonly number[];
  scalars(point: Linearisation): StageScalars;
}

/** Coupled stages solve mass(Y_j - base) + ... + dt sum_k a_jk flux(Y_k) + known_j = 0. */
function evaluationsOf(rule: TableauData | undefined): Evaluation[] {
  if (!rule)
    return [
      {
        stage: 0,
        shares: [1],
        scalars: ({ t, fluxWeight, secondWeight }) => ({ t, massWeight: 1, fluxWeight, secondWeight }),
      },
    ];
  return rule.c.flatMap((time, stage) =>
    [1, 0].map(
      (massWeight): Evaluation => ({
        stage,
        shares: rule.a.map((row, j) => (massWeight ? Number(j === stage) : row[stage])),
        scalars: ({ t, fluxWeight: dt }) => ({
          t: t + time * dt,
          massWeight,
          fluxWeight: massWeight ? 0 : dt,
          secondWeight: 0,
        }),
      }),
    ),
  );
}

export function stageSystem(assembler: TensorAssembler, form: TensorForm, rule?: TableauData): StageSystem {
  const { size } = assembler.system;
  const [fields, stages] = [assembler.model.fields.length, rule?.b.length ?? 1];
  const operator = assembler.operatorOf(form);
  const [values, changes] = [0, 1].map(() => Array.from({ length: stages }, assembler.newVector));
  const part = assembler.newRows();
  const evaluations = evaluationsOf(rule).map((evaluation) => {
    const { stage } = evaluation;
    const state = { t: 0, massWeight: 1, fluxWeight: 0, secondWeight: 0, value: values[stage], change: changes[stage] };
    // The terms that hold no field are the same in each iteration of a step, and often in each step.
    const data: { key?: readonly number[]; rows?: Float64Array } = {};
    return { ...evaluation, state, data, tangent: operator.tangentAt(state) };
  });
  const stageOf = (vector: Float64Array, stage: number): Float64Array =>
    vector.subarray(stage * size, (stage + 1) * size);

  function addShares(
    rows: Float64Array,
    add: (evaluation: (typeof evaluations)[number], rows: Float64Array) => void,
  ): void {
    for (const evaluation of evaluations) {
      add(evaluation, rule ? part.fill(0) : rows);
      for (let stage = 0; rule && stage < stages; stage++)
        if (evaluation.shares[stage] !== 0) addMultiple(evaluation.shares[stage], part, stageOf(rows, stage));
    }
  }

  return {
    stages,
    moveTo(point) {
      const base = intoBlocks(point.base, part, fields);
      for (const [stage, value] of values.entries()) {
        intoBlocks(point.u, value, fields, stage, stages);
        difference(value, base, changes[stage]);
      }
      for (const { state, scalars, tangent } of evaluations) {
        Object.assign(state, scalars(point));
        tangent.renew();
      }
    },
    residual(known, rows) {
      rows.fill(0);
      for (const [stage, own] of known.entries()) if (own) intoBlocks(own, stageOf(rows, stage), fields);
      addShares(rows, ({ state, data }, sums) => {
        const key = operator.dataKey(state);
        operator.addRows(state, sums);
        if (key === undefined) return;
        data.rows ??= assembler.newRows();
        if (key.some((value, k) => value !== data.key?.[k])) operator.addData(state, data.rows.fill(0));
        data.key = key;
        addMultiple(1, data.rows, sums);
      });
    },
    product: (increment, rows) =>
      addShares(rows.fill(0), ({ tangent, stage }, sums) => tangent.addProduct(stageOf(increment, stage), sums)),
    averaged: (keptAxis) =>
      evaluations.flatMap(({ tangent, stage, shares }) =>
        tangent.averaged(keptAxis).flatMap((term) =>
          shares
            .map((share, row) => ({
              ...term,
              share,
              rowBlock: row * fields + term.equation,
              columnBlock: stage * fields + term.unknown.field,
            }))
            .filter(({ share }) => share !== 0),
        ),
      ),
  };
}

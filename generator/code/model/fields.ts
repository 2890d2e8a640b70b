/** The members of a model that say what is solved for and what is reported: fields, break points and measures. */

import type * as contract from '../../../runtime/contract/model.js';
import { differentiateAlong, NoDerivative } from '../../algebra/calculus.js';
import { type Expr, T } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { dependsOn, highestTotalOrder } from '../../algebra/traverse.js';
import { unlessThrown } from '../../declare/errors.js';
import { type Switch, switchesIn } from '../../discretise/breaks.js';
import type { Measure } from '../../problem/problem.js';
import { type Spelt, unlessEmpty } from '../functions/coded.js';
import { list } from '../tree/values.js';
import type { Context } from './context.js';
import { cornersData } from './tables.js';

/** The highest derivative that the end rows of the initial fit set. */
export function fitOrder({ fit }: Context): number {
  if (fit.kind === 'project') return 0;
  return Math.max(0, ...fit.ends.flatMap(({ left, right }) => [...left, ...right].map(({ order }) => order)));
}

/** The roots of these are sought along the first coordinate. */
export function switchesAlongX({ coder }: Context, switches: readonly Switch[]): Spelt<contract.Switches> | undefined {
  if (switches.length === 0) return undefined;
  return {
    kinds: switches.map(({ kind }) => kind),
    functions: coder.pointFunction(switches.map(({ of }) => ({ value: of }))),
    corners: unlessEmpty(switches.flatMap(({ of }) => cornersData(of) ?? [])),
  };
}

/** With several axes, a tensor model lists the switches of each. */
function switchesData(context: Context, switches: readonly Switch[]): Spelt<contract.Switches> | undefined {
  return context.problem.axes.length > 1 ? undefined : switchesAlongX(context, switches);
}

export function breaksData(context: Context): Spelt<contract.BreakData> | undefined {
  const { fixed, moving, singular, continuity } = context.breaks;
  const places = singular?.places ?? [];
  if (fixed.length + moving.length + places.length === 0) return undefined;
  return {
    fixed: switchesData(context, fixed),
    moving: switchesData(context, moving),
    sources: places.map(
      (place): Spelt<contract.BreakData['sources'][number]> => ({
        position: context.coder.timeFunction(place, (x) => list([x])),
        moves: dependsOn(place, T),
      }),
    ),
    continuity,
  };
}

export function fieldsData(context: Context): Spelt<contract.FieldData>[] {
  const { coder, problem, run } = context;
  // A run tests its data against the boundary conditions, so it needs the derivatives that those hold.
  const conditionOrder = Math.max(1, highestTotalOrder(...(problem.conditions ?? []).map(({ residual }) => residual)));
  const formula = (value: Expr, highest: number): Spelt<contract.FieldFormula> => ({
    along: problem.axes.map(({ variable }) =>
      coder.dataFunction(
        range(highest + 1).map((order) => unlessThrown(NoDerivative, () => differentiateAlong(value, variable, order))),
      ),
    ),
  });
  const initialData = (value: Expr, field: number): Spelt<contract.InitialData> => ({
    ...formula(value, Math.max(conditionOrder, fitOrder(context))),
    generic: run.digits ? coder.genericFunction([value]) : undefined,
    switches: switchesData(context, switchesIn([value])),
    impulses: unlessEmpty(problem.impulses[field])?.map(({ place, mass }) => ({
      position: coder.timeFunction(place, (x) => list([x])),
      mass: coder.timeFunction(mass),
    })),
  });
  return problem.fields.map(({ declared, part, rate, kind, isUniform }, k) => ({
    declared,
    part,
    kind,
    isUniform: isUniform || undefined,
    timeOrder: rate,
    initial: problem.initial[k] && initialData(problem.initial[k], k),
    exact: problem.exact[k] && formula(problem.exact[k], conditionOrder),
  }));
}

export function measuresData(context: Context, measures: readonly Measure[]): Spelt<contract.MeasureData>[] {
  return measures.map((measure): Spelt<contract.MeasureData> => {
    const of = context.coder.pointFunction([{ value: measure.of }]);
    if (measure.kind === 'value') return { ...measure, of };
    return {
      ...measure,
      of,
      switches: switchesData(context, measure.kind === 'integral' ? switchesIn([measure.of]) : []),
    };
  });
}

/** The signals that a solver records for its delays and for its integrals over past time. */

import type { MemoryData, PastData, SignalData } from '../../../runtime/contract/past.js';
import { type Expr, ONE, T } from '../../algebra/expression.js';
import { pastReadingIn } from '../../algebra/past.js';
import { isCall } from '../../algebra/switches.js';
import { subexpressions } from '../../algebra/traverse.js';
import { pastDegrees } from '../../discretise/past.js';
import { LAG, type Memory } from '../../problem/memory-terms.js';
import type { Problem } from '../../problem/problem.js';
import type { Spelt } from '../functions/coded.js';
import { withSharing } from '../functions/formulas.js';
import { imported, PAST_LINK, variableOf } from '../functions/variables.js';
import type { Definition, Lambda } from '../tree/nodes.js';
import { declare, lambda, returning } from '../tree/statements.js';
import { call } from '../tree/values.js';
import type { Context } from './context.js';

function functionOf(leaves: readonly Expr[], value: Expr): Lambda {
  const { statements, values } = withSharing([value]);
  return lambda(leaves.map(variableOf), [...statements, returning(values[0])]);
}

function memoryData({ kernel, source, decay, window }: Memory): Spelt<MemoryData> {
  return {
    kernel: functionOf([LAG, T], kernel),
    source: source === ONE ? undefined : functionOf([T], source),
    decay,
    window,
  };
}

/** A jump in a delayed term is smoothed by the next integration in time, unless the term is held at each level or differentiated. */
function isNeutral({ equations, conditions = [] }: Problem): boolean {
  const delayedIn = (exprs: readonly Expr[]): Expr[] =>
    subexpressions(...exprs).filter((node) => isCall(node, 'delayed'));
  const held = [
    ...equations.flatMap(({ density, constraint }) => [density, constraint]),
    ...conditions.map(({ residual }) => residual),
  ];
  const terms = delayedIn(equations.flatMap(({ flux, explicit }) => [flux, explicit]));
  return delayedIn(held).length > 0 || terms.some((node) => node.kind === 'call' && pastReadingIn(node).timeOrder > 0);
}

export function pastData(context: Context): Spelt<PastData> | undefined {
  const { problem, coder, run, weight } = context;
  return (
    problem.past && {
      link: PAST_LINK,
      start: run.start,
      signals: problem.past.signals.map(
        ({ of, isUniform, delays, memory, before }): Spelt<SignalData> => ({
          of: coder.pointFunction([{ value: of }]),
          isUniform: isUniform || undefined,
          delays,
          memory: memory && memoryData(memory),
          before: before && coder.pointFunction([{ value: before }]),
        }),
      ),
      degrees: pastDegrees(context),
      isAtKnots: weight.kind === 'knots',
      isNeutral: isNeutral(problem) || undefined,
    }
  );
}

export function pastDefinitions({ problem }: Context): Definition[] {
  const doc = 'Where the formulas read their delays and their integrals over past time.';
  return problem.past ? [{ ...declare(PAST_LINK, call(imported('pastLink'))), doc }] : [];
}

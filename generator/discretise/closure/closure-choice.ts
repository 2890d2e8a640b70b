import { z } from 'zod';
import type { Expr } from '../../algebra/expression.js';
import type { Basis } from '../../choices/bases/basis.js';
import type { Weight } from '../../choices/weights/weight.js';
import { type Choice, choose, kindsOf } from '../../declare/choice.js';
import type { Side } from '../../problem/axes.js';
import type { Balance } from '../../problem/parts.js';
import type { Condition, Field } from '../../problem/problem.js';

export interface ClosureChoice {
  readonly kind: 'restrict' | 'replace-rows';
  /** Whether too few boundary conditions, and ends that cannot be made stable, are refused. */
  readonly check: boolean;
  /** How many outer nodes take the condition of their end, each at its own x. */
  readonly layers?: number;
}

const MOST_LAYERS = 20;
const closureKind = kindsOf<undefined, ClosureChoice>();
const check = z.boolean().optional();
const layers = z.number().int().min(1).max(MOST_LAYERS).optional();

export const CLOSURES = {
  restrict: closureKind({ check }, (options) => ({ kind: 'restrict', check: options.check ?? true })),
  'replace-rows': closureKind({ check, layers }, (own) => ({ ...own, kind: 'replace-rows', check: own.check ?? true })),
};

export function readClosure(declared: Choice | undefined): ClosureChoice {
  return choose(CLOSURES, declared ?? 'restrict', undefined, ['closure'], 'restrict');
}

/** What the ends of a scheme depend on. */
export interface ClosureSetting {
  readonly choice: ClosureChoice;
  readonly fields: readonly Field[];
  readonly equations: readonly Balance[];
  /** Whether time runs backwards, so that other rows are stable. */
  readonly isBackward?: boolean;
  readonly isFractional: boolean;
  /** Whether the rows are multiplied by those of other axes. Each field must then have weights and a mass matrix of its own. */
  readonly isOneOfSeveralAxes?: boolean;
  readonly basis: Basis;
  readonly weight: Weight;
  /** The value of a constant at the declared parameters; NaN for anything else. */
  numeric(expr: Expr): number;
  /** The value of a coefficient at one end, on the initial data; NaN if it has none. */
  atEnd(expr: Expr, side: Side): number;
  /** The row of a condition. One that holds a time derivative is stepped as the equations are. */
  rowOf(condition: Condition): Balance;
}

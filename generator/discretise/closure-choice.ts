import { z } from 'zod';
import type { Expr } from '../algebra/expression.js';
import type { Basis } from '../bases/basis.js';
import { type Choice, choose, kindsOf } from '../declare/choice.js';
import type { Field } from '../problem/problem.js';
import type { TimeBalance } from '../time/second-derivative.js';
import type { Weight } from '../weights/weight.js';

export interface ClosureChoice {
  readonly kind: 'restrict' | 'replace-rows';
  /** Whether too few boundary conditions, and ends that cannot be made stable, are refused. */
  readonly check: boolean;
}

const closureKind = (kind: ClosureChoice['kind']) =>
  kindsOf<undefined, ClosureChoice>()({ check: z.boolean().optional() }, ({ check = true }) => ({ kind, check }));

export const CLOSURES = { restrict: closureKind('restrict'), 'replace-rows': closureKind('replace-rows') };

export function readClosure(declared: Choice | undefined): ClosureChoice {
  return choose<undefined, ClosureChoice>(CLOSURES, declared ?? 'restrict', undefined, ['closure'], 'restrict');
}

/** What the ends of a scheme depend on. */
export interface ClosureSetting {
  readonly choice: ClosureChoice;
  readonly fields: readonly Field[];
  readonly equations: readonly TimeBalance[];
  readonly isFractional: boolean;
  readonly basis: Basis;
  readonly weight: Weight;
  /** The value of a constant at the declared parameters; NaN for anything else. */
  numeric(expr: Expr): number;
}

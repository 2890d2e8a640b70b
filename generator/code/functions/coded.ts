/** The contract on the generator's side: values that have the runtime's types, with code in place of functions. */

import type { Expr } from '../../algebra/expression.js';
import type { Code, Constant, Value } from '../tree/nodes.js';
import { list, literal } from '../tree/values.js';
import { lowered } from './formulas.js';

/**
 * What becomes a `Meant` when the solver runs. It has the same members, but a function must be code, a number may be an
 * expression in the parameters, and any part may be code that computes it.
 */
export type Coded<Meant> = Code<Meant> | Spelt<Meant>;

/** A `Coded` value whose outer members are spelt out, so that it can be spread into another. */
export type Spelt<Meant> = Meant extends number
  ? Meant | Expr
  : Meant extends ((...args: never[]) => unknown) | (new (...args: never[]) => unknown)
    ? never
    : Meant extends object
      ? { readonly [Key in keyof Meant]: Coded<Meant[Key]> }
      : Meant;

function treeOf(value: unknown): Value {
  if (typeof value !== 'object' || value === null) return literal(value as Constant);
  if (Array.isArray(value)) return list(value.map(treeOf));
  // A record whose keys are a user's names holds only code, so it is never taken for a node or an expression.
  if ('node' in value && typeof value.node === 'string') return value as Value;
  if ('kind' in value && typeof value.kind === 'string' && 'id' in value) return lowered(value as Expr);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return { node: 'record', members: members.map(([key, member]) => [key, treeOf(member)]) };
}

/** The code that builds a value. Members that are undefined are left out. */
export const coded: <Meant>(value: NoInfer<Coded<Meant>>) => Code<Meant> = treeOf;

export function unlessEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

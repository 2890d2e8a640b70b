/** An equation as a list of named parts: (density)_t + flux + explicit + constraint = 0. No part holds a time derivative. */

import { type Expr, negate, sum, ZERO } from '../algebra/expression.js';

interface Part {
  /** Whether it is a term of the equation as it stands, and not the operand of a time derivative. */
  readonly isTerm: boolean;
  /** Whether a linearisation may keep factors of it out of the matrix. In other parts that could make a row singular. */
  readonly mayBeHeld: boolean;
}

/** A family of rules that splits the equation in another way adds its part here. */
export const PARTS = {
  density: { isTerm: false, mayBeHeld: false },
  flux: { isTerm: true, mayBeHeld: true },
  /** It stays at the old level, unless the rule splits the equation and takes this as its second part. */
  explicit: { isTerm: true, mayBeHeld: false },
  /** It holds at the new level. */
  constraint: { isTerm: true, mayBeHeld: false },
  /**
   * What the second weight of a rule multiplies. For a two-derivative rule that is the time derivative of the flux. With two
   * Caputo orders a > b, the equation starts with D^a density + D^b second; see `operands.ts` for more of them.
   */
  second: { isTerm: false, mayBeHeld: true },
} satisfies Record<string, Part>;

export type PartName = keyof typeof PARTS;
export const PART_NAMES = Object.keys(PARTS) as PartName[];

/** A part that an equation lacks is zero. */
export type Balance = Readonly<Record<PartName, Expr>>;

export function balanceFrom(partNamed: (name: PartName) => Expr): Balance {
  return Object.fromEntries(PART_NAMES.map((name) => [name, partNamed(name)])) as Balance;
}

export const NO_BALANCE: Balance = balanceFrom(() => ZERO);

export function mapBalance(balance: Balance, change: (part: Expr) => Expr): Balance {
  return balanceFrom((name) => change(balance[name]));
}

export function partsOf(balance: Balance): Expr[] {
  return PART_NAMES.map((name) => balance[name]);
}

export function isEmpty(balance: Balance): boolean {
  return partsOf(balance).every((part) => part === ZERO);
}

/** The operator in space: all of the equation but its time derivatives. */
export function operatorOf(balance: Balance): Expr {
  return sum(PART_NAMES.filter((name) => PARTS[name].isTerm).map((name) => balance[name]));
}

/** The equation in the time that has passed since the start. That is -t if time runs backwards, which turns the flux round. */
export function inElapsedTime(balance: Balance, { isBackward }: { readonly isBackward?: boolean }): Balance {
  return isBackward ? { ...balance, flux: negate(balance.flux), explicit: negate(balance.explicit) } : balance;
}

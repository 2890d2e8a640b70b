/**
 * The rows at the ends. A basis has more functions than the weight has rows; the spare ones are shared between the
 * ends. Conditions beyond an end's share each cost a row of the equation, and a share left unused is filled with
 * collocation points inside the end cell.
 */
import { z } from 'zod';
import { partial } from '../algebra/calculus.js';
import { add, divide, type Expr, jet, negate, number, ONE, T, X, ZERO } from '../algebra/expression.js';
import { changeRole, dependsOn, hasJets, jetsOf, spaceOrder, substitute } from '../algebra/traverse.js';
import { type Basis, highestKnotOrder } from '../bases/basis.js';
import { type Choice, choose, kindsOf } from '../declare/choice.js';
import { Refusal } from '../declare/errors.js';
import { membersOf, NO_BALANCE } from '../problem/balances.js';
import { type Condition, type Field, SIDES, type Side } from '../problem/problem.js';
import type { TimeBalance } from '../time/second-derivative.js';
import type { Weight } from '../weights/weight.js';

export interface ClosureChoice {
  readonly kind: 'restrict' | 'replace-rows';
  /** Whether too few boundary conditions are refused. */
  readonly check: boolean;
}

const closureKind = (kind: ClosureChoice['kind']) =>
  kindsOf<undefined, ClosureChoice>()({ check: z.boolean().optional() }, ({ check = true }) => ({ kind, check }));

export const CLOSURES = { restrict: closureKind('restrict'), 'replace-rows': closureKind('replace-rows') };

export function readClosure(declared: Choice | undefined): ClosureChoice {
  return choose<undefined, ClosureChoice>(CLOSURES, declared ?? 'restrict', undefined, ['closure'], 'restrict');
}

export interface EndRow {
  readonly field: number;
  /** A boundary condition; the equation at the end, with u_t from the boundary data; or the equation at a point inside. */
  readonly kind: 'condition' | 'compatibility' | 'point';
  /** The distance from the end, as a fraction of the end cell. */
  readonly inset: Expr;
  readonly balance: TimeBalance;
  readonly text: string;
}

export interface End {
  readonly rows: readonly EndRow[];
  /** For each field, how many of its equation's rows go. */
  readonly removed: readonly number[];
  /** For each field, the conditions that its weights obey, by the multipliers of w, w_x, ... Each removes one row. */
  readonly obeyed: readonly (readonly (readonly Expr[])[])[];
}

export interface Closure {
  /** The left end's share of the spare functions: the distance from the number of a weight to that of its row. */
  readonly shift: number;
  readonly ends?: Readonly<Record<Side, End>>;
}

export interface ClosureSetting {
  readonly choice: ClosureChoice;
  readonly fields: readonly Field[];
  readonly equations: readonly TimeBalance[];
  readonly basis: Basis;
  readonly weight: Weight;
}

export function heldAtNewLevel(constraint: Expr): TimeBalance {
  return { ...NO_BALANCE, second: ZERO, constraint };
}

function testBasis({ basis, weight }: ClosureSetting): Basis | undefined {
  return weight.kind === 'integral' ? weight.test : weight.kind === 'least-squares' ? basis : undefined;
}

function spareCount(setting: ClosureSetting): number {
  const { basis, weight } = setting;
  if (basis.pieces.length === 0) return 0;
  return basis.pieces.length - (testBasis(setting)?.pieces.length ?? (weight.kind === 'knots' ? 2 : basis.stride));
}

/** The homogeneous condition if its multipliers are constant; otherwise its leading derivative alone. */
function homogeneous({ residual, order }: Condition, { name }: Field): Expr[] {
  const multipliers = Array.from({ length: order + 1 }, (_, k) => partial(residual, jet(name, k)));
  const isConstant = multipliers.every((multiplier) => !hasJets(multiplier) && !dependsOn(multiplier, T, X));
  return isConstant && multipliers[order] !== ZERO
    ? multipliers
    : multipliers.map((_, k) => (k === order ? ONE : ZERO));
}

/** The value that a condition gives its leading derivative, if it is linear in that. */
export function solvedFor({ residual, field, order }: Condition, fields: readonly Field[]): [Expr, Expr] | undefined {
  const leading = jet(fields[field].name, order);
  const plain = changeRole(residual, 'frozen', 'value');
  const slope = partial(plain, leading);
  return dependsOn(slope, leading) ? undefined : [leading, negate(divide(substitute(plain, [[leading, ZERO]]), slope))];
}

/**
 * What takes the place of collocation at the end knot, where the conditions already give the density. That row would
 * make the mass matrix singular. With the rate of the density taken from the data it is a condition on u itself.
 */
function atEndKnot(
  field: number,
  conditions: readonly Condition[],
  { fields, equations }: ClosureSetting,
): 'kept' | 'moved' | EndRow {
  const pinned = conditions
    .map((condition) => solvedFor(condition, fields))
    .filter((pair) => pair !== undefined)
    .filter(([, value]) => !hasJets(value));
  const known = (expr: Expr): Expr => substitute(changeRole(expr, 'frozen', 'value'), pinned);
  const { density, flux, explicit, constraint } = equations[field];
  if (hasJets(known(density === ZERO ? add(flux, constraint) : density))) return 'kept';
  const row = add(partial(known(density), T), known(add(flux, explicit)));
  const isOwn = hasJets(row) && jetsOf(row).every((node) => node.field === fields[field].name);
  if (!isOwn || spaceOrder(row) < spaceOrder(flux) || spaceOrder(row) !== 2) return 'moved';
  return {
    field,
    kind: 'compatibility',
    inset: ZERO,
    balance: heldAtNewLevel(row),
    text: 'the equation at the end knot',
  };
}

function pointRows(
  field: number,
  count: number,
  side: Side,
  { basis, weight, equations, fields }: ClosureSetting,
): EndRow[] {
  if (count > 0 && spaceOrder(...membersOf(equations[field])) > basis.continuity + 1) {
    const reason = `${fields[field].declared} needs ${count} more ${count > 1 ? 'rows' : 'row'} at the ${side} end, and the basis is too rough to collocate the equation there.`;
    throw new Refusal('combination', ['weight'], reason, 'Raise the degree of the basis or of the weights.');
  }
  // Between the end and the first point or weight that the interior supplies.
  const reach = weight.kind === 'knots' ? 1 : 2 * basis.stride;
  return Array.from({ length: count }, (_, k) => ({
    field,
    kind: 'point',
    inset: number(k + 1, reach * (count + 1)),
    balance: equations[field],
    text: 'the equation',
  }));
}

function closeEnd(side: Side, conditions: readonly Condition[], share: number, setting: ClosureSetting): End {
  const { choice, fields, basis, weight } = setting;
  const test = testBasis(setting);
  const highest = weight.kind === 'knots' ? highestKnotOrder(basis) : test ? basis.continuity : basis.degree;
  const parts = fields.map((_, field) => {
    const own = conditions.filter((condition) => condition.field === field);
    const unheld = own.find(({ order }) => order > highest);
    if (unheld || (basis.pieces.length > 0 && own.length > highest + 1)) {
      const reason = `The basis (${basis.description}) cannot hold the boundary condition ${(unheld ?? own[own.length - 1]).text} at the ${side} end.`;
      throw new Refusal('boundary', ['boundary'], reason, 'Raise the degree, or leave the condition out.');
    }
    const rows = own.map(
      ({ residual, text }): EndRow => ({
        field,
        kind: 'condition',
        inset: ZERO,
        balance: heldAtNewLevel(residual),
        text,
      }),
    );
    const endKnot =
      choice.kind === 'restrict' && weight.kind === 'knots' && own.length <= share
        ? atEndKnot(field, conditions, setting)
        : 'kept';
    if (typeof endKnot === 'object') rows.push(endKnot);
    const removed = endKnot === 'kept' ? Math.max(0, own.length - share) : 1;
    const obeyable = choice.kind === 'restrict' && test ? own.filter(({ order }) => order <= test.continuity) : [];
    return {
      rows: [...rows, ...pointRows(field, share + removed - rows.length, side, setting)],
      removed,
      obeyed: obeyable.slice(0, removed).map((condition) => homogeneous(condition, fields[field])),
    };
  });
  return {
    rows: parts.flatMap(({ rows }) => rows),
    removed: parts.map(({ removed }) => removed),
    obeyed: parts.map(({ obeyed }) => obeyed),
  };
}

export function closureOf(
  conditions: Readonly<Record<Side, readonly Condition[]>> | undefined,
  setting: ClosureSetting,
): Closure {
  const spare = spareCount(setting);
  // An odd spare function goes to the end with more conditions.
  const shift =
    conditions && conditions.right.length > conditions.left.length ? Math.floor(spare / 2) : Math.ceil(spare / 2);
  if (!conditions) return { shift };
  const [left, right] = SIDES.map((side) =>
    closeEnd(side, conditions[side], side === 'left' ? shift : spare - shift, setting),
  );
  return { shift, ends: { left, right } };
}

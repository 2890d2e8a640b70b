/**
 * A scheme on a rectangle or a box, as the product of one scheme on each axis. The weak form of an interval is applied along each
 * axis in turn, by exchanging that axis with x: it integrates by parts, and chooses the rows at the two ends.
 */

import type { Station } from '../../runtime/contract/tensor.js';
import { differentiateAlong } from '../algebra/calculus.js';
import {
  add,
  COORDINATES,
  type Expr,
  jet,
  type Orders,
  ordersFrom,
  orNothing,
  totalOrder,
  xOrder,
  ZERO,
} from '../algebra/expression.js';
import { dependsOn, jetsOf, unfrozen, withAxisFirst, withZeros } from '../algebra/traverse.js';
import { isDense } from '../choices/bases/basis.js';
import { bySide, type Ends, SIDES } from '../problem/axes.js';
import { type Balance, balanceFrom, mapBalance, NO_BALANCE, type PartName, partsOf } from '../problem/parts.js';
import type { Condition } from '../problem/problem.js';
import { type Closure, closureOf, type EndRow } from './closure/closure.js';
import type { ClosureSetting } from './closure/closure-choice.js';
import type { Choices } from './discretisation.js';
import { atEnd, integrated, surviving, type Tested, type WeakForm } from './weak-form.js';
import { closureSettingOf, conditionsOf, withFinitePartsAlong } from './weak-setting.js';

/** A part of an equation, taken against one derivative of the weights. */
export interface TensorTerm<Value> {
  readonly equation: number;
  readonly testOrders: readonly number[];
  readonly value: Value;
}

/** The terms that are taken on one product of stations. With a `condition`, it is that entry of the list of conditions. */
export interface TensorPiece<Value = Balance> {
  readonly stations: readonly Station[];
  readonly condition?: number;
  readonly terms: readonly TensorTerm<Value>[];
}

export interface TensorForm {
  /** The rows at the ends of each axis, with that axis in the place of x. */
  readonly closures: readonly Closure[];
  /** The conditions that have rows of their own. Where faces meet, the first holds: that of lowest order, and then of the first axis. */
  readonly conditions: readonly Condition[];
  /** The first piece is the interior. Then come those that integration by parts leaves on faces and edges, and the conditions. */
  readonly pieces: readonly TensorPiece[];
}

export function isTensorProduct({ problem, basis }: Pick<Choices, 'problem' | 'basis'>): boolean {
  return problem.axes.length > 1 && !isDense(basis);
}

/** A term on its way to the weak form. Along the axes that are still to come, derivatives may stand outside its brackets. */
interface Pending extends TensorTerm<Balance> {
  readonly outside: Orders;
}

interface PendingPiece extends TensorPiece {
  readonly terms: readonly Pending[];
}

/** What an expression is on fields that depend on x alone. The ends of an axis are planned for such fields. */
function alongX(expr: Expr): Expr {
  const across = jetsOf(expr).filter((node) => totalOrder(node) > xOrder(node));
  return orNothing(() => withZeros(expr, across)) ?? expr;
}

/** The scheme along one axis, which stands in the place of x. */
interface AxisScheme {
  readonly setting: ClosureSetting;
  readonly closure: Closure;
  /** The continuity at repeated knots, if there are any. */
  readonly continuity?: number;
  readonly natural?: Ends<readonly Condition[]>;
  /** As they were declared, without the exchange. */
  readonly essential: readonly Condition[];
}

/** Terms that are alike along the other axes, integrated by parts along this one, which stands in the place of x in the result. */
interface Group extends Pick<Pending, 'testOrders' | 'outside'> {
  readonly cell: readonly Tested<Balance>[];
  readonly boundary: readonly Tested<Balance>[];
}

const turnedBalance = (balance: Balance, axis: number): Balance =>
  mapBalance(balance, (part) => withAxisFirst(part, axis));

function byPartsAlong(
  terms: readonly Pending[],
  setting: ClosureSetting,
  continuity: number | undefined,
  axis: number,
): Group[] {
  const keyOf = ({ testOrders, outside }: Pending): string => String([testOrders, outside.with(axis, 0)]);
  return [...new Set(terms.map(keyOf))].map((key) => {
    const own = terms.filter((term) => keyOf(term) === key);
    const parts = [...new Set(own.map(({ outside }) => outside[axis]))].map((order) => {
      const ofEquation = (k: number): Balance =>
        own.find(({ equation, outside }) => equation === k && outside[axis] === order)?.value ?? NO_BALANCE;
      return { order, equations: setting.fields.map((_, k) => turnedBalance(ofEquation(k), axis)) };
    });
    const [{ testOrders, outside }] = own;
    return {
      testOrders,
      outside: outside.with(axis, 0),
      ...integrated(setting, { terms: parts, sources: 0, continuity }),
    };
  });
}

function axisScheme(
  choices: Choices,
  terms: readonly Pending[],
  conditions: readonly Condition[],
  axis: number,
): AxisScheme {
  const continuity = choices.breaks.byAxis?.[axis].continuity;
  const turned = (expr: Expr): Expr => withAxisFirst(expr, axis);
  const whole = closureSettingOf(choices, axis, turned);
  const setting = { ...whole, equations: choices.time.equations.map((balance) => mapBalance(balance, turned)) };
  const line = {
    ...whole,
    equations: setting.equations.map((balance) => mapBalance(balance, alongX)),
    isOneOfSeveralAxes: true,
  };
  if (choices.problem.axes[axis].isPeriodic)
    return { setting, continuity, closure: closureOf(undefined, line), essential: [] };
  const own = conditions.filter(({ face }) => face.axis === axis);
  const exchanged = own.map((condition) => ({ ...condition, residual: turned(condition.residual) }));
  const at = bySide((side) => exchanged.filter(({ face }) => face.side === side));
  const boundary = byPartsAlong(terms, setting, continuity, axis).flatMap((group) => group.boundary);
  const natural = bySide((side) => atEnd(side, boundary, at[side], setting).natural);
  const isEssential = (condition: Condition): boolean => !natural[condition.face.side].includes(condition);
  const held = bySide((side) =>
    at[side].filter(isEssential).map((condition) => ({ ...condition, residual: alongX(condition.residual) })),
  );
  return {
    setting,
    continuity,
    natural,
    closure: closureOf(held, line),
    essential: own.filter((_, k) => isEssential(exchanged[k])),
  };
}

/** The terms as they are between the break points along one axis. */
function workedOutAlong(terms: readonly Pending[], axis: number): Pending[] {
  const sums = new Map<string, Pending>();
  for (const { equation, testOrders, outside, value } of terms) {
    const key = String([equation, testOrders, outside.with(axis, 0)]);
    const partNamed = (name: PartName): Expr =>
      add(sums.get(key)?.value[name] ?? ZERO, differentiateAlong(value[name], COORDINATES[axis], outside[axis]));
    sums.set(key, { equation, testOrders, outside: outside.with(axis, 0), value: balanceFrom(partNamed) });
  }
  return [...sums.values()];
}

/** One piece, integrated by parts along one more axis. Where nothing is moved, the further points take the same terms as the cells. */
function weakAlong(piece: PendingPiece, scheme: AxisScheme, axis: number): PendingPiece[] {
  const { setting, continuity, natural } = scheme;
  const { ends } = scheme.closure;
  const groups = byPartsAlong(piece.terms, setting, continuity, axis);
  const at = (station: Station, termsOf: (group: Group) => readonly Tested<Balance>[]): PendingPiece => ({
    stations: [...piece.stations, station],
    terms: groups.flatMap((group) =>
      termsOf(group).map(({ equation, weightOrder, value }) => ({
        equation,
        testOrders: group.testOrders.with(axis, weightOrder),
        outside: group.outside,
        value: turnedBalance(value, axis),
      })),
    ),
  });
  if (!ends || !natural || groups.every(({ boundary }) => boundary.length === 0))
    return [at('all', ({ cell }) => cell)];
  const hasPoints = SIDES.some((side) => ends[side].rows.some(({ kind }) => kind === 'point'));
  return [
    at('cells', ({ cell }) => cell),
    ...(hasPoints
      ? [{ stations: [...piece.stations, 'points' as const], terms: workedOutAlong(piece.terms, axis) }]
      : []),
    ...SIDES.map((side) =>
      at(side, ({ boundary }) =>
        surviving(side, atEnd(side, boundary, natural[side], setting).terms, ends[side], setting),
      ),
    ),
  ].filter(({ terms }) => terms.length > 0);
}

/**
 * Each condition costs a row of the equation that is paired with its field. If one field has two conditions on a face and another
 * has none, as a stream function and its vorticity do at a wall, the equation that defines the second through the first must keep
 * all its rows. So those two equations change places, as in the mixed method of Ciarlet and Raviart. Returns the equation of each field.
 */
function pairedWithConditions({ problem: { fields }, time }: Choices, conditions: readonly Condition[]): number[] {
  const [{ equations }, order] = [time, [...fields.keys()]];
  const moved = new Set<number>();
  for (const { face, field } of conditions) {
    const count = (own: number): number =>
      conditions.filter((other) => other.face === face && other.field === own).length;
    const orderOf = (own: number): number =>
      Math.max(
        0,
        ...jetsOf(...partsOf(equations[own])).map((node) =>
          node.field === fields[own].name ? node.orders[face.axis] : 0,
        ),
      );
    const defines = (own: number): boolean =>
      partsOf(equations[field]).some((part) => dependsOn(unfrozen(part), jet(fields[own].name)));
    const bare = fields.findIndex((_, own) => !moved.has(own) && count(own) === 0 && orderOf(own) >= 2 && defines(own));
    if (moved.has(field) || bare < 0 || count(field) < 2 || 2 * count(field) <= orderOf(field) + 1) continue;
    [order[field], order[bare]] = [bare, field];
    moved.add(field).add(bare);
  }
  return order;
}

/** The tensor form, and the equations and conditions as they stand, which is what the time rules need to know of a scheme. */
export function tensorFormFor(given: Choices): { weak: WeakForm; tensor: TensorForm } {
  const declared = conditionsOf(given);
  const all = declared ? [...declared.left, ...declared.right] : [];
  const pairing = pairedWithConditions(given, all);
  const choices = { ...given, time: { ...given.time, equations: pairing.map((k) => given.time.equations[k]) } };
  const { problem, time, weight, breaks } = choices;
  const testOrders = ordersFrom(0).slice(0, problem.axes.length);
  const terms: Pending[] = breaks.singular
    ? breaks.singular.terms.flatMap(({ orders, equations }) =>
        pairing.map((k, equation) => ({ equation, testOrders, outside: orders, value: time.split(equations[k]) })),
      )
    : time.equations.map((value, equation) => ({ equation, testOrders, outside: testOrders, value }));
  const schemes = problem.axes.map((_, axis) => axisScheme(choices, terms, all, axis));
  const closures = schemes.map(({ closure }) => closure);
  const conditions = schemes.flatMap(({ essential }) => essential).sort((a, b) => a.order - b.order);
  const { rowOf } = closureSettingOf(choices);

  const takesEnds = closures.some(({ ends }) =>
    SIDES.some((side) => ends?.[side].rows.some(({ kind, inset }) => kind === 'point' && inset === ZERO)),
  );
  const finite = (part: Expr): Expr =>
    problem.axes.reduce(
      (value, _, axis) => withAxisFirst(withFinitePartsAlong(withAxisFirst(value, axis), choices, axis), axis),
      part,
    );
  const taken =
    weight.kind === 'knots' || takesEnds
      ? terms.map((term) => ({ ...term, value: mapBalance(term.value, finite) }))
      : terms;
  const interior = schemes.reduce(
    (pieces: PendingPiece[], scheme, axis) => pieces.flatMap((piece) => weakAlong(piece, scheme, axis)),
    [{ stations: [], terms: taken }],
  );
  const faces = conditions.map(
    (own, condition): TensorPiece => ({
      stations: problem.axes.map((_, axis) => (axis === own.face.axis ? own.face.side : 'trace')),
      condition,
      terms: [{ equation: own.field, testOrders, value: rowOf(own) }],
    }),
  );

  const rowFor = (condition: Condition): EndRow => {
    const { field, face, order } = condition;
    return { field, face, order, kind: 'condition', inset: ZERO, balance: rowOf(condition) };
  };
  const none = { left: [], right: [] };
  const [removed, testConditions] = [problem.fields.map(() => 0), problem.fields.map(() => [])];
  const weak: WeakForm = {
    shift: 0,
    cell: given.time.equations.map((value, equation) => ({ equation, weightOrder: 0, value })),
    sources: [],
    boundary: none,
    natural: none,
    ends: declared && bySide((side) => ({ rows: declared[side].map(rowFor), removed, testConditions })),
  };
  return { weak, tensor: { closures, conditions, pieces: [...interior, ...faces] } };
}

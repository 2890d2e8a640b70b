/**
 * The rows at the ends. A basis has more functions than the weight has rows; the spare ones are shared between the
 * ends. Conditions beyond an end's share each cost a row of the equation, and a share left unused is filled with
 * collocation points near the end.
 */

import { partial } from '../../algebra/calculus.js';
import {
  add,
  COORDINATES,
  call,
  divide,
  type Expr,
  jet,
  negate,
  ONE,
  orNothing,
  T,
  ZERO,
} from '../../algebra/expression.js';
import { range, separated } from '../../algebra/lists.js';
import { holdsPast } from '../../algebra/past.js';
import {
  dependsOn,
  hasJets,
  highestTotalOrder,
  jetsOf,
  orderIn,
  spaceOrder,
  subexpressions,
  substitute,
  unfrozen,
} from '../../algebra/traverse.js';
import { type Basis, highestKnotOrder, isDense } from '../../choices/bases/basis.js';
import { Refusal, refuseCombination } from '../../declare/errors.js';
import { bySide, type Ends, type Face, type Side } from '../../problem/axes.js';
import { evolves } from '../../problem/conditions.js';
import { type Balance, NO_BALANCE, partsOf } from '../../problem/parts.js';
import type { Condition, Field } from '../../problem/problem.js';
import type { ClosureSetting } from './closure-choice.js';
import { type EndOptions, insetOf } from './end-candidates.js';
import { type EndGrowth, planEnds } from './end-plans.js';
import type { EndPlan } from './model-problem.js';

export interface EndRow {
  readonly field: number;
  /** A boundary condition; the equation at the end, with u_t from the boundary data; or the equation at a point inside. */
  readonly kind: 'condition' | 'compatibility' | 'point';
  /** The distance from the end, in cells. */
  readonly inset: Expr;
  readonly balance: Balance;
  /** With a global basis: the face of a condition, and its order across that face. */
  readonly face?: Face;
  readonly order?: number;
}

export interface End {
  readonly rows: readonly EndRow[];
  /** For each field, how many of its equation's rows go. */
  readonly removed: readonly number[];
  /** For each field, the homogeneous conditions on its weights, as multipliers of w, w_x, ... Each removes one row. */
  readonly testConditions: readonly (readonly (readonly Expr[])[])[];
  /** If present: the condition w = 0 on a weight becomes w = these multiples of the weights of the other equations. */
  readonly coupling?: readonly (readonly number[])[];
}

export interface Closure {
  /** The left end's share of the spare functions: the distance from the number of a weight to that of its row. */
  readonly shift: number;
  readonly ends?: Ends<End>;
  /** Present if no end rows were found under which no mode grows. */
  readonly growth?: EndGrowth;
}

export function heldAtNewLevel(constraint: Expr): Balance {
  return { ...NO_BALANCE, constraint };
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
function homogeneous(condition: Condition, { name }: Field): Expr[] {
  const { residual, order } = condition;
  const multipliers = range(order + 1).map((k) => partial(residual, jet(name, k)));
  const isConstant = multipliers.every(
    (multiplier) => !hasJets(multiplier) && !dependsOn(multiplier, T, ...COORDINATES),
  );
  return isConstant && multipliers[order] !== ZERO && !evolves(condition)
    ? multipliers
    : multipliers.map((_, k) => (k === order ? ONE : ZERO));
}

/** The value that a condition gives its leading derivative, if it is linear in that. */
export function solvedFor(condition: Condition, fields: readonly Field[]): [Expr, Expr] | undefined {
  if (evolves(condition)) return undefined;
  const { residual, field, order } = condition;
  const leading = jet(fields[field].name, order);
  const plain = unfrozen(residual);
  const slope = partial(plain, leading);
  return slope === ZERO || dependsOn(slope, leading)
    ? undefined
    : [leading, negate(divide(substitute(plain, [[leading, ZERO]]), slope))];
}

/**
 * The equation at the very end. If the conditions give the density there, that row would make the mass matrix
 * singular; with the rate of the density taken from the data it is a condition on u itself, or of no use.
 */
function rowAtEnd(
  field: number,
  conditions: readonly Condition[],
  { fields, equations, isFractional, isOneOfSeveralAxes }: ClosureSetting,
): EndRow | undefined {
  // Where two faces with given values meet, the data fix every term of the equation, which then gives no row.
  if (isOneOfSeveralAxes && conditions.some((condition) => condition.field === field && condition.order === 0))
    return undefined;
  const solved = conditions.map((condition) => solvedFor(condition, fields)).filter((pair) => pair !== undefined);
  const pinned = solved.filter(([, value]) => !hasJets(value));
  // A value that a scalar or an integral gives has no rate in the data.
  const isOfBorder = (value: Expr): boolean => hasJets(value) && !fields.some(({ name }) => orderIn(name, value) >= 0);
  if (solved.some(([node, value]) => isOfBorder(value) && dependsOn(equations[field].density, node))) return undefined;
  // Neither has one that the past gives.
  if (pinned.some(([node, value]) => holdsPast(value) && dependsOn(equations[field].density, node))) return undefined;
  const known = (expr: Expr): Expr => substitute(unfrozen(expr), pinned);
  // A condition that gives the rate at the end leaves the equation nothing to give.
  if (conditions.some((condition) => condition.field === field && evolves(condition))) return undefined;
  // An equation that degenerates at the boundary values, as |u|^(-1/2) u does at u = 0, gives no row there.
  const hasValue = (part: Expr): unknown => orNothing(() => !subexpressions(known(part)).includes(call('log', ZERO)));
  if (!partsOf(equations[field]).every(hasValue)) return undefined;
  const { density, flux, explicit, constraint } = equations[field];
  if (hasJets(known(density === ZERO ? add(flux, constraint) : density))) return pointRow(field, 0, equations);
  if (isFractional || isOneOfSeveralAxes) return undefined;
  const row = add(partial(known(density), T), known(add(flux, explicit)));
  const isOwn = hasJets(row) && jetsOf(row).every((node) => node.field === fields[field].name);
  if (!isOwn || spaceOrder(row) < spaceOrder(flux)) return undefined;
  return { field, kind: 'compatibility', inset: ZERO, balance: heldAtNewLevel(row) };
}

function conditionRow(condition: Condition, { rowOf }: ClosureSetting, inset = 0): EndRow {
  return { field: condition.field, kind: 'condition', inset: insetOf(inset), balance: rowOf(condition) };
}

function pointRow(field: number, inset: number, equations: ClosureSetting['equations']): EndRow {
  return { field, kind: 'point', inset: insetOf(inset), balance: equations[field] };
}

function endOptions(field: number, conditions: readonly Condition[], setting: ClosureSetting): EndOptions {
  const { choice, basis, weight, equations } = setting;
  const test = testBasis(setting);
  const own = conditions.filter((condition) => condition.field === field);
  const highest = weight.kind === 'knots' ? highestKnotOrder(basis) : test ? basis.continuity : basis.degree;
  const unheld = own.find(({ order }) => order > highest) ?? (basis.pieces.length > 0 ? own[highest + 1] : undefined);
  if (unheld) {
    const reason = `The basis (${basis.description}) cannot hold the boundary condition ${unheld.text} at the ${unheld.face.name} end.`;
    throw new Refusal('boundary', ['boundary'], reason, 'Raise the degree, or leave the condition out.');
  }
  const isRestricted = choice.kind === 'restrict' && test && test.continuity >= 0;
  return {
    conditions: own.map((condition) => ({ order: condition.order, balance: setting.rowOf(condition) })),
    mostOnWeights: isRestricted ? own.filter(({ order }) => order <= test.degree).length : 0,
    endRow: rowAtEnd(field, conditions, setting)?.kind as EndOptions['endRow'],
    takesPoints: spaceOrder(...partsOf(equations[field])) <= basis.continuity + 1,
  };
}

function endOf(conditions: readonly Condition[], plans: readonly EndPlan[], setting: ClosureSetting): End {
  const own = plans.map((_, field) => conditions.filter((condition) => condition.field === field));
  const addedRow = (field: number, inset: number): EndRow =>
    inset === 0 ? (rowAtEnd(field, conditions, setting) as EndRow) : pointRow(field, inset, setting.equations);
  const rows = plans.flatMap(({ insets }, field) => [
    ...own[field].map((condition) => conditionRow(condition, setting)),
    ...insets.map((inset) => addedRow(field, inset)),
  ]);
  const testConditions = plans.map((plan, field) =>
    own[field].slice(0, plan.onWeights).map((condition) => homogeneous(condition, setting.fields[field])),
  );
  return { rows, removed: plans.map(({ removed }) => removed), testConditions };
}

/** An end whose rows each take the place of one row of their field's equation. */
function replacingEnd(rows: readonly EndRow[], { fields }: ClosureSetting): End {
  const removed = fields.map((_, field) => rows.filter((row) => row.field === field && !row.face?.axis).length);
  return { rows, removed, testConditions: fields.map(() => []) };
}

/** With a global basis each condition takes the row of one more centre, from its end inwards. */
function denseRows(conditions: readonly Condition[], setting: ClosureSetting): EndRow[] {
  const unheld = conditions.find(({ residual }) => highestTotalOrder(residual) > setting.basis.continuity);
  if (!unheld) return conditions.map((own) => ({ ...conditionRow(own, setting), face: own.face, order: own.order }));
  const reason = `The ${setting.basis.radial ? 'kernel' : 'basis'} is too rough for the boundary condition ${unheld.text}.`;
  throw new Refusal(
    'boundary',
    ['boundary'],
    reason,
    setting.basis.radial ? 'Use a smoother kernel.' : 'Raise the degree.',
  );
}

/** The one condition of each field stands in for its equation at the outer nodes, so that no stencil is lopsided. */
function layeredRows(conditions: readonly Condition[], setting: ClosureSetting): EndRow[] {
  const [{ basis }, { layers = 1 }] = [setting, setting.choice];
  const hasOneEach = new Set(conditions.map(({ field }) => field)).size === conditions.length;
  if (basis.pieces.length === 0 && !isDense(basis) && hasOneEach)
    return conditions.flatMap((condition) => range(layers).map((inset) => conditionRow(condition, setting, inset)));
  const reason = 'layers is for finite differences and rbf-fd, with at most one condition for each field and end.';
  refuseCombination(['closure', 'layers'], reason, 'Remove layers.');
}

function spatialClosure(conditions: Ends<readonly Condition[]> | undefined, setting: ClosureSetting): Closure {
  const spare = spareCount(setting);
  if (!conditions) return { shift: Math.ceil(spare / 2) };
  const rowsOf = setting.choice.layers ? layeredRows : isDense(setting.basis) ? denseRows : undefined;
  if (rowsOf) return { shift: 0, ends: bySide((side) => replacingEnd(rowsOf(conditions[side], setting), setting)) };
  const options = setting.fields.map((_, field) => bySide((side) => endOptions(field, conditions[side], setting)));
  const { shift, plans, couplings, growth } = planEnds(options, spare, setting);
  const ends = bySide((side) => {
    const ofSide = plans.map((plan) => plan[side]);
    const end = endOf(conditions[side], ofSide, setting);
    const coupling = couplings.map((own) => own[side]);
    return coupling.flat().some((share) => share !== 0) ? { ...end, coupling } : end;
  });
  return { shift, ends, growth };
}

/** Scalars and auxiliary fields have no rows at the ends. In the equations of the other fields they count as coefficients. */
export function closureOf(conditions: Ends<readonly Condition[]> | undefined, setting: ClosureSetting): Closure {
  const [others, fields] = separated(setting.fields, ({ kind }) => kind !== undefined);
  const closure = spatialClosure(conditions, {
    ...setting,
    fields,
    equations: setting.equations.slice(0, fields.length),
  });
  const { ends } = closure;
  if (!ends || others.length === 0) return closure;
  const padded = (side: Side): End => ({
    ...ends[side],
    removed: [...ends[side].removed, ...others.map(() => 0)],
    testConditions: [...ends[side].testConditions, ...others.map(() => [])],
    coupling: ends[side].coupling && [...ends[side].coupling, ...others.map(() => [])],
  });
  return { ...closure, ends: bySide(padded) };
}

/** Chooses, for each field and end, the rows to remove and the points to add: the plainest choice that is stable. */
import { partial } from '../algebra/calculus.js';
import { add, jet, ZERO } from '../algebra/expression.js';
import { changeRole, jetsOf, spaceOrder } from '../algebra/traverse.js';
import { Refusal } from '../declare/errors.js';
import { SIDES, type Side } from '../problem/problem.js';
import type { ClosureSetting } from './closure-choice.js';
import { type EndPlan, growthTest, type ModelProblem } from './model-problem.js';

export interface EndOptions {
  /** The orders of the field's conditions, and how many of them the weights are smooth enough to obey. */
  readonly orders: readonly number[];
  readonly obeyable: number;
  /** Whether the equation can be collocated at the very end, and between the knots. */
  readonly takesEndPoint: boolean;
  readonly takesPoints: boolean;
}

type Ends<Value> = Record<Side, Value>;

/** Rates below this, with h = 1, are the round-off of a neutral spectrum. */
const NEUTRAL = 1e-6;
/** Points are spread as (k/count)^crowding: evenly, towards the end, or away from it. */
const CROWDINGS = [1, 2, 0.5];
const MOST_EXTRA_ROWS = 2;

/** The plans of one end, the plainest first. `share` is its number of spare functions. */
function candidates(
  { orders, obeyable, takesEndPoint, takesPoints }: EndOptions,
  share: number,
  { choice, basis, weight }: ClosureSetting,
): EndPlan[] {
  const surplus = Math.max(0, orders.length - share);
  const isDefault = choice.kind === 'restrict';
  // The end knot is always taken out and put back as a point, since its row may have to change.
  const least = isDefault && weight.kind === 'knots' ? Math.max(1, surplus) : surplus;
  const plans: EndPlan[] = [];
  for (let removed = least; removed <= least + MOST_EXTRA_ROWS; removed++) {
    const count = share + removed - orders.length;
    const obeyed = Math.min(obeyable, removed);
    // The distance to the first point, or the middle of the first weight, that remains.
    const gap = weight.kind === 'knots' ? Math.max(1, removed) : (Math.max(0, removed - obeyed) + 0.5) / basis.stride;
    for (const hasEndPoint of weight.kind === 'knots' ? [true, false] : [false, true]) {
      if (hasEndPoint && (count === 0 || !takesEndPoint || !isDefault)) continue;
      const inner = count - Number(hasEndPoint);
      for (const crowding of count > 0 && !takesPoints && (inner > 0 || weight.kind !== 'knots') ? [] : CROWDINGS) {
        const insets = [
          ...(hasEndPoint ? [0] : []),
          ...Array.from(
            { length: inner },
            (_, k) => Math.max(k + 1, Math.round(48 * gap * ((k + 1) / (inner + 1)) ** crowding)) / 48,
          ),
        ];
        plans.push(
          { removed, obeyed, insets },
          { removed, obeyed: Math.min(obeyed, surplus), insets },
          { removed, obeyed: 0, insets },
        );
      }
    }
  }
  return [...new Map(plans.map((plan) => [JSON.stringify(plan), plan])).values()];
}

/** The model of a field's equation; nothing if it has none, or if the closure is stable by an energy estimate. */
function modelOf(
  field: number,
  options: Ends<EndOptions>,
  { choice, fields, equations, basis, weight, numeric }: ClosureSetting,
): ModelProblem | undefined {
  const isGalerkin =
    weight.kind === 'least-squares' || (weight.kind === 'integral' && weight.test.degree === basis.degree);
  const hasOwnRows = basis.stride > 1 || basis.declaredOrders.length > 0 || (basis.radial && !basis.radial.flatLimit);
  const family = equations.filter((_, k) => fields[k].declared === fields[field].declared);
  const flux = changeRole(add(...family.flatMap((balance) => [balance.flux, balance.explicit])), 'frozen', 'value');
  const order = Math.max(
    0,
    ...jetsOf(flux)
      .filter((node) => fields.find(({ name }) => name === node.field)?.declared === fields[field].declared)
      .map(({ dx }) => dx),
  );
  const isPointwise = family.every(({ density }) => density !== ZERO && spaceOrder(density) === 0);
  if (
    choice.kind !== 'restrict' ||
    isGalerkin ||
    hasOwnRows ||
    !isPointwise ||
    order === 0 ||
    order < spaceOrder(flux) ||
    order > basis.degree + 1
  )
    return undefined;

  const conditions = { left: options.left.orders, right: options.right.orders };
  const { name } = fields[field];
  const [leading, mass] = [partial(flux, jet(name, order)), partial(equations[field].density, jet(name))];
  const declaredSign = family.length > 1 ? Number.NaN : Math.sign(numeric(leading) * numeric(mass));
  // With sign (-1)^k, order 2k is dissipative, and order 2k + 1 takes its odd condition on the left.
  const natural = (-1) ** Math.floor(order / 2);
  const hasEnough = (sign: number): boolean =>
    SIDES.every(
      (side) =>
        conditions[side].length >=
        Math.floor(order / 2) + Number(order % 2 === 1 && (sign === natural) === (side === 'left')),
    );
  const signs = (order % 2 === 0 ? [natural] : [1, -1]).filter(
    (sign) => hasEnough(sign) && (Number.isNaN(declaredSign) || sign === declaredSign),
  );
  return signs.length > 0
    ? {
        basis: basis.radial?.flatLimit ?? basis,
        weight,
        order,
        signs,
        oscillates: family.length > 1 && order % 2 === 0,
        conditions,
      }
    : undefined;
}

/** Improves one end at a time, and stops at the first stable pair. */
function search(choices: Ends<EndPlan[]>, model: ModelProblem | undefined): { plans: Ends<EndPlan>; growth: number } {
  const plans = { left: choices.left[0], right: choices.right[0] };
  if (!model) return { plans, growth: 0 };
  const growthOf = growthTest(model);
  let best = { plans, growth: growthOf(plans) };
  const attempt = (next: Ends<EndPlan>): void => {
    const growth = best.growth > NEUTRAL ? growthOf(next) : best.growth;
    if (growth < 0.999 * best.growth) best = { plans: next, growth };
  };
  // Mirrored ends are tried first: a change at one end alone may be hidden by the growth at the other.
  for (const [k, left] of choices.left.entries()) attempt({ left, right: choices.right[k] ?? plans.right });
  for (const side of [...SIDES, ...SIDES]) for (const plan of choices[side]) attempt({ ...best.plans, [side]: plan });
  return best;
}

export function planEnds(
  options: readonly Ends<EndOptions>[],
  spare: number,
  setting: ClosureSetting,
): { shift: number; plans: Ends<EndPlan>[] } {
  const { fields, basis, weight, choice } = setting;
  const count = (side: Side): number => options.reduce((total, own) => total + own[side].orders.length, 0);
  // A steady problem may have all its conditions at one end. Its rows then lean that way, or a spurious mode grows.
  const isSteady = setting.equations.every(({ density }) => density === ZERO);
  const lean = isSteady ? Math.trunc((count('left') - count('right')) / (2 * fields.length)) : 0;
  // An odd spare function goes first to the end with more conditions.
  const shifts = new Set(
    (count('right') > count('left') ? [Math.floor, Math.ceil] : [Math.ceil, Math.floor]).map(
      (round) => round(spare / 2) + lean,
    ),
  );
  const outcomes: { shift: number; plans: Ends<EndPlan>[] }[] = [];
  for (const shift of shifts) {
    const choices = options.map(({ left, right }) => ({
      left: candidates(left, shift, setting),
      right: candidates(right, spare - shift, setting),
    }));
    if (choices.some(({ left, right }) => left.length === 0 || right.length === 0)) continue;
    const found = choices.map((own, field) => search(own, modelOf(field, options[field], setting)));
    outcomes.push({ shift, plans: found.map(({ plans }) => plans) });
    if (found.every(({ growth }) => growth <= NEUTRAL)) return outcomes[outcomes.length - 1];
  }
  if (outcomes.length > 0 && !choice.check) return outcomes[0];
  const names = [...new Set(fields.map(({ declared }) => declared))].join(', ');
  const scheme = `${weight.description} and ${basis.description}`;
  if (outcomes.length === 0) {
    const reason = `With ${scheme}, the ends of ${names} need more rows than the conditions give, and the basis is too rough to collocate the equation there.`;
    throw new Refusal('combination', ['weight'], reason, 'Raise the degree of the basis or of the weights.');
  }
  const remedy =
    'Give only the conditions that the equation needs, or use weight: galerkin or another degree. closure: { check: false } runs it all the same.';
  throw new Refusal(
    'combination',
    ['weight'],
    `With ${scheme}, the scheme for ${names} is unstable with every choice of end rows that was tried.`,
    remedy,
  );
}

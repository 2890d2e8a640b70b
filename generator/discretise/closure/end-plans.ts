/** Chooses, for each field and end, the rows to remove and the points to add: the simplest choice that is stable. */

import { partial } from '../../algebra/calculus.js';
import { add, jet, ZERO } from '../../algebra/expression.js';
import { cached } from '../../algebra/lists.js';
import { orderIn, spaceOrder, unfrozen } from '../../algebra/traverse.js';
import type { Basis } from '../../choices/bases/basis.js';
import { refuseCombination } from '../../declare/errors.js';
import { bySide, type Ends, SIDES, type Side } from '../../problem/axes.js';
import { inElapsedTime, partsOf } from '../../problem/parts.js';
import type { ClosureSetting } from './closure-choice.js';
import { candidates, type EndOptions } from './end-candidates.js';
import { type EndPlan, type ModelMesh, type ModelTerm, meshesOf } from './model-problem.js';
import { stableWeights, systemModels } from './system-model.js';
import { CLEAR_GAIN, type FieldPlan, searchSystem } from './system-search.js';

/** On a mesh of width h, the end rows let a mode grow like exp(rate t / h^order). */
export interface EndGrowth {
  readonly rate: number;
  readonly order: number;
}

type Planned = FieldPlan & { growth: number };

/** Rates below this, with h = 1, are the round-off of a neutral spectrum. */
const NEUTRAL = 1e-6;
/** Two meshes, since one may hide a fault by the parity of its cells. */
const MESHES = [17, 26];

/** The model problems stand for polynomial splines and finite differences. They say nothing of declared stencils. */
function hasOwnRows({ declaredOrders, radial }: Basis): boolean {
  return declaredOrders.length > 0 || (radial !== undefined && !radial.flatLimit);
}

/**
 * The growth of u_t + sign * (d/dx)^order u = 0 under a closure, at its worst over two meshes and the signs that the leading term
 * may have. Nothing if the equation has no such model, or if the closure is stable by an energy estimate.
 */
function growthTest(
  field: number,
  options: Ends<EndOptions>,
  { choice, fields, equations, basis, weight, numeric, isBackward }: ClosureSetting,
): ((plans: Ends<EndPlan>) => number) | undefined {
  const isGalerkin =
    weight.kind === 'least-squares' || (weight.kind === 'integral' && weight.test.degree === basis.degree);
  const family = equations
    .filter((_, k) => fields[k].declared === fields[field].declared)
    .map((balance) => inElapsedTime(balance, { isBackward }));
  const flux = unfrozen(add(...family.flatMap((balance) => [balance.flux, balance.explicit])));
  const parts = fields.filter(({ declared }) => declared === fields[field].declared);
  const order = Math.max(0, ...parts.map(({ name }) => orderIn(name, flux)));
  const isPointwise = family.every(({ density }) => density !== ZERO && spaceOrder(density) === 0);
  const hasModel = isPointwise && order >= Math.max(1, spaceOrder(flux)) && order <= basis.degree + 1;
  if (!hasModel || choice.kind !== 'restrict' || isGalerkin || hasOwnRows(basis) || basis.stride > 1) return undefined;

  const { name } = fields[field];
  const [leading, mass] = [partial(flux, jet(name, order)), partial(equations[field].density, jet(name))];
  const declaredSign = family.length > 1 ? Number.NaN : Math.sign(numeric(leading) * numeric(mass));
  // With sign (-1)^k, order 2k is dissipative, and order 2k + 1 takes its odd condition on the left.
  const natural = (-1) ** Math.floor(order / 2);
  const needed = (sign: number, side: Side): number =>
    Math.floor(order / 2) + Number(order % 2 === 1 && (sign === natural) === (side === 'left'));
  const hasEnough = (sign: number): boolean =>
    SIDES.every((side) => options[side].conditions.length >= needed(sign, side));
  const signs = (order % 2 === 0 ? [natural] : [1, -1]).filter(
    (sign) => hasEnough(sign) && (Number.isNaN(declaredSign) || sign === declaredSign),
  );
  if (signs.length === 0) return undefined;
  const term = (own: number, value = 1, isRate = false): ModelTerm => ({ field: 0, order: own, isRate, value });
  const ends = bySide((side) => ({
    conditions: options[side].conditions.map(({ order: own }) => ({ order: own, terms: [term(own)] })),
    endRow: options[side].conditions.some(({ order: own }) => own === 0) ? [term(order)] : undefined,
  }));
  const meshes = signs.flatMap((sign) =>
    meshesOf({ basis, weight, ends: [ends], equations: [[term(0, 1, true), term(order, sign)]] }, MESHES),
  );
  // In a wave or Schrodinger equation, the operator must have a real spectrum.
  const oscillates = family.length > 1 && order % 2 === 0;
  const growthOn = (mesh: ModelMesh, plans: Ends<EndPlan>): number[] =>
    mesh.rates([plans])?.map(({ re, im }) => Math.max(-re, oscillates ? im : 0)) ?? [Number.POSITIVE_INFINITY];
  return (plans) => Math.max(0, ...meshes.flatMap((mesh) => growthOn(mesh, plans)));
}

function choicesAt(options: Ends<EndOptions>, share: number, spare: number, setting: ClosureSetting): Ends<EndPlan[]> {
  return bySide((side) => candidates(options[side], side === 'left' ? share : spare - share, setting));
}

/** Improves one end at a time, and stops at the first stable pair. */
function search(choices: Ends<EndPlan[]>, growthOf: ReturnType<typeof growthTest>): Omit<Planned, 'share'> {
  const plans = { left: choices.left[0], right: choices.right[0] };
  if (!growthOf) return { plans, growth: 0 };
  let best = { plans, growth: growthOf(plans) };
  const attempt = (next: Ends<EndPlan>): void => {
    const growth = best.growth > NEUTRAL ? growthOf(next) : best.growth;
    if (growth < CLEAR_GAIN * best.growth) best = { plans: next, growth };
  };
  // Mirrored ends are tried first: a change at one end alone may be hidden by the growth at the other.
  for (const [k, left] of choices.left.entries()) attempt({ left, right: choices.right[k] ?? plans.right });
  for (const side of [...SIDES, ...SIDES]) for (const plan of choices[side]) attempt({ ...best.plans, [side]: plan });
  return best;
}

/** The left end's share of the spare functions, the likelier first, for fields that are to share alike. */
function sharesOf(options: readonly Ends<EndOptions>[], spare: number, isSteady: boolean): number[] {
  const count = (side: Side): number => options.reduce((total, own) => total + own[side].conditions.length, 0);
  // A steady problem may have all its conditions at one end. Its rows then lean that way, or a spurious mode grows.
  const lean = isSteady ? Math.trunc((count('left') - count('right')) / (2 * options.length)) : 0;
  // An odd spare function goes first to the end with more conditions.
  const rounds = count('right') > count('left') ? [Math.floor, Math.ceil] : [Math.ceil, Math.floor];
  return [...new Set(rounds.map((round) => round(spare / 2) + lean))];
}

function refuseEnds({ fields, basis, weight }: ClosureSetting, isUnstable: boolean): never {
  const names = [...new Set(fields.map(({ declared }) => declared))].join(', ');
  const scheme = `${weight.description} and ${basis.description}`;
  const [reason, remedy] = isUnstable
    ? [
        `With ${scheme}, the scheme for ${names} is unstable with every choice of end rows that was tried.`,
        'Give only the conditions that the equation needs, or use weight: galerkin or another degree. closure: { check: false } runs it all the same.',
      ]
    : [
        `With ${scheme}, the ends of ${names} need more rows than the conditions give, and the basis is too rough to collocate the equation there.`,
        'Raise the degree of the basis or of the weights.',
      ];
  refuseCombination(['weight'], reason, remedy);
}

/** Each field is planned on the model of its own equation. One share serves all if it can, which keeps the band narrow. */
function planFields(options: readonly Ends<EndOptions>[], spare: number, setting: ClosureSetting): Planned[] {
  const { equations } = setting;
  const isSteady = equations.every(({ density }) => density === ZERO);
  const common = sharesOf(options, spare, isSteady);
  const tried = options.map((own, field) => {
    const growthOf = growthTest(field, own, setting);
    const known = new Map<number, Planned | undefined>();
    const planFor = (share: number): Planned | undefined => {
      const choices = choicesAt(own, share, spare, setting);
      return SIDES.every((side) => choices[side].length > 0) ? { share, ...search(choices, growthOf) } : undefined;
    };
    return (share: number) => cached(known, share, () => planFor(share));
  });
  const isStable = (plan?: Planned): boolean => plan !== undefined && plan.growth <= NEUTRAL;
  const shared = common.find((share) => tried.every((plan) => isStable(plan(share))));
  return tried.map((plan, field) => {
    const { left, right } = options[field];
    // The rows of a field that does not evolve lean to the end that has its conditions, whatever the other fields do.
    const leans = equations[field].density === ZERO && left.conditions.length !== right.conditions.length;
    const shares = (leans ? sharesOf([options[field]], spare, true) : []).concat(shared ?? common);
    const stable = shares.find((share) => isStable(plan(share)));
    return plan(stable ?? shares.find(plan) ?? shares[0]) ?? refuseEnds(setting, false);
  });
}

export function planEnds(
  options: readonly Ends<EndOptions>[],
  spare: number,
  setting: ClosureSetting,
): { shift: number; plans: Ends<EndPlan>[]; couplings: Record<Side, number[]>[]; growth?: EndGrowth } {
  const { choice, basis, weight, equations, isFractional } = setting;
  const planned = planFields(options, spare, setting);
  const couplings = options.map((): Record<Side, number[]> => ({ left: [], right: [] }));
  const isModelled =
    choice.kind === 'restrict' &&
    weight.kind !== 'least-squares' &&
    !isFractional &&
    spaceOrder(...equations.flatMap((balance) => partsOf({ ...balance, second: ZERO }))) <= basis.continuity + 1;
  let growth: EndGrowth | undefined;
  for (const model of isModelled ? systemModels(options, setting) : []) {
    const stable = weight.kind === 'integral' && weight.test === basis ? stableWeights(model) : undefined;
    const couples = SIDES.some((side) => stable?.[side].flat().some((share) => share !== 0));
    const shares = couples && setting.isOneOfSeveralAxes ? undefined : stable;
    for (const [k, field] of shares ? model.fields.entries() : []) {
      for (const side of SIDES)
        couplings[field][side] = options.map((_, other) => shares?.[side][k][model.fields.indexOf(other)] ?? 0);
    }
    if (shares || hasOwnRows(basis)) continue;
    const usual = model.fields.map((field) => planned[field]);
    const found = searchSystem(model, usual, (k, share) => choicesAt(options[model.fields[k]], share, spare, setting));
    if (!found) continue;
    for (const [k, field] of model.fields.entries()) planned[field] = { ...found.plans[k], growth: 0 };
    const rate = found.growth * model.rateUnit;
    if (rate > (growth?.rate ?? 0)) growth = { rate, order: model.timeWeight };
  }
  if (choice.check && planned.some((plan) => plan.growth > NEUTRAL)) refuseEnds(setting, true);
  const plans = planned.map((own) => own.plans);
  return { shift: planned[0].share, plans, couplings, growth: choice.check ? growth : undefined };
}

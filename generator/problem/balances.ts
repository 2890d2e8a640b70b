/** Brings each equation to the form (density)_t + flux = 0 and pairs it with a field. */

import { partial } from '../algebra/calculus.js';
import { collect } from '../algebra/collect.js';
import { add, type Expr, jet, multiply, negate, subtract, T, xOrder, ZERO } from '../algebra/expression.js';
import { changeRole, dependsOn, jetsOf, substitute } from '../algebra/traverse.js';
import { type Path, Refusal } from '../declare/errors.js';
import { OLD_TIME } from '../declare/functions.js';
import type { Balance } from './parts.js';
import { NO_BALANCE, partsOf } from './parts.js';
import type { Field } from './problem.js';
import type { Unknowns } from './unknowns.js';

export function balanceOf(equation: Expr, path: Path, isSteady: boolean): Balance {
  let { density, flux, explicit } = NO_BALANCE;
  const isOld = (expr: Expr): boolean => dependsOn(expr, OLD_TIME) || jetsOf(expr).some(({ role }) => role === 'old');
  for (const { coefficient, part } of collect(equation, (node) => jetsOf(node).length > 0 || isOld(node))) {
    const term = multiply(coefficient, part);
    const held =
      part.kind === 'call' && part.name === 'rate'
        ? part.args[0]
        : part.kind === 'jet' && part.dt > 0
          ? jet(part.field, part.orders)
          : undefined;
    if (isOld(part)) {
      if (held || isSteady || jetsOf(part).some(({ role }) => role !== 'old')) {
        const reason = 'explicit(...) must enclose a whole term, with no time derivative, of an equation that evolves.';
        throw new Refusal(
          'explicit',
          path,
          reason,
          'To lag one factor of a product, mark it frozen(...) and choose linearisation: lagged.',
        );
      }
      explicit = add(explicit, substitute(changeRole(term, 'old', 'value'), [[OLD_TIME, T]]));
    } else if (held) {
      // c(t) m_t = (c m)_t - c' m
      density = add(density, multiply(coefficient, held));
      flux = subtract(flux, multiply(partial(coefficient, T), held));
    } else flux = add(flux, term);
  }
  if (density !== ZERO || isSteady) return { ...NO_BALANCE, density, flux, explicit };
  if (explicit !== ZERO)
    throw new Refusal(
      'explicit',
      path,
      'A constraint holds at the new level, so no term of it can be explicit.',
      'Remove explicit(...).',
    );
  return { ...NO_BALANCE, constraint: flux };
}

/** How well an equation suits a field: best if it gives the field's rate, then by the derivatives of it that it holds. */
function affinity(balance: Balance, { name }: Field): number {
  const order = (...exprs: Expr[]): number =>
    Math.max(
      -1,
      ...jetsOf(...exprs)
        .filter(({ field }) => field === name)
        .map(xOrder),
    );
  if (order(balance.density) >= 0) return 1000 + order(balance.density);
  return order(...partsOf(balance)) < 0 ? 0 : 100 + order(...partsOf(balance));
}

/** The number of each field's equation, by the assignment of greatest total affinity. */
function pairing(balances: readonly Balance[], fields: readonly Field[]): number[] {
  const scores = fields.map((field) => balances.map((balance) => affinity(balance, field)));
  const best = new Map<number, { score: number; order: number[] }>();
  const complete = (field: number, used: number): { score: number; order: number[] } => {
    let found = best.get(used) ?? (field === fields.length ? { score: 0, order: [] } : undefined);
    if (found) return found;
    found = { score: -1, order: [] };
    for (const k of balances.keys()) {
      if (used & (1 << k)) continue;
      const rest = complete(field + 1, used | (1 << k));
      if (rest.score + scores[field][k] > found.score)
        found = { score: rest.score + scores[field][k], order: [k, ...rest.order] };
    }
    best.set(used, found);
    return found;
  };
  return complete(0, 0).order;
}

/** `pairedAs` are equations in the same order, which decide the field that each is paired with. */
export function balancesOf(
  equations: readonly (readonly [Expr, Path])[],
  unknowns: Unknowns,
  isSteady: boolean,
  pairedAs = equations,
): Balance[] {
  const balances = (list: typeof equations): Balance[] =>
    list.flatMap(([equation, path]) => unknowns.real(equation).map((part) => balanceOf(part, path, isSteady)));
  const declared = balances(equations);
  const highest = unknowns.fields.filter((field) => !unknowns.rateOf(field));
  const order = pairing(pairedAs === equations ? declared : balances(pairedAs), highest);
  return unknowns.fields.map((field) => {
    const rate = unknowns.rateOf(field);
    return rate
      ? { ...NO_BALANCE, density: jet(field.name), flux: negate(jet(rate.name)) }
      : declared[order[highest.indexOf(field)]];
  });
}

/** Brings each equation to the form (density)_t + flux = 0 and pairs it with a field. */

import { partial } from '../algebra/calculus.js';
import { collect } from '../algebra/collect.js';
import { add, type Expr, jet, multiply, negate, subtract, T, ZERO } from '../algebra/expression.js';
import { heaviestAssignment } from '../algebra/lists.js';
import { isCall } from '../algebra/switches.js';
import { changeRole, dependsOn, hasJets, jetsOf, orderIn, substitute } from '../algebra/traverse.js';
import { type Path, refusing } from '../declare/errors.js';
import { OLD_TIME } from '../declare/functions.js';
import { type Balance, NO_BALANCE, partsOf } from './parts.js';
import type { Field } from './problem.js';
import type { Unknowns } from './unknowns.js';

export function balanceOf(equation: Expr, path: Path, isSteady: boolean): Balance {
  let { density, flux, explicit } = NO_BALANCE;
  const refuse = refusing('explicit', path);
  const isOld = (expr: Expr): boolean => dependsOn(expr, OLD_TIME) || jetsOf(expr).some(({ role }) => role === 'old');
  for (const { coefficient, part } of collect(equation, (node) => hasJets(node) || isOld(node))) {
    const term = multiply(coefficient, part);
    const held = isCall(part, 'rate')
      ? part.args[0]
      : part.kind === 'jet' && part.dt > 0
        ? jet(part.field, part.orders)
        : undefined;
    if (isOld(part)) {
      if (held || isSteady || jetsOf(part).some(({ role }) => role !== 'old'))
        refuse(
          'explicit(...) must enclose a whole term, with no time derivative, of an equation that evolves; and so must split(...).',
          'To lag one factor of a product, mark it frozen(...) and choose linearisation: lagged.',
        );
      explicit = add(explicit, substitute(changeRole(term, 'old', 'value'), [[OLD_TIME, T]]));
    } else if (held) {
      // c(t) m_t = (c m)_t - c' m
      density = add(density, multiply(coefficient, held));
      flux = subtract(flux, multiply(partial(coefficient, T), held));
    } else flux = add(flux, term);
  }
  if (density !== ZERO || isSteady) return { ...NO_BALANCE, density, flux, explicit };
  if (explicit !== ZERO)
    refuse('A constraint holds at the new level, so no term of it can be explicit.', 'Remove explicit(...).');
  return { ...NO_BALANCE, constraint: flux };
}

/** Each of these outweighs any order of a derivative. */
const [GIVES_RATE, HOLDS_FIELD] = [1000, 100];
/** The equation of a scalar never goes to a field of space, and this outweighs all the rest. */
const MISMATCH = 1e6;

/** How well an equation suits a field: best if it gives the field's rate, then by the derivatives of it that it holds. */
function affinity(balance: Balance, { name }: Field): number {
  const [inDensity, anywhere] = [orderIn(name, balance.density), orderIn(name, ...partsOf(balance))];
  return inDensity >= 0 ? GIVES_RATE + inDensity : anywhere >= 0 ? HOLDS_FIELD + anywhere : 0;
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
  const highest = unknowns.fields.filter((field) => !unknowns.rateOf(field) && !field.definition);
  const paired = pairedAs === equations ? declared : balances(pairedAs);
  const uniform = unknowns.fields.filter(({ isUniform }) => isUniform).map(({ name }) => name);
  const isOfScalar = (balance: Balance): boolean =>
    uniform.length > 0 && jetsOf(...partsOf(balance)).every(({ field }) => uniform.includes(field));
  const weightOf = (field: Field, balance: Balance): number =>
    isOfScalar(balance) === (field.kind === 'scalar') ? affinity(balance, field) : -MISMATCH;
  const { columns } = heaviestAssignment(highest.map((field) => paired.map((balance) => weightOf(field, balance))));
  return unknowns.fields.map((field) => {
    if (field.definition) return { ...NO_BALANCE, [isSteady ? 'flux' : 'constraint']: jet(field.name) };
    const rate = unknowns.rateOf(field);
    return rate
      ? { ...NO_BALANCE, density: jet(field.name), flux: negate(jet(rate.name)) }
      : declared[columns[highest.indexOf(field)]];
  });
}

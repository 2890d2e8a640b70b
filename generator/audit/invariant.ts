/** A claimed invariant: is its integral constant for every solution that is periodic, or decays with its derivatives? */
import { differentiate, partial } from '../algebra/calculus.js';
import { collect, isAffine, monomialFactors } from '../algebra/collect.js';
import {
  add,
  divide,
  type Expr,
  type Jet,
  jet,
  multiply,
  negate,
  number,
  ownSymbol,
  power,
  sum,
  T,
  X,
  ZERO,
} from '../algebra/expression.js';
import { changeRole, dependsOn, hasJets, jetsOf, mapJets, substitute } from '../algebra/traverse.js';
import type { Formula } from '../declare/schema.js';
import { mapBalance } from '../problem/balances.js';
import type { Problem } from '../problem/problem.js';
import { givesRates, timeDerivativeAlong } from '../time/second-derivative.js';
import type { Subject } from './claim.js';
import { combined, examine } from './identity.js';
import { judgeIntegralValue } from './invariant-value.js';
import { judgeResiduals, undecided } from './verdict.js';

type System = Pick<Problem, 'fields' | 'equations'>;

const MOST_FACTORS = 6;

/** Euler's operator, which vanishes on an expression exactly if that is an x-derivative. */
export function variation(expr: Expr, field: string): Expr {
  return sum(
    jetsOf(expr)
      .filter((node) => node.field === field)
      .map((node) => multiply(number((-1) ** node.dx), differentiate(partial(expr, node), node.dx))),
  );
}

/** Removes each constraint that gives a field outright, such as v = u_x, along with that field. */
function withoutConstraints({ fields, equations }: System, density: Expr): [System, Expr] {
  for (const [k, { name }] of fields.entries()) {
    const { constraint } = equations[k];
    const slope = partial(constraint, jet(name));
    const rest = substitute(constraint, [[jet(name), ZERO]]);
    if (slope === ZERO || hasJets(slope) || jetsOf(rest).some(({ field }) => field === name)) continue;
    const replace = (expr: Expr): Expr =>
      mapJets(expr, ({ field, dx }) => (field === name ? differentiate(negate(divide(rest, slope)), dx) : undefined));
    return withoutConstraints(
      {
        fields: fields.toSpliced(k, 1),
        equations: equations.toSpliced(k, 1).map((balance) => mapBalance(balance, replace)),
      },
      replace(density),
    );
  }
  return [{ fields, equations }, density];
}

function permutations<Item>(items: readonly Item[]): Item[][] {
  return items.length === 0
    ? [[]]
    : items.flatMap((item, k) => permutations(items.toSpliced(k, 1)).map((rest) => [item, ...rest]));
}

/**
 * With a mixed derivative, u_t = -M^-1 flux is not local. For polynomials with constant coefficients the rate of the
 * integral is a sum over modes exp(k x) whose k add up to 0; its multipliers, made symmetric, must vanish.
 */
function rateSymbols({ fields, equations }: System, density: Expr): Expr[] | undefined {
  const symbols = new Map<string, Expr[]>();
  for (const [k, { name }] of fields.entries()) {
    const { density: mass, flux, explicit } = equations[k];
    const isDiagonal = mass !== ZERO && isAffine(mass) && jetsOf(mass).every(({ field }) => field === name);
    if (!isDiagonal || [mass, flux, explicit, density].some((expr) => dependsOn(expr, X, T))) return undefined;
    for (const [outer, inner] of collect(variation(density, name)).flatMap((a) =>
      collect(add(flux, explicit)).map((b) => [a, b]),
    )) {
      const [first, second] = [outer, inner].map(({ part }) => monomialFactors(part));
      if (!first || !second || first.length + second.length > MOST_FACTORS) return undefined;
      const factors: Jet[] = [...first, ...second];
      const names = factors.map(({ field }) => field).sort();
      const free = names.slice(1).map((_, j) => ownSymbol(`k${j + 1}`));
      const waves = [...free, negate(sum(free))];
      for (const order of permutations([...names.keys()]).filter((own) =>
        own.every((slot, j) => names[slot] === factors[j].field),
      )) {
        const ofMass = mapJets(mass, ({ dx }) => power(sum(order.slice(first.length).map((slot) => waves[slot])), dx));
        const term = multiply(
          outer.coefficient,
          inner.coefficient,
          ...factors.map(({ dx }, j) => power(waves[order[j]], dx)),
        );
        if (ofMass === ZERO) return undefined;
        symbols.set(String(names), [...(symbols.get(String(names)) ?? []), negate(divide(term, ofMass))]);
      }
    }
  }
  return [...symbols.values()].map(sum);
}

/** Expressions that all vanish if, and only if, the integral is conserved. */
function obstructions(problem: Problem, integrand: Expr): Expr[] | undefined {
  const thawed = problem.equations.map((balance) =>
    mapBalance(balance, (member) => changeRole(member, 'frozen', 'value')),
  );
  const [system, density] = withoutConstraints({ fields: problem.fields, equations: thawed }, integrand);
  if (!givesRates(system)) return rateSymbols(system, density);
  const rate = timeDerivativeAlong(system)(density);
  const source = sum(
    collect(rate)
      .filter(({ part }) => !hasJets(part))
      .map(({ coefficient }) => coefficient),
  );
  const variations = system.fields.map(({ name }) => variation(rate, name));
  // A source in x alone may or may not integrate to zero.
  const isForced = dependsOn(source, X) && variations.every((own) => examine(own).kind === 'zero');
  return isForced ? undefined : [...variations, dependsOn(source, X) ? ZERO : source];
}

export const invariant: Subject = (reader) => {
  const { problem, unknowns } = reader.discretisation;
  const parts = unknowns.real(reader.reader(['x', 't', 'fields', 'i'])(reader.claim.invariant as Formula, 'invariant'));
  if (problem.isSteady || jetsOf(...parts).some(({ dt }) => dt > 0)) {
    reader.refuse(
      'invariant',
      'An invariant is a function of the solution of an equation that evolves.',
      'Replace any time derivative of the highest order through the equation.',
    );
  }
  if (problem.orders || problem.yDomain)
    return undecided('Invariants are tested on an interval, with whole orders in time.');
  const found = parts.map((part) => obstructions(problem, reader.withFixed(part)));
  if (found.includes(undefined))
    return undecided('The test needs u_t outright and no source in x, or else polynomials with constant coefficients.');
  const general = (found as Expr[][]).flat();
  const residuals = general.map((residual) => reader.atDeclared(residual));
  const findings = residuals.map((residual) => examine(residual));
  const overall = combined(findings);
  if (overall.kind === 'zero' && reader.claim.printed !== undefined) return judgeIntegralValue(reader, parts[0]);
  const isSpecial = overall.kind === 'zero' && general.some((residual) => examine(residual).kind === 'nonzero');
  const hint =
    overall.kind === 'nonzero'
      ? 'The equation does not conserve this integral: its rate is not an x-derivative.'
      : isSpecial
        ? 'It is conserved at the declared values of the parameters, but not for all.'
        : '';
  return judgeResiduals(residuals, findings, overall, hint);
};

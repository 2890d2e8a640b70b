/** What scalars and auxiliary fields ask of a problem: an equation for each, and conditions that close the fields of space. */

import { expandRates, partial } from '../algebra/calculus.js';
import {
  add,
  type Expr,
  type Jet,
  jet,
  multiply,
  orNothing,
  subtract,
  T,
  X,
  xOrder,
  ZERO,
} from '../algebra/expression.js';
import { heaviestAssignment } from '../algebra/lists.js';
import { hasNonlocal, isNonlocal, valueAt } from '../algebra/nonlocal.js';
import { isCall, linearRoot } from '../algebra/switches.js';
import { dependsOn, hasJets, jetsOf, orderIn, rewrite, substitute } from '../algebra/traverse.js';
import { type Path, refusing } from '../declare/errors.js';
import { hasCaputo } from '../declare/functions.js';
import type { Scope } from '../declare/scope.js';
import type { DeclaredCondition } from './conditions.js';
import { GENERIC_SHARE, integralIn } from './integrands.js';
import type { Auxiliaries } from './nonlocal.js';
import type { Field, Problem } from './problem.js';
import { onSolution } from './unknowns.js';

type Located = readonly [equation: Expr, path: Path];

/** Whether a problem has scalars, point values or integrals over space. */
export function hasBorder({ fields }: Pick<Problem, 'fields'>): boolean {
  return fields.some(({ kind }) => kind);
}

/** The fields that vary in space and have rows of their own. They come first, so each keeps its number. */
export function fieldsOfSpace({ fields }: Pick<Problem, 'fields'>): Field[] {
  return fields.filter(({ kind }) => !kind);
}

export function hasIntegralCondition({ conditions = [], fields }: Problem): boolean {
  const integrals = fields.filter(({ definition }) => definition && isCall(definition, 'integral'));
  return conditions.some(({ residual }) => integrals.some(({ name }) => orderIn(name, residual) >= 0));
}

/** There must be one equation in scalars alone for each scalar, and each field of space must stand outside the integrals. */
export function requireOwnEquations(equations: readonly Located[], scope: Scope, auxiliaries: Auxiliaries): void {
  const { scalars, fields } = scope;
  const refuse = refusing('equation', ['equation']);
  const uniform = equations.filter(([equation]) => jetsOf(equation).every(auxiliaries.isUniform));
  for (const [equation, path] of uniform)
    if (dependsOn(equation, X))
      refusing('equation', path)(
        'This equation holds x, but no field that varies with x.',
        'The equation of a scalar is the same at every x.',
      );
  if (uniform.length > scalars.length)
    refusing('equation', uniform[uniform.length - 1][1])(
      'This equation does not depend on x, so it must determine a scalar, and none is left for it.',
      'List that unknown under scalars, as in scalars: [E]. A condition at one end belongs under boundary.',
    );
  if (uniform.length < scalars.length)
    refuse(
      `Each scalar needs an equation that does not depend on x: found ${uniform.length} for ${scalars.join(', ')}.`,
      'Such an equation reads a field only at a point, as in u_x(1, t), or in an integral.',
    );
  const local = new Set(jetsOf(...equations.map(([equation]) => equation)).map(({ field }) => field));
  const hidden = fields.find((name) => !local.has(name) && !scalars.includes(name));
  if (hidden)
    refuse(
      `${hidden} stands only in integrals and point values. Such an equation, of the first kind, is ill-posed.`,
      `Differentiate the equation, or regularise it with a small multiple of ${hidden}.`,
    );
}

/**
 * The rate of each scalar whose equation gives it, as s_t = -u_x(1, t)/s. A term such as s_t u_x then needs no unknown for a
 * time derivative. The equations come back with these rates put in, and `put` does that for any other expression.
 */
export function withScalarRates(
  equations: readonly Located[],
  scalars: readonly string[],
  isUniform: (node: Jet) => boolean,
): { equations: Located[]; put(expr: Expr): Expr } {
  const jets = jetsOf(...equations.map(([equation]) => expandRates(equation)));
  const isHighest = (node: Jet): boolean =>
    node.dt > 0 && !jets.some(({ field, dt }) => field === node.field && dt > node.dt);
  const rates = new Map<Expr, Expr>();
  const solved = equations.map(([equation]) => {
    const plain = expandRates(equation);
    const [rate, ...others] = jetsOf(plain).filter(isHighest);
    if (!rate || others.length > 0 || rates.has(rate) || !scalars.includes(rate.field)) return undefined;
    if (!jetsOf(plain).every((node) => isUniform(node) && node.role === 'value') || hasCaputo(plain)) return undefined;
    const value = orNothing(() => linearRoot(plain, rate));
    if (value) rates.set(rate, value);
    // A coefficient that holds a scalar is divided out, and a conserved quantity stays under its derivative.
    return value && (plain === equation && hasJets(partial(plain, rate)) ? subtract(rate, value) : equation);
  });
  const put = (expr: Expr): Expr => substitute(expr, rates);
  return { equations: equations.map(([equation, path], k) => [solved[k] ?? put(equation), path]), put };
}

/**
 * The conditions at one end, in the auxiliary fields. One such as integral(u, x, 0, 1) = 1 holds no field at that end, and
 * gains u - u(end, t), which is zero. It then closes the equation of u, as a condition on its value does.
 */
export function liftedConditions(
  conditions: readonly DeclaredCondition[],
  end: Expr,
  auxiliaries: Auxiliaries,
  withRates: (expr: Expr) => Expr,
): DeclaredCondition[] {
  const lifted = conditions.map((own) => ({
    ...own,
    residual: withRates(expandRates(auxiliaries.lifted(own.residual, own.path, end))),
  }));
  const isLocal = ({ field }: { field: string }): boolean => auxiliaries.fieldIn(jet(field)) === field;
  const taken = new Set<Expr | undefined>(
    lifted.map(
      ({ residual }) =>
        jetsOf(residual)
          .filter(isLocal)
          .sort((a, b) => xOrder(b) - xOrder(a))[0],
    ),
  );
  return lifted.map((condition) => {
    const { residual, path, text } = condition;
    if (jetsOf(residual).some(isLocal)) return condition;
    const field =
      auxiliaries.fieldIn(residual) ??
      refusing('boundary', { path, text })(
        'This boundary condition holds no field of space.',
        'The equation of a scalar belongs under equation.',
      );
    let order = 0;
    while (taken.has(jet(field, order))) order++;
    taken.add(jet(field, order));
    return {
      ...condition,
      residual: add(residual, subtract(jet(field, order), auxiliaries.pointValue(jet(field, order), end))),
    };
  });
}

/**
 * The scalars that no equation gives at an instant, as p in u_t = u_xx + p with integral(u, x, 0, 1) = 1. Such a Lagrange
 * multiplier makes the system one of index 2: only a step determines it.
 */
export function multipliersOf({ fields, equations, isSteady }: Problem): string[] {
  if (isSteady || !fields.some(({ kind }) => kind === 'scalar')) return [];
  const held = equations.map(({ density, constraint }, k) => jetsOf(density, constraint, fields[k].definition ?? ZERO));
  const weights = held.map((jets) => fields.map(({ name }) => (jets.some(({ field }) => field === name) ? 1 : 0)));
  const { total, columns } = heaviestAssignment(weights);
  if (total === fields.length) return [];
  const unheld = fields.filter(({ kind }, j) => kind === 'scalar' && weights.every((row) => row[j] === 0));
  return (unheld.length > 0 ? unheld : fields.filter((_, j) => weights[columns.indexOf(j)][j] === 0)).map(
    ({ name }) => name,
  );
}

/** A rough value of a definition, in which one point of its range stands for an integral. */
export function roughly(definition: Expr): Expr {
  return rewrite(definition, (node) => {
    if (!isNonlocal(node) || node.name !== 'integral') return undefined;
    const { body, variable, from, to } = integralIn(node);
    const width = subtract(to, from);
    return multiply(width, substitute(body, [[variable, add(from, multiply(GENERIC_SHARE, width))]]));
  });
}

/** Functions of x and t for the fields, with those of the auxiliary fields added, as far as `simplified` gives them. */
export function withAuxiliaries(
  known: ReadonlyMap<string, Expr>,
  { fields }: Problem,
  simplified: (definition: Expr) => Expr,
): Map<string, Expr> {
  const all = new Map(known);
  for (const { name, definition } of fields) {
    if (!definition) continue;
    const value = rewrite(onSolution(simplified(definition), all), (node, recurse) =>
      isNonlocal(node) && node.name === 'at' && !hasJets(node)
        ? valueAt(node.args[0], recurse(node.args[1]), T)
        : undefined,
    );
    if (!hasJets(value) && !hasNonlocal(value)) all.set(name, value);
  }
  return all;
}

/** Discretisation -> StepProgram: the forms that the rules of a scheme call for. */
import { partial } from '../algebra/calculus.js';
import { collect, partition } from '../algebra/collect.js';
import { type Expr, type Jet, ONE, T, ZERO } from '../algebra/expression.js';
import { dependsOn, jetsOf } from '../algebra/traverse.js';
import { evaluated, type FormName, formsOf } from '../linearise/forms.js';
import { SIDES, type Side } from '../problem/problem.js';
import { rulesIn } from '../time/index.js';
import { isExplicit, type Rule } from '../time/rule.js';
import type { Discretisation } from './discretisation.js';
import { type Form, formOf } from './form.js';

/** The boundary conditions, the part of them that holds no field, and its time derivative. */
export type ConditionFormName = 'conditions' | 'data' | 'dataRate';

export interface StepProgram {
  readonly forms: ReadonlyMap<FormName | ConditionFormName, Form>;
  /** Whether the fitted data must first be made to satisfy rows that hold at every level. */
  readonly settlesStart: boolean;
  /** Whether such rows survive a linear combination of levels, so that no solve is needed to restore them. */
  readonly combinesLevels: boolean;
}

function dataOf(condition: Expr): Expr {
  return partition(condition, ({ part }) => part === ONE)[0];
}

/**
 * Whether the fit leaves an error in a derivative that a condition holds. The first step would take that error for a
 * flux through the end, and lose order. A paper's own closure starts from its fit as it is.
 */
function missesConditions({ closure, fit, weak, time, problem }: Discretisation): boolean {
  if (
    closure.kind !== 'restrict' ||
    !time.rules ||
    time.equations.some(({ density, constraint }) => density === ZERO && constraint === ZERO)
  )
    return false;
  const isFitted = (side: Side, { field, dx }: Jet): boolean =>
    fit.kind === 'interpolate' &&
    (dx === 0 ||
      fit.ends[problem.fields.findIndex(({ name }) => name === field)][side].some(({ order }) => order === dx));
  const conditionsAt = (side: Side): Expr[] =>
    weak.ends?.[side].rows.filter(({ kind }) => kind === 'condition').map(({ balance }) => balance.constraint) ?? [];
  return SIDES.some((side) => jetsOf(...conditionsAt(side)).some((node) => !isFitted(side, node)));
}

export function stepProgram(discretisation: Discretisation): StepProgram {
  const { time, weak, linearisation, mesh, integrals } = discretisation;
  const rules = rulesIn(time);
  const rows = SIDES.flatMap((side) => weak.ends?.[side].rows ?? []);
  const holdsRows =
    time.equations.some(({ constraint }) => constraint !== ZERO) || rows.some(({ kind }) => kind === 'compatibility');
  // A Caputo rule takes nothing but the densities from the start.
  const settlesStart = !discretisation.problem.orders && (holdsRows || missesConditions(discretisation));
  const isFixedAndLinear = (expr: Expr): boolean =>
    collect(expr).every(({ coefficient, part }) => part === ONE || (part.kind === 'jet' && !dependsOn(coefficient, T)));
  const hasStages = rules.some(({ kind }) => kind === 'runge-kutta');
  const usesOldFlux = (rule: Rule): boolean =>
    rule.kind === 'multistep' ? rule.beta.slice(1).some((weight) => weight !== ZERO) : rule.kind === 'runge-kutta';

  const expressions = formsOf(linearisation, mesh.kind === 'moving');
  const needed: Record<FormName, boolean> = {
    implicit: rules.length === 0 || !rules.every(isExplicit),
    direct: hasStages || settlesStart || rules.some(isExplicit),
    flux: rules.some(usesOldFlux),
    second: true,
    storage: true,
    explicit: true,
  };
  const forms = new Map<FormName | ConditionFormName, Form>();
  for (const name of Object.keys(needed) as FormName[]) {
    // On an uneven mesh Gauss's rule gives the same integrals, cell by cell.
    if (needed[name]) forms.set(name, formOf(weak, expressions[name], mesh.kind === 'uniform' ? integrals : undefined));
  }
  if (hasStages) {
    const ofConditions = (part: (condition: Expr) => Expr): Form =>
      formOf(weak, ({ constraint }) => evaluated(part(constraint)), undefined, 'condition');
    forms.set(
      'conditions',
      ofConditions((condition) => condition),
    );
    forms.set(
      'dataRate',
      ofConditions((condition) => partial(dataOf(condition), T)),
    );
    if (!forms.get('dataRate')?.isEmpty) forms.set('data', ofConditions(dataOf));
  }
  for (const [name, form] of forms) if (form.isEmpty) forms.delete(name);
  return {
    forms,
    settlesStart,
    combinesLevels:
      !holdsRows && !forms.has('storage') && rows.every(({ balance }) => isFixedAndLinear(balance.constraint)),
  };
}

/** Discretisation -> StepProgram: the forms that the rules of a scheme call for. */

import { partial } from '../algebra/calculus.js';
import { collect, partition } from '../algebra/collect.js';
import { type Expr, type Jet, ONE, T, xOrder, ZERO } from '../algebra/expression.js';
import { dependsOn, jetsOf } from '../algebra/traverse.js';
import { evaluated, type FormName, formsOf } from '../choices/linearise/forms.js';
import { rulesIn } from '../choices/time/index.js';
import { isExplicit, type Rule } from '../choices/time/rule.js';
import type { Side } from '../problem/axes.js';
import { SIDES } from '../problem/axes.js';
import { hasEqualRows } from './breaks.js';
import type { Discretisation } from './discretisation.js';
import { type Form, formOf } from './form.js';

/** The boundary conditions, the part of them that holds no field, and its time derivative. */
export type ConditionFormName = 'conditions' | 'data' | 'dataRate';

export interface StepProgram {
  readonly forms: ReadonlyMap<FormName | ConditionFormName, Form>;
  /** Whether the fitted data must first be made to satisfy rows that hold at every level. */
  readonly settlesStart: boolean;
  /** The conditions that are tested on the fitted data, which are made to satisfy them only if they do not. */
  readonly settlesIfMissed?: Readonly<Record<Side, readonly Expr[]>>;
  /** Whether such rows survive a linear combination of levels, so that no solve is needed to restore them. */
  readonly combinesLevels: boolean;
}

function dataOf(condition: Expr): Expr {
  return partition(condition, ({ part }) => part === ONE)[0];
}

/** A paper's own closure starts from its fit as it is. A Caputo rule takes nothing but the densities from the start. */
function maySettle({ closure, time, problem }: Discretisation): boolean {
  const hasAveraged = time.equations.some(({ density, constraint }) => density === ZERO && constraint === ZERO);
  return closure.kind === 'restrict' && time.rules !== undefined && !problem.orders && !hasAveraged;
}

function conditionsAt(side: Side, { weak }: Discretisation): Expr[] {
  const rows = weak.ends?.[side].rows.filter(({ kind }) => kind === 'condition') ?? [];
  return rows.map(({ balance }) => balance.constraint).filter((condition) => condition !== ZERO);
}

/**
 * Whether the fit leaves an error in a derivative that a condition holds. The first step would take that error for a
 * flux through the end, and lose order.
 */
function leavesFitError(discretisation: Discretisation): boolean {
  const { fit, problem } = discretisation;
  const isFitted = (side: Side, node: Jet): boolean =>
    fit.kind === 'interpolate' &&
    (xOrder(node) === 0 ||
      fit.ends[problem.fields.findIndex(({ name }) => name === node.field)][side].some(
        ({ order }) => order === xOrder(node),
      ));
  return SIDES.some((side) => jetsOf(...conditionsAt(side, discretisation)).some((node) => !isFitted(side, node)));
}

export function stepProgram(discretisation: Discretisation): StepProgram {
  const { time, weak, linearisation, mesh, integrals } = discretisation;
  const rules = rulesIn(time);
  const places = discretisation.breaks.singular?.places ?? [];
  const rows = SIDES.flatMap((side) => weak.ends?.[side].rows ?? []);
  const holdsRows =
    time.equations.some(({ constraint }) => constraint !== ZERO) || rows.some(({ kind }) => kind === 'compatibility');
  const settlesStart =
    (holdsRows && !discretisation.problem.orders) ||
    // The test of a run looks at the ends of one line, and cannot stand for the edges of a rectangle.
    (maySettle(discretisation) && (leavesFitError(discretisation) || discretisation.problem.axes.length > 1));
  const [left, right] = SIDES.map((side) => conditionsAt(side, discretisation));
  const { fit } = discretisation;
  // A paper's own end rows are its way of meeting the conditions at the start.
  const hasOwnEnds =
    fit.kind === 'interpolate' && fit.ends.some(({ left, right }) => [...left, ...right].some(({ value }) => value));
  const testsStart = !settlesStart && !hasOwnEnds && maySettle(discretisation) && left.length + right.length > 0;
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
    if (!needed[name]) continue;
    const form = formOf(weak, expressions[name], hasEqualRows(discretisation) ? integrals : undefined);
    const hasMovingEntries = form.sources.some(
      (terms, k) => dependsOn(places[k], T) && terms.some(({ value }) => value.matrix !== ZERO),
    );
    forms.set(name, hasMovingEntries ? { ...form, hasConstantMatrix: false } : form);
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
    settlesIfMissed: testsStart ? { left, right } : undefined,
    combinesLevels:
      !holdsRows && !forms.has('storage') && rows.every(({ balance }) => isFixedAndLinear(balance.constraint)),
  };
}

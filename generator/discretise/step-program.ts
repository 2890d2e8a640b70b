/** Discretisation -> StepProgram: the forms that the rules of a scheme call for. */

import { collect } from '../algebra/collect.js';
import { type Expr, type Jet, ONE, T, xOrder, ZERO } from '../algebra/expression.js';
import { dependsOn, jetsOf } from '../algebra/traverse.js';
import { type FormName, formKinds, type Linearised } from '../choices/linearise/forms.js';
import { inStageWeights } from '../choices/time/adi.js';
import { rulesIn } from '../choices/time/index.js';
import { keepsCellIntegrals } from '../choices/weights/weight.js';
import { bySide, type Ends, SIDES, type Side } from '../problem/axes.js';
import { hasBorder, hasIntegralCondition, multipliersOf } from '../problem/border.js';
import type { Balance } from '../problem/parts.js';
import { hasEqualRows } from './breaks.js';
import type { Discretisation } from './discretisation.js';
import { type Form, formOf, piecesOf } from './form.js';
import { endRowsOf } from './weak-form.js';

export interface StepProgram {
  readonly forms: ReadonlyMap<FormName, Form>;
  /** Whether the fitted data must first be made to satisfy rows that hold at every level. */
  readonly settlesStart: boolean;
  /** Whether they must be made to satisfy the boundary conditions, whatever they are. */
  readonly imposesConditions: boolean;
  /** The conditions that are tested on the fitted data, which are made to satisfy them only if they do not. */
  readonly settlesIfMissed?: Ends<readonly Expr[]>;
  /** Whether such rows survive a linear combination of levels, so that no solve is needed to restore them. */
  readonly combinesLevels: boolean;
}

/** Whether the fitted data may be corrected. replace-rows takes them as they are, and a Caputo rule reads only their densities. */
function maySettle({ closure, time, problem, weight }: Discretisation): boolean {
  // Rows that keep every integral of the data leave no freedom to correct one.
  if (keepsCellIntegrals(weight) && hasIntegralCondition(problem)) return false;
  const hasAveraged = time.equations.some(({ density, constraint }) => density === ZERO && constraint === ZERO);
  return (
    closure.kind === 'restrict' &&
    time.rules !== undefined &&
    !problem.orders &&
    !hasAveraged &&
    multipliersOf(problem).length === 0
  );
}

function heldConditions(side: Side, { weak }: Discretisation): Expr[] {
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
  return SIDES.some((side) => jetsOf(...heldConditions(side, discretisation)).some((node) => !isFitted(side, node)));
}

/** The forms of the rules, of a steady solve, and of a solve at the start. Forms without a term are left out. */
function formsFor(discretisation: Discretisation, solvesAtStart: boolean): Map<FormName, Form> {
  const { problem, time, weak, linearisation, mesh, breaks } = discretisation;
  const needed = [
    ...rulesIn(time).flatMap(({ forms }) => forms),
    problem.isSteady && 'implicit',
    (solvesAtStart || time.conserved.length > 0) && 'direct',
  ];
  const setting = { linearisation, isMoving: mesh.kind === 'moving' };
  const places = breaks.singular?.places ?? [];
  // On an uneven mesh Gauss's rule gives the same integrals, cell by cell.
  const integrals = hasEqualRows(discretisation) ? discretisation.integrals : undefined;
  const { regroup, factorisedAt } = time.rules?.main ?? {};
  const forForms = (balance: Balance): Balance =>
    factorisedAt ? inStageWeights(balance, factorisedAt) : (regroup?.(balance) ?? balance);
  const forms = new Map<FormName, Form>();
  for (const [name, { expression, isOfConditions }] of formKinds(problem.orders?.length ?? 0)) {
    if (!needed.includes(name)) continue;
    const only = isOfConditions ? 'condition' : undefined;
    const applied = (balance: Balance): Linearised => expression(forForms(balance), setting);
    const pieces = discretisation.tensor && piecesOf(discretisation.tensor, applied, isOfConditions);
    const form = { ...formOf(weak, applied, integrals, only), pieces };
    const hasMovingEntries = form.sources.some(
      (terms, k) => dependsOn(places[k], T) && terms.some(({ value }) => value.matrix !== ZERO),
    );
    if (!form.isEmpty) forms.set(name, hasMovingEntries ? { ...form, hasConstantMatrix: false } : form);
  }
  // The stages need no correction for boundary data that stay the same.
  if (!forms.has('dataRate')) forms.delete('data');
  return forms;
}

function isConstantAndLinear(expr: Expr): boolean {
  return collect(expr).every(
    ({ coefficient, part }) => part === ONE || (part.kind === 'jet' && !dependsOn(coefficient, T)),
  );
}

export function stepProgram(discretisation: Discretisation): StepProgram {
  const { problem, time, weak, fit } = discretisation;
  const rows = endRowsOf(weak);
  // The runtime gives an auxiliary field its first value from its definition.
  const holdsRows =
    time.equations.some(({ constraint }, k) => constraint !== ZERO && !problem.fields[k].definition) ||
    rows.some(({ kind }) => kind === 'compatibility');
  const settlesStart = holdsRows && !problem.orders && multipliersOf(problem).length === 0;
  // A run tests its conditions at the ends of one line, which cannot stand for the edges of a rectangle.
  const imposesConditions = maySettle(discretisation) && (leavesFitError(discretisation) || problem.axes.length > 1);
  const alwaysSolves = settlesStart || imposesConditions;
  const held = bySide((side) => heldConditions(side, discretisation));
  // Declared end rows of the fit are the user's own way of meeting the conditions at the start.
  const hasDeclaredEnds =
    fit.kind === 'interpolate' && fit.ends.some(({ left, right }) => [...left, ...right].some(({ value }) => value));
  const testsStart =
    !alwaysSolves && !hasDeclaredEnds && maySettle(discretisation) && held.left.length + held.right.length > 0;
  const forms = formsFor(discretisation, alwaysSolves);
  return {
    forms,
    settlesStart,
    imposesConditions,
    settlesIfMissed: testsStart ? held : undefined,
    combinesLevels:
      !holdsRows &&
      !hasBorder(problem) &&
      !forms.has('storage') &&
      rows.every(({ balance }) => isConstantAndLinear(balance.constraint)),
  };
}

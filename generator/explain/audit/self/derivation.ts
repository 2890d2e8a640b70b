/** Audits our own derivation by routes that share nothing with the exact integration. */

import { partial } from '../../../algebra/calculus.js';
import { closedForm } from '../../../algebra/closed-form.js';
import { ifAffordable } from '../../../algebra/effort.js';
import { evaluator, exactly } from '../../../algebra/evaluate.js';
import { type Expr, H, jet, multiply, ZERO } from '../../../algebra/expression.js';
import { gaussRule } from '../../../algebra/gauss.js';
import { range } from '../../../algebra/lists.js';
import { bigNumbers } from '../../../algebra/mathjs.js';
import { XI } from '../../../algebra/piece.js';
import { jetName } from '../../../algebra/print.js';
import { stencilError } from '../../../choices/bases/accuracy.js';
import { type Basis, sourceOf } from '../../../choices/bases/basis.js';
import { firstJump } from '../../../choices/bases/piecewise.js';
import { alongAxis } from '../../../discretise/axis-scheme.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { arrayName, type ElementArray, entryForm } from '../../../discretise/elements/integrals.js';
import { declaredValues, hasClosedForms, integralsOf, knotsOf } from '../../derive/tables.js';
import { BY_ALGEBRA } from '../verdicts/identity.js';
import { refuted, right, TOO_LARGE } from '../verdicts/verdict.js';
import { AGREED_DIGITS, compared, type Labelled, WORKING_DIGITS } from './compared.js';
import { caputoByQuadrature, kernelByDifferences } from './meshless.js';
import { type Integrator, polynomialArrayCheck } from './polynomial-arrays.js';
import { relationsByOrderConditions } from './relations.js';

/** The share of the remaining effort that one route may take. */
const ROUTE_SHARE = 0.8;
const AT_DECLARED = `to ${AGREED_DIGITS} digits at the declared h`;

/** Derivative `order` of each piece, from the definition where there is one. */
function pieceDerivatives({ definition, pieces }: Basis, order: number): readonly Expr[] {
  let exprs = definition ?? pieces.map((piece) => closedForm(piece.at(XI)));
  for (let k = 0; k < order; k++) exprs = exprs.map((expr) => partial(expr, XI));
  return exprs;
}

function byQuadrature(discretisation: Discretisation, arrays: readonly ElementArray[], test: Basis): Labelled[] {
  const values = declaredValues(discretisation);
  const h = evaluator(WORKING_DIGITS, values)(H);
  const nodes = (arrays.length > 0 ? gaussRule() : []).map(({ position, weight }) => ({
    weight: weight.times(h),
    at: evaluator(WORKING_DIGITS, new Map(values).set(XI, multiply(exactly(position), H))),
  }));
  const route = [discretisation.basis, test].every(({ definition }) => definition)
    ? 'the definition of the basis'
    : 'the pieces';
  const method = `quadrature of ${route}, ${AT_DECLARED}`;
  return arrays.map(({ derivatives, shape, entries }) => {
    const factors = derivatives.map((order, axis) => pieceDerivatives(axis ? discretisation.basis : test, order));
    const products = nodes.map(({ weight, at }) =>
      factors.reduce(
        (heads, pieces) => heads.flatMap((head) => pieces.map((piece) => head.times(at(piece)))),
        [weight],
      ),
    );
    const references = entries.map((_, k) => bigNumbers(WORKING_DIGITS).sum(...products.map((row) => row[k])));
    return compared(arrayName(derivatives), method, shape, entries.map(entryForm), references, discretisation);
  });
}

function knotValues(discretisation: Discretisation): Labelled[] {
  const { basis } = discretisation;
  const atKnot = evaluator(WORKING_DIGITS, new Map(declaredValues(discretisation)).set(XI, ZERO));
  const knots = knotsOf(discretisation);
  return knots.flatMap(({ interior, ...ends }, dx): Labelled[] => {
    const label = `${jetName(jet('u', dx))} at a knot`;
    if (basis.pieces.length > 0 && !basis.declaredOrders.includes(dx)) {
      const references = pieceDerivatives(basis, dx).slice(0, interior.entries.length).map(atKnot);
      const method = `the definition of the basis, ${AT_DECLARED}`;
      const judged = compared(label, method, [references.length], interior.entries, references, discretisation);
      const isOverridden = basis.overriddenOrders.includes(dx) && judged.hint;
      return [isOverridden ? { ...judged, hint: 'The declaration overrides these values.' } : judged];
    }
    const { family } = basis.quasiInterpolant ?? basis;
    if (family !== 'polynomial' && family !== 'nodal') return [];
    const order = Math.min(
      ...[interior, ...ends.left, ...ends.right].map(
        (row) => (stencilError(row, knots[0].interior, dx)?.derivative ?? Number.POSITIVE_INFINITY) - dx,
      ),
    );
    const [method, hint] = ['order conditions', Number.isFinite(order) ? `Its rows have order ${order} or more.` : ''];
    return [{ label, ...(order > 0 ? right(method, hint) : refuted(method, hint, [])) }];
  });
}

function auditSplines(discretisation: Discretisation, integrator: Integrator): Labelled[] {
  const { basis, weight, mesh } = discretisation;
  if (basis.radial || !hasClosedForms(discretisation)) return [];
  const test = weight.kind === 'integral' ? weight.test : basis;
  const { arrays } = integralsOf(discretisation);
  const orders = mesh.kind === 'uniform' ? range(basis.continuity + 1) : [];
  const jump = orders.map((order) => firstJump(basis.pieces, order, basis.stride)).find((found) => found);
  const smoothness: Labelled = {
    label: `continuity ${basis.continuity}`,
    ...(jump ? refuted(BY_ALGEBRA, `A piece jumps by ${jump.jump}.`, []) : right(BY_ALGEBRA)),
  };
  return [
    ...(basis.pieces.length > 0 && mesh.kind === 'uniform' ? [smoothness] : []),
    ...knotValues(discretisation),
    ...byQuadrature(discretisation, arrays, test),
    ...arrays.flatMap((array) => polynomialArrayCheck(array, test, basis, integrator)),
  ];
}

/** The factors of a tensor product are checked one by one. */
function auditFactors(discretisation: Discretisation, integrator: Integrator): Labelled[] {
  if (!discretisation.tensor) return auditSplines(discretisation, integrator);
  return discretisation.problem.axes.flatMap(({ name }, axis) =>
    auditSplines(alongAxis(discretisation, axis), integrator).map((own) => ({
      ...own,
      label: `${own.label}, along ${name}`,
    })),
  );
}

export function auditDerivation(discretisation: Discretisation, integrator: Integrator): Labelled[] {
  const source = discretisation.basis.differentiation && sourceOf(discretisation.basis);
  const routes: [string, () => Labelled[]][] = [
    ['the basis and its integrals', () => auditFactors(discretisation, integrator)],
    ['the compact relations', () => relationsByOrderConditions(discretisation)],
    [
      'the spline behind the weights',
      () => (source ? auditSplines({ ...discretisation, basis: source }, integrator) : []),
    ],
    ['the kernel', () => kernelByDifferences(discretisation)],
    ['the Caputo weights', () => caputoByQuadrature(discretisation)],
  ];
  return routes.flatMap(([label, route]) => ifAffordable(ROUTE_SHARE, route) ?? [{ label, ...TOO_LARGE }]);
}

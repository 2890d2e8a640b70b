/** The exact tables of a discretisation, and their values at its declared numbers. */

import { closedForm } from '../../algebra/closed-form.js';
import { accurateEvaluator, type Values } from '../../algebra/evaluate.js';
import { DT, divide, type Expr, H, multiply, ONE, power, subtract, totalOrder } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { XI } from '../../algebra/piece.js';
import { toText } from '../../algebra/print.js';
import { substitute } from '../../algebra/traverse.js';
import { highestKnotOrder, isDense, type KnotStencil, RATIO } from '../../choices/bases/basis.js';
import { centralDerivative, radialDerivative } from '../../choices/bases/radial-derivatives.js';
import { type RadialKernel, SHAPE } from '../../choices/bases/radial-kernel.js';
import { declaredShape, stencilWeights } from '../../choices/bases/radial-stencil.js';
import { singularFactors } from '../../choices/bases/singular.js';
import { Refusal } from '../../declare/errors.js';
import { arrayOrdersOf } from '../../discretise/array-orders.js';
import { alongAxis } from '../../discretise/axis-scheme.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import type { ElementArray } from '../../discretise/elements/integrals.js';
import { ordersOf } from '../../discretise/kernel-orders.js';
import { intervalOf, lengthOf } from '../../problem/axes.js';
import { cellWidth } from '../../problem/settings.js';

/** Whether the pieces and knot values of the basis are those of the declared mesh. */
export function hasClosedForms({ mesh, basis }: Discretisation): boolean {
  if (isDense(basis) || (basis.radial && !declaredShape(basis.radial.kernel))) return false;
  return mesh.kind === 'uniform' || (mesh.kind === 'geometric' && basis.family === 'polynomial');
}

/** A divisor of order 1 that falls below this is taken to vanish. */
const NEARLY_SINGULAR = 1e-6;
const weightsOf = new WeakMap<Discretisation['basis'], Values>();

/** The parameters, dt and h; on a geometric mesh, the ratio and the width of the first cell; and the weights of rbf-fd. */
export function declaredValues({ problem, mesh, run, scope, basis }: Discretisation): Values {
  const values = new Map(problem.parameters).set(H, cellWidth(mesh, intervalOf(problem)));
  if (run.dt) values.set(DT, run.dt);
  const shape = basis.radial && declaredShape(basis.radial.kernel);
  if (basis.radial?.use === 'local' && shape && mesh.kind === 'uniform') {
    if (!weightsOf.has(basis)) weightsOf.set(basis, stencilWeights(basis, basis.radial.kernel, shape, values));
    return new Map([...values, ...(weightsOf.get(basis) as Values)]);
  }
  if (mesh.kind !== 'geometric') return values;
  const length = lengthOf(problem.axes[0]);
  if (scope.numeric(mesh.ratio) !== 1)
    values.set(H, divide(multiply(length, subtract(mesh.ratio, ONE)), subtract(power(mesh.ratio, mesh.cells), ONE)));
  return values.set(RATIO, mesh.ratio);
}

export function requireRegularBasis(discretisation: Discretisation): void {
  for (const axis of discretisation.problem.axes.keys()) requireRegularFactor(alongAxis(discretisation, axis));
}

function requireRegularFactor(discretisation: Discretisation): void {
  const { basis, weight } = discretisation;
  const value = accurateEvaluator(10, declaredValues(discretisation));
  const factors = hasClosedForms(discretisation)
    ? [basis, ...(weight.kind === 'integral' ? [weight.test] : [])].flatMap(singularFactors)
    : [];
  const vanishing = factors.find((factor) => !value(factor).abs().gte(NEARLY_SINGULAR));
  if (!vanishing) return;
  const reason = `The basis is singular at h = ${value(H)}: it divides by ${toText(vanishing)}, which vanishes.`;
  throw new Refusal('mesh', ['mesh'], reason, 'Choose another h, best a smaller one.');
}

export function piecesOf(discretisation: Discretisation): Expr[] {
  return hasClosedForms(discretisation) ? discretisation.basis.pieces.map((piece) => closedForm(piece.at(XI))) : [];
}

/** By the order of the derivative. */
export function knotsOf(discretisation: Discretisation): KnotStencil[] {
  const { basis } = discretisation;
  if (!hasClosedForms(discretisation)) return [];
  return range(highestKnotOrder(basis) + 1).map((order) => basis.knot(order) as KnotStencil);
}

/** The element arrays of the weak form, and the terms left to Gauss's rule. */
export function integralsOf(discretisation: Discretisation): { arrays: ElementArray[]; byQuadrature: Expr[] } {
  const { orders, byQuadrature } = arrayOrdersOf(discretisation);
  return { arrays: orders.flatMap((derivatives) => discretisation.integrals?.array(derivatives) ?? []), byQuadrature };
}

export const withShape = (kernel: RadialKernel, expr: Expr): Expr =>
  substitute(expr, [[SHAPE, declaredShape(kernel) ?? SHAPE]]);

/** By order: the derivative in r, and the limit of that in x at the centre. */
export function kernelDerivativesOf(discretisation: Discretisation): { radial: Expr; atCentre: Expr }[] {
  const kernel = discretisation.basis.radial?.kernel;
  if (!kernel) return [];
  const highest = Math.max(...ordersOf(discretisation).map((orders) => totalOrder({ orders })));
  return range(highest + 1).map((order) => ({
    radial: withShape(kernel, radialDerivative(kernel, order)),
    atCentre: withShape(kernel, centralDerivative(kernel, [undefined], [order])),
  }));
}

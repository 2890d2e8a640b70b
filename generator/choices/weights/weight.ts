import type { Expr } from '../../algebra/expression.js';
import { kindsOf } from '../../declare/choice.js';
import { type Path, refuseCombination } from '../../declare/errors.js';
import { type Basis, type BasisContext, isPlainSpline } from '../bases/basis.js';

/** The test functionals: integrals against functions, values at points, or the least squares of the residual. */
export type Weight = { readonly description: string } & (
  | { readonly kind: 'integral'; readonly test: Basis; readonly byParts: boolean }
  | { readonly kind: 'least-squares' }
  | { readonly kind: 'knots' }
  /** Positions are fractions of a cell. */
  | { readonly kind: 'points'; readonly positions: readonly Expr[] }
);

export interface WeightContext extends BasisContext {
  readonly basis: Basis;
}

export const weightKind = kindsOf<WeightContext, Weight>();

/** Any weight but collocation at the knots needs the basis between the knots. */
export function requirePieces(basis: Basis, path: Path): void {
  if (isPlainSpline(basis)) return;
  const reason =
    'Bases of nodal values, corrected and modified splines, declared stencils and overridden constants are collocated at the knots only.';
  refuseCombination(path, reason, 'Use weight: { kind: collocation, at: knots }, or a plain spline basis.');
}

export function requireSmoothness({ basis, order }: WeightContext, highest: number, what: string, path: Path): void {
  if (order <= highest) return;
  const reason = `The basis (${basis.description}) is too rough for ${what} with a derivative of order ${order}.`;
  refuseCombination(
    path,
    reason,
    `Raise the degree by ${order - highest}, or use weight: galerkin, which integrates by parts.`,
  );
}

/** Whether the rows hold the integral over each cell, as those of the subdomain method and of collocation at Gauss's points do. */
export function keepsCellIntegrals(weight: Weight): boolean {
  return weight.kind === 'points' || (weight.kind === 'integral' && weight.test.continuity < 0);
}

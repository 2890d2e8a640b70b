/** A form is one expression of the step, applied to the weak form and sorted by how each term is integrated. */

import { collect, isAffine, monomialFactors, sumOfTerms, type Term } from '../algebra/collect.js';
import { type Expr, type Jet, ONE, subtract, T, X, xOrder, ZERO } from '../algebra/expression.js';
import { vanishes } from '../algebra/polynomial.js';
import { dependsOn, jetsOf, mapJets, withRole } from '../algebra/traverse.js';
import type { Linearised } from '../choices/linearise/forms.js';
import { bySide, type Ends, type Side } from '../problem/axes.js';
import type { Balance } from '../problem/parts.js';
import type { EndRow } from './closure/closure.js';
import type { Integrals } from './elements/integrals.js';
import type { TensorForm, TensorPiece } from './tensor.js';
import type { Tested, WeakForm } from './weak-form.js';

/** coefficient * the element array with these derivatives, contracted with the factors. */
export interface ExactTerm {
  readonly equation: number;
  readonly coefficient: Expr;
  readonly derivatives: readonly number[];
  /** One of them has the role `increment` if the term belongs to the matrix. */
  readonly factors: readonly Jet[];
}

export interface Form {
  readonly exact: readonly ExactTerm[];
  /** The terms taken at points: those of collocation, or of Gauss's rule. */
  readonly sampled: readonly Tested<Linearised>[];
  /** For each point source, the terms that it multiplies. */
  readonly sources: readonly (readonly Tested<Linearised>[])[];
  readonly boundary: Ends<readonly Tested<Linearised>[]>;
  readonly rows: Ends<readonly Linearised[]>;
  /** Present on a tensor product. The terms above are then those of the equations and conditions as they stand. */
  readonly pieces?: readonly TensorPiece<Linearised>[];
  readonly isEmpty: boolean;
  /** Whether one solve gives the solution, and whether the matrix depends on neither u nor t. */
  readonly isLinear: boolean;
  readonly hasConstantMatrix: boolean;
}

/** The factors of a term that has an element array, in the order of its axes. */
export function exactFactors({ coefficient, part }: Term, integrals: Integrals | undefined): Jet[] | undefined {
  const factors = monomialFactors(part);
  if (!factors || factors.some(({ role }) => role === 'lumped') || dependsOn(coefficient, X)) return undefined;
  return integrals?.isAffordable(factors.length) ? factors.sort((a, b) => xOrder(a) - xOrder(b)) : undefined;
}

const NOTHING: Linearised = { residual: ZERO, matrix: ZERO };
const isPresent = ({ residual, matrix }: Linearised): boolean => residual !== ZERO || matrix !== ZERO;

/** `integrals` are absent where the mesh or the weight has no exact arrays. `only` keeps the end rows of one kind alone. */
export function formOf(
  weak: WeakForm,
  expression: (balance: Balance) => Linearised,
  integrals: Integrals | undefined,
  only?: EndRow['kind'],
): Form {
  const applied = (terms: readonly Tested<Balance>[]): Tested<Linearised>[] =>
    (only ? [] : terms)
      .map((term) => ({ ...term, value: expression(term.value) }))
      .filter(({ value }) => isPresent(value));
  const rowsAt = (side: Side): Linearised[] =>
    weak.ends?.[side].rows.map((row) => (only && row.kind !== only ? NOTHING : expression(row.balance))) ?? [];
  const cell = applied(weak.cell);
  const sources = weak.sources.map(applied);
  const boundary = bySide((side) => applied(weak.boundary[side]));
  const rows = bySide(rowsAt);

  const exact: ExactTerm[] = [];
  const sampled = cell.map(({ equation, weightOrder, value }) => {
    const inexact = (expr: Expr): Expr => {
      const rest = collect(expr).filter((term) => {
        const factors = exactFactors(term, integrals);
        const derivatives = factors && [weightOrder, ...factors.map(xOrder)];
        if (derivatives) exact.push({ equation, coefficient: term.coefficient, derivatives, factors });
        return !factors;
      });
      return sumOfTerms(rest);
    };
    const rest = integrals ? { residual: inexact(value.residual), matrix: inexact(value.matrix) } : value;
    return { equation, weightOrder, value: rest };
  });

  const terms = [...cell, ...sources.flat(), ...boundary.left, ...boundary.right];
  const all = [...terms.map(({ value }) => value), ...rows.left, ...rows.right];
  return {
    exact,
    sampled: sampled.filter(({ value }) => isPresent(value)),
    sources,
    boundary,
    rows,
    isEmpty: !all.some(isPresent),
    isLinear: all.every(({ residual, matrix }) => isAffine(residual) && isTangent(residual, matrix)),
    hasConstantMatrix: all.every(
      ({ matrix }) => !dependsOn(matrix, T) && jetsOf(matrix).every(({ role }) => role === 'increment'),
    ),
  };
}

/** An expression of the step on each piece of a tensor product, or on those of the conditions alone. */
export function piecesOf(
  { pieces }: TensorForm,
  expression: (balance: Balance) => Linearised,
  isOfConditions = false,
): TensorPiece<Linearised>[] {
  return pieces
    .filter(({ condition }) => !isOfConditions || condition !== undefined)
    .map((piece) => ({ ...piece, terms: piece.terms.map((term) => ({ ...term, value: expression(term.value) })) }));
}

/** A linear term that was marked frozen is missing from the matrix, and must be iterated on like a nonlinear one. */
function isTangent(residual: Expr, matrix: Expr): boolean {
  const terms = (expr: Expr): Expr =>
    sumOfTerms(collect(mapJets(expr, (node) => withRole(node, 'increment'))).filter(({ part }) => part !== ONE));
  return vanishes(subtract(terms(residual), terms(matrix)));
}

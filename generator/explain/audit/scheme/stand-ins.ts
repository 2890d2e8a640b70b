/** A basis that differentiates nodal values has no pieces or knot rows of its own. A claim about those is put to another that has them. */

import { ONE, ZERO } from '../../../algebra/expression.js';
import { type Basis, interiorStencil, NODAL, sourceOf } from '../../../choices/bases/basis.js';
import { type Path, Refusal } from '../../../declare/errors.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { clearedRow, relationOf } from '../../analyse/relation-rows.js';
import type { Claim } from '../claims/claim.js';

/** The names of the values in a relation, such as uxx_l. */
const RELATED_VALUE = /\bu(x+)_[lcr]/g;

/**
 * The values that satisfy the relations A u' = B u are u = A d and u' = B d, for any d. So the relations imply a claim if
 * it holds for every d, as one about a spline holds for all its coefficients.
 */
function relatedValues(basis: Basis, claim: Claim, path: Path): Basis {
  const texts = [claim.relation, ...Object.values(claim.where ?? {})].join(' ');
  const orders = [...new Set([...texts.matchAll(RELATED_VALUE)].map(([, letters]) => letters.length))];
  if (!orders.every((order) => order <= basis.continuity && relationOf(basis, order)))
    throw new Refusal(
      'claim',
      [...path, 'relation'],
      'This basis has no short relation for a derivative in the claim.',
      'Compact differences have one, and so has a spline quadrature unless it uses the recurrence.',
    );
  const knot: Basis['knot'] = (order) =>
    order === 0 || orders.includes(order)
      ? { interior: clearedRow(basis, orders, order), left: [], right: [] }
      : interiorStencil([ZERO]);
  return { ...NODAL, description: basis.description, degree: 0, continuity: Math.max(0, ...orders), knot };
}

function standIn(basis: Basis, subject: string, claim: Claim, path: Path): Basis {
  if (['piece', 'integral', 'ends', 'row', 'kernel'].includes(subject)) return sourceOf(basis) ?? basis;
  if (!basis.differentiation) return basis;
  if (subject === 'knot') return sourceOf(basis) ?? basis;
  if (subject === 'relation') return relatedValues(basis, claim, path);
  if (subject !== 'stencil') return basis;
  return { ...NODAL, description: basis.description, degree: 0, continuity: 0, knot: () => interiorStencil([ONE]) };
}

export function schemeForClaim(
  discretisation: Discretisation,
  subject: string,
  claim: Claim,
  path: Path,
): Discretisation {
  const basis = standIn(discretisation.basis, subject, claim, path);
  return basis === discretisation.basis ? discretisation : { ...discretisation, basis };
}

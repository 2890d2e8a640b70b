/** What every output says about a declaration that is accepted, but may not be what its author meant. */

import type { Warning } from '../../runtime/contract/result.js';
import { jet } from '../algebra/expression.js';
import { jetName } from '../algebra/print.js';
import { spaceOrder } from '../algebra/traverse.js';
import { stencilError } from '../choices/bases/accuracy.js';
import type { Basis, KnotStencil } from '../choices/bases/basis.js';
import type { Declaration } from '../declare/schema.js';
import { partsOf } from '../problem/parts.js';
import type { Problem } from '../problem/problem.js';

export type { Warning };

const derivativeName = (order: number): string => jetName(jet('u', order));

function inconsistentStencils(basis: Basis): Warning[] {
  if (basis.family !== 'polynomial') return [];
  return basis.declaredOrders.flatMap((order) => {
    const { interior, left, right } = basis.knot(order) as KnotStencil;
    const values = (basis.knot(0) as KnotStencil).interior;
    const rows = [
      ['interior', interior] as const,
      ...left.map((row, k) => [`left ${k}`, row] as const),
      ...right.map((row, k) => [`right ${k}`, row] as const),
    ];
    return rows
      .filter(([, row]) => (stencilError(row, values, order)?.derivative ?? order + 1) <= order)
      .map(([name]) => ({
        code: 'stencil',
        message: `The declared stencil for ${derivativeName(order)} (row: ${name}) does not approximate that derivative.`,
      }));
  });
}

export function warningsOf({ time, run }: Declaration, { isSteady, equations }: Problem, basis: Basis): Warning[] {
  const warnings = inconsistentStencils(basis);
  if (basis.overriddenOrders.length > 0) {
    const names = basis.overriddenOrders.toSorted().map(derivativeName).join(', ');
    warnings.push({
      code: 'override',
      message: `Literal numbers override the derived knot values of ${names}; they do not follow h or the parameters.`,
    });
  }
  const order = spaceOrder(...equations.flatMap(partsOf));
  if (basis.radial?.use === 'local' && basis.degree < order)
    warnings.push({
      code: 'stencil',
      message: `A stencil of ${basis.degree + 1} points cannot carry a derivative of order ${order}: the scheme loses that term.`,
    });
  if (isSteady && (time || run?.dt || run?.end)) {
    warnings.push({
      code: 'steady',
      message:
        'No equation has a time derivative, so the problem is steady and its time rule, step and end are not used.',
    });
  }
  return warnings;
}

/** What every output says about a declaration that is accepted, but may not be what its author meant. */

import type { Warning } from '../../runtime/contract/result.js';
import { jet } from '../algebra/expression.js';
import { jetName } from '../algebra/print.js';
import { spaceOrder } from '../algebra/traverse.js';
import { stencilError } from '../choices/bases/accuracy.js';
import type { Basis, KnotStencil } from '../choices/bases/basis.js';
import type { Declaration } from '../declare/schema.js';
import { SIDES } from '../problem/axes.js';
import { partsOf } from '../problem/parts.js';
import type { Problem } from '../problem/problem.js';

export type { Warning };

const derivativeName = (order: number): string => jetName(jet('u', order));

function inconsistentStencils(basis: Basis): string[] {
  return (basis.family === 'polynomial' ? basis.declaredOrders : []).flatMap((order) => {
    const stencil = basis.knot(order) as KnotStencil;
    const values = (basis.knot(0) as KnotStencil).interior;
    const atEnds = SIDES.flatMap((side) => stencil[side].map((row, k) => [`${side} ${k}`, row] as const));
    return [['interior', stencil.interior] as const, ...atEnds]
      .filter(([, row]) => (stencilError(row, values, order)?.derivative ?? order + 1) <= order)
      .map(
        ([name]) =>
          `The declared stencil for ${derivativeName(order)} (row: ${name}) does not approximate that derivative.`,
      );
  });
}

export function warningsOf({ time, run }: Declaration, { isSteady, equations }: Problem, basis: Basis): Warning[] {
  const warnings: Warning[] = inconsistentStencils(basis).map((message) => ({ code: 'stencil', message }));
  const warn = (code: string, message: string): unknown => warnings.push({ code, message });
  const overridden = basis.overriddenOrders.toSorted().map(derivativeName).join(', ');
  if (overridden)
    warn(
      'override',
      `Literal numbers override the derived knot values of ${overridden}; they do not follow h or the parameters.`,
    );
  const order = spaceOrder(...equations.flatMap(partsOf));
  if (basis.radial?.use === 'local' && basis.degree < order)
    warn(
      'stencil',
      `A stencil of ${basis.degree + 1} points cannot carry a derivative of order ${order}: the scheme loses that term.`,
    );
  if (isSteady && (time || run?.dt || run?.end))
    warn(
      'steady',
      'No equation has a time derivative, so the problem is steady and its time rule, step and end are not used.',
    );
  return warnings;
}

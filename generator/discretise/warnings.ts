/** What every output says about a declaration that is accepted, but may not be what its author meant. */

import type { Warning } from '../../runtime/contract/result.js';
import { COORDINATES, jet, T, totalOrder } from '../algebra/expression.js';
import { jetName } from '../algebra/print.js';
import { jumpingSwitches } from '../algebra/switches.js';
import { dependsOn, hasJets, highestOrderAlongAnAxis } from '../algebra/traverse.js';
import { relationOrders, stencilError } from '../choices/bases/accuracy.js';
import type { Basis, KnotStencil } from '../choices/bases/basis.js';
import type { Weight } from '../choices/weights/weight.js';
import { nearest } from '../declare/errors.js';
import { SIDES } from '../problem/axes.js';
import { partsOf } from '../problem/parts.js';
import { unusedParameters } from '../problem/unused.js';
import type { Choices } from './discretisation.js';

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

function inconsistentRelations({ basis: { differentiation: own }, scope }: Choices): string[] {
  if (own?.kind !== 'compact') return [];
  return own.declaredOrders
    .filter((order) => relationOrders(own.relation(order), order, (expr) => scope.numeric(expr)).includes(0))
    .map((order) => `A declared relation for ${derivativeName(order)} does not approximate that derivative.`);
}

/** A basis that holds only the polynomials of degree q gives q + 1 derivatives an error that does not shrink. A weight takes some of them over. */
function isInconsistent({ exactDegree }: Basis, weight: Weight, order: number): boolean {
  const taken = weight.kind === 'integral' ? (weight.test.exactDegree ?? weight.test.degree) + 1 : 0;
  return exactDegree !== undefined && order > exactDegree + taken;
}

/** Whether the solution has a kink that knots along the axes cannot follow. */
function hasFreeInterface({ problem, breaks }: Choices): boolean {
  if (problem.axes.length === 1) return false;
  const operands = (breaks.singular?.terms ?? [])
    .filter((term) => totalOrder(term) > 0)
    .flatMap(({ equations }) => equations.flatMap(partsOf));
  const switches = COORDINATES.flatMap((variable) => operands.flatMap((operand) => jumpingSwitches(operand, variable)));
  return switches.some(
    (g) => hasJets(g) || [T, ...COORDINATES].filter((variable) => dependsOn(g, variable)).length > 1,
  );
}

export function warningsOf(choices: Choices): Warning[] {
  const { declaration, scope, problem, basis, weight } = choices;
  const [{ time, run }, { isSteady, equations }] = [declaration, problem];
  const warnings: Warning[] = [...inconsistentStencils(basis), ...inconsistentRelations(choices)].map((message) => ({
    code: 'stencil',
    message,
  }));
  const warn = (code: string, message: string): unknown => warnings.push({ code, message });
  const overridden = basis.overriddenOrders.toSorted().map(derivativeName).join(', ');
  if (overridden)
    warn(
      'override',
      `Literal numbers override the derived knot values of ${overridden}; they do not follow h or the parameters.`,
    );
  const order = highestOrderAlongAnAxis(...equations.flatMap(partsOf));
  if (basis.radial?.use === 'local' && basis.degree < order)
    warn(
      'stencil',
      `A stencil of ${basis.degree + 1} points cannot carry a derivative of order ${order}: the scheme loses that term.`,
    );
  if (isInconsistent(basis, weight, order))
    warn(
      'inconsistent',
      `Unless lambda is 0, this scheme does not converge to the equation: its ${derivativeName(order)} is off by a share of the size of lambda on every mesh. Keep lambda tiny, let it shrink with h, or collocate with corrected: true.`,
    );
  if (hasFreeInterface(choices))
    warn(
      'interface',
      'A coefficient under a derivative jumps along a curve that is no fixed line of the grid. The basis is smooth across it, so the error falls only about as fast as h. Compare with a finer mesh.',
    );
  if (isSteady && (time || run?.dt || run?.end))
    warn(
      'steady',
      'No equation has a time derivative, so the problem is steady and its time rule, step and end are not used.',
    );
  for (const name of unusedParameters(declaration, scope)) {
    const best = nearest(
      name,
      Object.keys(declaration.parameters ?? {}).filter((other) => other !== name),
    );
    warn(
      'unused',
      `No formula uses the parameter ${name}, so its value has no effect.${best ? ` Did you mean ${best}?` : ''}`,
    );
  }
  return warnings;
}

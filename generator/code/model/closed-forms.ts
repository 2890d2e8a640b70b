/** The closed forms of a banded model: the basis, the test functions and the element arrays. */

import type * as contract from '../../../runtime/contract/banded.js';
import type { ClosedForms } from '../../../runtime/contract/closed-forms.js';
import { closedForm } from '../../algebra/closed-form.js';
import { closedFormTable } from '../../algebra/closed-form-table.js';
import { splitComplex } from '../../algebra/complex.js';
import { add, type Expr, H, HALF, multiply, power, splitCoefficient, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { XI } from '../../algebra/piece.js';
import { toText } from '../../algebra/print.js';
import { type Basis, highestKnotOrder, type KnotStencil, type StencilRow } from '../../choices/bases/basis.js';
import { singularFactors } from '../../choices/bases/singular.js';
import { hasEqualRows } from '../../discretise/breaks.js';
import { arrayName, entryForm, type Integrals } from '../../discretise/elements/integrals.js';
import { type Coded, type Spelt, unlessEmpty } from '../functions/coded.js';
import type { Code } from '../tree/nodes.js';
import { literal } from '../tree/values.js';
import { highestOrders, kernelData } from './common.js';
import type { Context, TypeOf } from './context.js';

export const BANDED_MODEL: TypeOf<contract.BandedModel> = { name: 'BandedModel' };

/** |a| h for the terms exp(a xi) of a basis, without those that are a smaller multiple of another. */
export function phasesOf({ pieces }: Basis): Expr[] {
  const rates = new Set(pieces.flatMap(({ terms }) => terms.map(({ rate }) => rate)).filter((rate) => rate !== ZERO));
  const phases = [...rates].map((rate) =>
    multiply(H, power(add(...splitComplex(rate).map((part) => power(part, 2))), HALF)),
  );
  const isExceeded = (phase: Expr): boolean => {
    const [scale, rest] = splitCoefficient(phase);
    return phases.map(splitCoefficient).some(([other, same]) => same === rest && other.compare(scale) > 0);
  };
  return [...new Set(phases)].filter((phase) => !isExceeded(phase));
}

function tableOf({ define }: Context, exprs: readonly Expr[]): Code<ClosedForms> {
  return literal(closedFormTable(exprs, define.keys));
}

export function knotRowsData(context: Context, { interior, left, right }: KnotStencil): Spelt<contract.KnotRows> {
  const row = ({ offset, entries }: StencilRow): Spelt<contract.StencilRow> => ({
    offset,
    entries: tableOf(context, entries),
  });
  return { interior: row(interior), left: unlessEmpty(left)?.map(row), right: unlessEmpty(right)?.map(row) };
}

export function basisData(context: Context, basis: Basis, highestOrder: number): Spelt<contract.BasisData> {
  const { degree, stride, family, pieces } = basis;
  const [orders, phases] = [range(highestOrder + 1), unlessEmpty(phasesOf(basis))];
  const tension = basis.tension && tableOf(context, [basis.tension]);
  const anyMesh = {
    degree,
    stride,
    highestOrder,
    family,
    tension,
    accuracy: basis.accuracy,
    phases: phases && tableOf(context, phases),
  };
  // The axes of a tensor product may have meshes of different kinds, and the recurrence serves them all.
  const isRecurrent = context.tensor && family && basis.declaredOrders.length + basis.overriddenOrders.length === 0;
  if (isRecurrent || !hasEqualRows(context)) return anyMesh;
  const knots = (): Spelt<contract.BasisData['knots']> =>
    orders
      .filter((order) => order <= highestKnotOrder(basis))
      .map((order) => knotRowsData(context, basis.knot(order) as KnotStencil));
  const derivatives = (order: number): Expr[] => pieces.map((piece) => closedForm(piece.derivative(order).at(XI)));
  return {
    ...anyMesh,
    pieces: pieces.length > 0 ? orders.map((order) => tableOf(context, derivatives(order))) : undefined,
    knots: context.weight.kind === 'knots' ? knots() : undefined,
    singular: unlessEmpty(singularFactors(basis))?.map((factor) => ({
      text: toText(factor),
      value: tableOf(context, [factor]),
    })),
  };
}

export function weightData(context: Context, highestOrder: number): Spelt<contract.WeightData> {
  const { weight, basis, define } = context;
  if (weight.kind === 'points') return { kind: weight.kind, positions: weight.positions };
  if (weight.kind !== 'integral') return { kind: weight.kind };
  if (weight.test === basis) return { kind: weight.kind };
  const [doc, test] = ['The test functions, laid out as the basis is.', basisData(context, weight.test, highestOrder)];
  return { kind: weight.kind, test: define.value<contract.BasisData>('weights', doc, { name: 'BasisData' }, test) };
}

/** The arrays that the forms use, those of fewest factors first. */
function integralsData(context: Context): Record<string, Coded<contract.ElementArray>> {
  const terms = [...context.program.forms.values()].flatMap(({ exact }) => exact);
  const used = new Map(terms.map(({ derivatives }) => [arrayName(derivatives), derivatives]));
  return Object.fromEntries(
    [...used]
      .sort(([a], [b]) => a.length - b.length || a.localeCompare(b))
      .map(([name, derivatives]): [string, Spelt<contract.ElementArray>] => {
        const { shape, entries } = (context.integrals as Integrals).array(derivatives);
        return [name, { shape, entries: tableOf(context, entries.map(entryForm)) }];
      }),
  );
}

export function closedFormMembers(
  context: Context,
): Spelt<Pick<contract.BandedModel, 'basis' | 'weight' | 'integrals'>> {
  const { basis, define } = context;
  const { trial, test } = highestOrders(context);
  const data = basis.radial
    ? { degree: basis.degree, stride: 1, highestOrder: trial, kernel: kernelData(context, basis.radial) }
    : basisData(context, basis, trial);
  return {
    basis: define.part(BANDED_MODEL, 'basis', data),
    weight: weightData(context, test),
    integrals: define.part(BANDED_MODEL, 'integrals', integralsData(context)),
  };
}

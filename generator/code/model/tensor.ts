/** The model of splines or finite differences on a rectangle or a box. */
import type { FaceRow } from '../../../runtime/contract/dense.js';
import type { Role } from '../../../runtime/contract/functions.js';
import type { FormName } from '../../../runtime/contract/model.js';
import type * as contract from '../../../runtime/contract/tensor.js';
import { collect, sumOfTerms, type Term } from '../../algebra/collect.js';
import { COORDINATES, type Expr, type Jet, ONE, ordersFrom, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { dependsOn, highestOrderAlongAnAxis, withAxisFirst } from '../../algebra/traverse.js';
import type { Linearised } from '../../choices/linearise/forms.js';
import { switchesIn } from '../../discretise/breaks.js';
import type { Closure } from '../../discretise/closure/closure.js';
import type { Form } from '../../discretise/form.js';
import { signalsOf } from '../../discretise/past.js';
import type { TensorForm, TensorPiece, TensorTerm } from '../../discretise/tensor.js';
import { bySide, SIDES } from '../../problem/axes.js';
import { partsOf } from '../../problem/parts.js';
import type { Spelt } from '../functions/coded.js';
import { outputsOf } from '../functions/coder.js';
import { type LineOutput, lineFunction } from '../functions/line.js';
import { basisData, weightData } from './closed-forms.js';
import { commonMembers, kernelData } from './common.js';
import type { Context, TypeOf } from './context.js';
import { switchesAlongX } from './fields.js';
import { formsData, traitsOf } from './forms.js';

export const TENSOR_MODEL: TypeOf<contract.TensorModel> = { name: 'TensorModel' };

/** Gauss's rule is exact for products of so many functions, the weight among them. The second keeps the invariants of a quadratic equation. */
const [LINEAR_PRODUCT, QUADRATIC_PRODUCT] = [2, 3];

function isKronecker({ coefficient, part }: Term): boolean {
  return part.kind === 'jet' && part.role !== 'lumped' && !dependsOn(coefficient, ...COORDINATES);
}

/** `isTaken` says which terms are left to the Kronecker products. */
function pieceData(
  { coder }: Context,
  { stations, condition, terms }: TensorPiece<Linearised>,
  isTaken: (term: Term) => boolean,
): Spelt<contract.TensorPiece> | undefined {
  const kept = (expr: Expr, test: (term: Term) => boolean): Expr =>
    sumOfTerms(collect(expr).filter((term) => test(term) && !isTaken(term)));
  const outputs = (chosen: (value: Linearised) => Linearised): LineOutput[] =>
    terms.flatMap(({ equation, testOrders, value }) =>
      outputsOf([{ equation, weightOrder: 0, value: chosen(value) }]).map((output) => ({ ...output, testOrders })),
    );
  const [data, residual] = [true, false].map((isData) =>
    outputs((value) => ({ residual: kept(value.residual, ({ part }) => (part === ONE) === isData), matrix: ZERO })),
  );
  const slopes = outputs(({ matrix }) => ({ residual: ZERO, matrix: kept(matrix, () => true) }));
  if (data.length + residual.length + slopes.length === 0) return undefined;
  return {
    stations,
    condition,
    data: lineFunction(coder, data),
    residual: lineFunction(coder, residual),
    slopes: lineFunction(coder, slopes),
  };
}

function formData(context: Context, name: FormName, form: Form): Spelt<contract.TensorForm> {
  const { coder } = context;
  const { pieces = [] } = form;
  const interior = pieces.find(({ stations }) => stations.every((station) => station === 'all' || station === 'cells'));
  const constant = (interior?.terms ?? []).flatMap(({ equation, testOrders, value }: TensorTerm<Linearised>) =>
    [...collect(value.residual), ...collect(value.matrix)].filter(isKronecker).map(({ coefficient, part }) => {
      const input = { role: (part as Jet).role as Role, ...coder.derivative(part as Jet) };
      return { coefficient, term: { equation, testOrders, input } };
    }),
  );
  return {
    constant:
      interior && constant.length > 0
        ? {
            stations: interior.stations,
            terms: constant.map(({ term }) => term),
            coefficients: coder.stageFunction(constant.map(({ coefficient }) => coefficient)),
          }
        : undefined,
    pieces: pieces.flatMap(
      (piece) => pieceData(context, piece, (term) => piece === interior && isKronecker(term)) ?? [],
    ),
    ...traitsOf(name, form),
  };
}

function closureData(
  context: Context,
  { shift, ends }: Closure,
  axis: number,
  varies: boolean,
): Spelt<contract.TensorAxisData> {
  const { problem, breaks, fit } = context;
  const { fixed = [], continuity } = breaks.byAxis?.[axis] ?? {};
  const initial =
    fit.kind === 'project' ? problem.initial.flatMap((value) => (value ? [withAxisFirst(value, axis)] : [])) : [];
  return {
    shift,
    ends:
      ends &&
      bySide((side) => {
        const { rows, removed, testConditions } = ends[side];
        const points = rows.filter(({ kind }) => kind === 'point').map(({ field, inset }) => ({ field, inset }));
        return { rows: points, removed, testConditions };
      }),
    switches: switchesAlongX(context, fixed),
    initialSwitches: switchesAlongX(context, switchesIn(initial)),
    continuity,
    varies: varies || undefined,
  };
}

export function tensorModel(
  context: Context,
  { closures, conditions, pieces }: TensorForm,
): Spelt<contract.TensorModel> {
  const { basis, weight, problem, time, fit, define } = context;
  const terms = pieces.flatMap((piece) => piece.terms);
  const heldOrders = closures.flatMap(({ ends }) =>
    SIDES.flatMap((side) => ends?.[side].testConditions.flat() ?? []).map(({ length }) => length - 1),
  );
  const test = Math.max(...heldOrders, ...terms.flatMap(({ testOrders }) => testOrders));
  const trial = highestOrderAlongAnAxis(
    ...terms.flatMap(({ value }) => partsOf(value)),
    ...time.equations.flatMap(partsOf),
    ...(problem.conditions ?? []).map(({ residual }) => residual),
    ...signalsOf(problem),
    ...[...problem.invariants, ...problem.measures].map(({ of }) => of),
  );
  const inFields = time.equations.flatMap(partsOf).flatMap((part) => collect(part).filter((term) => term.part !== ONE));
  const varies = (axis: number): boolean =>
    inFields.some(({ coefficient, part }) =>
      [coefficient, part].some((factor) => dependsOn(factor, COORDINATES[axis])),
    );
  const highest = weight.kind === 'integral' && weight.test !== basis ? trial : Math.max(trial, test);
  return {
    space: 'tensor',
    basis: define.part(
      TENSOR_MODEL,
      'basis',
      basis.radial
        ? {
            degree: basis.degree,
            stride: 1,
            highestOrder: highest,
            kernel: kernelData(context, basis.radial, range(highest + 1).map(ordersFrom), [undefined]),
          }
        : basisData(context, basis, highest),
    ),
    weight: weightData(context, test),
    productDegree: inFields.every(isKronecker) ? LINEAR_PRODUCT : QUADRATIC_PRODUCT,
    closures: closures.map((closure, axis) => closureData(context, closure, axis, varies(axis))),
    faceRows: conditions.map(
      ({ face: { axis, side }, field, order }): FaceRow => ({ face: { axis, side }, field, order }),
    ),
    fit: fit.kind,
    forms: formsData<contract.TensorForm>(context, { name: 'TensorForm' }, (name, form) =>
      formData(context, name, form),
    ),
    ...commonMembers(context, TENSOR_MODEL),
  };
}

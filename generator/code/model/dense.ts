/** The model of a global radial basis. */

import type { DenseForm, DenseModel, FaceRow } from '../../../runtime/contract/dense.js';
import type { FormName } from '../../../runtime/contract/model.js';
import type { Radial } from '../../choices/bases/basis.js';
import type { Form } from '../../discretise/form.js';
import { SIDES } from '../../problem/axes.js';
import type { Spelt } from '../functions/coded.js';
import { commonMembers, highestOrders, kernelData } from './common.js';
import type { Context, TypeOf } from './context.js';
import { atPoints, endRows, formsData, hasEndRows, traitsOf } from './forms.js';

export const DENSE_MODEL: TypeOf<DenseModel> = { name: 'DenseModel' };

export function faceRowsData({ weak }: Context): FaceRow[] {
  return SIDES.flatMap((side) =>
    (weak.ends?.[side].rows ?? []).map(({ face, field, order = 0 }) => ({
      face: { axis: face?.axis ?? 0, side },
      field,
      order,
    })),
  );
}

/** A form that is taken at the nodes, with the conditions in the place of some rows. */
export function collocatedForm(context: Context, name: FormName, form: Form): Spelt<DenseForm> {
  return {
    sampled: atPoints(context, form.sampled),
    faceRows: hasEndRows(form) ? SIDES.flatMap((side) => endRows(context, form, side)) : undefined,
    ...traitsOf(name, form),
  };
}

export function denseModel(context: Context, radial: Radial): Spelt<DenseModel> {
  const { basis, define } = context;
  return {
    space: 'dense',
    kernel: define.part(DENSE_MODEL, 'kernel', kernelData(context, radial)),
    degree: basis.degree,
    highestOrder: highestOrders(context).trial,
    faceRows: faceRowsData(context),
    forms: formsData<DenseForm>(context, { name: 'DenseForm' }, (name, form) => collocatedForm(context, name, form)),
    ...commonMembers(context, DENSE_MODEL),
  };
}

/** The model of a global radial basis. */

import type { DenseForm, DenseModel, FaceRow } from '../../../runtime/contract/dense.js';
import type { Radial } from '../../choices/bases/basis.js';
import { SIDES } from '../../problem/axes.js';
import type { Spelt } from '../functions/coded.js';
import { commonMembers, highestOrders, kernelData } from './common.js';
import type { Context, TypeOf } from './context.js';
import { atPoints, endRows, formsData, hasEndRows, traitsOf } from './forms.js';

export const DENSE_MODEL: TypeOf<DenseModel> = { name: 'DenseModel' };

export function denseModel(context: Context, radial: Radial): Spelt<DenseModel> {
  const { basis, weak, define } = context;
  return {
    space: 'dense',
    kernel: define.part(DENSE_MODEL, 'kernel', kernelData(context, radial)),
    degree: basis.degree,
    highestOrder: highestOrders(context).trial,
    faceRows: SIDES.flatMap((side) =>
      (weak.ends?.[side].rows ?? []).map(
        ({ face, field, order = 0 }): FaceRow => ({ face: { axis: face?.axis ?? 0, side }, field, order }),
      ),
    ),
    forms: formsData<DenseForm>(context, { name: 'DenseForm' }, (name, form) => ({
      sampled: atPoints(context, form.sampled),
      faceRows: hasEndRows(form) ? SIDES.flatMap((side) => endRows(context, form, side)) : undefined,
      ...traitsOf(name, form),
    })),
    ...commonMembers(context, DENSE_MODEL),
  };
}

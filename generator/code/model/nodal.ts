/** The model of a basis that differentiates nodal values along each axis, and the parts of the runtime that do so. */

import type { BasisData } from '../../../runtime/contract/banded.js';
import type * as contract from '../../../runtime/contract/nodal.js';
import { collect, isAffine, monomialFactors } from '../../algebra/collect.js';
import { range } from '../../algebra/lists.js';
import { type Basis, type Differentiation, isDense } from '../../choices/bases/basis.js';
import type { Form } from '../../discretise/form.js';
import { coded, type Spelt } from '../functions/coded.js';
import { imported } from '../functions/variables.js';
import type { Code } from '../tree/nodes.js';
import { call } from '../tree/values.js';
import { basisData, knotRowsData } from './closed-forms.js';
import { commonMembers, highestOrders, kernelData } from './common.js';
import type { Context } from './context.js';
import { collocatedForm, faceRowsData } from './dense.js';
import { formsData } from './forms.js';

/** A term that is no polynomial in the fields has no grid that is fine enough. It gets that of a cubic one. */
const FACTORS_OF_OTHER_TERMS = 3;

/** The most fields that one term multiplies. */
function factorsIn({ sampled }: Form): number {
  const terms = sampled.flatMap(({ value }) => (isAffine(value.residual) ? [] : collect(value.residual)));
  return Math.max(1, ...terms.map(({ part }) => monomialFactors(part)?.length ?? FACTORS_OF_OTHER_TERMS));
}

function sourceData(context: Context, source: Basis, highestOrder: number): Spelt<BasisData> {
  const { degree, radial } = source;
  if (radial) return { degree, stride: 1, highestOrder, kernel: kernelData({ ...context, basis: source }, radial) };
  const mesh = context.meshes.find(({ kind }) => kind !== 'uniform') ?? context.mesh;
  return basisData({ ...context, mesh }, source, Math.max(degree, Math.min(highestOrder, context.basis.continuity)));
}

/** The name of the model's type, its data for the operators of the axes, and the parts of the backend. */
interface Operators {
  readonly type: string;
  readonly data: Spelt<
    contract.SpectralData | contract.CompactData | contract.QuadratureData | contract.MultiquadricData
  >;
  readonly axis: 'spectralAxis' | 'compactAxis' | 'splineQuadratureAxis' | 'radialQuadratureAxis' | 'multiquadricAxis';
  readonly hasFullMatrices?: true;
}

function operatorsOf(context: Context, own: Differentiation, highestOrder: number): Operators {
  switch (own.kind) {
    case 'spectral': {
      const factors = own.dealias ? Math.max(1, ...[...context.program.forms.values()].map(factorsIn)) : 1;
      return { type: 'SpectralModel', data: { factors }, axis: 'spectralAxis' };
    }
    case 'compact': {
      const relations = range(highestOrder)
        .map((k) => own.relation(k + 1))
        .map(({ derivatives, values }) => ({
          derivatives: knotRowsData(context, derivatives),
          values: knotRowsData(context, values),
        }));
      return { type: 'CompactModel', data: { relations }, axis: 'compactAxis' };
    }
    case 'quadrature': {
      const { source, higher } = own;
      const [isModified, isGlobal] = [own.isModified || undefined, isDense(source) || undefined];
      const data = { source: sourceData(context, source, highestOrder), higher, isModified, isGlobal };
      const axis = source.radial ? 'radialQuadratureAxis' : 'splineQuadratureAxis';
      return { type: 'QuadratureModel', data, axis, hasFullMatrices: isGlobal };
    }
    case 'multiquadric':
      return { type: 'MultiquadricModel', data: { shape: own.shape }, axis: 'multiquadricAxis', hasFullMatrices: true };
  }
}

export function nodalParts(context: Context, differentiation: Differentiation) {
  const { basis } = context;
  const highestOrder = Math.max(1, highestOrders(context).trial);
  const { type, data, axis, hasFullMatrices } = operatorsOf(context, differentiation, highestOrder);
  const pads = differentiation.kind === 'spectral' && differentiation.dealias;
  const members: Spelt<contract.NodalModel<object>> = {
    space: 'nodal',
    differentiation: coded<object>(data),
    accuracy: basis.accuracy,
    highestOrder,
    faceRows: faceRowsData(context),
    forms: formsData<contract.NodalForm>(context, { name: 'NodalForm' }, (name, form) => ({
      ...collocatedForm(context, name, form),
      hasProducts: (pads && factorsIn(form) > 1) || undefined,
    })),
    ...commonMembers(context, { name: type }),
  };
  const parts = coded<object>({ axis: imported(axis), hasFullMatrices });
  return { type, members, backend: call(imported('nodalBackend') as Code<(parts: object) => never>, parts) };
}

/** Compact differences: a derivative at all the nodes is the solution of one banded system. */

import type { KnotRows, StencilRow } from '../../../contract/banded.js';
import type { Model } from '../../../contract/model.js';
import type { CompactData } from '../../../contract/nodal.js';
import type { Mesh } from '../../../mesh/mesh.js';
import { evaluateClosedForms } from '../../../numbers/closed-forms.js';
import { tooFewCells } from '../../../space/build.js';
import { lazyList } from '../../dense/interpolation.js';
import { followedBy, inverseMap, rowsMap, type WeightRow } from './line-maps.js';
import { type AxisBuilder, localInterpolation, nodeCount } from './operator.js';

function rowsOnMesh({ interior, left = [], right = [] }: KnotRows, mesh: Mesh, { constants }: Model): WeightRow[] {
  const { cells, isPeriodic, h } = mesh;
  const size = nodeCount(mesh);
  const evaluated = ({ entries }: StencilRow): Float64Array =>
    Float64Array.from(evaluateClosedForms(entries, constants, h as number));
  const usual = evaluated(interior);
  return Array.from({ length: size }, (_, node) => {
    const own = isPeriodic ? undefined : (left[node] ?? right[cells - node]);
    const [first, weights] = [node + (own ?? interior).offset, own ? evaluated(own) : usual];
    if (isPeriodic ? weights.length > size : first < 0 || first + weights.length > size) throw tooFewCells(mesh);
    return { first, weights };
  });
}

export const compactAxis: AxisBuilder<CompactData> = (model, mesh) => {
  const derivative = lazyList((order) => {
    const { derivatives, values } = model.differentiation.relations[order - 1];
    const solve = inverseMap(rowsOnMesh(derivatives, mesh, model), mesh.isPeriodic, 'The compact relations');
    return followedBy(rowsMap(rowsOnMesh(values, mesh, model), nodeCount(mesh)), solve);
  });
  return { mesh, isLocal: true, derivative, interpolation: localInterpolation(mesh, model) };
};

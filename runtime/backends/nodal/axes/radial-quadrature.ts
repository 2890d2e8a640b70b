/** Differential quadrature with the weights of a radial basis, on all nodes or on a stencil. */

import type { QuadratureData, QuadratureModel } from '../../../contract/nodal.js';
import type { RadialKernel } from '../../../contract/radial.js';
import type { Mesh } from '../../../mesh/mesh.js';
import { DOUBLES } from '../../../numbers/doubles.js';
import type { Settings } from '../../backend.js';
import { Centres } from '../../dense/centres.js';
import { defaultShape } from '../../dense/default-shape.js';
import { accurateExpansion, type Points } from '../../radial/expansion.js';
import { localRadialSpace } from '../../radial/local-space.js';
import { shapeOf } from '../../radial/shape.js';
import { rowsMap, type WeightRow } from './line-maps.js';
import { type AxisBuilder, nodeCount } from './operator.js';
import { knotRowsOf, quadratureOperator } from './quadrature.js';

function globalRows(model: QuadratureModel, mesh: Mesh, settings: Settings): (order: number) => WeightRow[] {
  const kernel = model.differentiation.source.kernel as RadialKernel;
  const { nodes, cells } = mesh;
  const [centres, indices] = [new Centres([mesh]), Array.from({ length: nodeCount(mesh) }, (_, node) => node)];
  const points: Points = (real) => indices.map((node) => centres.positionOf(real, node));
  const samples = (): number[][] =>
    model.fields.map(({ initial }) => indices.map((node) => initial?.along[0]([nodes[node]], settings.start)[0] ?? 0));
  const shape =
    typeof kernel.shape === 'object' && kernel.shape.grows
      ? defaultShape({ ...model, kernel }, kernel.shape.condition, true, points, mesh, settings)
      : shapeOf(kernel, points, (nodes[cells] - nodes[0]) / cells, samples);
  const expansion = accurateExpansion(kernel, shape, points, DOUBLES.epsilon);
  return (order) =>
    points(expansion.real).map((point) => ({ first: 0, weights: expansion.weights(point, order, DOUBLES) }));
}

export const radialQuadratureAxis: AxisBuilder<QuadratureData> = (model, mesh, settings) => {
  const { source: basis, isGlobal } = model.differentiation;
  const space = isGlobal ? undefined : localRadialSpace({ ...model, basis }, mesh, settings.start);
  const rowsOf = space ? (order: number) => knotRowsOf(space, mesh, order) : globalRows(model, mesh, settings);
  return quadratureOperator(model, mesh, (order) => rowsMap(rowsOf(order), nodeCount(mesh)));
};

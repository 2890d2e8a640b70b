/** The basis as the emitted solver has it, on the first cells of the declared mesh. */

import { placeIn } from '../../../runtime/backends/dense/interpolation.js';
import { localRadialSpace } from '../../../runtime/backends/radial/local-space.js';
import type { BandedModel, BasisData } from '../../../runtime/contract/banded.js';
import type { DenseModel } from '../../../runtime/contract/dense.js';
import type { NodalModel } from '../../../runtime/contract/nodal.js';
import type { RadialKernel } from '../../../runtime/contract/radial.js';
import { buildMesh, type Mesh, widthOf, wrap } from '../../../runtime/mesh/mesh.js';
import { DOUBLES } from '../../../runtime/numbers/doubles.js';
import { prepare } from '../../../runtime/run/prepare.js';
import type { Scheme } from '../../../runtime/run/scheme.js';
import { buildSpace } from '../../../runtime/space/build.js';
import { derivativeAt, type Space } from '../../../runtime/space/space.js';
import { significant } from '../../display/numbers.js';
import {
  axesFor,
  COLOURS,
  type Curve,
  curveLayers,
  linearAxis,
  lines,
  type Plot,
  plot,
  pointsOf,
  type SpecPart,
  seriesColour,
} from '../../plots/plot.js';

const POINTS_PER_CELL = 32;
const KERNEL_CELLS = 8;
const DOT = { type: 'circle', color: '#000', size: 24, opacity: 1 };
const DERIVATIVES = ['value', '1st derivative × h', '2nd derivative × h²', '3rd derivative × h³'];

/** Function j, or h^order times a derivative of it. Each cell is sampled to both its ends, so that jumps show. */
function curveOf(space: Space, mesh: Mesh, cells: number, j: number, order: number): Curve {
  const [x, y]: number[][] = [[], []];
  for (let cell = 0; cell < cells; cell++) {
    for (let k = 0; k <= POINTS_PER_CELL; k++) {
      const { first, rows } = space.at(cell, k / POINTS_PER_CELL);
      const value = rows[order].reduce((sum, entry, i) => sum + (wrap(first + i, space.size) === j ? entry : 0), 0);
      x.push(mesh.nodes[cell] + (k / POINTS_PER_CELL) * widthOf(mesh, cell));
      y.push(value * widthOf(mesh, cells >> 1) ** order);
    }
  }
  return { series: DERIVATIVES[order], x, y };
}

function plotsOf(name: string, { degree, stride }: BasisData, space: Space, mesh: Mesh): Plot[] {
  const cells = Math.min(mesh.cells, degree + 3 + (degree % 2 === 0 ? 2 : 0));
  const last = space.at(cells - 1, 0);
  const [from, to] = [space.at(0, 0).first, last.first + last.rows[0].length];
  const all = Array.from({ length: Math.min(space.size, to - from) }, (_, k) => wrap(from + k, space.size));
  const chosen = all.slice((all.length - stride) >> 1).slice(0, stride);
  const curves = all.map((j) => curveOf(space, mesh, cells, j, 0));
  const axes = axesFor(curves, 'x', `${name} functions`);
  const knots = { data: { values: Array.from(mesh.nodes.subarray(0, cells + 1), (x) => ({ x, y: 0 })) } };
  const layers = [
    lines(curves, axes, { color: '#999', strokeWidth: 1 }),
    ...chosen.map((j, k) => lines([curves[all.indexOf(j)]], axes, { color: COLOURS[k], strokeWidth: 2.4 })),
    { ...knots, mark: DOT, encoding: axes },
  ];
  const orders = [...DERIVATIVES.keys()].filter((order) => order < last.rows.length && order <= degree);
  const derivatives = orders.map((order) => curveOf(space, mesh, cells, chosen[0], order));
  const scaled = curveLayers(derivatives, axesFor(derivatives, 'x', `a ${name} function and its derivatives`));
  return [
    plot(name, `The ${name} functions on the first ${cells} cells; dots mark the knots.`, layers),
    ...(orders.length > 1 ? [plot(`${name}-derivatives`, `One ${name} function and its derivatives.`, scaled)] : []),
  ];
}

/** Nodal values have no functions of their own, so their plot is of the weights at a node in the middle. */
function stencilPlot(space: Space, mesh: Mesh): Plot {
  const middle = mesh.cells >> 1;
  const { first, rows } = space.atKnot(middle);
  const x = rows[0].map((_, j) => first + j - middle);
  const curves = rows.slice(0, DERIVATIVES.length).map((row, order) => ({
    series: DERIVATIVES[order],
    x,
    y: row.map((weight) => weight * widthOf(mesh, middle) ** order),
  }));
  return weightsPlot(curves, 'The weights of the stencils at an interior node.');
}

function weightsPlot(curves: Curve[], caption: string): Plot {
  const x = Array.from(curves[0].x);
  const { y } = axesFor(curves, '', 'weight');
  const across = linearAxis('x', 'offset of the node', x);
  Object.assign(across.axis as SpecPart, { values: x });
  const color = { ...seriesColour(curves.map(({ series }) => series)), legend: { title: null, symbolSize: 50 } };
  const layer = lines(curves, { x: across, y, color }, { point: { size: 50 } });
  return plot('basis', caption, [layer]);
}

/** The nodal values that are 1 at a node in the middle and 0 elsewhere: their derivatives at the nodes are a column of weights. */
function cardinalPlot(scheme: Scheme): Plot {
  const { spaces, model, u } = prepare(scheme, {});
  const { mesh, trial } = spaces;
  const [middle, fields] = [mesh.cells >> 1, model.fields.length];
  const reach = Math.min(KERNEL_CELLS, middle - 1);
  const offsets = Array.from({ length: 2 * reach + 1 }, (_, k) => k - reach);
  // On several axes the values are constant across the first.
  const unit = u.map((_, k) => Number(Math.floor(k / fields) % trial.size === middle));
  const orders = trial.atKnot(middle).rows.length;
  const curves = DERIVATIVES.slice(0, orders).map((series, order) => ({
    series,
    x: offsets,
    y: offsets.map(
      (k) => derivativeAt(trial.atKnot(middle + k), order, unit, 0, fields) * widthOf(mesh, middle) ** order,
    ),
  }));
  return weightsPlot(curves, 'The weights of one interior node in the derivatives at its neighbours.');
}

/** Along x, with a dot at each neighbouring centre. */
function kernelPlots(kernel: RadialKernel, shape: number, mesh: Mesh): Plot[] {
  const h = widthOf(mesh, mesh.cells >> 1);
  const reach = Math.min(KERNEL_CELLS, Math.ceil(mesh.cells / 2));
  const x = Array.from({ length: 2 * reach * POINTS_PER_CELL + 1 }, (_, k) => (k / POINTS_PER_CELL - reach) * h);
  const along = (value: number): number[] => kernel.orders[0].map((_, axis) => (axis === 0 ? value : 0));
  const values = x.map((offset) => (offset ? kernel.derivatives : kernel.atCentre)(DOUBLES, along(offset), shape));
  const curves = DERIVATIVES.flatMap((series, order) => {
    const place = placeIn(kernel.orders, along(order));
    return place < 0 ? [] : [{ series, x, y: values.map((all) => all[place] * h ** order) }];
  });
  const across = 'x from the centre';
  const axes = axesFor([curves[0]], across, 'kernel');
  const centres = pointsOf([curves[0]]).filter((_, k) => k % POINTS_PER_CELL === 0);
  const layers = [
    lines([curves[0]], axes, { color: COLOURS[0] }),
    { data: { values: centres }, mark: DOT, encoding: axes },
  ];
  const scaled = curveLayers(curves, axesFor(curves, across, 'the kernel and its derivatives'));
  return [
    plot('basis', `The kernel, with the shape ${significant(shape)}; dots mark the centres.`, layers),
    plot('basis-derivatives', 'The kernel and its derivatives.', scaled),
  ];
}

/** The basis, and the weights if they are another basis. */
export function basisPlots(scheme: Scheme): Plot[] {
  const model = scheme.define(new Map()).model as BandedModel | DenseModel | NodalModel;
  if (model.space === 'nodal') return [cardinalPlot(scheme)];
  const mesh = buildMesh(model.axes[0]);
  if (model.space === 'dense') {
    const { kernel } = model;
    // A shape that is not given is chosen when a run is set up.
    const chosen = (): number => prepare(scheme, {}).observer.layout().conditioning?.shape as number;
    return kernelPlots(kernel, typeof kernel.shape === 'number' ? kernel.shape : chosen(), mesh);
  }
  const { kernel, family } = model.basis;
  if (kernel) return [stencilPlot(localRadialSpace(model, mesh, model.run.start ?? 0), mesh)];
  const spaceOf = (basis: BasisData): Space => buildSpace(basis, mesh, model.constants);
  if (family === 'nodal') return [stencilPlot(spaceOf(model.basis), mesh)];
  const plots = (name: string, basis: BasisData): Plot[] => plotsOf(name, basis, spaceOf(basis), mesh);
  const test = model.weight.kind === 'integral' ? model.weight.test : undefined;
  return [...plots('basis', model.basis), ...(test ? plots('weight', test) : [])];
}

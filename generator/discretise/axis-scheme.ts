/** A tensor product, seen as the one-dimensional schemes that are its factors. */

import { COORDINATES, type Expr, H, jet, ownSymbol, X } from '../algebra/expression.js';
import { toText } from '../algebra/print.js';
import { jetsOf } from '../algebra/traverse.js';
import { type Balance, NO_BALANCE, partsOf } from '../problem/parts.js';
import { cellWidth } from '../problem/settings.js';
import type { Discretisation } from './discretisation.js';
import { Integrals } from './elements/integrals.js';
import type { TensorTerm } from './tensor.js';

/** The terms of the weak form inside the cells, on an interval too. */
export function cellTermsOf({ weak, problem, tensor }: Discretisation): readonly TensorTerm<Balance>[] {
  if (tensor) return tensor.pieces[0].terms;
  return weak.cell.map(({ equation, weightOrder, value }) => ({
    equation,
    testOrders: problem.axes.map((_, axis) => (axis ? 0 : weightOrder)),
    value,
  }));
}

/** The symbol for the width of a cell along each axis: h if they are all alike, and otherwise h_x, h_y and h_z. */
export function widthSymbolsOf({ problem, meshes }: Discretisation): Expr[] {
  const widths = problem.axes.map(({ interval }, axis) => cellWidth(meshes[axis], interval));
  const areAlike = widths.every((width, axis) => width === widths[0] && meshes[axis].kind === 'uniform');
  return widths.map((_, axis) => (areAlike || widths.length === 1 ? H : ownSymbol(`h_${toText(COORDINATES[axis])}`)));
}

/**
 * The factor of a tensor product along one axis, as a scheme in x with the cell width h. Its weak form has one linear term for
 * each pair of derivatives that the whole scheme takes along that axis. Any other scheme is its own factor.
 */
export function alongAxis(discretisation: Discretisation, axis: number): Discretisation {
  const { problem, meshes, basis, weight, weak, tensor } = discretisation;
  if (!tensor) return discretisation;
  const cell = cellTermsOf(discretisation).flatMap(({ testOrders, value }) =>
    jetsOf(...partsOf(value)).map(({ orders }) => ({
      equation: 0,
      weightOrder: testOrders[axis],
      value: { ...NO_BALANCE, flux: jet(problem.fields[0].name, orders[axis]) },
    })),
  );
  const mesh = meshes[axis];
  const hasArrays = weight.kind === 'integral' && mesh.kind === 'uniform';
  return {
    ...discretisation,
    problem: { ...problem, axes: [{ ...problem.axes[axis], variable: X }] },
    mesh,
    meshes: [mesh],
    weak: { ...weak, shift: tensor.closures[axis].shift, cell, ends: undefined },
    tensor: undefined,
    integrals: hasArrays ? new Integrals(basis, weight.test, []) : undefined,
  };
}

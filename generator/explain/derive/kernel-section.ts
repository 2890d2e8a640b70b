/** The section of a derivation that shows a radial basis. */

import { accurateEvaluator } from '../../algebra/evaluate.js';
import { type Expr, jet, totalOrder, X } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { substitute } from '../../algebra/traverse.js';
import { centralDerivative, radialDerivative } from '../../choices/bases/radial-derivatives.js';
import { type RadialKernel, SHAPE } from '../../choices/bases/radial-kernel.js';
import { R } from '../../choices/bases/radial-smoothness.js';
import { declaredShape } from '../../choices/bases/radial-stencil.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { ordersOf, periodsOf } from '../../discretise/kernel-orders.js';
import { formula, type Item, type Notation, prose, type Section } from './document.js';
import { declaredValues, knotsOf } from './tables.js';

const SHOWN_DIGITS = 16;

export const withShape = (kernel: RadialKernel, expr: Expr): Expr =>
  substitute(expr, [[SHAPE, declaredShape(kernel) ?? SHAPE]]);

/** By order: the derivative in r, and the limit of that in x at the centre. */
export function kernelDerivativesOf(discretisation: Discretisation): { radial: Expr; atCentre: Expr }[] {
  const kernel = discretisation.basis.radial?.kernel;
  if (!kernel) return [];
  const highest = Math.max(...ordersOf(discretisation).map((orders) => totalOrder({ orders })));
  return range(highest + 1).map((order) => ({
    radial: withShape(kernel, radialDerivative(kernel, order)),
    atCentre: withShape(kernel, centralDerivative(kernel, [undefined], [order])),
  }));
}

export function kernelSection(discretisation: Discretisation, notation: Notation): Section {
  const { basis, problem, scope } = discretisation;
  const { use, kernel } = basis.radial as NonNullable<typeof basis.radial>;
  const phi = (order: number, at: string): Expr =>
    notation.symbol(`phi${order ? `^(${order})` : ''}(${at})`, `\\varphi${order ? `^{(${order})}` : ''}(${at})`);
  const derivatives = kernelDerivativesOf(discretisation);
  const distance = periodsOf(discretisation)[0]
    ? 'the chord to its centre, with each period bent into a circle'
    : 'the distance from its centre';
  const polynomial =
    kernel.polynomial === undefined
      ? ''
      : `, plus a polynomial of degree ${kernel.polynomial} to which their coefficients are orthogonal`;
  const field = jet(scope.fields[0]);
  const uses = {
    global: [
      field,
      ` is a sum of kernels, one at each node${polynomial}. The unknowns are its values at the nodes; a derivative there is the dense matrix of that derivative of the kernels times the inverse of theirs.`,
    ],
    rational: [
      field,
      ' is a quotient of two sums of kernels, one at each node. The values of the denominator are the eigenvector of least native norm, found again at each stage; derivatives follow from the quotient rule.',
    ],
    local: ['At each node, ', field, ` is a sum of kernels on the ${basis.degree + 1} nearest nodes${polynomial}.`],
  };
  const inX = problem.axes.length > 1 ? [] : [' A derivative in ', X, ' of odd order changes sign at the centre.'];
  return {
    title: 'Kernel',
    items: [
      prose(...uses[use], ' A kernel depends on ', R, `, ${distance}.`, ...inX),
      ...derivatives.map(({ radial }, order) => formula(phi(order, 'r'), radial)),
      prose('The limits at the centre; those of odd order vanish:'),
      ...derivatives.flatMap(({ atCentre }, order) => (order % 2 ? [] : formula(phi(order, '0'), atCentre))),
      ...stencilValues(discretisation, notation),
    ],
  };
}

function stencilValues(discretisation: Discretisation, notation: Notation): Item[] {
  const values = declaredValues(discretisation);
  const names = new Set(knotsOf(discretisation).flatMap(({ interior }) => interior.entries));
  const known = [...names].filter((name) => values.has(name));
  const evaluate = accurateEvaluator(SHOWN_DIGITS, values);
  const decimal = (name: Expr): Expr => {
    const text = evaluate(name).toString();
    return notation.symbol(text, text.replace(/e\+?(.*)/, ' \\times 10^{$1}'));
  };
  const intro = prose('The weights of the interior stencil at the declared numbers, by derivative and node:');
  return known.length > 0 ? [intro, ...known.map((name) => formula(name, decimal(name)))] : [];
}

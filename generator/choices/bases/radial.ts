/** Bases of radial functions: one expansion over all centres, a quotient of two, or one for each stencil. */

import { z } from 'zod';
import { divide, type Expr, negate, number, ONE, ownSymbol, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { toText } from '../../algebra/print.js';
import { refuseCombination } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import { type Basis, basisKind, defaultPoints, NODAL, type StencilRow } from './basis.js';
import { MOST_DIFFERENCE_POINTS } from './finite-difference.js';
import { kernelOptions, type RadialKernel, readKernel } from './radial-kernel.js';

const MOST_POINTS = 41;
/** On ten cells, the default shape of a global basis is the flattest that doubles can set up. */
const USUAL_CONDITION = number(10 ** 9);

function described({ name, shape, polynomial }: RadialKernel): string {
  const chosen =
    typeof shape === 'string'
      ? ', its shape chosen by cross-validation'
      : 'condition' in shape
        ? `, its shape chosen for a condition number of ${toText(shape.condition)}${shape.grows ? ' or, on a fine mesh, more' : ''}`
        : shape !== ONE && `, shape ${toText(shape)}`;
  return `kernel ${name}${chosen || ''}${polynomial === undefined ? '' : `, with a polynomial of degree ${polynomial}`}`;
}

const globalBasis = (use: 'global' | 'rational') =>
  basisKind(kernelOptions, (options, { scope, order, isPeriodic }, path): Basis => {
    const kernel = readKernel(options, scope, path, {
      order,
      shape: { condition: USUAL_CONDITION, grows: true },
      // Without a polynomial the kernels do not even hold a constant, and an insulated end leaks.
      besideDefaultShape: use === 'rational' ? undefined : isPeriodic ? 0 : 2,
      polynomial: (least) => (isPeriodic ? 0 : least),
    });
    if (use === 'rational' && kernel.polynomial !== undefined)
      refuseCombination(
        path,
        'A rational RBF needs a positive definite kernel, with no polynomial part.',
        'Use gaussian, inverse-quadratic or inverse-multiquadric.',
      );
    if (isPeriodic && kernel.polynomial)
      refuseCombination([...path, 'polynomial'], 'Only a constant polynomial is periodic.', 'Give 0 or none.');
    return {
      ...NODAL,
      description: `${use} radial basis functions, ${described(kernel)}`,
      degree: Math.min(3, kernel.highest),
      continuity: kernel.highest,
      radial: { use, kernel },
      knot: () => undefined,
    };
  });

export const rbf = globalBasis('global');
export const rationalRbf = globalBasis('rational');

/** The weights of a stencil have no short closed form, so they are names: w2_1 is that of u_xx, one node to the right. */
function weightRow(order: number, offset: number, points: number): StencilRow {
  const isCentred = 2 * offset + points === 1;
  const entry = (place: number): Expr => {
    if (order === 0 || (isCentred && place === 0 && order % 2)) return order === 0 && place === 0 ? ONE : ZERO;
    if (!isCentred) return ownSymbol(`w${order}_${-offset}_${place - offset}`);
    const weight = ownSymbol(`w${order}_${Math.abs(place)}`);
    return place < 0 && order % 2 ? negate(weight) : weight;
  };
  return { offset, entries: range(points).map((j) => entry(offset + j)) };
}

export const rbfFd = basisKind(
  { ...kernelOptions, points: formula.optional(), check: z.boolean().optional() },
  (options, context, path): Basis => {
    const { scope, order, length } = context;
    const points = scope.integer(options.points ?? defaultPoints(order), [...path, 'points'], 2, MOST_POINTS);
    const isNarrow = points <= order;
    if (isNarrow && options.check !== false)
      refuseCombination(
        [...path, 'points'],
        `A stencil of ${points} points cannot carry a derivative of order ${order}: its weights would lose that term.`,
        `Use at least ${order + 1} points. basis.check: false runs it all the same.`,
      );
    const kernel = readKernel(options, scope, path, {
      order,
      shape: divide(ONE, length),
      polynomial: (least) => Math.min(points - 1, Math.max(least, order + 1)),
    });
    if ((kernel.polynomial ?? 0) >= points)
      refuseCombination(
        [...path, 'polynomial'],
        `${points} points do not determine a polynomial of that degree.`,
        `Give at most ${points - 1}.`,
      );
    const before = Math.floor(points / 2);
    const continuity = Math.min(kernel.highest, Math.max(order, points - 1));
    const hasFlatLimit = !isNarrow && points <= MOST_DIFFERENCE_POINTS;
    const flatLimit = hasFlatLimit ? context.read({ kind: 'finite-difference', points }, path) : undefined;
    return {
      ...NODAL,
      description: `RBF finite differences on ${points} points, ${described(kernel)}`,
      degree: points - 1,
      continuity,
      radial: { use: 'local', kernel, flatLimit },
      knot: (k) => (k > continuity ? undefined : { interior: weightRow(k, -before, points), left: [], right: [] }),
    };
  },
);

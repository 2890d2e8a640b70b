/** An equation may hold h, as a fitted operator does. It is then a parameter, which each run sets to the width of its cells. */

import { divide, type Expr } from '../algebra/expression.js';
import { refuseCombination } from '../declare/errors.js';
import type { Declaration } from '../declare/schema.js';
import type { Scope } from '../declare/scope.js';
import { type Axis, lengthOf } from './axes.js';
import { declaredMeshAlong } from './settings.js';

/** The declared value of h. */
export function declaredWidth(declaration: Declaration, axes: readonly Axis[], scope: Scope): Expr {
  const [width] = axes.map((axis, k) => {
    const [{ h, cells, ...grading }, pathOf] = declaredMeshAlong(declaration, k);
    if (declaration.mesh.moving || Object.values(grading).some((value) => value !== undefined))
      refuseCombination(
        pathOf(),
        'The problem holds h, and the cells of this mesh have no one width.',
        'Give the mesh by h or cells alone, or write the width as a formula in x.',
      );
    return h === undefined
      ? divide(lengthOf(axis), scope.positive(cells ?? 1, pathOf('cells')))
      : scope.positive(h, pathOf('h'));
  });
  return width;
}

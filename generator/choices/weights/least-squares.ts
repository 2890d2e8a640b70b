import { requirePieces, requireSmoothness, weightKind } from './weight.js';

/** Each solve minimises the L2 norm of the residual of its linearised step. */
export const leastSquares = weightKind({}, (_, context, path) => {
  requirePieces(context.basis, path);
  requireSmoothness(context, context.basis.continuity + 1, 'least squares', path);
  return { kind: 'least-squares', description: 'least squares' };
});

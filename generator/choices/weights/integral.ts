/** The weights that integrate the residual over the cells. */
import { z } from 'zod';
import { choice } from '../../declare/choice.js';
import { refuseCombination } from '../../declare/errors.js';
import { bSplines } from '../bases/b-spline.js';
import { requirePieces, requireSmoothness, weightKind } from './weight.js';

const parts = z.boolean().optional();

export const galerkin = weightKind({ parts }, (options, { basis }, path) => {
  requirePieces(basis, path);
  return { kind: 'integral', description: 'Galerkin', test: basis, byParts: options.parts ?? false };
});

export const petrovGalerkin = weightKind({ basis: choice, parts }, (options, { basis, read }, path) => {
  const test = read(options.basis, [...path, 'basis']);
  requirePieces(basis, path);
  requirePieces(test, [...path, 'basis']);
  if (test.stride !== basis.stride) {
    const reason = `Each cell adds ${basis.stride} trial functions and ${test.stride} weights, so the system cannot be square.`;
    refuseCombination([...path, 'basis'], reason, 'Give both bases the same difference between degree and continuity.');
  }
  const description = `Petrov-Galerkin, with ${test.description}`;
  return { kind: 'integral', description, test, byParts: options.parts ?? false };
});

/** The weight of each cell is its indicator: the B-spline of degree 0. */
export const subdomain = weightKind({}, (_, context, path) => {
  const { basis } = context;
  requirePieces(basis, path);
  requireSmoothness(context, basis.continuity + 1, 'the subdomain method', path);
  if (basis.stride > 1)
    refuseCombination(
      path,
      `Each cell adds ${basis.stride} unknowns and one subdomain equation.`,
      'Leave out basis.continuity.',
    );
  const test = { ...bSplines('polynomial', 0, 1), description: 'the indicators of the cells' };
  return { kind: 'integral', description: 'subdomain', test, byParts: false };
});

/** Each solve minimises the L2 norm of the residual of its linearised step. */
export const leastSquares = weightKind({}, (_, context, path) => {
  requirePieces(context.basis, path);
  requireSmoothness(context, context.basis.continuity + 1, 'least squares', path);
  return { kind: 'least-squares', description: 'least squares' };
});

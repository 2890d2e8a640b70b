import { z } from 'zod';
import { choice } from '../../declare/choice.js';
import { refuseCombination } from '../../declare/errors.js';
import { requirePieces, weightKind } from './weight.js';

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
  return {
    kind: 'integral',
    description: `Petrov-Galerkin, with ${test.description}`,
    test,
    byParts: options.parts ?? false,
  };
});

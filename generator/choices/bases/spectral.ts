/** Fourier and Chebyshev series, collocated at their nodes. */

import { z } from 'zod';
import { type Path, refuseCombination } from '../../declare/errors.js';
import { type Basis, type BasisContext, basisKind, differentiated } from './basis.js';

const options = { dealias: z.boolean().optional() };

function spectral(
  name: string,
  { dealias = true }: { dealias?: boolean },
  { mesh, scope, isPeriodic }: BasisContext,
  path: Path,
): Basis {
  if (mesh.kind !== 'uniform')
    refuseCombination(path, 'A spectral basis chooses its own nodes.', 'Give the mesh by cells alone.');
  if (scope.names.width && !isPeriodic)
    refuseCombination(
      path,
      "The problem holds h, and Chebyshev's nodes have no one spacing.",
      'Use compact or b-spline.',
    );
  const description = `${name}${dealias ? ', with the aliasing of nonlinear terms removed' : ''}`;
  return differentiated(description, { kind: 'spectral', dealias });
}

export const fourier = basisKind(options, (declared, context, path) => {
  if (!context.isPeriodic)
    refuseCombination(
      path,
      'A Fourier series is periodic, and this problem has boundary conditions.',
      'Use chebyshev, which takes a Fourier series along any periodic axis.',
    );
  return spectral('Fourier series', declared, context, path);
});

export const chebyshev = basisKind(options, (declared, context, path) => {
  if (context.isPeriodic) refuseCombination(path, 'A Chebyshev series is not periodic.', 'Use fourier.');
  const others = context.axes.some(({ isPeriodic }) => isPeriodic) ? ' and Fourier series along the periodic axes' : '';
  return spectral(`Chebyshev series on the Lobatto points${others}`, declared, context, path);
});

/** Differential quadrature: the derivatives at the nodes are weighted sums of the nodal values, with the weights of an interpolant. */

import { z } from 'zod';
import { choice } from '../../declare/choice.js';
import { type Path, refuseCombination } from '../../declare/errors.js';
import {
  type Basis,
  type BasisContext,
  basisKind,
  differentiated,
  type Higher,
  highestKnotOrder,
  type KnotStencil,
  type Relation,
  requireUniformMesh,
  type StencilRow,
} from './basis.js';
import { convolution } from './stencil-algebra.js';

const HIGHER: Record<Higher, string> = {
  recurrence: "by Shu's recurrence",
  repeated: 'by repeating the first',
  direct: 'from the interpolant itself',
};

export function requireSmoothSpline({ pieces, stride, continuity }: Basis, path: Path): void {
  if (pieces.length === 0 || stride > 1 || continuity < 1)
    refuseCombination(
      path,
      'This needs a spline with one function to a cell and a continuous slope.',
      'Use, say, { kind: b-spline, degree: 3 }.',
    );
}

/** A spline that has one interpolant through any values at the knots. */
export function requireInterpolating(spline: Basis, path: Path): void {
  requireSmoothSpline(spline, path);
  if (spline.degree % 2 === 0)
    refuseCombination(
      path,
      'The knot values of a spline of even degree do not see the sawtooth mode, so they do not determine it.',
      'Use an odd degree.',
    );
}

/** The knot values and a derivative are two rows over the same coefficients, so each row applied to the other's result gives the same. */
export function splineRelation(spline: Basis, order: number, repeats = 1): Relation {
  const stencil = (k: number): KnotStencil => {
    const { offset, entries } = (spline.knot(k) as KnotStencil).interior;
    const row: StencilRow = { offset: offset - Math.floor(spline.degree / 2), entries };
    return { interior: Array(repeats).fill(row).reduce(convolution), left: [], right: [] };
  };
  return { derivatives: stencil(0), values: stencil(order) };
}

export function splineQuadrature(
  source: Basis,
  higher: Higher,
  isModified: boolean,
  context: BasisContext,
  path: Path,
): Basis {
  requireInterpolating(source, path);
  if (!source.family) requireUniformMesh(context, `The basis (${source.description})`, path);
  const relation = (order: number): Relation | undefined => {
    if (higher === 'recurrence' && order > 1) return undefined;
    return higher === 'direct' ? splineRelation(source, order) : splineRelation(source, 1, order);
  };
  const lost = higher === 'direct' ? context.order : 1;
  const accuracy = source.accuracy ?? 2 * Math.ceil(Math.max(1, source.degree + 1 - lost) / 2);
  const isFolded = isModified && !context.isPeriodic;
  const description = `${isFolded ? 'modified ' : ''}${source.description}`;
  return {
    ...differentiated(description, { kind: 'quadrature', source, higher, isModified, relation }),
    // Folding forces u_xx to vanish at the ends, and an extended spline holds few polynomials.
    accuracy: isFolded || source.exactDegree !== undefined ? 2 : accuracy,
    ...(higher === 'direct' && { continuity: highestKnotOrder(source), exactDegree: source.exactDegree }),
  };
}

function radialQuadrature(source: Basis, higher: Higher, context: BasisContext, path: Path): Basis {
  const refuse = (reason: string, remedy: string): never => refuseCombination(path, reason, remedy);
  const { use } = source.radial as NonNullable<Basis['radial']>;
  if (use === 'rational') refuse('The weights of a rational RBF depend on the field.', 'Use rbf or rbf-fd.');
  if (higher === 'direct') return source;
  if (context.axes.length > 1)
    refuse('On several axes, a radial basis gives its derivatives directly.', 'Use higher: direct.');
  if (higher === 'recurrence' && use === 'global' && context.isPeriodic)
    refuse("Shu's recurrence divides by distances, which are not periodic.", 'Use higher: repeated or direct.');
  const { continuity, degree } = source;
  const differentiation = { kind: 'quadrature', source, higher, isModified: false, relation: () => undefined } as const;
  return { ...differentiated(source.description, differentiation), continuity, accuracy: degree + (degree % 2) };
}

export const differentialQuadrature = basisKind(
  { basis: choice.optional(), higher: z.enum(['recurrence', 'repeated', 'direct']).optional() },
  (options, context, path): Basis => {
    const at = [...path, 'basis'];
    const declared = context.read(options.basis ?? 'b-spline', at);
    // A modified spline has been read as a quadrature of its own.
    const folded = declared.differentiation?.kind === 'quadrature' ? declared.differentiation : undefined;
    const source = folded?.source ?? declared;
    const higher = options.higher ?? (source.radial ? 'direct' : 'recurrence');
    const basis = source.radial
      ? radialQuadrature(source, higher, context, path)
      : splineQuadrature(source, higher, folded?.isModified ?? false, context, at);
    const note = context.order > 1 ? `, with higher derivatives ${HIGHER[higher]}` : '';
    return { ...basis, description: `differential quadrature by ${basis.description}${note}` };
  },
);

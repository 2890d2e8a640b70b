/** Quasi-interpolation: the derivatives are those of a function that is built from the nodal values without solving a system. */

import { z } from 'zod';
import { ONE } from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { toText } from '../../algebra/print.js';
import { type Choice, choice } from '../../declare/choice.js';
import { type Path, refuseCombination } from '../../declare/errors.js';
import { folded } from '../../declare/keys.js';
import {
  type Basis,
  type BasisContext,
  basisKind,
  differentiated,
  interiorStencil,
  isPlainSpline,
  type KnotStencil,
  NODAL,
  requireUniformMesh,
} from './basis.js';
import { requireSmoothSpline } from './quadrature.js';
import { declaredShape } from './radial-stencil.js';
import {
  type Operator,
  operatorOf,
  product,
  seriesOf,
  seriesOperator,
  seriesQuotient,
  stencilOf,
} from './stencil-algebra.js';

type Higher = 'repeated' | 'direct' | undefined;

/**
 * The knot values of a spline are V(D) times its coefficients. So each coefficient is taken as 1/V(D) of the polynomial through
 * the nodes around its centre, which makes the spline exact on polynomials of its degree. For a cubic that is (-1, 8, -1)/6.
 */
export function coefficientOperator(spline: Basis): Operator {
  const { degree } = spline;
  const values = (spline.knot(0) as KnotStencil).interior;
  const series = seriesQuotient([ONE], seriesOf(values, values, 0, degree + 1));
  return seriesOperator(series, { centred: degree % 2 ? degree : degree + 2, atEnd: degree + 1 }, (1 - degree) / 2);
}

function bySpline(source: Basis, higher: Higher, context: BasisContext, path: Path): Basis {
  requireSmoothSpline(source, [...path, 'basis']);
  requireUniformMesh(context, 'A spline quasi-interpolant', path);
  if (!isPlainSpline(source))
    refuseCombination(path, 'A quasi-interpolant takes a spline as it is.', 'Remove corrected, stencils and override.');
  const isRepeated = higher ? higher === 'repeated' : context.order > source.continuity;
  const coefficients = coefficientOperator(source);
  const operators = new Map<number, Operator>();
  const operator = (order: number): Operator =>
    cached(operators, order, () =>
      isRepeated && order > 1
        ? product(operator(1), operator(order - 1))
        : product(operatorOf(source.knot(order) as KnotStencil), coefficients),
    );
  const continuity = Math.max(source.continuity, isRepeated ? context.order : 0);
  const stencils = new Map([[0, interiorStencil([ONE])]]);
  const stencil = (order: number): KnotStencil =>
    stencilOf(operator(order), (isRepeated ? order : 1) * (source.degree + 1));
  const lost = isRepeated ? 1 : context.order;
  const note = isRepeated && context.order > 1 ? ', with higher derivatives by repeating the first' : '';
  return {
    ...NODAL,
    description: `quasi-interpolation by ${source.description}${note}`,
    degree: Math.max(source.degree, continuity),
    continuity,
    accuracy: 2 * Math.ceil(Math.max(1, source.degree + 1 - lost) / 2),
    exactDegree: isRepeated ? undefined : source.exactDegree,
    declaredOrders: range(continuity).map((order) => order + 1),
    quasiInterpolant: source,
    knot: (order) => (order > continuity ? undefined : cached(stencils, order, () => stencil(order))),
  };
}

function byMultiquadrics(source: Basis, declared: Choice, higher: Higher, path: Path): Basis {
  const { kernel, use } = source.radial as NonNullable<Basis['radial']>;
  const options = typeof declared === 'string' ? {} : declared;
  const shape = options.shape === undefined ? undefined : declaredShape(kernel);
  if (
    use !== 'global' ||
    kernel.name !== 'multiquadric' ||
    options.polynomial !== undefined ||
    (options.shape && !shape)
  )
    refuseCombination(
      [...path, 'basis'],
      'Among radial bases, a quasi-interpolant takes the multiquadric, with no option but a number for its shape.',
      'Write basis: multiquadric, or { kind: rbf, kernel: multiquadric, shape: 20 }.',
    );
  if (higher === 'direct')
    refuseCombination(
      [...path, 'higher'],
      'The second derivative of a multiquadric quasi-interpolant does not converge near the ends, nor anywhere if the kernel is as narrow as a cell.',
      'Use higher: repeated.',
    );
  const description = `quasi-interpolation by multiquadrics ${shape ? `of shape ${toText(shape)}` : 'as wide as a cell'}`;
  return { ...differentiated(description, { kind: 'multiquadric', shape }), accuracy: 1 };
}

/** The name of the kernel may stand for its basis. */
function asBasis(declared: Choice): Choice {
  const { kind, ...options } = typeof declared === 'string' ? { kind: declared } : declared;
  return folded(String(kind)) === 'multiquadric' ? { ...options, kind: 'rbf' } : declared;
}

export const quasiInterpolation = basisKind(
  { basis: choice.optional(), higher: z.enum(['repeated', 'direct']).optional() },
  ({ basis = 'b-spline', higher }, context, path): Basis => {
    const declared = asBasis(basis);
    const source = context.read(declared, [...path, 'basis']);
    return source.radial ? byMultiquadrics(source, declared, higher, path) : bySpline(source, higher, context, path);
  },
);

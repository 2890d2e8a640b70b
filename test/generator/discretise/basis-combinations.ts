/** The random problems of `combinations.ts`, with the bases of nodal values and the options of splines. */
import fc from 'fast-check';
import { combination, declarationOf } from './combinations.js';

const QUINTIC = { kind: 'b-spline', degree: 5 };
const quadrature = (higher) => ({ kind: 'differential-quadrature', basis: QUINTIC, higher });

/**
 * Each basis for a problem in its units, and the order that its rows guarantee for an equation of order k. An end costs a
 * condition on a derivative its symmetry. A spectral basis must beat any order that the others have.
 */
const BASES = {
  spectral: [({ problem }) => (problem.boundary === 'periodic' ? 'fourier' : 'chebyshev'), () => 8],
  compact: [() => ({ kind: 'compact', order: 6 }), (k, isPeriodic) => (isPeriodic || k % 2 === 0 ? 6 : 3)],
  relations: [() => ({ kind: 'compact', basis: QUINTIC }), (k) => (k === 4 ? 2 : 3)],
  recurrence: [() => quadrature('recurrence'), (k) => 6 - k],
  repeated: [() => quadrature('repeated'), (k) => 6 - k],
  direct: [() => quadrature('direct'), (k) => 6 - k],
  modified: [() => ({ kind: 'b-spline', degree: 3, modified: true }), () => 1],
  quasi: [() => ({ kind: 'quasi-interpolation', basis: QUINTIC }), (k) => 6 - k],
  multiquadric: [() => ({ kind: 'quasi-interpolation', basis: 'multiquadric' }), () => 1],
  corrected: [() => ({ kind: 'b-spline', degree: 3, corrected: true }), () => 3],
  hyperbolic: [
    ({ units }) => ({ kind: 'hyperbolic-b-spline', degree: 3, tension: `1e${-units[0]}` }),
    (k) => 4 - (k % 2),
  ],
  extended: [() => ({ kind: 'extended-b-spline', degree: 4, lambda: 0.3 }), () => 2],
};

export const basisCombination = fc.tuple(combination, fc.constantFrom(...Object.keys(BASES))).map(([drawn, name]) => ({
  ...drawn,
  name,
  kind: 'b-spline',
  weight: undefined,
  linearisation: drawn.linearisation === 'lumped' ? 'newton' : drawn.linearisation,
  isGraded: drawn.isGraded && ['recurrence', 'repeated', 'direct', 'multiquadric', 'hyperbolic'].includes(name),
}));

export function basisDeclarationOf(drawn) {
  const { weight, ...declaration } = declarationOf(drawn);
  return { ...declaration, basis: BASES[drawn.name][0](drawn) };
}

export function guaranteedOrder({ name, problem }) {
  return BASES[name][1](problem.order, problem.boundary === 'periodic');
}

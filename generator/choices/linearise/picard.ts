import { z } from 'zod';
import { collect, sumOfTerms } from '../../algebra/collect.js';
import {
  divide,
  type Expr,
  factorsOf,
  integerOf,
  type Jet,
  multiply,
  splitPower,
  totalOrder,
  xOrder,
} from '../../algebra/expression.js';
import { changeRole, jetsOf } from '../../algebra/traverse.js';
import { iterationOptions, type Linearisation, linearisationKind, ONE_SOLVE, readIteration } from './linearisation.js';

const freeze = (expr: Expr): Expr => changeRole(expr, 'value', 'frozen');

function mapParts(flux: Expr, change: (part: Expr) => Expr): Expr {
  return sumOfTerms(collect(flux).map(({ coefficient, part }) => ({ coefficient, part: change(part) })));
}

/** In each term one factor stays unknown: the highest derivative that is not marked frozen. The rest are held. */
function holdAllButOne(flux: Expr, orderOf: (node: Jet) => number = totalOrder): Expr {
  return mapParts(flux, (part) => {
    const plain = factorsOf(part)
      .map(splitPower)
      .filter(([base, exponent]) => base.kind === 'jet' && (integerOf(exponent) ?? 0) > 0);
    const [unknown] = jetsOf(...plain.map(([base]) => base))
      .filter(({ role }) => role === 'value')
      .sort((a, b) => orderOf(b) - orderOf(a));
    return unknown ? multiply(unknown, freeze(divide(part, unknown))) : freeze(part);
  });
}

/** Schemes with a global radial basis count only the derivatives in x, and their stored results rest on that. */
export function rankedAlongX(linearisation: Linearisation): Linearisation {
  const hold = (flux: Expr): Expr => holdAllButOne(flux, xOrder);
  return linearisation.hold === holdAllButOne ? { ...linearisation, hold } : linearisation;
}

export const picard = linearisationKind(iterationOptions, (options, scope, path) => ({
  ...readIteration('Picard', options, scope, path),
  hold: holdAllButOne,
}));

export const lagged = linearisationKind({}, () => ({
  description: 'lagged: one Picard step about u^n',
  ...ONE_SOLVE,
  hold: holdAllButOne,
}));

export const lumped = linearisationKind(
  { ...iterationOptions, value: z.enum(['knots', 'midpoint']).optional() },
  (options, scope, path) => ({
    ...readIteration('Picard with one lumped value for each cell', options, scope, path),
    hold: (flux) => changeRole(holdAllButOne(flux), 'frozen', 'lumped'),
    lumping: options.value ?? 'knots',
  }),
);

/** Nonlinear terms stay on the right, so the matrix never changes. */
export const fixedPoint = linearisationKind(iterationOptions, (options, scope, path) => ({
  ...readIteration('fixed-point iteration', options, scope, path),
  hold: (flux) => mapParts(flux, (part) => (part.kind === 'jet' ? part : freeze(part))),
}));

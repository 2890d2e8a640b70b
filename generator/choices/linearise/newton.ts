import type { Expr } from '../../algebra/expression.js';
import { changeRole } from '../../algebra/traverse.js';
import { formula } from '../../declare/schema.js';
import { iterationOptions, linearisationKind, readIteration } from './linearisation.js';

const holdNothing = (flux: Expr): Expr => changeRole(flux, 'frozen', 'value');
const once = { passes: 1, firstPasses: 1, hold: holdNothing };

export const newton = linearisationKind(iterationOptions, (options, scope, path) => ({
  ...readIteration('Newton', options, scope, path),
  hold: holdNothing,
}));

export const rubinGraves = linearisationKind({ lag: formula.optional() }, ({ lag }, scope, path) => ({
  ...once,
  description: `Rubin-Graves: one Newton step about u^n${lag === undefined ? '' : ', with the old level linearised too'}`,
  guess: 'previous',
  lag: lag === undefined ? undefined : scope.constant(lag, [...path, 'lag']),
}));

export const extrapolated = linearisationKind({}, () => ({
  ...once,
  description: 'one Newton step about 2 u^n - u^(n-1)',
  guess: 'extrapolated',
}));

import { partition } from '../../algebra/collect.js';
import { add, type Expr, multiply, ONE, subtract } from '../../algebra/expression.js';
import { mapJets, unfrozen, withRole } from '../../algebra/traverse.js';
import { formula } from '../../declare/schema.js';
import { matrixOf } from './forms.js';
import { iterationOptions, linearisationKind, ONE_SOLVE, readIteration } from './linearisation.js';

export const newton = linearisationKind(iterationOptions, (options, scope, path) => ({
  ...readIteration('Newton', options, scope, path),
  hold: unfrozen,
}));

/** (1 - lag) f(u) + lag (f(v) + f'(v)(u - v)), with v the level before u. */
function withLag(lag: Expr): (flux: Expr) => Expr {
  return (flux) => {
    const [linear, nonlinear] = partition(unfrozen(flux), ({ part }) => part === ONE || part.kind === 'jet');
    const tangent = mapJets(add(nonlinear, matrixOf(nonlinear)), (node) =>
      node.role === 'increment' ? withRole(node, 'change') : subtract(node, withRole(node, 'change')),
    );
    return add(linear, multiply(subtract(ONE, lag), nonlinear), multiply(lag, tangent));
  };
}

/** Rubin and Graves, "A cubic spline approximation for problems in fluid mechanics". */
export const rubinGraves = linearisationKind({ lag: formula.optional() }, ({ lag }, scope, path) => ({
  ...ONE_SOLVE,
  hold: unfrozen,
  description: `Rubin-Graves: one Newton step about u^n${lag === undefined ? '' : ', with the old level linearised too'}`,
  atOldLevel: lag === undefined ? undefined : withLag(scope.constant(lag, [...path, 'lag'])),
}));

export const extrapolated = linearisationKind({}, () => ({
  ...ONE_SOLVE,
  hold: unfrozen,
  description: 'one Newton step about 2 u^n - u^(n-1)',
  guess: 'extrapolated',
}));

/** He's semi-inverse method: a trial profile is made a stationary point of the action of the travelling-wave equation. */

import type { Warning } from '../../runtime/contract/result.js';
import { partial, variation } from '../algebra/calculus.js';
import { collect, monomialFactors } from '../algebra/collect.js';
import {
  type Expr,
  jet,
  multiply,
  number,
  power,
  subtract,
  sum,
  symbol,
  T,
  X,
  xOrder,
  ZERO,
} from '../algebra/expression.js';
import { degreesOf, withinTime } from '../algebra/multivariate.js';
import { XI } from '../algebra/piece.js';
import { Polynomial, toPolynomial, vanishes } from '../algebra/polynomial.js';
import { dependsOn, substitute } from '../algebra/traverse.js';
import { Refusal } from '../declare/errors.js';
import { BUILTINS, KEYWORDS } from '../declare/functions.js';
import { tokenise } from '../declare/tokens.js';
import { seemsZero } from '../explain/audit/verdicts/identity.js';
import { onSolution } from '../problem/unknowns.js';
import { Constants } from './constants.js';
import { Family, type Wave } from './family.js';
import { halfLineIntegral } from './line-integrals.js';
import { integrated, type Reduction, scalarEquation, withPrimes } from './reduction.js';
import { unsolvedWarning } from './search.js';
import { provesSolution } from './verify.js';

export interface Ritz {
  /** The integrated equation in xi, its Lagrangian, and half the integral of that over the line, on the trial. */
  readonly equation: Expr;
  readonly lagrangian: Expr;
  readonly action: Expr;
  /** Absent if the time ran out. */
  readonly waves?: Wave[];
  readonly warnings: Warning[];
}

const PATH = ['--ritz'];
const POSITIONS = ['xi', 'ξ'];

/** The trial is in xi; every other name that the declaration lacks is an unknown of it. */
function readTrial(text: string, { scope, speed, fix }: Reduction): { trial: Expr; unknowns: Expr[] } {
  const isKnown = (name: string): boolean =>
    scope.isTaken(name) || (BUILTINS.has(name) && name !== 'gamma') || [...KEYWORDS, ...POSITIONS, 'e'].includes(name);
  const names = tokenise(text, PATH)
    .filter((token) => token.kind === 'name' && !isKnown(token.text))
    .map((token) => token.text);
  const locals = new Map<string, Expr>([
    ...names.map((name) => [name, symbol(name)] as const),
    ...POSITIONS.map((name) => [name, XI] as const),
  ]);
  const trial = substitute(fix(scope.read(text, PATH, { variables: ['x'], locals })), [[XI, X]]);
  const unknowns = [...new Set(names.map(symbol))].filter((leaf) => leaf !== speed && dependsOn(trial, leaf));
  if (unknowns.length > 0 && dependsOn(trial, X)) return { trial, unknowns };
  throw new Refusal(
    'ritz',
    { path: PATH, text },
    'A trial profile is a formula in xi and in unknowns, which are the names that the declaration does not have.',
    'Write, say, A*sech(B*xi)^2.',
  );
}

/** A term of degree d gives u times itself over d + 1; u times an even derivative is integrated by parts. */
function lagrangianOf(equation: Expr, field: string): Expr {
  const terms = collect(equation).map(({ coefficient, part }) => {
    if (part.kind === 'jet' && xOrder(part) % 2 === 0)
      return multiply(coefficient, number((-1) ** (xOrder(part) / 2), 2), power(jet(field, xOrder(part) / 2), 2));
    return multiply(coefficient, part, jet(field), number(1, 1 + (monomialFactors(part)?.length ?? 0)));
  });
  if (vanishes(subtract(variation(sum(terms), field), equation))) return sum(terms);
  throw new Refusal(
    'ritz',
    ['equation'],
    `The travelling-wave equation ${withPrimes(equation)} = 0 has no polynomial Lagrangian; a term of dissipation is the usual cause.`,
    'Leave out --ritz to search by auxiliary functions, or use --shoot.',
  );
}

export function ritz(reduction: Reduction, text: string, seconds: number): Ritz {
  const { speed, parameters, equations } = reduction;
  const { field, equation: ordinary } = scalarEquation(reduction, 'The Ritz method');
  const { trial, unknowns } = readTrial(text, reduction);
  const equation = integrated(ordinary, ZERO);
  const lagrangian = lagrangianOf(equation, field);
  const integral = halfLineIntegral(onSolution(lagrangian, new Map([[field, trial]])));
  if (!integral)
    throw new Refusal(
      'ritz',
      { path: PATH, text },
      'The action of this trial profile is infinite, or has no closed form here.',
      'Use a decaying sum of powers of sech(B*xi) and tanh(B*xi) with one B, or a polynomial in xi times exp(-B*xi^2).',
    );
  const { value: action, positive } = integral;
  const constants = new Constants();
  const widths = positive.flatMap((expr) => [...degreesOf(toPolynomial(expr)).keys()]);
  const system = {
    equations: unknowns.map((unknown) => constants.cleared(partial(action, unknown))),
    nonzero: widths.map(Polynomial.term),
    unknowns: [unknowns.filter((leaf) => !widths.includes(leaf)), unknowns.filter((leaf) => widths.includes(leaf))],
  };
  const solved = withinTime(seconds, () => constants.solve(system));
  const warnings = unsolvedWarning(solved?.unsolved ?? []);
  const waves = solved?.roots.flatMap((root) => {
    const profile = substitute(trial, root);
    const symbols = [...unknowns, ...(speed === ZERO ? [] : [speed]), ...parameters.keys()];
    const mustBePositive = positive.map((expr) => substitute(expr, root));
    const family = new Family(symbols, root, [], mustBePositive);
    if (profile === ZERO || family.members().length === 0) return [];
    const fields = new Map([[field, substitute(profile, [[X, subtract(X, multiply(speed, T))]])]]);
    const isExact = provesSolution(equations, fields);
    if (!isExact && seemsZero(onSolution(equations[0], fields)))
      warnings.push({
        code: 'unproved',
        message: 'A profile that is called approximate seems exact, but that could not be proved.',
      });
    return [family.wave({ form: 'ritz', fields, speed, isBounded: true, isExact }, parameters)];
  });
  return { equation, lagrangian, action, waves, warnings };
}

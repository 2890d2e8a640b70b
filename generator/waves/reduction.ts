/** Equations in x and t -> ordinary equations in xi = x - c t. A jet's x-derivatives then stand for those in xi. */

import { differentiate, expandRates, partial } from '../algebra/calculus.js';
import { collect, sumOfTerms } from '../algebra/collect.js';
import { type Complex, splitComplex } from '../algebra/complex.js';
import { isSingular } from '../algebra/distributions.js';
import {
  add,
  call,
  type Expr,
  I,
  type Jet,
  jet,
  multiply,
  negate,
  number,
  ONE,
  power,
  type Sym,
  subtract,
  sum,
  symbol,
  T,
  X,
  xOrder,
  ZERO,
} from '../algebra/expression.js';
import { hasNonlocal } from '../algebra/nonlocal.js';
import { vanishes } from '../algebra/polynomial.js';
import { printer, TEXT } from '../algebra/print.js';
import {
  dependsOn,
  jetsOf,
  mapJets,
  rewrite,
  spaceOrder,
  subexpressions,
  substitute,
  substituteFully,
  withZeros,
} from '../algebra/traverse.js';
import { Refusal } from '../declare/errors.js';
import { OLD_TIME } from '../declare/functions.js';
import type { Scope } from '../declare/scope.js';
import { type Shaping, ShapingScope } from '../declare/shaping.js';
import { byParts } from '../discretise/by-parts.js';
import { type DeclaredEquations, readEquations, scopeOf } from '../problem/read.js';

/** A complex field is exp(i (wavenumber x - frequency t)) times a real profile. */
interface Carrier {
  readonly wavenumber: Sym;
  readonly frequency: Sym;
  readonly factor: Expr;
}

export interface Reduction {
  readonly scope: Scope;
  /** The equations in x and t, each as an expression that vanishes. */
  readonly equations: readonly Expr[];
  readonly ordinary: readonly Expr[];
  /** Zero if the problem is steady. */
  readonly speed: Expr;
  readonly carriers: ReadonlyMap<string, Carrier>;
  /** The parameters that are left as symbols, with their declared values. */
  readonly parameters: ReadonlyMap<Expr, Expr>;
  /** Puts in the values of the other parameters. */
  fix(expr: Expr): Expr;
  /** A symbol of this name, or of one like it if the declaration has taken that. */
  named(name: string): Sym;
}

/** Prints an ordinary equation. */
export const withPrimes: (expr: Expr) => string = printer({
  ...TEXT,
  leaf: (node) => (node.kind === 'jet' ? node.field + "'".repeat(xOrder(node)) : TEXT.leaf(node)),
});

/** Whether turning one field through an angle leaves the size of each equation as it was. The angle has the cosine 3/5. */
function hasFreePhase(equations: readonly Expr[], field: string): boolean {
  const size = (equation: Expr, [cos, sin]: Complex): Expr => {
    const parts = splitComplex(equation, (node): Complex => {
      const [re, im] = ['re', 'im'].map((part) => jet(`${node.field}.${part}`, xOrder(node), node.dt));
      return node.field === field
        ? [subtract(multiply(cos, re), multiply(sin, im)), add(multiply(sin, re), multiply(cos, im))]
        : [re, im];
    });
    return sum(parts.map((part) => power(part, 2)));
  };
  return equations.every((equation) =>
    vanishes(subtract(size(equation, [number(3, 5), number(4, 5)]), size(equation, [ONE, ZERO]))),
  );
}

function readIn(declared: DeclaredEquations, isComplex: boolean): { scope: Scope; written: Expr[]; shaping: Shaping } {
  const scope = scopeOf(declared, isComplex);
  const reading = new ShapingScope(scope);
  const written = readEquations(declared, reading).map(([equation, path]) => {
    if (hasNonlocal(equation) || scope.scalars.length > 0)
      throw new Refusal(
        'waves',
        path,
        'Waves are sought only for local equations, with no scalars, integrals, point values or delays.',
        'To test a scheme on this one, choose any exact and set manufacture: true.',
      );
    if (isSingular(equation)) {
      const reason = 'The equation holds a point source or the derivative of a jump, and its waves are not sought.';
      throw new Refusal('waves', path, reason, 'Smooth the jump, or remove the source.');
    }
    return mapJets(expandRates(substitute(equation, [[OLD_TIME, T]])), (node) =>
      jet(node.field, xOrder(node), node.dt),
    );
  });
  return !isComplex && written.some((equation) => dependsOn(equation, I))
    ? readIn(declared, true)
    : { scope, written, shaping: reading.close() };
}

/** Exponents and zeros change the form of a wave, so such parameters always take their declared values. */
export function reduction(declared: DeclaredEquations, isSymbolic: boolean): Reduction {
  const { scope, written, shaping } = readIn(declared, false);
  const values = [...scope.parameters.keys()].map((leaf) => [leaf, substituteFully(leaf, scope.parameters)] as const);
  const isFixed = ([leaf, value]: readonly [Expr, Expr]): boolean =>
    !isSymbolic || value === ZERO || shaping.fixed.has(leaf);
  const fixed = values.filter(isFixed);
  const fix = (expr: Expr): Expr => substitute(expr, fixed);
  const equations = written.map(fix);
  const isFractional = subexpressions(...equations).some((node) => node.kind === 'call' && node.name === 'caputo');
  if (isFractional || scope.coordinates.size > 1)
    throw new Refusal(
      'waves',
      ['equation'],
      isFractional
        ? 'A Caputo derivative remembers the start, so no wave keeps its shape.'
        : 'Waves are sought in x and t only.',
      'To test a scheme on this equation, choose any exact and set manufacture: true.',
    );
  if (equations.some((equation) => dependsOn(equation, X, T)))
    throw new Refusal(
      'waves',
      ['equation'],
      'The equation depends on x or t itself, so it has no travelling waves.',
      'To test a scheme on it, choose any exact and set manufacture: true.',
    );

  const named = (name: string, count = 0): Sym => {
    const numbered = count ? `${name}_${count}` : name;
    return scope.isTaken(numbered) ? named(name, count + 1) : symbol(numbered);
  };
  const speed = jetsOf(...equations).some(({ dt }) => dt > 0) ? named('c') : ZERO;
  const turning = scope.isComplex ? scope.fields.filter((field) => hasFreePhase(equations, field)) : [];
  const carriers = new Map(
    turning.map((field, k): [string, Carrier] => {
      const [wavenumber, frequency] = ['p', 'omega'].map((name) =>
        named(turning.length > 1 ? `${name}${k + 1}` : name),
      );
      const phase = subtract(multiply(wavenumber, X), speed === ZERO ? ZERO : multiply(frequency, T));
      return [field, { wavenumber, frequency, factor: call('exp', multiply(I, phase)) }];
    }),
  );
  const travelling = (node: Jet): Expr =>
    mapJets(
      differentiate(multiply(carriers.get(node.field)?.factor ?? ONE, jet(node.field)), xOrder(node), node.dt),
      (derivative) =>
        multiply(power(negate(speed), derivative.dt), jet(node.field, xOrder(derivative) + derivative.dt)),
    );
  const ordinary = equations
    .flatMap((equation) => splitComplex(withZeros(mapJets(equation, travelling), [X, T])))
    .map((part) => sumOfTerms(collect(part)))
    .filter((part) => part !== ZERO);
  const parameters = new Map(
    values.filter(([parameter]) => equations.some((equation) => dependsOn(equation, parameter))),
  );
  return { scope, equations, ordinary, speed, carriers, parameters, fix, named };
}

/** The one ordinary equation of a method that takes no system. */
export function scalarEquation({ scope, ordinary }: Reduction, method: string): { field: string; equation: Expr } {
  if (scope.fields.length === 1 && ordinary.length === 1 && !scope.isComplex)
    return { field: scope.fields[0], equation: ordinary[0] };
  throw new Refusal(
    'waves',
    ['equation'],
    `${method} takes one real equation in one field.`,
    'Eliminate the other fields, or use the auxiliary functions, which take systems.',
  );
}

/** expr = rest + total', with no derivative of this order left in the rest. */
function lowered(expr: Expr, order: number): [rest: Expr, total: Expr] | undefined {
  try {
    const { cell, boundary } = byParts([expr], order - 1);
    return [cell[0], boundary[0] ?? ZERO];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  const slope = jetsOf(expr).find((node) => xOrder(node) === 1) as Jet;
  const multiplier = order === 1 ? partial(expr, slope) : undefined;
  return multiplier && !dependsOn(multiplier, slope)
    ? [subtract(expr, multiply(multiplier, slope)), call('antiderivative', multiplier)]
    : undefined;
}

/** The expression whose derivative this is, if there is one. */
function antiderivative(expr: Expr): Expr | undefined {
  let [rest, total] = [expr, ZERO];
  for (let order = spaceOrder(expr); order > 0; order--) {
    const next = lowered(rest, order);
    if (!next) return undefined;
    [rest, total] = [next[0], add(total, next[1])];
  }
  return total !== ZERO && vanishes(rest) ? sumOfTerms(collect(total)) : undefined;
}

export function integrandOf(node: Expr): Expr | undefined {
  return node.kind === 'call' && node.name === 'antiderivative' ? node.args[0] : undefined;
}

/**
 * Integrates while the equation is a derivative, with the constants of the uniform state `background`. Where g(u) is no
 * sum of powers, integral(g) stands for its integral from the background to u.
 */
export function integrated(equation: Expr, background: Expr): Expr {
  const integral = antiderivative(equation);
  if (!integral) return equation;
  const constant = rewrite(integral, (node) =>
    node.kind === 'jet' ? (xOrder(node) ? ZERO : background) : integrandOf(node) && ZERO,
  );
  return integrated(subtract(integral, constant), background);
}

/** Integrals over space, cut into pieces on which a quadrature rule keeps its order. */

import { partial } from '../algebra/calculus.js';
import { splitComplex } from '../algebra/complex.js';
import { evaluator, toDouble } from '../algebra/evaluate.js';
import {
  add,
  type Call,
  call,
  divide,
  type Expr,
  integerOf,
  multiply,
  number,
  ONE,
  orNothing,
  ownSymbol,
  PI,
  power,
  subtract,
  sum,
  T,
  X,
  ZERO,
} from '../algebra/expression.js';
import { isZero } from '../algebra/laurent.js';
import { isNonlocal } from '../algebra/nonlocal.js';
import { toText } from '../algebra/print.js';
import { genericValues, isCall, linearRoot, switchOf, withComparisons } from '../algebra/switches.js';
import { dependsOn, hasJets, leavesOf, rewrite, subexpressions, substitute } from '../algebra/traverse.js';
import { refusing } from '../declare/errors.js';
import type { Scope } from '../declare/scope.js';

/** The integral of `body` in `variable`, from one limit to the other. */
export interface Integral {
  readonly body: Expr;
  readonly variable: Expr;
  readonly from: Expr;
  readonly to: Expr;
}

export interface IntegralSetting {
  readonly scope: Scope;
  readonly interval: readonly [Expr, Expr];
}

/** An integrand is cut at switches that lie at most this deep within each other. */
const DEEPEST_CUT = 6;
/** The index of the sum that a quadrature is written as. */
export const QUADRATURE_INDEX = ownSymbol('n.quadrature');
/** The tanh-sinh rule is tried with these numbers of points to a unit, up to this many units from its centre. */
const [DENSITIES, REACH] = [[6, 12, 24, 48, 96, 192], 5];
/** Two rules must agree to this share. The finer one then has about twice as many digits. */
const [AGREEMENT, QUADRATURE_DIGITS] = [1e-7, 16];
/** A share of an interval that is no special one. */
export const GENERIC_SHARE = number(37, 100);
/** A singularity is integrable if the distance times the integrand falls by this factor between these two distances. */
const [LEAST_FALL, DISTANCES, DIGITS] = [10, [10n ** 20n, 10n ** 40n], 90];

const refuse = refusing('integral', ['equation']);

export function integralIn({ args: [body, variable, from, to] }: Call): Integral {
  return { body, variable, from, to };
}

/** The sign of a constant, if no value that a run may give the parameters can change it. */
function certainSign(expr: Expr, { interval: [a, b] }: IntegralSetting): number {
  const plain = [expr, divide(expr, subtract(b, a))].find((own) => [...leavesOf(own)].every((leaf) => leaf === PI));
  return plain ? Math.sign(toDouble(plain)) : Number.NaN;
}

/** Whether an expression that is linear in x is nowhere negative in the domain. False if that is not known. */
function isNonNegative(expr: Expr, setting: IntegralSetting): boolean {
  if (dependsOn(expr, X) && !linearRoot(expr, X)) return false;
  return setting.interval.every((end) => certainSign(substitute(expr, [[X, end]]), setting) >= 0);
}

/** The smaller and the larger of two values. */
function ordered(a: Expr, b: Expr, setting: IntegralSetting): [Expr, Expr] {
  if (isNonNegative(subtract(b, a), setting)) return [a, b];
  if (isNonNegative(subtract(a, b), setting)) return [b, a];
  return [call('if', call('less', a, b), a, b), call('if', call('less', a, b), b, a)];
}

function decided(expr: Expr, comparison: Expr, holds: boolean): Expr {
  return rewrite(expr, (node, recurse) => {
    if (node === comparison) return holds ? ONE : ZERO;
    if (!isCall(node, 'if', 'and', 'or')) return undefined;
    const args = node.args.map(recurse);
    if (node.name === 'if') return args[0].kind === 'number' ? args[args[0] === ZERO ? 2 : 1] : call('if', ...args);
    const [settling, neutral] = node.name === 'and' ? [ZERO, ONE] : [ONE, ZERO];
    if (args.includes(settling)) return settling;
    return args.includes(neutral) ? args[1 - args.indexOf(neutral)] : call(node.name, ...args);
  });
}

/** The pieces between the switches that are linear in the variable, as that of abs(x - s) is, and the places of those. */
export function smoothPieces(integral: Integral, setting: IntegralSetting): { pieces: Integral[]; cuts: Expr[] } {
  const { variable } = integral;
  const cuts: Expr[] = [];
  function split(piece: Integral, depth: number): Integral[] {
    if (piece.body === ZERO || piece.from === piece.to) return [];
    for (const node of depth < DEEPEST_CUT ? subexpressions(piece.body) : []) {
      const g = isCall(node, 'less', 'atMost') && !hasJets(node) ? (switchOf(node) as Expr) : ZERO;
      const root = orNothing(() => linearRoot(g, variable));
      if (!root) continue;
      const slope = partial(g, variable);
      const sign = certainSign(slope, setting);
      cuts.push(root);
      // Whichever limit is the larger, the range below the root runs between the minima, and that above between the maxima.
      const [from, to] = [piece.from, piece.to].map((limit) => ordered(limit, root, setting));
      return [true, false].flatMap((holds) => {
        // The comparison holds below the root if its switch rises.
        const limitOf = ([below, above]: [Expr, Expr]): Expr => {
          const [rising, falling] = holds ? [below, above] : [above, below];
          return sign ? (sign > 0 ? rising : falling) : call('if', call('less', ZERO, slope), rising, falling);
        };
        return split(
          { body: decided(piece.body, node, holds), variable, from: limitOf(from), to: limitOf(to) },
          depth + 1,
        );
      });
    }
    return [piece];
  }
  const body = rewrite(integral.body, (node) => (hasJets(node) ? undefined : withComparisons(node)));
  return { pieces: split({ ...integral, body }, 0), cuts };
}

/** Those of the candidates at which a divisor, a root or a logarithm of the integrand vanishes. */
export function singularPlaces({ body, variable }: Integral, candidates: readonly Expr[], scope: Scope): Expr[] {
  const bases = subexpressions(body).flatMap((node) => {
    const isBranch = node.kind === 'power' && (integerOf(node.exponent) ?? -1) < 0;
    const base = isBranch ? node.base : isCall(node, 'log') ? node.args[0] : ZERO;
    return dependsOn(base, variable) && !hasJets(base) ? [base] : [];
  });
  const vanishesAt = (place: Expr, base: Expr): boolean =>
    orNothing(() => isZero(substitute(base, [[variable, place]]))) ?? true;
  const places = [...new Set(candidates)].filter(
    (place) => !hasJets(place) && bases.some((base) => vanishesAt(place, base)),
  );
  const kernel = rewrite(body, (node) => (isNonlocal(node) ? ownSymbol(`value ${node.id}`) : undefined));
  for (const place of places) {
    const values = new Map([...genericValues(leavesOf(add(kernel, place))), ...scope.valuesFor(kernel)]);
    for (const side of [-1, 1]) {
      const [far, near] = DISTANCES.map((inverse) => {
        const distance = number(side, inverse);
        return evaluator(
          DIGITS,
          values,
        )(multiply(distance, substitute(kernel, [[variable, add(place, distance)]]))).abs();
      });
      if (near.times(LEAST_FALL).gt(far))
        refuse(
          `The kernel of an integral is too singular where its variable is ${toText(place)}.`,
          'A kernel may be as singular as abs(x - s)^-0.9. Principal values and finite parts are not taken.',
        );
    }
  }
  return places;
}

/** The tanh-sinh rule. Each point is measured from its nearer limit, so that a distance from that limit keeps its digits. */
function byTanhSinh({ body, variable, from, to }: Integral, density: number, isSingular: boolean): Expr {
  const [width, node] = [subtract(to, from), divide(QUADRATURE_INDEX, number(density))];
  const share = power(add(ONE, call('exp', multiply(PI, call('sinh', node)))), -1);
  const distance = multiply(width, share);
  const values = [add(from, distance), subtract(to, distance)].map((point) => substitute(body, [[variable, point]]));
  const term = multiply(PI, call('cosh', node), share, subtract(ONE, share), sum(values));
  const centre = divide(substitute(term, [[QUADRATURE_INDEX, ZERO]]), number(2));
  const total = add(centre, call('sum', term, QUADRATURE_INDEX, ONE, number(REACH * density)));
  const value = divide(multiply(width, total), number(density));
  // Over an empty range, a singular integrand has no value.
  return isSingular ? call('if', call('less', ZERO, call('abs', width)), value, ZERO) : value;
}

/** The integral of a known function, as a formula. The rule is refined until it settles at a point inside, at `time`. */
export function knownIntegral(integral: Integral, setting: IntegralSetting, time: Expr): Expr {
  const {
    scope,
    interval: [a, b],
  } = setting;
  const { pieces, cuts } = smoothPieces(integral, setting);
  const singular = pieces.map((piece) => singularPlaces(piece, [X, integral.from, integral.to, ...cuts], scope));
  const formula = (density: number, of = (body: Expr): Expr => body): Expr =>
    sum(pieces.map((piece, k) => byTanhSinh({ ...piece, body: of(piece.body) }, density, singular[k].length > 0)));
  const point = [
    [X, add(a, multiply(GENERIC_SHARE, subtract(b, a)))],
    [T, time],
  ] as const;
  const at = evaluator(QUADRATURE_DIGITS, new Map([...scope.valuesFor(formula(1)), ...point]));
  const sizeOf = (expr: Expr): number => Math.hypot(...splitComplex(expr).map((part) => at(part).toNumber()));
  const size = sizeOf(formula(DENSITIES[0], (body) => call('modulus', body)));
  const density = DENSITIES.find(
    (own, k) => k > 0 && sizeOf(subtract(formula(own), formula(DENSITIES[k - 1]))) <= AGREEMENT * size,
  );
  if (density) return formula(density);
  return refuse(
    'The integral of a known function could not be taken: it has no value, a narrow peak, or many oscillations.',
    'Write its value out, or split it at the peak.',
  );
}

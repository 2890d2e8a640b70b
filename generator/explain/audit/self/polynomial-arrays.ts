/**
 * Checks every entry of a polynomial element array with nerdamer, which is too slow to integrate them one by one. Integration is
 * linear in each factor, so sum a_i b_j c_k I_ijk is the one integral of (sum a_i B_i)(sum b_j B_j)(sum c_k B_k). With scattered
 * weights, one wrong entry always changes that sum, and several hide each other with a chance of about one in a billion (Freivalds).
 */

import { partial } from '../../../algebra/calculus.js';
import { type Expr, H, multiply, number, subtract, sum } from '../../../algebra/expression.js';
import { XI } from '../../../algebra/piece.js';
import { toPolynomial, vanishes } from '../../../algebra/polynomial.js';
import { printer, TEXT, withNames } from '../../../algebra/print.js';
import { genericValues } from '../../../algebra/switches.js';
import { subexpressions, substitute, withZeros } from '../../../algebra/traverse.js';
import type { Basis } from '../../../choices/bases/basis.js';
import { Scope } from '../../../declare/scope.js';
import { arrayName, type ElementArray, entryForm, indicesOf } from '../../../discretise/elements/integrals.js';
import { variablesOf } from '../sampling/space.js';
import { refuted, right, undecided, type WrongEntry, wrongEntry } from '../verdicts/verdict.js';
import type { Labelled } from './compared.js';

const METHOD = 'nerdamer';

/** The host may have given xi and h values. It has no reason to use these names. */
const NAMES = new Map<Expr, string>([
  [XI, 'schemesmithposition'],
  [H, 'schemesmithwidth'],
]);

/** The parser under nerdamer's main function. Unlike that, it keeps no list of what it was given. */
interface Core {
  readonly PARSER: { parse(text: string): { text(format: string): string } };
  readonly Settings: Record<string, unknown>;
}

/** Exact arithmetic, and names of more than one letter. */
const SETTINGS = { PARSE2NUMBER: false, USE_MULTICHARACTER_VARS: true };

/** Gives the integral over a cell of a product of polynomials in xi, or nothing if nerdamer finds no true antiderivative. */
export type Integrator = (factors: readonly Expr[]) => Expr | undefined;

/** nerdamer's state is global and a host program may use it too, so we neither read nor change any. */
export async function nerdamerIntegrator(): Promise<Integrator> {
  const { default: nerdamer } = await import('nerdamer');
  await import('nerdamer/Calculus.js');
  const { PARSER, Settings } = (nerdamer as unknown as { getCore(): Core }).getCore();
  const print = printer(withNames(TEXT, NAMES));
  const locals = new Map([...NAMES].map(([leaf, name]) => [name, leaf]));
  return (factors) => {
    const hosts = Object.fromEntries(Object.keys(SETTINGS).map((key) => [key, Settings[key]]));
    Object.assign(Settings, SETTINGS);
    try {
      const product = factors.map((factor) => `(${print(factor)})`).reduce((a, b) => `expand(${a}*${b})`);
      const text = PARSER.parse(`integrate(${product}, ${print(XI)})`).text('fractions');
      const primitive = new Scope().read(text, [], { variables: ['h'], locals });
      const isTrue = vanishes(subtract(partial(primitive, XI), multiply(...factors)));
      return isTrue ? subtract(substitute(primitive, [[XI, H]]), withZeros(primitive, [XI])) : undefined;
    } catch {
      // The host may have replaced the functions that we call.
      return undefined;
    } finally {
      Object.assign(Settings, hosts);
    }
  };
}

/** Numbers of Lehmer's generator, at places that stand in no simple relation to each other. None is zero. */
const weightOf = (axis: number, k: number): Expr =>
  number(48_271n ** BigInt((k + 2) ** 2 * (axis + 3) + axis) % 2_147_483_647n);

/** nerdamer integrates sums of powers reliably, and little else. */
function isPolynomial({ pieces }: Basis): boolean {
  return !subexpressions(...pieces.map((piece) => piece.at(XI).toExpr())).some(({ kind }) => kind === 'call');
}

/** Nothing unless both bases are polynomial. Symbols other than h, such as the ratio of a mesh, take generic values. */
export function polynomialArrayCheck(
  array: ElementArray,
  test: Basis,
  trial: Basis,
  integrator: Integrator,
): Labelled[] {
  if (!isPolynomial(test) || !isPolynomial(trial)) return [];
  const { derivatives, shape, entries } = array;
  const pieces = derivatives.map((order, axis) =>
    (axis ? trial : test).pieces.map((piece) => piece.derivative(order).at(XI).toExpr()),
  );
  const values = genericValues(variablesOf(pieces.flat()).filter((leaf) => leaf !== XI && leaf !== H));
  const expanded = (expr: Expr): Expr => toPolynomial(substitute(expr, values)).toExpr();
  const mixtures = pieces.map((list, axis) => sum(list.map((piece, k) => multiply(weightOf(axis, k), piece))));
  const indexed = indicesOf(shape).map((index, k) => ({ index, form: entryForm(entries[k]) }));
  let isDecided = true;

  /** The wrong entries whose index starts with `head`. A slice whose sum is wrong is split along its next axis. */
  function wrongAmong(head: number[]): WrongEntry[] {
    const integral = integrator(mixtures.map((mixture, axis) => expanded(pieces[axis][head[axis]] ?? mixture)));
    const terms = indexed
      .filter(({ index }) => head.every((k, axis) => index[axis] === k))
      .map(({ index, form }) =>
        multiply(form, ...index.flatMap((k, axis) => (axis < head.length ? [] : weightOf(axis, k)))),
      );
    isDecided &&= integral !== undefined;
    if (!integral || vanishes(subtract(integral, expanded(sum(terms))))) return [];
    if (head.length === shape.length) return [wrongEntry(head, terms[0], integral, values)];
    return pieces[head.length].flatMap((_, k) => wrongAmong([...head, k]));
  }

  const [label, wrong] = [`${arrayName(derivatives)}, every entry`, wrongAmong([])];
  if (wrong.length > 0) return [{ label, ...refuted(METHOD, '', wrong) }];
  return [{ label, ...(isDecided ? right(METHOD) : undecided('nerdamer gave no true antiderivative.', METHOD)) }];
}

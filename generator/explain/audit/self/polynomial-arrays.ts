/**
 * Checks every entry of a polynomial element array with nerdamer, which is too slow to integrate them one by one. Integration is
 * linear in each factor, so sum a_i b_j c_k I_ijk is the one integral of (sum a_i B_i)(sum b_j B_j)(sum c_k B_k). With scattered
 * weights, one wrong entry always changes that sum, and several hide each other with a chance of about one in a billion (Freivalds).
 */
import { type Expr, H, multiply, number, subtract, sum } from '../../../algebra/expression.js';
import { XI } from '../../../algebra/piece.js';
import { toPolynomial, vanishes } from '../../../algebra/polynomial.js';
import { genericValues } from '../../../algebra/switches.js';
import { subexpressions, substitute } from '../../../algebra/traverse.js';
import type { Basis } from '../../../choices/bases/basis.js';
import { arrayName, type ElementArray, entryForm, indicesOf } from '../../../discretise/elements/integrals.js';
import { variablesOf } from '../sampling/space.js';
import { refuted, right, undecided, type WrongEntry, wrongEntry } from '../verdicts/verdict.js';
import type { Labelled } from './compared.js';
import type { Integrator } from './nerdamer.js';

const METHOD = 'nerdamer';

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

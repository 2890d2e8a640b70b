/** Audits our own derivation by routes that share nothing with the exact integration. */
import { Decimal } from 'decimal.js';
import { partial } from '../algebra/calculus.js';
import { closedForm } from '../algebra/closed-form.js';
import { accurateEvaluator, evaluator } from '../algebra/evaluate.js';
import { type Expr, H, multiply, number, subtract, ZERO } from '../algebra/expression.js';
import { XI } from '../algebra/piece.js';
import { vanishes } from '../algebra/polynomial.js';
import { jetName, toText } from '../algebra/print.js';
import { Rational } from '../algebra/rational.js';
import { leavesOf, substitute } from '../algebra/traverse.js';
import { stencilError } from '../bases/accuracy.js';
import type { Basis } from '../bases/basis.js';
import { firstJump } from '../bases/piecewise.js';
import { Scope } from '../declare/scope.js';
import { declaredValues, hasClosedForms, integralsOf, knotsOf } from '../derive/tables.js';
import type { Discretisation } from '../discretise/discretisation.js';
import { arrayName, type ElementArray, entryForm, indicesOf } from '../discretise/integrals.js';
import { BY_ALGEBRA } from './identity.js';
import { type Judgement, wrongEntry } from './verdict.js';

export type Labelled = Judgement & { readonly label: string };

const [WORKING_DIGITS, AGREED_DIGITS, NODES] = [70, 30, 32];
const Real = Decimal.clone({ precision: WORKING_DIGITS });
const exactly = (value: Decimal): Expr => number(Rational.parse(value.toExponential()));

/** Gauss-Legendre on [0, 1], by Newton's method. */
function gaussRule(): { position: Decimal; weight: Decimal }[] {
  return Array.from({ length: NODES }, (_, k) => {
    let [z, slope] = [new Real(Math.cos((Math.PI * (k + 0.75)) / (NODES + 0.5))), new Real(1)];
    for (let round = 0; round < 7; round++) {
      let [before, value] = [new Real(0), new Real(1)];
      for (let n = 0; n < NODES; n++)
        [before, value] = [
          value,
          z
            .times(value)
            .times(2 * n + 1)
            .minus(before.times(n))
            .div(n + 1),
        ];
      slope = before.minus(z.times(value)).times(NODES).div(z.pow(2).neg().plus(1));
      z = z.minus(value.div(slope));
    }
    return { position: z.plus(1).div(2), weight: z.pow(2).neg().plus(1).times(slope.pow(2)).pow(-1) };
  });
}

/** Derivative `order` of each piece, from the definition where there is one. */
function defined({ definition, pieces }: Basis, order: number): readonly Expr[] {
  let exprs = definition ?? pieces.map((piece) => closedForm(piece.at(XI)));
  for (let k = 0; k < order; k++) exprs = exprs.map((expr) => partial(expr, XI));
  return exprs;
}

/** Compares closed forms with numbers, relative to the largest of them. */
export function compared(
  label: string,
  method: string,
  shape: readonly number[],
  forms: readonly Expr[],
  references: readonly Decimal[],
  discretisation: Discretisation,
): Labelled {
  const values = declaredValues(discretisation);
  const accurate = accurateEvaluator(AGREED_DIGITS + 3, values);
  const slack = Real.max(...references.map((value) => value.abs())).times(`1e-${AGREED_DIGITS}`);
  const wrong = indicesOf(shape).flatMap((index, k) =>
    references[k].minus(accurate(forms[k])).abs().lte(slack)
      ? []
      : [wrongEntry(index, forms[k], exactly(references[k]), values)],
  );
  return {
    label,
    verdict: wrong.length > 0 ? 'wrong' : 'right',
    wrong,
    hint: wrong.length > 0 ? 'Our closed form and the second route disagree. Please report this.' : '',
    method,
  };
}

function byQuadrature(discretisation: Discretisation, arrays: readonly ElementArray[], test: Basis): Labelled[] {
  const values = declaredValues(discretisation);
  const h = evaluator(WORKING_DIGITS, values)(H);
  const nodes = (arrays.length > 0 ? gaussRule() : []).map(({ position, weight }) => ({
    weight: weight.times(h),
    at: evaluator(WORKING_DIGITS, new Map(values).set(XI, multiply(exactly(position), H))),
  }));
  const route = [discretisation.basis, test].every(({ definition }) => definition)
    ? 'the definition of the basis'
    : 'the pieces';
  return arrays.map(({ derivatives, shape, entries }) => {
    const factors = derivatives.map((order, axis) => defined(axis ? discretisation.basis : test, order));
    const products = nodes.map(({ weight, at }) =>
      factors.reduce(
        (heads, pieces) => heads.flatMap((head) => pieces.map((piece) => head.times(at(piece)))),
        [weight],
      ),
    );
    const references = entries.map((_, k) => Real.sum(...products.map((row) => row[k])));
    return compared(
      arrayName(derivatives),
      `quadrature of ${route}, to ${AGREED_DIGITS} digits at the declared h`,
      shape,
      entries.map(entryForm),
      references,
      discretisation,
    );
  });
}

/** nerdamer integrates polynomials reliably, and little else here. It gets the first row of each matrix. */
async function byNerdamer(
  { basis }: Discretisation,
  arrays: readonly ElementArray[],
  test: Basis,
): Promise<Labelled[]> {
  const isPlain = ({ definition, family }: Basis): boolean =>
    family === 'polynomial' &&
    !!definition?.every((piece) => [...leavesOf(piece)].every((leaf) => leaf === XI || leaf === H));
  if (![basis, test].every(isPlain)) return [];
  const { default: nerdamer } = await import('nerdamer');
  await import('nerdamer/Calculus.js');
  const read = (text: string): Expr =>
    new Scope({}, {}, false).read(text, [], { variables: ['h'], locals: new Map([['xi', XI]]) });
  const expanded = (owner: Basis, order: number, index: number): string =>
    toText(owner.pieces[index].derivative(order).at(XI).toExpr());
  return arrays
    .filter(({ shape }) => shape.length === 2)
    .map(({ derivatives, shape, entries }) => {
      const wrong = indicesOf([1, shape[1]]).flatMap(([i, j]) => {
        const integrand = `(${expanded(test, derivatives[0], i)})*(${expanded(basis, derivatives[1], j)})`;
        const primitive = read(nerdamer(`integrate(expand(${integrand}), xi)`).text('fractions'));
        // Its results are checked by differentiation before they are believed.
        if (!vanishes(subtract(partial(primitive, XI), read(integrand)))) return [undefined];
        const value = subtract(substitute(primitive, [[XI, H]]), substitute(primitive, [[XI, ZERO]]));
        return vanishes(subtract(value, entryForm(entries[j])))
          ? []
          : [wrongEntry([i, j], entryForm(entries[j]), value, new Map())];
      });
      const found = wrong.filter((entry) => entry !== undefined);
      const verdict = found.length > 0 ? 'wrong' : wrong.length > 0 ? 'undecided' : 'right';
      return {
        label: `${arrayName(derivatives)}, first row`,
        verdict,
        wrong: found,
        hint: verdict === 'undecided' ? 'nerdamer gave no true antiderivative.' : '',
        method: 'nerdamer',
      };
    });
}

function knotValues(discretisation: Discretisation): Labelled[] {
  const { basis } = discretisation;
  const atKnot = evaluator(WORKING_DIGITS, new Map(declaredValues(discretisation)).set(XI, ZERO));
  const knots = knotsOf(discretisation);
  return knots.flatMap(({ interior, left, right }, dx): Labelled[] => {
    const label = `${jetName({ field: 'u', dx, dt: 0 })} at a knot`;
    if (basis.pieces.length > 0 && !basis.declaredOrders.includes(dx)) {
      const references = defined(basis, dx).slice(0, interior.entries.length).map(atKnot);
      const judged = compared(
        label,
        `the definition of the basis, to ${AGREED_DIGITS} digits at the declared h`,
        [references.length],
        interior.entries,
        references,
        discretisation,
      );
      return [
        basis.overriddenOrders.includes(dx) && judged.hint
          ? { ...judged, hint: 'The declaration overrides these values.' }
          : judged,
      ];
    }
    if (basis.family !== 'polynomial' && basis.family !== 'nodal') return [];
    const order = Math.min(
      ...[interior, ...left, ...right].map(
        (own) => (stencilError(own, knots[0].interior, dx)?.derivative ?? Number.POSITIVE_INFINITY) - dx,
      ),
    );
    return [
      {
        label,
        verdict: order > 0 ? 'right' : 'wrong',
        wrong: [],
        hint: Number.isFinite(order) ? `Its rows have order ${order} or more.` : '',
        method: 'order conditions',
      },
    ];
  });
}

export async function auditDerivation(discretisation: Discretisation): Promise<Labelled[]> {
  const { basis, weight, mesh } = discretisation;
  if (!hasClosedForms(discretisation)) return [];
  const test = weight.kind === 'integral' ? weight.test : basis;
  const { arrays } = integralsOf(discretisation);
  const jump = Array.from(
    { length: basis.continuity + 1 },
    (_, order) => mesh.kind === 'uniform' && firstJump(basis.pieces, order, basis.stride),
  ).find((found) => found);
  const smoothness: Labelled = {
    label: `continuity ${basis.continuity}`,
    verdict: jump ? 'wrong' : 'right',
    wrong: [],
    hint: jump ? `A piece jumps by ${jump.jump}.` : '',
    method: BY_ALGEBRA,
  };
  return [
    ...(basis.pieces.length > 0 && mesh.kind === 'uniform' ? [smoothness] : []),
    ...knotValues(discretisation),
    ...byQuadrature(discretisation, arrays, test),
    ...(await byNerdamer(discretisation, arrays, test)),
  ];
}

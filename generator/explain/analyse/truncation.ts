/** The leading truncation terms of the linearised scheme, exactly: on a smooth u the scheme is the equation plus these. */

import { differentiate } from '../../algebra/calculus.js';
import { closedForm } from '../../algebra/closed-form.js';
import { collect, sumOfTerms } from '../../algebra/collect.js';
import {
  add,
  call,
  DT,
  divide,
  type Expr,
  H,
  HALF,
  integerOf,
  jet,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  subtract,
  sum,
  xOrder,
  ZERO,
} from '../../algebra/expression.js';
import { splitAtom, toPolynomial } from '../../algebra/polynomial.js';
import { seriesIn } from '../../algebra/series.js';
import { dependsOn, jetsOf } from '../../algebra/traverse.js';
import { type Balance, operatorOf } from '../../problem/parts.js';
import type { FourierRows, LinearTerm } from './linear.js';
import { weightsOf } from './step.js';

/** Stands for d/dx. */
const D = ownSymbol('D');

/** The leading terms of each equation, which share a power of h or of dt. */
export interface Leading {
  readonly order: number;
  readonly terms: readonly Expr[];
}

/** A term of the linear equations, with its time derivatives. */
type Timed = LinearTerm & { readonly dt: number };

function timed(rows: FourierRows, part: (balance: Balance) => Expr, dt: number): Timed[] {
  return rows.terms(part).map((term) => ({ ...term, dt }));
}

const densityOf = ({ density }: Balance): Expr => density;
const timedTerms = (rows: FourierRows): Timed[] => [...timed(rows, operatorOf, 0), ...timed(rows, densityOf, 1)];

/** The sum, for each equation, of its terms with `operator`, a polynomial in D, in the place of their derivative. */
function applied(rows: FourierRows, terms: readonly Timed[], operator: (term: Timed) => Expr): Expr[] {
  const { fields } = rows.discretisation.problem;
  const acting = (term: Timed): Expr[] =>
    collect(operator(term), (node) => dependsOn(node, D)).map(({ coefficient, part }) =>
      multiply(term.coefficient, coefficient, jet(fields[term.field].name, integerOf(splitAtom(part, D)[0]), term.dt)),
    );
  return fields.map((_, equation) => sum(terms.filter((term) => term.equation === equation).flatMap(acting)));
}

const exactOperator = ({ order, weightOrder }: LinearTerm): Expr =>
  multiply(number((-1) ** weightOrder), power(D, order + weightOrder));

export function linearEquations(rows: FourierRows): Expr[] {
  return applied(rows, timedTerms(rows), exactOperator);
}

/** On exp(D x), a row over the row of u itself is its derivative, but for the error sought. Nothing if no term has an error. */
export function spaceTruncation(rows: FourierRows): Leading | undefined {
  const { basis, weight } = rows.discretisation;
  const degrees = basis.degree + (weight.kind === 'integral' ? weight.test.degree : 0);
  // Closed forms of transcendental bases lose about as many terms to cancellation as the error needs.
  const expand = seriesIn(H, (basis.family === 'polynomial' || basis.family === 'nodal' ? 1 : 2) * degrees + 12);
  const onWave = ([entry, distance]: [Expr, Expr]): Expr => multiply(entry, call('exp', multiply(distance, H, D)));
  const symbolOf = (weightOrder: number, order: number): Expr => sum(rows.entries(weightOrder, order).map(onWave));
  const values = expand(symbolOf(0, 0));
  const terms = timedTerms(rows).filter(({ order, weightOrder }) => order + weightOrder > 0);
  const errorOf = (term: Timed): Expr =>
    subtract(symbolOf(term.weightOrder, term.order), multiply(exactOperator(term), symbolOf(0, 0)));
  const errors = new Map(terms.map((term) => [term, expand(errorOf(term))]));
  const lowest = Math.min(...[...errors.values()].flatMap((series) => (series.terms.length > 0 ? series.lowest : [])));
  if (!Number.isFinite(lowest)) return undefined;
  const order = lowest - values.lowest;
  const leading = (term: Timed): Expr => {
    const error = errors.get(term);
    const [first] = error?.lowest === lowest ? error.terms : [];
    return first ? multiply(power(H, order), divide(first.toExpr(), closedForm(values.terms[0]))) : ZERO;
  };
  return { order, terms: applied(rows, terms, leading) };
}

export function timeTruncation(rows: FourierRows): Leading | undefined {
  const rule = rows.discretisation.time.rules?.main;
  if (!rule?.leadingError) return undefined;
  const [order, constant] = rule.leadingError();
  const size = multiply(constant, power(DT, order));
  const own = applied(rows, timed(rows, densityOf, order + 1), (term) => multiply(size, exactOperator(term)));
  const explicit = timed(rows, (balance) => balance.explicit, 1);
  if (explicit.length === 0) return { order, terms: own };
  // A term of level n lags behind the time at which the rule takes the others.
  const beta = rule.recurrence && weightsOf(rule.recurrence.sums, 'flux');
  const lag = beta ? divide(sum(beta.map((weight, j) => multiply(weight, number(1 - j)))), sum(beta)) : HALF;
  const lagging = applied(rows, explicit, (term) => multiply(negate(lag), DT, exactOperator(term)));
  return { order: 1, terms: lagging.map((term, k) => add(term, order === 1 ? own[k] : ZERO)) };
}

/** With its time derivatives replaced through the equation, if there is one equation u_t = ... */
export function inSpaceAlone(term: Expr, equation: Expr): Expr {
  const rates = collect(equation, isUnknown).filter(({ part }) => part.kind === 'jet' && part.dt > 0);
  const [{ part, coefficient } = { part: ONE, coefficient: ONE }] = rates;
  if (rates.length !== 1 || part.kind !== 'jet' || xOrder(part) > 0) return term;
  const rate = collect(divide(subtract(multiply(coefficient, part), equation), coefficient), isUnknown);
  let terms = collect(term, isUnknown);
  while (terms.some((own) => own.part.kind === 'jet' && own.part.dt > 0)) {
    const replaced = terms.flatMap(({ coefficient: scale, part: node }) =>
      node.kind === 'jet' && node.dt > 0
        ? rate.map((own) => multiply(scale, own.coefficient, differentiate(own.part, xOrder(node), node.dt - 1)))
        : [multiply(scale, node)],
    );
    terms = collect(sum(replaced), isUnknown);
  }
  return sumOfTerms(terms.map((own) => ({ ...own, coefficient: toPolynomial(own.coefficient).toExpr() })));
}

/** The state, whose jets are frozen, counts as a constant. */
function isUnknown(expr: Expr): boolean {
  return jetsOf(expr).some(({ role }) => role === 'value');
}

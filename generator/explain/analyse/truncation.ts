/** The leading truncation terms of the linearised scheme, exactly: on a smooth u the scheme is the equation plus these. */

import { differentiate } from '../../algebra/calculus.js';
import { closedForm } from '../../algebra/closed-form.js';
import { collect, powersIn, sumOfTerms } from '../../algebra/collect.js';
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
  totalOrder,
  ZERO,
} from '../../algebra/expression.js';
import { type Polynomial, splitAtom, toPolynomial } from '../../algebra/polynomial.js';
import { type Series, seriesIn } from '../../algebra/series.js';
import { dependsOn, jetsOf } from '../../algebra/traverse.js';
import { taylorTerm } from '../../choices/time/rule.js';
import { type Balance, operatorOf } from '../../problem/parts.js';
import type { FourierRows, LinearTerm } from './linear.js';
import { weightsOf } from './step.js';

/** These stand for d/dx, d/dy and d/dz. */
const DERIVATIVES = ['D', 'Dy', 'Dz'].map(ownSymbol);

/** The leading terms of each equation, which share a power of h or of dt. */
export interface Leading {
  readonly order: number;
  readonly terms: readonly Expr[];
}

/** A term of the linear equations, with its time derivatives. */
type Timed = LinearTerm & { readonly dt: number };

/**
 * Alternating directions add multiples of powers of dt to the density, which are no part of the equation. `steps` picks the
 * terms of one such power.
 */
function timed(rows: FourierRows, part: (balance: Balance) => Expr, dt: number, steps = 0): Timed[] {
  const { problem, tensor } = rows.discretisation;
  const isAdded = tensor && part === densityOf && !problem.equations.some(({ density }) => dependsOn(density, DT));
  return rows.terms(part).flatMap((term): Timed[] => {
    const powers = (isAdded && powersIn(term.coefficient, DT)) || [[term.coefficient, 0] as const];
    return powers
      .filter(([, count]) => count === steps)
      .map(([factor]) => ({ ...term, coefficient: multiply(factor, power(DT, steps)), dt }));
  });
}

const densityOf = ({ density }: Balance): Expr => density;
const timedTerms = (rows: FourierRows): Timed[] => [...timed(rows, operatorOf, 0), ...timed(rows, densityOf, 1)];

/** The sum, for each equation, of its terms with `operator`, a polynomial in the derivatives, in the place of their derivative. */
function applied(rows: FourierRows, terms: readonly Timed[], operator: (term: Timed) => Expr): Expr[] {
  const { fields } = rows.discretisation.problem;
  const ordersIn = (part: Expr): number[] => DERIVATIVES.map((own) => integerOf(splitAtom(part, own)[0]) as number);
  const acting = (term: Timed): Expr[] =>
    collect(operator(term), (node) => dependsOn(node, ...DERIVATIVES)).map(({ coefficient, part }) =>
      multiply(term.coefficient, coefficient, jet(fields[term.field].name, ordersIn(part), term.dt)),
    );
  return fields.map((_, equation) => sum(terms.filter((term) => term.equation === equation).flatMap(acting)));
}

/** The factor of a term's derivative along each axis. */
const exactFactors = ({ orders, weightOrders }: LinearTerm): Expr[] =>
  orders.map((order, axis) =>
    multiply(number((-1) ** weightOrders[axis]), power(DERIVATIVES[axis], order + weightOrders[axis])),
  );

const exactOperator = (term: LinearTerm): Expr => multiply(...exactFactors(term));

export function linearEquations(rows: FourierRows): Expr[] {
  return applied(rows, timedTerms(rows), exactOperator);
}

/**
 * On exp(D x), a row over the row of u itself is its derivative, but for the error sought. In a tensor product the errors of
 * the factors add up, to leading order. Nothing if no term has an error.
 */
export function spaceTruncation(rows: FourierRows): Leading | undefined {
  const { basis, weight } = rows.discretisation;
  const degrees = basis.degree + (weight.kind === 'integral' ? weight.test.degree : 0);
  // Closed forms of transcendental bases lose about as many terms to cancellation as the error needs.
  const expand = seriesIn(H, (basis.family === 'polynomial' || basis.family === 'nodal' ? 1 : 2) * degrees + 12);
  const symbolOf = (axis: number, weightOrder: number, order: number): Expr => {
    const onWave = ([entry, distance]: [Expr, Expr]): Expr =>
      multiply(entry, call('exp', multiply(distance, H, DERIVATIVES[axis])));
    return sum(rows.entries(axis, weightOrder, order).map(onWave));
  };
  const values = expand(symbolOf(0, 0, 0));
  const errorsOf = (term: Timed): (Series<Polynomial> | undefined)[] =>
    exactFactors(term).map((exact, axis) => {
      const row = symbolOf(axis, term.weightOrders[axis], term.orders[axis]);
      return exact === ONE ? undefined : expand(subtract(row, multiply(exact, symbolOf(axis, 0, 0))));
    });
  const errors = new Map(timedTerms(rows).map((term) => [term, errorsOf(term)]));
  const lowest = Math.min(
    ...[...errors.values()].flat().flatMap((series) => (series?.terms.length ? series.lowest : [])),
  );
  if (!Number.isFinite(lowest)) return undefined;
  const order = lowest - values.lowest;
  const leading = (term: Timed): Expr[] =>
    (errors.get(term) ?? []).map((error, axis) => {
      const [first] = error?.lowest === lowest ? error.terms : [];
      const own =
        first && multiply(power(rows.widths[axis], order), divide(first.toExpr(), closedForm(values.terms[0])));
      return own ? multiply(...exactFactors(term).with(axis, own)) : ZERO;
    });
  return { order, terms: applied(rows, [...errors.keys()], (term) => sum(leading(term))) };
}

export function timeTruncation(rows: FourierRows): Leading | undefined {
  const rule = rows.discretisation.time.rules?.main;
  if (!rule?.leadingError) return undefined;
  const [order, constant] = rule.leadingError();
  const size = multiply(constant, power(DT, order));
  const ofSplitting = applied(rows, timed(rows, densityOf, 1, order), exactOperator);
  const own = applied(rows, timed(rows, densityOf, order + 1), (term) => multiply(size, exactOperator(term))).map(
    (term, k) => add(term, ofSplitting[k]),
  );
  const explicit = timed(rows, (balance) => balance.explicit, 1);
  if (explicit.length === 0) return { order, terms: own };
  if (rule.stepsExplicit && rule.recurrence) {
    // The explicit weights extrapolate, and differ from those of the flux in the term of this order.
    const [implicit, extrapolating] = (['flux', 'explicit'] as const).map((part) =>
      weightsOf(rule.recurrence?.sums ?? [], part),
    );
    const moment = sum(
      extrapolating.map((weight, j) => multiply(subtract(weight, implicit[j]), taylorTerm(-j, order))),
    );
    const scale = divide(multiply(moment, power(DT, order)), sum(implicit));
    const terms = timed(rows, (balance) => balance.explicit, order);
    const extrapolated = applied(rows, terms, (term) => multiply(scale, exactOperator(term)));
    return { order, terms: extrapolated.map((term, k) => add(term, own[k])) };
  }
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
  if (rates.length !== 1 || part.kind !== 'jet' || totalOrder(part) > 0) return term;
  const rate = collect(divide(subtract(multiply(coefficient, part), equation), coefficient), isUnknown);
  let terms = collect(term, isUnknown);
  while (terms.some((own) => own.part.kind === 'jet' && own.part.dt > 0)) {
    const replaced = terms.flatMap(({ coefficient: scale, part: node }) =>
      node.kind === 'jet' && node.dt > 0
        ? rate.map((own) => multiply(scale, own.coefficient, differentiate(own.part, node.orders, node.dt - 1)))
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

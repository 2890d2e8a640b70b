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
import type { CaputoRule, Rule } from '../../choices/time/rule.js';
import type { TimeBalance } from '../../choices/time/second-derivative.js';
import { asFraction, stabilityFunction } from './amplification.js';
import type { FourierRows, LinearTerm } from './linear.js';

/** Stands for d/dx. */
const D = ownSymbol('D');

/** The leading terms of each equation, which share a power of h or of dt. */
export interface Leading {
  readonly order: number;
  readonly terms: readonly Expr[];
}

/** A term of the linear equations, with its time derivatives. */
type Timed = LinearTerm & { readonly dt: number };

const factorial = (n: number): bigint => (n < 2 ? 1n : BigInt(n) * factorial(n - 1));
const ofFlux = ({ flux, explicit, constraint }: TimeBalance): Expr => add(flux, explicit, constraint);

function timedTerms(rows: FourierRows): Timed[] {
  return [
    ...rows.terms(ofFlux).map((term) => ({ ...term, dt: 0 })),
    ...rows.terms(({ density }) => density).map((term) => ({ ...term, dt: 1 })),
  ];
}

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
  const symbolOf = (weightOrder: number, order: number): Expr =>
    sum(
      rows
        .entries(weightOrder, order)
        .map(([entry, distance]) => multiply(entry, call('exp', multiply(distance, H, D)))),
    );
  const values = expand(symbolOf(0, 0));
  const terms = timedTerms(rows).filter(({ order, weightOrder }) => order + weightOrder > 0);
  const errors = new Map(
    terms.map((term) => [
      term,
      expand(subtract(symbolOf(term.weightOrder, term.order), multiply(exactOperator(term), symbolOf(0, 0)))),
    ]),
  );
  const lowest = Math.min(
    ...[...errors.values()].filter((series) => series.terms.length > 0).map((series) => series.lowest),
  );
  if (!Number.isFinite(lowest)) return undefined;
  const order = lowest - values.lowest;
  const leading = (term: Timed): Expr => {
    const error = errors.get(term);
    const [first] = error?.lowest === lowest ? error.terms : [];
    return first ? multiply(power(H, order), divide(first.toExpr(), closedForm(values.terms[0]))) : ZERO;
  };
  return { order, terms: applied(rows, terms, leading) };
}

/** On u_t = f a rule leaves constant * dt^order times derivative order + 1 of u. */
function errorConstant(rule: Exclude<Rule, CaputoRule>): [order: number, constant: Expr] {
  const taylor = (time: number, n: number): Expr => (n < 0 ? ZERO : number(BigInt(time) ** BigInt(n), factorial(n)));
  const defect = (n: number): Expr => {
    if (rule.kind === 'multistep') {
      const terms = rule.alpha.map((alpha, j) =>
        subtract(
          multiply(alpha, taylor(-j, n)),
          add(multiply(rule.beta[j], taylor(-j, n - 1)), multiply(rule.gamma?.[j] ?? ZERO, taylor(-j, n - 2))),
        ),
      );
      return toPolynomial(divide(sum(terms), sum(rule.beta))).toExpr();
    }
    const { top, bottom } = stabilityFunction(rule);
    return asFraction(subtract(sum(bottom.map((value, k) => multiply(value, taylor(1, n - k)))), top[n] ?? ZERO));
  };
  // On a linear equation a rule may do better than its order; a declared theta keeps its own first-order term.
  let order = rule.kind === 'multistep' && rule.beta.some(({ kind }) => kind !== 'number') ? 1 : rule.order;
  while (defect(order + 1) === ZERO) order++;
  return [order, defect(order + 1)];
}

export function timeTruncation(rows: FourierRows): Leading | undefined {
  const rule = rows.discretisation.time.rules?.main;
  if (!rule || rule.kind === 'caputo') return undefined;
  const [order, constant] = errorConstant(rule);
  const timed = (part: (balance: TimeBalance) => Expr, dt: number): Timed[] =>
    rows.terms(part).map((term) => ({ ...term, dt }));
  const own = applied(
    rows,
    timed(({ density }) => density, order + 1),
    (term) => multiply(constant, power(DT, order), exactOperator(term)),
  );
  const explicit = timed((balance) => balance.explicit, 1);
  if (explicit.length === 0) return { order, terms: own };
  // A term of level n lags behind the time at which the rule takes the others.
  const lag =
    rule.kind === 'multistep'
      ? divide(sum(rule.beta.map((beta, j) => multiply(beta, number(1 - j)))), sum(rule.beta))
      : number(1, 2);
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

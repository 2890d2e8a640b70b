/** Runge-Kutta rules. Gauss-Legendre and Radau IIA are derived as collocation at the zeros of Legendre polynomials. */

import { z } from 'zod';
import { type Expr, HALF, number, ONE, ZERO } from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { range } from '../../algebra/lists.js';
import { type BigNumber, bigNumbers } from '../../algebra/mathjs.js';
import { Rational } from '../../algebra/rational.js';
import { legendre } from '../../algebra/special.js';
import type { Choice } from '../../declare/choice.js';
import { Refusal } from '../../declare/errors.js';
import { type Formula, formula } from '../../declare/schema.js';
import { tableauOrder } from './order.js';
import { type Rule, refuseRule, ruleKind, startOption } from './rule.js';
import { tableau, tableauRule } from './tableau.js';

const MOST_STAGES = 5;

/** The zeros in (0, 1] of P_s(2c - 1) - shift P_(s-1)(2c - 1), to 40 digits. */
function legendreNodes(stages: number, shift: 0 | 1): Expr[] {
  const Real = bigNumbers(50);
  const polynomial = (c: BigNumber): BigNumber => {
    const [before, value] = legendre(stages, c.times(2).minus(1));
    return value.minus(before.times(shift));
  };
  const grid = range(98).map((k) => new Real(k).div(96.5));
  return grid.slice(1).flatMap((upper, k) => {
    let [low, high] = [grid[k], upper];
    const isNegative = polynomial(low).isNegative();
    if (polynomial(high).isNegative() === isNegative) return [];
    for (let halving = 0; halving < 145; halving++) {
      const middle = low.plus(high).div(2);
      if (polynomial(middle).isNegative() === isNegative) low = middle;
      else high = middle;
    }
    // Radau's two stages have a rational node, 1/3.
    const thirds = low.times(3).toDecimalPlaces(40);
    return [thirds.isInteger() ? number(thirds.toNumber(), 3) : number(Rational.parse(low.toFixed(40)))];
  });
}

/** The families of even and of odd order. */
const FAMILIES = ['Gauss-Legendre', 'Radau IIA'];

export function collocationRule(order: number, start?: Choice): Rule {
  const nodes = legendreNodes(Math.ceil(order / 2), order % 2 ? 1 : 0);
  const integrals = lagrangePolynomials(nodes).map((polynomial) => polynomial.antiderivative());
  const upTo = (time: Expr): Expr[] => integrals.map((integral) => integral.at(time).toExpr());
  return tableauRule(tableau(nodes.map(upTo), upTo(ONE)), `${FAMILIES[order % 2]} of order ${order}`, order, start);
}

function collocationKind(parity: 0 | 1) {
  return ruleKind({ order: formula, ...startOption }, (options, { scope }, path) => {
    const order = scope.integer(options.order, [...path, 'order'], 2 - parity, 2 * MOST_STAGES - parity);
    if (order % 2 !== parity)
      throw new Refusal(
        'value',
        [...path, 'order'],
        `${FAMILIES[parity]} has ${parity ? 'odd' : 'even'} orders only.`,
        `Give order ${order - 1} or ${order + 1}.`,
      );
    return collocationRule(order, options.start);
  });
}

export const gaussLegendre = collocationKind(0);
export const radau = collocationKind(1);

export const implicitMidpoint = ruleKind(startOption, ({ start }) =>
  tableauRule(tableau([[HALF]], [ONE]), 'the implicit midpoint rule', 2, start),
);

export const CLASSICAL = tableau(
  [[], [HALF], [ZERO, HALF], [ZERO, ZERO, ONE]],
  [6, 3, 3, 6].map((divisor) => number(1, divisor)),
);

export const rk4 = ruleKind(startOption, ({ start }) =>
  tableauRule(CLASSICAL, 'the classical Runge-Kutta rule of order 4', 4, start),
);

const weights = z.array(formula).max(20);

export const ownRungeKutta = ruleKind(
  {
    a: z.array(weights),
    b: weights.min(1),
    c: weights.optional(),
    embedded: weights.optional(),
    tolerance: formula.optional(),
    largest: formula.optional(),
    ...startOption,
  },
  (options, { scope }, path) => {
    const read = (values: Formula[], ...keys: (string | number)[]): Expr[] =>
      values.map((value, j) => scope.fixedConstant(value, [...path, ...keys, j]));
    const numbers = (values: readonly Expr[]): number[] => values.map((value) => scope.numeric(value));
    const stages = options.b.length;
    const misfits = [options.a, options.c, options.embedded].some((list) => list && list.length !== stages);
    if (misfits || options.a.some((row) => row.length > stages)) {
      refuseRule(
        path,
        `b has ${stages} stages, and the rest of the tableau does not fit that.`,
        'Give a row of a for each stage; the first row of an explicit rule is [].',
      );
    }
    const rows = options.a.map((row, i) => read(row, 'a', i));
    const rule = tableau(rows, read(options.b, 'b'));
    const stray = numbers(read(options.c ?? [], 'c')).findIndex(
      (time, i) => Math.abs(time - scope.numeric(rule.c[i])) > 1e-9,
    );
    if (stray >= 0)
      refuseRule([...path, 'c', stray], 'This time is not the sum of its row of a.', 'Check the row, or leave c out.');
    const orderOf = (b: readonly Expr[], key: string): number => {
      const order = tableauOrder(rule.a.map(numbers), numbers(b));
      if (order < 1)
        refuseRule(
          [...path, key],
          'The rule is not consistent: its weights do not sum to 1.',
          'Write fractions in full.',
        );
      return order;
    };
    if ((options.embedded === undefined) !== (options.tolerance === undefined)) {
      refuseRule(path, 'Step control needs both embedded and tolerance.', 'Give both, or neither.');
    }
    if (options.largest !== undefined && options.embedded === undefined) {
      const remedy = 'Remove it, or give embedded and tolerance.';
      refuseRule([...path, 'largest'], 'Only a rule with step control has a largest step.', remedy);
    }
    const embedded = options.embedded && read(options.embedded, 'embedded');
    const control = embedded && {
      b: embedded,
      order: orderOf(embedded, 'embedded'),
      tolerance: scope.positive(options.tolerance as Formula, [...path, 'tolerance']),
      largest: options.largest === undefined ? undefined : scope.positive(options.largest, [...path, 'largest']),
    };
    const order = orderOf(rule.b, 'b');
    return tableauRule({ ...rule, control }, `a declared Runge-Kutta rule of order ${order}`, order, options.start);
  },
);

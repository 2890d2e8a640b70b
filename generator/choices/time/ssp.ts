/**
 * The explicit Runge-Kutta rules that preserve strong stability for the longest step. Each stage is a convex combination
 * of earlier stages and of Euler steps from them, as Shu and Osher wrote it.
 */

import { add, type Expr, multiply, number, ONE, sum, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { Rational } from '../../algebra/rational.js';
import { formula } from '../../declare/schema.js';
import { refuseRule, ruleKind, startOption } from './rule.js';
import { type Tableau, tableau, tableauRule } from './tableau.js';

const MOST_STAGES = 16;

/** share * u^(from) + step * dt * f(u^(from)), where stage 0 is the old level. */
type Summand = readonly [from: number, share: Expr, step: Expr];
/** The stages from number 1, of which the last is the new level. The old level has the share that remains of 1. */
type ShuOsher = readonly (readonly Summand[])[];

/** Each summand is its three numbers, with spaces between them. */
function written(...stages: string[][]): ShuOsher {
  return stages.map((summands) =>
    summands.map((summand): Summand => {
      const [from, share, step] = summand.split(' ');
      return [Number(from), number(Rational.parse(share)), number(Rational.parse(step))];
    }),
  );
}

/** By their order. Spiteri and Ruuth, "A new class of optimal high-order strong-stability-preserving time discretization methods". */
const FIVE_STAGES: Record<number, ShuOsher> = {
  3: written(
    ['0 1 0.377268915331368'],
    ['1 1 0.377268915331368'],
    ['2 0.644090224936674 0.242995220537396'],
    ['3 0.632066208361863 0.238458932846290'],
    ['2 0.237593836598569 0', '4 0.762406163401431 0.287632146308408'],
  ),
  4: written(
    ['0 1 0.391752226571890'],
    ['1 0.555629506348765 0.368410593050371'],
    ['2 0.379898148511597 0.251891774271694'],
    ['3 0.821920045606868 0.544974750228521'],
    ['2 0.517231671970585 0', '3 0.096059710526147 0.063692468666290', '4 0.386708617503269 0.226007483236906'],
  ),
};

/**
 * The rules of order 3 with n^2 stages, and of order 4 with 10, are from Ketcheson, "Highly efficient strong
 * stability-preserving Runge-Kutta methods with low-storage implementations".
 */
function shuOsherForm(order: number, stages: number): ShuOsher | undefined {
  const n = Math.sqrt(stages);
  /** Euler steps of dt/parts, one after the other. `mixed` gives other stages, by their numbers, from shares of such steps. */
  const chain = (
    parts: number,
    mixed: (euler: (from: number, share: Expr) => Summand) => Record<number, Summand[]>,
  ): ShuOsher => {
    const euler = (from: number, share: Expr): Summand => [from, share, multiply(share, number(1, parts))];
    return range(stages).map((k) => mixed(euler)[k + 1] ?? [euler(k, ONE)]);
  };
  if (order === 1) return chain(stages, () => ({}));
  if (order === 2 && stages > 1)
    return chain(stages - 1, (euler) => ({ [stages]: [euler(stages - 1, number(stages - 1, stages))] }));
  if (order === 3 && stages === 3)
    return chain(1, (euler) => ({ 2: [euler(1, number(1, 4))], 3: [euler(2, number(2, 3))] }));
  if (order === 3 && n > 1 && Number.isInteger(n)) {
    const [mixing, kept] = [(n * (n + 1)) / 2, ((n - 1) * (n - 2)) / 2];
    return chain(stages - n, (euler) => ({
      [mixing]: [euler(mixing - 1, number(n - 1, 2 * n - 1)), [kept, number(n, 2 * n - 1), ZERO]],
    }));
  }
  if (order === 4 && stages === 10)
    return chain(6, (euler) => ({
      5: [euler(4, number(2, 5))],
      10: [euler(4, number(9, 25)), euler(9, number(3, 5))],
    }));
  return stages === 5 ? FIVE_STAGES[order] : undefined;
}

function butcherForm(stages: ShuOsher): Tableau {
  const rows: Expr[][] = [stages.map(() => ZERO)];
  for (const summands of stages) {
    const weight = (j: number): Expr =>
      sum(summands.map(([from, share, step]) => add(multiply(share, rows[from][j]), from === j ? step : ZERO)));
    rows.push(range(stages.length).map(weight));
  }
  return tableau(rows.slice(0, -1), rows[stages.length]);
}

/** The same stages as tables of the shares and of the steps. */
function shuOsherTables(stages: ShuOsher): Record<'alpha' | 'beta', Expr[][]> {
  const table = (column: 1 | 2): Expr[][] =>
    stages.map((summands) => stages.map((_, j) => summands.find(([from]) => from === j)?.[column] ?? ZERO));
  const alpha = table(1).map(([, ...later]) => [add(ONE, multiply(number(-1), sum(later))), ...later]);
  return { alpha, beta: table(2) };
}

export const sspRungeKutta = ruleKind(
  { order: formula.optional(), stages: formula.optional(), ...startOption },
  (options, { scope }, path) => {
    const order = scope.integer(options.order ?? 3, [...path, 'order'], 1, 4);
    // No rule of order 4 with four stages preserves strong stability.
    const stages = scope.integer(options.stages ?? (order === 4 ? 5 : order), [...path, 'stages'], 1, MOST_STAGES);
    const form = shuOsherForm(order, stages);
    if (!form) {
      const counts = range(MOST_STAGES).flatMap((k) => (shuOsherForm(order, k + 1) ? k + 1 : []));
      const reason = `No strong-stability-preserving rule of order ${order} is offered with ${stages} as its number of stages.`;
      refuseRule([...path, 'stages'], reason, `Give one of: ${counts.join(', ')}.`);
    }
    const description = `the strong-stability-preserving Runge-Kutta rule SSP(${stages},${order})`;
    const rule = tableauRule(butcherForm(form), description, order, options.start);
    const remark =
      'In the form of Shu and Osher, each row of alpha and beta makes the next stage, and the last makes the new level: alpha weighs the earlier stages, and beta the step times their rates.';
    return {
      ...rule,
      text: (symbol) => ({ intro: [], remark, tables: { ...rule.text(symbol).tables, ...shuOsherTables(form) } }),
    };
  },
);

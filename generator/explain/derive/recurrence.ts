/** The assembled recurrence of the interior: the time rule and the linearisation applied to the rows of the weak form. */

import { partial } from '../../algebra/calculus.js';
import { collect, isAffine, sumOfTerms, type Term } from '../../algebra/collect.js';
import {
  add,
  DT,
  divide,
  type Expr,
  HALF,
  type Jet,
  jet,
  multiply,
  number,
  subtract,
  sum,
  T,
  xOrder,
  ZERO,
} from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { changeRole, dependsOn, jetsOf, mapJets, substitute, unfrozen, withRole } from '../../algebra/traverse.js';
import { linearised } from '../../choices/linearise/forms.js';
import { fluxAtOldLevel } from '../../choices/linearise/linearisation.js';
import type { LevelSum } from '../../choices/time/rule.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { fieldsOfSpace } from '../../problem/border.js';
import { type Balance, operatorOf, PARTS } from '../../problem/parts.js';
import type { Rows } from './rows.js';

/** 1 is the new level and 0 the one before it. A rule with several stages is shown before time is discretised. */
export type Level = number | 'rate' | 'now';

/** sum over the blocks of entries . coefficients, plus the rest, is 0. */
export interface Recurrence {
  readonly equation: number;
  /** Which of the rows that a cell adds. */
  readonly row: number;
  readonly blocks: readonly { readonly level: Level; readonly field: string; readonly entries: readonly Expr[] }[];
  /** Terms that are not written out, by the derivative of the weight that they are taken against. */
  readonly rest: readonly Expr[];
}

/** Jets carry their level in the name of their field. Those of the state that is linearised about have none. */
export function atLevel(expr: Expr, level: Level): Expr {
  const tag = (node: Jet, own: Level): Expr =>
    jet(`${node.field}@${own}`, node.orders, 0, node.role === 'lumped' ? node.role : 'value');
  const tagged = mapJets(expr, (node) =>
    node.role === 'change' ? subtract(tag(node, level), tag(node, Number(level) - 1)) : tag(node, level),
  );
  return typeof level === 'number' ? substitute(tagged, [[T, add(T, multiply(number(level), DT))]]) : tagged;
}

export function levelOf({ field }: Jet): [field: string, level: Level | undefined] {
  const [name, tag] = field.split('@');
  return [name, tag === undefined || tag === 'rate' || tag === 'now' ? tag : Number(tag)];
}

/** f(w) + f'(w)(value - w) at time t + `time`, with the held factors at w. */
export function aboutKnown(expr: Expr, time: Expr, value: (node: Jet) => Expr): Expr {
  const { residual, matrix } = linearised(substitute(expr, [[T, add(T, time)]]));
  return mapJets(changeRole(add(residual, matrix), 'value', 'frozen'), (node) =>
    node.role === 'increment' ? subtract(value(node), withRole(node, 'frozen')) : undefined,
  );
}

/** Whether the one solve of a step is about level n. */
export function isAboutLastLevel({ linearisation, time }: Discretisation): boolean {
  return time.rules !== undefined && linearisation.guess === 'previous' && linearisation.passes === 1;
}

/** Whether a step is one solve for the new level, and so has a recurrence of its own. */
export function hasOneStage({ time: { rules } }: Discretisation): boolean {
  return !rules || rules.main.recurrence !== undefined;
}

/** The time derivative of a density, by the chain rule. The slopes of a nonlinear one are those of the known state. */
function rateOf(density: Expr): Expr {
  if (isAffine(density)) return atLevel(density, 'rate');
  const slopeBy = (node: Jet): Expr => changeRole(partial(density, node), 'value', 'frozen');
  return sum(jetsOf(density).map((node) => multiply(slopeBy(node), atLevel(node, 'rate'))));
}

/** One step, made linear in the new level. */
export function stepOf(balance: Balance, { linearisation, time }: Discretisation): Expr {
  const { hold } = linearisation;
  const newest = (node: Jet): Expr => atLevel(node, 1);
  if (!time.rules) return aboutKnown(hold(balance.flux), ZERO, newest);
  const { recurrence } = time.rules.main;
  if (!recurrence)
    return add(rateOf(balance.density), atLevel(operatorOf({ ...balance, flux: hold(balance.flux) }), 'now'));
  const levelSum = ({ part, scale, weights }: LevelSum): Expr[] => {
    if (part === 'flux' && recurrence.atMidpoint) {
      const mean = (node: Jet): Expr => multiply(HALF, add(atLevel(node, 1), atLevel(node, 0)));
      return [multiply(scale, aboutKnown(hold(balance.flux), multiply(HALF, DT), mean))];
    }
    const value = PARTS[part].mayBeHeld ? hold(balance[part]) : unfrozen(balance[part]);
    const old = part === 'flux' ? fluxAtOldLevel(balance.flux, linearisation) : value;
    return weights.map((weight, j) =>
      j === 0 ? aboutKnown(multiply(scale, weight, value), DT, newest) : atLevel(multiply(scale, weight, old), 1 - j),
    );
  };
  return sum(recurrence.sums.flatMap(levelSum));
}

/** The jet of a level that a term is linear in, the others being known. */
export function unknownOf({ part }: Term): Jet | undefined {
  const tagged = jetsOf(part).filter((node) => node.role === 'value');
  return tagged.length === 1 && !dependsOn(divide(part, tagged[0]), tagged[0]) ? tagged[0] : undefined;
}

/** Where the known state is level n, its terms cancel against those of that level, as Rubin and Graves's do. */
export function withKnownMerged(expr: Expr, discretisation: Discretisation): Expr {
  const isMerged = isAboutLastLevel(discretisation);
  return sumOfTerms(
    collect(mapJets(expr, (node) => (node.role === 'frozen' && isMerged ? atLevel(node, 0) : undefined))),
  );
}

export function recurrencesOf(discretisation: Discretisation, rows: Rows): Recurrence[] {
  const { problem, weak, basis } = discretisation;
  return fieldsOfSpace(problem).flatMap((_, equation) =>
    range(basis.stride).map((row): Recurrence => {
      const blocks = new Map<string, Recurrence['blocks'][number]>();
      const rest: Expr[] = [];
      for (const { weightOrder, value } of weak.cell.filter((term) => term.equation === equation)) {
        const unwritten = collect(stepOf(value, discretisation)).filter((term) => {
          const unknown = unknownOf(term);
          const entries =
            unknown && rows.of(term.coefficient, divide(term.part, unknown), xOrder(unknown), weightOrder, row);
          if (!unknown || !entries) return true;
          const [field, level] = levelOf(unknown) as [string, Level];
          const total = entries.map((entry, j) => add(entry, blocks.get(unknown.field)?.entries[j] ?? ZERO));
          blocks.set(unknown.field, { level, field, entries: total });
          return false;
        });
        rest[weightOrder] = withKnownMerged(sumOfTerms(unwritten), discretisation);
      }
      const rank = (level: Level): number => (typeof level === 'number' ? -level : Number(level === 'now'));
      const sorted = [...blocks.values()]
        .filter(({ entries }) => entries.some((entry) => entry !== ZERO))
        .sort((a, b) => rank(a.level) - rank(b.level) || a.field.localeCompare(b.field));
      return { equation, row, blocks: sorted, rest: Array.from(rest, (expr) => expr ?? ZERO) };
    }),
  );
}

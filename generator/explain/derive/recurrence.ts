/** The assembled recurrence of the interior: the time rule and the linearisation applied to the rows of the weak form. */

import { collect, sumOfTerms, type Term } from '../../algebra/collect.js';
import {
  add,
  DT,
  divide,
  type Expr,
  HALF,
  type Jet,
  jet,
  multiply,
  negate,
  number,
  power,
  subtract,
  sum,
  T,
  xOrder,
  ZERO,
} from '../../algebra/expression.js';
import { changeRole, dependsOn, jetsOf, mapJets, substitute, withRole } from '../../algebra/traverse.js';
import { linearised, withLag } from '../../choices/linearise/forms.js';
import type { TimeBalance } from '../../choices/time/second-derivative.js';
import type { Discretisation } from '../../discretise/discretisation.js';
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
function atLevel(expr: Expr, level: Level): Expr {
  const tagged = mapJets(expr, (node) =>
    jet(`${node.field}@${level}`, xOrder(node), 0, node.role === 'lumped' ? node.role : 'value'),
  );
  return typeof level === 'number' ? substitute(tagged, [[T, add(T, multiply(number(level), DT))]]) : tagged;
}

export function levelOf({ field }: Jet): [field: string, level: Level | undefined] {
  const [name, tag] = field.split('@');
  return [name, tag === undefined || tag === 'rate' || tag === 'now' ? tag : Number(tag)];
}

/** f(w) + f'(w)(value - w) at time t + `time`, with the held factors at w. */
function aboutKnown(expr: Expr, time: Expr, value: (node: Jet) => Expr): Expr {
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
  return (
    !rules ||
    rules.main.kind === 'multistep' ||
    (rules.main.kind === 'runge-kutta' && rules.main.b.length === 1 && rules.main.a[0][0] === HALF)
  );
}

function stepOf(balance: TimeBalance, discretisation: Discretisation): Expr {
  const { hold, lag } = discretisation.linearisation;
  const rule = discretisation.time.rules?.main;
  const { density, flux, second, explicit, constraint } = balance;
  const newest = (node: Jet): Expr => atLevel(node, 1);
  if (!rule) return aboutKnown(hold(flux), ZERO, newest);
  if (!hasOneStage(discretisation) || rule.kind === 'caputo')
    return add(atLevel(density, 'rate'), atLevel(add(hold(flux), explicit, constraint), 'now'));
  const held = aboutKnown(changeRole(add(density, constraint), 'frozen', 'value'), DT, newest);
  if (rule.kind === 'runge-kutta') {
    const middle = aboutKnown(hold(flux), multiply(HALF, DT), (node) =>
      multiply(HALF, add(atLevel(node, 1), atLevel(node, 0))),
    );
    return add(held, negate(atLevel(density, 0)), multiply(DT, add(middle, atLevel(explicit, 0))));
  }
  const weighted = (j: number, own: Expr): Expr =>
    add(multiply(DT, rule.beta[j], own), multiply(power(DT, 2), rule.gamma?.[j] ?? ZERO, hold(second)));
  const lagging = lag
    ? mapJets(withLag(hold(flux), lag), (node) =>
        node.role === 'change' ? subtract(atLevel(node, 0), atLevel(node, -1)) : atLevel(node, 0),
      )
    : undefined;
  const old = rule.alpha
    .slice(1)
    .map((alpha, j) =>
      add(
        atLevel(add(multiply(alpha, density), weighted(j + 1, lagging ? ZERO : hold(flux))), -j),
        multiply(DT, rule.beta[j + 1], lagging ?? ZERO),
      ),
    );
  return add(
    held,
    aboutKnown(weighted(0, hold(flux)), DT, newest),
    ...old,
    multiply(DT, sum(rule.beta), atLevel(explicit, 0)),
  );
}

/** The jet of a level that a term is linear in, the others being known. */
function unknownOf({ part }: Term): Jet | undefined {
  const tagged = jetsOf(part).filter((node) => node.role === 'value');
  return tagged.length === 1 && !dependsOn(divide(part, tagged[0]), tagged[0]) ? tagged[0] : undefined;
}

export function recurrencesOf(discretisation: Discretisation, rows: Rows): Recurrence[] {
  const { problem, weak, basis } = discretisation;
  return problem.fields.flatMap((_, equation) =>
    Array.from({ length: basis.stride }, (__, row): Recurrence => {
      const blocks = new Map<string, Recurrence['blocks'][number]>();
      const rest: Expr[] = [];
      for (const { weightOrder, value } of weak.cell.filter((term) => term.equation === equation)) {
        const unwritten = collect(stepOf(value, discretisation)).filter((term) => {
          const unknown = unknownOf(term);
          const entries =
            unknown && rows.of(term.coefficient, divide(term.part, unknown), xOrder(unknown), weightOrder, row);
          if (!unknown || !entries) return true;
          const [field, level] = levelOf(unknown) as [string, Level];
          blocks.set(unknown.field, {
            level,
            field,
            entries: entries.map((entry, j) => add(entry, blocks.get(unknown.field)?.entries[j] ?? ZERO)),
          });
          return false;
        });
        // Where the known state is level n, its terms cancel against those of that level, as Rubin and Graves's do.
        const merged = mapJets(sumOfTerms(unwritten), (node) =>
          node.role === 'frozen' && isAboutLastLevel(discretisation) ? atLevel(node, 0) : undefined,
        );
        rest[weightOrder] = sumOfTerms(collect(merged));
      }
      const rank = (level: Level): number => (typeof level === 'number' ? -level : Number(level === 'now'));
      const sorted = [...blocks.values()].sort(
        (a, b) => rank(a.level) - rank(b.level) || a.field.localeCompare(b.field),
      );
      return {
        equation,
        row,
        blocks: sorted.filter(({ entries }) => entries.some((entry) => entry !== ZERO)),
        rest: Array.from(rest, (expr) => expr ?? ZERO),
      };
    }),
  );
}

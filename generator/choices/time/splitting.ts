/** Lie and Strang splitting. With a Runge-Kutta rule for each part, the whole step is one additive Runge-Kutta rule. */

import { z } from 'zod';
import { add, type Expr, HALF, multiply, ONE, subtract, ZERO } from '../../algebra/expression.js';
import { choice } from '../../declare/choice.js';
import { refuseCombination } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import { additiveRule, pairOfTables } from './additive.js';
import { type PartWeights, type Rule, refuseRule, ruleKind } from './rule.js';
import { marksExplicit } from './stiff-part.js';
import { type Tableau, tableau } from './tableau.js';

const PARTS = ['first', 'second'] as const;

/** A part, by its number, and the share of the step that it is advanced by. */
type Substep = readonly [part: number, share: Expr];

const SPLITTINGS: Record<number, { name: string; substeps: readonly Substep[]; text: string }> = {
  1: {
    name: 'Lie',
    substeps: [
      [0, ONE],
      [1, ONE],
    ],
    text: 'The first part takes a whole step, and then the second.',
  },
  2: {
    name: 'Strang',
    substeps: [
      [0, HALF],
      [1, ONE],
      [0, HALF],
    ],
    text: 'The first part takes half a step, the second a whole one, and the first the other half.',
  },
};

/** The tableau of each part in the stages of all the substeps. */
function composed(substeps: readonly Substep[], rules: readonly PartWeights[]): Tableau[] {
  // A state is the old level plus, for each part, these multiples of its terms at the stages.
  type State = readonly (readonly Expr[])[];
  let reached: State = rules.map(() => []);
  const stages: State[] = [reached];
  // The stage that holds the state which the substeps have reached, if one does.
  let atReached: number | undefined = 0;
  for (const [part, share] of substeps) {
    const { a, b } = rules[part];
    const first: number =
      atReached !== undefined && a[0].every((weight) => weight === ZERO) ? atReached : stages.length;
    const moved = (weights: readonly Expr[]): State => {
      const own = Array.from({ length: first + b.length }, (_, j) =>
        add(reached[part][j] ?? ZERO, multiply(share, weights[j - first] ?? ZERO)),
      );
      return reached.with(part, own);
    };
    for (const [i, row] of a.entries()) stages[first + i] ??= moved(row);
    reached = moved(b);
    atReached = b.every((weight, j) => weight === a[b.length - 1][j]) ? stages.length - 1 : undefined;
  }
  return rules.map((_, part) =>
    tableau(
      stages.map((stage) => stage[part]),
      stages.map((__, j) => reached[part][j] ?? ZERO),
    ),
  );
}

/**
 * Moves the second part's value at the old level to the first part, as a source. What is left of the second part is then
 * small at a boundary, which keeps the order there: Einkemmer and Ostermann, "Overcoming order reduction in
 * diffusion-reaction splitting. Part 1: Dirichlet boundary conditions".
 */
function withOldLevelMoved(first: Tableau, second: Tableau): PartWeights {
  return { ...second, a: second.a.map((row, i) => row.with(0, add(row[0], subtract(first.c[i], second.c[i])))) };
}

export const splitting = ruleKind(
  { order: formula.optional(), first: choice.optional(), second: choice.optional(), corrected: z.boolean().optional() },
  (options, { scope, problem, read }, path) => {
    const order = scope.integer(options.order ?? 2, [...path, 'order'], 1, 2);
    if (!marksExplicit(problem))
      refuseCombination(
        path,
        'The equation has no split(...) to mark the second part of the splitting.',
        'Mark whole terms, as in u_t = u_xx + split(u*(1 - u)).',
      );
    const rules = PARTS.map((part): Rule => {
      const rule = read(options[part] ?? 'crank-nicolson', [...path, part]);
      const isPlain = !rule.stepsExplicit && !rule.splitter && !rule.start && !rule.choosesSteps;
      if (rule.tableaux && isPlain && !rule.hasCoupledStages) return rule;
      return refuseRule(
        [...path, part],
        `A part of a splitting takes one fixed step, stage by stage, which ${rule.description} does not.`,
        'Use, say, crank-nicolson, backward-euler, implicit-midpoint, rk4 or ssp-runge-kutta.',
      );
    });
    const { name, substeps, text } = SPLITTINGS[order];
    const [flux, plain] = composed(
      substeps,
      rules.map(({ tableaux }) => tableaux?.flux as PartWeights),
    );
    const second = options.corrected ? withOldLevelMoved(flux, plain) : plain;
    const by = [...new Set(rules.map(({ description }) => description))].join(' and ');
    const moved = options.corrected
      ? 'The second part at the old level is a source of the first, and is taken from the second. '
      : '';
    const tables = 'Time passes with the first part. These are the stages of all the substeps together.';
    return additiveRule(
      { flux, second },
      {
        description: `${options.corrected ? 'corrected ' : ''}${name} splitting, with ${by} for its parts`,
        order: Math.min(order, ...rules.map((rule) => rule.order)),
        isSymmetric: order === 2 && !options.corrected && rules.every(({ isSymmetric }) => isSymmetric),
        regroup: (balance) => ({ ...balance, second: balance.explicit, explicit: ZERO }),
        text: () => ({ intro: [], remark: `${text} ${moved}${tables}`, tables: pairOfTables(flux, second) }),
      },
    );
  },
);

/** Exponential Runge-Kutta rules: the linear part of the equation is solved exactly, and the rest is explicit. */

import { z } from 'zod';
import { collect } from '../../algebra/collect.js';
import { add, DT, type Expr, exactDouble, HALF, multiply, number, ONE, sum, T } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { dependsOn, unfrozen } from '../../algebra/traverse.js';
import { refuseCombination } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import type { Balance } from '../../problem/parts.js';
import type { Problem } from '../../problem/problem.js';
import { type ExponentialWeights, type RuleText, refuseRule, ruleKind, USUAL_TRAITS } from './rule.js';
import { keepingStiff, marksExplicit, withStiffPart } from './stiff-part.js';

function stage(share: Expr, forcing: number[][], from = 0): ExponentialWeights {
  return { from, share, forcing: forcing.map((row) => row.map((weight) => exactDouble(weight))) };
}

const [HALF_STEP, WHOLE_STEP] = [stage(HALF, [[1]]), stage(ONE, [[1]])];
/** The forcing is the parabola through the start, the mean of two middle stages, and the end. */
const LAST_OF_FOUR = stage(ONE, [
  [1, 0, 0, 0],
  [-3, 2, 2, -1],
  [4, -4, -4, 4],
]);

/** By order. Cox and Matthews, "Exponential time differencing for stiff systems". */
const COX_MATTHEWS: Record<number, readonly ExponentialWeights[]> = {
  1: [WHOLE_STEP],
  2: [
    WHOLE_STEP,
    stage(ONE, [
      [1, 0],
      [-1, 1],
    ]),
  ],
  3: [
    HALF_STEP,
    stage(ONE, [[-1, 2]]),
    stage(ONE, [
      [1, 0, 0],
      [-3, 4, -1],
      [4, -8, 4],
    ]),
  ],
  4: [HALF_STEP, stage(HALF, [[0, 1]]), stage(HALF, [[-1, 0, 2]], 1), LAST_OF_FOUR],
};

const SECOND_HALF_STEP = stage(HALF, [
  [1, 0],
  [-2, 2],
]);

/** Krogstad, "Generalized integrating factor methods for stiff PDEs". */
const KROGSTAD = {
  4: [
    HALF_STEP,
    SECOND_HALF_STEP,
    stage(ONE, [
      [1, 0, 0],
      [-2, 0, 2],
    ]),
    LAST_OF_FOUR,
  ],
};

/**
 * Hochbruck and Ostermann, "Explicit exponential Runge-Kutta methods for semilinear parabolic problems". These keep their
 * order beside a boundary. The last inner stage of order 4 holds functions of both z and z/2, so stage 4 is made for it.
 */
const HOCHBRUCK_OSTERMANN = {
  3: [
    stage(number(1, 3), [[1]]),
    stage(number(2, 3), [
      [1, 0],
      [-2, 2],
    ]),
    stage(ONE, [
      [1, 0, 0],
      [-1.5, 0, 1.5],
    ]),
  ],
  4: [
    HALF_STEP,
    SECOND_HALF_STEP,
    stage(ONE, [
      [1, 0, 0],
      [-2, 1, 1],
    ]),
    stage(ONE, [
      [1, 0, 0, 0],
      [-2.25, 1.25, 1.25, -0.25],
      [1, -1, -1, 1],
    ]),
    {
      ...stage(HALF, [
        [1, 0, 0, 0, 0],
        [-1.5, 1, 1, -0.5, 0],
        [1, -1, -1, 1, 0],
      ]),
      difference: [4, 3],
    },
    stage(ONE, [
      [1, 0, 0, 0, 0, 0],
      [-3, 0, 0, -1, 0, 4],
      [4, 0, 0, 4, 0, -8],
    ]),
  ],
};

const VARIANTS: Record<string, { authors: string; byOrder: Record<number, readonly ExponentialWeights[]> }> = {
  'cox-matthews': { authors: 'Cox and Matthews', byOrder: COX_MATTHEWS },
  krogstad: { authors: 'Krogstad', byOrder: KROGSTAD },
  'hochbruck-ostermann': { authors: 'Hochbruck and Ostermann', byOrder: HOCHBRUCK_OSTERMANN },
};

/** Sources are explicit, whatever is marked. */
function withLinearPart(problem: Problem): (balance: Balance) => Balance {
  const split = marksExplicit(problem) ? keepingStiff(({ part }) => part !== ONE) : withStiffPart(problem);
  const stray = problem.equations
    .flatMap((balance) => collect(split(balance).flux))
    .find(({ coefficient, part }) => unfrozen(part).kind !== 'jet' || dependsOn(coefficient, T));
  if (!stray) return split;
  refuseCombination(
    ['time'],
    `An exponential rule needs a stiff part that is linear and does not depend on t, and the term in ${toText(stray.part)} is not of that kind.`,
    'Put it inside explicit(...), or use imex.',
  );
}

function stageFormulas(stages: readonly ExponentialWeights[], symbol: (text: string, latex: string) => Expr): RuleText {
  const indexed = (letter: string, k: number): Expr => symbol(`${letter}${k}`, `${letter}_{${k}}`);
  const formulas = stages.map(({ from, share, forcing, difference = [] }, i): [Expr, Expr] => {
    const argument = toText(share)
      .replace(/^(\d+)/, '$1z')
      .replace(/^1z/, 'z');
    const phi = (k: number): Expr => symbol(`phi${k}(${argument})`, `\\varphi_{${k}}(${argument})`);
    const forced = forcing.map((weights, k) =>
      multiply(share, DT, phi(k + 1), sum(weights.map((weight, j) => multiply(weight, indexed('N', j))))),
    );
    const added = difference.map((other, j) => multiply(number((-1) ** j), indexed('U', other)));
    return [indexed('U', i + 1), add(multiply(phi(0), indexed('U', from)), ...forced, ...added)];
  });
  const intro = [
    'The stiff part gives the rate L U, and the explicit terms the rate ',
    symbol('Nj', 'N_{j}'),
    ' at stage ',
    symbol('Uj', 'U_{j}'),
    '. Stage 0 is the old level, and the last stage is the new one. With z the step times L, ',
    symbol('phi0(z) = exp(z)', '\\varphi_{0}(z) = e^{z}'),
    ' and ',
    symbol('phi(k+1)(z) = (phik(z) - 1/k!)/z', '\\varphi_{k+1}(z) = (\\varphi_{k}(z) - 1/k!)/z'),
    ':',
  ];
  return { intro, formulas };
}

export const exponential = ruleKind(
  { order: formula.optional(), variant: z.enum(['cox-matthews', 'krogstad', 'hochbruck-ostermann']).optional() },
  (options, { scope, problem }, path) => {
    const order = scope.integer(options.order ?? 4, [...path, 'order'], 1, 4);
    const usual = problem.conditions && order in HOCHBRUCK_OSTERMANN ? 'hochbruck-ostermann' : 'cox-matthews';
    const { authors, byOrder } = VARIANTS[options.variant ?? usual];
    const stages =
      byOrder[order] ??
      refuseRule(
        [...path, 'variant'],
        `No rule of ${authors} is offered with order ${order}.`,
        `Give order ${Object.keys(byOrder).join(' or ')}, or remove variant.`,
      );
    const acronym = byOrder === COX_MATTHEWS ? ` (ETD${order > 1 ? 'RK' : ''}${order})` : '';
    return {
      ...USUAL_TRAITS,
      description: `the exponential rule of order ${order} of ${authors}${acronym}`,
      order,
      stages: stages.length,
      stepsExplicit: true,
      exponential: stages,
      data: { kind: 'exponential', stages },
      forms: ['implicit', 'storage', 'explicit'],
      splitter: withLinearPart,
      text: (symbol) => stageFormulas(stages, symbol),
    };
  },
);

/** Exponential Runge-Kutta rules: the linear part of the equation is solved exactly, and the rest is explicit. */

import { z } from 'zod';
import { collect } from '../../algebra/collect.js';
import { add, DT, type Expr, HALF, multiply, number, ONE, sum, T } from '../../algebra/expression.js';
import { toText } from '../../algebra/print.js';
import { dependsOn, unfrozen } from '../../algebra/traverse.js';
import { refuseCombination } from '../../declare/errors.js';
import { formula } from '../../declare/schema.js';
import type { Balance } from '../../problem/parts.js';
import type { Problem } from '../../problem/problem.js';
import { type ExponentialWeights, type RuleText, refuseRule, ruleKind, USUAL_TRAITS } from './rule.js';
import { keepingStiff, marksExplicit, withStiffPart } from './stiff-part.js';

function stage(share: Expr, forcing: number[][], from = 0): ExponentialWeights {
  return { from, share, forcing: forcing.map((row) => row.map((weight) => number(weight))) };
}

const [HALF_STEP, WHOLE_STEP] = [stage(HALF, [[1]]), stage(ONE, [[1]])];
/** The forcing is the parabola through the start, the mean of two middle stages, and the end. */
const LAST_OF_FOUR = stage(ONE, [[1, 0, 0, 0], [-3, 2, 2, -1], [4, -4, -4, 4]]);

/** By order. Cox and Matthews, "Exponential time differencing for stiff systems". */
const COX_MATTHEWS: Record<number, readonly ExponentialWeights[]> = {
  1: [WHOLE_STEP],
  2: [WHOLE_STEP, stage(ONE, [[1, 0], [-1, 1]])],
  3: [HALF_STEP, stage(ONE, [[-1, 2]]), stage(ONE, [[1, 0, 0], [-3, 4, -1], [4, -8, 4]])],
  4: [HALF_STEP, stage(HALF, [[0, 1]]), stage(HALF, [[-1, 0, 2]], 1), LAST_OF_FOUR],
};

/** Krogstad, "Generalized integrating factor methods for stiff PDEs". */
const KROGSTAD = [HALF_STEP, stage(HALF, [[1, 0], [-2, 2]]), stage(ONE, [[1, 0, 0], [-2, 0, 2]]), LAST_OF_FOUR];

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
  const formulas = stages.map(({ from, share, forcing }, i): [Expr, Expr] => {
    const [text, latex] = share === ONE ? ['z', 'z'] : ['z/2', 'z/2'];
    const phi = (k: number): Expr => symbol(`phi${k}(${text})`, `\\varphi_{${k}}(${latex})`);
    const forced = forcing.map((weights, k) =>
      multiply(share, DT, phi(k + 1), sum(weights.map((weight, j) => multiply(weight, indexed('N', j))))),
    );
    return [indexed('U', i + 1), add(multiply(phi(0), indexed('U', from)), ...forced)];
  });
  const intro = [
    'The stiff part gives the rate L U, and the explicit terms the rate ', symbol('Nj', 'N_{j}'), ' at stage ', symbol('Uj', 'U_{j}'),
    '. Stage 0 is the old level, and the last stage is the new one. With z the step times L, ',
    symbol('phi0(z) = exp(z)', '\\varphi_{0}(z) = e^{z}'), ' and ',
    symbol('phi(k+1)(z) = (phik(z) - 1/k!)/z', '\\varphi_{k+1}(z) = (\\varphi_{k}(z) - 1/k!)/z'), ':',
  ];
  return { intro, formulas };
}

export const exponential = ruleKind(
  { order: formula.optional(), variant: z.enum(['cox-matthews', 'krogstad']).optional() },
  (options, { scope }, path) => {
    const order = scope.integer(options.order ?? 4, [...path, 'order'], 1, 4);
    const isKrogstad = options.variant === 'krogstad';
    if (isKrogstad && order !== 4)
      refuseRule([...path, 'variant'], "Krogstad's rule is of order 4.", 'Give order: 4, or remove variant.');
    const stages = isKrogstad ? KROGSTAD : COX_MATTHEWS[order];
    return {
      ...USUAL_TRAITS,
      description: isKrogstad ? "Krogstad's exponential rule of order 4" : `the exponential rule ETD${order > 1 ? 'RK' : ''}${order}`,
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

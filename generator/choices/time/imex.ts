/** Implicit-explicit rules: the stiff part of the equation is implicit, and the rest explicit. */

import { z } from 'zod';
import { multiply, ONE, ZERO } from '../../algebra/expression.js';
import { lagrangePolynomials } from '../../algebra/lagrange.js';
import { formula } from '../../declare/schema.js';
import type { Scope } from '../../declare/scope.js';
import { KENNEDY_CARPENTER } from './adaptive.js';
import { additiveRule, pairOfTables } from './additive.js';
import { bdfWeights, levelTimes, multistepRule } from './multistep.js';
import { type Rule, ruleKind } from './rule.js';
import { isParabolic, withStiffPart } from './stiff-part.js';
import { writtenTableau } from './tableau.js';

const HIGHEST_ORDER = 4;
/** BDF goes one order further, since the local error of the pair that starts it is of that order. */
const HIGHEST_BDF_ORDER = HIGHEST_ORDER + 1;
/** BDF of a higher order than this amplifies waves that the equation does not damp. */
const HIGHEST_A_STABLE_BDF = 2;

/**
 * By order, the implicit rows and the explicit ones. The first three pairs are from Ascher, Ruuth and Spiteri,
 * "Implicit-explicit Runge-Kutta methods for time-dependent partial differential equations". The last is from Kennedy and
 * Carpenter; its explicit part takes the last implicit row for its new level.
 */
const PAIRS: Record<number, { name: string; implicit: readonly string[]; explicit: readonly string[] }> = {
  1: { name: 'ARS(1,1,1)', implicit: ['0', '0 1'], explicit: ['0', '1'] },
  2: {
    name: 'ARS(2,2,2)',
    implicit: ['0', '0 1-sqrt(2)/2', '0 sqrt(2)/2 1-sqrt(2)/2'],
    explicit: ['0', '1-sqrt(2)/2', '-sqrt(2)/2 1+sqrt(2)/2'],
  },
  3: {
    name: 'ARS(4,4,3)',
    implicit: ['0', '0 1/2', '0 1/6 1/2', '0 -1/2 1/2 1/2', '0 3/2 -3/2 1/2 1/2'],
    explicit: ['0', '1/2', '11/18 1/18', '5/6 -5/6 1/2', '1/4 7/4 3/4 -7/4'],
  },
  4: {
    name: 'ARK4(3)6L[2]SA',
    implicit: KENNEDY_CARPENTER,
    explicit: [
      '0',
      '1/2',
      '13861/62500 6889/62500',
      '-116923316275/2393684061468 -2731218467317/15368042101831 9408046702089/11113171139209',
      '-451086348788/2902428689909 -2682348792572/7519795681897 12662868775082/11960479115383 3355817975965/11060851509271',
      '647845179188/3216320057751 73281519250/8382639484533 552539513391/3454668386233 3354512671639/8306763924573 4040/17871',
    ],
  },
};

function imexRungeKutta(order: number, scope: Scope): Rule {
  const { name, ...rows } = PAIRS[order];
  const [flux, own] = [rows.implicit, rows.explicit].map((part) => writtenTableau(part, scope));
  const explicit = order === HIGHEST_ORDER ? { ...own, b: flux.b } : own;
  return additiveRule(
    { flux, explicit },
    {
      description: `the implicit-explicit Runge-Kutta rule ${name} of order ${order}`,
      order,
      text: () => ({ intro: [], tables: pairOfTables(flux, explicit) }),
    },
  );
}

/** BDF, with the explicit terms extrapolated to the new level by the polynomial through the known ones. */
function imexBdf(order: number): Rule {
  const { alpha, beta } = bdfWeights(order);
  const weights = lagrangePolynomials(levelTimes(0, order)).map((own) => multiply(beta[0], own.at(ONE).toExpr()));
  const description = `implicit-explicit BDF (SBDF) of order ${order}`;
  return multistepRule({ description, order, alpha, beta, explicit: [ZERO, ...weights] });
}

export const imex = ruleKind(
  { order: formula.optional(), family: z.enum(['bdf', 'runge-kutta']).optional() },
  (options, { scope, problem }, path) => {
    const takesBdf = options.family ? options.family === 'bdf' : isParabolic(problem);
    const order = scope.integer(
      options.order ?? 2,
      [...path, 'order'],
      1,
      takesBdf ? HIGHEST_BDF_ORDER : HIGHEST_ORDER,
    );
    const family = options.family ?? (order <= HIGHEST_A_STABLE_BDF || takesBdf ? 'bdf' : 'runge-kutta');
    const oneStep = imexRungeKutta(Math.min(order, HIGHEST_ORDER), scope);
    return { ...(family === 'bdf' ? { ...imexBdf(order), oneStep } : oneStep), splitter: withStiffPart };
  },
);

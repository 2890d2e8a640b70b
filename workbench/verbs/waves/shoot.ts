/** A travelling wave with no closed form, as a table of initial data. */

import { collect, sumOfTerms } from '../../../generator/algebra/collect.js';
import { toDouble } from '../../../generator/algebra/evaluate.js';
import {
  add,
  type Expr,
  exactDouble,
  jet,
  multiply,
  number,
  subtract,
  sum,
  xOrder,
  ZERO,
} from '../../../generator/algebra/expression.js';
import { vanishes } from '../../../generator/algebra/polynomial.js';
import { jetName } from '../../../generator/algebra/print.js';
import { jetsOf, mapJets, rewrite, substitute } from '../../../generator/algebra/traverse.js';
import { Refusal } from '../../../generator/declare/errors.js';
import type { Formula } from '../../../generator/declare/schema.js';
import {
  integrandOf,
  integrated,
  type Reduction,
  scalarEquation,
  withPrimes,
} from '../../../generator/waves/reduction.js';
import { brief } from '../../../runtime/contract/errors.js';
import { tabulated } from '../../../runtime/index.js';
import { gaussRule } from '../../../runtime/numbers/gauss.js';
import { largestMagnitude } from '../../../runtime/numbers/vectors.js';
import { SchemesmithError } from '../../system/errors.js';
import { frontShots } from './front.js';
import { Orbit, type Profile, type Shot } from './orbit.js';
import { pulseShots } from './pulse.js';

export interface ShootOptions {
  readonly speed: Formula;
  /** The uniform state that the wave tends to, at one end at least; 0 by default. */
  readonly background?: Formula;
  /** The position of the crest, or of the middle of a front; 0 by default. */
  readonly centre?: Formula;
  /** The side of the background that the wave lies on, where there is a choice. */
  readonly side?: 'above' | 'below';
}

export interface ShotWave {
  readonly kind: 'pulse' | 'front';
  readonly speed: number;
  /** The values far to the left, at the centre, and far to the right. */
  readonly values: { readonly left: number; readonly centre: number; readonly right: number };
  /** The largest change of the profile when the step of the integration was last halved. */
  readonly error: number;
  /** x, the field, and the time derivatives that the equation starts from. */
  readonly table: Record<string, number[]>;
}

const [FEWEST_STEPS, MOST_STEPS] = [16, 256];
const WANTED_ERROR = 1e-9;
const QUADRATURE_POINTS = 32;
const MOST_ROWS = 8000;
/** A level is compared with one that is NEARBY, as a share of its size. A NEGLIGIBLE share of a quantity counts as zero. */
const [NEARBY, NEGLIGIBLE] = [1e-3, 1e-9];
/** Beyond the tails, each gap between rows is this much wider than the one before. */
const WIDENING = 1.2;

/** Gauss's rule for each integral(g). Its points crowd towards the background, where a power of |u| is not smooth. */
function withQuadrature(equation: Expr, field: string, background: Expr): Expr {
  const { positions, weights } = gaussRule(QUADRATURE_POINTS);
  const span = subtract(jet(field), background);
  const times = (value: number, ...factors: Expr[]): Expr => multiply(exactDouble(value), ...factors);
  return rewrite(equation, (node) => {
    const integrand = integrandOf(node);
    const at = (share: number): Expr =>
      substitute(integrand as Expr, [[jet(field), add(background, times(share, span))]]);
    return integrand && sum(positions.map((r, q) => times(3 * r * r * weights[q], span, at(r ** 3))));
  });
}

function refined(shot: Shot): { profile: Profile; error: number } | undefined {
  let coarse = shot(FEWEST_STEPS);
  for (let steps = 2 * FEWEST_STEPS; coarse; steps *= 2) {
    const profile = shot(steps);
    if (!profile) return undefined;
    const [xi, u] = coarse;
    const [first, last] = [profile[0][0], profile[0][profile[0].length - 1]];
    const gaps = xi.map((at, k) => (at < first || at > last ? 0 : tabulated(profile, 1, 0, at) - u[k]));
    const [error, size] = [gaps, u.map((value) => value - u[0])].map(largestMagnitude);
    if (error < WANTED_ERROR * size || steps >= MOST_STEPS) return { profile, error };
    coarse = profile;
  }
  return undefined;
}

/** Beyond its tails the wave is constant, so a few rows, ever further apart, reach the ends of any domain. */
function tableOf(
  profile: Profile,
  names: readonly string[],
  speed: number,
  centre: number,
  [a, b]: readonly number[],
): ShotWave['table'] {
  const stride = Math.ceil(profile[0].length / MOST_ROWS);
  const xi = profile[0].filter((_, k) => k % stride === 0);
  const [first, last, spacing] = [xi[0], xi[xi.length - 1], xi[1] - xi[0]];
  for (let gap = spacing; xi[0] + centre > a; gap *= WIDENING) xi.unshift(xi[0] - gap);
  for (let gap = spacing; xi[xi.length - 1] + centre < b; gap *= WIDENING) xi.push(xi[xi.length - 1] + gap);
  const column = (order: number): number[] =>
    xi.map((at) => (-speed) ** order * tabulated(profile, 1, order, Math.max(first, Math.min(at, last))));
  return Object.fromEntries([['x', xi.map((at) => at + centre)], ...names.map((name, order) => [name, column(order)])]);
}

/** The reduction has a number for each parameter. The table covers `domain`, if there is one. */
export function shoot(
  reduction: Reduction,
  options: ShootOptions,
  domain: readonly Formula[] = [],
): { equation: Expr; wave: ShotWave } {
  const { scope, fix, equations } = reduction;
  const { field, equation: general } = scalarEquation(reduction, 'Shooting');
  const [speed, background, centre] = (['speed', 'background', 'centre'] as const).map((key) =>
    fix(scope.constant(options[key] ?? 0, [`--${key}`])),
  );
  const ordinary = reduction.speed === ZERO ? general : substitute(general, [[reduction.speed, speed]]);
  const equation = sumOfTerms(collect(integrated(ordinary, background)));
  const numeric = withQuadrature(equation, field, background);
  const orbit = new Orbit(numeric, field);
  const level = toDouble(background);
  const nearby = Math.abs(orbit.imbalance(level + NEARBY * (1 + Math.abs(level))));
  if (Math.abs(orbit.imbalance(level)) > NEGLIGIBLE * nearby)
    throw new Refusal(
      'shoot',
      ['--background'],
      `${field} = ${brief(level)} is not a uniform solution of the equation.`,
      'Give the value that the wave tends to with --background.',
    );
  const mirrored = mapJets(equation, (term) => multiply(number((-1) ** xOrder(term)), term));
  const isReversible = orbit.order % 2 === 0 && [subtract, add].some((join) => vanishes(join(equation, mirrored)));
  const sign = options.side && (options.side === 'above' ? 1 : -1);
  const shots = [
    ...(isReversible ? pulseShots(orbit, numeric, field, level, sign) : []).map((shot) => ['pulse', shot] as const),
    ...frontShots(orbit, level, isReversible, sign).map((shot) => ['front', shot] as const),
  ];
  for (const [kind, shot] of shots) {
    const { profile, error = 0 } = refined(shot) ?? {};
    if (!profile) continue;
    const timeOrder = Math.max(1, ...jetsOf(...equations).map(({ dt }) => dt));
    const names = Array.from({ length: timeOrder }, (_, dt) => jetName(jet(field, 0, dt)));
    const ends = domain.map((end, k) => scope.numeric(scope.constant(end, ['domain', k])));
    const table = tableOf(profile, names, toDouble(speed), toDouble(centre), ends);
    const [, u] = profile;
    const values = { left: u[0], centre: tabulated(profile, 1, 0, 0), right: u[u.length - 1] };
    return { equation, wave: { kind, speed: toDouble(speed), values, error, table } };
  }
  const ripples = isReversible && orbit.rates(level).some(({ re, im }) => Math.abs(re) <= NEGLIGIBLE * Math.abs(im));
  const cause = ripples
    ? 'At this speed some disturbances of the background ripple on without decaying.'
    : 'One may exist at a single speed only, which the auxiliary functions can find.';
  throw new SchemesmithError(
    'shoot',
    `Shooting on ${withPrimes(equation)} = 0 found no wave that tends to ${brief(level)}. ${cause}\nTry another --shoot speed or --background.`,
    3,
  );
}

/** Integrals of formulas that may have kinks, narrow peaks and roots at their ends. */
import { evaluator, exactly } from '../../../algebra/evaluate.js';
import { type Expr, exactDouble, ONE, ownSymbol, ZERO } from '../../../algebra/expression.js';
import { range } from '../../../algebra/lists.js';
import { type BigNumber, bigNumbers } from '../../../algebra/mathjs.js';
import { dependsOn } from '../../../algebra/traverse.js';
import { bordersOf, fromInside } from './branches.js';
import { inDoubles } from './doubles.js';
import { located } from './fronts.js';
import { scanLine } from './line.js';
import { Space } from './space.js';

/** The variable of a path from 0 to 1. */
export const SHARE = ownSymbol('share');

const DIGITS = 40;
/** The nodes reach to within 1e-37 of an end. */
const REACH = 4;
const MOST_HALVINGS = 7;
const MOST_PANELS = 60;
/** Each halving squares the error, so a change this small leaves about 26 digits. */
const SETTLED = 1e-14;
/** Breaks that are nearer than this are one: the first for exact ones, and the second for those found in doubles. */
const [SAME_EXACT, SAME_IN_DOUBLES] = [1e-30, 1e-8];
/** Within this share of an end, a term that has no value is left out. */
const END_SHARE = 1e-10;

const levels: { share: BigNumber; weight: BigNumber }[][] = [];

/**
 * The nodes that a halving adds to the tanh-sinh rule on the lower half of [0, 1]. The upper half mirrors them.
 * With x = 1/(1 + exp(pi sinh s)), the weight is |dx/ds| = pi cosh(s) x (1 - x) (Takahasi and Mori).
 */
function nodesOf(level: number): (typeof levels)[number] {
  const [Real, count] = [bigNumbers(DIGITS), REACH * 2 ** level];
  levels[level] ??= range(count + 1)
    .filter((k) => level === 0 || k % 2 === 1)
    .map((k) => {
      const grown = new Real(k / 2 ** level).exp();
      const [cosh, sinh] = [1, -1].map((sign) => grown.plus(grown.pow(-1).times(sign)).div(2));
      const share = sinh.times(Real.acos(-1)).exp().plus(1).pow(-1);
      const weight = cosh.times(Real.acos(-1)).times(share).times(share.neg().plus(1));
      return { share, weight: k === 0 ? weight.div(2) : weight };
    });
  return levels[level];
}

/** The places in (0, 1) where the integrand changes its form or may have a layer or a peak. */
export function breaksOf(integrand: Expr, variable: Expr): BigNumber[] {
  const Real = bigNumbers(DIGITS);
  const borders = bordersOf([integrand], [variable]);
  const parts = fromInside(borders.map(({ zeroOf }) => zeroOf)).filter((part) => dependsOn(part, variable));
  const curves = parts.map((part) => inDoubles(part, [variable])).map((value) => (at: number) => value([at]));
  const grid = new Space([variable], new Map([[variable, [ZERO, ONE]]])).grid(0);
  const { positions, zeros } = scanLine(curves, grid);
  const exact = borders
    .filter(({ kind }) => kind !== 'layer')
    .flatMap((border) =>
      zeros[parts.indexOf(border.zeroOf)].slice(0, MOST_PANELS).flatMap((at) => {
        const front = located({ border, axis: variable, point: new Map([[variable, exactDouble(at)]]) });
        return front ? [new Real(evaluator(DIGITS - 2, front(0, 0))(variable))] : [];
      }),
    );
  const others = positions.filter((at) => !grid.includes(at)).slice(0, 3 * MOST_PANELS);
  const isApart = (place: BigNumber, k: number, all: readonly BigNumber[]): boolean => {
    const distances = all.slice(0, k).map((earlier) => place.minus(earlier).abs());
    return distances.every((distance) => distance.gt(k < exact.length ? SAME_EXACT : SAME_IN_DOUBLES));
  };
  return [...exact, ...others.map((at) => new Real(at))].filter(isApart).sort((a, b) => a.comparedTo(b));
}

/** The integral over [0, 1], and that of the absolute value. Nothing if it does not settle, beside its own size or a `usual` one. */
export function integrate(
  integrand: Expr,
  variable: Expr,
  usual: BigNumber | number = 0,
): { value: BigNumber; size: BigNumber } | undefined {
  const Real = bigNumbers(DIGITS);
  const ends = [new Real(0), ...breaksOf(integrand, variable), new Real(1)];
  if (ends.length > MOST_PANELS) return undefined;
  const at = (place: BigNumber): BigNumber => evaluator(DIGITS, new Map([[variable, exactly(place)]]))(integrand);
  const panels = ends.slice(1).map((to, k) => ({ from: ends[k], to, value: new Real(0), size: new Real(0) }));
  const total = (key: 'value' | 'size'): BigNumber => Real.sum(...panels.map((panel) => panel[key]));
  let open = panels;
  for (let level = 0; level <= MOST_HALVINGS && open.length > 0; level++) {
    const steps = 2 ** level;
    const changes = open.map((panel) => {
      const length = panel.to.minus(panel.from);
      const terms = nodesOf(level).flatMap(({ share, weight }) =>
        [panel.from.plus(share.times(length)), panel.to.minus(share.times(length))]
          .map((place) => at(place).times(weight).times(length).div(steps))
          // A node may round onto an end, or stand for a place so far out that the integrand overflows.
          .filter((term) => term.isFinite() || share.gt(END_SHARE)),
      );
      const coarse = panel.value;
      panel.value = Real.sum(coarse.div(2), ...terms);
      panel.size = Real.sum(panel.size.div(2), ...terms.map((term) => term.abs()));
      return panel.value.minus(coarse).abs();
    });
    if (!total('size').isFinite()) return undefined;
    const slack = total('size').plus(usual).times(SETTLED);
    if (level >= 3) open = open.filter((_, k) => changes[k].gt(slack));
  }
  return open.length === 0 ? { value: total('value'), size: total('size') } : undefined;
}

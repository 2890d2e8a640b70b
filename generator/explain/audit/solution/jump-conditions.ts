/** Whether a solution that jumps or has a kink leaves a point source in the equation there: Rankine and Hugoniot's conditions. */

import { differentiateAlong, orderAlong, partial, VARIABLES } from '../../../algebra/calculus.js';
import { collect, powersIn } from '../../../algebra/collect.js';
import { evaluator, exactly, type Values } from '../../../algebra/evaluate.js';
import {
  add,
  divide,
  type Expr,
  jet,
  multiply,
  negate,
  number,
  ownSymbol,
  power,
  subtract,
  sum,
  totalOrder,
  ZERO,
} from '../../../algebra/expression.js';
import type { BigNumber } from '../../../algebra/mathjs.js';
import { dependsOn, jetsOf, leavesOf, rewrite, substitute } from '../../../algebra/traverse.js';
import { indicesOf } from '../../../discretise/elements/integrals.js';
import { onSolution } from '../../../problem/unknowns.js';
import { withVacuumTerms } from '../claims/vacuum.js';
import { FRONT_DIGITS, type Front, jumpOf, limitOf, NEAR, NEARER, type Sides, sidesOf } from '../sampling/fronts.js';
import { integrate, SHARE } from '../sampling/quadrature.js';
import { type Flux, fluxesOf } from './conservation-form.js';

/** A derivative that grows by this factor as the front comes nearer is not bounded. */
const UNBOUNDED_GROWTH = 1.2;
/** The digits that are kept of the position of a front, and of the values beside it. */
const [FRAME_DIGITS, PATH_DIGITS] = [80, 70];

export type JumpFinding =
  /** `order` is the lowest derivative that jumps, or is not bounded. */
  | { readonly kind: 'smooth' | 'infinite' }
  | { readonly kind: 'weak' | 'no weak form'; readonly order: number }
  | { readonly kind: 'source'; readonly order: number; readonly equation: number; readonly strength: BigNumber };

export type Fields = ReadonlyMap<string, Expr>;

/** The lowest derivative across the front that jumps. If it is not bounded, the one below stands for it. */
function roughness(value: Expr, axis: Expr, highest: number, sides: Sides): [order: number, isBounded: boolean] {
  for (let order = 0; order <= highest; order++) {
    const derivative = differentiateAlong(value, axis, order);
    const [near, nearer] = [NEAR, NEARER].map((depth) => sides(depth).map((side) => side(derivative).abs()));
    if (nearer.some((size, k) => size.gt(1) && size.gt(near[k].times(UNBOUNDED_GROWTH)))) return [order, false];
    if (jumpOf(derivative, sides) !== 'zero') return [order, true];
  }
  return [Number.POSITIVE_INFINITY, true];
}

/**
 * Coordinates that move with the front: the position across it is counted from the Taylor polynomial of the front in the other
 * axes. Then only derivatives across the front are singular, and the speed of the front is a coefficient of the equation.
 */
class MovingFrame {
  /** The point about which the polynomial is taken, and its coefficients. */
  readonly values = new Map<Expr, Expr>();

  private readonly axis: Expr;
  private readonly shift: Expr;

  constructor(zeroOf: Expr, axis: Expr, point: Values, equations: readonly Expr[]) {
    const at = evaluator(FRONT_DIGITS, point);
    const tangents = VARIABLES.filter((other) => other !== axis && dependsOn(zeroOf, other));
    const named = (name: string, value: Expr): Expr => {
      const rounded = at(value).toSignificantDigits(FRAME_DIGITS);
      this.values.set(ownSymbol(name), rounded.isFinite() ? exactly(rounded) : ZERO);
      return ownSymbol(name);
    };
    const slopes = tangents.map((other) => negate(divide(partial(zeroOf, other), partial(zeroOf, axis))));
    const origins = tangents.map((other, k) => named(`origin${k}`, other));
    const orders = tangents.map(
      (other) => 1 + Math.max(0, ...jetsOf(...equations).map((node) => orderAlong(node, other))),
    );
    const terms = indicesOf(orders)
      .slice(1)
      .map((index) => {
        const steps = index.flatMap((count, k) => Array.from({ length: count }, (_, n) => [k, n + 1]));
        const derivative = steps.reduce(
          (place, [k]) => add(partial(place, tangents[k]), multiply(slopes[k], partial(place, axis))),
          axis,
        );
        const factors = steps.map(([k, n]) => divide(subtract(tangents[k], origins[k]), number(n)));
        return multiply(named(`front${index}`, derivative), ...factors);
      });
    [this.axis, this.shift] = [axis, sum(terms)];
  }

  field(value: Expr): Expr {
    return substitute(value, [[this.axis, add(this.axis, this.shift)]]);
  }

  equation(expr: Expr): Expr {
    const { axis, shift } = this;
    const fixed = (value: Expr, other: Expr): Expr =>
      other === axis
        ? differentiateAlong(value, axis)
        : subtract(differentiateAlong(value, other), multiply(partial(shift, other), differentiateAlong(value, axis)));
    return rewrite(expr, (node) => {
      if (node.kind !== 'jet') return node === axis ? add(axis, shift) : undefined;
      const steps = VARIABLES.flatMap((other) => Array<Expr>(orderAlong(node, other)).fill(other));
      return steps.reduce(fixed, jet(node.field));
    });
  }
}

/** Terms that add up to the integral from 0 to 1 in SHARE, and show the size of its round-off. It is exact for a polynomial. */
function overPath(integrand: Expr): BigNumber[] {
  const value = evaluator(FRONT_DIGITS, new Map());
  const terms = powersIn(integrand, SHARE)?.map(([factor, k]) => value(factor).div(k + 1));
  if (terms) return terms;
  const found = integrate(integrand, SHARE);
  return (found ? [found.value, found.size, found.size.neg()] : [Number.NaN]).map((term) => value(ZERO).plus(term));
}

/**
 * The strength of each delta function in a flux: the integral of multiplier * d(jet) from one side to the other. If `bend`
 * is given, that symbol takes the path late, which changes the sum unless the terms are a derivative.
 */
function strengths({ sources }: Flux, [below, above]: ReturnType<Sides>, bend?: Expr): BigNumber[] {
  const leaves = [...new Set(sources.flat().flatMap((expr) => [...leavesOf(expr)]))];
  if (!leaves.every((leaf) => below(leaf).isFinite() && above(leaf).isFinite())) return [below(ZERO).times(Number.NaN)];
  const kept = (z: BigNumber): Expr => exactly(z.toSignificantDigits(PATH_DIGITS));
  const along = (leaf: Expr): Expr =>
    add(kept(below(leaf)), multiply(kept(above(leaf).minus(below(leaf))), power(SHARE, leaf === bend ? 2 : 1)));
  const path = new Map(leaves.map((leaf) => [leaf, along(leaf)]));
  return sources.flatMap(([multiplier, jumping]) =>
    collect(multiplier, (node) => leavesOf(node).size > 0).flatMap(({ coefficient, part }) =>
      overPath(multiply(coefficient, substitute(part, path), partial(path.get(jumping) as Expr, SHARE))),
    ),
  );
}

function dependsOnPath(flux: Flux, sides: Sides): boolean {
  const jumping = jetsOf(...flux.sources.flat()).filter((node) => jumpOf(node, sides) !== 'zero');
  const change = (bend: Expr) => (depth: number) => [
    ...strengths(flux, sides(depth)),
    ...strengths(flux, sides(depth), bend).map((strength) => strength.neg()),
  ];
  return jumping.slice(1).some((bend) => limitOf(change(bend)) !== 'zero');
}

/** The equations and the fields are real. The front is where `zeroOf` vanishes, and is crossed along the axis. */
export function examineFront(
  equations: readonly Expr[],
  fields: Fields,
  zeroOf: Expr,
  axis: Expr,
  front: Front,
): JumpFinding {
  const plain = sidesOf(front);
  const jets = jetsOf(...equations);
  const rough = [...fields].map(([name, value]) => {
    const orders = jets.filter(({ field }) => field === name).map((node) => totalOrder(node) + node.dt);
    return [name, ...roughness(value, axis, Math.max(0, ...orders), plain)] as const;
  });
  if (rough.every(([, lowest]) => !Number.isFinite(lowest))) return { kind: 'smooth' };
  if (rough.some(([, lowest, isBounded]) => lowest === 0 && !isBounded)) return { kind: 'infinite' };
  const order = Math.min(...rough.filter(([name]) => !name.startsWith('#')).map(([, lowest]) => lowest));
  const jumps = new Map(rough.map(([name, lowest, isBounded]) => [name, isBounded ? lowest : lowest - 1]));

  const frame = new MovingFrame(zeroOf, axis, front(1, NEARER), equations);
  const moving = new Map([...fields].map(([name, value]) => [name, frame.field(value)]));
  let hasWeakForm = true;
  for (const [equation, written] of equations.entries()) {
    const fluxes = fluxesOf(frame.equation(written), axis, jumps) ?? [];
    // The derivative of order n of delta gets its own strength from F_n, and a jump from each later F_k.
    const jumping = fluxes.map((_, n) =>
      fluxes.slice(n + 1).map(({ value }, count) => withVacuumTerms(differentiateAlong(value, axis, count))),
    );
    const needed = jetsOf(...jumping.flat(), ...fluxes.flatMap(({ sources }) => sources.flat()));
    const values = needed.map((node) => [node, onSolution(node, moving)] as const);
    const sides = sidesOf(front, new Map([...frame.values, ...values]));
    if (fluxes.length === 0 || fluxes.some((flux) => dependsOnPath(flux, sides))) {
      hasWeakForm = false;
      continue;
    }
    for (const [n, flux] of fluxes.entries()) {
      const strength = limitOf((depth) => [
        ...strengths(flux, sides(depth)),
        ...jumping[n].flatMap((value) => [sides(depth)[1](value), sides(depth)[0](value).neg()]),
      ]);
      if (typeof strength === 'object') return { kind: 'source', order, equation, strength };
      hasWeakForm &&= strength === 'zero';
    }
  }
  return { kind: hasWeakForm ? 'weak' : 'no weak form', order };
}

/** Meshes for boundary layers, as maps that depend on the number of cells. */

import type { z } from 'zod';
import {
  add,
  call,
  divide,
  type Expr,
  HALF,
  multiply,
  negate,
  number,
  ONE,
  ownSymbol,
  power,
  subtract,
} from '../algebra/expression.js';
import type { Path } from '../declare/errors.js';
import type { layer } from '../declare/schema.js';
import type { Scope } from '../declare/scope.js';

/** The arguments of a mesh map: the share of all cells that lie before a node, from 0 to 1, and the number of cells. */
export const [S, CELLS] = ['s', 'cells'].map(ownSymbol);

type DeclaredLayer = z.output<typeof layer>;

export interface Layer extends Omit<DeclaredLayer, 'width'> {
  readonly width: Expr;
}

/** Half the cells of one side are a multiple of 1/4, so this stands for 1 in a comparison that round-off must not decide. */
const NEARLY_ONE = number(7, 8);

const below = (a: Expr, b: Expr, then: Expr, otherwise: Expr): Expr => call('if', call('less', a, b), then, otherwise);

/** The distance from the end, in widths, at the share r of the fine cells. Both reach log(cells). */
const FINE_PARTS: Record<Layer['kind'], (r: Expr) => Expr> = {
  shishkin: (r) => multiply(r, call('log', CELLS)),
  // Bakhvalov's grading, which makes exp(-x/width) fall by equal steps, up to Shishkin's transition point.
  bakhvalov: (r) => negate(call('log', subtract(ONE, multiply(r, subtract(ONE, power(CELLS, -1)))))),
};

/** The distance from a layer's end. Half the cells lie in the layer, unless it is so wide that a uniform mesh is finer there. */
function fromEnd({ kind, width }: Layer, s: Expr, length: Expr, cells: Expr): Expr {
  const [transition, twice] = [multiply(width, call('log', CELLS)), add(s, s)];
  const coarse = add(transition, multiply(subtract(length, transition), subtract(twice, ONE)));
  // The first node of the second half is the transition point, also where the cells do not halve evenly.
  const beyond = below(s, add(HALF, divide(NEARLY_ONE, cells)), transition, coarse);
  const graded = below(s, HALF, multiply(width, FINE_PARTS[kind](twice)), beyond);
  return below(transition, multiply(HALF, length), graded, multiply(s, length));
}

export function readLayer(declared: DeclaredLayer, scope: Scope, path: Path): Layer {
  return { ...declared, width: scope.positive(declared.width, [...path, 'width']) };
}

export function layerMap(layer: Layer, [a, b]: readonly [Expr, Expr]): Expr {
  const sides = layer.at === 'both' ? number(2) : ONE;
  const distance = (s: Expr): Expr =>
    fromEnd(layer, multiply(sides, s), divide(subtract(b, a), sides), divide(CELLS, sides));
  const [left, right] = [add(a, distance(S)), subtract(b, distance(subtract(ONE, S)))];
  return { left, right, both: below(S, HALF, left, right) }[layer.at];
}

/** The domain is a product of intervals, one for each axis, and its boundary is made of faces. */
import { type Expr, subtract } from '../algebra/expression.js';

export interface Axis {
  /** x, y or z, by its place among the axes. */
  readonly variable: Expr;
  /** What the declaration calls that variable. */
  readonly name: string;
  readonly interval: readonly [Expr, Expr];
  readonly isPeriodic: boolean;
}

export interface Domain {
  readonly axes: readonly Axis[];
}

/** The lower and the upper end of an axis. */
export type Side = 'left' | 'right';
export const SIDES: readonly Side[] = ['left', 'right'];
export type Ends<Value> = Readonly<Record<Side, Value>>;

export function bySide<Value>(at: (side: Side) => Value): Ends<Value> {
  return { left: at('left'), right: at('right') };
}

/** One end of one axis. `name` is its key under `boundary`. */
export interface Face {
  readonly name: 'left' | 'right' | 'bottom' | 'top' | 'back' | 'front';
  readonly axis: number;
  readonly side: Side;
}

export const FACES: readonly Face[] = [
  { name: 'left', axis: 0, side: 'left' },
  { name: 'right', axis: 0, side: 'right' },
  { name: 'bottom', axis: 1, side: 'left' },
  { name: 'top', axis: 1, side: 'right' },
  { name: 'back', axis: 2, side: 'left' },
  { name: 'front', axis: 2, side: 'right' },
];

/** A periodic axis has no faces. */
export function facesOf({ axes }: Domain): Face[] {
  return FACES.filter(({ axis }) => axis < axes.length && !axes[axis].isPeriodic);
}

/** The coordinate that is constant on a face, and its value there. */
export function placeOf({ axes }: Domain, { axis, side }: Omit<Face, 'name'>): [variable: Expr, value: Expr] {
  return [axes[axis].variable, axes[axis].interval[SIDES.indexOf(side)]];
}

export function lengthOf({ interval: [a, b] }: Axis): Expr {
  return subtract(b, a);
}

/** The range of x, for code that works on an interval. */
export function intervalOf({ axes }: Domain): readonly [Expr, Expr] {
  return axes[0].interval;
}

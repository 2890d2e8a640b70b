/** The domain is a product of intervals, one for each axis. */

import type { PointFunction } from './functions.js';
import type { MeshOptions } from './result.js';

/** The lower and the upper end of an axis. */
export const SIDES = ['left', 'right'] as const;
export type Side = (typeof SIDES)[number];
export type BySide<Value> = Readonly<Record<Side, Value>>;

/** A part of the boundary: one end of the axis with this index. */
export interface Face {
  readonly axis: number;
  readonly side: Side;
}

/** What declarations and messages call the two faces of each axis. */
export const FACE_NAMES = {
  x: { left: 'left', right: 'right' },
  y: { left: 'bottom', right: 'top' },
  z: { left: 'back', right: 'front' },
} as const;

export type AxisName = keyof typeof FACE_NAMES;

export interface Axis {
  /** What results call its coordinate. */
  readonly name: AxisName;
  readonly range: BySide<number>;
  readonly isPeriodic: boolean;
  readonly mesh: MeshData;
}

export function lengthOf({ range }: Axis): number {
  return range.right - range.left;
}

export interface MeshData extends MeshOptions {
  /** The position of the node at the fraction s of all cells. */
  readonly map?: (s: number, cells: number) => number;
  readonly motion?: MotionData;
}

/** The settings under `mesh.moving`. */
export interface MotionData {
  readonly kind: 'mmpde5' | 'monge-ampere';
  readonly monitor: PointFunction;
  readonly tau: number;
  readonly rho?: number;
  readonly smoothing: number;
  readonly start: 'adapted' | 'uniform';
  readonly velocity: 'rule' | 'backward';
  readonly slope: 'interpolant' | 'chord';
  readonly ends: 'one-sided' | 'mirror';
}

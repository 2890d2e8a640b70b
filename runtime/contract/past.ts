/** What the equations read of the past: delays, and integrals over past time. To a scheme, each is a known function of x and t. */

import type { PointFunction } from './functions.js';

/** The kernel is lag^-power exp(-rate lag), which can be written as a sum of exponentials. */
interface Decay {
  readonly power: number;
  readonly rate: number;
}

/** The integral, from the start to t, of kernel(t - s, t) source(s) times a signal at s. */
export interface MemoryData {
  kernel(lag: number, t: number): number;
  /** By default 1. */
  source?(s: number): number;
  readonly decay?: Decay;
  /** Present if it runs over this length of time before t instead. */
  readonly window?: number;
}

/** A function of the fields that is recorded at each level. It is read either after its delays, or under an integral. */
export interface SignalData {
  readonly of: PointFunction;
  /** Whether it is the same at all points. */
  readonly isUniform?: boolean;
  readonly delays?: readonly number[];
  readonly memory?: MemoryData;
  /** Its values before the start, if an integral over a window reads them. */
  readonly before?: PointFunction;
}

export interface PastValues {
  /**
   * A derivative of a delayed signal at a time, or the part of an integral that the recorded levels give.
   * `place` holds, for each axis, the order of the derivative along it and then the coordinate.
   */
  value(signal: number, timeOrder: number, t: number, ...place: number[]): number;
  /** The multiple of the signal at t that completes its integral. */
  weight(signal: number, t: number): number;
}

/** The formulas of a solver read the past here, and a run puts its own in before each step. */
export interface PastLink {
  values: PastValues;
}

export interface PastData {
  readonly link: PastLink;
  /** The integrals count from this time, and the initial data hold before it. */
  readonly start: number;
  readonly signals: readonly SignalData[];
  /** The degree of the polynomials through the levels: for the delays, and for the integrals. */
  readonly degrees: { readonly delay: number; readonly memory: number };
  /** Whether the scheme takes the equation at the knots, where a basis may have stencils of its own. */
  readonly isAtKnots: boolean;
  /** Whether a jump comes back undiminished after each delay, as it does in a condition or under a time derivative. */
  readonly isNeutral?: boolean;
}

/** How far back the equations read: the delays, and the lengths of the windows. */
export function delaysOf(past: PastData | undefined): number[] {
  return [
    ...new Set(
      past?.signals.flatMap(({ delays = [], memory }) => [
        ...delays,
        ...(memory?.window === undefined ? [] : [memory.window]),
      ]),
    ),
  ];
}

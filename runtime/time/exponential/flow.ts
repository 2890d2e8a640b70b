import type { Level } from '../levels.js';

/** The exact solution of the linear part of an equation. It holds the stages of a step, in whatever form suits it. */
export interface LinearFlow {
  /** Makes a level stage 0. */
  begin(now: Level, dt: number): void;
  /** Takes the explicit terms at a stage, which is at time t. */
  force(stage: number, t: number): void;
  /** Makes `stage` from the stage `from` at time t, over the time `span`. `forcing` is that of an `ExponentialStage`. */
  evolve(stage: number, from: number, t: number, span: number, forcing: readonly (readonly number[])[]): void;
  /** Adds a multiple of one stage to another. */
  add(stage: number, weight: number, other: number): void;
  /** Writes the coefficients of a stage. */
  read(stage: number, u: Float64Array): void;
}

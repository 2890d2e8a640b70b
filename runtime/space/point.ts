import type { Point, StageScalars } from '../contract/functions.js';

/** A point in doubles. It is a class of its own, so that its numbers are stored unboxed and rewriting it allocates nothing. */
export class RealPoint implements Point {
  t = 0;
  massWeight = 1;
  fluxWeight = 0;
  secondWeight = 0;
  readonly position: Float64Array;
  readonly inputs: Float64Array;

  constructor(inputs: number, axes = 1) {
    this.position = new Float64Array(axes);
    this.inputs = new Float64Array(inputs);
  }

  setStage(stage: StageScalars): void {
    this.t = stage.t;
    this.massWeight = stage.massWeight;
    this.fluxWeight = stage.fluxWeight;
    this.secondWeight = stage.secondWeight;
  }
}

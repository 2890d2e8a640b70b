import { FixedStepLoop } from './fixed-steps.js';
import type { Level } from './levels.js';
import { type SavedLoop, TimeLoop } from './loop.js';

type SavedRichardsonLoop = SavedLoop & { coarse: SavedLoop; fine: SavedLoop };

/**
 * Two runs side by side, with the steps dt and dt/2. Their combination (2^p fine - coarse)/(2^p - 1) lacks the error of
 * order p. It is only reported, and neither run goes on from it, so the rule keeps its stability.
 */
export class RichardsonLoop extends TimeLoop {
  private readonly coarse = new FixedStepLoop(this.stepping, this.schedule);
  private readonly fine = new FixedStepLoop(this.stepping, {
    ...this.schedule,
    dt: this.schedule.dt / 2,
    steps: 2 * this.schedule.steps,
  });

  override begin(u: Float64Array): void {
    for (const loop of [this.coarse, this.fine]) loop.begin(u);
    super.begin(u);
  }

  stepTowards(t: number): boolean {
    if (!this.coarse.stepTowards(t)) return false;
    this.combine(this.coarse.now);
    this.keep();
    return true;
  }

  override at(t: number): Level {
    const coarse = this.coarse.at(t);
    return coarse === this.coarse.now ? this.now : this.combine(coarse);
  }

  /** Brings the fine run to the time of a level of the coarse one, and writes the spare level. */
  private combine({ t, u }: Level): Level {
    const { fine, spare } = this;
    const weight = 1 / (2 ** (this.time.richardson as number) - 1);
    while (fine.stepTowards(t));
    const finer = fine.at(t).u;
    spare.reset(t, this.now);
    this.stepping.sum
      .add(1 + weight, finer)
      .add(-weight, u)
      .into(spare.u);
    return spare;
  }

  override save(): SavedRichardsonLoop {
    return { ...super.save(), coarse: this.coarse.save(), fine: this.fine.save() };
  }

  override restore(saved: SavedRichardsonLoop): void {
    this.coarse.restore(saved.coarse);
    this.fine.restore(saved.fine);
    super.restore(saved);
  }
}

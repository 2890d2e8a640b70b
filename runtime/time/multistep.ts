import type { MultistepData } from '../contract/time.js';
import type { Level } from './levels.js';
import { Stepper } from './steppers.js';

/** sum alpha_j density^(n+1-j) + dt sum beta_j flux^(n+1-j) + dt^2 sum gamma_j second^(n+1-j) = 0 */
export class MultistepStepper extends Stepper<MultistepData> {
  /** Absent if the base is level n itself. */
  private readonly base = this.rule.alpha.slice(2).some(Boolean) ? this.stepping.assembler.newVector() : undefined;
  private readonly totalWeight = this.rule.beta.reduce((a, b) => a + b);

  advance(next: Level, dt: number, passes: number | undefined): void {
    const { stepping, known, base } = this;
    const { alpha, beta, gamma, explicit } = this.rule;
    const { sum } = stepping;
    const now = next.before as Level;
    for (let j = 1, level = now; j < alpha.length; j++, level = level.before as Level) {
      level.addTerm(sum, dt * beta[j], 'flux');
      level.addTerm(sum, alpha[j], 'storage');
      if (gamma) level.addTerm(sum, dt * dt * gamma[j], 'second');
      if (explicit) level.addTerm(sum, dt * explicit[j], 'explicit');
    }
    if (!explicit) now.addTerm(sum, dt * this.totalWeight, 'explicit');
    sum.into(known);
    if (base) {
      for (let j = 1, level = now; j < alpha.length; j++, level = level.before as Level) sum.add(-alpha[j], level.u);
      sum.into(base);
    }
    stepping.guess(now, next.t, next.u);
    const stage = stepping.stage(next.t, base ?? now.u, known, dt * beta[0], gamma ? dt * dt * gamma[0] : 0);
    stepping.solve(stage, next.u, passes);
  }
}

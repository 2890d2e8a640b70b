import type { MultistepData } from '../contract/time.js';
import type { Level } from './levels.js';
import type { Stepper } from './steppers.js';
import type { Stepping } from './stepping.js';

/** sum alpha_j density^(n+1-j) + dt sum beta_j flux^(n+1-j) + dt^2 sum gamma_j second^(n+1-j) = 0 */
export class MultistepStepper implements Stepper {
  readonly rule: MultistepData;

  private readonly stepping: Stepping;
  private readonly known: Float64Array;
  /** Absent if the base is level n itself. */
  private readonly base?: Float64Array;
  private readonly totalWeight: number;

  constructor(stepping: Stepping, rule: MultistepData) {
    [this.stepping, this.rule] = [stepping, rule];
    this.known = stepping.assembler.newRows();
    if (rule.alpha.slice(2).some((weight) => weight !== 0)) this.base = stepping.assembler.newVector();
    this.totalWeight = rule.beta.reduce((a, b) => a + b);
  }

  advance(next: Level, dt: number, passes: number | undefined): void {
    const { stepping, known, base } = this;
    const { alpha, beta, gamma } = this.rule;
    const { sum } = stepping;
    const now = next.before as Level;
    for (let j = 1, level = now; j < alpha.length; j++, level = level.before as Level) {
      level.addTerm(sum, dt * beta[j], 'flux');
      level.addTerm(sum, alpha[j], 'storage');
      if (gamma) level.addTerm(sum, dt * dt * gamma[j], 'second');
    }
    now.addTerm(sum, dt * this.totalWeight, 'explicit');
    sum.into(known);
    if (base) {
      for (let j = 1, level = now; j < alpha.length; j++, level = level.before as Level) sum.add(-alpha[j], level.u);
      sum.into(base);
    }
    stepping.guess(now, next.t, next.u);
    stepping.solve(
      stepping.stage(base ?? now.u, known, next.t, dt * beta[0], gamma ? dt * dt * gamma[0] : 0),
      next.u,
      passes,
    );
  }
}

import type { NumerovData } from '../contract/time.js';
import { Level } from './levels.js';
import { Stepper } from './steppers.js';

/**
 * Numerov's rule for u, with Simpson's rule for v = u_t. With a = u_tt and Euler's step w = v^n + dt a^n, they are
 *
 *   v^(n+1) = v^(n-1) + dt/3 (a^(n+1) + 4 a^n + a^(n-1))
 *   u^(n+1) = 2 u^n - u^(n-1) + dt/4 (v^(n+1) - v^(n-1)) + dt/2 (w - v^n)
 *
 * The equation holds no v, so the error of Simpson's rule does not reach u.
 */
export class NumerovStepper extends Stepper<NumerovData> {
  private readonly euler = new Level(this.stepping.assembler);
  private readonly base = this.stepping.assembler.newVector();
  private readonly isRate = this.stepping.model.fields.map(({ timeOrder }) => timeOrder > 0);

  advance(next: Level, dt: number, passes: number | undefined): void {
    const { stepping, known, base, euler, isRate } = this;
    const { sum } = stepping;
    const now = next.before as Level;
    const before = now.before as Level;
    this.takeEulerStep(now, dt);
    now.addTerm(sum, (4 * dt) / 3, 'flux');
    before.addTerm(sum, dt / 3, 'flux');
    before.addTerm(sum, -dt / 4, 'second');
    euler.addTerm(sum, dt / 2, 'second');
    now.addTerm(sum, -dt / 2, 'second');
    sum.into(known);
    for (let i = 0; i < base.length; i++)
      base[i] = isRate[i % isRate.length] ? before.u[i] : 2 * now.u[i] - before.u[i];
    stepping.guess(now, next.t, next.u);
    stepping.solve(stepping.stage(next.t, base, known, dt / 3, dt / 4), next.u, passes);
  }

  /** The boundary data take Euler's step too. */
  private takeEulerStep(now: Level, dt: number): void {
    const { stepping, known, euler } = this;
    const { assembler, sum } = stepping;
    now.addTerm(sum, dt, 'flux');
    now.addTerm(sum, dt, 'second');
    sum.into(known);
    if (assembler.forms.dataRate) assembler.addEndRows(assembler.forms.dataRate, now.u, now.t, dt, known);
    euler.reset(now.t, undefined);
    stepping.guess(now, now.t, euler.u);
    stepping.solve(stepping.stage(now.t, now.u, known), euler.u);
  }
}

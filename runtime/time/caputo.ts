import { badInput } from '../contract/errors.js';
import type { CaputoData } from '../contract/time.js';
import { CaputoHistory } from './caputo-history.js';
import { CaputoWeights } from './caputo-weights.js';
import type { Level } from './levels.js';
import type { Schedule } from './schedule.js';
import { Stepper } from './steppers.js';
import type { Stepping } from './stepping.js';

/** D^a density + D^b second + flux = 0 at the new level, divided by the weight of the new density. */
export class CaputoStepper extends Stepper<CaputoData> {
  private readonly dt: number;
  private readonly histories: { u: CaputoHistory; storage?: CaputoHistory; second?: CaputoHistory };
  private readonly base = this.stepping.assembler.newVector();
  /** The time of the newest level in the histories. The extra step to an output time leaves them as they are. */
  private remembered: number | undefined;

  constructor(stepping: Stepping, rule: CaputoData) {
    super(stepping, rule);
    const { orders, degree, start } = rule;
    const { assembler, sum, state } = stepping;
    const schedule = stepping.schedule as Schedule;
    if (schedule.start !== start)
      throw badInput(
        'run.start',
        `The Caputo derivatives of this solver count from t = ${start}.`,
        'Emit a new solver for another start.',
      );
    if (!orders.every((order) => order > 0 && order <= 1))
      throw badInput(
        'parameters',
        'An order of caputo has passed a whole number, which changes the unknowns.',
        'Emit a new solver for this order.',
      );
    this.dt = schedule.dt;
    const history = (name: string, order: number, like: Float64Array): CaputoHistory => {
      const part = new CaputoHistory(new CaputoWeights(order, degree), schedule.steps, sum, like.length);
      state.add(`caputo ${name}`, part);
      return part;
    };
    this.histories = {
      u: history('u', orders[0], this.base),
      storage: assembler.forms.storage && history('storage', orders[0], this.known),
      second: assembler.forms.second && history('second', orders[1], this.known),
    };
    state.add('caputo', {
      save: () => this.remembered,
      restore: (t) => {
        this.remembered = t;
      },
    });
  }

  private remember(now: Level): void {
    const { sum } = this.stepping;
    this.remembered = now.t;
    this.histories.u.push(now.u);
    for (const name of ['storage', 'second'] as const) {
      if (!this.histories[name]) continue;
      now.addTerm(sum, 1, name);
      this.histories[name].push(sum.into(this.known));
    }
  }

  advance(next: Level, dt: number, passes: number | undefined): void {
    const { stepping, known, base } = this;
    const { orders } = this.rule;
    const { u, storage, second } = this.histories;
    const { sum } = stepping;
    const now = next.before as Level;
    if (now.t !== this.remembered) this.remember(now);
    const part = dt / this.dt;
    const leading = u.leading(part);
    const fluxWeight = this.dt ** orders[0] / leading;
    const secondScale = second ? fluxWeight / this.dt ** orders[1] : 0;
    const secondWeight = second ? secondScale * second.leading(part) : 0;
    const [past, pastStorage, pastSecond] = [u, storage, second].map((history) => history?.past(part) as Float64Array);
    sum
      .add(1, now.u)
      .add(-1 / leading, past)
      .into(base);
    now.addTerm(sum, fluxWeight, 'explicit');
    if (storage) sum.add(-1, storage.last).add(1 / leading, pastStorage);
    if (second) sum.add(-secondWeight, second.last).add(secondScale, pastSecond);
    sum.into(known);
    stepping.guess(now, next.t, next.u);
    stepping.solve(stepping.stage(next.t, base, known, fluxWeight, secondWeight), next.u, passes);
  }
}

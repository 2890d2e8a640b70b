import { badInput, brief } from '../contract/errors.js';
import type { Form } from '../contract/model.js';
import type { Stateful } from '../contract/state.js';
import type { CaputoData } from '../contract/time.js';
import { GradedHistory } from './caputo-graded.js';
import { CaputoHistory } from './caputo-history.js';
import { CaputoWeights } from './caputo-weights.js';
import type { Level } from './levels.js';
import type { Schedule } from './schedule.js';
import { Stepper } from './steppers.js';
import type { Stepping } from './stepping.js';

type AnyHistory = CaputoHistory | GradedHistory;

/** The first graded step must be above these shares of the start and of the run. */
const [LEAST_FIRST_STEP, SHORTEST_SHARE] = [1e-13, 1e-100];

/** For each order from the third on, its weight in the present stage over that of the second. */
const ORDER_SHARES: number[] = [];

/**
 * A stage has only one scalar for all the orders below the first, so its form reads their shares here. They are set before
 * each solve, and change only with `secondWeight`. Outside a stage that is 0, and all orders count alike.
 */
export function orderShare(order: number, secondWeight: number): number {
  return secondWeight === 0 ? 1 : (ORDER_SHARES[order] ?? 1);
}

function requireCaputoFits({ orders, start, theta = 1, grading = 1 }: CaputoData, schedule: Schedule): void {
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
  if (!(theta > 0 && theta <= 1 && grading >= 1))
    throw badInput(
      'parameters',
      `theta is ${theta}, and grading is ${grading}.`,
      'Keep 0 < theta <= 1, and grading >= 1.',
    );
  const first = schedule.span / schedule.steps ** grading;
  if (grading > 1 && first <= Math.max(LEAST_FIRST_STEP * Math.abs(start), SHORTEST_SHARE * schedule.span))
    throw badInput(
      'time.grading',
      `The first of the graded steps would be only ${brief(first, 2)} long, which is lost in round-off.`,
      `Lower the grading${start === 0 ? '' : ', or shift t so that the run starts at 0'}.`,
    );
}

/** D^a density + D^b second + ... + theta flux^(n+1) + (1 - theta) flux^n = 0, divided by the weight of the new density. */
export class CaputoStepper extends Stepper<CaputoData> {
  private readonly dt: number;
  private readonly ofUnknown: AnyHistory;
  private readonly ofStorage?: AnyHistory;
  /** The orders below the first, by their numbers, with the forms that they act on. */
  private readonly lower: readonly { readonly k: number; readonly form: Form; readonly history: AnyHistory }[];
  private readonly base = this.stepping.assembler.newVector();
  /** The time of the newest level in the histories. The extra step to an output time leaves them as they are. */
  private remembered: number | undefined;

  constructor(stepping: Stepping, rule: CaputoData) {
    super(stepping, rule);
    const { orders, degree, grading } = rule;
    const { assembler, sum, state } = stepping;
    const schedule = stepping.schedule as Schedule;
    const { steps } = schedule;
    requireCaputoFits(rule, schedule);
    this.dt = grading && steps > 0 ? schedule.span / steps : schedule.dt;
    const history = (name: string, order: number, { length }: Float64Array): AnyHistory => {
      const weights = new CaputoWeights(order, degree);
      const part = grading
        ? new GradedHistory(weights, [(steps + 1) ** (1 - grading), steps + 1], sum, length)
        : new CaputoHistory(weights, steps, sum, length);
      state.add(`caputo ${name}`, part as Stateful);
      return part;
    };
    this.ofUnknown = history('u', orders[0], this.base);
    this.ofStorage = assembler.forms.storage && history('storage', orders[0], this.known);
    this.lower = orders.flatMap((order, k) => {
      const name = k === 1 ? 'second' : (`operand${k}` as const);
      const form = assembler.forms[name];
      return form ? { k, form, history: history(name, order, this.known) } : [];
    });
    state.add('caputo', {
      save: () => this.remembered,
      restore: (t) => {
        this.remembered = t;
      },
    });
  }

  private remember(now: Level): void {
    const { known, ofStorage } = this;
    const { sum, assembler } = this.stepping;
    const length = (now.t - (this.remembered ?? now.t)) / this.dt;
    this.remembered = now.t;
    this.ofUnknown.push(now.u, length);
    if (ofStorage) {
      now.addTerm(sum, 1, 'storage');
      ofStorage.push(sum.into(known), length);
    }
    for (const { form, history } of this.lower) {
      assembler.apply(form, now.u, now.u, now.t, known);
      history.push(known, length);
    }
  }

  advance(next: Level, dt: number, passes: number | undefined): void {
    const { stepping, known, base, ofUnknown, ofStorage, lower } = this;
    const { orders, theta = 1 } = this.rule;
    const { sum } = stepping;
    const now = next.before as Level;
    if (now.t !== this.remembered) this.remember(now);
    const part = dt / this.dt;
    const leading = ofUnknown.leading(part);
    const fluxWeight = this.dt ** orders[0] / leading;
    const [past, pastStorage] = [ofUnknown, ofStorage].map((history) => history?.past(part) as Float64Array);
    const terms = lower.map(({ k, history }) => {
      const scale = fluxWeight / this.dt ** orders[k];
      return { k, scale, weight: scale * history.leading(part), last: history.last, past: history.past(part) };
    });
    const secondWeight = terms[0]?.weight ?? 0;
    for (const { k, weight } of terms) ORDER_SHARES[k] = weight / secondWeight;
    sum
      .add(1, now.u)
      .add(-1 / leading, past)
      .into(base);
    now.addTerm(sum, fluxWeight, 'explicit');
    now.addTerm(sum, (1 - theta) * fluxWeight, 'flux');
    if (ofStorage) sum.add(-1, ofStorage.last).add(1 / leading, pastStorage);
    for (const term of terms) sum.add(-term.weight, term.last).add(term.scale, term.past);
    sum.into(known);
    stepping.guess(now, next.t, next.u);
    stepping.solve(stepping.stage(next.t, base, known, theta * fluxWeight, secondWeight), next.u, passes);
  }
}

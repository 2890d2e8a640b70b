import { badInput } from '../../contract/errors.js';
import type { ExponentialData } from '../../contract/time.js';
import { notFinite } from '../../nonlinear/failures.js';
import type { Level } from '../levels.js';
import { Stepper } from '../steppers.js';
import type { Stepping } from '../stepping.js';
import type { LinearFlow } from './flow.js';
import { KrylovFlow } from './krylov.js';
import { modalFlow } from './modal.js';

function linearFlowOf(stepping: Stepping, stages: number): LinearFlow {
  const { implicit, storage } = stepping.assembler.forms;
  if (storage || !implicit?.isLinear || !implicit.hasConstantMatrix)
    throw badInput(
      'time',
      'An exponential rule needs the terms under the time derivative, the constraints and the rows at the ends to be linear, with coefficients that do not depend on t.',
      'Use imex, which has no such limit.',
    );
  return (stepping.modes && modalFlow(stepping, stepping.modes, stages)) ?? new KrylovFlow(stepping, stages);
}

/** Each stage is the exact solution of mass(U)_t + flux(U) + a polynomial in t = 0, with its boundary conditions. */
export class ExponentialStepper extends Stepper<ExponentialData> {
  private readonly flow: LinearFlow = linearFlowOf(this.stepping, this.rule.stages.length + 1);

  advance(next: Level, dt: number): void {
    const { flow, stepping } = this;
    const { stages } = this.rule;
    const now = next.before as Level;
    // The shares of the step at which the stages stand.
    const reached = [0];
    const timeOf = (stage: number): number => (reached[stage] === 1 ? next.t : now.t + reached[stage] * dt);
    stepping.origin = now;
    flow.begin(now, dt);
    for (const [k, { from, share, forcing, difference }] of stages.entries()) {
      flow.force(k, timeOf(k));
      flow.evolve(k + 1, from, timeOf(from), share * dt, forcing);
      if (difference) for (const j of [0, 1]) flow.add(k + 1, (-1) ** j, difference[j]);
      reached.push(reached[from] + share);
    }
    flow.read(stages.length, next.u);
    if (!next.u.every(Number.isFinite)) throw notFinite(next.t);
    stepping.iteration.restart(next.u);
  }
}

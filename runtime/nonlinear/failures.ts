/** The ways in which a run fails, each with its time. `diagnosis.ts` looks for the cause, and puts it in place of the remedy. */
import { brief, SolverError } from '../contract/errors.js';
import type { Pole } from './poles.js';

export type Symptom =
  'not-finite' | 'growth' | 'runaway' | 'no-convergence' | 'linearisation' | 'singular' | 'small-step' | 'pole';

const CODES: Partial<Record<Symptom, string>> = { 'no-convergence': 'no-convergence', singular: 'singular' };

export class Failure extends SolverError {
  readonly symptom: Symptom;
  readonly reason: string;

  constructor(symptom: Symptom, reason: string, remedy = 'The solution may blow up there, or dt may be too large.') {
    super(CODES[symptom] ?? 'blow-up', reason, remedy);
    [this.symptom, this.reason] = [symptom, reason];
  }
}

/** A steady problem has no time. */
export function inStepTo(t: number | undefined): string {
  return t === undefined ? 'in the steady solve' : `in the step to t = ${brief(t)}`;
}

export function notFinite(t: number | undefined): Failure {
  return new Failure('not-finite', `The solution is no longer finite ${inStepTo(t)}.`);
}

export function noConvergence(t: number | undefined): Failure {
  return new Failure('no-convergence', `The nonlinear iteration did not converge ${inStepTo(t)}.`);
}

export function atPole(t: number | undefined, { text, x }: Pole): Failure {
  return new Failure(
    'pole',
    `The solution runs into a pole of the equation ${inStepTo(t)}: the divisor ${text} vanishes near x = ${brief(x, 4)}.`,
  );
}

export function poorLinearisation(t: number | undefined): Failure {
  const reason = `The linearisation broke down ${inStepTo(t)}: one more solve would change the solution by a quarter of its size.`;
  return new Failure('linearisation', reason);
}

export function singularMatrix(t: number | undefined): Failure {
  return new Failure('singular', `The matrix is singular ${inStepTo(t)}.`, 'Check the boundary conditions.');
}

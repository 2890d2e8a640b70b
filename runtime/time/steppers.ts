import type { RuleData } from '../contract/model.js';
import { CaputoStepper } from './caputo.js';
import { MultistepStepper } from './multistep.js';
import { RungeKuttaStepper } from './runge-kutta.js';
import type { Stepper, Stepping } from './stepping.js';

export function stepperFor(stepping: Stepping, rule: RuleData): Stepper {
  if (rule.kind === 'caputo') return new CaputoStepper(stepping, rule);
  return rule.kind === 'multistep' ? new MultistepStepper(stepping, rule) : new RungeKuttaStepper(stepping, rule);
}

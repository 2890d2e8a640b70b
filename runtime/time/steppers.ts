/** What a family of time rules, and anything that acts around a step, must offer. */

import type { MeasureData } from '../contract/model.js';
import type { Warning } from '../contract/result.js';
import type { RunState } from '../contract/state.js';
import type { RuleData, TableauData } from '../contract/time.js';
import type { Solution } from '../nonlinear/frozen-equations.js';
import type { Grid } from '../space/grid.js';
import type { Switch } from './events.js';
import type { Level } from './levels.js';
import type { TimeLoop } from './loop.js';
import type { RuleOfKind } from './rule-traits.js';
import type { Schedule } from './schedule.js';
import type { Stepping } from './stepping.js';

export abstract class Stepper<Rule extends RuleData = RuleData> {
  readonly rule: Rule;
  protected readonly stepping: Stepping;
  /** The rows of the known terms of a stage. */
  protected readonly known: Float64Array;

  constructor(stepping: Stepping, rule: Rule) {
    [this.stepping, this.rule, this.known] = [stepping, rule, stepping.assembler.newRows()];
  }

  /** Takes one step from `next.before` to `next`. Each stage takes `passes` solves, or else is iterated to convergence. */
  abstract advance(next: Level, dt: number, passes: number | undefined): void;
}

type Constructor<Settings, Product> = new (stepping: Stepping, settings: Settings) => Product;

export type SteppersByKind = {
  readonly [Kind in keyof RuleOfKind]?: Constructor<RuleOfKind[Kind], Stepper>;
};

/** The table of steppers. A solver lists only those that it uses, so that a standalone one holds no others. */
export interface Steppers extends SteppersByKind {
  /** The time loop of a rule that chooses its own steps. */
  readonly adaptive?: Constructor<Schedule, TimeLoop>;
  readonly richardson?: Constructor<Schedule, TimeLoop>;
  readonly conserve?: Constructor<Integrator, Conserving>;
  /** Records the levels for an equation that reads the past. `degree` is that of the basis. */
  readonly past?: Constructor<{ grid: Grid; degree: number }, PastHook>;
}

/** Work that goes with each step, whatever the rule is. */
export interface StepHook {
  /** Adds what the hook remembers to the state that checkpoints hold. */
  addTo?(state: RunState): void;
  /** Called before each attempt at a step, when only the time and the earlier levels of `next` are known. */
  beforeStep?(next: Level, rule: RuleData): void;
  /** Called once for each step that is kept. It may change the solution. */
  afterStep?(level: Level): void;
}

/** The value of an invariant, as the run reports it. */
export type Integrator = (measure: MeasureData, solution: Solution) => number;

/** The hook that keeps invariants. */
export interface Conserving extends StepHook {
  /** Takes the values that are to be kept. */
  begin(solution: Solution): void;
  /** Corrects a solution between two levels, which the run does not go on from. */
  atOutput(level: Level): void;
  conclude(): Warning[];
}

/** The hook that records the levels for delays and for integrals over past time. */
export interface PastHook extends StepHook {
  /** Lets the formulas read the past of this run. */
  resume(): void;
  /** Called with the solution just before a switch, and then with that just after it. */
  atSwitch(level: Level, found: Switch, side: 'before' | 'after'): void;
  /** The longest step from t that step control may take. */
  longestStep(t: number, control: NonNullable<TableauData['control']>): number;
}

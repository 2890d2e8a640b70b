/** The time rules of a scheme, and the iteration that solves their stages. */
import type { Face } from './domain.js';
import type { Pointwise } from './functions.js';

/** sum alpha_j density^(n+1-j) + dt sum beta_j flux^(n+1-j) + dt^2 sum gamma_j second^(n+1-j) = 0 */
export interface MultistepData {
  readonly kind: 'multistep';
  readonly alpha: readonly number[];
  readonly beta: readonly number[];
  readonly gamma?: readonly number[];
}

/** A Butcher tableau. */
export interface TableauData {
  readonly kind: 'runge-kutta';
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
  readonly c: readonly number[];
  /** Present if the step is chosen by an embedded rule, which has these weights and this order. */
  readonly control?: {
    readonly b: readonly number[];
    readonly order: number;
    readonly tolerance: number;
    /** The largest step. */
    readonly largest?: number;
  };
}

/** The first order acts on the density and the other, if there is one, on the form `second`. Both count from `start`. */
export interface CaputoData {
  readonly kind: 'caputo';
  readonly degree: number;
  readonly orders: readonly number[];
  readonly start: number;
}

export type RuleData = MultistepData | TableauData | CaputoData;

export interface TimeData {
  readonly main: RuleData;
  /** The rule for the first steps, before the main one has its levels. */
  readonly start?: RuleData;
  /** The rule for a step that is cut short. */
  readonly short?: RuleData;
  readonly order: number;
  /** Whether the fitted data must first be made to satisfy the constraints. */
  readonly settlesStart: boolean;
  /** Whether the first step starts from data that satisfy the boundary conditions. The output at the start is still the fit. */
  readonly imposesConditions?: boolean;
  /** Conditions, linearised, that the fitted data may miss. If they miss one, the conditions are imposed in that way. */
  readonly settlesIfMissed?: readonly { readonly face: Face; readonly residual: Pointwise }[];
  /** Whether a linear combination of levels satisfies the constraints and the conditions as they do. */
  readonly combinesLevels: boolean;
  /** Whether the run ends before it starts. The end rows and the linearised equations are those of that direction. */
  readonly isBackward?: boolean;
}

/** The run ends where this condition first holds. */
export interface StopData {
  readonly text: string;
  /** The names of the measures that it compares. */
  readonly inputs: readonly string[];
  /** 1 if it holds and otherwise 0; and a margin, which passes through zero where it starts to hold. */
  evaluate(values: readonly number[], t: number): number[];
}

export interface IterationData {
  readonly guess: 'previous' | 'extrapolated';
  /** The linear solves of each stage, and of those in the first steps. Without them, it iterates to convergence. */
  readonly passes?: number;
  readonly firstPasses?: number;
  readonly tolerance?: number;
  /** Whether the tolerance bounds the change of the coefficients itself, and not its share of the solution. */
  readonly stop?: 'coefficients';
  /** Where the one value that stands for a cell is taken. */
  readonly lumping?: 'knots' | 'midpoint';
}

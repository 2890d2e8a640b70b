/** The time rules of a scheme, and the iteration that solves their stages. */
import type { Face } from './domain.js';
import type { Pointwise } from './functions.js';
import type { MeasureData } from './model.js';

/** sum alpha_j density^(n+1-j) + dt sum beta_j flux^(n+1-j) + dt^2 sum gamma_j second^(n+1-j) = 0 */
export interface MultistepData {
  readonly kind: 'multistep';
  readonly alpha: readonly number[];
  readonly beta: readonly number[];
  readonly gamma?: readonly number[];
  /** The weights of the form `explicit` on the levels. Without them it is taken at level n alone. */
  readonly explicit?: readonly number[];
}

/** The weights of one part of the equation in the stages of a step, and in its new level. */
export interface PartTableau {
  readonly a: readonly (readonly number[])[];
  readonly b: readonly number[];
}

/** A Butcher tableau. */
export interface TableauData extends PartTableau {
  readonly kind: 'runge-kutta';
  readonly c: readonly number[];
  /**
   * Present if the rule is additive: `a` and `b` then weigh the flux alone, and these weigh the forms of their names.
   * Only `second` may have a diagonal.
   */
  readonly parts?: { readonly second?: PartTableau; readonly explicit?: PartTableau };
  /** Present if the step is chosen by an embedded rule, which has these weights and this order. */
  readonly control?: {
    readonly b: readonly number[];
    readonly order: number;
    readonly tolerance: number;
    /** The largest step. */
    readonly largest?: number;
  };
}

/** The first order acts on the density, the next on the form `second`, and each further one k on `operand${k}`. All count from `start`. */
export interface CaputoData {
  readonly kind: 'caputo';
  readonly degree: number;
  readonly orders: readonly number[];
  readonly start: number;
  /** The weight of the new level in the flux, the rest of which is taken at the old one. By default it is 1. */
  readonly theta?: number;
  /** Level n of N is at the share (n/N)^grading of the run. By default the steps are equal. */
  readonly grading?: number;
}

/** Numerov's rule for u_tt = f(u). The form `second` holds the term -u_t of the equation that defines u_t. */
export interface NumerovData {
  readonly kind: 'numerov';
}

/**
 * A stage of an exponential rule solves the linear part of the equation exactly, from an earlier stage over a share of the
 * step. With s running from 0 to 1, the other terms are taken as sum_k s^k/k! sum_j forcing[k][j] explicit(stage j).
 * Stage 0 is the old level.
 */
interface ExponentialStage {
  readonly from: number;
  readonly share: number;
  readonly forcing: readonly (readonly number[])[];
  /** The difference of these two earlier stages is then added to it. */
  readonly difference?: readonly number[];
}

/** The stages are listed from number 1, and the last is the new level. */
export interface ExponentialData {
  readonly kind: 'exponential';
  readonly stages: readonly ExponentialStage[];
}

export type RuleData = MultistepData | TableauData | CaputoData | NumerovData | ExponentialData;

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
  /** The invariants that each level is made to keep. */
  readonly conserve?: readonly MeasureData[];
  /** The order of the error that Richardson extrapolation cancels, if it is asked for. `order` is then that of the result. */
  readonly richardson?: number;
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

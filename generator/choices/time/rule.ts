/** A time rule is all that the generator, and those who read a scheme, may ask of it. Nothing else tells its family. */

import { z } from 'zod';
import type { RuleData } from '../../../runtime/contract/time.js';
import { add, DT, type Expr, number, ONE, power, sum, ZERO } from '../../algebra/expression.js';
import { factorial } from '../../algebra/rational.js';
import { type Choice, choice, type Kind } from '../../declare/choice.js';
import { type Path, Refusal } from '../../declare/errors.js';
import type { Scope } from '../../declare/scope.js';
import type { Balance, PartName } from '../../problem/parts.js';
import type { Problem } from '../../problem/problem.js';
import type { Run } from '../../problem/settings.js';
import type { FormName } from '../linearise/forms.js';

/** Data of the runtime, with formulas in the place of numbers. */
type Symbolic<Data> = Data extends number
  ? Expr | number
  : Data extends object
    ? { readonly [Key in keyof Data]: Symbolic<Data[Key]> }
    : Data;

/** A part of the equation, times `scale`, summed over the levels with these weights. The new level comes first. */
export interface LevelSum {
  readonly part: PartName;
  readonly scale: Expr;
  readonly weights: readonly Expr[];
}

/** On u_t = k u a step multiplies u by top(z)/bottom(z), with z = k dt. Coefficients are listed from the constant upwards. */
export interface StabilityFunction {
  readonly top: readonly Expr[];
  readonly bottom: readonly Expr[];
}

/** The weights of one part of the equation in the stages of a step, and in its new level. */
export interface PartWeights {
  readonly a: readonly (readonly Expr[])[];
  readonly b: readonly Expr[];
}

/** A stage of an exponential rule, as the runtime defines it. */
export interface ExponentialWeights {
  readonly from: number;
  readonly share: Expr;
  readonly forcing: readonly (readonly Expr[])[];
  readonly difference?: readonly number[];
}

/** A rule as a derivation shows it: a sentence of words and formulas, and then its coefficients. */
export interface RuleText {
  readonly intro: readonly (string | Expr)[];
  /** What the tables of a Runge-Kutta rule do not tell, in whole sentences. */
  readonly remark?: string;
  readonly tables?: Readonly<Record<string, readonly (readonly Expr[])[]>>;
  readonly formulas?: readonly (readonly [name: Expr, value: Expr])[];
}

interface RuleTraits {
  /** The number of known levels that a step reads, unless it has a history. */
  readonly levels: number;
  /** The number of Runge-Kutta stages, which other rules do not have. */
  readonly stages: number;
  readonly hasCoupledStages: boolean;
  readonly isExplicit: boolean;
  /** Whether it is an implicit rule that averages the flux over two levels. */
  readonly isTheta: boolean;
  readonly choosesSteps: boolean;
  /** Whether it takes the time derivative of the equation. */
  readonly differentiates: boolean;
  /** Whether its stages are followed by a solve for the new level, so that their errors are multiplied by dt. */
  readonly endsWithUpdate: boolean;
  /** Whether it takes the part `explicit` to its own order. Other rules hold that part at the old level. */
  readonly stepsExplicit: boolean;
  /** Whether a step backwards undoes a step forwards, so that its error has even powers of dt alone. */
  readonly isSymmetric: boolean;
}

/** A family lists the traits in which it differs from these. */
export const USUAL_TRAITS: RuleTraits = {
  levels: 1,
  stages: 0,
  hasCoupledStages: false,
  isExplicit: false,
  isTheta: false,
  choosesSteps: false,
  differentiates: false,
  endsWithUpdate: false,
  stepsExplicit: false,
  isSymmetric: false,
};

export interface Rule extends RuleTraits {
  readonly description: string;
  readonly order: number;
  /** The declared rule of the first steps. */
  readonly start?: Choice;
  /** Present if the usual rules cannot take its first steps and its short ones. */
  readonly oneStep?: Rule;
  /** What the runtime's stepper is given. Its `kind` names that stepper. */
  readonly data: Symbolic<RuleData>;
  /** The forms that the stepper evaluates. */
  readonly forms: readonly FormName[];
  /** Present if it needs other parts than those of the problem. It may refuse the problem, or the rules that run beside it. */
  splitter?(problem: Problem, rules: readonly Rule[]): (balance: Balance) => Balance;
  /**
   * Present if the stepper weighs terms apart that the weak form keeps together. It moves them to the part `second`, just
   * before the forms are made.
   */
  regroup?(balance: Balance): Balance;
  /** Present if its splitter adds terms in dt to the density. It is the weight of the new flux, by which a stage knows dt. */
  readonly factorisedAt?: Expr;
  /** Present if a step is a Runge-Kutta rule on a linear problem: the weights of each part, after `regroup`. */
  readonly tableaux?: { readonly flux: PartWeights; readonly second?: PartWeights; readonly explicit?: PartWeights };
  /** Present if it solves the part `flux` exactly, which must then be linear with a constant matrix. */
  readonly exponential?: readonly ExponentialWeights[];
  /** `symbol` makes a name from its spellings in text and in LaTeX. */
  text(symbol: (text: string, latex: string) => Expr): RuleText;
  /**
   * Present if a step is one equation for the new level: these sums add up to zero. With `atMidpoint` they do so on a linear
   * problem only, because the flux is taken once, at the mean of two levels.
   */
  readonly recurrence?: { readonly sums: readonly LevelSum[]; readonly atMidpoint?: boolean };
  stabilityFunction?(): StabilityFunction;
  /** On a linear equation the rule leaves constant * dt^order times derivative order + 1 of u. */
  leadingError?(): [order: number, constant: Expr];
  /** Present if it approximates a fractional derivative by a sum over the whole past. */
  readonly history?: {
    readonly derivativeOrder: number;
    /** Present if the other terms are averaged over two levels, and if the steps are graded. */
    readonly theta?: Expr;
    readonly grading?: Expr;
    /** For each degree that an interval may have, the weights of its levels if it ends `age` steps before the new one. */
    weights(derivativeOrder: Expr, age: Expr): Expr[][];
  };
}

export interface RuleContext {
  readonly scope: Scope;
  readonly problem: Problem;
  readonly run: Run;
  /** Reads a rule that is an option of another. */
  read(declared: Choice, path: Path): Rule;
}

/** The options that every rule takes. They act around its steps, so the rule itself knows nothing of them. */
export const AROUND_STEPS = {
  conserve: z.union([z.string(), z.array(z.string())]).optional(),
  richardson: z.boolean().optional(),
};

export function ruleKind<Shape extends z.ZodRawShape>(
  options: Shape,
  build: Kind<RuleContext, Rule, Shape>['build'],
): Omit<Kind<RuleContext, Rule, Shape>, 'options'> & { options: Shape & typeof AROUND_STEPS } {
  return { options: { ...options, ...AROUND_STEPS }, build };
}

export function refuseRule(path: Path, reason: string, remedy: string): never {
  throw new Refusal('time', path, reason, remedy);
}

export const startOption = { start: choice.optional() };

export function levelSums(
  alpha: readonly Expr[],
  beta: readonly Expr[],
  gamma: readonly Expr[] = [],
  explicit: readonly Expr[] = [ZERO, sum(beta)],
): LevelSum[] {
  return [
    { part: 'density', scale: ONE, weights: alpha },
    { part: 'flux', scale: DT, weights: beta },
    { part: 'second', scale: power(DT, 2), weights: gamma },
    { part: 'constraint', scale: ONE, weights: [ONE] },
    { part: 'explicit', scale: DT, weights: explicit },
  ];
}

/** time^n/n!, a term of the series of exp(time). */
export function taylorTerm(time: number, n: number): Expr {
  return n < 0 ? ZERO : number(BigInt(time) ** BigInt(n), factorial(n));
}

/** `defect(n)` is what a rule leaves of term n of the series of u. The order is known to be at least `lowest`. */
export function firstDefect(lowest: number, defect: (n: number) => Expr): [order: number, constant: Expr] {
  const constant = defect(lowest + 1);
  return constant === ZERO ? firstDefect(lowest + 1, defect) : [lowest, constant];
}

/** The terms that the implicit stages of a rule solve for. */
export function solvedPart(balance: Balance, rule: Rule | undefined): Expr {
  const parts = rule?.regroup?.(balance);
  return parts ? add(parts.flux, parts.second) : balance.flux;
}

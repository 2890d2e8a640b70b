/** What the rest of the runtime needs to know about a time rule. Only this table and the steppers tell the kinds apart. */
import type { RuleData, TableauData } from '../contract/time.js';

export type RuleOfKind = { readonly [Rule in RuleData as Rule['kind']]: Rule };

export interface RuleTraits {
  /** The number of known levels that a step reads. */
  readonly levels: number;
  /** The number of Runge-Kutta stages. Other rules have none. */
  readonly stages: number;
  /** The number of stages that are solved as one system. */
  readonly coupledStages: number;
  /** The number of distinct times at which each step evaluates the equation. */
  readonly timesInStep: number;
  readonly isExplicit: boolean;
  /** Whether it takes the form `explicit` to its own order. Other rules hold that form at the old level. */
  readonly stepsExplicit: boolean;
  /** Whether the stiffest modes change sign at each step instead of dying away, as they do with Crank-Nicolson. */
  readonly leavesRinging: boolean;
  /** Whether a step weighs the whole past. Such a rule must know its steps in advance. */
  readonly hasHistory: boolean;
  /** The order of the time derivative that the rule approximates. */
  readonly derivativeOrder: number;
  /** The weights of the flux and of the second form in the matrix of a step of this length. */
  readonly solveWeights: (dt: number) => readonly [fluxWeight: number, secondWeight: number];
  /** Present if the steps grow: level n of N is then at the share (n/N)^grading of the run. */
  readonly grading?: number;
  /** Present if the rule chooses its own steps. */
  readonly control?: TableauData['control'];
}

const BACKWARD_EULER: RuleTraits = {
  levels: 1,
  stages: 0,
  coupledStages: 1,
  timesInStep: 1,
  isExplicit: false,
  stepsExplicit: false,
  leavesRinging: false,
  hasHistory: false,
  derivativeOrder: 1,
  solveWeights: (dt) => [dt, 0],
};

/** How each kind of rule differs from backward Euler. */
const TRAITS: { readonly [Kind in keyof RuleOfKind]: (rule: RuleOfKind[Kind]) => Partial<RuleTraits> } = {
  multistep: ({ alpha, beta, gamma, explicit }) => ({
    stepsExplicit: explicit !== undefined,
    levels: alpha.length - 1,
    isExplicit: beta[0] === 0 && !gamma?.[0],
    leavesRinging: beta[1] !== 0,
    solveWeights: (dt) => [dt * beta[0], dt * dt * (gamma?.[0] ?? 0)],
  }),
  'runge-kutta': ({ a, b, c, parts, control }) => ({
    stepsExplicit: parts !== undefined,
    stages: b.length,
    coupledStages: a.some((row, i) => row.slice(i + 1).some((entry) => entry !== 0)) ? b.length : 1,
    timesInStep: new Set(c.map((share) => share % 1)).size,
    isExplicit: [a, parts?.second?.a ?? []].every((rows) =>
      rows.every((row, i) => row.slice(i).every((entry) => entry === 0)),
    ),
    leavesRinging: parts?.second !== undefined || b.some((weight, j) => weight !== a[b.length - 1][j]),
    solveWeights: (dt) => {
      const i = a.reduce((best, row, k) => (row[k] > a[best][best] ? k : best), 0);
      return [dt * a[i][i], dt * (parts?.second?.a[i][i] ?? 0)];
    },
    control,
  }),
  numerov: () => ({ levels: 2, leavesRinging: true, solveWeights: (dt) => [dt / 3, dt / 4] }),
  exponential: ({ stages }) => ({
    stages: stages.length,
    timesInStep: new Set(stages.map(({ share }) => share)).size,
    stepsExplicit: true,
  }),
  caputo: ({ orders, theta = 1, grading }) => ({
    grading,
    timesInStep: 1 / (grading ?? 1),
    leavesRinging: theta !== 1,
    hasHistory: true,
    derivativeOrder: orders[0],
    solveWeights: (dt) => [theta * dt ** orders[0], 1],
  }),
};

/** A steady problem has no rule, and is solved as one implicit step is. */
export function traitsOf<Kind extends keyof RuleOfKind>(rule?: RuleOfKind[Kind] & { kind: Kind }): RuleTraits {
  return { ...BACKWARD_EULER, ...(rule && TRAITS[rule.kind as Kind](rule)) };
}

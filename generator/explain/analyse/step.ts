/** A step of the linearised scheme as sums of terms, from which both its closed form and its numbers are made. */

import { toDouble, type Values } from '../../algebra/evaluate.js';
import { add, DT, type Expr, MINUS_ONE, multiply, number, ZERO } from '../../algebra/expression.js';
import { range } from '../../algebra/lists.js';
import { vanishes } from '../../algebra/polynomial.js';
import type { ExponentialWeights, LevelSum, PartWeights, Rule, StabilityFunction } from '../../choices/time/rule.js';
import { solvedPart } from '../../choices/time/rule.js';
import { type Balance, operatorOf, type PartName } from '../../problem/parts.js';
import type { FourierRows, LinearTerm } from './linear.js';

/** With more solves than this, a step is taken as iterated to convergence. */
export const MOST_PASSES = 4;

/** If there are explicit terms, the symbols have one row. */
interface ExponentialStep {
  readonly stages: readonly ExponentialWeights[];
  readonly stiff: readonly LinearTerm[];
  readonly explicit: readonly LinearTerm[];
}

export interface LinearStep {
  /** The rule as its sums over levels, or else as its stability function or its exponential stages. An additive rule has `levels` alone. */
  readonly rule: readonly LevelSum[] | StabilityFunction | ExponentialStep;
  /** Before time is discretised, (density)_t + flux = 0. The flux includes the constraints and the explicit terms. */
  readonly density: readonly LinearTerm[];
  readonly flux: readonly LinearTerm[];
  /** For sums over levels, the terms of each level from the newest. They add up to 0. */
  readonly levels?: readonly (readonly LinearTerm[])[];
  /** The unknowns of `levels`: the fields, and then their iterates before the last, or their stages. */
  readonly unknowns: number;
  /** Whether the rule treats all terms alike, so that each factor depends on one rate of the system before time is discretised. */
  readonly actsOnRates: boolean;
  /** Whether the scheme stops its iteration early, and whether that is left out here. */
  readonly passes: 'converged' | 'followed' | 'ignored';
}

export const scaled = (factor: Expr, terms: readonly LinearTerm[]): LinearTerm[] =>
  factor === ZERO ? [] : terms.map((term) => ({ ...term, coefficient: multiply(factor, term.coefficient) }));

/** The linear terms that the linearisation keeps out of the matrix. */
export function heldTerms(rows: FourierRows): LinearTerm[] {
  const { hold } = rows.discretisation.linearisation;
  const totals = new Map<string, LinearTerm>();
  const solvedFor = (balance: Balance): Expr => solvedPart(balance, rows.discretisation.time.rules?.main);
  const inMatrix = rows.terms((balance) => hold(solvedFor(balance)), false);
  for (const term of [...rows.terms(solvedFor), ...scaled(MINUS_ONE, inMatrix)]) {
    const key = String([term.equation, term.field, term.orders, term.weightOrders]);
    totals.set(key, { ...term, coefficient: add(term.coefficient, totals.get(key)?.coefficient ?? ZERO) });
  }
  return [...totals.values()].filter(({ coefficient }) => !vanishes(coefficient));
}

/** The weights of one part on the levels. */
export function weightsOf(sums: readonly LevelSum[], name: PartName): readonly Expr[] {
  return sums.find(({ part }) => part === name)?.weights ?? [];
}

function levelsOf(rows: FourierRows, sums: readonly LevelSum[]): LinearTerm[][] {
  const terms = sums.map(({ part }) => rows.terms((balance) => balance[part]));
  return weightsOf(sums, 'density').map((_, j) =>
    sums.flatMap(({ scale, weights }, k) => scaled(multiply(scale, weights[j] ?? ZERO), terms[k])),
  );
}

/** Each solve takes what it holds from the iterate before it, and the first from the guess. The last iterate is the new level. */
function withPasses(rows: FourierRows, levels: LinearTerm[][], held: LinearTerm[], passes: number): LinearTerm[][] {
  const { problem, linearisation } = rows.discretisation;
  const guess = linearisation.guess === 'previous' ? [0, 1] : [0, 2, -1];
  const count = problem.fields.length;
  const moved = (terms: readonly LinearTerm[], solve: number, iterate: number): LinearTerm[] =>
    terms.map((term) => ({ ...term, equation: term.equation + solve * count, field: term.field + iterate * count }));
  // Solves and iterates are counted back from the last.
  const solves = range(passes);
  return range(Math.max(levels.length, guess.length)).map((j) =>
    solves.flatMap((k) =>
      j === 0
        ? [...moved([...levels[0], ...scaled(MINUS_ONE, held)], k, k), ...moved(k + 1 < passes ? held : [], k, k + 1)]
        : moved([...(levels[j] ?? []), ...scaled(number(k + 1 < passes ? 0 : (guess[j] ?? 0)), held)], k, 0),
    ),
  );
}

/** The stages of an additive rule as further unknowns of the new level. Its first stage is the old level. */
function stageLevels(rows: FourierRows, { tableaux, regroup }: Rule): Pick<LinearStep, 'levels' | 'unknowns'> {
  const count = rows.discretisation.problem.fields.length;
  const termsOf = (name: PartName): LinearTerm[] => rows.terms((balance) => (regroup?.(balance) ?? balance)[name]);
  const [density, constraint] = [termsOf('density'), termsOf('constraint')];
  const parts = (Object.entries(tableaux ?? {}) as [PartName, PartWeights][]).map(([name, { a, b }]) => ({
    terms: termsOf(name),
    a: [...a, b],
  }));
  const endsOnStage = parts.every(({ a }) => a[a.length - 1].every((weight, j) => weight === a[a.length - 2][j]));
  const last = parts[0].a.length - (endsOnStage ? 2 : 1);
  // The stages are counted back from the last, which is the new level.
  const placed = (terms: readonly LinearTerm[], i: number, j: number): LinearTerm[] =>
    terms.map((term) => ({
      ...term,
      equation: term.equation + (last - i) * count,
      field: term.field + (j && last - j) * count,
    }));
  const weighted = (i: number, j: number): LinearTerm[] =>
    parts.flatMap(({ terms, a }) => scaled(multiply(DT, a[i][j] ?? ZERO), terms));
  const stages = range(last).map((k) => k + 1);
  const levels = [
    stages.flatMap((i) => [
      ...placed([...density, ...constraint], i, i),
      ...stages.flatMap((j) => placed(weighted(i, j), i, j)),
    ]),
    stages.flatMap((i) => placed([...scaled(MINUS_ONE, density), ...weighted(i, 0)], i, 0)),
  ];
  return { levels, unknowns: last * count };
}

/** Nothing where explicit terms stand in a system, or beside several functions to a cell. */
function exponentialStep(
  rows: FourierRows,
  stages: readonly ExponentialWeights[],
  values?: Values,
): ExponentialStep | undefined {
  const all = rows.terms(({ explicit }) => explicit);
  const explicit = values && all.every(({ coefficient }) => toDouble(coefficient, values) === 0) ? [] : all;
  const isScalar = rows.discretisation.problem.fields.length * rows.functions.length === 1;
  return isScalar || explicit.length === 0 ? { stages, stiff: rows.terms(({ flux }) => flux), explicit } : undefined;
}

/**
 * Nothing for a steady problem, a Caputo rule, or lagged terms under a Runge-Kutta rule of several stages. With `values`,
 * terms that vanish at them may be left out. An iteration that stops early is followed if it has at most `mostPasses` solves.
 */
export function linearStep(rows: FourierRows, mostPasses: number, values?: Values): LinearStep | undefined {
  const { time, linearisation, problem } = rows.discretisation;
  const main = time.rules?.main;
  if (!main) return undefined;
  const { passes = 0 } = linearisation;
  const held = passes > 0 && !main.isExplicit ? heldTerms(rows) : [];
  const hasExplicit = rows.terms(({ explicit }) => explicit).length > 0;
  // A stability function treats all terms alike. It is the shorter description, so it is used wherever that holds.
  const sums = main.stabilityFunction && held.length === 0 && !hasExplicit ? undefined : main.recurrence?.sums;
  const follows = held.length > 0 && sums !== undefined && passes <= mostPasses;
  const common = {
    density: rows.terms(({ density }) => density),
    flux: rows.terms(operatorOf),
    unknowns: problem.fields.length * (follows ? passes : 1),
    passes: follows ? 'followed' : held.length > 0 ? 'ignored' : 'converged',
  } as const;
  if (main.exponential) {
    const rule = exponentialStep(rows, main.exponential, values);
    return rule && { ...common, rule, actsOnRates: rule.explicit.length === 0 };
  }
  if (main.stepsExplicit && main.tableaux)
    return { ...common, rule: [], ...stageLevels(rows, main), actsOnRates: false };
  const rule = sums || hasExplicit ? undefined : main.stabilityFunction?.();
  if (!sums) return rule && { ...common, rule, actsOnRates: true };
  const levels = levelsOf(rows, sums);
  return {
    ...common,
    rule: sums,
    levels: follows ? withPasses(rows, levels, scaled(multiply(DT, weightsOf(sums, 'flux')[0]), held), passes) : levels,
    actsOnRates: !follows && !hasExplicit && !main.splitter,
  };
}

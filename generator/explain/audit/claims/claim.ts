/** A claim: a label, one subject, and what a paper prints for it. */
import { z } from 'zod';
import {
  add,
  DT,
  divide,
  type Expr,
  H,
  negate,
  number,
  ONE,
  PI,
  symbol,
  T,
  ZERO,
} from '../../../algebra/expression.js';
import { XI } from '../../../algebra/piece.js';
import { dependsOn, substitute, substituteFully } from '../../../algebra/traverse.js';
import { RATIO } from '../../../choices/bases/basis.js';
import { SHAPE } from '../../../choices/bases/radial-kernel.js';
import { R } from '../../../choices/bases/radial-smoothness.js';
import { AGE } from '../../../choices/time/caputo.js';
import { type Path, Refusal } from '../../../declare/errors.js';
import { type Formula, formula } from '../../../declare/schema.js';
import type { Variable } from '../../../declare/scope.js';
import { plainName } from '../../../declare/tokens.js';
import { widthSymbolsOf } from '../../../discretise/axis-scheme.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { cellWidth } from '../../../problem/settings.js';
import { PHASES } from '../../analyse/linear.js';
import type { Range, Ranges } from '../sampling/space.js';
import { examine } from '../verdicts/identity.js';
import type { Judgement } from '../verdicts/verdict.js';

export type PrintedEntries = Formula | null | PrintedEntries[];

const entries: z.ZodType<PrintedEntries> = z.lazy(() => z.union([formula, z.null(), z.array(entries)]));
const orders = z.array(z.number().int().min(0).max(12)).min(1).max(6);

export const claimSchema = z.strictObject({
  label: formula.optional(),
  integral: orders.optional(),
  ends: orders.optional(),
  row: orders.optional(),
  knot: z.string().optional(),
  piece: z.union([z.literal('all'), z.number().int()]).optional(),
  stencil: z.string().optional(),
  derivatives: z.array(formula).min(1).optional(),
  relation: formula.optional(),
  kernel: z.number().int().min(0).max(12).optional(),
  caputo: z.number().int().min(1).max(6).optional(),
  rule: z.string().optional(),
  recurrence: z.union([z.string(), z.array(z.string())]).optional(),
  amplification: formula.optional(),
  solution: z.union([formula, z.record(z.string(), formula)]).optional(),
  invariant: formula.optional(),
  printed: entries.optional(),
  factor: formula.optional(),
  first: formula.optional(),
  order: formula.optional(),
  equation: z.number().int().min(0).optional(),
  free: z.array(z.string()).optional(),
  where: z.record(z.string(), formula).optional(),
  expect: z.enum(['right', 'wrong', 'undecided']).optional(),
});

export type Claim = z.output<typeof claimSchema>;

/** Fields, their derivatives and their coefficients have no range here, and take all real values. */
function rangesOf(discretisation: Discretisation): Map<Expr, Range> {
  const { problem, run, basis, meshes, scope } = discretisation;
  const widths = widthSymbolsOf(discretisation);
  const atDeclared = (expr: Expr): Expr => substituteFully(expr, problem.parameters);
  const declared = ([from, to]: readonly [Expr, Expr]): Range => [atDeclared(from), atDeclared(to)];
  const ranges = new Map<Expr, Range>([
    ...[H, ...widths, DT, RATIO, SHAPE, R].map((leaf) => [leaf, 'positive'] as const),
    ...problem.axes.map(({ variable, interval }) => [variable, declared(interval)] as const),
    [T, declared([run.start, run.end && run.end !== run.start ? run.end : add(run.start, ONE)])],
    [XI, [ZERO, H]],
    ...PHASES.map((phase, axis): [Expr, Range] => [phase, [axis ? negate(PI) : ZERO, PI]]),
    [AGE, 'whole'],
  ]);
  for (const [axis, { interval }] of basis.family === 'trigonometric' ? problem.axes.entries() : []) {
    // Such a spline exists only on narrow cells. Here its support spans up to half a period, or what the mesh gives it.
    const [widest, width] = [divide(PI, number(basis.degree + 1)), atDeclared(cellWidth(meshes[axis], interval))];
    ranges.set(widths[axis], [ZERO, scope.numeric(width) > scope.numeric(widest) ? width : widest]);
  }
  // A parameter keeps its declared sign, and the order of a Caputo derivative stays between the same whole numbers.
  for (const parameter of problem.parameters.keys()) {
    const value = scope.numeric(atDeclared(parameter));
    const isOrder = problem.orders?.some((order) => dependsOn(order, parameter));
    if (isOrder) ranges.set(parameter, [number(Math.ceil(value) - 1), number(Math.ceil(value))]);
    else if (value !== 0) ranges.set(parameter, value > 0 ? 'positive' : 'negative');
  }
  return ranges;
}

/** Reads a formula of a claim. The keys lead to it, for the place of a message. */
export type Read = (text: Formula, ...keys: (string | number)[]) => Expr;

/** A claim with the means to read its formulas. */
export class ClaimReader {
  readonly claim: Claim;
  readonly path: Path;
  readonly discretisation: Discretisation;
  readonly ranges: Ranges;

  /** The free symbols take both signs, unless they are said to be positive. */
  constructor(claim: Claim, path: Path, discretisation: Discretisation, areFreePositive = false) {
    [this.claim, this.path, this.discretisation] = [claim, path, discretisation];
    const ranges = rangesOf(discretisation);
    if (areFreePositive) for (const name of claim.free ?? []) ranges.set(symbol(plainName(name)), 'positive');
    this.ranges = ranges;
  }

  /** The names under `free` and `where` are the claim's own, and so are those that its subject supplies. */
  formulas(variables: readonly Variable[], supplied: readonly (readonly [string, Expr])[] = []): Read {
    const { scope } = this.discretisation;
    const locals = new Map<string, Expr>([['ratio', RATIO], ...supplied]);
    const define = (name: string, key: string, value: () => Expr): void => {
      if (scope.isTaken(plainName(name)))
        this.refuse(key, `${name} is already declared.`, 'Give it another name here.');
      locals.set(plainName(name), value());
    };
    const read: Read = (text, ...keys) => scope.read(text, [...this.path, ...keys], { variables, locals });
    for (const name of this.claim.free ?? []) define(name, 'free', () => symbol(plainName(name)));
    for (const [name, text] of Object.entries(this.claim.where ?? {}))
      define(name, 'where', () => read(text, 'where', name));
    return read;
  }

  /** The parameters that shaped the scheme have only their declared values. */
  withFixed(expr: Expr): Expr {
    return substitute(expr, this.discretisation.shaping.fixed);
  }

  /** With every parameter at its declared value. */
  atDeclared(expr: Expr): Expr {
    return substituteFully(expr, this.discretisation.problem.parameters);
  }

  /** Whether residuals that vanish at the declared values of the parameters fail to do so at others. */
  needsDeclaredValues(residuals: readonly Expr[]): boolean {
    return residuals.some((expr) => expr !== this.atDeclared(expr) && examine(expr, this.ranges).kind === 'nonzero');
  }

  refuse(key: string, reason: string, remedy: string): never {
    throw new Refusal('claim', [...this.path, key], reason, remedy);
  }
}

export type Subject = (reader: ClaimReader) => Judgement;

/** How the initial data become coefficients. */

import { z } from 'zod';
import { COORDINATES, type Expr, subtract, xOrder } from '../algebra/expression.js';
import { range } from '../algebra/lists.js';
import { switchesOf } from '../algebra/switches.js';
import { dependsOn, hasJets, jetsOf } from '../algebra/traverse.js';
import { type Basis, highestKnotOrder, isPlainSpline } from '../choices/bases/basis.js';
import { keepsCellIntegrals, type Weight } from '../choices/weights/weight.js';
import { choose, kindsOf } from '../declare/choice.js';
import { type Path, Refusal, refuseCombination } from '../declare/errors.js';
import { type Declaration, listed, oneOrMore } from '../declare/schema.js';
import { type Ends, SIDES } from '../problem/axes.js';
import { hasIntegralCondition } from '../problem/border.js';
import { readCondition } from '../problem/conditions.js';
import type { Stated } from '../problem/read.js';
import { type Breaks, switchesIn } from './breaks.js';

/** A derivative at one end: the given value, or by default that of the data. */
export interface FitRow {
  readonly order: number;
  readonly value?: Expr;
}

export type Fit =
  | { readonly kind: 'project' }
  | {
      readonly kind: 'interpolate';
      readonly at: 'knots' | 'midpoints';
      /** For each field. */
      readonly ends: readonly Ends<readonly FitRow[]>[];
      /** Whether the knot values are fitted again after each step. */
      readonly refit: boolean;
    };

interface FitContext extends Stated {
  readonly basis: Basis;
  readonly weight: Weight;
  readonly breaks: Breaks;
}

const fitKind = kindsOf<FitContext, Fit>();

const project = fitKind({}, (_, { basis }, path) => {
  if (isPlainSpline(basis)) return { kind: 'project' };
  refuseCombination(path, 'Projection needs the basis between the knots.', 'Use fit: interpolate.');
});

function declaredRows(
  texts: [string, Path][],
  { scope, exact, unknowns, basis }: FitContext,
): (FitRow & { field: string })[] {
  return texts.flatMap(([text, path]) =>
    unknowns.real(readCondition(text, path, scope, exact).residual).map((residual) => {
      const [node] = jetsOf(residual);
      const value = subtract(node, residual);
      if (!hasJets(value) && xOrder(node) > 0 && xOrder(node) <= highestKnotOrder(basis) && node.dt === 0)
        return { field: node.field, order: xOrder(node), value };
      throw new Refusal(
        'fit',
        { path, text },
        'An end row of the fit gives the value of one x-derivative that the basis has at a knot.',
        'Write, say, u_x = 0 or u_xx = exact.',
      );
    }),
  );
}

const ends = { left: oneOrMore.optional(), right: oneOrMore.optional(), both: oneOrMore.optional() };

const interpolate = fitKind({ ...ends, refit: z.boolean().optional() }, (options, context, path) => {
  const { basis, problem } = context;
  const { refit = false } = options;
  if (basis.stride > 1)
    refuseCombination(path, 'The knots are too few to interpolate with this basis.', 'Use fit: project.');
  if (problem.impulses.flat().length > 0)
    refuseCombination(
      ['initial'],
      'The initial data hold a point mass, which has no value to interpolate.',
      'Use a spline basis with fit: project, or a narrow Gaussian that the mesh resolves.',
    );
  const needed = problem.conditions && basis.pieces.length > 0 ? basis.degree - 1 : 0;
  const given = SIDES.map((side) =>
    declaredRows([...listed(options.both, [...path, 'both']), ...listed(options[side], [...path, side])], context),
  );
  const lowest = (count: number): FitRow[] => range(count).map((k) => ({ order: k + 1 }));
  const rows = problem.fields.map(({ name }) => {
    const [left, right] = given.map((side) => side.filter(({ field }) => field === name));
    const count = left.length + right.length;
    if (count === 0 && !(refit && needed > 0))
      return { left: lowest(Math.floor(needed / 2)), right: lowest(Math.ceil(needed / 2)) };
    if (count === needed && [left, right].every((side) => new Set(side.map(({ order }) => order)).size === side.length))
      return { left, right };
    throw new Refusal(
      'fit',
      path,
      `The fit of ${name} needs ${needed} different end rows in all, and ${count} are given.`,
      'List them under left, right or both.',
    );
  });
  const isStaggered = !problem.conditions && basis.pieces.length > 0 && basis.degree % 2 === 0;
  return { kind: 'interpolate', at: isStaggered ? 'midpoints' : 'knots', ends: rows, refit };
});

export const FITS = { interpolate, project };

/** Interpolation loses the mass of data that jump, and the order of data with a kink. A declared basis keeps it at a kink. */
function hasRoughData({ basis }: Declaration, { problem }: FitContext): boolean {
  const data = problem.isSteady ? [] : problem.initial.filter((value) => value !== undefined);
  if (problem.axes.length > 1) return switchesOf(...data).some((g) => dependsOn(g, ...COORDINATES));
  return problem.impulses.flat().length > 0 || switchesIn(data).some(({ kind }) => kind === 'jump' || !basis);
}

/** Interpolation would miss an integral in a condition, and the first step would pile that miss up at the end. */
function needsExactIntegrals({ problem, weight }: FitContext): boolean {
  return !problem.isSteady && hasIntegralCondition(problem) && !keepsCellIntegrals(weight);
}

export function readFit(declaration: Declaration, context: FitContext): Fit {
  const { basis, breaks } = context;
  const own = basis.stride > 1 || breaks.continuity !== undefined ? 'project' : 'interpolate';
  const usual =
    isPlainSpline(basis) && (hasRoughData(declaration, context) || needsExactIntegrals(context)) ? 'project' : own;
  return choose(FITS, declaration.fit ?? usual, context, ['fit'], own);
}

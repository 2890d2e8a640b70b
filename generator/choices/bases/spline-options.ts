/** The options that every spline takes: a scale, corrections, folded ends, wider knot stencils, and literal knot values. */

import { z } from 'zod';
import { type Expr, multiply, ONE } from '../../algebra/expression.js';
import { type Path, Refusal, refuseCombination } from '../../declare/errors.js';
import { type Formula, formula } from '../../declare/schema.js';
import type { Scope } from '../../declare/scope.js';
import { bySide } from '../../problem/axes.js';
import {
  type Basis,
  type BasisContext,
  interiorStencil,
  type KnotStencil,
  RATIO,
  type StencilRow,
  withDerivedKnots,
} from './basis.js';
import { corrected } from './corrected.js';
import { splineQuadrature } from './quadrature.js';

const FARTHEST_OFFSET = 50;
const row = z.strictObject({ first: formula, factor: formula.optional(), entries: z.array(formula).min(1) });

export const splineOptions = {
  scale: formula.optional(),
  corrected: z.boolean().optional(),
  modified: z.boolean().optional(),
  stencils: z
    .record(
      z.string(),
      z.strictObject({ interior: row, left: z.array(row).optional(), right: z.array(row).optional() }),
    )
    .optional(),
  override: z.record(z.string(), z.array(formula)).optional(),
};

type Options = z.output<z.ZodObject<typeof splineOptions>>;

/** A formula in h, the parameters and the ratio of the mesh. */
export function readCoefficient(text: Formula, path: Path, scope: Scope, locals: [string, Expr][] = []): Expr {
  return scope.read(text, path, { variables: ['h'], locals: new Map([['ratio', RATIO], ...locals]) });
}

/** The order in a key such as `u_xx`. */
export function derivativeOrder(key: string, path: Path): number {
  const match = /^[^_]+(?:_(x+))?$/.exec(key);
  if (!match) throw new Refusal('basis', path, `${key} is not an x-derivative.`, 'Write u, u_x, u_xx, and so on.');
  return match[1]?.length ?? 0;
}

function scaled(basis: Basis, scale: Expr): Basis {
  if (scale === ONE) return basis;
  const { pieces, knot: derived } = withDerivedKnots({
    ...basis,
    pieces: basis.pieces.map((piece) => piece.scaled(scale)),
  });
  const times = (entry: Expr): Expr => multiply(scale, entry);
  // The only knot values that a spline can have of its own at this point are the overridden ones of a blend.
  const knot: Basis['knot'] = (order) =>
    basis.overriddenOrders.includes(order)
      ? interiorStencil((basis.knot(order) as KnotStencil).interior.entries.map(times))
      : derived(order);
  return { ...basis, pieces, definition: basis.definition?.map(times), knot };
}

export function withSplineOptions(spline: Basis, options: Options, context: BasisContext, path: Path): Basis {
  const { scope, mesh } = context;
  const scale = readCoefficient(options.scale ?? 1, [...path, 'scale'], scope);
  if (scope.numeric(scale) === 0)
    throw new Refusal(
      'value',
      [...path, 'scale'],
      'The scale of a basis cannot be 0.',
      'Leave it out, or give another.',
    );
  const plain = scaled(spline, scale);
  const basis = options.corrected ? corrected(plain, context, [...path, 'corrected']) : plain;
  const readRow = ({ first, factor = 1, entries }: z.output<typeof row>, at: Path): StencilRow => ({
    // Papers number a coefficient by the knot at the centre of its spline.
    offset: scope.integer(first, [...at, 'first'], -FARTHEST_OFFSET, FARTHEST_OFFSET) + Math.floor(basis.degree / 2),
    entries: entries.map((entry, k) =>
      multiply(readCoefficient(factor, [...at, 'factor'], scope), readCoefficient(entry, [...at, 'entries', k], scope)),
    ),
  });
  const declared = Object.entries(options.stencils ?? {}).map(([key, rows]): [number, KnotStencil] => {
    const at = [...path, 'stencils', key];
    const ends = bySide((side) => (rows[side] ?? []).map((end, k) => readRow(end, [...at, side, k])));
    return [derivativeOrder(key, at), { interior: readRow(rows.interior, [...at, 'interior']), ...ends }];
  });
  const overridden = Object.entries(options.override ?? {}).map(([key, values]): [number, KnotStencil] => {
    const at = [...path, 'override', key];
    const order = derivativeOrder(key, at);
    const count = basis.knot(order)?.interior.entries.length ?? 0;
    if (values.length !== count)
      throw new Refusal(
        'basis',
        at,
        `The basis has ${count} knot values of ${key}, and ${values.length} are given.`,
        'Give each of them, from the left; a wider row goes under stencils.',
      );
    return [order, interiorStencil(values.map((value, k) => readCoefficient(value, [...at, k], scope)))];
  });
  const own = new Map([...declared, ...overridden]);
  if (own.size > 0 && (mesh.kind !== 'uniform' || basis.stride > 1))
    refuseCombination(
      path,
      'Declared knot values need a uniform mesh and a spline of full smoothness.',
      'Remove stencils and override, or use mesh.h.',
    );
  const whole: Basis = {
    ...basis,
    declaredOrders: [...basis.declaredOrders, ...declared.map(([order]) => order)],
    overriddenOrders: [...basis.overriddenOrders, ...overridden.map(([order]) => order)],
    knot: (order) => own.get(order) ?? basis.knot(order),
  };
  // With one coefficient to a knot, the knot values determine the spline, and serve as the unknowns.
  return options.modified ? splineQuadrature(whole, 'direct', true, context, [...path, 'modified']) : whole;
}

/**
 * Compact differences: the nodal values of a derivative satisfy a banded relation with those of the field. The relation follows
 * from order conditions, or from a spline, or is declared. The rows near an end are one-sided differences.
 */

import { z } from 'zod';
import { divide, type Expr, H, multiply, number, ONE, power, sum, ZERO } from '../../algebra/expression.js';
import { cached, range } from '../../algebra/lists.js';
import { type Fraction, fraction, solutionsOf } from '../../algebra/mathjs.js';
import { factorial } from '../../algebra/rational.js';
import { choice } from '../../declare/choice.js';
import { type Path, Refusal, refuseCombination } from '../../declare/errors.js';
import { type Formula, formula } from '../../declare/schema.js';
import {
  type Basis,
  type BasisContext,
  basisKind,
  differentiated,
  highestKnotOrder,
  type KnotStencil,
  type Relation,
  requireUniformMesh,
  type StencilRow,
} from './basis.js';
import { requireInterpolating, splineRelation } from './quadrature.js';
import { derivativeOrder, readCoefficient } from './spline-options.js';
import { seriesOperator } from './stencil-algebra.js';

const [USUAL_ORDER, HIGHEST_ORDER] = [4, 20];
/** End rows of a higher order let modes grow: under a leading derivative of odd order, and under one of even order. */
const [STABLE_ODD_ENDS, STABLE_EVEN_ENDS] = [3, 8];

type Rows = Record<keyof Relation, StencilRow>;

const centred = (entries: readonly Expr[]): StencilRow => ({ offset: (1 - entries.length) / 2, entries });

/** The centred relation with these half-widths that is exact on polynomials of as high a degree as can be. */
function fromOrderConditions(order: number, inner: number, outer: number): Rows {
  const parity = order % 2;
  /** Derivative k of x^n/n! at the nodes j and -j together, which symmetry gives equal or opposite weights. */
  const taylor = (n: number, k: number, j: number): Fraction =>
    n < k ? fraction(0) : fraction((j === 0 ? 1n : 2n) * BigInt(j) ** BigInt(n - k), factorial(n - k));
  const [neighbours, nodes] = [range(inner + 1).slice(1), range(outer + 1).slice(parity)];
  const degrees = range(neighbours.length + nodes.length).map((n) => 2 * n + parity);
  const matrix = degrees.map((n) => [
    ...neighbours.map((j) => taylor(n, order, j).neg()),
    ...nodes.map((j) => taylor(n, 0, j)),
  ]);
  const [solution] = solutionsOf(matrix, [degrees.map((n) => taylor(n, order, 0))], fraction) as Fraction[][];
  const weights: Expr[] = solution.map(({ s, n, d }) => number(s * n, d));
  const values = weights.slice(inner).map((weight) => multiply(weight, power(H, -order)));
  const mirrored = (half: readonly Expr[], sign: number): StencilRow =>
    centred([
      ...half
        .slice(1)
        .toReversed()
        .map((entry) => multiply(number(sign), entry)),
      ...half,
    ]);
  return {
    derivatives: mirrored([ONE, ...weights.slice(0, inner)], 1),
    values: parity ? mirrored([ZERO, ...values], -1) : mirrored(values, 1),
  };
}

/** The narrowest relation of this accuracy whose left side sees the sawtooth, and so can be solved on any periodic mesh. */
function derivedRows(order: number, accuracy: number, inner: number): Rows {
  for (let outer = accuracy / 2 - inner + Math.floor((order - 1) / 2); ; outer++) {
    const rows = fromOrderConditions(order, inner, outer);
    if (sum(rows.derivatives.entries.map((entry, j) => multiply(entry, number((-1) ** j)))) !== ZERO) return rows;
  }
}

/** The relation with a row for each node that the centred one cannot reach: a given one, or a one-sided difference. */
function withEndRows(interior: Rows, order: number, accuracy: number, given: readonly Rows[] = []): Relation {
  const points = order + accuracy;
  const difference = seriesOperator([...Array(order).fill(ZERO), ONE], { centred: points, atEnd: points });
  const reach = Math.max(-interior.derivatives.offset, -interior.values.offset, given.length);
  const left = range(reach).map((node): Rows => {
    const { offset, entries } = difference(node);
    return given[node] ?? { derivatives: centred([ONE]), values: { offset: offset - node, entries } };
  });
  const stencil = (side: keyof Rows, sign: number): KnotStencil => ({
    interior: interior[side],
    left: left.map((rows) => rows[side]),
    right: left.map(({ [side]: { offset, entries } }) => ({
      offset: 1 - offset - entries.length,
      entries: entries.toReversed().map((entry) => multiply(number(sign), entry)),
    })),
  });
  return { derivatives: stencil('derivatives', 1), values: stencil('values', (-1) ** order) };
}

const rowOptions = { derivatives: z.array(formula).min(1), values: z.array(formula).min(2) };
const relationOptions = z.strictObject({ ...rowOptions, ends: z.array(z.strictObject(rowOptions)).optional() });

/** The interior rows and those from the left end inwards. The values are declared in units of h^-order. */
function declaredRows(
  declared: z.output<typeof relationOptions>,
  order: number,
  context: BasisContext,
  path: Path,
): Rows[] {
  const read = (texts: readonly Formula[], at: Path, unit: Expr): Expr[] =>
    texts.map((text, k) => divide(readCoefficient(text, [...at, k], context.scope), unit));
  return [declared, ...(declared.ends ?? [])].map(({ derivatives, values }, k) => {
    const at = k === 0 ? path : [...path, 'ends', k - 1];
    if (k === 0 && [derivatives, values].some(({ length }) => length % 2 === 0))
      throw new Refusal(
        'basis',
        at,
        'A relation is centred on its node.',
        'Give an odd number of entries on each side.',
      );
    const row = (entries: Expr[]): StencilRow => (k === 0 ? centred(entries) : { offset: 1 - k, entries });
    return {
      derivatives: row(read(derivatives, [...at, 'derivatives'], ONE)),
      values: row(read(values, [...at, 'values'], power(H, order))),
    };
  });
}

const compactOptions = {
  order: formula.optional(),
  diagonals: formula.optional(),
  ends: formula.optional(),
  basis: choice.optional(),
  relations: z.record(z.string(), relationOptions).optional(),
};
type Options = z.output<z.ZodObject<typeof compactOptions>>;

/** A family of interior rows. `source` is the spline that they come from. */
interface Interior {
  readonly description: string;
  readonly accuracy: number;
  readonly source?: Basis;
  rows(order: number): Rows;
}

function derivedInterior(options: Options, { scope }: BasisContext, path: Path): Interior {
  const accuracy = scope.integer(options.order ?? USUAL_ORDER, [...path, 'order'], 2, HIGHEST_ORDER);
  if (accuracy % 2)
    refuseCombination(
      [...path, 'order'],
      'A centred relation has an even order.',
      `Give ${accuracy - 1} or ${accuracy + 1}.`,
    );
  const diagonals = scope.integer(
    options.diagonals ?? Math.min(3, accuracy - 1),
    [...path, 'diagonals'],
    1,
    accuracy - 1,
  );
  if (diagonals % 2 === 0)
    refuseCombination([...path, 'diagonals'], 'A centred relation has an odd number of diagonals.', 'Give 3 or 5.');
  const description = `compact differences of order ${accuracy} on ${diagonals} diagonal${diagonals > 1 ? 's' : ''}`;
  return { description, accuracy, rows: (order) => derivedRows(order, accuracy, (diagonals - 1) / 2) };
}

function splineInterior(source: Basis, options: Options, context: BasisContext, path: Path): Interior {
  requireInterpolating(source, [...path, 'basis']);
  if (options.order !== undefined || options.diagonals !== undefined)
    refuseCombination(path, 'A spline fixes the order and the diagonals of its relations.', 'Remove those, or basis.');
  return {
    description: `compact differences from the relations of ${source.description}`,
    accuracy: source.accuracy ?? 2 * Math.ceil(Math.max(1, source.degree + 1 - context.order) / 2),
    source,
    rows(order) {
      const { derivatives, values } = splineRelation(source, order);
      return { derivatives: derivatives.interior, values: values.interior };
    },
  };
}

export const compact = basisKind(compactOptions, (options, context, path): Basis => {
  requireUniformMesh(context, 'A compact relation', path);
  const { description, accuracy, source, rows } = options.basis
    ? splineInterior(context.read(options.basis, [...path, 'basis']), options, context, path)
    : derivedInterior(options, context, path);
  const stable = Math.min(accuracy, context.order % 2 ? STABLE_ODD_ENDS : STABLE_EVEN_ENDS);
  const ends = context.scope.integer(options.ends ?? stable, [...path, 'ends'], 1, HIGHEST_ORDER);
  const known = new Map<number, Relation>();
  for (const [key, declared] of Object.entries(options.relations ?? {})) {
    const at = [...path, 'relations', key];
    const order = derivativeOrder(key, at);
    if (order === 0)
      throw new Refusal('basis', at, 'The values of the field need no relation.', 'Write u_x, u_xx, and so on.');
    const [interior, ...given] = declaredRows(declared, order, context, at);
    known.set(order, withEndRows(interior, order, ends, given));
  }
  const declaredOrders = [...known.keys()];
  const notes = [
    declaredOrders.length > 0 && `, with declared relations for ${Object.keys(options.relations ?? {}).join(' and ')}`,
    !context.isPeriodic && `, and end rows of order ${ends}`,
  ];
  const relation = (order: number): Relation => cached(known, order, () => withEndRows(rows(order), order, ends));
  return {
    ...differentiated(description + notes.filter(Boolean).join(''), {
      kind: 'compact',
      relation,
      declaredOrders,
      source,
    }),
    // One order may be lost at an end without harm to the whole. A declared relation is only known to be symmetric.
    accuracy: declaredOrders.length > 0 ? 2 : Math.min(accuracy, context.isPeriodic ? accuracy : ends + 1),
    ...(source && { continuity: highestKnotOrder(source), exactDegree: source.exactDegree }),
  };
});

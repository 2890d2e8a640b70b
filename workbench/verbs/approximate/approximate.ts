import { ifAffordable } from '../../../generator/algebra/effort.js';
import { call, type Expr, H, jet, multiply, power, sum } from '../../../generator/algebra/expression.js';
import { range } from '../../../generator/algebra/lists.js';
import { toText } from '../../../generator/algebra/print.js';
import { type Request, readRequest } from '../../../generator/approximate/request.js';
import {
  type Relation,
  remainderOf,
  smoothnessRelations,
  stencilRelation,
} from '../../../generator/approximate/slopes.js';
import { basisValues, datumName } from '../../../generator/choices/bases/cardinal-functions.js';
import { brief } from '../../../runtime/contract/errors.js';
import type { Warning } from '../../../runtime/contract/result.js';
import type { SchemeDeclaration, SchemeOptions, SchemeSource } from '../../load/declaration.js';
import { type Loaded, loadWith } from '../../load/load.js';
import { bounded } from '../../pipeline/generate.js';
import { errorConstant } from './error-constant.js';
import { boundValue, eachPoint } from './measure.js';
import { Numbers } from './numbers.js';
import { Spline } from './spline.js';

export interface ApproximateOptions extends SchemeOptions {
  /** Whether to return the spline at this many points to a cell, under `samples`. */
  readonly samples?: number;
}

interface Entry {
  /** What it multiplies: a datum, or a derivative of u. */
  readonly of: string;
  readonly exact: string;
  readonly value: number;
}

export interface Approximation {
  readonly h: number;
  readonly determinant: string;
  /** In xi, the distance from the left knot x_j. */
  readonly basis: { readonly of: string; readonly exact: string }[];
  /** |u - U| <= value h^order max |operator|, for exact data. Null unless shifts keep the span of the system. */
  readonly constant: {
    readonly operator: string;
    readonly order: number;
    readonly value: number;
    readonly exact?: string;
  } | null;
  readonly slopes: 'exact' | 'smooth' | 'stencil';
  /**
   * The slopes make each sum of terms vanish. For a smooth u the sum is the remainder, and higher derivatives.
   * The remainder is empty if it takes too much algebra.
   */
  readonly relations: { readonly terms: Entry[]; readonly remainder: Entry[] }[];
  /** The largest error and its place. Null if nothing is known between the knots. */
  readonly error: number | null;
  readonly at: number | null;
  /** That of `constant`, and the declared ones. Null where a derivative is not finite. */
  readonly bound: number | null;
  readonly bounds: Record<string, number | null>;
  readonly samples?: Record<string, number[]>;
  readonly warnings: Warning[];
}

/** The maxima in a bound are taken at sample points, so they may be too small by this factor. */
const SAMPLING_SLACK = 1 + 1e-4;

function relationsOf({ cardinal, slopes }: Request, numbers: Numbers): Approximation['relations'] {
  const entry = (of: string, expr: Expr): Entry => ({ of, exact: toText(expr), value: numbers.value(expr) });
  const described = (relation: Relation, highest: number): Approximation['relations'][number] => ({
    terms: relation.data
      .map((datum, k) => entry(datumName(datum), relation.weights[k]))
      .filter(({ value }) => value !== 0),
    remainder: (ifAffordable(0.3, () => remainderOf(relation, highest)) ?? []).map(({ derivative, multiplier }) =>
      entry(toText(jet('u', derivative)), multiplier),
    ),
  });
  if (slopes.kind === 'stencil')
    return slopes.stencils.map((stencil) => described(stencilRelation(stencil), stencil.weights.length));
  return slopes.kind === 'smooth' && cardinal.operator
    ? smoothnessRelations(cardinal).map((relation) => described(relation, cardinal.data.length + 1))
    : [];
}

function samplesOf(spline: Spline, { formula }: Request, count: number): Record<string, number[]> {
  const samples = range(spline.cells * count + 1);
  const cellOf = (k: number): number => Math.min(Math.floor(k / count), spline.cells - 1);
  return {
    x: samples.map((k) => spline.place(k / count)),
    spline: samples.map((k) => spline.on(cellOf(k))((k - cellOf(k) * count) / count)),
    ...(formula && { u: samples.map((k) => spline.given(0, k / count)) }),
  };
}

type Measured = Pick<Approximation, 'error' | 'at' | 'bound' | 'bounds' | 'warnings'>;

/** `proved` is the bound for exact data, as a factor and a formula. */
function measured(request: Request, spline: Spline, numbers: Numbers, proved?: readonly [number, Expr]): Measured {
  let [error, at, size]: [number | null, number | null, number] = [null, null, 0];
  eachPoint(request, spline, numbers.h, (x, fitted, value, isKnot) => {
    size = Math.max(size, Math.abs(value));
    if (!isKnot && Math.abs(fitted - value) > (error ?? -1)) [error, at] = [Math.abs(fitted - value), x];
  });
  const valueOfBound = (factor: number, bound: Expr): number | null => {
    const value = request.formula ? factor * boundValue(bound, request, spline, numbers) : Number.NaN;
    return Number.isFinite(value) ? value : null;
  };
  const bounds = Object.fromEntries([...request.bounds].map(([name, formula]) => [name, valueOfBound(1, formula)]));
  const bound = proved ? valueOfBound(...proved) : null;
  const roundOff = 20 * Number.EPSILON * size;
  const fails = (value: number | null): boolean => value !== null && (error ?? 0) > value * SAMPLING_SLACK + roundOff;
  const warnings = Object.keys(bounds)
    .filter((name) => fails(bounds[name]))
    .map((name) => ({ code: 'bound', message: `The bound ${name} does not hold: the error is larger.` }));
  if (fails(bound))
    warnings.push({ code: 'rough', message: 'The function is not smooth enough for the error constant to apply.' });
  if (error !== null && error < roundOff)
    warnings.push({ code: 'round-off', message: `An error below ${brief(roundOff, 1)} is the round-off of the data.` });
  return { error, at, bound: fails(bound) ? null : bound, bounds, warnings };
}

export function approximationOf(loaded: Loaded, samples?: number): Approximation {
  return bounded(loaded, () => {
    const request = readRequest(loaded.declared);
    const { scope, cardinal, slopes, formula, columns, domain } = request;
    const numbers = new Numbers(request);
    const ends = (formula ?? columns) && domain?.map((end) => scope.numeric(end));
    const spline = ends && new Spline(request, numbers, ends);
    const order = cardinal.data.length;
    const operator = cardinal.operator && sum(cardinal.operator.map((factor, k) => multiply(factor, jet('u', k))));
    const constant = operator && errorConstant(cardinal, numbers);
    const proved =
      constant && slopes.kind === 'exact'
        ? ([constant.value, multiply(power(H, order), call('abs', operator))] as const)
        : undefined;
    return {
      h: numbers.h,
      determinant: toText(cardinal.determinant),
      basis: basisValues(cardinal, 0).map((expr, k) => ({ of: datumName(cardinal.data[k]), exact: toText(expr) })),
      constant: constant
        ? { operator: toText(operator), order, value: constant.value, exact: constant.exact && toText(constant.exact) }
        : null,
      slopes: slopes.kind,
      relations: relationsOf(request, numbers),
      ...(spline
        ? measured(request, spline, numbers, proved)
        : { error: null, at: null, bound: null, bounds: {}, warnings: [] }),
      samples: spline && samples ? samplesOf(spline, request, samples) : undefined,
    };
  });
}

/** Derives a cardinal basis with its error constants, and measures its spline of a function or a table. */
export async function approximate(
  scheme: SchemeSource | Partial<SchemeDeclaration>,
  options: ApproximateOptions = {},
): Promise<Approximation> {
  return approximationOf(loadWith(scheme as SchemeSource, options), options.samples);
}

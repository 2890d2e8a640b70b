/** The basis that a system of functions and a list of data determine: Hermite's, unless other data are given. */

import { z } from 'zod';
import { range } from '../../algebra/lists.js';
import { Piece } from '../../algebra/piece.js';
import { Rational } from '../../algebra/rational.js';
import { dependsOn } from '../../algebra/traverse.js';
import { type Path, Refusal } from '../../declare/errors.js';
import type { Formula } from '../../declare/schema.js';
import type { Scope } from '../../declare/scope.js';
import { basisKind, withDerivedKnots } from './basis.js';
import {
  type Cardinal,
  cardinalFunctions,
  type Datum,
  datumName,
  type FunctionSystem,
  functionSystem,
  LEFT_KNOT,
} from './cardinal-functions.js';
import { cellFunctions, continuityOf, POSITIONS } from './piecewise.js';

export const cardinalOptions = { system: cellFunctions.optional(), data: z.array(z.string()).optional() };

type Options = z.output<z.ZodObject<typeof cardinalOptions>>;

const CUBICS = [1, 'x', 'x^2', 'x^3'];
const DATUM = /^\s*\p{L}+(?:_(x{1,7})|('{1,7}))?\s*\(\s*([-+]?\d)(?:\/([2-6]))?\s*\)\s*$/u;

export function readSystem(texts: readonly Formula[], scope: Scope, path: Path): FunctionSystem {
  return functionSystem(
    texts.map((text, k) => scope.read(text, [...path, k], { variables: ['x', 'h'], locals: new Map(POSITIONS) })),
  );
}

function readDatum(text: string, path: Path): Datum {
  const [, letters, primes, top, bottom = 1] = DATUM.exec(text) ?? [];
  if (top) return { order: (letters ?? primes ?? '').length, position: Rational.of(Number(top), Number(bottom)) };
  throw new Refusal(
    'basis',
    { path, text },
    'A datum is u or an x-derivative of it, at a position in cells from the left knot.',
    'Write, say, u(0), u_x(1), u(-1) or u(1/2).',
  );
}

/** u and its first few derivatives at each knot of the cell. */
export function hermiteData(count: number): Datum[] {
  const half = Math.floor(count / 2);
  return range(2 * half).map((k) => ({ order: k % half, position: Rational.of(Math.floor(k / half)) }));
}

/** The data come out ordered by position, and then by derivative. */
export function readCardinal(options: Options, scope: Scope, path: Path): Cardinal {
  const system = readSystem(options.system ?? CUBICS, scope, [...path, 'system']);
  const { length } = system.functions;
  const data = options.data?.map((text, k) => readDatum(text, [...path, 'data', k])) ?? hermiteData(length);
  if (data.length !== length)
    throw new Refusal(
      'basis',
      [...path, options.data ? 'data' : 'system'],
      `A system of ${length} functions needs ${length} data, and there are ${data.length}: ${data.map(datumName).join(', ')}.`,
      'List one for each function under data.',
    );
  const ordered = data.toSorted((a, b) => a.position.compare(b.position) || a.order - b.order);
  return cardinalFunctions(system, ordered, [...path, 'system']);
}

export const cardinal = basisKind(cardinalOptions, (options, { scope }, path) => {
  const { data, basis, functions } = readCardinal(options, scope, path);
  const pieces = basis.map((own) => Piece.from(own.toExpr()));
  if (functions.some((own) => dependsOn(own, LEFT_KNOT)) || !pieces.every((piece) => piece !== undefined))
    throw new Refusal(
      'basis',
      [...path, 'system'],
      'As a trial space, the system must be the same on every cell, and have exact integrals.',
      'Use powers, sines, cosines and exponentials, in xi if shifts do not keep their span. schemesmith approximate takes any system.',
    );
  const stride = new Set(data.map(({ order, position }) => `${order} ${position.minus(Rational.of(position.floor()))}`))
    .size;
  const repeats = data
    .slice(stride)
    .every(({ order, position }, k) => order === data[k].order && position.minus(data[k].position).isOne);
  const degree = pieces.length - 1;
  const continuity = repeats ? continuityOf(pieces, stride) : -1;
  if (continuity < 0)
    throw new Refusal(
      'basis',
      [...path, 'data'],
      'These data do not join the cells into a continuous spline.',
      'Give the same data at each knot, with u(0) and u(1) among them.',
    );
  const names = (options.system ?? CUBICS).join(', ');
  const description = `the cardinal basis of ${names} for the data ${data.map(datumName).join(', ')}`;
  return withDerivedKnots({ description, degree, continuity, stride, pieces, isSymmetric: false });
});

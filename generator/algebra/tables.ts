/**
 * Functions that are given by a table, as piecewise polynomials. An expression names a table by a key that follows from
 * its content, so that the rows themselves never enter the algebra.
 *
 *   interpolant(key, order, z)   a derivative of the function at z
 *   corners(key, z)              a function that changes sign at each corner
 */
import { type Call, call, type Expr, integerOf, number, ZERO } from './expression.js';

export interface Table {
  readonly name: string;
  /** What messages call its argument. */
  readonly variable: string;
  /** How the rows are joined, in words. */
  readonly joining: string;
  /** The highest derivative that is continuous; -1 if the values jump. */
  readonly continuity: number;
  readonly knots: readonly number[];
  /** For each interval, the coefficients of the powers of z - knot, from the constant upwards. */
  readonly pieces: readonly (readonly number[])[];
}

const known = new Map<Expr, Table>();

/** The 64-bit FNV-1a hash. */
function hashOf(text: string): bigint {
  let hash = 0xcbf29ce484222325n;
  for (let k = 0; k < text.length; k++) hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(k))) * 0x100000001b3n);
  return hash;
}

export function interpolant(table: Table, argument: Expr): Expr {
  const key = number(hashOf(JSON.stringify(table)));
  if (!known.has(key)) known.set(key, table);
  return call('interpolant', key, ZERO, argument);
}

export const isTabulated = (node: Expr): node is Call & { name: 'interpolant' | 'corners' } =>
  node.kind === 'call' && (node.name === 'interpolant' || node.name === 'corners');

export const tableOf = ({ args: [key] }: Call): Table => known.get(key) as Table;
export const argumentOf = ({ args }: Call): Expr => args[args.length - 1];
/** The order of the derivative that an interpolant is. */
export const derivativeOrderOf = ({ args }: Call): number => integerOf(args[1]) as number;

/** The switch of an interpolant, unless its table is all one piece. */
export function cornersOf(node: Call): Expr | undefined {
  return tableOf(node).pieces.length > 1 ? call('corners', node.args[0], argumentOf(node)) : undefined;
}

/** The knot at or before z, and the coefficients about it of the derivative that an interpolant is. */
export function pieceAt(node: Call, z: number): [knot: number, coefficients: readonly number[]] {
  const { knots, pieces } = tableOf(node);
  const piece = Math.max(
    0,
    pieces.findLastIndex((_, k) => knots[k] <= z),
  );
  let coefficients = pieces[piece];
  for (let order = 0; order < derivativeOrderOf(node); order++)
    coefficients = coefficients.slice(1).map((value, power) => value * (power + 1));
  return [knots[piece], coefficients];
}

/** Short names for the sines, cosines and their like that long closed forms are made of. */

import {
  type Call,
  type Expr,
  H,
  multiply,
  number,
  ownSymbol,
  splitCoefficient,
  T,
  X,
} from '../../algebra/expression.js';
import { toLatex } from '../../algebra/latex.js';
import { XI } from '../../algebra/piece.js';
import { gcd, lcm, Rational } from '../../algebra/rational.js';
import { dependsOn, hasJets, subexpressions, withChildren } from '../../algebra/traverse.js';
import { type Block, math, paragraph, withCommas } from './blocks.js';

/** Upright, so that none is taken for a parameter. */
const LETTERS: Record<string, string> = { sin: 's', cos: 'c', sinh: 'sh', cosh: 'ch', exp: 'e' };
const K = ownSymbol('k');
/** A family with fewer members is easier to read in full. */
const FEWEST_MEMBERS = 4;

export interface Abbreviations {
  readonly names: ReadonlyMap<Expr, string>;
  /** As s_k = sin(k h/2). */
  readonly definitions: readonly string[];
}

function isAbbreviable(expr: Expr): expr is Call {
  if (expr.kind !== 'call' || !Object.hasOwn(LETTERS, expr.name)) return false;
  return dependsOn(expr, H) && !dependsOn(expr, X, T, XI) && !hasJets(expr);
}

/** A family is the functions of the whole multiples of one argument. Each family after the first has one more prime. */
export function abbreviationsFor(
  exprs: readonly Expr[],
  print = toLatex,
  letterFor = (usual: string): string => usual,
): Abbreviations {
  const families = new Map<Expr, Call[]>();
  for (const node of subexpressions(...exprs).filter(isAbbreviable)) {
    const [, argument] = splitCoefficient(node.args[0]);
    families.set(argument, [...(families.get(argument) ?? []), node]);
  }
  const names = new Map<Expr, string>();
  const large = [...families].filter(([, members]) => members.length >= FEWEST_MEMBERS);
  const definitions = large.flatMap(([argument, members], family) => {
    const multiples = members.map(({ args }) => splitCoefficient(args[0])[0]);
    const unit = Rational.of(
      multiples.reduce((common, { numerator }) => gcd(common, numerator), 0n),
      multiples.reduce((common, { denominator }) => lcm(common, denominator), 1n),
    );
    const nameOf = ({ name }: Call, index: string): string =>
      `\\mathrm{${letterFor(LETTERS[name])}${"'".repeat(family)}}_{${index}}`;
    for (const [k, node] of members.entries()) names.set(node, nameOf(node, `${multiples[k].times(unit.pow(-1))}`));
    const general = multiply(number(unit), K, argument);
    return Object.keys(LETTERS)
      .flatMap((name) => members.find((node) => node.name === name) ?? [])
      .map((node) => `${nameOf(node, 'k')} = ${print(withChildren(node, [general]))}`);
  });
  return { names, definitions };
}

/** A sentence, if there is anything to define. */
export function legendOf(opening: string, definitions: readonly string[]): Block[] {
  const listed = withCommas(definitions.map(math));
  return listed.length > 0 ? [paragraph(opening, ...listed, '.')] : [];
}

/** A claim about the coefficients of the time rule, or about its order. */

import { add, type Expr, multiply, number, ownSymbol, sum, symbol, ZERO } from '../../../algebra/expression.js';
import { Rational } from '../../../algebra/rational.js';
import type { ExponentialWeights } from '../../../choices/time/rule.js';
import { IN_SYMBOLS } from '../../analyse/exponential.js';
import type { Subject } from '../claims/claim.js';
import { arrayOf, judgeEntries } from '../claims/entries.js';

/** The step times the rate of the stiff part. */
const STIFF_RATE = symbol('z');

/** The Butcher tableau of an exponential rule, whose entries are functions of z. */
function exponentialTables(stages: readonly ExponentialWeights[]): Record<string, Expr[][]> {
  const rows: Expr[][] = [stages.map(() => ZERO)];
  for (const { from, share, forcing, difference = [] } of stages) {
    const phi = (k: number): Expr => IN_SYMBOLS.phi(k, multiply(share, STIFF_RATE));
    const entry = (j: number): Expr =>
      add(
        multiply(phi(0), rows[from][j]),
        multiply(share, sum(forcing.map((weights, k) => multiply(weights[j] ?? ZERO, phi(k + 1))))),
        ...difference.map((other, sign) => multiply(number((-1) ** sign), rows[other][j])),
      );
    rows.push(stages.map((_, j) => entry(j)));
  }
  // A stage whose terms no other takes only helps to make a later one, and is no row of the tableau.
  const used = [...stages.keys()].filter((j) => rows.some((row) => row[j] !== ZERO));
  const ofUsed = (row: readonly Expr[]): Expr[] => used.map((j) => row[j]);
  return { a: used.map((i) => ofUsed(rows[i])), b: [ofUsed(rows[stages.length])] };
}

export const rule: Subject = (reader) => {
  const { claim, discretisation } = reader;
  const main =
    discretisation.time.rules?.main ??
    reader.refuse('rule', 'A steady problem has no time rule.', 'Remove this claim.');
  const read = reader.formulas([], [['z', STIFF_RATE]]);
  if (claim.rule === 'order')
    return judgeEntries(reader, arrayOf([number(Rational.parse(String(main.order)))], []), read);
  const tables = main.exponential ? exponentialTables(main.exponential) : (main.text(ownSymbol).tables ?? {});
  const names = [...Object.keys(tables), 'order'];
  if (!names.includes(claim.rule as string))
    reader.refuse(
      'rule',
      `This time rule has no coefficients named ${claim.rule}.`,
      `Give one of: ${names.join(', ')}.`,
    );
  const rows = tables[claim.rule as string];
  const isList = rows.length === 1 && !Array.isArray([claim.printed].flat()[0]);
  return judgeEntries(reader, arrayOf(rows.flat(), isList ? [rows[0].length] : [rows.length, rows[0].length]), read);
};

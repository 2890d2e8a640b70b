/** The values of the basis at the knots and at the points of collocation, each with a name. */

import { type Expr, jet, ZERO } from '../../../algebra/expression.js';
import { range } from '../../../algebra/lists.js';
import { spaceOrder } from '../../../algebra/traverse.js';
import { highestKnotOrder } from '../../../choices/bases/basis.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { derivativeOrders, endRowsOf } from '../../../discretise/weak-form.js';
import { partsOf } from '../../../problem/parts.js';
import { type Block, equations, type Maths, numbers, type Table, table, words } from '../../typeset/blocks.js';
import { indexText } from '../indices.js';
import { both, marked, summed } from '../notation.js';
import { cellRow, combination, generalEntry, knotRow, type PointRow } from '../point-values.js';
import { hasClosedForms } from '../tables.js';
import type { SectionWriter, Writing } from '../writing.js';
import { correctionBlocks, quasiInterpolantBlocks } from './differentiation.js';

/** Wider rows are shown by the table alone. */
const WIDEST_SPELLED_OUT = 5;

/** The highest derivative that the scheme takes at a knot: in its rows if it collocates there, in its conditions, or in its fit. */
function highestUsed({ weak, weight, fit, basis, problem }: Discretisation): number {
  const inRows = weight.kind === 'knots' || problem.axes.length > 1 ? derivativeOrders(weak) : [];
  const atEnds = endRowsOf(weak)
    .filter(({ kind }) => kind !== 'point')
    .map(({ balance }) => spaceOrder(...partsOf(balance)));
  const fitted =
    fit.kind === 'interpolate' && !problem.isSteady ? fit.ends.flatMap(({ left, right }) => [...left, ...right]) : [];
  return Math.min(highestKnotOrder(basis), Math.max(0, ...inRows, ...atEnds, ...fitted.map(({ order }) => order)));
}

/** A line for each derivative, and a column for each function. */
function valueTable(
  writing: Writing,
  caption: string,
  rows: readonly (PointRow & { head: Maths })[],
  shown = (entry: Expr): Maths => writing.of(entry),
): Table {
  const { names, discretisation } = writing;
  const lowest = Math.min(...rows.map(({ first }) => first.extra));
  const count = Math.max(...rows.map(({ first, entries }) => first.extra + entries.length)) - lowest;
  const isRelative = discretisation.basis.pieces.length === 0;
  const headings = range(count).map((k) =>
    both(indexText({ perCell: isRelative ? 0 : rows[0].first.perCell, extra: lowest + k }, names.row)),
  );
  const cells = rows.map(({ head, first, entries }) => [
    head,
    ...range(count).map((k) => shown(entries[lowest + k - first.extra] ?? ZERO)),
  ]);
  return table(caption, [words(both(names.column)), ...headings.map(numbers)], cells);
}

/** The table and, if they are short, the sums that it stands for. */
function valueBlocks(writing: Writing, label: string, place: Maths, rows: readonly PointRow[]): Block[] {
  const { discretisation, names, say, formula } = writing;
  const { basis, problem } = discretisation;
  const [{ name }] = problem.fields;
  const j = names.column;
  const heads = rows.map((row, order) => ({ ...row, head: generalEntry(writing, jet(name, order), j, place, j) }));
  const isNarrow = ({ entries }: PointRow): boolean => entries.length <= WIDEST_SPELLED_OUT && !basis.radial;
  const column = basis.pieces.length > 0 ? j : `${names.row}+${j}`;
  const sums = rows.map((row, order) => {
    const general = summed(j, formula`${heads[order].head}*${writing.coefficient(name, column)}`);
    return formula`${jet(name, order)}(${place}) = ${isNarrow(row) ? combination(writing, name, row, names.row) : general}`;
  });
  const where = label === 'knots' ? 'a knot' : 'a point of collocation';
  const likewise = problem.fields.length > 1 && ', and likewise for the other fields';
  if (basis.pieces.length === 0) {
    const caption = `The weights at an interior node${basis.radial ? ', for the declared mesh and shape' : ''}.`;
    const shown = (entry: Expr): Maths => (basis.radial && writing.forms.decimal(entry)) || writing.of(entry);
    return [
      say`At an interior node the derivatives have the weights of Table ${{ table: label }}:`,
      equations(label, sums.slice(1), likewise ? ',' : '.'),
      ...(likewise ? [say`${likewise.slice(2)}.`] : []),
      { ...valueTable(writing, caption, heads, shown), label },
    ];
  }
  return [
    say`Table ${{ table: label }} names the values of the basis at ${where}. With them${likewise && ' (and likewise for the other fields)'},`,
    equations(label, sums, ','),
    say`where`,
    ...writing.newValues(`${label}-values`),
    { ...valueTable(writing, `The basis functions and their derivatives at ${where}.`, heads), label },
  ];
}

export const knotSection: SectionWriter = (writing) => {
  const { discretisation, names, say } = writing;
  const { basis, weight, weak, problem } = discretisation;
  const title = 'Knot values';
  const highest = highestUsed(discretisation);
  if (!hasClosedForms(discretisation) || (basis.pieces.length === 0 && highest === 0)) return { title, blocks: [] };
  const orders = range(highest + 1);
  const atKnots = valueBlocks(
    writing,
    'knots',
    marked('x', { index: names.row }),
    orders.map((order) => knotRow(writing, order)),
  );
  const origins = orders.flatMap((order) => {
    const correction = basis.correction?.(order);
    if (correction) return correctionBlocks(writing, order, correction.from, correction.weights);
    if (basis.quasiInterpolant) return order === 0 ? quasiInterpolantBlocks(writing, basis.quasiInterpolant) : [];
    const origin = basis.overriddenOrders.includes(order)
      ? 'overridden by literal numbers'
      : basis.declaredOrders.includes(order) && 'declared';
    return origin
      ? say`The values of ${jet(problem.fields[0].name, order)} are ${origin}, and not derived from the basis.`
      : [];
  });
  if (weight.kind !== 'points' || basis.stride > 1) return { title, blocks: [...atKnots, ...origins] };
  const rows = range(Math.max(...derivativeOrders(weak)) + 1).map((order) =>
    cellRow(writing, order, weight.positions[0]),
  );
  return {
    title,
    blocks: [...atKnots, ...origins, ...valueBlocks(writing, 'points', writing.of(writing.point), rows)],
  };
};

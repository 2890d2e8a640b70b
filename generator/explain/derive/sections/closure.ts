/** The rows at the ends, in coefficients, and the rows of the recurrence that remain beside them. */

import { VARIABLES } from '../../../algebra/calculus.js';
import { collect, partition } from '../../../algebra/collect.js';
import { toDouble } from '../../../algebra/evaluate.js';
import {
  add,
  divide,
  type Expr,
  H,
  HALF,
  integerOf,
  type Jet,
  jet,
  multiply,
  negate,
  number,
  ONE,
  orNothing,
  PI,
  subtract,
  sum,
  T,
  termsOf,
  xOrder,
  ZERO,
} from '../../../algebra/expression.js';
import { isZero } from '../../../algebra/laurent.js';
import { cached, range } from '../../../algebra/lists.js';
import { isCall } from '../../../algebra/switches.js';
import { dependsOn, jetsOf, mapJets, rewrite, substitute, unfrozen } from '../../../algebra/traverse.js';
import type { End, EndRow } from '../../../discretise/closure/closure.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { derivativeOrders, endRowsOf } from '../../../discretise/weak-form.js';
import { placeOf, SIDES, type Side } from '../../../problem/axes.js';
import { fieldsOfSpace } from '../../../problem/border.js';
import { operatorOf, partsOf } from '../../../problem/parts.js';
import { type Block, equations, type Inline, interleaved, type Maths } from '../../typeset/blocks.js';
import { functionSpan, isCounted, moved, rowSpan, type Span } from '../indices.js';
import { added, bracketed, inWords, type Marks, marked, primed, shifted, summed } from '../notation.js';
import { combination, endRow, generalEntry, hasPointRows, type PointRow } from '../point-values.js';
import type { SectionWriter, Writing } from '../writing.js';

/** Boundary data of more characters than this get a name. */
const LONGEST_DATA = 24;
const SHARE_DIGITS = 6;

/** A row of an end. If it is linear in one field, `row` has its multipliers. */
interface PrintedRow {
  readonly line: Maths;
  readonly row?: PointRow;
}

export function pointNear(writing: Writing, side: Side, inset: Expr = ZERO): Maths {
  const { cells } = writing.names;
  const whole = integerOf(inset);
  if (whole !== undefined) return marked('x', { index: side === 'left' ? `${whole}` : shifted(cells, -whole) });
  return added([pointNear(writing, side), writing.of(multiply(side === 'left' ? inset : negate(inset), H))]);
}

/** A derivative of a field near an end, in its coefficients. */
export function endValue(
  writing: Writing,
  node: Jet,
  side: Side,
  inset: Expr = ZERO,
  marks: Marks = node.dt > 0 ? { accent: 'dot' } : {},
): Maths {
  const { discretisation, names, formula } = writing;
  const row = endRow(writing, xOrder(node), side, inset);
  if (row) return combination(writing, node.field, row, names.cells, marks);
  const knot = side === 'left' ? `${integerOf(inset)}` : shifted(names.cells, -(integerOf(inset) ?? 0));
  if (discretisation.basis.pieces.length === 0 && xOrder(node) === 0)
    return writing.coefficient(node.field, knot, marks);
  const j = names.column;
  return summed(
    j,
    formula`${generalEntry(writing, node, j, pointNear(writing, side, inset), `${knot},${j}`)}*${writing.coefficient(node.field, j, marks)}`,
  );
}

/** The sine and the cosine of a multiple of pi/2, which the end of a domain often gives, are 0, 1 or -1. */
function withoutRightAngles(expr: Expr): Expr {
  return rewrite(expr, (node) => {
    const quarters = isCall(node, 'sin', 'cos') ? integerOf(divide(node.args[0], multiply(HALF, PI))) : undefined;
    return quarters === undefined ? undefined : number(Math.round(toDouble(node)));
  });
}

export function boundaryData(writing: Writing, written: Expr): Expr {
  const value = withoutRightAngles(written);
  return (writing.of(value).text as string).length > LONGEST_DATA
    ? writing.givens.nameOf(value, writing.letter('boundary data', 'b', 'p'))
    : value;
}

/** The sum of multiples of rows that may start at different coefficients. */
function summedRows(rows: readonly (readonly [multiplier: Expr, row: PointRow])[]): PointRow {
  const lowest = Math.min(...rows.map(([, { first }]) => first.extra));
  const count = Math.max(...rows.map(([, { first, entries }]) => first.extra + entries.length)) - lowest;
  const entries = range(count).map((k) =>
    sum(rows.map(([multiplier, row]) => multiply(multiplier, row.entries[lowest + k - row.first.extra] ?? ZERO))),
  );
  return { first: { ...rows[0][1].first, extra: lowest }, entries };
}

/** An equation with one term in the fields is divided by the constant that multiplies that term. */
function withoutCommonFactor(equation: Expr): Expr {
  const terms = collect(equation).filter(({ part }) => part !== ONE);
  const isConstant =
    terms.length === 1 && !dependsOn(terms[0].coefficient, ...VARIABLES) && !isZero(terms[0].coefficient);
  return isConstant ? divide(equation, terms[0].coefficient) : equation;
}

function printedRow(writing: Writing, side: Side, { balance, inset, face, kind, field }: EndRow): PrintedRow {
  const { discretisation, names, formula } = writing;
  const { problem } = discretisation;
  const written = unfrozen(add(writing.rateOf(balance.density), operatorOf(balance)));
  // A row that comes from the equation holds its source, which has a name already.
  const [source] = partition(
    kind === 'compatibility' ? operatorOf(discretisation.time.equations[field]) : ZERO,
    ({ part }) => part === ONE,
  );
  const isWhole = termsOf(source).every((term) => termsOf(written).includes(term));
  const equation = isWhole ? add(subtract(written, source), writing.givens.abbreviated(source)) : written;
  const [variable, end] = placeOf(problem, face ?? { axis: 0, side });
  const place = integerOf(inset) === 0 ? end : writing.symbol(pointNear(writing, side, inset));
  const atPlace = orNothing(() => substitute(equation, [[variable, place]])) ?? equation;
  const [data, terms] = partition(withoutCommonFactor(atPlace), ({ part }) => part === ONE);
  const right = boundaryData(writing, negate(data));
  if (problem.axes.length > 1) return { line: formula`${writing.operator(terms)} = ${right}` };

  const linear = collect(terms).map(({ coefficient, part }) => {
    const isOwn = part.kind === 'jet' && part.dt === 0 && part.field === jetsOf(terms)[0].field;
    const row = isOwn && endRow(writing, xOrder(part), side, inset);
    return row ? ([coefficient, row] as const) : undefined;
  });
  if (linear.length > 0 && linear.every((term) => term !== undefined)) {
    const row = summedRows(linear);
    return { line: formula`${combination(writing, jetsOf(terms)[0].field, row, names.cells)} = ${right}`, row };
  }
  const spelled = mapJets(terms, (node) => {
    const value = endValue(writing, node, side, inset);
    return writing.unknown(terms === node || /^\w+'?\[[^\]]*\]$/.test(value.text as string) ? value : bracketed(value));
  });
  return { line: formula`${spelled} = ${right}` };
}

/** Collocation at the end knot is a row of the recurrence, although a closure takes it out and puts it back. */
function isRestored({ weight }: Discretisation, { rows, removed }: End, row: EndRow): boolean {
  const insets = rows.filter(({ kind, field }) => kind === 'point' && field === row.field).map(({ inset }) => inset);
  const isWhole = range(removed[row.field]).every((k) => insets.includes(number(k)));
  return (
    weight.kind === 'knots' &&
    row.kind === 'point' &&
    isWhole &&
    (integerOf(row.inset) ?? Number.POSITIVE_INFINITY) < removed[row.field]
  );
}

/** The rows of the recurrence that the equation of a field keeps. */
export function keptRows(discretisation: Discretisation, field: number): Span {
  const lost = (end?: End): number =>
    end
      ? end.removed[field] -
        end.rows.filter((row) => row.field === field && isRestored(discretisation, end, row)).length
      : 0;
  const [first, last] = rowSpan(discretisation);
  return [moved(first, lost(discretisation.weak.ends?.left)), moved(last, -lost(discretisation.weak.ends?.right))];
}

/** The multipliers of the rows that an end adds. Nothing unless each is a linear condition. */
export function linearRows(writing: Writing, side: Side): PointRow[] | undefined {
  const { discretisation } = writing;
  const end = discretisation.weak.ends?.[side];
  const added = end?.rows.filter((row) => !isRestored(discretisation, end, row)) ?? [];
  const rows = added.map((row) => (row.kind === 'point' ? undefined : printedRow(writing, side, row).row));
  return rows.every((row) => row !== undefined) ? rows : undefined;
}

/** What the weights near an end must obey. Equations whose weights obey the same are told together. */
function weightSentences(writing: Writing, side: Side, { testConditions, coupling }: End): Inline[][] {
  const { discretisation, names, phrase, formula } = writing;
  const { fields } = discretisation.problem;
  const at = (order: number): Maths => formula`${primed(names.weight, order)}(${pointNear(writing, side)})`;
  const groups = new Map<string, { conditions: Inline[][]; owners: Expr[] }>();
  for (const [field, { name }] of fields.entries()) {
    const others = (coupling?.[field] ?? []).flatMap((share, other) =>
      share === 0
        ? []
        : [
            phrase`${Number(share.toPrecision(SHARE_DIGITS))} times the weight in the equation of ${jet(fields[other].name)}`,
          ],
    );
    const conditions = testConditions[field].map((multipliers) => {
      const value = writing.sum(multipliers.map((multiplier, order) => [multiplier, at(order)]));
      return others.length > 0 ? phrase`${value} equal to ${interleaved(others, ' plus ')}` : [formula`${value} = 0`];
    });
    if (conditions.length > 0)
      cached(groups, JSON.stringify(conditions), () => ({ conditions, owners: [] })).owners.push(jet(name));
  }
  const sentences = [...groups.values()].map(({ conditions, owners }) => {
    const where =
      owners.length < fields.length &&
      phrase` in the ${owners.length > 1 ? 'equations' : 'equation'} of ${inWords(owners)}`;
    return phrase`The weights${where} must have ${inWords(conditions)}.`;
  });
  const isTold = side === 'right' && discretisation.weak.ends?.left.testConditions.flat().length;
  const how = phrase`To that end, multiples of the outermost rows are subtracted from their neighbours, and those rows are then dropped.`;
  return sentences.length > 0 && !isTold ? [...sentences, how] : sentences;
}

function conditionBlocks(writing: Writing, side: Side, rows: readonly EndRow[]): Block[] {
  const { discretisation, say, phrase, formula } = writing;
  const { problem, basis } = discretisation;
  if (rows.length === 0) return [];
  const printed = rows.map((row) => printedRow(writing, side, row));
  const lines = printed.map(({ line }) => line);
  const { face } = rows[0];
  const [variable, value] = placeOf(problem, face ?? { axis: 0, side });
  const place = formula`${variable} = ${value}`;
  const label = `end-${face?.name ?? side}`;
  if (problem.axes.length > 1)
    return [say`At the nodes with ${place}, the recurrence gives way to`, equations(label, lines)];
  const [{ row }] = printed;
  const outermost = functionSpan(basis, false)[SIDES.indexOf(side)];
  const isEliminated =
    rows.length === 1 &&
    row &&
    basis.pieces.length > 0 &&
    (row.entries[outermost.extra - row.first.extra] ?? ZERO) !== ZERO;
  const outer = writing.coefficient(problem.fields[rows[0].field].name, writing.index(outermost));
  const what = isEliminated
    ? phrase`condition eliminates the coefficient ${outer}:`
    : rows.length > 1
      ? 'conditions give the rows'
      : 'condition gives the row';
  return [say`At ${place}, the boundary ${what}`, equations(label, lines)];
}

/** The equation at the end itself, with its time derivative taken from the boundary data. */
function compatibilityBlocks(writing: Writing, side: Side, row: EndRow): Block[] {
  const { discretisation, say, phrase } = writing;
  const { fields } = discretisation.problem;
  const owner = fields.length > 1 && phrase` of ${jet(fields[row.field].name)}`;
  return [
    say`The equation${owner} holds at ${pointNear(writing, side)} too. With its time derivative taken from the boundary data, it gives the row`,
    equations(undefined, [printedRow(writing, side, row).line]),
  ];
}

/** Equations that are collocated at one further point. */
function pointBlocks(writing: Writing, side: Side, rows: readonly EndRow[]): Block[] {
  const { discretisation, say, phrase, formula } = writing;
  const { fields } = discretisation.problem;
  const [{ inset }] = rows;
  const owners = fields.length > 1 && phrase` of ${inWords(rows.map(({ field }) => jet(fields[field].name)))}`;
  const nodes = jetsOf(...rows.flatMap(({ balance }) => partsOf(balance).map(unfrozen)));
  return [
    say`${rows.length > 1 ? 'Further rows are the equations' : 'A further row is the equation'}${owners}, collocated at ${pointNear(writing, side, inset)}, where`,
    equations(
      undefined,
      nodes.map((node) => formula`${node} = ${endValue(writing, node, side, inset)}`),
    ),
  ];
}

/** The differences at the nodes near an end, where the interior stencil would reach beyond it. */
function oneSidedBlocks(writing: Writing, side: Side): Block[] {
  const { discretisation, say, formula } = writing;
  const { basis, weak, weight, problem } = discretisation;
  if (weight.kind !== 'knots' || !hasPointRows(discretisation)) return [];
  const lost = Math.min(
    ...fieldsOfSpace(problem).map((_, field) => Math.abs(keptRows(discretisation, field)[SIDES.indexOf(side)].extra)),
  );
  const lines = derivativeOrders(weak)
    .filter((order) => order > 0 || basis.pieces.length > 0)
    .flatMap((order) =>
      range(basis.knot(order)?.[side].length ?? 0)
        .slice(lost)
        .map((m) => {
          const node = jet(problem.fields[0].name, order);
          return formula`${node}(${pointNear(writing, side, number(m))}) = ${endValue(writing, node, side, number(m))}`;
        }),
    );
  return lines.length > 0
    ? [say`Near the ${side} end the rows of the recurrence take the one-sided formulas`, equations(undefined, lines)]
    : [];
}

function endBlocks(writing: Writing, side: Side, end: End): Block[] {
  const { discretisation, say, phrase, formula } = writing;
  const { weak } = discretisation;
  const conditions = end.rows.filter(({ kind }) => kind === 'condition');
  const points = end.rows.filter((row) => row.kind === 'point' && !isRestored(discretisation, end, row));
  const faces = [...new Set(conditions.map(({ face }) => face))];
  const natural = weak.natural[side]
    .filter(({ isImplied }) => !isImplied)
    .map(
      ({ residual }) =>
        phrase`At the ${side} end, the condition ${formula`${writing.operator(unfrozen(residual))} = 0`} has been put into the boundary term of ${{ ref: 'weak-form' }}.`,
    );
  const hasTerms =
    weak.boundary[side].length > 0 &&
    phrase`The rows whose weights reach the ${side} end gain the boundary term of ${{ ref: 'weak-form' }}.`;
  const sentences = [...weightSentences(writing, side, end), ...natural, ...(hasTerms ? [hasTerms] : [])];
  return [
    ...faces.flatMap((face) =>
      conditionBlocks(
        writing,
        side,
        conditions.filter((row) => row.face === face),
      ),
    ),
    ...(sentences.length > 0 ? [say`${interleaved(sentences, ' ')}`] : []),
    ...end.rows
      .filter(({ kind }) => kind === 'compatibility')
      .flatMap((row) => compatibilityBlocks(writing, side, row)),
    ...[...new Set(points.map(({ inset }) => inset))].flatMap((inset) =>
      pointBlocks(
        writing,
        side,
        points.filter((row) => row.inset === inset),
      ),
    ),
    ...oneSidedBlocks(writing, side),
  ];
}

/** Defines the values of the basis that a section was the first to name. */
export function furtherValues(writing: Writing): Block[] {
  const values = writing.newValues();
  return values.length > 0 ? [writing.say`The further values of the basis are`, ...values] : [];
}

export const closureSection: SectionWriter = (writing) => {
  const { discretisation, names, say, phrase } = writing;
  const { weak, problem, time } = discretisation;
  const { ends } = weak;
  if (!ends) return { title: 'Closure', blocks: [] };
  const spans = fieldsOfSpace(problem).map((_, field) => writing.over(names.row, keptRows(discretisation, field)));
  const kept =
    new Set(spans.map(({ text }) => text)).size === 1
      ? spans[0]
      : inWords(spans.map((span, field) => phrase`${span} in the equation of ${jet(problem.fields[field].name)}`));
  const rows = isCounted(discretisation) && phrase`The rows ${{ ref: 'recurrence' }} are taken for ${kept}. `;
  const hasData = endRowsOf(weak).some(({ kind, balance }) => kind === 'condition' && dependsOn(balance.constraint, T));
  const staged =
    hasData &&
    (time.rules?.main.stages ?? 0) > 1 &&
    ' At the stages, their data are found by applying the rule to the rates of those data, which keeps its order.';
  const blocks = [
    say`${rows}The boundary conditions complete the system${time.rules && ', and hold at each new level'}.${staged}`,
    ...SIDES.flatMap((side) => endBlocks(writing, side, ends[side])),
  ];
  return { title: 'Closure', blocks: [...blocks, ...furtherValues(writing)] };
};

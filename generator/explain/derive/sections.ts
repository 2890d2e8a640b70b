/** Discretisation -> the document that `derive` prints. */

import { add, call, type Expr, H, jet, multiply, ONE, X, ZERO } from '../../algebra/expression.js';
import { latexName } from '../../algebra/latex.js';
import { XI } from '../../algebra/piece.js';
import { jetName } from '../../algebra/print.js';
import { unfrozen } from '../../algebra/traverse.js';
import type { StencilRow } from '../../choices/bases/basis.js';
import { derivativeBy } from '../../declare/functions.js';
import { hasEqualRows } from '../../discretise/breaks.js';
import type { End } from '../../discretise/closure/closure.js';
import type { Discretisation } from '../../discretise/discretisation.js';
import { arrayName, entryForm } from '../../discretise/elements/integrals.js';
import { summaryOf } from '../../discretise/summary.js';
import type { Tested } from '../../discretise/weak-form.js';
import { SIDES, type Side } from '../../problem/axes.js';
import { type Balance, operatorOf } from '../../problem/parts.js';
import { separated } from '../typeset/blocks.js';
import { statementOf } from '../typeset/statement.js';
import { type Summand, tested } from '../typeset/summands.js';
import { type Document, formula, type Item, Notation, type Phrase, prose, type Section } from './document.js';
import { kernelSection } from './kernel-section.js';
import { ArrayLayout } from './layout.js';
import { linearisationSection } from './linearisation-section.js';
import { recurrenceSection } from './recurrence-section.js';
import { hasClosedForms, integralsOf, knotsOf, piecesOf } from './tables.js';

/** A longer fraction stands for an irrational number, and is shown as a decimal. */
const MOST_SHOWN_BITS = 100;

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

/** The parts of an equation put together again. */
function whole(balance: Balance, { problem: { orders = [ONE] } }: Discretisation): Expr {
  const operands = [balance.density, balance.second];
  const rates = orders.map((order, k) =>
    order === ONE ? derivativeBy(operands[k], 't') : call('caputo', operands[k], order),
  );
  return unfrozen(add(...rates, operatorOf(balance)));
}

function basisSection(discretisation: Discretisation, _: Notation, layout: ArrayLayout): Section {
  const { mesh, basis } = discretisation;
  const pieces = layout.pieces(piecesOf(discretisation), basis.isSymmetric && mesh.kind === 'uniform');
  const growth = mesh.kind === 'geometric' ? ' Each cell is ratio times as wide as the one before it.' : '';
  const place = [XI, ` is the distance from its left knot.${growth}`];
  const intro = prose('The functions on a cell of width ', H, ', from the left; ', ...place);
  const none = hasClosedForms(discretisation)
    ? []
    : [prose('On this mesh the basis has no closed form; the solver builds it on each cell from its definition.')];
  return { title: 'Basis', items: pieces.length > 0 ? [intro, ...layout.abbreviations, ...pieces] : none };
}

function knotSection(discretisation: Discretisation, notation: Notation, layout: ArrayLayout): Section {
  const { basis, scope } = discretisation;
  const centre = basis.pieces.length > 0 && basis.stride === 1 ? Math.floor(basis.degree / 2) : 0;
  const items = knotsOf(discretisation).flatMap(({ interior, left, right }, order) => {
    const name = jetName(jet(scope.fields[0], order));
    const row = ({ offset, entries }: StencilRow, knot: string): Item[] => {
      const isUsual = knot === 'm' && offset === 0;
      const from = isUsual ? '' : `, from ${offset - centre}`;
      const latex = `${latexName(name)}(${knot}${from && `,\\ \\text{${from.slice(2)}}`})`;
      return layout.array(`${name}(${knot}${from})`, latex, [entries.length], entries);
    };
    const origin = basis.overriddenOrders.includes(order)
      ? 'overridden by literal numbers'
      : basis.declaredOrders.includes(order) && 'declared';
    return [
      ...(origin ? [prose(jet(scope.fields[0], order), ` is ${origin}, not derived:`)] : []),
      ...row(interior, 'm'),
      ...left.flatMap((own, m) => row(own, `${m}`)),
      ...right.flatMap((own, m) => row(own, m ? `N-${m}` : 'N')),
    ];
  });
  const m = notation.symbol('m');
  const intro = prose(
    'The multipliers of the coefficients at knot ',
    m,
    ', from the left. A row that does not start with the first function on the cell says at which offset from ',
    m,
    ' it does.',
  );
  return { title: 'Knot values', items: items.length > 0 ? [intro, ...items] : [] };
}

function weakFormSection(discretisation: Discretisation, notation: Notation): Section {
  const { problem, weak, weight } = discretisation;
  const isIntegral = weight.kind === 'integral' || weight.kind === 'least-squares';
  const equations = problem.fields.map((_, equation): Item => {
    const terms = weak.cell.filter((term) => term.equation === equation);
    const left = terms.map(({ weightOrder, value }): Summand => [tested(whole(value, discretisation), weightOrder)]);
    return { kind: 'equation', left, right: [] };
  });
  const added = (subject: string, { equation, weightOrder, value }: Tested<Balance>, ...place: Phrase[]): Item => {
    const term = [jet('W', weightOrder), ' times ', whole(value, discretisation)];
    return prose(
      `${subject} adds `,
      ...term,
      ...place,
      ' to the equation of ',
      jet(problem.fields[equation].name),
      '.',
    );
  };
  const boundary = SIDES.flatMap((side) =>
    weak.boundary[side].map((term) => added('Integration by parts', term, ` at the ${side} end`)),
  );
  const takenAt = [', taken at ', X, notation.symbol(' = ', '{} = {}')];
  const sources = weak.sources.flatMap((terms, k) =>
    terms.map((term) => added('The point source', term, ...takenAt, problem.singular?.places[k] as Expr, ',')),
  );
  const f = notation.symbol('f');
  const meaning = isIntegral
    ? ['the integral of ', f, ' times a weight ', jet('W')]
    : ['the value of ', f, ' at a collocation point'];
  return {
    title: 'Weak form',
    items: [prose(tested(f, 0), ' is ', ...meaning, '.'), ...equations, ...sources, ...boundary],
  };
}

function integralSection(discretisation: Discretisation, notation: Notation, layout: ArrayLayout): Section {
  const { arrays, byQuadrature } = integralsOf(discretisation);
  const intro = prose(
    notation.symbol('Iab...', 'I_{ab\\dots}'),
    ' is the integral over a cell of derivative ',
    notation.symbol('a'),
    ' of a weight times derivatives ',
    notation.symbol('b, ...', 'b, \\dots'),
    ' of trial functions; the first index belongs to the weight.',
  );
  const tables = arrays.flatMap(({ derivatives, shape, entries }) =>
    layout.array(arrayName(derivatives), `I_{${derivatives.join('')}}`, shape, entries.map(entryForm)),
  );
  const sampled = !hasEqualRows(discretisation)
    ? 'all terms'
    : discretisation.linearisation.lumping && 'the lumped terms';
  const byCells = `The solver integrates ${sampled} cell by cell with a Gauss rule, which gives these integrals to round-off.`;
  const byGauss =
    'These terms have no element array (no closed form, or one too large), and are integrated by Gauss quadrature:';
  const exact = tables.length > 0 ? [intro, ...tables, ...(sampled ? [prose(byCells)] : [])] : [];
  const others = byQuadrature.length > 0 ? [prose(byGauss), ...byQuadrature.map((expr) => formula(expr))] : [];
  return { title: 'Element integrals', items: [...exact, ...others] };
}

function endItems(discretisation: Discretisation, notation: Notation, side: Side, end: End): Item[] {
  const { rows, removed, testConditions, coupling } = end;
  const { problem, weak } = discretisation;
  const changes = problem.fields.flatMap(({ name }, field): Phrase[][] => {
    const others = (coupling?.[field] ?? []).flatMap((share, other): Phrase[][] =>
      share === 0 ? [] : [[`${share} times that of `, jet(problem.fields[other].name)]],
    );
    const conditions = testConditions[field].map((multipliers) => [
      add(...multipliers.map((multiplier, order) => multiply(multiplier, jet('W', order)))),
      ...(others.length > 0 ? [' = ', ...separated(others, ' plus ')] : [notation.symbol(' = 0', '{} = 0')]),
    ]);
    const dropped = removed[field] - conditions.length;
    return [
      ...(conditions.length > 0 ? [['the weights of ', jet(name), ' obey ', ...separated(conditions, ' and ')]] : []),
      ...(dropped > 0 ? [['the equation of ', jet(name), ` loses ${count(dropped, 'outer row')}`]] : []),
    ];
  });
  const natural = weak.natural[side]
    .filter(({ isImplied }) => !isImplied)
    .map(({ residual }) => [residual, notation.symbol(' = 0', '{} = 0'), ' enters through the boundary term']);
  const clauses = separated([...changes, ...natural], '; ');
  const added = rows.flatMap(({ kind, inset, balance, field, face }): Item[] => {
    if (face?.axis) return [prose(`Likewise at the ${face.name}: `, whole(balance, discretisation), ' vanishes.')];
    const owner = jet(problem.fields[field].name);
    if (kind === 'point')
      return [prose('Added: the equation of ', owner, ', collocated at ', multiply(inset, H), ' from the end.')];
    const row = formula(whole(balance, discretisation), ZERO);
    if (kind !== 'compatibility') return [row];
    return [prose('Added: the equation at the end knot, with its time derivative taken from the boundary data:'), row];
  });
  const lead = rows.length > 0 ? '. The rows of the end are:' : '.';
  return [prose(`At the ${side} end, `, ...(clauses.length > 0 ? clauses : ['every row is kept']), lead), ...added];
}

function closureSection(discretisation: Discretisation, notation: Notation): Section {
  const { ends } = discretisation.weak;
  return {
    title: 'Closure',
    items: ends ? SIDES.flatMap((side) => endItems(discretisation, notation, side, ends[side])) : [],
  };
}

function timeRuleSection(discretisation: Discretisation, notation: Notation): Section {
  const text = discretisation.time.rules?.main.text((plain, latex) => notation.symbol(plain, latex));
  const shown = (value: Expr): Expr =>
    value.kind === 'number' && value.value.size > MOST_SHOWN_BITS
      ? notation.symbol(`${value.value.toNumber()}`)
      : value;
  const tables = Object.entries(text?.tables ?? {}).map(
    ([name, rows]): Item => ({
      kind: 'matrix',
      name: notation.symbol(name, latexName(name)),
      factor: ONE,
      rows: rows.map((row) => row.map(shown)),
    }),
  );
  const formulas = (text?.formulas ?? []).map((sides) => formula(...sides));
  return { title: 'Time rule', items: text ? [prose(...text.intro), ...tables, ...formulas] : [] };
}

export function derivationDocument(discretisation: Discretisation, title: string): Document {
  const notation = new Notation();
  const layout = new ArrayLayout(discretisation.basis, notation);
  const first = discretisation.basis.radial ? kernelSection : basisSection;
  const space = [first, knotSection, weakFormSection, integralSection, closureSection];
  const sections = [...space, timeRuleSection, linearisationSection, recurrenceSection]
    .map((write) => write(discretisation, notation, layout))
    .filter(({ items }) => items.length > 0);
  return { title, summary: summaryOf(discretisation), statement: statementOf(discretisation), sections, notation };
}

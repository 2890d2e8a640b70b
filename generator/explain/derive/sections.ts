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
import type { Summand } from '../typeset/summands.js';
import { type Document, type Item, Notation, type Phrase, prose, type Section } from './document.js';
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

class Sections {
  readonly notation = new Notation();

  private readonly discretisation: Discretisation;
  private readonly layout: ArrayLayout;

  constructor(discretisation: Discretisation) {
    this.discretisation = discretisation;
    this.layout = new ArrayLayout(discretisation.basis, this.notation);
  }

  all(): Section[] {
    const sections = [
      this.discretisation.basis.radial ? kernelSection(this.discretisation, this.notation) : this.basis(),
      this.knots(),
      this.weakForm(),
      this.integrals(),
      this.closure(),
      this.timeRule(),
      linearisationSection(this.discretisation, this.notation),
    ];
    return [...sections, recurrenceSection(this.discretisation, this.notation, this.layout)].filter(
      ({ items }) => items.length > 0,
    );
  }

  private basis(): Section {
    const { mesh, basis } = this.discretisation;
    const pieces = this.layout.pieces(piecesOf(this.discretisation), basis.isSymmetric && mesh.kind === 'uniform');
    const growth = mesh.kind === 'geometric' ? ' Each cell is ratio times as wide as the one before it.' : '';
    const intro = prose(
      'The functions on a cell of width ',
      H,
      ', from the left; ',
      XI,
      ` is the distance from its left knot.${growth}`,
    );
    const none = hasClosedForms(this.discretisation)
      ? []
      : [prose('On this mesh the basis has no closed form; the solver builds it on each cell from its definition.')];
    return { title: 'Basis', items: pieces.length > 0 ? [intro, ...this.layout.abbreviations, ...pieces] : none };
  }

  private knots(): Section {
    const { basis, scope } = this.discretisation;
    const centre = basis.pieces.length > 0 && basis.stride === 1 ? Math.floor(basis.degree / 2) : 0;
    const items = knotsOf(this.discretisation).flatMap(({ interior, left, right }, order) => {
      const name = jetName(jet(scope.fields[0], order));
      const row = ({ offset, entries }: StencilRow, knot: string): Item[] => {
        const isUsual = knot === 'm' && offset === 0;
        const from = isUsual ? '' : `, from ${offset - centre}`;
        return this.layout.array(
          `${name}(${knot}${from})`,
          `${latexName(name)}(${knot}${from && `,\\ \\text{${from.slice(2)}}`})`,
          [entries.length],
          entries,
        );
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
    const m = this.notation.symbol('m', 'm');
    const intro = prose(
      'The multipliers of the coefficients at knot ',
      m,
      ', from the left. A row that does not start with the first function on the cell says at which offset from ',
      m,
      ' it does.',
    );
    return { title: 'Knot values', items: items.length > 0 ? [intro, ...items] : [] };
  }

  private weakForm(): Section {
    const { problem, weak, weight } = this.discretisation;
    const isIntegral = weight.kind === 'integral' || weight.kind === 'least-squares';
    const equations = problem.fields.map((_, equation): Item => {
      const left = weak.cell
        .filter((term) => term.equation === equation)
        .map(
          ({ weightOrder, value }): Summand => [this.notation.tested(whole(value, this.discretisation), weightOrder)],
        );
      return { kind: 'equation', left, right: [] };
    });
    const added = (subject: string, { equation, weightOrder, value }: Tested<Balance>, ...place: Phrase[]): Item => {
      const term = [jet('W', weightOrder), ' times ', whole(value, this.discretisation)];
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
    const takenAt = [', taken at ', X, this.notation.symbol(' = ', '{} = {}')];
    const sources = weak.sources.flatMap((terms, k) =>
      terms.map((term) => added('The point source', term, ...takenAt, problem.singular?.places[k] as Expr, ',')),
    );
    const f = this.notation.symbol('f', 'f');
    const meaning = isIntegral
      ? ['the integral of ', f, ' times a weight ', jet('W')]
      : ['the value of ', f, ' at a collocation point'];
    return {
      title: 'Weak form',
      items: [prose(this.notation.tested(f, 0), ' is ', ...meaning, '.'), ...equations, ...sources, ...boundary],
    };
  }

  private integrals(): Section {
    const { arrays, byQuadrature } = integralsOf(this.discretisation);
    const { linearisation } = this.discretisation;
    const [name, a, b] = [
      ['Iab...', 'I_{ab\\dots}'],
      ['a', 'a'],
      ['b, ...', 'b, \\dots'],
    ].map(([text, latex]) => this.notation.symbol(text, latex));
    const intro = prose(
      name,
      ' is the integral over a cell of derivative ',
      a,
      ' of a weight times derivatives ',
      b,
      ' of trial functions; the first index belongs to the weight.',
    );
    const tables = arrays.flatMap(({ derivatives, shape, entries }) =>
      this.layout.array(arrayName(derivatives), `I_{${derivatives.join('')}}`, shape, entries.map(entryForm)),
    );
    const sampled = !hasEqualRows(this.discretisation) ? 'all terms' : linearisation.lumping && 'the lumped terms';
    const items = tables.length > 0 ? [intro, ...tables] : [];
    if (tables.length > 0 && sampled)
      items.push(
        prose(
          `The solver integrates ${sampled} cell by cell with a Gauss rule, which gives these integrals to round-off.`,
        ),
      );
    if (byQuadrature.length > 0)
      items.push(
        prose(
          'These terms have no element array (no closed form, or one too large), and are integrated by Gauss quadrature:',
        ),
        ...byQuadrature.map((expr): Item => ({ kind: 'formula', sides: [expr] })),
      );
    return { title: 'Element integrals', items };
  }

  private end(side: Side, { rows, removed, testConditions, coupling }: End): Item[] {
    const { problem, weak } = this.discretisation;
    const changes = problem.fields.flatMap(({ name }, field): Phrase[][] => {
      const others = (coupling?.[field] ?? []).flatMap((share, other): Phrase[][] =>
        share === 0 ? [] : [[`${share} times that of `, jet(problem.fields[other].name)]],
      );
      const conditions = testConditions[field].map((multipliers) => [
        add(...multipliers.map((multiplier, order) => multiply(multiplier, jet('W', order)))),
        ...(others.length > 0 ? [' = ', ...separated(others, ' plus ')] : [this.notation.symbol(' = 0', '{} = 0')]),
      ]);
      const dropped = removed[field] - conditions.length;
      return [
        ...(conditions.length > 0 ? [['the weights of ', jet(name), ' obey ', ...separated(conditions, ' and ')]] : []),
        ...(dropped > 0 ? [['the equation of ', jet(name), ` loses ${count(dropped, 'outer row')}`]] : []),
      ];
    });
    const natural = weak.natural[side]
      .filter(({ isImplied }) => !isImplied)
      .map(({ residual }) => [residual, this.notation.symbol(' = 0', '{} = 0'), ' enters through the boundary term']);
    const clauses = separated([...changes, ...natural], '; ');
    const added = rows.flatMap(({ kind, inset, balance, field, face }): Item[] => {
      if (face?.axis)
        return [prose(`Likewise at the ${face.name}: `, whole(balance, this.discretisation), ' vanishes.')];
      const owner = jet(problem.fields[field].name);
      if (kind === 'point')
        return [prose('Added: the equation of ', owner, ', collocated at ', multiply(inset, H), ' from the end.')];
      const note =
        kind === 'compatibility'
          ? [prose('Added: the equation at the end knot, with its time derivative taken from the boundary data:')]
          : [];
      return [...note, { kind: 'formula', sides: [whole(balance, this.discretisation), ZERO] }];
    });
    return [
      prose(
        `At the ${side} end, `,
        ...(clauses.length > 0 ? clauses : ['every row is kept']),
        `.${rows.length > 0 ? ' The rows of the end are:' : ''}`,
      ),
      ...added,
    ];
  }

  private closure(): Section {
    const { ends } = this.discretisation.weak;
    return { title: 'Closure', items: ends ? SIDES.flatMap((side) => this.end(side, ends[side])) : [] };
  }

  private timeRule(): Section {
    const text = this.discretisation.time.rules?.main.text((plain, latex) => this.notation.symbol(plain, latex));
    const shown = (value: Expr): Expr =>
      value.kind === 'number' && value.value.size > MOST_SHOWN_BITS
        ? this.notation.symbol(`${value.value.toNumber()}`, `${value.value.toNumber()}`)
        : value;
    const tables = Object.entries(text?.tables ?? {}).map(
      ([name, rows]): Item => ({
        kind: 'matrix',
        name: this.notation.symbol(name, latexName(name)),
        factor: ONE,
        rows: rows.map((row) => row.map(shown)),
      }),
    );
    const formulas = (text?.formulas ?? []).map((sides): Item => ({ kind: 'formula', sides }));
    return { title: 'Time rule', items: text ? [prose(...text.intro), ...tables, ...formulas] : [] };
  }
}

export function derivationDocument(discretisation: Discretisation, title: string): Document {
  const sections = new Sections(discretisation);
  return {
    title,
    summary: summaryOf(discretisation),
    statement: statementOf(discretisation),
    sections: sections.all(),
    notation: sections.notation,
  };
}

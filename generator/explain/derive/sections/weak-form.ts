/** The weak form of a method that integrates its residual, and the element arrays of its terms. */

import { divide, type Expr, H, hasMinus, negate, ONE, power, symbol } from '../../../algebra/expression.js';
import { RATIO } from '../../../choices/bases/basis.js';
import { arrayOrdersOf } from '../../../discretise/array-orders.js';
import type { Discretisation } from '../../../discretise/discretisation.js';
import { type ElementArray, entryForm } from '../../../discretise/elements/integrals.js';
import type { Tested } from '../../../discretise/weak-form.js';
import { SIDES } from '../../../problem/axes.js';
import { fieldsOfSpace } from '../../../problem/border.js';
import type { Balance } from '../../../problem/parts.js';
import { type Block, equations, type Maths } from '../../typeset/blocks.js';
import { type NamedArray, signBetween } from '../closed-forms.js';
import { centreOf, offsetsOf, testBasisOf } from '../indices.js';
import { added, both, inWords, marked, primed, shifted, summed } from '../notation.js';
import { Rows } from '../rows.js';
import { hasClosedForms, integralsOf } from '../tables.js';
import type { SectionWriter, Writing } from '../writing.js';
import { pieceBlocks } from './basis.js';

/** Of a wider row that is symmetric, half is printed. */
const WIDEST_WHOLE_ROW = 7;

function weightBlocks(writing: Writing): Block[] {
  const { discretisation, names, say, phrase, formula } = writing;
  const { weight, basis } = discretisation;
  const [test, trial] = [names.weight, names.basis].map((letter) => marked(letter, { index: names.row }));
  const lead = phrase`We multiply the residual by a weight ${test} and integrate over the domain${writing.cited('Weight')}.`;
  if (weight.kind !== 'integral')
    return [
      say`${lead} For least squares, ${test} is the linearised step applied to ${trial}, so that each solve minimises the
      norm of its residual. In a system the rows of all equations are added up for each function.`,
    ];
  if (weight.test === basis) return [say`${lead} In Galerkin’s method ${formula`${test} = ${trial}`}.`];
  if (weight.test.degree === 0)
    return [say`${lead} In the subdomain method ${test} is 1 on cell ${marked(names.row)}, and 0 elsewhere.`];
  const pieces =
    hasClosedForms(discretisation) && discretisation.integrals
      ? pieceBlocks(writing, weight.test, names.weight, 'weights')
      : [];
  return [say`${lead} The weights are ${writing.described(weight.test.description)}.`, ...pieces];
}

export const weakFormSection: SectionWriter = (writing) => {
  const { discretisation, names, say, formula } = writing;
  const { problem, weak } = discretisation;
  if (!testBasisOf(discretisation)) return { title: 'Weak form', blocks: [] };
  const tested = ({ weightOrder, value }: Tested<Balance>): Maths =>
    formula`${primed(names.weight, weightOrder, names.row)}*${writing.factor(writing.whole(value))}`;
  const takenAt = (term: Tested<Balance>, place: Maths | Expr): Maths => {
    const [inner, at] = [tested(term), formula`x = ${place}`];
    return both(`[${inner.text}](${at.text})`, `\\bigl[${inner.math}\\bigr]_{${at.math}}`);
  };
  const lines = fieldsOfSpace(problem).map((_, equation) => {
    const own = (terms: readonly Tested<Balance>[]): Tested<Balance>[] =>
      terms.filter((term) => term.equation === equation);
    const terms = [
      ...own(weak.cell).map((term) => writing.integral(tested(term))),
      ...SIDES.flatMap((side) =>
        own(weak.boundary[side]).map((term) =>
          takenAt(term, marked('x', { index: side === 'left' ? '0' : names.cells })),
        ),
      ),
      ...weak.sources.flatMap((terms, k) =>
        own(terms).map((term) => takenAt(term, problem.singular?.places[k] as Expr)),
      ),
    ];
    return formula`${added(terms)} = 0`;
  });
  const isByParts = weak.cell.some(({ weightOrder }) => weightOrder > 0);
  const sources = weak.sources.flat().length > 0 && ' A point source gives the weight at its place.';
  const blocks = [
    ...weightBlocks(writing),
    say`${sources && `${sources.trim()} `}${isByParts ? 'After integration by parts this' : 'This'} gives`,
    equations('weak-form', lines),
  ];
  return { title: 'Weak form', blocks };
};

/** The element arrays that a derivation names. */
export function namedArrays(discretisation: Discretisation): number[][] {
  return discretisation.integrals ? arrayOrdersOf(discretisation).orders : [];
}

/** The number of the trial function on a cell that meets weight i at offset j is i + j + this. */
export function localShift({ basis, weight }: Discretisation): number {
  return centreOf(basis) - (weight.kind === 'integral' ? centreOf(weight.test) : 0);
}

/** The rows that the matrices give once they are added up over the cells. */
function assembledBlocks(writing: Writing, arrays: readonly ElementArray[]): Block[] {
  const { discretisation, names, say, phrase, formula } = writing;
  const offsets = offsetsOf(discretisation);
  const letters = writing.localIndices;
  const [i, j] = letters;
  const bar = (derivatives: readonly number[], index: readonly string[]): Maths =>
    marked(names.array(derivatives), { accent: 'bar', index: index.join() });
  if (!offsets) {
    const whole = formula`${bar([0, 0], [names.row, j])} = ${writing.integral(formula`${marked(names.weight, { index: names.row })}*${marked(names.basis, { index: j })}`)}`;
    return [
      say`A bar marks an array that has been added up over the cells, and is indexed by the functions of the whole mesh. For example, ${whole}.`,
    ];
  }
  const ranks = [
    ...new Map(arrays.toReversed().map(({ derivatives }) => [derivatives.length, derivatives])).values(),
  ].filter(({ length }) => length > 1);
  const rules = ranks
    .toReversed()
    .sort((a, b) => a.length - b.length)
    .map((derivatives) => {
      const columns = letters.slice(1, derivatives.length);
      const local = [i, ...columns.map((letter) => shifted(`${i}+${letter}`, localShift(discretisation)))];
      return formula`${bar(derivatives, columns)} = ${summed(i, marked(names.array(derivatives), { index: local.join() }))}`;
    });
  const rows = new Rows(discretisation, { known: () => ONE, lumped: () => ONE });
  const matrices = arrays
    .filter(({ shape }) => shape.length === 2)
    .map(({ derivatives }): NamedArray => {
      const entries = rows.of(ONE, ONE, derivatives[1], derivatives[0], 0) as Expr[];
      return { name: names.array(derivatives), accent: 'bar', shape: [entries.length], entries, first: offsets[0] };
    });
  const signs = matrices.map(({ entries }) => signBetween(entries, entries.toReversed()));
  const isHalved = offsets.length > WIDEST_WHOLE_ROW && offsets.at(-1) === -offsets[0] && signs.every((sign) => sign);
  const first = isHalved ? 0 : offsets[0];
  const shown = matrices.map((row) =>
    isHalved ? { ...row, shape: [1 - offsets[0]], entries: row.entries.slice(-offsets[0]), first } : row,
  );
  const mirrors = matrices.map(({ name }, k) => {
    const [left, right] = [`-${j}`, j].map((index) => marked(name, { accent: 'bar', index }));
    return formula`${left} = ${writing.term([signs[k] ?? ONE, right])}`;
  });
  const graded =
    discretisation.mesh.kind === 'geometric' &&
    phrase` Here ${H} is the width of the last of those cells, and the term ${marked(i)} takes the array of a cell of width ${divide(H, power(RATIO, symbol(i)))}.`;
  return [
    say`A bar marks an array that has been added up over the cells on which one weight lives, as in`,
    equations('assembly', rules, ','),
    say`where entries outside an array count as 0.${graded}${isHalved && phrase` By symmetry ${inWords(mirrors)}.`} For ${formula`${j} = ${first}, ..., ${offsets[offsets.length - 1]}`} the rows are`,
    ...writing.forms.arrays(shown, [j]),
  ];
}

export const elementSection: SectionWriter = (writing) => {
  const { discretisation, names, say, phrase, formula } = writing;
  const { arrays, byQuadrature } = integralsOf(discretisation);
  const title = 'Element integrals';
  const terms = byQuadrature
    .map((expr) => writing.givens.abbreviated(expr))
    .map((expr) => writing.operator(hasMinus(expr) ? negate(expr) : expr));
  const gauss =
    terms.length > 0
      ? [
          say`The ${terms.length > 1 ? 'terms' : 'term'} ${inWords(terms)} ${terms.length > 1 ? 'are' : 'is'} integrated by Gauss’s rule on each cell.`,
        ]
      : [];
  if (arrays.length === 0)
    return { title, blocks: gauss.length > 0 ? [say`All integrals are taken by Gauss’s rule on each cell.`] : [] };
  const letters = writing.localIndices;
  const meanings = arrays.map(({ derivatives }) => {
    const factors = derivatives.map((order, axis) => primed(axis ? names.basis : names.weight, order, letters[axis]));
    const product = factors.reduce((left, right) => formula`${left}*${right}`);
    return formula`${marked(names.array(derivatives), { index: letters.slice(0, derivatives.length).join() })} = ${writing.cellIntegral(product)}`;
  });
  const laidOut = arrays.map(({ derivatives, shape, entries }) => ({
    name: names.array(derivatives),
    shape,
    entries: entries.map(entryForm),
  }));
  const slices =
    arrays.some(({ shape }) => shape.length > 2) && phrase` An array of more than two indices is shown in slices.`;
  const blocks = [
    say`Take the cell ${formula`[0, ${H}]`}, and number the weights and the functions on it from 0, from the left. The element arrays are`,
    equations('element-arrays', meanings),
    say`They are integrated exactly.${slices}`,
    ...writing.forms.arrays(laidOut, letters),
    ...assembledBlocks(writing, arrays),
    ...gauss,
  ];
  return { title, blocks };
};

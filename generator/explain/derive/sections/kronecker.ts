/** The rows of a tensor product, in Kronecker form, and what its faces make of them. */

import { partition } from '../../../algebra/collect.js';
import { type Expr, H, negate, ONE, orNothing, ZERO } from '../../../algebra/expression.js';
import { toText } from '../../../algebra/print.js';
import { substitute } from '../../../algebra/traverse.js';
import type { TensorForm, TensorPiece } from '../../../discretise/tensor.js';
import { placeOf, SIDES, type Side } from '../../../problem/axes.js';
import { type Block, equations, type Maths, numbers, table, words } from '../../typeset/blocks.js';
import { type Factor, factorRowsOf, type KroneckerPart, kroneckerPartsOf } from '../kronecker.js';
import { added, both, bracketed, inWords, marked, primed, shifted } from '../notation.js';
import type { SectionWriter, Writing } from '../writing.js';
import { boundaryData } from './closure.js';

const KRONECKER_SIGN = both(' ⊗ ', ' \\otimes ');

const axisLetters = ({ discretisation }: Writing): string[] =>
  discretisation.problem.axes.map(({ variable }) => toText(variable));

const hasIntegrals = ({ discretisation }: Writing): boolean => discretisation.weight.kind === 'integral';

/** The matrix of one axis. Collocation takes no derivative of a weight, and so shows one order alone. */
function matrixName(writing: Writing, axis: string, [weightOrder, order]: readonly (number | string)[]): Maths {
  const level = hasIntegrals(writing) ? `(${weightOrder},${order})` : `(${order})`;
  return marked(writing.letter('factor', 'A'), { derivative: axis, level });
}

/** The vector of the rows of a formula. */
function rowsOf(writing: Writing, testOrders: readonly number[], value: Expr): Maths {
  const derivative = axisLetters(writing).map((letter, axis) => letter.repeat(testOrders[axis]));
  const weight = marked(writing.names.weight, { derivative: derivative.join('') });
  const inner = hasIntegrals(writing)
    ? writing.formula`${weight}, ${writing.operator(value)}`
    : writing.operator(value);
  return both(`<${inner.text}>`, `\\langle ${inner.math} \\rangle`);
}

function partTerms(writing: Writing, { products, testOrders, rest }: KroneckerPart): Maths[] {
  const { formula } = writing;
  const letters = axisLetters(writing);
  const terms = products
    .toSorted((a, b) => b.node.dt - a.node.dt)
    .map(({ coefficient, node, factors }) => {
      const matrices = factors.map((factor, axis) => matrixName(writing, letters[axis], factor));
      const matrix = bracketed(matrices.reduce((inner, outer) => formula`${outer}${KRONECKER_SIGN}${inner}`));
      const vector = writing.coefficient(node.field, '', node.dt > 0 ? { accent: 'dot' } : {});
      return writing.term([coefficient, formula`${matrix}*${vector}`]);
    });
  return rest === ZERO ? terms : [...terms, rowsOf(writing, testOrders, rest)];
}

/** What integration by parts leaves on a face or an edge. */
function faceTerms(writing: Writing, { stations, terms }: TensorPiece, equation: number): Maths[] {
  const { discretisation, formula } = writing;
  const places = stations.flatMap((station, axis) => {
    if (!SIDES.includes(station as Side)) return [];
    const [variable, value] = placeOf(discretisation.problem, { axis, side: station as Side });
    return formula`${variable} = ${value}`;
  });
  if (places.length === 0 || stations.includes('points')) return [];
  const at = places.reduce((first, second) => formula`${first}, ${second}`);
  return terms
    .filter((term) => term.equation === equation && writing.whole(term.value) !== ZERO)
    .map(({ testOrders, value }) => rowsOf(writing, testOrders, writing.whole(value)))
    .map(({ text, math }) => both(`${text}(${at.text})`, `${math}_{${at.math}}`));
}

function definitionBlocks(writing: Writing): Block[] {
  const { discretisation, names, say, phrase, formula } = writing;
  const { weight, basis } = discretisation;
  const [m, j] = [names.row, names.column];
  const [p, q] = ['p', 'q'].map((letter) => writing.letter(`order ${letter}`, letter));
  const name = matrixName(writing, 'x', [p, q]);
  const entry = both(`${name.text}[${m},${j}]`, `\\bigl(${name.math}\\bigr)_{${m},${j}}`);
  const trial = marked(names.basis, { index: j, level: `(${q})` });
  const lead = phrase`The coefficients of a field form one vector, in which the index along x runs fastest. The rows are products too, so each axis has matrices of its own.`;
  if (weight.kind !== 'integral')
    return basis.pieces.length > 0
      ? [say`${lead} Along x they are`, equations('factors', [formula`${entry} = ${trial}(${writing.point})`])]
      : [
          say`${lead} Along x, row ${marked(m)} of ${name} has the weights of derivative ${marked(q)} at ${writing.point}.`,
        ];
  const test = marked(names.weight, { index: m, level: `(${p})` });
  const weights =
    weight.test === basis
      ? phrase`In Galerkin’s method ${formula`${primed(names.weight, 0, m)} = ${primed(names.basis, 0, m)}`}${writing.cited('Weight')}.`
      : phrase`The weights ${primed(names.weight, 0, m)} are ${weight.test.description}${writing.cited('Weight')}.`;
  return [
    say`${lead} ${weights} Along x the matrices are`,
    equations('factors', [formula`${entry} = ${writing.integral(formula`${test}*${trial}`)}`]),
  ];
}

function rowBlocks(writing: Writing, parts: readonly KroneckerPart[]): Block[] {
  const { discretisation, names, say, phrase } = writing;
  const rows = factorRowsOf(discretisation, parts);
  if (rows.length === 0) return [say`The other axes are treated alike.`];
  const lowest = Math.min(...rows.map(({ first }) => first));
  const count = Math.max(...rows.map(({ first, entries }) => first + entries.length)) - lowest;
  const offsets = Array.from({ length: count }, (_, k) => lowest + k);
  const head = (factor: Factor): Maths => matrixName(writing, '', factor);
  const lead = phrase`The other axes are treated alike. On an axis with a uniform mesh, whose cells have the width ${H}, an interior row ${marked(names.row)}`;
  // The entries of other splines are too long for a table.
  if (discretisation.basis.family !== 'polynomial' && discretisation.basis.pieces.length > 0) {
    const arrays = rows.map(({ factor, first, entries }) => ({
      name: writing.letter('factor', 'A') + factor.slice(hasIntegrals(writing) ? 0 : 1).join(''),
      shape: [entries.length],
      entries,
      first,
    }));
    const [j, m] = [names.column, names.row];
    return [
      say`${lead} has these entries in the columns ${writing.formula`${m} + ${j}`}. The digits of each name are its orders.`,
      ...writing.forms.arrays(arrays, [j]),
    ];
  }
  const cells = rows.map(({ factor, first, entries }) => [
    head(factor),
    ...offsets.map((offset) => writing.of(entries[offset - first] ?? ZERO)),
  ]);
  const headings = [words(both(names.column)), ...offsets.map((offset) => numbers(both(shifted(names.row, offset))))];
  return [
    say`${lead} has the entries of Table ${{ table: 'factors' }}.`,
    { ...table('The interior rows of the matrices of one axis.', headings, cells), label: 'factors' },
  ];
}

export const kroneckerSection: SectionWriter = (writing) => {
  const { discretisation, names, say, phrase, formula } = writing;
  const { problem, time } = discretisation;
  const { pieces } = discretisation.tensor as TensorForm;
  const parts = kroneckerPartsOf(discretisation, (value) => writing.whole(value));
  const faces = pieces.filter(({ condition }) => condition === undefined);
  const onFaces = problem.fields.map((_, equation) => faces.flatMap((piece) => faceTerms(writing, piece, equation)));
  const lines = onFaces.map((terms, equation) => {
    const inside = parts.filter((part) => part.equation === equation).flatMap((part) => partTerms(writing, part));
    return formula`${added([...inside, ...terms])} = 0`;
  });
  const isByParts = parts.some(({ testOrders }) => testOrders.some((order) => order > 0));
  const [hasRest, hasFaces] = [parts.some(({ rest }) => rest !== ZERO), onFaces.flat().length > 0];
  const brackets = hasIntegrals(writing)
    ? phrase` Angle brackets stand for the integrals of a term against each product ${marked(names.weight)} of weights, by Gauss’s rule${hasFaces && ', over the domain or over the face that is named'}.`
    : ' Angle brackets stand for the values of a term at the points of collocation.';
  const blocks = [
    ...definitionBlocks(writing),
    ...rowBlocks(writing, parts),
    say`A linear term whose coefficient is the same everywhere is a Kronecker product of such matrices. ${isByParts ? 'After integration by parts the' : 'The'} rows are`,
    equations('kronecker', lines),
    say`No product is formed: each matrix is applied along its own axis.${(hasRest || hasFaces) && brackets}${time.rules && ' The time rule is applied to this system.'}`,
  ];
  return { title: 'Kronecker form', blocks };
};

export const faceSection: SectionWriter = (writing) => {
  const { discretisation, say, phrase, formula } = writing;
  const { problem, fit, time } = discretisation;
  const { pieces, conditions, closures } = discretisation.tensor as TensorForm;
  const lines = pieces.flatMap(({ condition, terms: [term] }) => {
    if (condition === undefined) return [];
    const [variable, end] = placeOf(problem, conditions[condition].face);
    const whole = writing.whole(term.value);
    const [data, terms] = partition(
      orNothing(() => substitute(whole, [[variable, end]])) ?? whole,
      ({ part }) => part === ONE,
    );
    return formula`${writing.operator(terms)} = ${boundaryData(writing, negate(data))},  ${variable} = ${end}`;
  });
  const axesWith = (test: (closure: (typeof closures)[number], axis: number) => boolean | undefined): string =>
    inWords(axisLetters(writing).filter((_, axis) => test(closures[axis], axis))).join('');
  const periodic = axesWith(({ ends }) => !ends);
  const restricted = axesWith(({ ends }) => SIDES.some((side) => ends?.[side].testConditions.flat().length));
  const withPoints = axesWith(({ ends }) =>
    SIDES.some((side) => ends?.[side].rows.some(({ kind }) => kind === 'point')),
  );
  const hasNatural = (problem.conditions?.length ?? 0) > conditions.length;
  const remarks = [
    periodic && `Along ${periodic} the indices wrap round.`,
    hasNatural &&
      phrase`The natural conditions have no rows: they have been put into the terms that integration by parts leaves on their faces.`,
    restricted && `Along ${restricted} the weights obey the homogeneous conditions, as on an interval.`,
    withPoints &&
      `Along ${withPoints}, the outermost rows of an equation collocate it at points near the ends, as on an interval.`,
  ].filter((remark) => remark);
  const start = fit.kind === 'project' ? 'are those of the projection of' : 'interpolate';
  const blocks = [
    ...(remarks.length > 0 ? [say`${remarks.flatMap((remark, k) => (k ? [' ', remark] : [remark]))}`] : []),
    ...(lines.length > 0
      ? [
          say`The outer rows along an axis belong to these conditions, each of which is interpolated along its face. Where faces meet, the one that is listed first holds.`,
          equations('faces', lines),
          ...writing.newGivens(),
        ]
      : []),
    ...(time.rules
      ? [
          say`The first coefficients ${start} the initial data. The matrix of that fit is a Kronecker product too, and is inverted one axis at a time.`,
        ]
      : []),
  ];
  return { title: time.rules ? 'Faces and initial fit' : 'Faces', blocks };
};

/** How a basis of nodal values finds their derivatives: by a series, by compact relations, or from an interpolant. */

import { divide, type Expr, H, jet, ONE, power } from '../../../algebra/expression.js';
import { range } from '../../../algebra/lists.js';
import type { Basis, Differentiation, KnotStencil, Relation, StencilRow } from '../../../choices/bases/basis.js';
import { coefficientOperator } from '../../../choices/bases/quasi-interpolation.js';
import { radialDerivative } from '../../../choices/bases/radial-derivatives.js';
import { highestDerivativeOf } from '../../../discretise/weak-form.js';
import { lengthOf } from '../../../problem/axes.js';
import { type Block, equations, type Maths } from '../../typeset/blocks.js';
import { withCommonFactor } from '../closed-forms.js';
import { both, bracketed, marked, primed, shifted, summed } from '../notation.js';
import { weightLetter } from '../point-values.js';
import { withShape } from '../tables.js';
import type { SectionWriter, Writing } from '../writing.js';
import { meshSentence, optionsSentence, pieceBlocks, unknownsSentence } from './basis.js';

type Writer<Kind> = (writing: Writing, own: Extract<Differentiation, { kind: Kind }>) => Block[];

/** An index that lies far from both ends of any stencil. */
const FAR_INSIDE = 100;

const firstField = ({ discretisation }: Writing): string => discretisation.problem.fields[0].name;

/** A derivative of the first field at a node. */
function atNode(writing: Writing, order: number, index: string): Maths {
  return writing.field(jet(firstField(writing), order), '', index);
}

/** A row on the terms that `subject` gives for each index, with its common factor in front. */
function rowOn(
  writing: Writing,
  { offset, entries }: StencilRow,
  node: string,
  subject: (index: string) => Maths,
): Maths {
  const [factor, rest] = withCommonFactor(entries);
  const indexAt = (k: number): string => (/^\d+$/.test(node) ? `${Number(node) + k}` : shifted(node, k));
  const total = writing.sum(rest.map((entry, k) => [entry, subject(indexAt(offset + k))]));
  return factor === ONE ? total : writing.term([factor, rest.length > 1 ? bracketed(total) : total]);
}

const ofDerivative = (writing: Writing, order: number) => (index: string) => atNode(writing, order, index);

function relationLine(
  writing: Writing,
  order: number,
  derivatives: StencilRow,
  values: StencilRow,
  node: string,
): Maths {
  const [left, right] = [
    rowOn(writing, derivatives, node, ofDerivative(writing, order)),
    rowOn(writing, values, node, ofDerivative(writing, 0)),
  ];
  return writing.formula`${left} = ${right}`;
}

const ordersTaken = ({ discretisation }: Writing): number[] =>
  range(highestDerivativeOf(discretisation.weak)).map((k) => k + 1);

function interiorRelations(writing: Writing, relation: (order: number) => Relation | undefined): Maths[] {
  return ordersTaken(writing).flatMap((order) => {
    const own = relation(order);
    return own ? relationLine(writing, order, own.derivatives.interior, own.values.interior, writing.names.row) : [];
  });
}

const MIRRORED =
  'The rows at the right end are their mirror images, with the opposite sign for a derivative of odd order.';

const compactBlocks: Writer<'compact'> = (writing, { relation, source }) => {
  const { say, discretisation } = writing;
  const ends = ordersTaken(writing).flatMap((order) => {
    const { derivatives, values } = relation(order);
    return derivatives.left.map((row, node) => relationLine(writing, order, row, values.left[node], `${node}`));
  });
  const origin = source
    ? 'The knot values of the spline and of a derivative are two rows over the same coefficients. Eliminating those gives'
    : 'At an interior node the derivatives satisfy';
  return [
    say`${origin}`,
    equations('relations', interiorRelations(writing, relation)),
    ...(discretisation.problem.conditions
      ? [say`The rows at the left end are`, equations('end-relations', ends), say`${MIRRORED}`]
      : []),
    say`So a derivative at all the nodes takes one banded solve.`,
  ];
};

function fourierBlocks(writing: Writing): Block[] {
  const { names, say, formula, discretisation } = writing;
  const [k, length] = [writing.letter('wave number', 'k', 'q'), lengthOf(discretisation.problem.axes[0])];
  const [a, b, angle] = [
    ['cosine amplitudes', 'a', 'A'],
    ['sine amplitudes', 'b', 'B'],
  ]
    .map(([purpose, ...letters]) => marked(writing.letter(purpose, ...letters), { index: k }))
    .concat(marked(writing.letter('wave numbers', 'omega', 'kappa'), { index: k }));
  const [cos, sin] = ['cos', 'sin'].map((wave) => formula`${both(wave, `\\${wave}`)}(${angle}*x)`);
  const series = summed(k, bracketed(formula`${a}*${cos} + ${b}*${sin}`), '0', `${names.cells}/2`);
  return [
    say`Along a periodic axis the interpolant is`,
    equations('fourier-series', [formula`${jet(firstField(writing))} = ${series}`], ','),
    say`where ${angle} is ${formula`2*${marked('pi')}*${k}`} over the period${discretisation.problem.axes.length === 1 && [', ', length]}. A fast Fourier
      transform gives the amplitudes. Each derivative replaces ${formula`(${a}, ${b})`} by ${formula`(${angle}*${b}, -${angle}*${a})`}, and the inverse
      transform takes it back to the nodes.`,
  ];
}

function chebyshevBlocks(writing: Writing): Block[] {
  const { names, say, formula } = writing;
  const [k, s] = [writing.letter('wave number', 'k', 'q'), writing.letter('scaled position', 's', 'zeta')];
  const [c, d] = [
    ['series coefficients', 'c', 'C'],
    ['derivative coefficients', 'd', 'e'],
  ].map(([purpose, ...letters]) => {
    const letter = writing.letter(purpose, ...letters);
    return (offset: number): Maths => marked(letter, { index: shifted(k, offset) });
  });
  const series = summed(k, formula`${c(0)}*${marked('T', { index: k })}(${marked(s)})`, '0', names.cells);
  const node = formula`${marked(s, { index: names.row })} = -${both('cos', '\\cos')}(${marked('pi')}*${names.row}/${names.cells})`;
  return [
    say`An axis with ends is scaled so that ${marked(s)} runs from -1 to 1. Its nodes are ${node}, and the interpolant is the series of Chebyshev polynomials`,
    equations('chebyshev-series', [formula`${jet(firstField(writing))} = ${series}`]),
    say`A fast cosine transform gives the coefficients. Those of the derivative in ${marked(s)} follow from the highest down, by`,
    equations(undefined, [formula`${d(-1)} = ${d(1)} + 2*${k}*${c(0)}`], ','),
    say`and the last of them is halved.`,
  ];
}

const spectralBlocks: Writer<'spectral'> = (writing, { dealias }) => {
  const { axes } = writing.discretisation.problem;
  return [
    ...(axes.some(({ isPeriodic }) => isPeriodic) ? fourierBlocks(writing) : []),
    ...(axes.some(({ isPeriodic }) => !isPeriodic) ? chebyshevBlocks(writing) : []),
    dealias
      ? writing.say`A nonlinear equation is evaluated on a finer grid, and its series is then cut to the length of the basis. That grid has over
        3/2 as many points for a quadratic term, and over twice as many for a cubic one, so that no wave is aliased. The rows below are taken after that cut.`
      : writing.say`Nonlinear terms are evaluated at the nodes, so their short waves are aliased.`,
  ];
};

function splineSourceBlocks(writing: Writing, source: Basis, isModified: boolean): Block[] {
  const { names, say, discretisation } = writing;
  const ends = isModified
    ? ' The outer functions are folded into the inner ones: the coefficients beyond each end continue the straight line through the last two.'
    : ' The knots next to each end are not knots: the highest derivative is continuous there.';
  return [
    say`The weights are those of the spline that interpolates the nodal values.${discretisation.problem.conditions && source.degree > 1 && ends}`,
    ...(discretisation.mesh.kind === 'uniform' ? pieceBlocks(writing, source, names.basis, 'pieces') : []),
  ];
}

function radialSourceBlocks(writing: Writing, { kernel, use }: NonNullable<Basis['radial']>): Block[] {
  const phi = writing.letter('kernel', 'phi', 'psi');
  const lines = [0, 1].map(
    (order) => writing.formula`${primed(phi, order)}(r) = ${withShape(kernel, radialDerivative(kernel, order))}`,
  );
  return [
    writing.say`The weights of the first derivative are exact for the kernels that are centred on ${use === 'local' ? 'the nearest' : 'all'} nodes, with`,
    equations('kernel', lines),
  ];
}

function higherBlocks(writing: Writing, higher: 'recurrence' | 'repeated' | 'direct'): Block[] {
  const { names, say, formula } = writing;
  if (ordersTaken(writing).length < 2 || higher === 'direct') return [];
  if (higher === 'repeated') return [say`A higher derivative is the first one, taken that many times.`];
  const [m, j, k] = [names.row, names.column, writing.letter('order of a derivative', 'k', 'q')];
  const weight = (order: string, column: string): Maths =>
    marked(weightLetter(writing), { index: `${m},${column}`, level: `(${order})` });
  const distance = formula`(${marked('x', { index: m })} - ${marked('x', { index: j })})`;
  const inner = formula`${weight('1', j)}*${weight(`${k}-1`, m)} - ${weight(`${k}-1`, j)}/${distance}`;
  return [
    say`The weights of derivative ${marked(k)} follow from Shu's recurrence: off the diagonal,`,
    equations('higher-weights', [formula`${weight(k, j)} = ${k}*${bracketed(inner)}`], ','),
    say`and on the diagonal the weight that makes its row sum to 0.`,
  ];
}

const quadratureBlocks: Writer<'quadrature'> = (writing, { source, higher, isModified, relation }) => {
  const isDerived = (order: number): boolean => order === 1 || higher === 'direct';
  const lines = interiorRelations(writing, (order) => (isDerived(order) ? relation(order) : undefined));
  const hasRelations = lines.length > 0 && writing.discretisation.meshes.every(({ kind }) => kind === 'uniform');
  return [
    ...(source.radial ? radialSourceBlocks(writing, source.radial) : splineSourceBlocks(writing, source, isModified)),
    ...(hasRelations
      ? [
          writing.say`Away from the ends, the derivatives of this spline at the knots satisfy`,
          equations('relations', lines),
        ]
      : []),
    ...higherBlocks(writing, higher),
  ];
};

const multiquadricBlocks: Writer<'multiquadric'> = (writing, { shape }) => {
  const { names, say, formula, discretisation } = writing;
  const [j, next, phi] = [names.column, shifted(names.column, 1), writing.letter('kernel', 'phi', 'psi')];
  const width: Expr = shape ? divide(ONE, shape) : H;
  const [left, right] = [j, next].map((index) => marked('x', { index }));
  const square = formula`(x - ${left})^2 + ${power(width, 2)}`;
  const slope = formula`(${atNode(writing, 0, next)} - ${atNode(writing, 0, j)})/(${right} - ${left})`;
  const share = formula`(${primed(phi, 1, j)}(x) - ${primed(phi, 1, next)}(x))/2`;
  return [
    say`The slope of the quasi-interpolant is a weighted mean of the slopes of all cells:`,
    equations('quasi-interpolant', [
      formula`${jet(firstField(writing), 1)}(x) = ${summed(j, formula`${share}*${slope}`)}`,
      formula`${primed(phi, 0, j)}(x) = ${both(`sqrt(${square.text})`, `\\sqrt{${square.math}}`)}`,
    ]),
    ...(discretisation.problem.conditions
      ? [say`At the two end nodes, ${primed(phi, 0, j)} is the distance from that end.`]
      : []),
    ...higherBlocks(writing, 'repeated'),
  ];
};

const WRITERS: { [Kind in Differentiation['kind']]: Writer<Kind> } = {
  spectral: spectralBlocks,
  compact: compactBlocks,
  quadrature: quadratureBlocks,
  multiquadric: multiquadricBlocks,
};

export const differentiationSection: SectionWriter = (writing) => {
  const { discretisation, say, phrase, names } = writing;
  const { basis, problem } = discretisation;
  const own = basis.differentiation as Differentiation;
  const isChebyshev = own.kind === 'spectral' && problem.conditions && problem.axes.length === 1;
  const mesh = isChebyshev
    ? phrase`The domain has ${marked(names.cells)} cells, which narrow towards its ends.`
    : meshSentence(writing);
  const axes =
    problem.axes.length > 1 &&
    ' The formulas are for one axis, and a mixed derivative applies them along each in turn.';
  const opening = say`${mesh} ${unknownsSentence(writing)}. The unknowns are the values at the nodes, and the derivatives there come from
    ${basis.description}${writing.cited('Basis')}.${axes}${optionsSentence(writing)}`;
  return { title: 'Basis', blocks: [opening, ...(WRITERS[own.kind] as Writer<typeof own.kind>)(writing, own)] };
};

/** The coefficients of a spline quasi-interpolant, whose derivatives at the knots are the stencils of the scheme. */
export function quasiInterpolantBlocks(writing: Writing, spline: Basis): Block[] {
  const { names, say, formula } = writing;
  const { offset, entries } = coefficientOperator(spline)(FAR_INSIDE + Math.floor(spline.degree / 2));
  const j = names.column;
  const coefficient = marked(writing.letter('spline coefficients', 'delta', 'mu'), { index: j });
  const row = rowOn(writing, { offset: offset - FAR_INSIDE, entries }, j, ofDerivative(writing, 0));
  return [
    say`The quasi-interpolant is the spline ${summed(j, formula`${coefficient}*${marked(names.basis, { index: j })}`)} with`,
    equations('quasi-interpolant', [formula`${coefficient} = ${row}`], ','),
    say`which makes it exact on polynomials of its degree. Near an end, a coefficient is that of the polynomial through the ${spline.degree + 1} outer nodes.`,
  ];
}

/** The stencil that corrects a derivative of a spline at the knots, with its rows at the left end. */
export function correctionBlocks(writing: Writing, order: number, from: number, weights: KnotStencil): Block[] {
  const { say, formula, names, discretisation } = writing;
  const name = names.fields.get(firstField(writing))?.approximation ?? firstField(writing);
  const plain = (index: string): Maths => marked(name, { index, derivative: 'x'.repeat(from), accent: 'bar' });
  const line = (row: StencilRow, node: string): Maths =>
    formula`${atNode(writing, order, node)} = ${rowOn(writing, row, node, plain)}`;
  const ends = discretisation.problem.conditions ? weights.left.map((row, node) => line(row, `${node}`)) : [];
  return [
    say`The values of ${jet(firstField(writing), order)} are corrected. With ${plain(names.row)} for the derivative of the spline itself, the order conditions give`,
    equations(undefined, [line(weights.interior, names.row), ...ends]),
    ...(ends.length > 0 ? [say`${MIRRORED}`] : []),
  ];
}

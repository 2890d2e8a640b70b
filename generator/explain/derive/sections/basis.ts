/** The mesh, the expansion U = sum delta_j B_j, and the functions on a cell. */

import { closedForm, commonFactors } from '../../../algebra/closed-form.js';
import { lastPlace } from '../../../algebra/decimals.js';
import { type Expr, H, jet, multiply, ONE, ownSymbol, subtract, symbol, ZERO } from '../../../algebra/expression.js';
import { latexNumber } from '../../../algebra/latex.js';
import { XI } from '../../../algebra/piece.js';
import { toPolynomial } from '../../../algebra/polynomial.js';
import { toText } from '../../../algebra/print.js';
import { substitute } from '../../../algebra/traverse.js';
import { type Basis, RATIO } from '../../../choices/bases/basis.js';
import { intervalOf } from '../../../problem/axes.js';
import type { Field } from '../../../problem/problem.js';
import { type Block, equations, type Inline, type Maths } from '../../typeset/blocks.js';
import { latexOfText } from '../../typeset/printed.js';
import type { Definition } from '../closed-forms.js';
import { centreOf, functionSpan, indexText, isCounted } from '../indices.js';
import { both, inWords, marked, shifted, summed } from '../notation.js';
import { hasClosedForms } from '../tables.js';
import type { SectionWriter, Writing } from '../writing.js';

export function meshSentence(writing: Writing): Inline[] {
  const { discretisation, names, phrase, formula } = writing;
  const { mesh, problem, basis } = discretisation;
  const [node, next] = [0, 1].map((k) => marked('x', { index: shifted(names.row, k) }));
  const word = basis.pieces.length > 0 ? 'knots' : 'nodes';
  if (problem.axes.length > 1) return phrase`The ${word} are those of a grid, with a mesh along each axis.`;
  const [a, b] = intervalOf(problem);
  const cells = phrase`The ${word} ${formula`${a} = ${marked('x', { index: '0' })} < ... < ${marked('x', { index: names.cells })} = ${b}`} divide the domain into
    ${marked(names.cells)} cells`;
  if (mesh.kind === 'uniform') return phrase`${cells} of width ${H}.`;
  if (mesh.kind !== 'geometric')
    return phrase`${cells}${mesh.kind === 'moving' ? ', and move with the solution' : ' of unequal widths'}.`;
  return phrase`${cells}, each ${RATIO} times as wide as the one before it. In the formulas for a cell or a knot,
    ${formula`${H} = ${next} - ${node}`}.`;
}

/** What the real unknowns stand for, where they are not simply the declared fields. */
export function unknownsSentence({ discretisation, names, phrase, formula }: Writing): Inline[] {
  const { fields } = discretisation.problem;
  const nameOf = ({ name }: Field): Maths => marked(names.fields.get(name)?.approximation ?? name);
  const meanings = fields
    .filter(({ part, kind }) => part !== 'im' && !kind)
    .map((field) => {
      const declared = marked(field.declared, { derivative: 't'.repeat(field.rate) });
      const imaginary = fields.find(
        ({ declared: own, rate, part }) => own === field.declared && rate === field.rate && part === 'im',
      );
      return phrase`${declared} by ${imaginary ? formula`${nameOf(field)} + i*${nameOf(imaginary)}` : nameOf(field)}`;
    });
  return phrase`We approximate ${inWords(meanings)}`;
}

const asWritten = (text: string): Maths =>
  both(text, lastPlace(text) === undefined ? (latexOfText(text) ?? '') : latexNumber(text));

/** The numbers that stay letters in the formulas. */
export function optionsSentence({ namedOptions, phrase, formula }: Writing): Inline[] {
  const values = namedOptions.map(
    ({ key, name, value }) =>
      phrase`${key !== name && `the ${key} `}${formula`${marked(name)} = ${asWritten(`${value}`)}`}`,
  );
  return values.length > 0
    ? phrase` The formulas keep ${inWords(values)} as ${values.length > 1 ? 'symbols' : 'a symbol'}.`
    : [];
}

/** A polynomial multiplied out, unless it is a power of 1 - variable. */
function inFactors(piece: Expr, variable: Expr): Expr {
  const expanded = multiply(...commonFactors(toPolynomial(piece).toExpr()));
  const mirror = ownSymbol('mirror');
  const mirrored = toPolynomial(substitute(piece, [[variable, subtract(ONE, mirror)]])).toExpr();
  return mirrored.kind === 'sum' ? expanded : substitute(mirrored, [[mirror, subtract(ONE, variable)]]);
}

/** The functions of a basis that live on cell m. */
export function pieceBlocks(writing: Writing, basis: Basis, letter: string, label: string): Block[] {
  const { names, say, formula } = writing;
  const share = symbol(writing.letter('share of a cell', 'xi', 'zeta'));
  const [node, next] = [0, 1].map((k) => marked('x', { index: shifted(names.row, k) }));
  const definitions = basis.pieces.map((piece, i): Definition => {
    const index = indexText({ perCell: basis.stride, extra: i - centreOf(basis) }, names.row);
    const scaled = substitute(closedForm(piece.at(XI)), [[XI, multiply(share, H)]]);
    return [
      marked(letter, { index }),
      piece.terms.every(({ rate }) => rate === ZERO) ? inFactors(scaled, share) : scaled,
    ];
  });
  return [
    say`On the cell ${formula`[${node}, ${next}]`}, with ${formula`${share} = (x - ${node})/${H}`}, the functions that do not vanish are`,
    ...writing.forms.definitions(label, definitions),
  ];
}

function splineBlocks(writing: Writing): Block[] {
  const { discretisation, names, say, formula } = writing;
  const { basis, problem } = discretisation;
  const j = names.column;
  const limits = isCounted(discretisation)
    ? functionSpan(basis, !problem.conditions).map((index) => writing.index(index))
    : [];
  const place = problem.axes.map(({ variable }) => toText(variable)).join(', ');
  const [time, ofTime] = problem.isSteady ? ['', ''] : [', t', '(t)'];
  const expansions = problem.fields
    .filter(({ kind }) => !kind)
    .map(({ name }) => {
      const term = formula`${writing.coefficient(name, j)}${ofTime}*${marked(names.basis, { index: j })}(${place})`;
      return formula`${jet(name)}(${place}${time}) = ${summed(j, term, ...limits)}`;
    });
  const periodic = !problem.conditions && ' The functions repeat with the period, and so do their coefficients.';
  const repeated =
    discretisation.breaks.continuity !== undefined &&
    ' Knots are repeated at the break points of the equation, and the formulas below hold away from those.';
  const products = problem.axes.length > 1 && 'products, with a factor for each axis, of ';
  return [
    say`${meshSentence(writing)} ${unknownsSentence(writing)}, in the form`,
    equations('expansion', expansions, ','),
    say`where the ${marked(names.basis, { index: j })} are ${products}${writing.described(basis.description)}${writing.cited('Basis')}.${periodic}${repeated}${optionsSentence(writing)}`,
    ...(hasClosedForms(discretisation)
      ? pieceBlocks(writing, basis, names.basis, 'pieces')
      : [say`On this mesh they have no closed form, and are built on each cell from their definition.`]),
  ];
}

export const basisSection: SectionWriter = (writing) => {
  const { discretisation, names, say } = writing;
  const { basis, problem } = discretisation;
  if (basis.pieces.length > 0) return { title: 'Basis', blocks: splineBlocks(writing) };
  const values = inWords(
    problem.fields.filter(({ kind }) => !kind).map(({ name }) => writing.coefficient(name, names.row)),
  );
  const text = say`${meshSentence(writing)} ${unknownsSentence(writing)}. The unknowns are the values ${values} at the nodes, and the
    derivatives there ${basis.quasiInterpolant ? 'come from' : 'are'} ${writing.described(basis.description)}${writing.cited('Basis')}.${optionsSentence(writing)}`;
  return { title: 'Basis', blocks: [text] };
};

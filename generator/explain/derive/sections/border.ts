/** Scalars, point values and integrals over space: what each stands for, and how they border the matrix. */

import { call, type Expr, jet, X } from '../../../algebra/expression.js';
import { isCall } from '../../../algebra/switches.js';
import { rewrite } from '../../../algebra/traverse.js';
import type { BorderDefinition } from '../../../discretise/border.js';
import { fieldsOfSpace, multipliersOf } from '../../../problem/border.js';
import type { Field } from '../../../problem/problem.js';
import { type Block, equations, type Inline, type Maths } from '../../typeset/blocks.js';
import { inWords, marked } from '../notation.js';
import type { SectionWriter, Writing } from '../writing.js';

const namesOf = (fields: readonly Field[]): (Expr | string)[] => inWords(fields.map(({ name }) => jet(name)));
const isDistributed = ({ kind, isUniform }: Field): boolean => kind !== undefined && !isUniform;

/** A steady problem has no time to show in a point value. */
function shown(definition: Expr, isSteady: boolean): Expr {
  return rewrite(definition, (node) =>
    isSteady && isCall(node, 'at') ? call('at', ...node.args.slice(0, 2)) : undefined,
  );
}

/** How the integral of one definition is taken, beyond Gauss's rule. */
function remarksOn({ field, terms }: BorderDefinition, { discretisation, phrase }: Writing): Inline[] {
  const own = discretisation.problem.fields[field];
  const name = jet(own.name);
  const integrals = terms.filter(({ limits }) => limits);
  const isCut = new Set(integrals.map(({ limits = [] }) => limits.map(({ id }) => id).join())).size > 1;
  const cost = integrals.every(({ separated }) => separated)
    ? phrase` The kernel of ${name} is a sum of products of a function of ${X} and one of the variable, so running sums give all its values in linear time.`
    : phrase` The kernel of ${name} does not separate, so each of its values has a dense row.`;
  return [
    ...(isCut ? phrase` The range of ${name} is cut where its integrand switches.` : []),
    ...(integrals.some(({ singular }) => singular.length > 0)
      ? phrase` Near the singular points of ${name}, the tanh-sinh rule takes its place.`
      : []),
    ...(integrals.length > 0 && isDistributed(own) ? cost : []),
  ];
}

function definitionBlocks(writing: Writing, border: readonly BorderDefinition[]): Block[] {
  const { discretisation, say, formula } = writing;
  const { fields, isSteady } = discretisation.problem;
  if (border.length === 0) return [];
  const lines = border.map(
    ({ field }) => formula`${jet(fields[field].name)} = ${shown(fields[field].definition as Expr, isSteady)}`,
  );
  const hasIntegrals = border.some(({ terms }) => terms.some(({ limits }) => limits));
  return [
    say`Each point value and each integral over space is one more unknown, with the equation`,
    equations('definitions', lines),
    say`${isSteady ? 'Each' : 'Each of these holds at every level and stage, and'} is linearised by Newton’s method.
    ${hasIntegrals && 'An integral is taken by Gauss’s rule on each cell.'}${border.map((own) => remarksOn(own, writing))}`,
  ];
}

function scalarBlocks(writing: Writing): Block[] {
  const { discretisation, say, phrase, formula } = writing;
  const { problem, time } = discretisation;
  const lines = problem.fields.flatMap(({ kind }, k): Maths[] =>
    kind === 'scalar' ? [formula`${writing.operator(writing.whole(problem.equations[k]))} = 0`] : [],
  );
  if (lines.length === 0) return [];
  const scalars = problem.fields.filter(({ kind }) => kind === 'scalar');
  const multipliers = problem.fields.filter(({ name }) => multipliersOf(problem).includes(name));
  const remark =
    multipliers.length > 0 &&
    phrase` No equation gives ${namesOf(multipliers)} at an instant, and only a step determines such a Lagrange multiplier.`;
  return [
    say`The ${scalars.length > 1 ? 'scalars' : 'scalar'} ${namesOf(scalars)} ${scalars.length > 1 ? 'have the equations' : 'has the equation'}`,
    equations('scalars', lines),
    ...(time.rules
      ? [
          say`No weight is applied to the equation of a scalar, and the time rule takes it as it takes the others.${remark}`,
        ]
      : []),
  ];
}

export const borderSection: SectionWriter = (writing) => {
  const { discretisation, names, say, phrase } = writing;
  const { border, problem } = discretisation;
  const title = 'Scalars and integrals';
  if (!border) return { title, blocks: [] };
  const [uniform, distributed] = [
    problem.fields.filter(({ isUniform }) => isUniform),
    problem.fields.filter(isDistributed),
  ];
  const coefficients = (fields: readonly Field[]): (Maths | string)[] =>
    inWords(fields.map(({ name }) => writing.coefficient(name, names.column)));
  const ofUniform =
    uniform.length > 0 &&
    phrase` For ${namesOf(uniform)}, the coefficients ${coefficients(uniform)} are those of a constant function, and so stand for one unknown${uniform.length > 1 && ' each'}.`;
  const ofDistributed =
    distributed.length > 0 &&
    phrase` For ${namesOf(distributed)}, the coefficients ${coefficients(distributed)} interpolate the values of ${{ ref: 'definitions' }} at
    ${discretisation.basis.pieces.length > 0 ? 'Greville’s points' : 'the nodes'}.`;
  return {
    title,
    blocks: [
      ...definitionBlocks(writing, border),
      ...scalarBlocks(writing),
      say`Below, these unknowns are expanded in the basis like any field.${ofUniform}${ofDistributed}`,
    ],
  };
};

export const borderedSystemSection: SectionWriter = (writing) => {
  const { discretisation, say, phrase, formula } = writing;
  const { border, problem } = discretisation;
  const title = 'The whole system';
  if (!border) return { title, blocks: [] };
  const [band, columns, rows, corner] = ['K', 'P', 'Q', 'S'].map((letter) =>
    marked(writing.letter(`block ${letter}`, letter)),
  );
  const [inner, outer, first, second] = ['y', 'w', 'p', 'q'].map((letter) =>
    marked(writing.letter(`part ${letter}`, letter)),
  );
  const distributed = problem.fields.filter(isDistributed);
  const iterated =
    distributed.length > 0 &&
    phrase` The coefficients of ${namesOf(distributed)} are too many for that. GMRES finds them, with one such solve in each iteration.`;
  const blocks = [
    say`Let ${inner} hold the coefficients of ${namesOf(fieldsOfSpace(problem))}, and ${outer} the unknowns for ${namesOf(problem.fields.filter(({ kind }) => kind))}.
    Each linear solve has the form`,
    equations(
      'bordered',
      [
        formula`${band}*${inner} + ${columns}*${outer} = ${first}`,
        formula`${rows}*${inner} + ${corner}*${outer} = ${second}`,
      ],
      ',',
    ),
    say`where ${band} is banded. The first line holds the rows ${{ ref: 'recurrence' }}${problem.conditions && ' and those of the ends'}, and the second the
    equations of the other unknowns. We factor ${band} and eliminate ${inner}, at one banded solve for each unknown that does not depend on ${X}.${iterated}
    If ${band} alone is singular, one of its entries is raised, and that change is undone through the border.`,
  ];
  return { title, blocks };
};

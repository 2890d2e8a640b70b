/** What is done with the levels of any rule: their extrapolation, and their projection onto the invariants. */

import { DT, divide, number } from '../../../algebra/expression.js';
import { orderOfSteps, timeOrder } from '../../../discretise/time-order.js';
import { equations } from '../../typeset/blocks.js';
import { both, bracketed, marked, summed } from '../notation.js';
import type { SectionWriter, Writing } from '../writing.js';

function approximationOf({ names, discretisation }: Writing): string {
  return names.fields.get(discretisation.problem.fields[0].name)?.approximation as string;
}

export const extrapolationSection: SectionWriter = (writing) => {
  const { discretisation, say, formula } = writing;
  const [order, letter] = [orderOfSteps(discretisation) as number, approximationOf(writing)];
  const [coarse, fine] = ['1', '2'].map((index) => marked(letter, { index }));
  const weight = number(1, 2 ** order - 1);
  const blocks = [
    say`The scheme is run twice, with the steps ${DT} and ${divide(DT, number(2))}, which gives ${coarse} and ${fine}. Their errors in time are of
      order ${order}, and Richardson's combination`,
    equations(
      'extrapolation',
      [formula`${marked(letter)} = ${fine} + ${weight}*${bracketed(formula`${fine} - ${coarse}`)}`],
      '',
    ),
    say`is of order ${timeOrder(discretisation) as number}. It is only reported, and neither run goes on from it.`,
  ];
  return { title: 'Extrapolation', blocks };
};

export const conservationSection: SectionWriter = (writing) => {
  const { discretisation, names, say, formula } = writing;
  const { conserved } = discretisation.time;
  const [letter, [, j, k]] = [approximationOf(writing), writing.localIndices];
  const invariant = (index: string): ReturnType<typeof marked> =>
    marked(writing.letter('invariant', 'Q', 'C'), { index });
  const [weight, direction] = [
    writing.letter('projection weight', 'lambda', 'mu'),
    writing.letter('direction', 'd', 'e'),
  ].map((own) => marked(own, { index: j }));
  const [stepped, next, first] = [
    marked(letter, { accent: 'hat', level: writing.level(1) }),
    marked(letter, { level: writing.level(1) }),
    marked(letter, { level: '0' }),
  ];
  const integrals = conserved.map(
    ({ of }, n) =>
      formula`${invariant(`${n + 1}`)} = ${both('integral of ', '\\int ')}${bracketed(writing.operator(of))}${both('', '\\,\\mathrm{d}\\Omega')}`,
  );
  const blocks = [
    say`The scheme keeps ${conserved.map(({ name }) => name).join(' and ')}, that is`,
    equations('invariants', integrals),
    say`The result ${stepped} of step ${marked(names.level)} is moved to`,
    equations('projection', [
      formula`${next} = ${stepped} + ${summed(j, formula`${weight}*${direction}`)}`,
      formula`${invariant(k)}${bracketed(next)} = ${invariant(k)}${bracketed(first)}`,
    ]),
    say`The directions ${direction} are smooth functions that are made from the solution, such as its first powers and its change in the step.
      Of all the weights ${weight} that restore the invariants, Newton's method finds those of the smallest move. That move is of the size of
      the error of one step, so the order is kept.`,
  ];
  return { title: 'Conservation', blocks };
};

/** How the initial data become coefficients. */

import { HALF, jet, T, X, ZERO } from '../../../algebra/expression.js';
import { toText } from '../../../algebra/print.js';
import { substitute } from '../../../algebra/traverse.js';
import type { Fit } from '../../../discretise/fit.js';
import { stepProgram } from '../../../discretise/step-program.js';
import { intervalOf, SIDES } from '../../../problem/axes.js';
import { fieldsOfSpace } from '../../../problem/border.js';
import type { Field } from '../../../problem/problem.js';
import { equations, type Maths } from '../../typeset/blocks.js';
import { fromLeft, type Span } from '../indices.js';
import { both, type Marks, marked, summed } from '../notation.js';
import { cellRow, combination, generalEntry, hasPointRows, knotRow } from '../point-values.js';
import type { SectionWriter, Writing } from '../writing.js';
import { boundaryData, endValue, furtherValues, pointNear } from './closure.js';

/** A derivative of the data of a field at a point, such as Re u_t(x_m, 0). */
function dataAt(writing: Writing, { declared, rate, part }: Field, order: number, place: Maths): Maths {
  const { discretisation, formula } = writing;
  const value = formula`${marked(declared, { derivative: 'x'.repeat(order) + 't'.repeat(rate) })}(${place}, ${discretisation.run.start})`;
  return part ? both(`${part}(${value.text})`, `\\operatorname{${part === 're' ? 'Re' : 'Im'}} ${value.math}`) : value;
}

const AT_START: Marks = { level: '0' };

function interpolation(writing: Writing, fit: Fit & { kind: 'interpolate' }, index: number): Maths[] {
  const { discretisation, names, formula } = writing;
  const { problem, basis } = discretisation;
  const field = problem.fields[index];
  const [m, j] = [names.row, names.column];
  if (problem.axes.length > 1) {
    const node = both(
      problem.axes.map(({ variable }) => `${toText(variable)}[${m}]`).join(', '),
      problem.axes.map(({ variable }) => `${toText(variable)}_{${m}}`).join(', '),
    );
    return [formula`${writing.coefficient(field.name, m, AT_START)} = ${dataAt(writing, field, 0, node)}`];
  }
  const place = marked('x', { index: fit.at === 'knots' ? m : `${m}+1/2` });
  const general = summed(
    j,
    formula`${generalEntry(writing, jet(field.name), j, place, j)}*${writing.coefficient(field.name, j, AT_START)}`,
  );
  const row = hasPointRows(discretisation) && (fit.at === 'knots' ? knotRow(writing, 0) : cellRow(writing, 0, HALF));
  const value =
    basis.pieces.length === 0
      ? writing.coefficient(field.name, m, AT_START)
      : row
        ? combination(writing, field.name, row, m, AT_START)
        : general;
  const points: Span = [fromLeft(0), { perCell: 1, extra: problem.conditions ? 0 : -1 }];
  const [left, right] = SIDES.map((side, k) =>
    fit.ends[index][side].map(({ order, value: declared }) => {
      const given =
        declared &&
        substitute(declared, [
          [X, intervalOf(problem)[k]],
          [T, discretisation.run.start],
        ]);
      const data = given ? boundaryData(writing, given) : dataAt(writing, field, order, pointNear(writing, side));
      return formula`${endValue(writing, jet(field.name, order), side, ZERO, AT_START)} = ${data}`;
    }),
  );
  return [...left, formula`${value} = ${dataAt(writing, field, 0, place)},  ${writing.over(m, points)}`, ...right];
}

function projection(writing: Writing, field: Field): Maths {
  const { names, formula } = writing;
  const [test, trial] = [names.row, names.column].map((index) => marked(names.basis, { index }));
  const mass = summed(
    names.column,
    formula`${writing.coefficient(field.name, names.column, AT_START)}*${writing.integral(formula`${test}*${trial}`)}`,
  );
  return formula`${mass} = ${writing.integral(formula`${test}*${dataAt(writing, field, 0, both('x'))}`)}`;
}

export const fitSection: SectionWriter = (writing) => {
  const { discretisation, names, say, phrase } = writing;
  const { fit, problem, basis, time } = discretisation;
  const title = 'Initial fit';
  if (!time.rules) return { title, blocks: [] };
  const fitted = [...fieldsOfSpace(problem).keys()].filter((index) => problem.initial[index] !== undefined);
  const hasDeclaredEnds =
    fit.kind === 'interpolate' && fit.ends.some(({ left, right }) => [...left, ...right].some(({ value }) => value));
  const isOneShown = fitted.length > 1 && basis.pieces.length > 0 && !hasDeclaredEnds;
  const lines = fitted
    .slice(0, isOneShown ? 1 : undefined)
    .flatMap((index) =>
      fit.kind === 'project' ? projection(writing, problem.fields[index]) : interpolation(writing, fit, index),
    );
  const hasEnds = fit.kind === 'interpolate' && fit.ends.some(({ left, right }) => left.length + right.length > 0);
  const how =
    fit.kind === 'project'
      ? phrase`The first coefficients are those of the projection of the initial data. For each ${marked(names.row)},`
      : basis.pieces.length === 0
        ? 'The first level holds the initial data at the nodes:'
        : `The first coefficients interpolate the initial data at the ${fit.at}${hasEnds ? ', with derivatives at the ends for the spare functions' : ''}:`;
  const { settlesStart, imposesConditions, settlesIfMissed } = stepProgram(discretisation);
  const remarks = [
    isOneShown && 'The other fields that have initial data are fitted alike.',
    settlesStart &&
      'The coefficients are then corrected by a step of length 0, so that the constraints and the rows at the ends hold at the start too.',
    !settlesStart &&
      (imposesConditions || settlesIfMissed) &&
      'If the fit misses a boundary condition, it is corrected by a step of length 0.',
    fit.kind === 'interpolate' &&
      fit.refit &&
      'After each step the fit is repeated, with the new values at the knots as its data.',
  ].filter((remark) => typeof remark === 'string');
  const blocks = [
    say`${how}`,
    equations('fit', lines),
    ...furtherValues(writing),
    ...(remarks.length > 0 ? [say`${remarks.join(' ')}`] : []),
  ];
  return { title, blocks: lines.length > 0 ? blocks : [] };
};

import { brief } from '../../../runtime/contract/errors.js';
import { scientific } from '../../display/numbers.js';
import { formatTable } from '../../display/table.js';
import type { Approximation } from './approximate.js';

const indented = (rows: string[][]): string => formatTable(rows).replace(/^/gm, '   ');

function relationLines({ relations, slopes, h }: Approximation): string[] {
  const rows = (entries: Approximation['relations'][number]['terms']): string[][] =>
    entries.map(({ of, exact, value }) => [of, brief(value, 11), exact]);
  const title = slopes === 'smooth' ? 'Smoothness at a knot' : 'A slope from values';
  return relations.flatMap(({ terms, remainder }) => [
    `${title}: the sum of these terms is 0. Positions are in cells from the knot, and numbers are at h = ${brief(h)}.`,
    indented([...rows(terms), ['leaving', '', ''], ...rows(remainder)]),
    '',
  ]);
}

function errorLines({ constant, error, at, bound, bounds, h, slopes }: Approximation): string[] {
  const stated = Object.entries(bounds).map(
    ([name, value]) => `The bound ${name} is ${value === null ? 'not known' : scientific(value, 5)}.`,
  );
  return [
    ...(constant
      ? [
          `With exact data, |u - U| <= K h^${constant.order} max |${constant.operator}|, where K = ${brief(constant.value, constant.exact ? 9 : 4)} at h = ${brief(h)}.`,
          ...(constant.exact ? [`   K = ${constant.exact}`] : []),
        ]
      : ['Shifts do not keep the span of this system, so it has no single error constant.']),
    ...(bound === null ? [] : [`For this function that is ${scientific(bound, 5)}.`]),
    ...stated,
    error === null
      ? 'No error is measured: that takes a function under approximate.of, or a table with rows between the knots.'
      : `The largest error, with ${slopes} slopes, is ${scientific(error, 5)}, at x = ${brief(at as number)}.`,
  ];
}

export function formatApproximation(approximation: Approximation): string {
  const { basis, determinant } = approximation;
  return [
    'On a cell, with xi the distance from its left knot x_j, U is the sum of each datum times its function:',
    indented(basis.map(({ of, exact }) => [of, exact])),
    `The determinant is ${determinant}.`,
    '',
    ...relationLines(approximation),
    ...errorLines(approximation),
  ].join('\n');
}

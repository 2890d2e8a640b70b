/** The declared run, and its refinements. */

import { latexName, latexNumber } from '../../../../generator/algebra/latex.js';
import { range } from '../../../../generator/algebra/lists.js';
import {
  type Block,
  type Inline,
  math,
  numbers,
  paragraph,
  type Table,
  table,
} from '../../../../generator/explain/typeset/blocks.js';
import type { Result, Snapshot } from '../../../../runtime/contract/result.js';
import { realScalars } from '../../../display/scalars.js';
import type { Plot } from '../../../plots/plot.js';
import { rounded, type Section, section, valued, withPowerOfTen } from '../../../plots/section.js';
import { spread } from '../../../plots/thin.js';
import type { Converged } from '../../converge/converge.js';
import { convergencePlots } from '../../converge/plots.js';

const MOST_ROWS = 21;
/** More columns than this, beside that of the time, go to a further table. */
const MOST_COLUMNS = 4;

type Cell = readonly [heading: Inline, value: Inline];

function errorCells({ errors }: Snapshot): Cell[] {
  return Object.entries(errors).flatMap(([field, { linf, l2 }]): Cell[] => [
    [math(`L_\\infty(${latexName(field)})`), withPowerOfTen(linf)],
    [math(`L_2(${latexName(field)})`), withPowerOfTen(l2)],
  ]);
}

const valueCells = (values: Snapshot['measures'] = {}): Cell[] =>
  Object.entries(values).map(([name, value]) => [
    name,
    value === null ? 'none' : math(latexNumber(value.toPrecision(11))),
  ]);

function historyTables({ history, steps }: Result, caption: string, cellsOf: (snapshot: Snapshot) => Cell[]): Table[] {
  const shown = spread(history, MOST_ROWS);
  const thinning = shown.length < history.length ? `, at ${shown.length} of the ${history.length} output times` : '';
  const count = Math.ceil(cellsOf(history[0]).length / MOST_COLUMNS);
  return range(count).map((k) => {
    const rows = shown.map((snapshot): Cell[] => [
      ...(steps > 0 ? [[math('t'), rounded(snapshot.t, 12)] as const] : []),
      ...cellsOf(snapshot).slice(k * MOST_COLUMNS, (k + 1) * MOST_COLUMNS),
    ]);
    const columns = rows[0].map(([heading]) => numbers(heading));
    const values = rows.map((row) => row.map(([, value]) => value));
    return table(`${caption}${thinning}${k > 0 ? ', continued' : ''}.`, columns, values);
  });
}

function estimateParagraphs({ estimate = {}, steps }: Result): Block[] {
  return Object.entries(estimate).map(([field, { linf }]) =>
    paragraph(
      'There is no exact solution for ',
      math(latexName(field)),
      `. Runs on other meshes put its maximum error${steps > 0 ? ' at the end' : ''} at `,
      withPowerOfTen(linf, 2),
      '.',
    ),
  );
}

export function resultTables(result: Result): Block[] {
  return [
    ...estimateParagraphs(result),
    ...historyTables(result, 'The errors at the nodes', errorCells),
    ...historyTables(result, 'The scalars', ({ scalars }) => valueCells(realScalars(scalars))),
    ...historyTables(result, 'The invariants', ({ invariants }) => valueCells(invariants)),
    ...historyTables(result, 'The measures', ({ measures }) => valueCells(measures)),
  ];
}

export function resultsSection(result: Result, plots: readonly Plot[]): Section {
  const { x, steps, t, errors, conditioning } = result;
  const kernel = conditioning && [
    'The kernel has the shape ',
    rounded(conditioning.shape, 5),
    ' and the condition number ',
    withPowerOfTen(conditioning.kernel, 3),
    `; it was set up in ${conditioning.setUpDigits} digits.`,
  ];
  const size =
    steps > 0
      ? [`The run takes ${steps} steps on ${x.length} nodes, to `, ...valued('t', t, 12), '.']
      : [`The mesh has ${x.length} nodes.`];
  const largest = Object.entries(errors).flatMap(([field, { linf }]) => [
    ' The maximum error of ',
    math(latexName(field)),
    steps > 0 ? ' is then ' : ' is ',
    withPowerOfTen(linf),
    '.',
  ]);
  const text = [[...size, ...largest], ...(kernel ? [kernel] : [])].map((line) => paragraph(...line));
  return section('Results', [...text, ...resultTables(result), ...plots]);
}

export function convergenceSection(converged: Converged): Section {
  const { against, rows } = converged;
  const hasStep = rows[0].dt !== null;
  const reference = against === 'exact' ? 'the exact solution' : 'the next finer run';
  const headings = [math('h'), ...(hasStep ? [math('\\Delta t')] : []), 'Maximum error', 'Order'];
  const caption = `The error against ${reference}, at the nodes${hasStep ? ' and the end of the run' : ''}.`;
  const cells = rows.map(({ h, dt, error, order, roundOff }) => [
    rounded(h),
    ...(dt === null ? [] : [rounded(dt)]),
    withPowerOfTen(error),
    roundOff ? 'round-off' : order === null ? '' : math(order.toFixed(2)),
  ]);
  const intro = paragraph(
    `The run is repeated ${rows.length > 2 ? `at ${rows.length} resolutions` : 'at a second resolution'}. The order is that which two neighbouring rows of the table show.`,
  );
  return section('Convergence', [intro, table(caption, headings.map(numbers), cells), ...convergencePlots(converged)]);
}

import type { Summary } from '../../../generator/explain/typeset/understood.js';
import type { Result, Snapshot } from '../../../runtime/contract/result.js';
import { gridNodesOf } from '../../../runtime/mesh/mesh.js';
import { chosenFlags, estimateSentences } from '../../display/error-control.js';
import { scientific, significant } from '../../display/numbers.js';
import { realScalars } from '../../display/scalars.js';
import { formatTable } from '../../display/table.js';
import { extent } from '../../plots/plot.js';

function columnsOf({ t, errors, invariants, measures, scalars }: Snapshot): [heading: string, cell: string][] {
  return [
    ['t', significant(t, 12)],
    ...Object.entries(errors).flatMap(([field, { linf, l2 }]): [string, string][] => [
      [`max error ${field}`, scientific(linf)],
      [`L2 error ${field}`, scientific(l2)],
    ]),
    ...[realScalars(scalars), invariants, measures ?? {}]
      .flatMap(Object.entries)
      .map(([name, value]): [string, string] => [name, value?.toPrecision(11) ?? 'none']),
  ];
}

function rangeOf(name: string, values: Result['fields'][string]): string {
  const [label, numbers] = Array.isArray(values)
    ? [name, values]
    : [`|${name}|`, values.re.map((re, m) => Math.hypot(re, values.im[m]))];
  const [least, most] = extent(numbers);
  return `${label} ranges from ${significant(least, 7)} to ${significant(most, 7)}.`;
}

function stopSentences({ stop, t, steps }: Result): string[] {
  if (!stop) return [];
  if (!stop.met) return [`The run reached its end before ${stop.condition} held.`];
  return [
    steps > 0
      ? `The run stopped at t = ${t}, where ${stop.condition} first holds.`
      : `The run took no step, since ${stop.condition} holds at the start.`,
  ];
}

export function formatSummary(summary: Summary): string {
  return formatTable(summary.flatMap(([label, lines]) => lines.map((line, k) => [k ? '' : label, line])));
}

export function formatRun(result: Result, emphasised = (headline: string): string => headline): string {
  const { t, steps, x, fields, errors, history, seconds, conditioning } = result;
  const columns = history.map(columnsOf);
  const table = formatTable([
    columns[0].map(([heading]) => heading),
    ...columns.map((row) => row.map(([, cell]) => cell)),
  ]);
  const when = steps > 0 ? ` at t = ${t}` : '';
  const headlines = Object.entries(fields).flatMap(([name, values]) =>
    Object.hasOwn(errors, name)
      ? `The maximum error of ${name} is ${scientific(errors[name].linf)}${when}.`
      : [`${steps > 0 ? `At t = ${t}, ` : ''}${rangeOf(name, values)}`, ...estimateSentences(result, name)],
  );
  const ofScalars = Object.keys(result.scalars ?? {}).flatMap((name) =>
    Object.hasOwn(errors, name)
      ? `The error of ${name} is ${scientific(errors[name].linf)}${when}.`
      : estimateSentences(result, name),
  );
  const checked = seconds.check === undefined ? '' : `, checked in ${seconds.check.toFixed(2)} s`;
  const chosen = result.chosen
    ? ['', 'These settings repeat the run without a search:', chosenFlags(result.chosen)]
    : [];
  const cells = gridNodesOf(result).map(({ length }) => length - 1);
  const size = result.y && conditioning ? `${x.length} nodes` : `${cells.join(' x ')} cells`;
  const cost = `${size}, ${steps} steps; generated in ${seconds.generate.toFixed(2)} s, solved in ${seconds.solve.toFixed(2)} s${checked}.`;
  const kernel = conditioning
    ? [
        `The kernel has the shape ${significant(conditioning.shape, 5)} and the condition number ${scientific(conditioning.kernel, 3)}; it was set up in ${conditioning.setUpDigits} digits.`,
      ]
    : [];
  return [
    ...(columns[0].length > 1 ? [table, ''] : []),
    ...stopSentences(result),
    ...headlines.map((line) => emphasised(line)),
    ...ofScalars,
    ...kernel,
    cost,
    ...chosen,
  ].join('\n');
}

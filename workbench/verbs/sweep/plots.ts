/** The plots of a sweep: work against precision, and the error along a varied number. */

import {
  COLOURS,
  extent,
  linearAxis,
  logAxis,
  type Plot,
  plain,
  plot,
  SHAPES,
  type SpecPart,
} from '../../plots/plot.js';
import { figureOf } from './rows/ranking.js';
import type { Vary } from './rows/vary.js';
import type { Swept } from './sweep.js';
import { valueText } from './text.js';

/** The keys that trade work for precision. Rows that differ only in these are joined by a line. */
const RESOLUTION = /^(mesh\.(h|cells)|run\.dt|time\.tolerance)(,|$)/;

const TITLES = { error: 'maximum error', estimate: 'estimated error', drift: 'largest drift of an invariant' };

interface Point {
  readonly row: number;
  readonly seconds: number;
  readonly error: number;
  /** One for each `Vary`. */
  readonly values: readonly unknown[];
}

function pointsOf({ vary, rows, rankedBy }: Swept): Point[] {
  const strides = vary.map((_, j) => vary.slice(j + 1).reduce((count, [, values]) => count * values.length, 1));
  return rows.flatMap((row, k) => {
    const error = figureOf(row, rankedBy);
    const values = vary.map(([, all], j) => all[Math.floor(k / strides[j]) % all.length]);
    return error && row.seconds.solve ? [{ row: k + 1, seconds: row.seconds.solve, error, values }] : [];
  });
}

/** The varied values but for those `along` a line, split so that the first ones give a colour and the rest a shape. */
function layersOf(
  vary: readonly Vary[],
  points: readonly Point[],
  along: readonly number[],
  axes: SpecPart,
  xOf: (point: Point) => number,
): SpecPart[] {
  const others = [...vary.keys()].filter((j) => !along.includes(j) && vary[j][1].length > 1);
  const label = ({ values }: Point, group: readonly number[]): string =>
    plain(group.map((j) => valueText(values[j])).join(', '));
  const labels = (group: readonly number[]): string[] => [...new Set(points.map((point) => label(point, group)))];
  const splits = others.map((_, k) => [others.slice(0, k + 1), others.slice(k + 1)]);
  const split = splits.find(
    ([first, rest]) => labels(first).length <= COLOURS.length && labels(rest).length <= SHAPES.length,
  );
  const [coloured, shaped] = split ?? [[], []];
  const channel = (field: string, group: readonly number[], range: readonly string[], legend: SpecPart): SpecPart =>
    group.length === 0
      ? { value: range[0] }
      : {
          field,
          type: 'nominal',
          scale: { domain: labels(group), range },
          legend: {
            title: plain(group.map((j) => vary[j][0]).join(', ')),
            symbolSize: 70,
            symbolStrokeWidth: 1.4,
            ...legend,
          },
        };
  const values = points.map((point) => ({
    x: xOf(point),
    y: point.error,
    row: point.row,
    colour: label(point, coloured),
    shape: label(point, shaped),
    line: label(point, others),
  }));
  const color = channel('colour', coloured, COLOURS, { symbolType: 'circle' });
  const shape = channel('shape', shaped, SHAPES, { symbolStrokeColor: '#000' });
  const line = {
    data: { values },
    mark: { type: 'line', order: false, strokeWidth: 1.1 },
    encoding: { ...axes, color, detail: { field: 'line', type: 'nominal' } },
  };
  // With too many kinds for a legend, the rows that no other beats in both respects are numbered.
  let least = Number.POSITIVE_INFINITY;
  const best = values
    .toSorted((a, b) => a.x - b.x)
    .filter(({ y }) => {
      least = Math.min(least, y);
      return y === least;
    });
  const numbers = {
    data: { values: best },
    mark: { type: 'text', align: 'right', dx: -6, dy: 6, fontSize: 11 },
    encoding: { ...axes, text: { field: 'row', type: 'nominal' } },
  };
  return [
    ...(along.length > 0 ? [line] : []),
    {
      data: { values },
      mark: { type: 'point', size: points.length > 60 ? 18 : 50, strokeWidth: 1.4, opacity: 1 },
      encoding: { ...axes, color, shape },
    },
    ...(others.length > 0 && !split ? [numbers] : []),
  ];
}

/** Nothing if no row has an error or a drift above zero. */
export function sweepPlots(swept: Swept): Plot[] {
  const { vary, rankedBy } = swept;
  const points = pointsOf(swept);
  if (points.length === 0) return [];
  const title = TITLES[rankedBy ?? 'error'];
  const [errors, times] = [points.map(({ error }) => error), points.map(({ seconds }) => seconds)];
  const [y, cost] = [logAxis('y', title, errors), logAxis('x', 'seconds to solve', times)];
  const resolution = [...vary.keys()].filter((j) => RESOLUTION.test(vary[j][0])).slice(-1);
  const byCost = layersOf(vary, points, resolution, { x: cost, y }, ({ seconds }) => seconds);
  const plots = [plot('work-precision', 'Work against precision.', byCost)];
  const [longest] = vary
    .filter(([, values]) => values.length > 2 && values.every((value) => typeof value === 'number'))
    .toReversed()
    .sort(([, a], [, b]) => b.length - a.length);
  if (!longest) return plots;
  const [keys, numbers] = longest as [string, number[]];
  const [j, [least, most]] = [vary.indexOf(longest), extent(numbers)];
  const x =
    least > 0 && most >= 4 * least && numbers.length < 12 && !(numbers.every(Number.isInteger) && most < 10)
      ? logAxis('x', keys, numbers, numbers)
      : linearAxis('x', keys, numbers);
  if (numbers.length < 12) Object.assign(x.axis as SpecPart, { values: numbers });
  const xOf = ({ values }: Point): number => values[j] as number;
  const inOrder = points.toSorted((a, b) => xOf(a) - xOf(b));
  const layers = layersOf(vary, inOrder, [j], { x, y }, xOf);
  return [...plots, plot('sweep-errors', `The ${title} against ${keys}.`, layers)];
}

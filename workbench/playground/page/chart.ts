/** One moving picture. Its axes hold all of a run, so only its data change from still to still. */

import type { View } from 'vega';
import { extent, labelsFor, linearAxis, plain, plot, type SpecPart } from '../../plots/plot.js';
import type { Trace } from '../protocol.js';
import { drawn } from './draw.js';

export interface Series {
  readonly name: string;
  readonly colour: string;
  readonly dash: readonly number[];
  readonly trace: Trace;
}

export type Range = readonly [least: number, most: number];

export const isCurve = ({ coordinates }: Trace): boolean => coordinates.length === 1;

const DATA = 'still';

function curves(series: readonly Series[], title: string, range: Range, columns: number): SpecPart {
  const ends = series.flatMap(({ trace }) => extent(trace.coordinates[0]));
  const y = linearAxis('value', title, range);
  const by = (values: unknown[]): SpecPart => ({
    field: 'series',
    type: 'nominal',
    scale: { domain: series.map(({ name }) => plain(name)), range: values },
    legend: series.length > 1 ? { title: null, orient: 'top', columns } : null,
  });
  return {
    data: { name: DATA },
    mark: { type: 'line', order: false, clip: true },
    encoding: {
      x: linearAxis('x', 'x', ends, 0),
      // One width for the labels keeps the pictures in line with each other.
      y: { ...y, axis: { ...(y.axis as SpecPart), minExtent: 46 } },
      color: by(series.map(({ colour }) => colour)),
      strokeDash: by(series.map(({ dash }) => dash)),
    },
  };
}

/** In two dimensions each point is a tile. */
function tiles({ coordinates: [x, y] }: Trace, title: string, range: Range, side: number): SpecPart {
  const margin = 0.5 / Math.max(1, Math.sqrt(x.length) - 1);
  return {
    data: { name: DATA },
    mark: { type: 'square', opacity: 1, size: (1.04 * side) ** 2 / x.length, clip: true },
    encoding: {
      x: linearAxis('x', 'x', x, margin),
      y: linearAxis('y', 'y', y, margin),
      color: {
        field: 'value',
        type: 'quantitative',
        scale: { domain: range, scheme: 'viridis' },
        legend: { title: plain(title), ...labelsFor(...range) },
      },
    },
  };
}

/** With no series it is hidden. Of a field in two dimensions, only the first series is shown. */
type Chart = (series: readonly Series[], title: string, range: Range) => void;

export function chartIn(container: HTMLElement, height: number): Chart {
  /** The view, and what it was compiled for. */
  let [view, compiledFor] = [undefined as View | undefined, ''];
  return (series, title, range) => {
    container.hidden = series.length === 0;
    const room = container.clientWidth;
    if (room === 0) return;
    const [{ trace }] = series;
    const isPlane = !isCurve(trace);
    const shown = isPlane ? series.slice(0, 1) : series;
    const domains = shown.map(({ name, trace: { coordinates } }) => [name, coordinates.map(extent)]);
    const shape = JSON.stringify([domains, isPlane && trace.values.length, title, range, room]);
    if (shape !== compiledFor || !view) {
      const side = Math.min(300, room - 110);
      const layer = isPlane ? tiles(trace, title, range, side) : curves(shown, title, range, room < 480 ? 2 : 4);
      const autosize = { type: 'fit-x', contains: 'padding' };
      const size = isPlane ? { width: side, height: side } : { width: room, height, autosize };
      const { spec } = plot('still', '', [layer], { ...size, resolve: {} });
      view?.finalize();
      [view, compiledFor] = [drawn(spec, container, isPlane ? room : Number.POSITIVE_INFINITY), shape];
    }
    const rows = shown.flatMap(({ name, trace: { coordinates, values } }) =>
      values.map((value, m) => ({ series: plain(name), x: coordinates[0][m], y: coordinates[1]?.[m], value })),
    );
    view.data(DATA, rows).run();
  };
}

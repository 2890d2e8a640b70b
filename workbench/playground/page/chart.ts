/** One moving picture. Its axes hold all of a run, so only its data change from still to still. */

import type { View } from 'vega';
import { significant } from '../../display/numbers.js';
import { extremesOf } from '../../plots/description.js';
import { extent, linearAxis, plain, plot, type SpecPart } from '../../plots/plot.js';
import { colourScaleFor, pictureOf, type Raster, rasterLayers } from '../../plots/raster.js';
import { aspectOf, rasterOf, type Slice } from '../../plots/slices.js';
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
/** The longer side of a colour map, and the room that its axes take. */
const [MAP_SIDE, MAP_MARGINS] = [300, 110];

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

/** The layers of a colour map, whose picture is then replaced from still to still. */
function map(raster: Raster, range: Range, height: number): SpecPart[] {
  const [picture, bar] = rasterLayers(raster, colourScaleFor(range), height);
  return [{ ...picture, data: { name: DATA } }, bar];
}

/** With no series it is hidden. Of a field in two dimensions, only the first series is shown. */
interface Chart {
  show(series: readonly Series[], title: string, range: Range): void;
  svg(): Promise<string> | undefined;
}

function descriptionOf(series: readonly Series[], title: string): string {
  const sentences = series.map(({ name, trace: { coordinates, values, axes = ['x'] } }) => {
    const placeOf = (k: number): string => {
      const indices = [k % coordinates[0].length, Math.floor(k / coordinates[0].length)];
      return coordinates.map((nodes, axis) => `${axes[axis]} = ${significant(nodes[indices[axis]], 3)}`).join(', ');
    };
    return extremesOf(name, values, placeOf);
  });
  return [`A plot of ${title}.`, ...sentences].join(' ');
}

export function chartIn(container: HTMLElement, height: number): Chart {
  /** The view, and what it was compiled for. */
  let [view, compiledFor] = [undefined as View | undefined, ''];
  const show: Chart['show'] = (series, title, range) => {
    container.hidden = series.length === 0;
    const room = container.clientWidth;
    if (room === 0) return;
    const [{ trace }] = series;
    const raster = isCurve(trace) ? undefined : rasterOf(trace as Slice, title, MAP_SIDE);
    const shown = raster ? series.slice(0, 1) : series;
    const domains = shown.map(({ name, trace: { coordinates } }) => [name, coordinates.map(extent)]);
    const shape = JSON.stringify([domains, title, range, room]);
    if (shape !== compiledFor || !view) {
      const side = Math.min(MAP_SIDE, room - MAP_MARGINS);
      const size = raster
        ? { width: side * Math.min(1, aspectOf(trace)), height: side / Math.max(1, aspectOf(trace)) }
        : { width: room, height, autosize: { type: 'fit-x', contains: 'padding' } };
      const layers = raster ? map(raster, range, size.height) : [curves(shown, title, range, room < 480 ? 2 : 4)];
      const { spec } = plot('still', '', layers, { ...size, resolve: {} });
      view?.finalize();
      [view, compiledFor] = [drawn(spec, container, raster ? room : Number.POSITIVE_INFINITY), shape];
    }
    // A new view has put a label of its own there.
    container.ariaLabel = descriptionOf(shown, title);
    const points = ({ name, trace: { coordinates, values } }: Series): SpecPart[] =>
      values.map((value, m) => ({ series: plain(name), x: coordinates[0][m], value }));
    view.data(DATA, raster ? [pictureOf(raster, colourScaleFor(range))] : shown.flatMap(points)).run();
  };
  return { show, svg: () => view?.toSVG() };
}

/** A map of values as one embedded picture under vector axes: a rectangle for each value would take megabytes. */

import { encode } from 'fast-png';
import { strFromU8 } from 'fflate';
import { extent, labelsFor, linearAxis, plain, type SpecPart } from '../../../plots/plot.js';

/** Viridis, and Brewer's blue to red. Both are safe for colour-blind readers. */
const SEQUENTIAL = ['#440154', '#472d7b', '#3b528b', '#2c728e', '#21918c', '#28ae80', '#5ec962', '#addc30', '#fde725'];
const DIVERGING = ['#2166ac', '#4393c3', '#92c5de', '#d1e5f0', '#f7f7f7', '#fddbc7', '#f4a582', '#d6604d', '#b2182b'];
const SHADES = 256;

export interface Raster {
  /** From the top down. */
  readonly rows: readonly ArrayLike<number>[];
  readonly x: readonly [title: string, from: number, to: number];
  readonly y: readonly [title: string, from: number, to: number];
  readonly title: string;
}

/** The red, green and blue of each shade, interpolated between the stops. */
function paletteOf(stops: readonly string[]): number[][] {
  return Array.from({ length: SHADES }, (_, shade) => {
    const position = (shade * (stops.length - 1)) / (SHADES - 1);
    const [below, above] = [stops[Math.floor(position)], stops[Math.ceil(position)]];
    return [1, 3, 5].map((digit) => {
      const [from, to] = [below, above].map((stop) => Number.parseInt(stop.slice(digit, digit + 2), 16));
      return Math.round(from + (to - from) * (position % 1));
    });
  });
}

/** An indexed PNG, as a data address. */
function picture(shades: readonly number[][], stops: readonly string[]): string {
  const [width, height, data] = [shades[0].length, shades.length, Uint8Array.from(shades.flat())];
  const bytes = encode({ width, height, data, channels: 1, palette: paletteOf(stops) }, { zlib: { level: 6 } });
  return `data:image/png;base64,${btoa(strFromU8(bytes, true))}`;
}

export function rasterLayers({ rows, x, y, title }: Raster): SpecPart[] {
  const [least, most] = extent(rows.flatMap((row) => extent(Array.from(row))));
  const size = Math.max(-least, most);
  const hasBothSigns = Math.min(-least, most) > 0.2 * size;
  const [low, high] = hasBothSigns ? [-size, size] : [least, most > least ? most : least + 1];
  const stops = hasBothSigns ? DIVERGING : SEQUENTIAL;
  const shades = rows.map((row) =>
    Array.from(row, (value) => Math.round(((SHADES - 1) * (value - low)) / (high - low))),
  );
  const [across, up] = [x, y].map(([name, ...range], k) => linearAxis('xy'[k], name, range, 0));
  const corners = { x: x[1], x2: x[2], y: y[1], y2: y[2] };
  const color = {
    field: 'value',
    type: 'quantitative',
    scale: {
      domain: stops.map((_, k) => low + ((high - low) * k) / (stops.length - 1)),
      range: stops,
      interpolate: 'rgb',
    },
    legend: { title: plain(title), gradientLength: 240, ...labelsFor(low, high) },
  };
  return [
    {
      data: { values: [{ ...corners, url: picture(shades, stops) }] },
      mark: { type: 'image', aspect: false },
      encoding: { x: across, y: up, x2: { field: 'x2' }, y2: { field: 'y2' }, url: { field: 'url', type: 'nominal' } },
    },
    // A picture has no legend of its own.
    { data: { values: [{ value: low }] }, mark: { type: 'square', size: 0, opacity: 1 }, encoding: { color } },
  ];
}

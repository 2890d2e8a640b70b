/** A map of values as one embedded picture under vector axes: a rectangle for each value would take megabytes. */

import { encode } from 'fast-png';
import { strFromU8 } from 'fflate';
import { extent, labelsFor, linearAxis, plain, type SpecPart } from './plot.js';

/** Viridis, and Brewer's blue to red. Both are safe for colour-blind readers. */
const SEQUENTIAL = ['#440154', '#472d7b', '#3b528b', '#2c728e', '#21918c', '#28ae80', '#5ec962', '#addc30', '#fde725'];
const DIVERGING = ['#2166ac', '#4393c3', '#92c5de', '#d1e5f0', '#f7f7f7', '#fddbc7', '#f4a582', '#d6604d', '#b2182b'];
const SHADES = 256;
const BAR_TICKS = 5;
/** Values have both signs if each reaches this share of the largest magnitude. */
const BOTH_SIGNS = 0.2;

export interface Raster {
  /** From the top down. */
  readonly rows: readonly ArrayLike<number>[];
  readonly x: readonly [title: string, from: number, to: number];
  readonly y: readonly [title: string, from: number, to: number];
  readonly title: string;
}

/** The values at the two ends of a colour bar, and its colours. */
export interface ColourScale {
  readonly low: number;
  readonly high: number;
  readonly stops: readonly string[];
}

/** Values of both signs get a scale that is white at 0. */
export function colourScaleFor([least, most]: readonly [number, number]): ColourScale {
  const size = Math.max(-least, most);
  if (Math.min(-least, most) > BOTH_SIGNS * size) return { low: -size, high: size, stops: DIVERGING };
  return { low: least, high: most > least ? most : least + 1, stops: SEQUENTIAL };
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

/** An indexed PNG, with a pixel for each value. */
export function pngOf(rows: Raster['rows'], { low, high, stops }: ColourScale): Uint8Array {
  const [width, height] = [rows[0].length, rows.length];
  const shades = new Uint8ClampedArray(width * height);
  for (const [j, row] of rows.entries())
    for (let i = 0; i < width; i++) shades[j * width + i] = Math.round(((SHADES - 1) * (row[i] - low)) / (high - low));
  const data = new Uint8Array(shades.buffer);
  return encode({ width, height, data, channels: 1, palette: paletteOf(stops) }, { zlib: { level: 6 } });
}

/** The one datum of a map: its corners, and its picture as a data address. */
export function pictureOf({ rows, x, y }: Raster, scale: ColourScale): SpecPart {
  const bytes = pngOf(rows, scale);
  return { x: x[1], x2: x[2], y: y[1], y2: y[2], url: `data:image/png;base64,${btoa(strFromU8(bytes, true))}` };
}

/** The picture, and the colour bar. By default the scale spans the values of the picture. */
export function rasterLayers(
  raster: Raster,
  scale = colourScaleFor(extent(raster.rows.flatMap((row) => extent(Array.from(row))))),
  barLength = 240,
): [picture: SpecPart, bar: SpecPart] {
  const { low, high, stops } = scale;
  const [across, up] = [raster.x, raster.y].map(([name, ...range], k) => linearAxis('xy'[k], name, range, 0));
  const color = {
    field: 'value',
    type: 'quantitative',
    scale: {
      domain: stops.map((_, k) => low + ((high - low) * k) / (stops.length - 1)),
      range: stops,
      interpolate: 'rgb',
    },
    legend: { title: plain(raster.title), gradientLength: barLength, tickCount: BAR_TICKS, ...labelsFor(low, high) },
  };
  return [
    {
      data: { values: [pictureOf(raster, scale)] },
      mark: { type: 'image', aspect: false },
      encoding: { x: across, y: up, x2: { field: 'x2' }, y2: { field: 'y2' }, url: { field: 'url', type: 'nominal' } },
    },
    // A picture has no legend of its own.
    { data: { values: [{ value: low }] }, mark: { type: 'square', size: 0, opacity: 1 }, encoding: { color } },
  ];
}

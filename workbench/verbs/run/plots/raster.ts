/** A map of values as one embedded picture under vector axes: a rectangle for each value would take megabytes. */

import { zlibSync } from 'fflate';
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

function palette(stops: readonly string[]): number[] {
  const channel = (stop: number, k: number): number => Number.parseInt(stops[stop].slice(1 + 2 * k, 3 + 2 * k), 16);
  return Array.from({ length: 3 * SHADES }, (_, entry) => {
    const position = (Math.floor(entry / 3) * (stops.length - 1)) / (SHADES - 1);
    const [below, above] = [Math.floor(position), Math.ceil(position)].map((stop) => channel(stop, entry % 3));
    return Math.round(below + (above - below) * (position % 1));
  });
}

const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

/** Length, name, content and CRC-32. */
function chunk(name: string, content: Iterable<number>): number[] {
  const body = [...new TextEncoder().encode(name), ...content];
  let crc = -1;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return [...word(body.length - 4), ...body, ...word(~crc)];
}

/** An indexed PNG of eight bits, as a data address. Each row starts with its filter, which is none. */
function picture(shades: readonly number[][], stops: readonly string[]): string {
  const bytes = [
    ...[137, 80, 78, 71, 13, 10, 26, 10],
    ...chunk('IHDR', [...word(shades[0].length), ...word(shades.length), 8, 3, 0, 0, 0]),
    ...chunk('PLTE', palette(stops)),
    ...chunk('IDAT', zlibSync(Uint8Array.from(shades.flatMap((row) => [0, ...row])))),
    ...chunk('IEND', []),
  ];
  return `data:image/png;base64,${btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''))}`;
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

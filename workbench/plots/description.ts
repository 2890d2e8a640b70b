/** A plot in words, for those who cannot see it. */

import { significant } from '../display/numbers.js';
import { extent, type Plot, type SpecPart } from './plot.js';

const DIGITS = 3;
const MOST_SERIES = 6;

interface Layer {
  readonly data?: { readonly values?: readonly SpecPart[] };
  readonly encoding?: Record<string, { field?: string; axis?: SpecPart; legend?: SpecPart; scale?: SpecPart }>;
}

const between = ([least, most]: readonly number[]): string =>
  `from ${significant(least, DIGITS)} to ${significant(most, DIGITS)}`;

/** Where a quantity is least and largest. `placeOf` says where the value with that index lies. */
export function extremesOf(name: string, values: readonly number[], placeOf: (index: number) => string): string {
  const [least, most] = extent(values);
  if (least === most) return `${name} is ${significant(least, DIGITS)} everywhere.`;
  const at = (value: number): string => `${significant(value, DIGITS)} at ${placeOf(values.indexOf(value))}`;
  return `${name} is largest, ${at(most)}, and least, ${at(least)}.`;
}

function layersOf(spec: SpecPart): Layer[] {
  const parts = ['layer', 'concat', 'hconcat', 'vconcat'].flatMap((key) => (spec[key] ?? []) as SpecPart[]);
  return parts.length > 0 ? parts.flatMap(layersOf) : [spec];
}

/** The caption, the axes, and the extremes of each curve or the span of the colours. */
export function descriptionOf({ caption, spec }: Plot): string {
  const layers = layersOf(spec as unknown as SpecPart);
  const { data, encoding: { x, y } = {} } = layers.find(({ encoding }) => encoding?.x?.axis && encoding.y?.axis) ?? {};
  if (!x?.field || !y?.field) return caption;
  const [across, up] = [x, y].map(({ axis }) => String(axis?.title));
  const points = data?.values ?? [];
  const numbers = (own: readonly SpecPart[], field?: string): number[] =>
    own.map((point) => Number(point[field ?? '']));
  const bar = layers.map(({ encoding }) => encoding?.color).find((color) => color?.legend?.gradientLength);
  const axes = `${up} runs upwards, and ${across} across ${between((x.scale?.domain as number[]) ?? extent(numbers(points, x.field)))}.`;
  if (bar)
    return `${caption} ${axes} The colours show ${bar.legend?.title} ${between(extent(bar.scale?.domain as number[]))}.`;
  const curves = [...new Set(points.map(({ series }) => series))].slice(0, MOST_SERIES).map((series) => {
    const own = points.filter((point) => point.series === series);
    const placeOf = (k: number): string => `${across} = ${significant(Number(own[k]?.[x.field as string]), DIGITS)}`;
    return extremesOf(series ? `For ${series}, ${up}` : up, numbers(own, y.field), placeOf);
  });
  return [caption, axes, ...curves].join(' ');
}

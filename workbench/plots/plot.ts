/** What all plots share. Users' names enter a specification only as data and titles, never as field names or expressions. */
import type { TopLevelSpec } from 'vega-lite';

export interface Plot {
  /** Safe as the name of a file. */
  readonly name: string;
  /** A sentence for a caption. The picture itself has no heading. */
  readonly caption: string;
  readonly spec: TopLevelSpec;
}

/** A layer or a channel of Vega-Lite. The library's types do not let a specification be built piece by piece. */
export type SpecPart = Record<string, unknown>;

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Their yellow is too pale for a line. */
export const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
export const SHAPES = ['circle', 'square', 'triangle-up', 'diamond', 'cross', 'triangle-down'];
const WIDTH = 460;
export const HEIGHT = 280;
export const DASHED = [5, 4];

const TEXT = { labelFontSize: 12, titleFontSize: 13, titleFontWeight: 'normal' };

const CONFIG = {
  font: 'Helvetica, Arial, sans-serif',
  aria: false,
  view: { stroke: null },
  axis: { ...TEXT, domainColor: '#000', tickColor: '#000', gridColor: '#e8e8e8', titlePadding: 8, labelFlush: false },
  legend: { ...TEXT, labelLimit: 420, titleLimit: 420, symbolStrokeWidth: 2, symbolSize: 200, symbolLimit: 0 },
  line: { strokeWidth: 1.6, strokeJoin: 'round' },
};

export function plot(name: string, caption: string, layer: readonly SpecPart[], rest: SpecPart = {}): Plot {
  const resolve = { legend: { strokeDash: 'independent' } };
  const spec = {
    width: WIDTH,
    height: HEIGHT,
    padding: 10,
    background: '#fff',
    config: CONFIG,
    resolve,
    layer,
    ...rest,
  };
  return { name: name.replace(/[^\p{L}\p{N}_-]+/gu, '-'), caption, spec: spec as unknown as TopLevelSpec };
}

/** Text that XML can hold, on one line. */
export function plain(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]+/gu, ' ');
}

export function extent(values: Iterable<number>): [least: number, most: number] {
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values)
    if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
  return least <= most ? [least, most] : [0, 0];
}

/** Very small and very large numbers are labelled with exponents. */
export function labelsFor(least: number, most: number): SpecPart {
  const size = Math.max(Math.abs(least), Math.abs(most));
  const format = size < 5e-3 || size >= 1e5 ? '.9~e' : '.11~r';
  return { format, labelExpr: "datum.value === 0 ? '0' : replace(datum.label, 'e+', 'e')" };
}

/** `margin` is the share of the range that is left free at each end. */
export function linearAxis(field: string, title: string, values: Iterable<number>, margin = 0.05): SpecPart {
  const [least, most] = extent(values);
  // Variation in the last digits of a constant would otherwise fill the plot.
  const isFlat = most - least <= 1e-9 * Math.abs(most);
  const free = isFlat ? 0.1 * Math.abs(most) || 1 : margin * (most - least);
  return {
    field,
    type: 'quantitative',
    scale: { domain: [least - free, most + free], nice: false, zero: false },
    axis: { title: plain(title), tickCount: 6, ...labelsFor(least - free, most + free) },
  };
}

/** For positive values. Without `ticks`, they are at powers of ten, and between them if the range is short. */
export function logAxis(field: string, title: string, values: Iterable<number>, ticks?: readonly number[]): SpecPart {
  const [least, most] = extent(values).map(Math.log10);
  const free = Math.max(0.07 * (most - least), ticks ? 0.05 : (0.7 - (most - least)) / 2);
  const [low, high] = [least - free, most + free];
  const stride = Math.ceil((high - low) / 9);
  const marks: number[] = [];
  for (let power = stride * Math.floor(low / stride); power <= high; power += stride)
    marks.push(...(high - low < 2.5 ? [1, 2, 5] : [1]).map((digit) => Number(`${digit}e${power}`)));
  const isPlain = low > -3.5 && high < 4.5;
  return {
    field,
    type: 'quantitative',
    scale: { type: 'log', domain: [10 ** low, 10 ** high], nice: false },
    axis: {
      title: plain(title),
      values: ticks ?? marks.filter((mark) => mark >= 10 ** low && mark <= 10 ** high),
      labelExpr: `replace(format(datum.value, '${isPlain ? '.4~r' : '.3~e'}'), 'e+', 'e')`,
    },
  };
}

/** Colours by the member `series` of the data, in the order given. */
export function seriesColour(names: readonly string[], title: string | null = null, range = COLOURS): SpecPart {
  return {
    field: 'series',
    type: 'nominal',
    scale: { domain: names, range },
    legend: { title: title && plain(title) },
  };
}

export interface Curve {
  readonly series: string;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/** The points of curves, as the members x, y, series and curve (its number). */
export function pointsOf(curves: readonly Curve[]): { x: number; y: number; series: string; curve: number }[] {
  return curves.flatMap(({ series, x, y }, curve) =>
    Array.from(x, (_, k) => ({ x: x[k], y: y[k], series: plain(series), curve })),
  );
}

export function lines(curves: readonly Curve[], encoding: SpecPart, mark: SpecPart = {}): SpecPart {
  return {
    data: { values: pointsOf(curves) },
    mark: { type: 'line', order: false, ...mark },
    encoding: { detail: { field: 'curve', type: 'nominal' }, ...encoding },
  };
}

export function axesFor(curves: readonly Curve[], xTitle: string, yTitle: string): { x: SpecPart; y: SpecPart } {
  const all = (key: 'x' | 'y'): number[] => curves.flatMap((curve) => extent(Array.from(curve[key])));
  return { x: linearAxis('x', xTitle, all('x'), 0), y: linearAxis('y', yTitle, all('y')) };
}

/** Curves in a colour for each series, and over them references in dashed black. */
export function curveLayers(
  curves: readonly Curve[],
  axes: { x: SpecPart; y: SpecPart },
  references: readonly Curve[] = [],
): SpecPart[] {
  const names = (list: readonly Curve[]): string[] => [...new Set(list.map(({ series }) => plain(series)))];
  const isNamed = curves.some(({ series }) => series !== '');
  const color = isNamed ? seriesColour(names(curves)) : { value: COLOURS[0] };
  const strokeDash = {
    field: 'series',
    type: 'nominal',
    scale: { domain: names(references), range: [DASHED, [1, 3]] },
    legend: { title: null, symbolStrokeColor: '#000', symbolStrokeWidth: 1 },
  };
  const over = lines(references, { ...axes, strokeDash }, { color: '#000', strokeWidth: 0.9, clip: true });
  return [lines(curves, { ...axes, color }, { clip: true }), ...(references.length > 0 ? [over] : [])];
}

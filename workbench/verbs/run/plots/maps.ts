/** The colour maps of a run in two or three dimensions. */

import { significant } from '../../../display/numbers.js';
import { extent, HEIGHT, type Plot, plot } from '../../../plots/plot.js';
import { colourScaleFor, rasterLayers } from '../../../plots/raster.js';
import { aspectOf, rasterOf, type Slice } from '../../../plots/slices.js';
import { errorTitle, type Maps } from './recording.js';

/** The longer side of one of several maps in a plot, and how many of them stand in a row. */
const [PANEL_SIDE, PANELS_IN_A_ROW] = [150, 3];
/** The pixels of a picture for each point of the page. */
const SHARPNESS = 2;

/** One slice alone, or several with their headings and one colour bar. */
function mapPlot(
  name: string,
  caption: string,
  title: string,
  panels: readonly [heading: string, slice: Slice][],
): Plot {
  const scale = colourScaleFor(extent(panels.flatMap(([, { values }]) => extent(values))));
  if (panels.length === 1) {
    const [[, slice]] = panels;
    const layers = rasterLayers(rasterOf(slice, title, SHARPNESS * HEIGHT), scale);
    return plot(name, caption, layers, { width: HEIGHT * aspectOf(slice) });
  }
  const concat = panels.map(([heading, slice]) => {
    const [width, height] = [aspectOf(slice), 1 / aspectOf(slice)].map((ratio) => PANEL_SIDE * Math.min(1, ratio));
    const layer = rasterLayers(rasterOf(slice, title, SHARPNESS * PANEL_SIDE), scale, PANEL_SIDE);
    return { title: { text: heading, fontSize: 13, fontWeight: 'normal' }, width, height, layer };
  });
  const { spec, ...named } = plot(name, caption, []);
  const { padding, background, config } = spec;
  const whole = { padding, background, config, concat, columns: PANELS_IN_A_ROW };
  return { ...named, spec: whole as unknown as Plot['spec'] };
}

/** For each quantity: its map at the end, its maps at the output times, and the map of its error at the end. */
export function mapPlots(outputs: readonly Maps[]): Plot[] {
  const [{ quantities }, isSteady] = [outputs[outputs.length - 1], outputs.length < 2];
  const when = isSteady ? '' : ' at the end of the run';
  const placed = (slices: readonly Slice[]): [string, Slice][] => slices.map((slice) => [slice.place ?? '', slice]);
  return quantities.flatMap(({ name, label, values, error }, k) => {
    const [{ place }] = values;
    const cuts = place ? ', on three planes through the middle of the box' : '';
    const plots = [
      mapPlot(`${place ? 'slices' : 'surface'}-${name}`, `${label}${when}${cuts}.`, label, placed(values)),
    ];
    const overTime = outputs.map(({ t, quantities }): [string, Slice] => [
      `t = ${significant(t)}`,
      quantities[k].values[0],
    ]);
    if (!isSteady)
      plots.push(
        mapPlot(`maps-${name}`, `${label} at output times${place ? `, on the plane ${place}` : ''}.`, label, overTime),
      );
    const title = errorTitle(name, label);
    if (error) plots.push(mapPlot(`error-${name}`, `${title}${when}${cuts}.`, title, placed(error)));
    return plots;
  });
}

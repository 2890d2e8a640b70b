/**
 * Draws the gallery's pictures into templates/gallery, and records the run that the playground opens with. Running the whole
 * catalogue takes minutes, so the files are kept in the repository. It draws the entries that are named, or those with no picture.
 */

import { existsSync } from 'node:fs';
import { range } from '../generator/algebra/lists.js';
import { packagePath } from '../templates/files.js';
import { solverFor } from './cache/solvers.js';
import { writeWhole } from './files/write.js';
import { catalogueNames } from './load/catalogue.js';
import { OPENING_ENTRY, type Opening } from './playground/protocol.js';
import { extent } from './plots/plot.js';
import { colourScaleFor, pngOf } from './plots/raster.js';
import { rasterOf } from './plots/slices.js';
import { resampled, spread } from './plots/thin.js';
import { loadChosen } from './tolerance/control.js';
import { type Recording, recordRun } from './verbs/run/plots/recording.js';

const [WIDTH, HEIGHT] = [72, 48];
const [OPENING_STILLS, OPENING_POINTS, OPENING_DIGITS] = [101, 154, 3];

/** From the top down: the last colour map, or the field over space and time, or the area under a steady one. */
function rowsOf({ maps, samples }: Recording): readonly ArrayLike<number>[] {
  const last = maps.spread(2).at(-1);
  if (last) return rasterOf(last.quantities[0].values[0], '', WIDTH).rows;
  const lines = samples.map(({ rows: [{ values }] }) => resampled([...values.keys()], [...values], WIDTH));
  if (lines.length > 1) return spread(lines, HEIGHT).toReversed();
  const [least, most] = extent(lines[0]);
  const shares = lines[0].map((value) => 0.1 + (0.8 * (value - least)) / (most - least || 1));
  return range(HEIGHT).map((row) => shares.map((share) => (1 - row / HEIGHT <= share ? 0.3 + share : 0)));
}

function openingOf({ samples }: Recording): Opening {
  const [left, right] = extent(samples[0].nodes);
  const { label, values } = samples[0].rows[0];
  const columns = spread([...values.keys()], OPENING_POINTS);
  const short = (value: number): number => Number(value.toFixed(OPENING_DIGITS));
  return {
    label,
    x: columns.map((k) => short(left + ((right - left) * k) / (values.length - 1))),
    stills: spread(samples, OPENING_STILLS).map(({ t, rows }) => [
      short(t),
      columns.map((k) => short(rows[0].values[k])),
    ]),
  };
}

const pictureFile = (name: string): string => packagePath('templates', 'gallery', `${name}.png`);
const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : catalogueNames().filter((entry) => !existsSync(pictureFile(entry)))) {
  const { recording } = recordRun((await solverFor(await loadChosen(name))).scheme);
  const rows = rowsOf(recording);
  writeWhole(pictureFile(name), pngOf(rows, colourScaleFor(extent(rows.flatMap((row) => extent(Array.from(row)))))));
  if (name === OPENING_ENTRY)
    writeWhole(packagePath('templates', 'gallery', 'opening.json'), `${JSON.stringify(openingOf(recording))}\n`);
  console.log(name);
}

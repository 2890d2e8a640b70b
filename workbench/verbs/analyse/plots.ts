/** The plots of an analysis: amplification, dispersion and the spectrum. */

import type { VonNeumann } from '../../../generator/explain/analyse/analysis.js';
import {
  axesFor,
  COLOURS,
  type Curve,
  curveLayers,
  DASHED,
  extent,
  HEIGHT,
  linearAxis,
  lines,
  type Plot,
  plot,
} from '../../plots/plot.js';
import { rasterLayers } from '../../plots/raster.js';
import { rasterOf } from '../../plots/slices.js';
import type { Analysed } from './analyse.js';
import { EIGENVALUE_SLACK, isGrowing } from './eigenvalues.js';
import type { Spectrum } from './spectrum.js';
import { cellsText, reachOf } from './stability-text.js';

const EIGENVALUE = { type: 'point', size: 26, strokeWidth: 1.2, opacity: 1 };
const GUIDE = { strokeWidth: 0.9, strokeDash: DASHED };
const PHASE = 'kh/π (1 is the shortest wave on the mesh)';

type Wave = VonNeumann['curve'][number];

function curveOf(modes: readonly Wave[], series: string, key: keyof Wave): Curve {
  return { series, x: modes.map(({ theta }) => theta / Math.PI), y: modes.map((mode) => mode[key]) };
}

function amplificationPlot(modes: readonly Wave[], waves: string): Plot {
  // A rule of several steps, or a system, has further factors, and one of those may be the unstable one.
  const hasLarger = modes.some(({ modulus, maxModulus }) => maxModulus > modulus + EIGENVALUE_SLACK);
  const curves = [curveOf(modes, 'scheme', 'modulus')];
  if (hasLarger) curves.unshift(curveOf(modes, 'largest factor', 'maxModulus'));
  const exact = [curveOf(modes, 'equation', 'exactModulus')];
  const layers = curveLayers(curves, axesFor([...curves, ...exact], PHASE, 'amplification in one step, |g|'), exact);
  return plot('amplification', `What one step does to the amplitude of ${waves}.`, layers);
}

/** The shortest wave is left out: it stands still, and the branch of its frequency cannot be told. */
function dispersionPlots(modes: readonly Wave[], waves: string): Plot[] {
  if (modes.every(({ exactFrequency }) => Math.abs(exactFrequency) < 1e-12)) return [];
  const [curve, exact] = [curveOf(modes, 'scheme', 'frequency'), curveOf(modes, 'equation', 'exactFrequency')];
  // The equation's frequency may grow like k^3, and would flatten the scheme's.
  const reach = 2 * Math.max(...extent(Array.from(curve.y)).map(Math.abs)) || Number.POSITIVE_INFINITY;
  const shown = { ...exact, y: Array.from(exact.y, (value) => Math.max(-reach, Math.min(reach, value))) };
  const layers = curveLayers([curve], axesFor([curve, shown], PHASE, 'frequency ω'), [exact]);
  return [plot('dispersion', `The frequency of ${waves}.`, layers)];
}

function mapPlot({ theta, phi, moduli }: NonNullable<VonNeumann['map']>, phases: readonly string[]): Plot {
  const coordinates = [theta, phi].map((list) => list.map((phase) => phase / Math.PI));
  const slice = { axes: phases.map((name) => `${name}/π`), coordinates, values: moduli };
  const over = phases.length > 2 ? `, at its largest over ${phases[2]}` : '';
  const layers = rasterLayers(rasterOf(slice, 'largest |g|', HEIGHT));
  return plot('amplification-map', `What one step does to the amplitude of each wave${over}.`, layers, {
    width: HEIGHT,
  });
}

function spectrumPlot(spectrum: Spectrum): Plot {
  const { eigenvalues } = spectrum;
  const radius = 1.08 * Math.max(1, ...eigenvalues.flatMap(({ re, im }) => [Math.abs(re), Math.abs(im)]));
  const [x, y] = ['Re', 'Im'].map((part, k) => linearAxis('xy'[k], `${part} g`, [-radius, radius], 0));
  const angles = Array.from({ length: 181 }, (_, k) => (k * Math.PI) / 90);
  const circle = { series: '', x: angles.map(Math.cos), y: angles.map(Math.sin) };
  const kinds = ['|g| ≤ 1', '|g| > 1'];
  const values = eigenvalues.map(({ re, im }) => ({ x: re, y: im, kind: kinds[Number(isGrowing({ re, im }))] }));
  const byKind = (range: string[]): object => ({
    field: 'kind',
    type: 'nominal',
    scale: { domain: kinds, range },
    legend: { title: null, symbolSize: 60, symbolStrokeWidth: 1.2 },
  });
  const encoding = { x, y, color: byKind(COLOURS), shape: byKind(['circle', 'cross']) };
  const layers = [
    lines([circle], { x, y }, { color: '#000', ...GUIDE }),
    { data: { values }, mark: EIGENVALUE, encoding },
  ];
  const caption = `The eigenvalues of a step with its boundary rows, on ${cellsText(spectrum)}, and the unit circle.`;
  return plot('spectrum', caption, layers, { width: 320, height: 320 });
}

/** The real axis is at least a hundredth as long as the imaginary one, or round-off would look like growth. */
function operatorPlot({ eigenvalues }: NonNullable<Spectrum['operator']>): Plot {
  const values = eigenvalues.map(({ re, im }) => ({ x: re, y: im }));
  const least = 0.01 * reachOf(eigenvalues)[0];
  const [x, y] = (['x', 'y'] as const).map((key) =>
    linearAxis(key, key === 'x' ? 'Re λ' : 'Im λ', [-least, least, ...values.map((point) => point[key])]),
  );
  const layers = [
    { data: { values: [{ x: 0 }] }, mark: { type: 'rule', ...GUIDE }, encoding: { x } },
    { data: { values }, mark: { ...EIGENVALUE, color: COLOURS[0] }, encoding: { x, y } },
  ];
  return plot('operator', 'The eigenvalues of the scheme before time is discretised.', layers);
}

export function analysisPlots({ vonNeumann, spectrum }: Pick<Analysed, 'vonNeumann' | 'spectrum'>): Plot[] {
  const { curve: modes, map, phases = [] } = vonNeumann ?? {};
  const diagonal = map && 'the waves that have one phase along all axes';
  return [
    ...(map ? [mapPlot(map, phases)] : []),
    ...(modes ? [amplificationPlot(modes, diagonal ?? 'each wave')] : []),
    ...(modes ? dispersionPlots(modes.slice(0, -1), diagonal ?? 'each wave exp(i(kx − ωt))') : []),
    ...(spectrum?.eigenvalues.length ? [spectrumPlot(spectrum)] : []),
    ...(spectrum?.operator?.eigenvalues.length ? [operatorPlot(spectrum.operator)] : []),
  ];
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Resvg } from '@resvg/resvg-js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packagePath } from '../../templates/files.js';
import { analyse } from '../../workbench/index.js';
import { toPng } from '../../workbench/plots/png.js';
import { rasterOf, slicersOf } from '../../workbench/plots/slices.js';
import { toSvg } from '../../workbench/plots/svg.js';
import { resampled, thinned } from '../../workbench/plots/thin.js';
import { analysisPlots } from '../../workbench/verbs/analyse/plots.js';
import { basisPlots } from '../../workbench/verbs/derive/plots.js';
import { runPlots } from '../../workbench/verbs/run/plots/plots.js';
import { Recording, recordRun } from '../../workbench/verbs/run/plots/recording.js';
import { HEAT, SEEDED, solverOf } from '../support.js';

const named = (plots, name) => plots.find((plot) => plot.name === name);
const pointsOf = (plot, layer = 0) => plot.spec.layer[layer].data.values;

test('thinning keeps the ends and the extremes, in order', () => {
  const property = fc.property(fc.array(fc.integer(), { minLength: 2, maxLength: 300, size: 'max' }), (y) => {
    const x = y.map((_, m) => m * m);
    const kept = thinned(x, y, 10);
    expect(kept.x.length).toBeLessThanOrEqual(23);
    expect(kept.x).toEqual([...new Set([0, ...kept.x, x.at(-1)])].sort((a, b) => a - b));
    expect([Math.min(...kept.y), Math.max(...kept.y)]).toEqual([Math.min(...y), Math.max(...y)]);
  });
  fc.assert(property, SEEDED);
  const x = Array.from({ length: 1001 }, (_, m) => m);
  expect([
    ...resampled(
      x,
      x.map((m) => (m === 333 ? -7 : 0)),
      4,
    ),
  ]).toEqual([0, -7, 0, 0]);
  expect([...resampled([0, 1], [0, 8], 4)]).toEqual([1, 3, 5, 7]);
});

test('recording does not change a run, and the plots show its numbers the right way up', async () => {
  const solver = await solverOf({ ...HEAT, invariants: { heat: 'u' } });
  const { result, recording } = recordRun(solver.scheme);
  expect({ ...result, seconds: 0 }).toEqual({ ...solver.solve(), seconds: 0 });
  const plots = runPlots(recording);
  const last = pointsOf(named(plots, 'error-u')).filter(({ series }) => series === 't = 0.1');
  expect(Math.max(...last.map(({ y }) => Math.abs(y)))).toBe(result.errors.u.linf);
  for (const { x: t, y } of pointsOf(named(plots, 'drift-heat')))
    expect(y).toBeCloseTo((2 / Math.PI) * Math.expm1(-t * Math.PI ** 2), 3);

  // The crest is yellow at the start, which is at the bottom, and has faded to blue at the top.
  const { pixels, width } = new Resvg(await toSvg(named(plots, 'space-time-u')), {
    font: { loadSystemFonts: false },
  }).render();
  const red = (row) => pixels[4 * (row * width + (width >> 1))];
  expect([red(20) < 70, red(292) > 200]).toEqual([true, true]);
});

test('memory for profiles is bounded, and paths are drawn only if nodes move', () => {
  const recording = new Recording();
  for (let t = 0; t <= 1000; t++) recording.addOutput({ t, x: [0, 1], fields: { u: [t, t] }, exact: {} });
  expect(recording.profiles.spread(1e6).length).toBeLessThan(66);
  expect(recording.profiles.spread(3).map(({ t }) => t)).toEqual([0, 512, 1000]);
  const sample = (t, middle) => ({ t, nodes: [0, middle, 1], rows: [], errors: {}, invariants: {} });
  recording.samples.push(sample(0, 0.5), sample(1, 0.5));
  expect(named(runPlots(recording), 'node-paths')).toBeUndefined();
  recording.samples.push(sample(2, 0.7));
  expect(
    pointsOf(named(runPlots(recording), 'node-paths'))
      .filter(({ curve }) => curve === 1)
      .map(({ x }) => x),
  ).toEqual([0.5, 0.5, 0.7]);
});

test('the plotted B-splines sum to 1, on a graded mesh too', async () => {
  const [plot] = basisPlots((await solverOf('layer-graded-galerkin', { 'basis.scale': null })).scheme);
  const points = pointsOf(plot);
  const count = points.filter(({ curve }) => curve === 0).length;
  for (let k = 0; k < count; k += 7)
    expect(points.reduce((sum, { y }, j) => sum + (j % count === k ? y : 0), 0)).toBeCloseTo(1, 12);
});

test('the dispersion curve is that of central differences under Crank-Nicolson', async () => {
  const scheme = {
    equation: 'u_t + u_x = 0',
    domain: [0, 1],
    boundary: 'periodic',
    initial: 'sin(2*pi*x)',
    mesh: { h: 0.1 },
    run: { dt: 0.2, end: 1 },
  };
  const plot = named(
    analysisPlots(await analyse({ ...scheme, basis: { kind: 'finite-difference', points: 3 } })),
    'dispersion',
  );
  expect(pointsOf(plot).length).toBeGreaterThan(50);
  for (const { x, y } of pointsOf(plot)) expect(y).toBeCloseTo(10 * Math.atan(Math.sin(Math.PI * x)), 9);
  for (const { x, y } of pointsOf(plot, 1)) expect(y).toBeCloseTo(10 * Math.PI * x, 9);
});

test('a machine without fonts still gets its labels', async () => {
  const svg = (text) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><text y="15" font-family="Arial">${text}</text></svg>`;
  const folder = packagePath('workbench');
  const ours = readdirSync(folder, { recursive: true })
    .filter((name) => /plots.*\.ts$/.test(name))
    .flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/\P{ASCII}/gu) ?? []);
  // No font has the first sign, which is therefore an empty box. Every other one must have a picture of its own.
  const signs = [...new Set(['\u0378', '', '5', ...ours, ...'θΩößж'])];
  const pictures = await Promise.all(signs.map(async (sign) => String(await toPng(svg(sign), false))));
  expect(signs).toContain('²');
  expect(signs.filter((_, k) => pictures.indexOf(pictures[k]) < k)).toEqual([]);
});

test('a radial basis is plotted as its kernel, and a rectangle as maps', async () => {
  const plane = {
    equation: 'u_t = u_xx + u_yy',
    domain: { x: [0, 1], y: [0, 1] },
    exact: 'x*y',
    'boundary.both': 'u = exact',
    'mesh.cells': 4,
  };
  const { scheme } = await solverOf(HEAT, { ...plane, basis: { kind: 'rbf', kernel: 'gaussian', shape: 2 } });
  for (const { x, y } of pointsOf(basisPlots(scheme)[0])) expect(y).toBeCloseTo(Math.exp(-4 * x * x), 14);
  const plots = runPlots(recordRun(scheme).recording);
  expect(plots.map(({ name }) => name)).toEqual(['surface-u', 'maps-u', 'error-u', 'errors-in-time']);
  const { pixels, width } = new Resvg(await toSvg(plots[0]), { font: { loadSystemFonts: false } }).render();
  // The top right corner, where u is largest, is yellow.
  expect(pixels[4 * (18 * width + 332)]).toBeGreaterThan(200);
});

test('a box is cut through its middle, and a map is right between the nodes of a graded mesh', () => {
  const nodes = [0, 1, 5].flatMap((z) => [0, 1, 2].flatMap((y) => [0, 0.5, 1, 4].map((x) => [x, y, z])));
  const [x, y, z] = [0, 1, 2].map((axis) => nodes.map((node) => node[axis]));
  const slices = slicersOf({ x, y, z }, 10).map((cut) => cut(nodes.map(([a, b, c]) => a + 10 * b + 100 * c)));
  expect(slices.map(({ place }) => place)).toEqual(['z = 1', 'y = 1', 'x = 1']);
  // The two pixels along each axis lie at a quarter and at three quarters of it, and the top row comes first.
  expect(slices.map((slice) => rasterOf(slice, 'u', 2).rows.flat().map(Math.round))).toEqual([
    [116, 118, 106, 108],
    [386, 388, 136, 138],
    [381, 391, 131, 141],
  ]);
});

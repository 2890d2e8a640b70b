/** The plots of a run. */

import { intervalOf } from '../../../../runtime/mesh/mesh.js';
import { significant } from '../../../display/numbers.js';
import {
  axesFor,
  COLOURS,
  type Curve,
  curveLayers,
  extent,
  HEIGHT,
  linearAxis,
  lines,
  type Plot,
  plot,
} from '../../../plots/plot.js';
import { rasterLayers } from '../../../plots/raster.js';
import { mapPlots } from './maps.js';
import { errorTitle, type Profile, type Recording, type Sample } from './recording.js';

const SHOWN_TIMES = 6;

function profilePlots(profiles: readonly Profile[], isSteady: boolean): Plot[] {
  return (profiles[0]?.curves ?? []).flatMap(({ name, label }, k) => {
    const curves = (key: 'values' | 'exact' | 'error', series?: string): Curve[] =>
      profiles.flatMap(({ t, curves }) => {
        const points = curves[k][key];
        return points ? [{ series: series ?? `t = ${significant(t)}`, ...points }] : [];
      });
    const exact = curves('exact', 'exact');
    const values = curves('values', isSteady ? (exact.length ? 'computed' : '') : undefined);
    const errors = curves('error', isSteady ? '' : undefined);
    const solution = plot(
      `profiles-${name}`,
      `${label}${isSteady ? '' : ' at output times'}${exact.length ? ', with the exact solution dashed' : ''}.`,
      curveLayers(values, axesFor([...values, ...exact], 'x', label), exact),
    );
    if (errors.length === 0) return [solution];
    const layers = curveLayers(errors, axesFor(errors, 'x', errorTitle(name, label)));
    return [solution, plot(`error-${name}`, `The error of ${name} at the nodes.`, layers)];
  });
}

/** Each row of the picture shows the sample that is nearest in time. */
function spaceTimePlots(asRun: readonly Sample[]): Plot[] {
  const samples = asRun.toSorted((a, b) => a.t - b.t);
  const times = samples.map(({ t }) => t);
  const [start, end] = extent(times);
  const nearest = Array.from({ length: 2 * HEIGHT }, (_, row) => {
    const t = end - ((row + 0.5) * (end - start)) / (2 * HEIGHT);
    const k = intervalOf(times, t);
    return samples[t - times[k] < times[k + 1] - t ? k : k + 1];
  });
  return samples[0].rows.map(({ name, label }, k) => {
    const rows = nearest.map((sample) => sample.rows[k].values);
    const layers = rasterLayers({ rows, x: ['x', ...extent(samples[0].nodes)], y: ['t', start, end], title: label });
    return plot(`space-time-${name}`, `${label} over space and time.`, layers);
  });
}

function historyOf(samples: readonly Sample[], key: 'errors' | 'invariants', name: string): Curve {
  const measured = samples.filter((sample) => Object.hasOwn(sample[key], name));
  return { series: '', x: measured.map(({ t }) => t), y: measured.map((sample) => sample[key][name]) };
}

/** The change is absolute, since an invariant may well be zero. */
function driftPlots(samples: readonly Sample[]): Plot[] {
  const [{ t: start, invariants }] = samples;
  return Object.entries(invariants).map(([name, first]) => {
    const history = historyOf(samples, 'invariants', name);
    const drift = [{ ...history, y: Array.from(history.y, (value) => value - first) }];
    const layers = curveLayers(drift, axesFor(drift, 't', `${name}(t) − ${name}(${significant(start)})`));
    return plot(`drift-${name}`, `The drift of ${name} from its first value, ${significant(first, 10)}.`, layers);
  });
}

function scalarPlots(samples: readonly Sample[]): Plot[] {
  return Object.keys(samples[0].scalars ?? {}).map((name) => {
    const known = samples.filter(({ scalars }) => typeof scalars?.[name] === 'number');
    const curves = [
      { series: '', x: known.map(({ t }) => t), y: known.map(({ scalars }) => scalars?.[name] as number) },
    ];
    return plot(`scalar-${name}`, `${name} over time.`, curveLayers(curves, axesFor(curves, 't', name)));
  });
}

function errorGrowthPlots(samples: readonly Sample[]): Plot[] {
  const names = Object.keys(samples[0].errors);
  const curves = names.map((name) => ({ ...historyOf(samples, 'errors', name), series: names.length > 1 ? name : '' }));
  const axes = axesFor(curves, 't', names.length > 1 ? 'maximum error' : `maximum error of ${names[0]}`);
  return names.length ? [plot('errors-in-time', 'The maximum error over time.', curveLayers(curves, axes))] : [];
}

function nodePathPlots(samples: readonly Sample[]): Plot[] {
  const [{ nodes: first }] = samples;
  if (samples.every(({ nodes }) => nodes.every((x, m) => x === first[m]))) return [];
  const times = samples.map(({ t }) => t);
  const paths = first.map((_, m) => ({ series: '', x: samples.map(({ nodes }) => nodes[m]), y: times }));
  const axes = { x: linearAxis('x', 'x', first, 0), y: linearAxis('y', 't', times, 0) };
  const layer = lines(paths, axes, { color: COLOURS[0], strokeWidth: 0.7 });
  return [plot('node-paths', `The paths of ${first.length} nodes of the moving mesh.`, [layer])];
}

/**
 * For each field its profiles, error and space-time map (in more dimensions, its colour maps); then each scalar and the error over time,
 * the drift of each invariant, and the node paths if the mesh moved.
 */
export function runPlots({ samples, profiles, maps }: Recording): Plot[] {
  const isSteady = samples.length < 2;
  const overTime = isSteady ? [] : [spaceTimePlots, scalarPlots, errorGrowthPlots, driftPlots, nodePathPlots];
  const shownMaps = maps.spread(SHOWN_TIMES);
  return [
    ...(shownMaps.length > 0 ? mapPlots(shownMaps) : profilePlots(profiles.spread(SHOWN_TIMES), isSteady)),
    ...overTime.flatMap((plots) => plots(samples)),
  ];
}

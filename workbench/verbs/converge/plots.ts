import { COLOURS, lines, logAxis, type Plot, plot } from '../../plots/plot.js';
import type { Converged } from './converge.js';

/** The errors against h, or against dt if only that was refined, with the slope beside each segment. */
export function convergencePlots({ against, rows }: Pick<Converged, 'against' | 'rows'>): Plot[] {
  const [refinesSpace, refinesTime] = [rows[0].h !== rows[1].h, rows[0].dt !== rows[1].dt];
  const points = rows
    .map(({ h, dt, ...rest }) => ({ size: refinesSpace ? h : (dt as number), ...rest }))
    .filter(({ error }) => error > 0);
  if (points.length === 0) return [];
  const [sizes, errors] = [points.map(({ size }) => size), points.map(({ error }) => error)];
  const step = refinesSpace ? (refinesTime ? 'h (dt is halved with it)' : 'h') : 'dt';
  const axes = {
    x: logAxis('x', step, sizes, sizes),
    y: logAxis('y', against === 'exact' ? 'maximum error' : 'maximum difference from the next finer run', errors),
  };
  const slopes = points.slice(1).flatMap(({ size, error, order, roundOff }, k) => {
    const text = roundOff ? 'round-off' : `slope ${order?.toFixed(2)}`;
    return order === null ? [] : [{ x: Math.sqrt(size * sizes[k]), y: Math.sqrt(error) * Math.sqrt(errors[k]), text }];
  });
  const layers = [
    lines([{ series: '', x: sizes, y: errors }], axes, { color: COLOURS[0], point: { color: COLOURS[0], size: 50 } }),
    {
      data: { values: slopes },
      mark: { type: 'text', align: 'right', baseline: 'bottom', dx: -2, dy: -5, fontSize: 12 },
      encoding: { ...axes, text: { field: 'text', type: 'nominal' } },
    },
  ];
  return [plot('convergence', 'The error under refinement, with the observed orders.', layers)];
}

import { scientific, significant } from '../../display/numbers.js';
import { formatTable } from '../../display/table.js';
import type { Converged } from './converge.js';

export function formatConvergence({ against, rows }: Converged): string {
  const cells = rows.map(({ h, dt, error, order, roundOff }) => [
    significant(h),
    dt === null ? '' : significant(dt),
    scientific(error),
    order?.toFixed(2) ?? '',
    roundOff ? 'round-off' : '',
  ]);
  const reference = against === 'exact' ? 'the exact solution' : 'the next finer run';
  return `${formatTable([['h', 'dt', 'max error', 'order', ''], ...cells])}\n\nErrors are against ${reference}, at the nodes and the end of the run.`;
}

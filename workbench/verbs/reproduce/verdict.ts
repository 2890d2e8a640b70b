import { lastPlace } from '../../../generator/algebra/decimals.js';
import type { PublishedFigure } from '../../schema/published.js';

/**
 * `reproduced`: the printed figure. `not reproduced`: not that, for a stated reason, but the independent one.
 * `independent`: nothing is printed, and the independent figure is met. `missed`: not what the entry expects.
 */
export type Verdict = 'reproduced' | 'not reproduced' | 'independent' | 'missed' | 'skipped';

/** Papers truncate as often as they round, so a figure holds to one unit of its last digit. */
function agrees(computed: number | 'diverges' | null, figure: string, within = 0): boolean {
  if (typeof computed !== 'number' || figure === 'diverges') return computed === figure;
  if (figure.startsWith('<')) return Math.abs(computed) < Number(figure.slice(1));
  return (
    Math.abs(computed - Number(figure)) <=
    Math.max(10 ** (lastPlace(figure) as number) * (1 + 1e-9), within * Math.abs(Number(figure)))
  );
}

export function verdictOf(
  computed: number | 'diverges' | null,
  { printed, independent, why, within }: PublishedFigure,
): Verdict {
  if (independent !== undefined && !agrees(computed, independent, within)) return 'missed';
  if (printed === undefined) return 'independent';
  return agrees(computed, printed) ? 'reproduced' : why ? 'not reproduced' : 'missed';
}

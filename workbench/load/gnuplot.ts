/** What gnuplot's `set table` adds to a plain table: several curves in one file, and a letter after each point. */
import type { Stop } from './table-numbers.js';

const CURVE = /^#\s*Curve (\d+) of (\d+), \d+ points/;

/** The lines with those of other curves made empty, so that each keeps its number. */
export function oneCurve(lines: readonly string[], wanted: number | undefined, stop: Stop): readonly string[] {
  const starts = [...lines.keys()].filter((line) => CURVE.test(lines[line]));
  if (starts.length === 0)
    return wanted === undefined
      ? lines
      : stop(0, 'This is no table of gnuplot with curves.', 'Leave out curve beside file.');
  const remedy = `Put one of curve: 0 to curve: ${starts.length - 1} beside file.`;
  if (wanted === undefined && starts.length > 1) stop(starts[1], 'A second curve starts here.', remedy);
  const from = starts[wanted ?? 0] ?? stop(starts[starts.length - 1], `There is no curve ${wanted}.`, remedy);
  const to = starts[(wanted ?? 0) + 1] ?? lines.length;
  const kept = lines.map((text, line) => (line >= from && line < to ? text : ''));
  // The letter is i or o for a point inside or outside the plot. With u, the numbers before it mean nothing.
  const undefinedAt = kept.findIndex((text) => /^[^#]*\su\s*$/.test(text));
  if (undefinedAt >= 0) stop(undefinedAt, 'gnuplot marks this point as undefined.', 'Fill it in, or remove the row.');
  return kept;
}

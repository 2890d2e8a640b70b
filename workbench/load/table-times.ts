/** One time of a table that holds several, such as the solution.csv of a run, under the names that initial data take. */
import { SchemesmithError } from '../system/errors.js';

export type Columns = Record<string, number[]>;

/** The relative error of a time that is given to the six digits that we print. */
const NEAR = 5e-6;
const MOST_LISTED = 8;
const EXACT = /[_ ]exact(?=$|[_. ](re|im)$)/i;

/** The index of the time that is named, or of the last one. */
export function chosenTime(file: string, times: readonly number[], wanted: number | undefined): number {
  const target = wanted ?? times.reduce((latest, t) => Math.max(latest, t), Number.NEGATIVE_INFINITY);
  const gap = (k: number): number => Math.abs(times[k] - target);
  const nearest = times.reduce((best, _, k) => (gap(k) < gap(best) ? k : best), 0);
  if (gap(nearest) <= NEAR * Math.abs(target)) return nearest;
  const all = [...new Set(times)];
  const shown = all.length > MOST_LISTED ? `${all.slice(0, 3).join(', ')}, ..., ${all.at(-1)}` : all.join(', ');
  throw new SchemesmithError(
    'table',
    `${file} has no time t = ${target}.\nIts times are ${shown}; the nearest is ${times[nearest]}.`,
  );
}

export function withoutTimes(file: string): SchemesmithError {
  return new SchemesmithError('table', `${file} has no column t to choose a time from.\nLeave out t beside file.`);
}

/** The exact solution is dropped, and the parts w_re and w_im become w.re and w.im. */
export function asInitialData(columns: Columns): Columns {
  const has = (name: string): boolean => Object.hasOwn(columns, name);
  const isExact = (name: string): boolean => EXACT.test(name) && has(name.replace(EXACT, ''));
  const renamed = (name: string): string => {
    const [, stem] = /^(.+)_(?:re|im)$/i.exec(name) ?? [];
    return stem ? `${stem}.${name.slice(-2)}` : name;
  };
  return Object.fromEntries(
    Object.entries(columns).flatMap(([name, values]) => (isExact(name) ? [] : [[renamed(name), values]])),
  );
}

/** A column t is the time if it comes before x, or if an x is repeated. Otherwise it may be the values of a field T. */
export function atOneTime(file: string, table: Columns, wanted: number | undefined): Columns {
  const names = Object.keys(table);
  const name = names.includes('t') ? 't' : 'T';
  const { [name]: times, ...others } = table;
  const isFirst = name === 't' && names.indexOf('t') < names.indexOf('x');
  const isTime = times && (wanted !== undefined || isFirst || new Set(table.x).size < times.length);
  if (!isTime && wanted !== undefined) throw withoutTimes(file);
  const t = isTime ? times[chosenTime(file, times, wanted)] : undefined;
  const rows = isTime ? [...times.keys()].filter((row) => times[row] === t) : [];
  // With one row to each time, the column is no time but a field.
  if (!isTime || (wanted === undefined && rows.length === 1)) return table;
  return Object.fromEntries(
    Object.entries(others).map(([heading, values]) => [heading, rows.map((row) => values[row])]),
  );
}

import { usageError } from '../system/errors.js';

export interface OutOptions {
  /** The folder for data and plots. Without it nothing is written. */
  readonly out?: string;
  /** Whether earlier results in that folder may be replaced. */
  readonly force?: boolean;
}

export interface ResumeOptions extends OutOptions {
  /** Goes on from what `out` holds: the checkpoint of a run, or the finished rows of a sweep. */
  readonly resume?: boolean;
  /** Called with each sentence that the command line prints on the way, such as where a resumed run goes on from. */
  readonly onNote?: (note: string) => void;
}

export interface Written {
  /** With `out`, the paths of the files. */
  readonly files?: string[];
}

/** Refuses flags that mean nothing without `--out`. */
export function requireOut(out: string | undefined, flags: Record<string, unknown>): void {
  const [flag] = Object.entries(flags).find(([, value]) => value !== undefined && value !== false) ?? [];
  if (flag && out === undefined) throw usageError(`${flag} needs a folder.\nGive one, as in --out results.`);
}

export function requireCount(flag: string, value: number | undefined, least = 1, most?: number): void {
  if (value === undefined || (Number.isSafeInteger(value) && value >= least && value <= (most ?? value))) return;
  const range = most === undefined ? `, at least ${least}` : ` from ${least} to ${most}`;
  throw usageError(`${flag} must be a whole number${range}.`);
}

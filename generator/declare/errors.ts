import { distance } from 'fastest-levenshtein';

/** The keys that lead to a value in a declaration. */
export type Path = readonly (string | number)[];
export type Span = readonly [start: number, end: number];

export interface Place {
  readonly path: Path;
  /** The user's text, and the culprit within it. */
  readonly text?: string;
  readonly span?: Span;
}

/** A declaration that cannot be taken as it stands. `code` is stable; `remedy` says what to write instead. */
export class Refusal extends Error {
  readonly code: string;
  readonly place: Place;
  readonly remedy: string;

  constructor(code: string, place: Place | Path, reason: string, remedy: string) {
    super(reason);
    this.code = code;
    this.place = 'path' in place ? place : { path: place };
    this.remedy = remedy;
  }
}

export type Refuse = (reason: string, remedy: string) => never;

/** For code that has several reasons to refuse the same place. */
export function refusing(code: string, place: Place | Path): Refuse {
  return (reason, remedy) => {
    throw new Refusal(code, place, reason, remedy);
  };
}

/** The known name that `name` is most likely a slip for. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  const letters = (word: string): string => [...word].sort().join('');
  const slips = (candidate: string): number => {
    const other = candidate.toLowerCase();
    const isAbbreviation =
      Math.min(wanted.length, other.length) > 2 && (wanted.startsWith(other) || other.startsWith(wanted));
    const edits = distance(wanted, other);
    const isSwap = edits === 2 && letters(wanted) === letters(other);
    return edits > 1 && (isAbbreviation || isSwap) ? 1.4 : edits;
  };
  // A word is recognised through about one slip in three letters, and a single letter through none.
  const allowed = name.length < 2 ? 0 : Math.min(3, Math.max(1, Math.floor(name.length / 3)));
  const [best] = [...known].sort((a, b) => slips(a) - slips(b));
  return best !== undefined && Math.round(slips(best)) <= allowed ? best : undefined;
}

export function suggestion(name: string, known: readonly string[]): string {
  const best = nearest(name, known);
  return best ? `Did you mean ${best}?` : `Use one of: ${known.join(', ')}.`;
}

/** For choices that are each right, but do not go together. */
export function refuseCombination(path: Path, reason: string, remedy: string): never {
  throw new Refusal('combination', path, reason, remedy);
}

/** Nothing if the work throws an error of this kind. */
export function unlessThrown<Value>(kind: new (...args: never[]) => Error, work: () => Value): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof kind) return undefined;
    throw error;
  }
}

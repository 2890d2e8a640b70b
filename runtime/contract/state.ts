/** What a run remembers from one step to the next. Each part that remembers something adds it here, under a name. */

/** What a checkpoint can hold. Numbers keep every bit. */
export type Saved =
  | undefined
  | null
  | boolean
  | number
  | bigint
  | string
  | Float64Array
  | readonly Saved[]
  | { readonly [name: string]: Saved };

export type SavedState = Readonly<Record<string, Saved>>;

export interface Stateful<State extends Saved = Saved> {
  /** Called between steps. The value is written out before the next step, so arrays need not be copied. */
  save(): State;
  /** Called once, on a part that is newly built and has taken no step. */
  restore(state: State): void;
}

/** A saved state that does not fit the run. */
export class StateMismatch extends Error {}

/** Names and shapes are stored in users' checkpoints: add to them, and change none. */
export class RunState {
  private readonly parts = new Map<string, Stateful>();

  add<State extends Saved>(name: string, part: Stateful<State>): void {
    if (this.parts.has(name)) throw new Error(`Two parts of the run keep their state as ${name}.`);
    this.parts.set(name, part);
  }

  save(): SavedState {
    return Object.fromEntries([...this.parts].map(([name, part]) => [name, part.save()]));
  }

  /** In the order in which the parts were added. A part that is newer than the checkpoint stays as it was built. */
  restore(saved: SavedState): void {
    const stray = Object.keys(saved).find((name) => !this.parts.has(name));
    if (stray !== undefined) throw new StateMismatch(`it holds a state named ${stray}, which this run does not have`);
    for (const [name, part] of this.parts) if (Object.hasOwn(saved, name)) part.restore(saved[name]);
  }
}

/** Copies a saved vector into the one that the run uses. */
export function restoreVector(target: Float64Array, saved: Float64Array): void {
  if (saved.length !== target.length)
    throw new StateMismatch(`it holds a vector of ${saved.length} numbers where this run has ${target.length}`);
  target.set(saved);
}

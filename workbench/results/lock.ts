/**
 * The right to change one verb's files in a folder. It rests only on the atomic renaming that network file systems have too.
 *
 * The lock is a folder `.<name>.lock` that holds one more, with a random name, which belongs to the owner. The owner
 * moves every file that it publishes or removes through that inner folder. Taking the lock over deletes the inner folder,
 * so a process that was wrongly given up for dead can change nothing when it wakes.
 */

import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { attempted, ifPresent, onFile, SchemesmithError } from '../system/errors.js';
import { livingOwner, SILENCE_SECONDS, signAsOwner, startHeartbeat } from './lock-owner.js';

const RETRY_MILLISECONDS = 200;
const MOST_RACES = 10;
/** Renaming fails so if another lock is in place (EPERM on Windows), or if its owner has just removed our candidate. */
const LOST_RACE = ['ENOTEMPTY', 'EEXIST', 'EPERM', 'ENOENT'];

export interface Waiting {
  /** How long a living owner is waited for. */
  readonly seconds?: number;
  readonly onNote?: (note: string) => void;
}

function removeTree(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 3 });
}

function removeIfEmpty(folder: string): boolean {
  attempted(() => rmdirSync(folder));
  return !existsSync(folder);
}

const namesIn = (folder: string): string[] => ifPresent(() => readdirSync(folder)) ?? [];

export class FolderLock {
  private readonly folder: string;
  private readonly path: string;
  private readonly token = randomBytes(6).toString('hex');
  private readonly inner: string;
  /** The outermost folder that had to be made to hold the lock. */
  private created?: string;
  private stopHeartbeat?: () => void;

  private constructor(folder: string, name: string) {
    [this.folder, this.path] = [folder, join(folder, `.${name}.lock`)];
    this.inner = join(this.path, this.token);
  }

  static async acquire(folder: string, name: string, { seconds = 0, onNote }: Waiting = {}): Promise<FolderLock> {
    const lock = new FolderLock(folder, name);
    const due = performance.now() + 1000 * seconds;
    const beats = new Map<string, number>();
    try {
      for (let rival = lock.attempt(); rival; rival = lock.attempt()) {
        const { who, lastBeat } = rival;
        if (lastBeat !== undefined && !beats.has(who)) {
          beats.set(who, lastBeat);
          onNote?.(`${folder} is locked by ${who}. Waiting up to ${SILENCE_SECONDS} s for a sign of life from it.`);
        }
        const isAlive = lastBeat === undefined || lastBeat !== beats.get(who);
        if (isAlive && performance.now() >= due)
          throw new SchemesmithError(
            'busy',
            `${folder} is in use by ${who}.\nWait for that to end, stop it, or give another --out.`,
          );
        await setTimeout(RETRY_MILLISECONDS);
      }
    } catch (error) {
      lock.release();
      throw error;
    }
    lock.stopHeartbeat = startHeartbeat(lock.inner);
    return lock;
  }

  /** Takes the lock, from a dead owner if need be. Otherwise returns the owner who is in the way. */
  private attempt(): ReturnType<typeof livingOwner> {
    const candidate = `${this.path}.${this.token}`;
    return onFile('write', this.folder, () => {
      for (let tries = 1; ; tries++) {
        try {
          this.created ??= mkdirSync(this.folder, { recursive: true });
          mkdirSync(join(candidate, this.token), { recursive: true });
          const now = signAsOwner(join(candidate, this.token));
          for (const token of namesIn(this.path)) {
            const rival = livingOwner(join(this.path, token), now);
            if (rival) return rival;
            removeTree(join(this.path, token));
          }
          removeIfEmpty(this.path);
          renameSync(candidate, this.path);
          return undefined;
        } catch (error) {
          if (tries >= MOST_RACES || !LOST_RACE.includes((error as NodeJS.ErrnoException).code as string)) throw error;
        } finally {
          removeTree(candidate);
        }
      }
    });
  }

  get isHeld(): boolean {
    return existsSync(this.inner);
  }

  /** Throws if another process has taken the lock over. */
  confirm(): void {
    if (this.isHeld) return;
    const reason = `This process has lost its lock on ${this.folder}, and has stopped writing there.`;
    const cause = `Either the folder was removed, or a process on another machine took it over after ${SILENCE_SECONDS} s of silence.`;
    throw new SchemesmithError('busy', `${reason}\n${cause}`, 3);
  }

  private viaInner(file: string, then: (inTransit: string) => void): void {
    try {
      renameSync(file, join(this.inner, 'transit'));
      then(join(this.inner, 'transit'));
    } catch (error) {
      this.confirm();
      throw error;
    }
  }

  rename(file: string, target: string): void {
    this.viaInner(file, (inTransit) => renameSync(inTransit, target));
  }

  remove(file: string): void {
    if (existsSync(file)) this.viaInner(file, rmSync);
  }

  /** Leaves nothing behind, not even the folder if it was made for the lock and is still empty. */
  release(): void {
    this.stopHeartbeat?.();
    // What is left is cleared by the next process that wants the lock.
    attempted(() => {
      if (this.isHeld)
        for (const name of namesIn(this.folder))
          if (name.startsWith(`${basename(this.path)}.`)) removeTree(join(this.folder, name));
      removeTree(this.inner);
    });
    removeIfEmpty(this.path);
    const outermost = this.created && resolve(this.created);
    for (let path = resolve(this.folder); outermost && path.startsWith(outermost) && removeIfEmpty(path); )
      path = dirname(path);
  }
}

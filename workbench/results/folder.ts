/** The folder of `--out`. Each verb has its own names there, so several may share one, and other files are left alone. */

import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { namesIn, readRecord } from '../files/read.js';
import { type Content, Draft, flushFolder, intendedName, requireWritable } from '../files/write.js';
import type { Loaded } from '../load/load.js';
import type { Plot } from '../plots/plot.js';
import { onFile, SchemesmithError, usageError } from '../system/errors.js';
import { FolderLock, type Waiting } from './lock.js';
import { resolvedText, VERSION } from './resolved.js';

/** What one verb writes. */
export interface Layout {
  readonly verb: string;
  /** JSON. It appears last, so the results are complete if it exists. */
  readonly summary: string;
  readonly resolved: string;
  readonly others: RegExp;
}

export interface Results {
  readonly loaded: Loaded;
  readonly summary: object;
  readonly data?: readonly (readonly [name: string, content: Content | Draft])[];
  readonly plots?: readonly Plot[];
}

/** A line for each member, and for each item of a list of objects. */
function* jsonLines(value: object): Generator<string> {
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  for (const [k, [key, member]] of members.entries()) {
    yield `${k ? ',' : '{'}\n  ${JSON.stringify(key)}: `;
    const isTable = Array.isArray(member) && typeof member[0] === 'object';
    yield isTable
      ? `[\n    ${member.map((item) => JSON.stringify(item)).join(',\n    ')}\n  ]`
      : JSON.stringify(member);
  }
  yield '\n}\n';
}

/** Numbers the names that coincide once they are shortened, or on a file system that ignores letter case. */
function distinctNames(plots: readonly Plot[]): string[] {
  const taken = new Set<string>();
  return plots.map(({ name: wanted }) => {
    const stem = [...wanted].slice(0, 50).join('');
    let name = stem;
    for (let k = 2; taken.has(name.toLowerCase()); k++) name = `${stem}-${k}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

async function* filesOf({ data = [], plots = [] }: Results): AsyncGenerator<readonly [string, Content | Draft]> {
  yield* data;
  if (plots.length === 0) return;
  const [{ toSvg }, { toPng }] = await Promise.all([import('../plots/svg.js'), import('../plots/png.js')]);
  for (const [k, name] of distinctNames(plots).entries()) {
    const svg = await toSvg(plots[k]);
    yield [`${name}.svg`, svg];
    yield [`${name}.png`, await toPng(svg)];
  }
}

/** The files of a run that failed have this before their extension. */
const PARTIAL = /\.partial(?=\.\w+$)/;
export const partialName = (name: string): string => name.replace(/\.\w+$/, '.partial$&');

/** Only the process that holds the folder's lock can change the verb's files in it. */
export class OutputFolder {
  readonly path: string;
  readonly layout: Layout;
  /** Whether earlier results may be replaced. */
  replaces: boolean;

  private held?: FolderLock;

  constructor(path: string, layout: Layout, replaces = false) {
    if (typeof path !== 'string' || path === '') throw usageError('--out needs the name of a folder.');
    [this.path, this.layout, this.replaces] = [path, layout, replaces];
  }

  file(...parts: string[]): string {
    return join(this.path, ...parts);
  }

  private owns(name: string): boolean {
    const { summary, resolved, others } = this.layout;
    return name === summary || name === resolved || others.test(name);
  }

  names(): string[] {
    return namesIn(this.path);
  }

  refuseToOverwrite(remedy = 'Give --force to replace them, or another --out.'): void {
    const earlier = this.names().filter((name) => this.owns(name));
    if (this.replaces || earlier.length === 0) return;
    const shown = `${earlier.slice(0, 3).join(', ')}${earlier.length > 3 ? ', ...' : ''}`;
    throw new SchemesmithError('exists', `${this.path} holds earlier results (${shown}).\n${remedy}`);
  }

  /** Makes the folder if it is missing, and removes the drafts that a killed process has left. */
  async lock(waiting?: Waiting): Promise<void> {
    requireWritable(this.path);
    this.held = await FolderLock.acquire(this.path, this.layout.verb, waiting);
    try {
      for (const name of this.names()) if (this.owns(intendedName(name)?.replace(PARTIAL, '') ?? '')) this.remove(name);
    } catch (error) {
      this.unlock();
      throw error;
    }
  }

  unlock(): void {
    this.held?.release();
    this.held = undefined;
  }

  get isLocked(): boolean {
    return this.held?.isHeld ?? false;
  }

  /** Throws if another process has taken the folder over. */
  confirmLock(): void {
    (this.held as FolderLock).confirm();
  }

  private readonly rename = (from: string, to: string): void => (this.held as FolderLock).rename(from, to);

  /** The summary that is there, if it can be read. */
  summary(name = this.layout.summary): Record<string, unknown> | undefined {
    return readRecord(this.file(name));
  }

  write(name: string, content: Content): void {
    new Draft(this.file(name), content).commit(this.rename);
  }

  remove(name: string): void {
    onFile('write', this.file(name), () => (this.held as FolderLock).remove(this.file(name)));
  }

  /** Writes the results and returns their paths. It removes the partial outputs of an earlier failure. */
  async publish(results: Results, signal?: AbortSignal): Promise<string[]> {
    const files = await this.replace(results, (name) => name, signal);
    for (const name of this.names()) if (PARTIAL.test(name) && this.owns(name.replace(PARTIAL, ''))) this.remove(name);
    return files;
  }

  /** Partial results have names of their own, so they neither replace complete results nor pass for them. */
  publishPartial(results: Results): Promise<string[]> {
    return this.replace(results, partialName);
  }

  /** Nothing is replaced until everything is written. Files that only the earlier summary listed are removed. */
  private async replace(results: Results, nameOf: (name: string) => string, signal?: AbortSignal): Promise<string[]> {
    const summary = nameOf(this.layout.summary);
    const [drafts, made] = [new Map<string, Draft>(), [] as Draft[]];
    const add = (name: string, content: Content | Draft): void => {
      const draft = content instanceof Draft ? content : new Draft(this.file(nameOf(name)), content);
      if (draft !== content) made.push(draft);
      drafts.set(nameOf(name), draft);
    };
    try {
      add(this.layout.resolved, resolvedText(results.loaded));
      for await (const [name, content] of filesOf(results)) {
        add(name, content);
        await setImmediate();
        signal?.throwIfAborted();
      }
      add(this.layout.summary, jsonLines({ version: VERSION, files: [...drafts.keys(), summary], ...results.summary }));
      const listed = [this.summary(summary)?.files].flat();
      this.remove(summary);
      for (const name of this.names())
        if (listed.includes(name) && !drafts.has(name) && this.owns(name.replace(PARTIAL, ''))) this.remove(name);
      for (const draft of drafts.values()) draft.publish(this.rename);
    } finally {
      for (const draft of made) draft.discard();
    }
    flushFolder(this.path);
    return [...drafts.keys()].map((name) => this.file(name));
  }
}

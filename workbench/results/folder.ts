/** The folder of `--out`. Each verb has its own names there, so several may share one, and other files are left alone. */
import { accessSync, constants, existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { SchemesmithError } from '../errors.js';
import type { Loaded } from '../load/load.js';
import type { Plot } from '../plots/plot.js';
import { resolvedText, VERSION } from './resolved.js';
import { type Content, Draft, flushFolder, intendedName, onFile } from './whole-files.js';

/** What one verb writes. */
export interface Layout {
  /** JSON. It appears last, so the results are complete if it exists. */
  readonly summary: string;
  readonly resolved: string;
  readonly others: RegExp;
}

export interface Results {
  readonly loaded: Loaded;
  readonly summary: object;
  readonly data?: readonly (readonly [name: string, content: Content])[];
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

/** Names that differ only in case are one name on some systems, and users' names may have lost what told them apart. */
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

async function* filesOf({ data = [], plots = [] }: Results): AsyncGenerator<readonly [string, Content]> {
  yield* data;
  if (plots.length === 0) return;
  const [{ toSvg }, { toPng }] = await Promise.all([import('../plots/svg.js'), import('../plots/png.js')]);
  for (const [k, name] of distinctNames(plots).entries()) {
    const svg = await toSvg(plots[k]);
    yield [`${name}.svg`, svg];
    yield [`${name}.png`, [await toPng(svg)]];
  }
}

export class OutputFolder {
  readonly path: string;
  /** Whether earlier results may be replaced. */
  replaces: boolean;

  private readonly layout: Layout;

  constructor(path: string, layout: Layout, replaces = false) {
    if (typeof path !== 'string' || path === '')
      throw new SchemesmithError('usage', '--out needs the name of a folder.');
    [this.path, this.layout, this.replaces] = [path, layout, replaces];
  }

  file(...parts: string[]): string {
    return join(this.path, ...parts);
  }

  private owns(name: string): boolean {
    const { summary, resolved, others } = this.layout;
    return name === summary || name === resolved || others.test(name);
  }

  private names(): string[] {
    return existsSync(this.path) ? onFile('read', this.path, () => readdirSync(this.path)) : [];
  }

  refuseToOverwrite(remedy = 'Give --force to replace them, or another --out.'): void {
    const earlier = this.names().filter((name) => this.owns(name));
    if (this.replaces || earlier.length === 0) return;
    const shown = `${earlier.slice(0, 3).join(', ')}${earlier.length > 3 ? ', ...' : ''}`;
    throw new SchemesmithError('exists', `${this.path} holds earlier results (${shown}).\n${remedy}`);
  }

  create(): void {
    onFile('write', this.path, () => {
      mkdirSync(this.path, { recursive: true });
      accessSync(this.path, constants.W_OK);
    });
  }

  /** The summary that is there, if it can be read. */
  summary(): Record<string, unknown> | undefined {
    try {
      return JSON.parse(readFileSync(this.file(this.layout.summary), 'utf8')) ?? undefined;
    } catch {
      return undefined;
    }
  }

  remove(name: string): void {
    onFile('write', this.file(name), () => rmSync(this.file(name), { force: true }));
  }

  /**
   * Nothing is replaced until everything is written. Then go the files that the earlier summary listed, and the drafts
   * of a process that was killed. Returns the paths.
   */
  async publish(results: Results, signal?: AbortSignal): Promise<string[]> {
    const { summary, resolved } = this.layout;
    const drafts = new Map<string, Draft>();
    const add = (name: string, content: Content): unknown => drafts.set(name, new Draft(this.file(name), content));
    this.create();
    try {
      add(resolved, resolvedText(results.loaded));
      for await (const [name, content] of filesOf(results)) {
        add(name, content);
        await setImmediate();
        signal?.throwIfAborted();
      }
      add(summary, jsonLines({ version: VERSION, files: [...drafts.keys(), summary], ...results.summary }));
      // Another process may have got there first.
      if (existsSync(this.file(summary))) this.refuseToOverwrite();
      const listed = [this.summary()?.files].flat();
      this.remove(summary);
      for (const name of this.names()) if (listed.includes(name) && this.owns(name)) this.remove(name);
      for (const draft of drafts.values()) draft.publish();
    } finally {
      for (const draft of drafts.values()) draft.discard();
    }
    for (const name of this.names()) if (this.owns(intendedName(name) ?? '')) this.remove(name);
    flushFolder(this.path);
    return [...drafts.keys()].map((name) => this.file(name));
  }
}

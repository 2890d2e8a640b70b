/** A path, a catalogue name or an object, with its `extends` and settings, as one declaration that remembers its sources. */

import { statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { nearest, type Path, type Place, Refusal } from '../../generator/declare/errors.js';
import { namesIn, readDecoded } from '../files/read.js';
import { attempted, SchemesmithError, usageError } from '../system/errors.js';
import { catalogueFile, catalogueNames } from './catalogue.js';
import { pathFrom, withDataFiles, withPathsFrom, withReferenceFor } from './data-files.js';
import type { SchemeOptions, SchemeSource } from './declaration.js';
import { exampleFor } from './examples.js';
import { marked } from './excerpt.js';
import { NOT_INHERITED, without } from './key-roles.js';
import { isMapping, type Mapping, merged, pathOf, withSetting } from './merge.js';
import { fullKey } from './short-keys.js';
import { spelledAt } from './spelling.js';
import { YamlText } from './yaml.js';

/** A dotted key and its new value. */
export type Setting = readonly [key: string, value: unknown];

const LONGEST_CHAIN = 32;
const DECLARATION = /\.(ya?ml|json)(\.txt)?$/i;

export class Loaded {
  readonly declared: Mapping;
  /** The declared name, or that of the file. */
  readonly name: string;

  /** The file itself first, then those that it extends. */
  private readonly texts: readonly YamlText[];
  private readonly settings: readonly Setting[];

  constructor(declared: Mapping, texts: readonly YamlText[], settings: readonly Setting[] = []) {
    [this.declared, this.texts, this.settings] = [declared, texts, settings];
    const file = texts[0]?.name ?? 'scheme';
    this.name = typeof declared.name === 'string' ? declared.name : basename(file, extname(file));
  }

  /** The file itself, and those that it extends. */
  get files(): string[] {
    return this.texts.map(({ name }) => name);
  }

  /** The files of data are read here, so one that a setting replaces need not exist. */
  with(settings: readonly Setting[]): Loaded {
    const applied = [...this.settings];
    try {
      const declared = settings.reduce((base, [key, written]) => {
        const [path, value] = spelledAt(pathOf(fullKey(key, base)), written);
        applied.push([path.join('.'), value]);
        return withSetting(withReferenceFor(path, base), path, value) as Mapping;
      }, this.declared);
      return new Loaded(withDataFiles(declared), this.texts, applied);
    } catch (error) {
      throw error instanceof Refusal
        ? new Loaded(this.declared, this.texts, [...applied, ...settings]).explain(error)
        : error;
    }
  }

  /** Where the culprit is, and the lines that show it. */
  private origin({ path, text, span }: Place): string[] {
    const overlaps = (key: string): boolean =>
      pathOf(key).every((part, k) => k >= path.length || part === String(path[k]));
    const setting = path.length > 0 ? this.settings.findLast(([key]) => overlaps(key)) : undefined;
    const found = (setting ? [] : this.texts).flatMap((source) => {
      const place = source.locate(path, text, span);
      return place ? [{ ...place, source }] : [];
    });
    const best = found.find(({ depth }) => found.every((other) => other.depth <= depth));
    if (best) return [best.excerpt.where, marked(best.excerpt), ...best.source.caveats(best.excerpt)];
    const where = setting ? `--set ${setting[0]}` : (this.texts[0]?.name ?? (path.join('.') || 'declaration'));
    return text === undefined ? [where] : [where, marked({ line: text, span: span ?? [0, text.length] })];
  }

  /** The refusal with its file, its line and a marker under the culprit. */
  explain(refusal: Refusal): SchemesmithError {
    const { code, place, message, remedy } = refusal;
    const [where, ...marker] = this.origin(place);
    return new SchemesmithError(code, [`${where}: ${message}`, ...marker, remedy, ...exampleFor(refusal)].join('\n'));
  }
}

function fileOf(name: string, folder: string): string | undefined {
  const path = pathFrom(folder, name);
  try {
    return statSync(path).isDirectory() ? (catalogueFile(name) ?? path) : path;
  } catch {
    return catalogueFile(name);
  }
}

function notFound(name: string, path: Path, folder = '.'): Refusal {
  const files =
    attempted(() => namesIn(dirname(pathFrom(folder, name))))?.filter((file) => DECLARATION.test(file)) ?? [];
  const stems = files.map((file) => file.replace(DECLARATION, ''));
  const stem = nearest(basename(name).replace(DECLARATION, ''), stems);
  const best = stem === undefined ? nearest(name, catalogueNames()) : join(dirname(name), files[stems.indexOf(stem)]);
  return new Refusal(
    'not-found',
    path,
    `${name} is neither a file nor a catalogue entry.`,
    `${best ? `Did you mean ${best}? ` : ''}schemesmith list shows the catalogue.`,
  );
}

function resolved(
  written: Mapping,
  texts: YamlText[],
  folder: string,
  chain: readonly string[],
): [Mapping, YamlText[]] {
  try {
    const { extends: parent, $schema: _, ...members } = withPathsFrom(folder, spelledAt([], written)[1] as Mapping);
    if (parent === undefined || parent === null) return [merged({}, members) as Mapping, texts];
    const file = typeof parent === 'string' ? fileOf(parent, folder) : undefined;
    if (!file) throw notFound(String(parent), ['extends'], folder);
    if (chain.includes(resolve(file))) {
      const remedy = catalogueFile(String(parent))
        ? 'Rename this file: it hides the catalogue entry.'
        : 'Remove one link.';
      throw new Refusal('circular', ['extends'], `The chain of extends comes back to ${parent}.`, remedy);
    }
    if (chain.length >= LONGEST_CHAIN)
      throw new Refusal(
        'limit',
        ['extends'],
        `The chain of extends is longer than ${LONGEST_CHAIN} files.`,
        'Merge some of them.',
      );
    const [base, parents] = fromFile(file, chain);
    return [merged(without(base, NOT_INHERITED), members) as Mapping, [...texts, ...parents]];
  } catch (error) {
    throw error instanceof Refusal ? new Loaded(written, texts).explain(error) : error;
  }
}

function fromFile(file: string, chain: readonly string[]): [Mapping, YamlText[]] {
  const { text: content, isGuessed } = readDecoded(file);
  const text = new YamlText(content, file, isGuessed);
  if (!isMapping(text.value))
    throw new SchemesmithError(
      'yaml',
      `${file}: this is not a declaration, which is a mapping of keys to values.\nschemesmith init writes one to start from.`,
    );
  return resolved(text.value, [text], dirname(file), [...chain, resolve(file)]);
}

export function load(scheme: string | object, settings: readonly Setting[] = []): Loaded {
  if (isMapping(scheme)) return new Loaded(...resolved(scheme, [], '.', [])).with(settings);
  if (typeof scheme !== 'string')
    throw usageError('A scheme is a path, a catalogue name, or a declaration as an object.');
  const file = fileOf(scheme, '.');
  if (file) return new Loaded(...fromFile(file, [])).with(settings);
  const { code, message, remedy } = notFound(scheme, []);
  throw new SchemesmithError(code, `${message}\n${remedy}`);
}

/** `key.path=value`, where the value is YAML. Text that YAML would trip over, such as - u_xx = f, is taken as it stands. */
export function parseSetting(argument: string): Setting {
  const split = argument.indexOf('=');
  if (split < 1) throw usageError(`--set ${argument} has no key or no value.\nWrite, say, --set mesh.h=0.05.`);
  const [key, text] = [argument.slice(0, split), argument.slice(split + 1)];
  if (/^\s*([>*&!%@`]|- )/.test(text)) return [key, text];
  return [key, new YamlText(text, `--set ${key}`).value];
}

export function loadWith(scheme: SchemeSource, { set = [] }: SchemeOptions): Loaded {
  return load(scheme, Array.isArray(set) ? set : Object.entries(set));
}

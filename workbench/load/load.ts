/** A path, a catalogue name or an object, with its `extends` and settings, as one declaration that remembers its sources. */
import { statSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { nearest, type Path, type Place, Refusal } from '../../generator/declare/errors.js';
import { canonicalKey, withCanonicalKeys } from '../../generator/declare/keys.js';
import type { SchemeOptions, SchemeSource } from '../declaration.js';
import { SchemesmithError } from '../errors.js';
import { readText } from '../files.js';
import { catalogueFile, catalogueNames } from './catalogue.js';
import { isMapping, type Mapping, merged, pathOf, withSetting } from './merge.js';
import { readTable } from './table.js';
import { marked, YamlText } from './yaml.js';

/** A dotted key and its new value. */
export type Setting = readonly [key: string, value: unknown];

/** The figures and claims of a declaration are about that declaration alone. */
const NOT_INHERITED = ['published', 'claims'];
const LONGEST_CHAIN = 32;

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

  with(settings: readonly Setting[]): Loaded {
    const declared = settings.reduce(
      (base, [key, value]) => withSetting(base, pathOf(key), value) as Mapping,
      this.declared,
    );
    return new Loaded(withTable(declared, '.'), this.texts, [...this.settings, ...settings]);
  }

  private origin({ path, text, span }: Place): string[] {
    const overlaps = (key: string): boolean =>
      pathOf(key).every((part, k) => k >= path.length || part === String(path[k]));
    const setting = path.length > 0 ? this.settings.findLast(([key]) => overlaps(key)) : undefined;
    const spellings = (source: YamlText): Path => [
      Object.keys(source.value as Mapping).find((key) => canonicalKey(key) === path[0]) ?? path[0],
      ...path.slice(1),
    ];
    const found = setting ? [] : this.texts.flatMap((source) => source.locate(spellings(source), text, span) ?? []);
    const excerpt = found.find(({ depth }) => found.every((other) => other.depth <= depth))?.excerpt;
    if (excerpt) return [excerpt.where, marked(excerpt)];
    const where = setting ? `--set ${setting[0]}` : (this.texts[0]?.name ?? (path.join('.') || 'declaration'));
    return text === undefined ? [where] : [where, marked({ line: text, span: span ?? [0, text.length] })];
  }

  /** The refusal with its file, its line and a marker under the culprit. */
  explain({ code, place, message, remedy }: Refusal): SchemesmithError {
    const [where, ...marker] = this.origin(place);
    return new SchemesmithError(code, [`${where}: ${message}`, ...marker, remedy].join('\n'));
  }
}

function withTable(declared: Mapping, folder: string): Mapping {
  const read = (mapping: Mapping, key: string): Mapping => {
    const data = mapping[key];
    if (!isMapping(data) || typeof data.file !== 'string' || Object.keys(data).length > 1) return mapping;
    return { ...mapping, [key]: { table: readTable(isAbsolute(data.file) ? data.file : join(folder, data.file)) } };
  };
  const { approximate } = declared;
  return read(isMapping(approximate) ? { ...declared, approximate: read(approximate, 'of') } : declared, 'initial');
}

function fileOf(name: string, folder: string): string | undefined {
  const path = isAbsolute(name) ? name : join(folder, name);
  try {
    return statSync(path).isDirectory() ? (catalogueFile(name) ?? path) : path;
  } catch {
    return catalogueFile(name);
  }
}

function notFound(name: string, path: Path): Refusal {
  const best = nearest(name, catalogueNames());
  return new Refusal(
    'not-found',
    path,
    `${name} is neither a file nor a catalogue entry.`,
    `${best ? `Did you mean ${best}? ` : ''}schemesmith list shows the catalogue.`,
  );
}

function resolved(own: Mapping, texts: YamlText[], folder: string, chain: readonly string[]): [Mapping, YamlText[]] {
  try {
    const { extends: parent, ...members } = withTable(withCanonicalKeys(own), folder);
    if (parent === undefined) return [merged({}, members) as Mapping, texts];
    const file = typeof parent === 'string' ? fileOf(parent, folder) : undefined;
    if (!file) throw notFound(String(parent), ['extends']);
    if (chain.includes(resolve(file)) || chain.length >= LONGEST_CHAIN) {
      throw new Refusal(
        'circular',
        ['extends'],
        `The chain of extends comes back to ${parent}, or is longer than ${LONGEST_CHAIN}.`,
        'Remove one link.',
      );
    }
    const [base, parents] = fromFile(file, chain);
    const inherited = Object.fromEntries(Object.entries(base).filter(([key]) => !NOT_INHERITED.includes(key)));
    return [merged(inherited, members) as Mapping, [...texts, ...parents]];
  } catch (error) {
    throw error instanceof Refusal ? new Loaded(own, texts).explain(error) : error;
  }
}

function fromFile(file: string, chain: readonly string[]): [Mapping, YamlText[]] {
  const text = new YamlText(readText(file), file);
  if (!isMapping(text.value))
    throw new SchemesmithError(
      'yaml',
      `${file}: this is not a declaration, which is a mapping of keys to values.\nschemesmith init writes one to start from.`,
    );
  return resolved(text.value, [text], dirname(file), [...chain, resolve(file)]);
}

export function load(scheme: string | object, settings: readonly Setting[] = []): Loaded {
  if (typeof scheme !== 'string') return new Loaded(...resolved(scheme as Mapping, [], '.', [])).with(settings);
  const file = fileOf(scheme, '.');
  if (file) return new Loaded(...fromFile(file, [])).with(settings);
  const { code, message, remedy } = notFound(scheme, []);
  throw new SchemesmithError(code, `${message}\n${remedy}`);
}

/** `key.path=value`, where the value is YAML. Text that YAML would trip over, such as |u|^2, is taken as it stands. */
export function parseSetting(argument: string): Setting {
  const split = argument.indexOf('=');
  if (split < 1)
    throw new SchemesmithError('usage', `--set ${argument} has no key or no value.\nWrite, say, --set mesh.h=0.05.`);
  const [key, text] = [argument.slice(0, split), argument.slice(split + 1)];
  if (/^\s*([|>*&!%@`]|- )/.test(text)) return [key, text];
  return [key, new YamlText(text, `--set ${key}`).value];
}

export function loadWith(scheme: SchemeSource, { set = [] }: SchemeOptions): Loaded {
  return load(scheme, Array.isArray(set) ? set : Object.entries(set));
}

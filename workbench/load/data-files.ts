/** The places where a declaration may name a file of data. */

import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { type Path, Refusal, suggestion } from '../../generator/declare/errors.js';
import { readArchive, readFunctionArchive } from './archive.js';
import { WITH_SETTINGS, without } from './key-roles.js';
import { dataPlacesOf, isMapping, type Mapping } from './merge.js';
import { readTable } from './table.js';
import type { TableOptions } from './table-layout.js';
import { asInitialData, atOneTime, type Columns } from './table-times.js';

const ARCHIVE = /\.npz$/i;
const KEYS = ['file', 'columns', 'decimal', 't', 'curve'];

function valueAt(declared: unknown, path: readonly string[]): unknown {
  return path.reduce((part, key) => (isMapping(part) ? part[key] : undefined), declared);
}

/** A path as seen from `folder`. One that was written on Windows works elsewhere too. */
export function pathFrom(folder: string, name: string): string {
  const [path, forward] = [name, name.replaceAll('\\', '/')].map((form) =>
    isAbsolute(form) ? form : join(folder, form),
  );
  return path !== forward && !existsSync(path) && existsSync(forward) ? forward : path;
}

function withValueAt(mapping: Mapping, [key, ...rest]: readonly string[], value: unknown): Mapping {
  return { ...mapping, [key]: rest.length > 0 ? withValueAt(mapping[key] as Mapping, rest, value) : value };
}

function relocated(value: unknown, folder: string, key = ''): unknown {
  if (typeof value === 'string') return /(^|\.)file$/i.test(key) ? pathFrom(folder, value) : value;
  if (Array.isArray(value)) return value.map((item) => relocated(item, folder));
  if (!isMapping(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, relocated(member, folder, name)]));
}

/** With each file named as the working folder sees it, and no longer as the declaration in `folder` does. */
export function withPathsFrom(folder: string, declared: Mapping): Mapping {
  const paths = [...dataPlacesOf(declared).map((place) => [...place, 'file']), ...WITH_SETTINGS.map((key) => [key])];
  return paths.reduce((whole, path) => {
    const value = valueAt(whole, path);
    return value ? withValueAt(whole, path, relocated(value, folder, path.at(-1))) : whole;
  }, declared);
}

/** A `table` beside the file was written in the declaration, and a setting has replaced it by the file. */
function optionsOf({ table: _, ...data }: Mapping, path: Path, others: string[] = []): TableOptions & { file: string } {
  const refuse = (key: string, expected: string): never => {
    throw new Refusal('value', [...path, key], `${[...path, key].join('.')} cannot be taken.`, `Give ${expected}.`);
  };
  const stray = Object.keys(data).find((key) => !KEYS.includes(key));
  if (stray)
    throw new Refusal(
      'unknown-key',
      [...path, stray],
      `${stray} cannot stand beside file.`,
      suggestion(stray, [...KEYS, ...others]),
    );
  const { file, columns, decimal, t, curve } = data;
  if (typeof file !== 'string') return refuse('file', 'a path');
  if (columns !== undefined && !(Array.isArray(columns) && columns.every((name) => typeof name === 'string')))
    return refuse('columns', 'a list of names, such as [x, u]');
  if (decimal !== undefined && decimal !== 'point' && decimal !== 'comma') return refuse('decimal', 'point or comma');
  if (t !== undefined && !Number.isFinite(t)) return refuse('t', 'one of the times of the table, as a number');
  if (curve !== undefined && !Number.isInteger(curve)) return refuse('curve', 'the number of a curve, from 0');
  if (ARCHIVE.test(file))
    for (const key of ['columns', 'decimal', 'curve']) if (key in data) refuse(key, 'it only with a table of text');
  return { file, columns, decimal, t: t as number | undefined, curve: curve as number | undefined };
}

/** The ends of the domain, each as far as it is a plain number or a parameter that is one; otherwise NaN. */
function endsOf({ domain, parameters }: Mapping): number[] {
  const named = (end: unknown): unknown => valueAt(parameters, [String(end)]) ?? end;
  return Array.isArray(domain) ? domain.map((end) => Number(named(end))) : [];
}

function columnsOf(file: string, options: TableOptions): Columns {
  if (ARCHIVE.test(file)) return asInitialData(readArchive(file, options.t, options.isMesh ?? false));
  return asInitialData(atOneTime(file, readTable(file, options), options.t));
}

/** A function of one variable. With the option `t` it is the function of x that a table has at that time. */
function definitionFrom({ column, interpolation, ...data }: Mapping, path: Path, { domain }: Mapping): Mapping {
  const { file, ...options } = optionsOf(data, path, ['column', 'interpolation']);
  const axes = isMapping(domain) ? Object.keys(domain) : ['x', 'y', 'z', 'r'];
  const read = (): Columns => readTable(file, { ...options, variables: ['t', ...axes] });
  const table = ARCHIVE.test(file)
    ? readFunctionArchive(file, ['t', ...axes], options.t)
    : options.t === undefined
      ? read()
      : columnsOf(file, options);
  const given = Object.entries({ table, column, interpolation }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given);
}

/** How the declaration named the file of each table, or list of nodes, that has been read. */
const references = new WeakMap<object, Mapping>();

/** With the content of each file in its place. */
export function withDataFiles(declared: Mapping): Mapping {
  return dataPlacesOf(declared).reduce((whole, place) => {
    const data = valueAt(whole, place);
    if (!isMapping(data) || data.file === undefined) return whole;
    const isMesh = place[0] === 'mesh';
    const read = (): Columns => {
      const { file, ...options } = optionsOf(data, place);
      return columnsOf(file, { ...options, isMesh, ends: endsOf(declared) });
    };
    const content =
      place[0] === 'definitions'
        ? definitionFrom(data, place, declared)
        : isMesh
          ? read().x.sort((a, b) => a - b)
          : { table: read() };
    references.set(content, data);
    return withValueAt(whole, place, content);
  }, declared);
}

/** A setting such as `initial.t` changes how a file is read, so the file's reference goes back in place of its content. */
export function withReferenceFor(path: readonly string[], declared: Mapping): Mapping {
  const place = path.slice(0, -1);
  const content = valueAt(declared, place);
  const reference = references.get(content as object);
  if (!reference || !KEYS.includes(path[place.length])) return declared;
  return withValueAt(declared, place, { ...reference, ...(isMapping(content) && without(content, ['table'])) });
}

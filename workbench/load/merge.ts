/** How one declaration overrides another: by `extends`, and by settings. */
import { canonicalKey, folded } from '../../generator/declare/keys.js';

export type Mapping = Record<string, unknown>;

const CHOICES = ['basis', 'weight', 'time', 'linearisation', 'closure', 'fit', 'start'];
const NESTED_CHOICES = ['mesh.moving', 'approximate.slopes'];

const DATA_PLACES = ['initial', 'mesh.nodes', 'approximate.of'];

/** The places in a declaration where a file or a table of data may stand. */
export function dataPlacesOf({ definitions }: Mapping): string[][] {
  const names = isMapping(definitions) ? Object.keys(definitions) : [];
  return [...DATA_PLACES.map((place) => place.split('.')), ...names.map((name) => ['definitions', name])];
}

/** The keys of the mesh that each key takes the place of. */
const DROPS: Record<string, string[]> = {
  h: ['cells', 'nodes'],
  cells: ['h', 'nodes'],
  nodes: ['h', 'cells', 'ratio', 'map', 'layer'],
  ratio: ['map', 'layer'],
  map: ['ratio', 'layer'],
  layer: ['ratio', 'map'],
};

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function omitting(declared: Mapping, keys: readonly string[]): Mapping {
  return Object.fromEntries(Object.entries(declared).filter(([key]) => !keys.includes(key)));
}

function member(mapping: Mapping, key: string): unknown {
  return Object.hasOwn(mapping, key) ? mapping[key] : undefined;
}

function asMapping(value: unknown, path: readonly string[]): unknown {
  const isChoice =
    (CHOICES.includes(path[0]) && CHOICES.includes(path[path.length - 1])) || NESTED_CHOICES.includes(path.join('.'));
  return isChoice && typeof value === 'string' ? { kind: value } : value;
}

/** A null removes its key. */
function withMembers(mapping: Mapping, members: Mapping, path: readonly string[]): Mapping {
  const isMesh = path[0] === 'mesh' && path.length <= 2 && path[1] !== 'moving';
  const dropped = Object.keys(isMesh ? members : {}).flatMap((key) =>
    members[key] === null ? [] : ((member(DROPS, key) as string[]) ?? []),
  );
  const kept = omitting(mapping, dropped);
  // A size for all axes takes the place of those under their names.
  for (const [key, value] of path.length === 1 && dropped.includes('nodes') ? Object.entries(kept) : [])
    if (key !== 'moving' && isMapping(value)) kept[key] = omitting(value, ['h', 'cells', 'nodes']);
  return Object.fromEntries(
    Object.entries({ ...kept, ...members }).filter(([, value]) => value !== null && value !== undefined),
  );
}

/** Mappings merge, but data, and a choice whose kind changes, are replaced whole. */
export function merged(base: unknown, override: unknown, path: readonly string[] = []): unknown {
  const [old, next] = [asMapping(base, path), asMapping(override, path)];
  if (!isMapping(old) || !isMapping(next)) return override;
  if (next.kind !== undefined && old.kind !== undefined && next.kind !== old.kind) return override;
  const isData = ({ file, table }: Mapping): boolean => file !== undefined || isMapping(table);
  if (DATA_PLACES.includes(path.join('.')) && (isData(old) || isData(next))) return override;
  if (path.length === 2 && path[0] === 'definitions' && isData(next)) return override;
  const members = Object.entries(next).map(([key, value]) => [key, merged(member(old, key), value, [...path, key])]);
  return withMembers(old, Object.fromEntries(members), path);
}

export function pathOf(key: string): string[] {
  const [first, ...rest] = key.trim().split('.');
  return [canonicalKey(folded(first)), ...rest];
}

/** Replaces the whole value at a path, and leaves its siblings. */
export function withSetting(
  base: unknown,
  keys: readonly string[],
  value: unknown,
  path: readonly string[] = [],
): unknown {
  if (keys.length === 0) return value;
  const [key, ...rest] = keys;
  if (Array.isArray(base) && /^\d+$/.test(key) && Number(key) <= base.length)
    return base.toSpliced(Number(key), 1, withSetting(base[Number(key)], rest, value, [...path, key]));
  const old = asMapping(base, path);
  const mapping = isMapping(old) ? old : {};
  return withMembers(mapping, { [key]: withSetting(member(mapping, key), rest, value, [...path, key]) }, path);
}

/** Every combination of the varied values, as a whole declaration. */

import { suggestion } from '../../../../generator/declare/errors.js';
import { howToRaise, limitOf } from '../../../../runtime/contract/limits.js';
import { NOT_INHERITED, without } from '../../../load/key-roles.js';
import type { Loaded, Setting } from '../../../load/load.js';
import { isMapping, type Mapping, pathOf } from '../../../load/merge.js';
import { digestOf, fingerprintOf } from '../../../results/resolved.js';
import { usageError } from '../../../system/errors.js';
import type { Vary } from './vary.js';

export interface Variant {
  /** Its place in the table, from 1. */
  readonly number: number;
  /** The same for every declaration that gives the same result, in any sweep. */
  readonly id: string;
  /** One for each `Vary`. */
  readonly values: readonly unknown[];
  readonly settings: Mapping;
  readonly declared: Mapping;
}

export function keysOf([keys]: Vary): string[] {
  return keys.split(',').map((key) => key.trim());
}

/** As in `published`, `use` takes names of the declaration's `variants`, and `set` a mapping of dotted keys. */
function changesOf(key: string, value: unknown, { variants }: Mapping): Setting[] {
  if (key === 'set' && !isMapping(value))
    throw usageError(
      `--vary set takes mappings, and ${value} is none.`,
      "Write, say, --vary 'set={mesh.h: 0.2, run.dt: 0.1},{mesh.h: 0.1, run.dt: 0.025}'.",
    );
  if (key !== 'use') return key === 'set' ? Object.entries(value as Mapping) : [[key, value]];
  const known = isMapping(variants) ? variants : {};
  return (String(value).match(/\S+/g) ?? []).flatMap((name) => {
    if (Object.hasOwn(known, name) && isMapping(known[name])) return Object.entries(known[name]);
    const names = Object.keys(known);
    throw usageError(
      `--vary use: ${name} is not one of the variants.`,
      names.length ? suggestion(name, names) : 'The declaration has no variants.',
    );
  });
}

/** The loader keeps 0.10 and 1e-3 as text. A table shows them as numbers. */
export function shownValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(shownValue);
  if (isMapping(value))
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, shownValue(member)]));
  return typeof value === 'string' && /^[-+]?(?=\.?\d)[\d.]{1,16}(e[-+]?\d{1,2})?$/i.test(value)
    ? Number(value) || (Number(value) === 0 ? 0 : value)
    : value;
}

function settingsOf(pairs: readonly Setting[]): Mapping {
  const uses = pairs.filter(([key]) => key === 'use').map(([, name]) => name);
  const shown = pairs.flatMap(([key, value]): Setting[] =>
    key === 'set' ? Object.entries(value as Mapping) : [[key, key === 'use' ? uses.join(' ') : value]],
  );
  return shownValue(Object.fromEntries(shown)) as Mapping;
}

function refuseBadVary(vary: readonly Vary[]): void {
  if (vary.length === 0) throw usageError('A sweep needs something to vary.', 'Write, say, --vary basis.degree=2,3,4.');
  const [bare] = vary.find(([, values]) => !Array.isArray(values) || values.length === 0) ?? [];
  if (bare !== undefined) throw usageError(`--vary ${bare} has no list of values.`, 'Give at least one.');
  const keys = vary
    .flatMap(keysOf)
    .filter((key) => key !== 'use' && key !== 'set')
    .map((key) => pathOf(key).join('.'));
  for (const [k, key] of keys.entries()) {
    if (!key) throw usageError('--vary has an empty key.', 'Tie keys as in --vary mesh.h,run.dt=0.2,0.1.');
    const later = keys.slice(k + 1).find((other) => `${key}.`.startsWith(`${other}.`));
    if (later === key) throw usageError(`${key} is varied twice.`, 'Give all its values in one --vary.');
    if (later)
      throw usageError(`--vary ${later} would undo the --vary ${key} before it.`, `Put --vary ${later} first.`);
  }
  const count = vary.reduce((product, [, values]) => product * values.length, 1);
  if (count > limitOf('SWEEP_ROWS'))
    throw usageError(`The sweep would have ${count} rows.`, `Vary less. ${howToRaise('SWEEP_ROWS')}`);
}

/** The last `Vary` runs fastest. */
export function variantsOf(base: Loaded, vary: readonly Vary[]): Variant[] {
  refuseBadVary(vary);
  const combinations = vary.reduce<unknown[][]>(
    (earlier, [, values]) => earlier.flatMap((chosen) => values.map((value) => [...chosen, value])),
    [[]],
  );
  return combinations.map((values, k) => {
    const pairs = vary.flatMap((axis, j) => keysOf(axis).map((key): Setting => [key, values[j]]));
    const varied = base.with(pairs.flatMap(([key, value]) => changesOf(key, value, base.declared)));
    const declared = { name: base.name, ...without(varied.declared, NOT_INHERITED) };
    const id = digestOf(JSON.stringify(fingerprintOf(declared))).slice(0, 24);
    return { number: k + 1, id, values, settings: settingsOf(pairs), declared };
  });
}

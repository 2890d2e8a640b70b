/** The catalogue, and the declaration in the address. */

import { withoutTables } from '../entries.js';
import { packagedFiles } from '../libraries.js';
import { fragmentOf, readFragment } from '../link.js';
import { OPENING_ENTRY } from '../protocol.js';

/** The text of each entry, by its name. */
export const CATALOGUE = new Map(
  Object.entries(packagedFiles()).flatMap(([path, text]) => {
    const [, name] = /^schemes\/([^/]*)\.yaml$/.exec(path) ?? [];
    return name ? [[name, text] as const] : [];
  }),
);

/** The entry that a text is, with its published tables and claims or without them. */
export function entryOf(text: string): string | undefined {
  return [...CATALOGUE].find(([, entry]) => entry === text || withoutTables(entry) === text)?.[0];
}

export function shortTextOf(name: string): string | undefined {
  const text = CATALOGUE.get(name);
  return text && withoutTables(text);
}

/** The text that `init` writes. */
export const TEMPLATE = packagedFiles()
  ['templates/starter.hbs'].replace(/^#.*\n/, '')
  .replace('{{name}}', 'my-problem');

/** Throws if the address is damaged, or names no entry. */
export function textInAddress(): string {
  const linked = readFragment(location.hash) ?? { scheme: OPENING_ENTRY };
  const text = 'text' in linked ? linked.text : shortTextOf(linked.scheme);
  if (text === undefined)
    throw new Error('The link names a scheme that is not in this catalogue. Pick one from the gallery.');
  return text;
}

export function addressOf(text: string): string {
  const scheme = entryOf(text);
  return new URL(fragmentOf(scheme && shortTextOf(scheme) === text ? { scheme } : { text }), location.href).href;
}

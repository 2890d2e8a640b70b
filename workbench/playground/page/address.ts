/** The catalogue, and the declaration in the address. */

import { packagedFiles } from '../libraries.js';
import { fragmentOf, readFragment } from '../link.js';

const FIRST_ENTRY = 'rlw';

/** The text of each entry, by its name. */
export const CATALOGUE = new Map(
  Object.entries(packagedFiles()).flatMap(([path, text]) => {
    const [, name] = /^schemes\/([^/]*)\.yaml$/.exec(path) ?? [];
    return name ? [[name, text] as const] : [];
  }),
);

export function entryOf(text: string): string | undefined {
  return [...CATALOGUE].find(([, entry]) => entry === text)?.[0];
}

/** Throws if the address is damaged, or names no entry. */
export function textInAddress(): string {
  const linked = readFragment(location.hash) ?? { scheme: FIRST_ENTRY };
  const text = 'text' in linked ? linked.text : CATALOGUE.get(linked.scheme);
  if (text === undefined) throw new Error('The link names a scheme that is not in this catalogue. Pick one above.');
  return text;
}

export function addressOf(text: string): string {
  const scheme = entryOf(text);
  return new URL(fragmentOf(scheme ? { scheme } : { text }), location.href).href;
}

/** A declaration in the fragment of an address, which a browser sends to no server. */
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

export const LONGEST_TEXT = 2 ** 21;
/** Deflate shrinks by at most about 1000, so this also bounds the work of reading a link. */
const LONGEST_LINK = 2 ** 20;

export type Linked = { readonly scheme: string } | { readonly text: string };

/** `#scheme=rlw` for a catalogue entry, and otherwise `#yaml=` and the text, deflated, in base64url. */
export function fragmentOf(linked: Linked): string {
  if ('scheme' in linked) return `#scheme=${encodeURIComponent(linked.scheme)}`;
  const base64 = btoa(strFromU8(deflateSync(strToU8(linked.text), { level: 9 }), true));
  return `#yaml=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Nothing if the fragment holds no declaration. Throws if it is damaged. */
export function readFragment(fragment: string): Linked | undefined {
  const members = new URLSearchParams(fragment.replace(/^#/, ''));
  const [scheme, packed] = [members.get('scheme'), members.get('yaml')];
  if (packed === null) return scheme === null ? undefined : { scheme };
  try {
    if (packed.length > LONGEST_LINK) throw new RangeError('too long');
    const deflated = strToU8(atob(packed.replaceAll('-', '+').replaceAll('_', '/')), true);
    const bytes = inflateSync(deflated, { out: new Uint8Array(LONGEST_TEXT + 1) });
    if (bytes.length > LONGEST_TEXT) throw new RangeError('too long');
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    throw new Error('The link is cut short, damaged or too long. Ask for it again, or for the declaration as a file.');
  }
}

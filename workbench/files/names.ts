/** Users' names as names of files, which Linux, macOS and Windows all accept. */

/** A name has at most 255 bytes. The rest is left for an extension. */
const MOST_BYTES = 240;
/** Windows keeps these for devices, whatever extension follows. */
const DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(?=\.|$)/i;

/** The longest start of a text that has at most so many bytes, in whole characters. */
export function clipped(text: string, bytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);
}

/** Two long names that start alike stay distinct, by a hash of the whole (FNV-1a). */
export function fitted(stem: string): string {
  if (clipped(stem, MOST_BYTES) === stem) return stem;
  const hash = new TextEncoder().encode(stem).reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5);
  return `${clipped(stem, MOST_BYTES - 9)}-${(hash >>> 0).toString(16)}`;
}

/** Any name, as that of a file without its extension. */
export function fileStem(name: string): string {
  return fitted(name.replace(/[^\p{L}\p{N}_.-]+|^\.+/gu, '-').replace(DEVICE, '$1_') || 'scheme');
}

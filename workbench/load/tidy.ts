/**
 * Text without the marks that word processors and web pages leave in it:
 * every kind of space is a space, and what cannot be seen is gone, as is Markdown's fence.
 */
export function tidied(text: string): string {
  return text
    .replace(/\r\n?|[\u0085\u2028\u2029]/g, '\n')
    .replace(/[\f\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' ')
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replaceAll('\x1a', '')
    .replace(/^```\w*$/gm, '')
    .normalize('NFC');
}

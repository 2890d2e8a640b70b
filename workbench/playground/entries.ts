/** An entry of the catalogue as the editor first shows it. */
import { WITH_SETTINGS } from '../load/key-roles.js';

/** A top-level key with the comments above it, and all the lines under it. */
const SECTIONS = new RegExp(String.raw`^(?:#.*\n)*(?:${WITH_SETTINGS.join('|')}):.*\n(?:(?:[ -].*)?\n)*`, 'gm');

/** Without its published tables, its claims, and the variants that those use. They can run to hundreds of lines. */
export function withoutTables(text: string): string {
  return `${text.replace(SECTIONS, '').trimEnd()}\n`;
}

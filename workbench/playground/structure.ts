import { type Document, parseDocument } from 'yaml';
import { canonicalKey, folded } from '../../generator/declare/keys.js';
import { MaskedYaml } from '../load/yaml-traps.js';

/** The nodes of a text as the loader sees them, at their places in it; nothing if the loader would refuse it unparsed. */
export function structureOf(text: string): Document | undefined {
  const refused = new RangeError('refused');
  try {
    const masked = new MaskedYaml(text, () => {
      throw refused;
    });
    return parseDocument(masked.text, { logLevel: 'silent' });
  } catch (error) {
    if (error === refused) return undefined;
    throw error;
  }
}

/** A top-level key, however it is spelled. */
export const topKey = (written: unknown): string => canonicalKey(folded(String(written)));

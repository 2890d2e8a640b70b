import { type Document, parseDocument } from 'yaml';
import { canonicalKey, folded } from '../../generator/declare/keys.js';
import { MaskedYaml } from '../load/yaml-traps.js';
import { attempted } from '../system/errors.js';

/** The nodes of a text as the loader sees them, at their places in it; nothing if the loader would refuse it unparsed. */
export function structureOf(text: string): Document | undefined {
  const refuse = (): never => {
    throw new RangeError('refused');
  };
  return attempted(() => parseDocument(new MaskedYaml(text, refuse).text, { logLevel: 'silent' }));
}

/** A top-level key, however it is spelled. */
export const topKey = (written: unknown): string => canonicalKey(folded(String(written)));

import { z } from 'zod';
import { type Path, Refusal, suggestion } from '../../generator/declare/errors.js';
import type { Declaration } from '../../generator/declare/schema.js';
import type { Setting } from '../load/load.js';

/** How a figure or a claim says which scheme it is about: by the names of `variants`, and by settings of its own. */
export const variantOptions = { use: z.string().optional(), set: z.record(z.string(), z.unknown()).optional() };

export function settingsOf(
  { use = '', set = {} }: z.output<z.ZodObject<typeof variantOptions>>,
  variants: NonNullable<Declaration['variants']>,
  path: Path,
): Setting[] {
  const named = (use.match(/\S+/g) ?? []).flatMap((name) => {
    if (Object.hasOwn(variants, name)) return Object.entries(variants[name]);
    throw new Refusal(
      'published',
      [...path, 'use'],
      `${name} is not one of the variants.`,
      suggestion(name, Object.keys(variants)),
    );
  });
  return [...named, ...Object.entries(set)];
}

/** The keys and the kinds of a declaration, read off the schemas that check it. */
import { z } from 'zod';
import { BASES } from '../../../../generator/choices/bases/index.js';
import { LINEARISATIONS } from '../../../../generator/choices/linearise/index.js';
import { RULES } from '../../../../generator/choices/time/index.js';
import { WEIGHTS } from '../../../../generator/choices/weights/index.js';
import { declarationSchema } from '../../../../generator/declare/schema.js';
import { CLOSURES } from '../../../../generator/discretise/closure-choice.js';
import { FITS } from '../../../../generator/discretise/fit.js';
import { catalogueNames } from '../../../load/catalogue.js';
import type { Vocabulary, Words } from '../../../playground/protocol.js';

type Schema = z.core.JSONSchema.BaseSchema;

const CHOICES: Record<string, Record<string, { options: z.ZodRawShape }>> = {
  basis: BASES,
  weight: WEIGHTS,
  time: RULES,
  linearisation: LINEARISATIONS,
  closure: CLOSURES,
  fit: FITS,
};

function wordsOf(object: z.ZodType): Words & { required: string[] } {
  const words: Words = { keys: { '': [] }, values: {} };
  const walk = (schema: Schema, path: string[]): void => {
    const add = (table: Record<string, string[]>, more: unknown[]): void => {
      if (more.length > 0) table[path.join('.')] = [...(table[path.join('.')] ?? []), ...more.map(String)];
    };
    for (const branch of schema.anyOf ?? []) walk(branch, path);
    add(
      words.values,
      schema.type === 'boolean' ? [true, false] : (schema.enum ?? (schema.const ? [schema.const] : [])),
    );
    add(words.keys, Object.keys(schema.properties ?? {}));
    for (const [key, member] of Object.entries(schema.properties ?? {})) walk(member as Schema, [...path, key]);
  };
  const schema = z.toJSONSchema(object, { io: 'input', unrepresentable: 'any' });
  walk(schema, []);
  return { ...words, required: schema.required ?? [] };
}

export function vocabulary(): Vocabulary {
  const { keys, values } = wordsOf(declarationSchema);
  const kinds = Object.entries(CHOICES).map(([choice, table]) => [
    choice,
    Object.fromEntries(Object.entries(table).map(([kind, { options }]) => [kind, wordsOf(z.object(options))])),
  ]);
  return {
    keys: { ...keys, '': [...keys[''], 'extends'] },
    values: { ...values, extends: catalogueNames() },
    kinds: Object.fromEntries(kinds),
  };
}

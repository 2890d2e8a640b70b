/** What the editor and the controls need to know of declarations. */
import { z } from 'zod';
import { packageFile } from '../../../../templates/files.js';
import { catalogueNames } from '../../../load/catalogue.js';
import type { Vocabulary } from '../../../playground/protocol.js';
import { FAMILIES } from '../../../schema/json-schema.js';

/** schema.json marks no option as required, since `extends` may supply it. So the options are asked themselves. */
function optionsOf(shape: z.ZodRawShape): Vocabulary['kinds'][string][string] {
  const options = Object.keys(shape);
  return { options, required: options.filter((option) => !z.safeParse(shape[option], undefined).success) };
}

export function vocabulary(): Vocabulary {
  const kinds = Object.entries(FAMILIES).map(([choice, table]) => [
    choice,
    Object.fromEntries(Object.entries(table).map(([kind, { options }]) => [kind, optionsOf(options)])),
  ]);
  return {
    schema: JSON.parse(packageFile('schema.json')),
    catalogue: catalogueNames(),
    kinds: Object.fromEntries(kinds),
  };
}

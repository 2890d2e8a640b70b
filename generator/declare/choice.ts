/** A choice is a name, or a mapping with `kind` and options. Each family of choices is a table of kinds. */

import { z } from 'zod';
import { type Path, Refusal, suggestion } from './errors.js';
import { validate } from './validate.js';

export interface Kind<Context, Product, Shape extends z.ZodRawShape = z.ZodRawShape> {
  readonly options: Shape;
  build(options: z.output<z.ZodObject<Shape>>, context: Context, path: Path): Product;
}

/** The declared form of a choice from a table. */
export type ChoiceOf<Table extends Record<string, { options: z.ZodRawShape }>> = {
  [Name in keyof Table]:
    | Name
    | ({ kind: Name } & Omit<z.input<z.ZodObject<Table[Name]['options'] & { kind: z.ZodString }>>, 'kind'>);
}[keyof Table];

/** The function that defines kinds of one family, with the options typed from their schemas. */
export function kindsOf<Context, Product>() {
  return <Shape extends z.ZodRawShape>(
    options: Shape,
    build: Kind<Context, Product, Shape>['build'],
  ): Kind<Context, Product, Shape> => ({ options, build });
}

export const choice = z.union([z.string(), z.record(z.string(), z.unknown())]);
export type Choice = z.output<typeof choice>;

/** A mapping that names no kind takes `fallback`, if there is one. */
export function choose<Context, Product>(
  table: Record<string, Kind<Context, Product>>,
  declared: Choice,
  context: Context,
  path: Path,
  fallback?: string,
): Product {
  const { kind = fallback, ...options } = typeof declared === 'string' ? { kind: declared } : declared;
  const [names, key] = [Object.keys(table), path.join('.')];
  if (typeof kind !== 'string')
    throw new Refusal('missing-key', path, `${key} names no kind.`, `Add kind, one of: ${names.join(', ')}.`);
  if (!names.includes(kind)) {
    const place = typeof declared === 'string' ? path : [...path, 'kind'];
    throw new Refusal('unknown-kind', place, `${kind} is not a kind of ${key}.`, suggestion(kind, names));
  }
  return table[kind].build(validate(z.strictObject(table[kind].options), options, path), context, path);
}

/** The text of schema.json: the schemas that validate a declaration, as one JSON Schema for editors. */
import { z } from 'zod';
import { SLOPES } from '../../generator/approximate/slopes.js';
import { BASES } from '../../generator/choices/bases/index.js';
import { LINEARISATIONS } from '../../generator/choices/linearise/index.js';
import { RULES } from '../../generator/choices/time/index.js';
import { WEIGHTS } from '../../generator/choices/weights/index.js';
import { choice } from '../../generator/declare/choice.js';
import { formula } from '../../generator/declare/schema.js';
import { CLOSURES } from '../../generator/discretise/closure/closure-choice.js';
import { FITS } from '../../generator/discretise/fit.js';
import { claimSchema } from '../../generator/explain/audit/claims/claim.js';
import { MOTIONS } from '../../generator/problem/mesh-motion.js';
import { isMapping } from '../load/merge.js';
import { KEYS_OF_ANY_AXIS, writtenSchema } from '../load/written.js';
import { publishedSchema } from './published.js';
import { variantOptions } from './variants.js';

type Schema = z.core.JSONSchema.BaseSchema;
type Kinds = Record<string, { options: z.ZodRawShape }>;

/** The kinds of each choice, with their options. */
export const FAMILIES: Record<string, Kinds> = {
  basis: BASES,
  weight: WEIGHTS,
  time: RULES,
  linearisation: LINEARISATIONS,
  closure: CLOSURES,
  fit: FITS,
  moving: MOTIONS,
  slopes: SLOPES,
};

/** The keys that hold a choice of a family with another name. */
const FAMILY_OF: Record<string, string> = {
  of: 'basis',
  start: 'time',
  first: 'time',
  second: 'time',
  linearization: 'linearisation',
};

const DESCRIPTIONS: Record<string, string> = {
  name: 'Names the emitted solver. By default it is the name of the file.',
  title: 'A heading for reports.',
  source: 'The citation of the paper.',
  extends: 'A path or a catalogue name to start from. Mappings merge, and null removes a key.',
  equation: 'One equation or a list, such as u_t + 6*u*u_x + u_xxx = 0.',
  fields: 'The unknown functions. By default they are the names that are differentiated.',
  scalars: 'Unknowns that depend on t alone. Each has an equation of its own.',
  parameters: 'Constants that a run may change.',
  definitions: 'Named expressions, which may use x and t, or tables: { file: g.csv }.',
  domain: '[a, b], or one to three axes by name, such as { x: [a, b], y: [c, d] }.',
  boundary:
    'periodic, or conditions under left, right, bottom, top, back, front and both. x: periodic closes one axis.',
  initial: 'A formula, one for each field, or { file: data.csv }. By default it is exact at the start.',
  exact: 'A solution to measure errors against.',
  manufacture: 'Adds the source that makes exact a solution.',
  invariants: 'Integrands to report, by name.',
  measures: 'Further quantities to report, by name.',
  basis: 'The trial functions.',
  weight: 'The test functionals.',
  time: 'The time rule.',
  linearisation: 'How each nonlinear step is solved.',
  closure: 'How the boundary conditions enter the system.',
  fit: 'How the initial data become coefficients.',
  mesh: 'h, or cells (with ratio, map, layer or moving), or nodes. h and cells may list a number for each axis, and an axis may have a mesh under its name.',
  run: 'The times (start, end, dt and output), a condition to stop at, and the tolerance that chooses the mesh and the step.',
  approximate: 'What the verb approximate works on.',
  variants: 'Named settings, for published and claims to use.',
  published: 'Printed figures, for the verb reproduce.',
  claims: 'Printed formulas, for the verb audit.',
};

const reference = (name: string): Schema => ({ $ref: `#/definitions/${name}` });

function orNull(schema: Schema): Schema {
  if (schema.$ref) return schema;
  const branches = schema.anyOf ?? [schema];
  return branches.some(({ type }) => type === 'null') ? schema : { anyOf: [...branches, { type: 'null' }] };
}

/** Under `extends` any key may be left out, and null removes one. */
function loosened(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value.map((item) => loosened(item, key));
  if (!isMapping(value)) return value;
  if (value.$comment === 'formula') return reference('formula');
  if (value.$comment === 'choice') {
    const family = FAMILY_OF[key] ?? key;
    if (!FAMILIES[family]) throw new Error(`The key ${key} holds a choice of no known family`);
    return reference(family);
  }
  const { properties, required: _, propertyNames: __, ...rest } = value;
  const schema: Schema = Object.fromEntries(Object.entries(rest).map(([word, part]) => [word, loosened(part, key)]));
  if (isMapping(schema.additionalProperties)) schema.additionalProperties = orNull(schema.additionalProperties);
  if (!isMapping(properties)) return schema;
  const members = Object.entries(properties).map(([name, part]) => [name, orNull(loosened(part, name) as Schema)]);
  return { ...schema, properties: Object.fromEntries(members) };
}

function converted(schema: z.ZodType): Schema {
  const marks = z.registry<{ $comment: string }>();
  marks.add(choice, { $comment: 'choice' }).add(formula, { $comment: 'formula' });
  return loosened(z.toJSONSchema(schema, { io: 'input', target: 'draft-7', metadata: marks }), '') as Schema;
}

function familySchema(kinds: Kinds): Schema {
  const mappings = Object.entries(kinds).map(([kind, { options }]): Schema => {
    const { type, additionalProperties, properties } = converted(z.strictObject(options));
    return { type, additionalProperties, properties: { kind: { const: kind }, ...properties } };
  });
  return { anyOf: [{ enum: Object.keys(kinds) }, ...mappings, { type: 'null' }] };
}

export function jsonSchemaText(): string {
  const claims = z.array(claimSchema.extend(variantOptions));
  const { properties = {}, ...whole } = converted(
    writtenSchema.extend({ ...KEYS_OF_ANY_AXIS, claims, published: publishedSchema }),
  );
  const described = Object.entries(properties as Record<string, Schema>).map(([key, member]) => [
    key,
    { description: DESCRIPTIONS[key], ...member },
  ]);
  const schema = {
    title: 'A Schemesmith declaration',
    ...whole,
    properties: { $schema: { type: 'string' }, ...Object.fromEntries(described) },
    definitions: {
      ...(whole.definitions as object),
      formula: { type: ['number', 'string', 'null'] },
      ...Object.fromEntries(Object.entries(FAMILIES).map(([name, kinds]) => [name, familySchema(kinds)])),
    },
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}

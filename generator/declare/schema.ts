/** The shape of a declaration. The options of each choice are checked by its kind. */

import { z } from 'zod';
import { choice } from './choice.js';
import { type Path, Refusal } from './errors.js';
import { validate } from './validate.js';

/** Wherever a number goes, a constant expression does. */
export const formula = z.union([z.number(), z.string()]);
export type Formula = z.output<typeof formula>;

export const oneOrMore = z.union([z.string(), z.array(z.string())]);
export const interval = z.tuple([formula, formula]);
const named = z.record(z.string(), formula);
const integration = z.enum(['gauss', 'trapezoid', 'sum']);

/** Columns of data by name, one of them x. A `file` is read into this form before a declaration reaches the generator. */
const table = z.strictObject({ table: z.record(z.string(), z.array(z.number())) });

/** How a definition takes its function from a table. */
export const tableOptions = {
  column: z.string().optional(),
  interpolation: z.enum(['linear', 'step', 'spline', 'pchip']).optional(),
};
const tableDefinition = table.extend(tableOptions);
export type TableDefinition = z.output<typeof tableDefinition>;

const measure = z.strictObject({
  value: formula.optional(),
  at: z.union([formula, z.array(formula)]).optional(),
  integral: formula.optional(),
  integration: integration.optional(),
  skip: z.enum(['left', 'right']).optional(),
  maximum: formula.optional(),
  crest: formula.optional(),
  number: formula.optional(),
  from: z.enum(['left', 'right']).optional(),
  above: formula.optional(),
  report: z.enum(['height', 'position']).optional(),
});

const perAxis = z.union([formula, z.array(formula)]);

export const layer = z.strictObject({
  kind: z.enum(['shishkin', 'bakhvalov']),
  at: z.enum(['left', 'right', 'both']),
  width: formula,
});

export const axisMesh = z.strictObject({
  h: formula.optional(),
  cells: formula.optional(),
  ratio: formula.optional(),
  map: z.string().optional(),
  layer: layer.optional(),
  nodes: z.array(formula).optional(),
});
export type AxisMesh = z.output<typeof axisMesh>;

export const periodic = z.literal('periodic');
export const faces = z.strictObject({
  left: oneOrMore.optional(),
  right: oneOrMore.optional(),
  bottom: oneOrMore.optional(),
  top: oneOrMore.optional(),
  back: oneOrMore.optional(),
  front: oneOrMore.optional(),
  both: oneOrMore.optional(),
});

/** Conditions that name their own points. A single word is more likely a slip for periodic. */
const conditions = z.union([z.string().regex(/=/, 'an equation'), z.array(z.string())]);

/** `boundary` and `mesh` also take the name of each axis as a key, which `readDeclaration` adds. */
export const declarationSchema = z.strictObject({
  name: z.string().optional(),
  title: z.string().optional(),
  source: z.union([z.string(), z.record(z.string(), formula)]).optional(),
  equation: oneOrMore,
  fields: oneOrMore.optional(),
  scalars: oneOrMore.optional(),
  parameters: named.optional(),
  definitions: z.record(z.string(), z.union([formula, tableDefinition])).optional(),
  domain: z.union([interval, z.record(z.string(), interval)]),
  boundary: z.union([periodic, faces, conditions]),
  initial: z.union([formula, table, named, z.array(z.string())]).optional(),
  exact: z.union([formula, named, z.array(z.string())]).optional(),
  manufacture: z.boolean().optional(),
  invariants: named.optional(),
  measures: z.record(z.string(), measure).optional(),
  basis: choice.optional(),
  weight: choice.optional(),
  time: choice.optional(),
  linearisation: choice.optional(),
  closure: choice.optional(),
  fit: choice.optional(),
  mesh: axisMesh.extend({
    h: perAxis.optional(),
    cells: perAxis.optional(),
    moving: z.union([z.boolean(), choice]).optional(),
  }),
  run: z
    .strictObject({
      start: formula.optional(),
      end: formula.optional(),
      dt: formula.optional(),
      output: z.union([formula, z.array(formula)]).optional(),
      integration: integration.optional(),
      kernel: z.enum(['typescript', 'wasm']).optional(),
      digits: formula.optional(),
      check: z.boolean().optional(),
      tolerance: formula.optional(),
      stop: z.string().optional(),
    })
    .optional(),
  approximate: z
    .strictObject({ of: z.union([formula, table]).optional(), slopes: choice.optional(), bounds: named.optional() })
    .optional(),
  variants: z.record(z.string(), z.record(z.string(), z.unknown())).optional(),
  published: z.array(z.record(z.string(), z.unknown())).optional(),
  claims: z.array(z.record(z.string(), z.unknown())).optional(),
});

export type WrittenDeclaration = Readonly<z.output<typeof declarationSchema>>;

/** A declaration once each condition stands under its face, and all data under their fields. */
export type Declaration = Omit<WrittenDeclaration, 'boundary' | 'initial' | 'exact'> & {
  readonly boundary: z.output<typeof periodic | typeof faces>;
  readonly initial?: z.output<typeof formula | typeof table | typeof named>;
  readonly exact?: z.output<typeof formula | typeof named>;
};

const INFINITY = /^[-+−]?\s*\\?(\.?inf|infty|infinity|oo|∞)$/i;

/** This comes before the test of the types, to which an infinite number is merely no number. */
function refuseInfiniteEnds({ domain, parameters, definitions, run }: Record<string, unknown>): void {
  const names = new Map(Object.entries({ ...(parameters as object), ...(definitions as object) }));
  const isInfinite = (value: unknown): boolean =>
    INFINITY.test(String(names.get(String(value).replace(/^[-+]/, '')) ?? value));
  const axes = Array.isArray(domain) ? [['domain', domain] as const] : Object.entries({ ...(domain as object) });
  for (const [name, ends] of axes) {
    const end = Array.isArray(ends) ? ends.findIndex(isInfinite) : -1;
    if (end < 0) continue;
    throw new Refusal(
      'infinite',
      Array.isArray(domain) ? ['domain', end] : ['domain', name, end],
      'The domain has an infinite end, and a mesh covers a finite interval only.',
      'Cut the domain where the solution has settled, and impose the far condition there. Then move the cut outwards, and check that the result stays the same.',
    );
  }
  if (isInfinite((run as Record<string, unknown> | undefined)?.end)) {
    const remedy = 'Give a finite time. With run.stop, the run ends earlier once a condition holds.';
    throw new Refusal('infinite', ['run', 'end'], 'run.end is infinite, and a run needs a last time.', remedy);
  }
}

/** The keys that stand for the axes under `boundary` and `mesh`. Among themselves x, y and z keep their usual order. */
export function axisKeysOf(domain: unknown): string[] {
  if (typeof domain !== 'object' || domain === null || Array.isArray(domain)) return ['x'];
  const keys = Object.keys(domain);
  return keys.every((key) => /^[xyz]$/.test(key)) ? keys.sort() : keys;
}

export function readDeclaration(declared: Record<string, unknown>): WrittenDeclaration {
  refuseInfiniteEnds(declared);
  const { mesh } = declarationSchema.shape;
  const keys = axisKeysOf(declared.domain).filter((key) => !(key in mesh.shape || key in faces.shape));
  const byAxis = (schema: z.ZodType): object => Object.fromEntries(keys.map((key) => [key, schema.optional()]));
  const withAxes = {
    boundary: z.union([periodic, faces.extend(byAxis(periodic)), conditions]),
    mesh: mesh.extend(byAxis(axisMesh)),
  };
  return validate(declarationSchema.extend(withAxes), declared, []);
}

/** What `boundary` or `mesh` holds under the key of an axis. */
export function underAxis<Value>(section: object | string, key: string): Value | undefined {
  return typeof section === 'object' && Object.hasOwn(section, key)
    ? (section as Record<string, Value>)[key]
    : undefined;
}

/** The items of a key that takes one value or a list, each with its own path. */
export function listed<Item>(value: Item | Item[] | undefined, path: Path): [Item, Path][] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value.map((item, k) => [item, [...path, k]]) : [[value, path]];
}

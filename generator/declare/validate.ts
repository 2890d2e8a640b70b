import type { z } from 'zod';
import { type Path, Refusal, refusing, suggestion } from './errors.js';

const EXPECTED: Record<string, string> = {
  object: 'a mapping',
  record: 'a mapping',
  array: 'a list',
  tuple: 'a list',
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
};

function valueAt(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce((part, key) => (part as Record<PropertyKey, unknown> | undefined)?.[key], value);
}

/** Zod's account of a union lists every branch. The one that got furthest into the value is the one that was meant. */
function deepest(issue: z.core.$ZodIssue): z.core.$ZodIssue {
  if (issue.code !== 'invalid_union') return issue;
  const entered = issue.errors.flat().find((inner) => inner.path.length > 0 || inner.code === 'unrecognized_keys');
  return entered ? deepest({ ...entered, path: [...issue.path, ...entered.path] }) : issue;
}

function expectationOf(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type') return EXPECTED[issue.expected] ?? issue.expected;
  if (issue.code === 'invalid_value') return issue.values.join(' or ');
  if (issue.code === 'invalid_union') return [...new Set(issue.errors.flat().map(expectationOf))].join(' or ');
  if (issue.code === 'too_small') return `a list of at least ${issue.minimum}`;
  return issue.code === 'too_big' ? `a list of at most ${issue.maximum}` : issue.message;
}

/** What YAML made of a common slip. */
function slipOf(given: unknown): string {
  if (Array.isArray(given) && given.length === 1 && typeof given[0] === 'string')
    return ' A dash and a space start a list: for a minus sign, leave out the space.';
  return typeof given === 'string' && /^\w+(:\S| ?=)/.test(given)
    ? ' A key takes a colon and a space: key: value.'
    : '';
}

/** Zod drops the key __proto__, which a user may give as a name. It is checked under another, which no one types. */
const [PROTO, STAND_IN] = ['__proto__', '\0__proto__'];

/** The very same value if it holds no such key. */
function withKey<Value>(value: Value, from: string, to: string): Value {
  if (Array.isArray(value)) {
    const items = value.map((item) => withKey(item, from, to));
    return items.every((item, k) => Object.is(item, value[k])) ? value : (items as Value);
  }
  if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value);
  const changed = entries.map(([key, member]) => [key === from ? to : key, withKey(member, from, to)]);
  const isSame = changed.every(([key, member], k) => key === entries[k][0] && Object.is(member, entries[k][1]));
  return isSame ? value : Object.fromEntries(changed);
}

/** The value, if it has the shape of the schema; otherwise a refusal in our own words. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown, at: Path): z.output<Schema> {
  const checked = withKey(value, PROTO, STAND_IN);
  const asWritten = (key: PropertyKey): PropertyKey => (key === STAND_IN ? PROTO : key);
  const outcome = schema.safeParse(checked, {
    // The keys that a mapping accepts are known only here, while the fault is being recorded.
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? Object.keys((issue.inst as z.ZodObject).shape).join() : undefined,
  });
  if (outcome.success) return checked === value ? outcome.data : withKey(outcome.data, STAND_IN, PROTO);
  const issues = outcome.error.issues.map(deepest);
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = [...at, ...issue.path.map(asWritten)] as Path;
  if (issue.code === 'unrecognized_keys') {
    const key = asWritten(issue.keys[0]) as string;
    const remedy = issue.message ? suggestion(key, issue.message.split(',')) : 'This choice takes no options.';
    throw new Refusal('unknown-key', [...path, key], `Unknown key ${[...path, key].join('.')}.`, remedy);
  }
  const name = path.join('.') || 'A declaration';
  const given = valueAt(checked, issue.path);
  if (given === undefined)
    throw new Refusal('missing-key', path, `${name} is missing.`, `Add it: ${expectationOf(issue)}.`);
  const refuse = refusing('value', path);
  if (issue.code === 'invalid_value' && typeof given === 'string')
    refuse(`${name} cannot be ${given}.`, suggestion(given, issue.values.map(String)));
  return refuse(
    `${name} cannot be ${JSON.stringify(given)?.slice(0, 60)}.`,
    `Give ${expectationOf(issue)}.${slipOf(given)}`,
  );
}

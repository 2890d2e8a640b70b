import type { z } from 'zod';
import { type Path, Refusal, suggestion } from './errors.js';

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

/** The value, if it has the shape of the schema; otherwise a refusal in our own words. */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown, at: Path): z.output<Schema> {
  const outcome = schema.safeParse(value, {
    // The keys that a mapping accepts are known only here, while the fault is being recorded.
    error: (issue) =>
      issue.code === 'unrecognized_keys' ? Object.keys((issue.inst as z.ZodObject).shape).join() : undefined,
  });
  if (outcome.success) return outcome.data;
  const issues = outcome.error.issues.map(deepest);
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = [...at, ...issue.path] as Path;
  if (issue.code === 'unrecognized_keys') {
    const [key] = issue.keys;
    const remedy = issue.message ? suggestion(key, issue.message.split(',')) : 'This choice takes no options.';
    throw new Refusal('unknown-key', [...path, key], `Unknown key ${[...path, key].join('.')}.`, remedy);
  }
  const name = path.join('.') || 'A declaration';
  const given = valueAt(value, issue.path);
  if (given === undefined)
    throw new Refusal('missing-key', path, `${name} is missing.`, `Add it: ${expectationOf(issue)}.`);
  if (issue.code === 'invalid_value' && typeof given === 'string') {
    throw new Refusal('value', path, `${name} cannot be ${given}.`, suggestion(given, issue.values.map(String)));
  }
  throw new Refusal(
    'value',
    path,
    `${name} cannot be ${JSON.stringify(given)?.slice(0, 60)}.`,
    `Give ${expectationOf(issue)}.${slipOf(given)}`,
  );
}

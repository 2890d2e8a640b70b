/** What a control does to the text of a declaration. All but the entry that it changes stays as it was typed. */
import { type Document, isCollection, isMap, isNode, isScalar, type Pair, parseDocument, stringify, visit } from 'yaml';
import { canonicalKey, folded } from '../../generator/declare/keys.js';
import { isMapping, type Mapping, withSetting } from '../load/merge.js';
import { MaskedYaml, unmasked } from '../load/yaml-traps.js';
import { attempted } from '../system/errors.js';
import type { Vocabulary } from './protocol.js';

/** The nodes of a text as the loader sees them, at their places in it; nothing if the loader would refuse it unparsed. */
export function structureOf(text: string): Document | undefined {
  const refuse = (): never => {
    throw new RangeError('refused');
  };
  return attempted(() => parseDocument(new MaskedYaml(text, refuse).text, { logLevel: 'silent' }));
}

/** A top-level key, however it is spelled. */
export const topKey = (written: unknown): string => canonicalKey(folded(String(written)));

const spline = (kind: string, degree: unknown): Mapping => ({ kind, degree });

/** Values to start from, for the options that a kind cannot do without. */
const STARTERS: Record<string, (degree: number) => Mapping> = {
  'exponential-b-spline': () => ({ tension: 1 }),
  'extended-b-spline': () => ({ lambda: 0.1 }),
  blend: (degree) => ({ of: [spline('b-spline', degree), spline('trigonometric-b-spline', degree)], share: 0.5 }),
  'petrov-galerkin': (degree) => ({ basis: spline('b-spline', Math.max(1, degree - 1)) }),
  cardinal: () => ({ system: [1, 'x', 'x^2', 'x^3'] }),
  theta: () => ({ theta: 0.5 }),
  'adams-moulton': () => ({ order: 3 }),
  'adams-bashforth': () => ({ order: 3 }),
  bdf: () => ({ order: 2 }),
  'gauss-legendre': () => ({ order: 4 }),
  radau: () => ({ order: 3 }),
};

/** The kinds that a control can choose: those that need no table of the user's. */
export function offeredKinds({ kinds }: Vocabulary, choice: string): string[] {
  return Object.entries(kinds[choice])
    .filter(([kind, { required }]) => required.every((option) => option in (STARTERS[kind]?.(3) ?? {})))
    .map(([kind]) => kind);
}

/** A choice of another kind. A spline keeps its degree; the other options belong to the old kind. */
export function choiceOf({ kinds }: Vocabulary, choice: string, kind: string, degree: number | undefined): unknown {
  const keepsDegree = choice === 'basis' && degree !== undefined && kinds.basis[kind].options.includes('degree');
  const options = { ...(keepsDegree && { degree }), ...STARTERS[kind]?.(degree ?? 3) };
  return Object.keys(options).length > 0 ? { kind, ...options } : kind;
}

/** On one line. A decimal keeps its digits as they were written. */
function flowText(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flowText).join(', ')}]`;
  if (isMapping(value)) {
    const members = Object.entries(value).map(([key, member]) => `${flowText(key)}: ${flowText(member)}`);
    return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
  }
  if (value === 'true' || value === 'false') return value;
  if (/^-?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(String(value))) return String(value);
  return stringify([value], { collectionStyle: 'flow', lineWidth: 0 }).trim().slice(1, -1).trim();
}

const spliced = (text: string, from: number, to: number, part: string): string =>
  text.slice(0, from) + part + text.slice(to);

/** The text with a new value at a path; a null takes the key away. Nothing if the text is not a mapping in YAML. */
export function edited(text: string, path: readonly string[], value: unknown): string | undefined {
  const document = structureOf(text);
  const contents = document?.contents;
  if (!document || document.errors.length > 0 || !isMap(contents)) return undefined;
  const [first, ...rest] = path;
  const pair = (contents.items as Pair[]).find(({ key }) => isScalar(key) && topKey(key.value) === first);
  const old = isCollection(pair?.value) && rest.length > 0 ? pair.value.getIn(rest, true) : undefined;
  if (isScalar(old) && old.range && old.source && value !== null)
    return spliced(text, old.range[0], old.range[1], flowText(value));

  // Numbers are taken as text, since a double would lose their further digits.
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value === 'number') node.value = node.source;
      else if (typeof node.value === 'string') node.value = unmasked(node.value);
    },
  });
  const typed = isNode(pair?.value) ? pair.value.toJS(document) : undefined;
  const { [first]: changed = {} } = withSetting({ [first]: typed }, path, value) as Mapping;
  // A null takes away what is inherited, and must stay.
  const nulls = Object.entries(isMapping(typed) && rest.length > 0 ? typed : {}).filter(
    ([key, member]) => member === null && key !== rest[0],
  );
  const whole = isMapping(changed) ? { ...changed, ...Object.fromEntries(nulls) } : changed;
  const written = flowText(isMapping(whole) && Object.keys(whole).join() === 'kind' ? whole.kind : whole);
  if (pair && isScalar(pair.key) && pair.key.range) {
    const end = isNode(pair.value) && pair.value.range ? pair.value.range[1] : pair.key.range[1];
    return spliced(text, pair.key.range[1], text.slice(0, end).trimEnd().length, `: ${written}`);
  }
  const [start] = contents.range as [number, number, number];
  if (contents.flow) return spliced(text, start + 1, start + 1, `${first}: ${written}, `);
  // A new key goes before the mesh, where the choices usually end.
  const next = (contents.items as Pair[]).find(({ key }) => isScalar(key) && key.value === 'mesh')?.key;
  if (isScalar(next) && next.range) return spliced(text, next.range[0], next.range[0], `${first}: ${written}\n`);
  return `${text.trimEnd()}\n${first}: ${written}\n`;
}

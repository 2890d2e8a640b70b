/** The nodes of a YAML document as plain data. */
import { isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap, type YAMLSeq } from 'yaml';
import type { Span } from '../../generator/declare/errors.js';
import { howToRaise, limitOf } from '../../runtime/contract/limits.js';
import { lineNumberAt, type Refuse, shortened } from './excerpt.js';
import { isMapping } from './merge.js';
import { type MaskedYaml, numberAsWritten, unmasked } from './yaml-traps.js';

/** A text counts as one value for so many of its characters. */
const CHARACTERS_OF_A_VALUE = 100;
const DASHED_NUMBER = /^[\p{Pd}−]?[\d.]{1,400}(?:e[\p{Pd}−+]?\d+)?$/iu;

export function spanOf({ range: [start, end] }: ParsedNode): Span {
  return [start, end];
}

export function keyOf(node: unknown): string | undefined {
  if (!isScalar(node)) return undefined;
  return node.type === 'QUOTE_DOUBLE' ? node.source : unmasked(node.source ?? '');
}

/** A quoted text with an escape in it is taken literally. Other text has its dashes and masks put right. */
function scalarValue({ value, source = '', type, range }: Scalar.Parsed, text: string): unknown {
  if (type === 'QUOTE_DOUBLE' && typeof value === 'string' && text.slice(range[0], range[1]).includes('\\'))
    return value;
  if (typeof value === 'number') return numberAsWritten(source);
  if (typeof value !== 'string') return value === null || typeof value === 'boolean' ? value : source;
  return DASHED_NUMBER.test(value) ? value.replace(/[\p{Pd}−]/gu, '-') : unmasked(value);
}

/** Guesses which mistake left a key without a value. */
function remedyForBareKey(key: string): string {
  if (/^\d/.test(key)) return 'A comma ends a value here: decimals take a point, as in 0.1.';
  if (key.includes(':')) return 'Put a space after the colon.';
  return 'Write key: value. Several values under one key go in [...].';
}

export function dataOf(root: ParsedNode | null, text: string, masked: MaskedYaml, refuse: Refuse): unknown {
  const anchors = new Map<string, { value: unknown; size: number }>();
  let [size, repeated] = [0, 0];

  function aliased(name: string, span: Span): unknown {
    const anchor =
      anchors.get(name) ??
      refuse(
        'yaml',
        span,
        `No finished value has the anchor &${shortened(name)}.`,
        'Put quotes round a text that starts with *.',
      );
    size += anchor.size;
    repeated += anchor.size;
    if (repeated > limitOf('VALUES'))
      refuse('limit', span, 'The aliases stand for too many values.', `Use fewer. ${howToRaise('VALUES')}`);
    return anchor.value;
  }

  function mapping({ items }: YAMLMap.Parsed): unknown {
    const [members, places] = [new Map<string, unknown>(), new Map<string, number>()];
    for (const { key, value } of items) {
      const span = spanOf(key);
      const name =
        keyOf(key) ??
        refuse('yaml', span, 'A key must be a name.', 'Put quotes round a formula that starts with a bracket.');
      if (value === null) refuse('yaml', span, `"${shortened(name)}" has no value.`, remedyForBareKey(name));
      const earlier = places.get(name);
      if (earlier !== undefined) {
        const reason = `The key ${shortened(name)} is given twice, first on line ${lineNumberAt(text, earlier)}.`;
        refuse('repeated-key', span, reason, 'Keep one of the two. Several equations or conditions go in one list.');
      }
      places.set(name, span[0]);
      members.set(name, convert(value));
    }
    const bases = [members.get('<<')].flat().filter(isMapping).reverse();
    if (bases.length > 0) members.delete('<<');
    return Object.fromEntries([...bases.flatMap(Object.entries), ...members]);
  }

  /** In [0, 0,5, 1] one comma has no space after it, and the others have. */
  function refuseDecimalComma({ items }: YAMLSeq.Parsed): void {
    const gaps = items.slice(1).map((item, k): Span => [items[k].range[1], item.range[0]]);
    const isSpaced = gaps.some(([start, end]) => end - start > 1);
    const k = gaps.findIndex(([start]) => (isSpaced ? /^\d,\d/ : /^\d,0\d/).test(text.slice(start - 1, start + 3)));
    if (k < 0) return;
    const span: Span = [items[k].range[0], items[k + 1].range[1]];
    const written = shortened(text.slice(...span));
    const remedy = `Write ${written.replace(/(\d),(\d)/, '$1.$2')} or ${written.replace(/(\d),(\d)/, '$1, $2')}.`;
    refuse('ambiguous', span, `${written} may be one number with a decimal comma, or two numbers.`, remedy);
  }

  function list(node: YAMLSeq.Parsed): unknown[] {
    if (node.flow && node.items.every(isScalar)) refuseDecimalComma(node);
    return node.items.flatMap((item) => {
      const value = convert(item);
      const run = masked.runOf(value);
      size += run?.length ?? 0;
      return run?.map(numberAsWritten) ?? [value];
    });
  }

  function convert(node: ParsedNode | null): unknown {
    if (node === null) return null;
    if (isAlias(node)) return aliased(node.source, spanOf(node));
    const before = size++;
    const value = isScalar(node) ? scalarValue(node, text) : isMap(node) ? mapping(node) : list(node);
    if (typeof value === 'string') size += Math.floor(value.length / CHARACTERS_OF_A_VALUE);
    if (node.anchor) anchors.set(node.anchor, { value, size: size - before });
    return value;
  }

  return convert(root);
}

/** YAML and JSON text as plain data, with the place of each value. */
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml';
import type { Path, Span } from '../../generator/declare/errors.js';
import { SchemesmithError } from '../errors.js';

/** A line of the user's text, with the columns to mark. */
export interface Excerpt {
  readonly where: string;
  readonly line: string;
  readonly span: Span;
}

const REMEDIES: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  DUPLICATE_KEY: 'Keep one of the two.',
};

export function marked({ line, span: [start, end] }: Pick<Excerpt, 'line' | 'span'>): string {
  const from = Math.max(0, start - 80);
  const shown = line.slice(from, start + 120).replace(/\p{Cc}/gu, ' ');
  const width = (text: string): number => [...text].length;
  return `    ${shown}\n    ${' '.repeat(width(line.slice(from, start)))}${'^'.repeat(Math.max(1, Math.min(120, width(line.slice(start, end)))))}`;
}

export class YamlText {
  readonly name: string;
  readonly value: unknown;

  private readonly text: string;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(text: string, name: string) {
    [this.text, this.name] = [text, name];
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false, logLevel: 'silent' });
    const [fault] = this.document.errors;
    if (fault) {
      const excerpt = this.excerpt(fault.pos[0], fault.pos[1]);
      const remedy =
        REMEDIES[fault.code] ??
        'Check the indentation and brackets; put quotes round a formula that starts with a sign, a bar or a bracket.';
      throw new SchemesmithError('yaml', `${excerpt.where}: ${fault.message}.\n${marked(excerpt)}\n${remedy}`);
    }
    // A decimal keeps its digits as written: 0.1250 is a claim to four places, and doubles hold only 17.
    visit(this.document, {
      Scalar(_, node) {
        if (
          typeof node.value === 'number' &&
          /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(node.source ?? '') &&
          node.source !== String(node.value)
        )
          node.value = node.source;
      },
    });
    try {
      this.value = this.document.toJS();
      JSON.stringify(this.value);
    } catch {
      throw new SchemesmithError(
        'yaml',
        `${name}: its aliases are unknown, circular or too many. Write the values out; quote a formula that starts with *.`,
      );
    }
  }

  private excerpt(start: number, end: number): Excerpt {
    const { line, col } = this.lines.linePos(start);
    const [content] = this.text.slice(start - col + 1).split('\n', 1);
    return { where: `${this.name}:${Math.max(1, line)}`, line: content, span: [col - 1, col - 1 + end - start] };
  }

  /** Where a path leads, and how many of its keys were found. `span` is within `formula`, the text at that path. */
  locate(path: Path, formula?: string, span?: Span): { excerpt: Excerpt; depth: number } | undefined {
    for (let depth = path.length; depth > 0; depth--) {
      const node = this.document.getIn(path.slice(0, depth), true);
      if (!isNode(node) || !node.range) continue;
      const [start, end] = node.range;
      const offset = formula === undefined ? -1 : this.text.slice(start, end).indexOf(formula);
      if (span && offset >= 0)
        return { excerpt: this.excerpt(start + offset + span[0], start + offset + span[1]), depth };
      if (span && formula) return { excerpt: { where: this.excerpt(start, end).where, line: formula, span }, depth };
      const parent = this.document.getIn(path.slice(0, depth - 1), true);
      const key = isMap(parent) ? parent.items.find((item) => item.value === node)?.key : undefined;
      const [keyStart, keyEnd] = isScalar(key) && key.range ? key.range : [start, end];
      return { excerpt: this.excerpt(keyStart, isScalar(node) ? end : keyEnd), depth };
    }
    return undefined;
  }
}

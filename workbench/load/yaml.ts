/** YAML and JSON text as plain data, with the place of each value. */
import { isMap, isScalar, isSeq, type ParsedNode, parseDocument } from 'yaml';
import type { Path, Span } from '../../generator/declare/errors.js';
import { canonicalKey, folded } from '../../generator/declare/keys.js';
import { memoised } from '../files/store.js';
import { SchemesmithError } from '../system/errors.js';
import { type Excerpt, excerptOf, marked, type Refuse } from './excerpt.js';
import { tidied } from './tidy.js';
import { dataOf, keyOf, spanOf } from './yaml-data.js';
import { MaskedYaml } from './yaml-traps.js';

const FAULTS: Record<string, [reason: string | undefined, remedy: string]> = {
  TAB_AS_INDENT: ['This line is indented with a tab, which YAML does not allow', 'Indent with spaces.'],
  BAD_DQ_ESCAPE: [undefined, 'Use single quotes round a text with a backslash, or double the backslash.'],
  MULTIPLE_DOCS: ['The file holds a second document', 'Keep one declaration in a file, and remove this line.'],
};
const USUAL_REMEDY =
  'Check the indentation and the brackets, and that a space follows each colon; put quotes round an odd text.';

const GUESSED =
  'The file is not UTF-8, and was read as Windows-1252. If that is wrong, save it as UTF-8, or start it with a line such as "# encoding: windows-1253".';

/** What Cyrillic, Greek, East Asian text and UTF-8 look like in Windows-1252. */
const NOT_WESTERN = /[À-ÿ]{4}|[^\p{ASCII}’]{6}|Ã[\u00a1-\u00bf]/u;

/** A text within these lengths is cached: parsing it takes longer than a small run, and its value is small. */
const CACHED_LENGTHS = [2000, 1_000_000];

interface Parsed {
  readonly masked: MaskedYaml;
  readonly root: ParsedNode | null;
}

function parsedOf(text: string, refuse: Refuse): Parsed {
  const masked = new MaskedYaml(text, refuse);
  const { contents, errors } = parseDocument(masked.text, {
    prettyErrors: false,
    logLevel: 'error',
    uniqueKeys: false,
  });
  const fault = errors.find(({ code }) => code === 'TAB_AS_INDENT') ?? errors[0];
  if (!fault) return { masked, root: contents };
  const [reason = fault.message.slice(0, 200), remedy = USUAL_REMEDY] = FAULTS[fault.code] ?? [];
  return refuse('yaml', fault.pos, `${reason}.`, remedy);
}

export class YamlText {
  readonly name: string;
  readonly value: unknown;

  private readonly text: string;
  private readonly isGuessed: boolean;
  private parsed?: Parsed;

  /** `isGuessed` says that the encoding of the text was not known. */
  constructor(text: string, name: string, isGuessed = false) {
    [this.text, this.name, this.isGuessed] = [tidied(text), name, isGuessed];
    if (isGuessed) this.refuseOtherCodePage();
    const read = (): unknown => dataOf(this.document.root, this.text, this.document.masked, this.refuse);
    const isCached = text.length >= CACHED_LENGTHS[0] && text.length <= CACHED_LENGTHS[1];
    this.value = isCached ? memoised(`yaml ${text}`, read) : read();
  }

  private readonly refuse: Refuse = (code, span, reason, remedy) => {
    const excerpt = this.excerpt(span);
    const lines = [`${excerpt.where}: ${reason}`, marked(excerpt), remedy, ...this.caveats(excerpt)];
    throw new SchemesmithError(code, lines.join('\n'));
  };

  private refuseOtherCodePage(): void {
    const found = NOT_WESTERN.exec(this.text.replace(/(?<!\S)#.*/g, (comment) => ' '.repeat(comment.length)));
    if (!found) return;
    const span: Span = [found.index, found.index + found[0].length];
    this.refuse('file', span, 'The encoding of this text is not known.', 'No Western language has such a word.');
  }

  private get document(): Parsed {
    this.parsed ??= parsedOf(this.text, this.refuse);
    return this.parsed;
  }

  private excerpt(span: Span): Excerpt {
    return excerptOf(this.text, this.name, span);
  }

  /** What else may be the cause of a fault on this line. */
  caveats({ line }: Excerpt): string[] {
    return this.isGuessed && /\P{ASCII}/u.test(line) ? [GUESSED] : [];
  }

  private child(
    parent: ParsedNode | null,
    step: string | number,
  ): { key?: ParsedNode; value: ParsedNode | null } | undefined {
    if (isSeq<ParsedNode>(parent)) {
      const hasRun = parent.items.some((item) => isScalar(item) && this.document.masked.runOf(item.value));
      return hasRun ? undefined : { value: parent.items[Number(step)] };
    }
    if (!isMap<ParsedNode, ParsedNode | null>(parent)) return undefined;
    const spelledAs = (spelling: (key: string) => string): (typeof parent.items)[number] | undefined =>
      parent.items.find(({ key }) => spelling(keyOf(key) ?? '') === String(step));
    return spelledAs(String) ?? spelledAs((key) => canonicalKey(folded(key)));
  }

  /** Where a path leads, and how many of its keys were found. `span` is within `formula`, the text at that path. */
  locate(path: Path, formula?: string, span?: Span): { excerpt: Excerpt; depth: number } | undefined {
    let [node, key, depth] = [this.document.root, undefined as ParsedNode | undefined, 0];
    for (const step of path) {
      const found = this.child(node, step);
      if (!found?.value?.range) break;
      [node, key, depth] = [found.value, found.key, depth + 1];
    }
    if (!node || depth === 0) return undefined;
    const [start, end] = spanOf(node);
    const offset = formula === undefined ? -1 : this.text.slice(start, end).indexOf(formula);
    if (span && offset >= 0)
      return { excerpt: this.excerpt([start + offset + span[0], start + offset + span[1]]), depth };
    if (span && formula) return { excerpt: { where: this.excerpt([start, end]).where, line: formula, span }, depth };
    const [keyStart, keyEnd] = spanOf(key ?? node);
    return { excerpt: this.excerpt([keyStart, isScalar(node) ? end : keyEnd]), depth };
  }
}

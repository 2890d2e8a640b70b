/** Data as TypeScript source, laid out to be read. */
import { filled } from '../explain/typeset/filled.js';

const WIDTH = 110;
/** A compiler takes a kilobyte for each number of a list, and next to nothing for a string. */
const LONGEST_LIST = 5000;
const JSON_NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/;

/** Source text that stands in a literal as it is. */
export class Code {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Literal =
  Code | string | number | boolean | undefined | readonly Literal[] | { readonly [key: string]: Literal };

export function indent(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split('\n')).map((line) => `  ${line}`);
}

/** A statement without strings, broken before its plus and minus signs. */
export function wrapped(statement: string): string[] {
  const [first, ...rest] = filled(statement.split(/ (?=[-+] )/));
  return [first, ...indent(rest)];
}

function enclosed(open: string, items: readonly string[], close: string): string {
  const oneLine = items.join(', ');
  if (items.length > LONGEST_LIST && items.every((item) => JSON_NUMBER.test(item))) return `JSON.parse('[${oneLine}]')`;
  if (oneLine.length < WIDTH - 20 && !oneLine.includes('\n'))
    return open === '{' && oneLine ? `{ ${oneLine} }` : `${open}${oneLine}${close}`;
  const lines = items.map((item) => `${item},`);
  const areShort = open === '[' && items.every((item) => item.length < 50 && !item.includes('\n'));
  return [open, ...indent(areShort ? filled(lines, WIDTH - 20) : lines), close].join('\n');
}

export function literal(value: Literal): string {
  if (value instanceof Code) return value.text;
  if (typeof value !== 'object') return typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (Array.isArray(value)) return enclosed('[', value.map(literal), ']');
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  const texts = members.map(([key, member]) =>
    member instanceof Code && member.text === key ? key : `${key}: ${literal(member)}`,
  );
  return enclosed('{', texts, '}');
}

/** Any text as the rest of a line comment. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]+/gu, ' ');
}

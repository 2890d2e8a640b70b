/**
 * A value as bytes, with every bit of its numbers: the length of a JSON text (4 bytes), that text, and then the doubles
 * of each vector in the order of the text. All is little-endian. See docs/formats.md.
 */
import { endianness } from 'node:os';

/** Lists of numbers from this length on are kept as doubles too. */
const LONG_LIST = 16;

export function bytesOf(doubles: Float64Array): Buffer {
  const bytes = Buffer.from(doubles.buffer, doubles.byteOffset, doubles.byteLength);
  return endianness() === 'LE' ? bytes : Buffer.from(bytes).swap64();
}

/** Several times faster than `Array.from`, which goes through an iterator. */
function listOf(doubles: Float64Array): number[] {
  const list = Array<number>(doubles.length);
  for (let i = 0; i < doubles.length; i++) list[i] = doubles[i];
  return list;
}

export function encode(value: unknown): Buffer[] {
  const vectors: Buffer[] = [];
  const aside = (tag: string, doubles: Float64Array): object => {
    vectors.push(bytesOf(doubles));
    return { [tag]: doubles.length };
  };
  const plain = (part: unknown): unknown => {
    if (part instanceof Float64Array) return aside('$vector', part);
    if (Array.isArray(part)) {
      if (part.length >= LONG_LIST && part.every((item) => typeof item === 'number'))
        return aside('$list', new Float64Array(part));
      return Array.from(part, (item) => (item === undefined ? { $undefined: true } : plain(item)));
    }
    if (typeof part === 'bigint') return { $integer: String(part) };
    if (Object.is(part, -0)) return { $number: '-0' };
    if (typeof part === 'number' && !Number.isFinite(part)) return { $number: String(part) };
    if (typeof part !== 'object' || part === null) return part;
    return Object.fromEntries(Object.entries(part).map(([key, member]) => [key.replace(/^\$/, '$$$$'), plain(member)]));
  };
  const text = Buffer.from(JSON.stringify(plain(value)));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(text.length);
  return [length, text, ...vectors];
}

export function decode(bytes: Buffer): unknown {
  let position = 4 + bytes.readUInt32LE();
  const text = bytes.toString('utf8', 4, position);
  const vector = (length: number): Float64Array => {
    if (!(8 * length <= bytes.length - position))
      throw new RangeError('A vector is longer than the bytes that are left');
    const doubles = new Float64Array(length);
    const target = Buffer.from(doubles.buffer);
    position += bytes.copy(target, 0, position, position + target.length);
    if (endianness() === 'BE') target.swap64();
    return doubles;
  };
  const revived = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(revived);
    if (typeof part !== 'object' || part === null) return part;
    const entries = Object.entries(part);
    const [tag, content] = entries[0] ?? [];
    if (tag === '$vector') return vector(content);
    if (tag === '$list') return listOf(vector(content));
    if (tag === '$integer') return BigInt(content);
    if (tag === '$number') return Number(content);
    if (tag === '$undefined') return undefined;
    return Object.fromEntries(entries.map(([key, member]) => [key.replace(/^\$/, ''), revived(member)]));
  };
  return revived(JSON.parse(text));
}

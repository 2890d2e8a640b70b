/** Bytes as text, in whichever encoding the file was saved. */
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { SchemesmithError } from '../system/errors.js';

export interface Decoded {
  readonly text: string;
  /** The file does not say what it is, and was taken for Windows-1252. */
  readonly isGuessed: boolean;
}

/** How a file starts, in hexadecimal: with a byte-order mark, or with the zeros of wide Latin letters. */
const WIDE_ENCODINGS: [start: RegExp, encoding: string][] = [
  [/^(fffe0000|..000000)/, 'utf-32le'],
  [/^(0000feff|000000..)/, 'utf-32be'],
  [/^(fffe|..00)/, 'utf-16le'],
  [/^(feff|00)/, 'utf-16be'],
];
const DECLARED_ENCODING = /^(?:[^\r\n]*[\r\n]+)??[ \t]*#[^\r\n]*?coding[:=][ \t]*([\w.-]+)/;

/** Few files need it, and it takes long to load. */
const iconv = (): typeof import('iconv-lite') => createRequire(import.meta.url)('iconv-lite');

function narrow(bytes: Buffer, refuse: (reason: string) => never): Decoded {
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), isGuessed: false };
  const [, declared] = DECLARED_ENCODING.exec(bytes.toString('latin1', 0, 400)) ?? [];
  if (declared) {
    if (!iconv().encodingExists(declared)) refuse(`its encoding, ${declared}, is not known`);
    const text = iconv().decode(bytes, declared);
    return text.includes('\ufffd') ? refuse(`it is not valid ${declared}`) : { text, isGuessed: false };
  }
  // A file that was edited in two programs may hold lines of either kind.
  const text = bytes.toString('latin1').replace(/[\x80-\xff][^\r\n]*/g, (rest) => {
    const raw = Buffer.from(rest, 'latin1');
    return isUtf8(raw) ? raw.toString('utf8') : iconv().decode(raw, 'windows-1252');
  });
  return { text, isGuessed: true };
}

export function decoded(bytes: Buffer, file: string): Decoded {
  const refuse = (reason: string, remedy = 'Save it as UTF-8.'): never => {
    throw new SchemesmithError('file', `Cannot read ${file}: ${reason}.\n${remedy}`);
  };
  const notText = 'Save a table as CSV, and a declaration as plain text.';
  const start = bytes.toString('hex', 0, 4);
  if (['504b0304', 'd0cf11e0'].includes(start)) refuse('it is a spreadsheet, a document or an archive', notText);
  if (bytes.toString('latin1', 0, 5) === '{\\rtf') refuse('it is rich text', notText);
  const [, wide] = WIDE_ENCODINGS.find(([pattern]) => pattern.test(start)) ?? [];
  const { text, isGuessed } = wide ? { text: iconv().decode(bytes, wide), isGuessed: false } : narrow(bytes, refuse);
  if (text.includes('\0')) refuse('it is not text', notText);
  return { text: text.replace(/^\ufeff/, '').replace(/\r\r\n|\r\n?/g, '\n'), isGuessed };
}

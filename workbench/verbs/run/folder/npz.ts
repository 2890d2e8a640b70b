/** NumPy's .npz: a zip archive of .npy files, written as a stream. */
import { Zip, ZipPassThrough } from 'fflate';
import { bytesOf } from './codec.js';

export interface NpyArray {
  readonly name: string;
  readonly shape: readonly number[];
  /** If so, real and imaginary parts alternate. */
  readonly isComplex?: boolean;
  /** The numbers in row-major order, in pieces. */
  readonly pieces: Iterable<Float64Array>;
}

/** Any fixed date, so that equal results are equal files. */
const DATE = new Date(1980, 0, 2);

/** Version 1.0 of the format, padded so that the data start at a multiple of 64 bytes. */
function headerOf({ shape, isComplex }: NpyArray): Uint8Array {
  const text = `{'descr': '${isComplex ? '<c16' : '<f8'}', 'fortran_order': False, 'shape': (${shape.join(', ')},), }`;
  const length = 64 * Math.ceil((text.length + 11) / 64) - 10;
  const header = Buffer.from(`\x93NUMPY\x01\x00..${text.padEnd(length - 1)}\n`, 'latin1');
  header.writeUInt16LE(length, 8);
  return header;
}

/** The archive must stay below 4 GiB. */
export function* npz(arrays: readonly NpyArray[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const array of arrays) {
    const member = new ZipPassThrough(`${array.name}.npy`);
    member.mtime = DATE;
    zip.add(member);
    member.push(headerOf(array));
    for (const piece of array.pieces) {
      member.push(bytesOf(piece));
      yield* ready.splice(0);
    }
    member.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}

/** NumPy's .npz as a table: the solution.npz of a run, or what `savez` and `savez_compressed` write. See docs/files.md. */
import { createRequire } from 'node:module';
import { howToRaise, limitOf } from '../../runtime/contract/limits.js';
import { readBytes } from '../files/read.js';
import { isLackOfMemory, SchemesmithError } from '../system/errors.js';
import { type Columns, chosenTime, withoutTimes } from './table-times.js';

interface NpyArray {
  readonly shape: readonly number[];
  readonly isComplex: boolean;
  /** The real (0) or imaginary (1) part of an entry of a vector or a matrix. A vector has only row 0. */
  at(row: number, column: number, part: number): number;
}

type Reader = (view: DataView, offset: number, isLittleEndian: boolean) => number;

const READERS: Record<string, Reader> = {
  f8: (view, ...at) => view.getFloat64(...at),
  f4: (view, ...at) => view.getFloat32(...at),
  i8: (view, ...at) => Number(view.getBigInt64(...at)),
  i4: (view, ...at) => view.getInt32(...at),
};

/** Nothing if it is not an array of numbers, or is cut short. */
function arrayOf(npy: Uint8Array): NpyArray | undefined {
  const bytes = Buffer.from(npy.buffer, npy.byteOffset, npy.length);
  if (bytes.length < 12 || bytes.toString('latin1', 0, 6) !== '\x93NUMPY') return undefined;
  const start = bytes[6] === 1 ? 10 + bytes.readUInt16LE(8) : 12 + bytes.readUInt32LE(8);
  const header = bytes.toString('latin1', 10, start);
  const [, order, kind, width] = /'descr': *'([<>])([fic])(\d+)'/.exec(header) ?? [];
  const shape = (/'shape': *\(([^)]*)\)/.exec(header)?.[1].match(/\d+/g) ?? []).map(Number);
  const [isComplex, isByColumns] = [kind === 'c', /'fortran_order': *True/.test(header)];
  const size = Number(width);
  const read = READERS[isComplex ? `f${size / 2}` : `${kind}${size}`];
  if (!read || start + size * shape.reduce((a, b) => a * b, 1) > bytes.length) return undefined;
  const [rows, columns] = shape.length === 2 ? shape : [1, shape[0]];
  const view = new DataView(npy.buffer, npy.byteOffset + start);
  const at = (row: number, column: number, part: number): number =>
    read(view, size * ((isByColumns ? column * rows + row : row * columns + column) + part / 2), order === '<');
  return { shape, isComplex, at };
}

function membersOf(file: string): Record<string, Uint8Array> {
  const bytes = readBytes(file);
  const { unzipSync }: typeof import('fflate') = createRequire(import.meta.url)('fflate');
  let total = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    total += originalSize;
    if (total <= limitOf('FILE_MIB') * 2 ** 20) return name.endsWith('.npy');
    const reason = `${file} is larger than ${limitOf('FILE_MIB')} MiB when it is unpacked.`;
    throw new SchemesmithError('limit', `${reason}\n${howToRaise('FILE_MIB')}`);
  };
  try {
    return unzipSync(bytes, { filter });
  } catch (error) {
    if (error instanceof SchemesmithError || isLackOfMemory(error)) throw error;
    throw new SchemesmithError('table', `${file} is damaged, or is no archive of NumPy.\nWrite it with numpy.savez.`);
  }
}

/** Each array has a value for each node, or a row of them for each time. Only `x` is read if it is for a mesh. */
export function readArchive(file: string, wanted: number | undefined, isMesh: boolean): Columns {
  const stop = (reason: string): never => {
    const remedy = 'Save x, and for each field an array of shape (nodes) or, together with t, of shape (times, nodes).';
    throw new SchemesmithError('table', `${file}: ${reason}\n${remedy}`);
  };
  const members = Object.entries(membersOf(file)).map(([name, npy]) => [name.slice(0, -4), npy] as const);
  const { t, ...arrays } = Object.fromEntries(
    members
      .filter(([name]) => !isMesh || name === 'x' || name === 't')
      .map(([name, npy]) => [name, arrayOf(npy) ?? stop(`${name} is not a whole array of real or complex numbers.`)]),
  );
  const nodes = arrays.x?.shape.at(-1) ?? stop('It has no array x.');
  if (t?.shape.length > 1 || t?.shape[0] === 0) stop('t is not a list of times.');
  if (!t && wanted !== undefined) throw withoutTimes(file);
  const times = t && Array.from({ length: t.shape[0] ?? 1 }, (_, k) => t.at(0, k, 0));
  const chosen = times ? chosenTime(file, times, wanted) : 0;
  const columns = Object.entries(arrays).flatMap(([name, { shape, isComplex, at }]) => {
    if (![`${nodes}`, `${times?.length ?? 1},${nodes}`].includes(String(shape)))
      stop(`${name} has the shape (${shape.join(', ')}), and there are ${nodes} nodes.`);
    return (isComplex ? [`${name}.re`, `${name}.im`] : [name]).map((heading, part) => {
      const values = Array.from({ length: nodes }, (_, m) => at(shape.length === 2 ? chosen : 0, m, part));
      const bad = values.findIndex((value) => !Number.isFinite(value));
      return [heading, bad < 0 ? values : stop(`Entry ${bad} of ${name} is ${values[bad]}.`)];
    });
  });
  if (columns.length === 1 && !isMesh) stop('It has numbers only for x.');
  return Object.fromEntries(columns);
}

/** The lists of an archive that are as long as that of its one variable. If it has two, it is read as a solution is. */
export function readFunctionArchive(file: string, variables: readonly string[], time: number | undefined): Columns {
  const arrays = Object.entries(membersOf(file)).map(([name, npy]) => [name.slice(0, -4), arrayOf(npy)] as const);
  const [argument, second] = arrays.filter(([name]) => variables.includes(name));
  if (!argument || second || time !== undefined) return readArchive(file, time, false);
  const lists = arrays.flatMap(([name, array]) =>
    array?.shape.length === 1 && !array.isComplex && array.shape[0] === argument[1]?.shape[0]
      ? [[name, Array.from({ length: array.shape[0] }, (_, row) => array.at(0, row, 0))]]
      : [],
  );
  return Object.fromEntries(lists);
}

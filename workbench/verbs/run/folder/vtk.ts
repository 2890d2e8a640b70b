/** The XML files of VTK, which ParaView and VisIt open: a rectilinear grid for each time, and a collection of them. */

import { bytesOf } from './codec.js';

type Named = readonly [name: string, values: readonly number[]];

/** The length of each appended array stands before it, in this many bytes. */
const LENGTH_BYTES = 8;
const AXIS_NAMES = ['x', 'y', 'z'];

const attribute = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const opening = (type: string): string =>
  `<?xml version="1.0"?>\n<VTKFile type="${type}" version="1.0" byte_order="LittleEndian" header_type="UInt64">\n`;

/** `grid` has the nodes along each axis, and each array a value for each node, with x fastest. The doubles follow the XML as they are. */
export function* rectilinearGrid(
  t: number,
  grid: readonly number[][],
  arrays: readonly Named[],
): Generator<string | Uint8Array> {
  const coordinates = AXIS_NAMES.map((name, axis): Named => [name, grid[axis] ?? [0]]);
  const extent = coordinates.map(([, nodes]) => `0 ${nodes.length - 1}`).join(' ');
  let offset = 0;
  const declared = ([name, values]: Named): string => {
    const line = `<DataArray type="Float64" Name="${attribute(name)}" format="appended" offset="${offset}"/>\n`;
    offset += LENGTH_BYTES + Float64Array.BYTES_PER_ELEMENT * values.length;
    return line;
  };
  yield `${opening('RectilinearGrid')}<RectilinearGrid WholeExtent="${extent}">\n`;
  yield `<FieldData>\n<DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${t}</DataArray>\n</FieldData>\n`;
  yield `<Piece Extent="${extent}">\n<PointData Scalars="${attribute(arrays[0][0])}">\n${arrays.map(declared).join('')}</PointData>\n`;
  yield `<Coordinates>\n${coordinates.map(declared).join('')}</Coordinates>\n</Piece>\n</RectilinearGrid>\n`;
  yield '<AppendedData encoding="raw">\n_';
  for (const [, values] of [...arrays, ...coordinates]) {
    const [length, bytes] = [Buffer.alloc(LENGTH_BYTES), bytesOf(new Float64Array(values))];
    length.writeBigUInt64LE(BigInt(bytes.length));
    yield* [length, bytes];
  }
  yield '\n</AppendedData>\n</VTKFile>\n';
}

/** The .pvd file, which makes the grids one series in time. */
export function collection(files: readonly (readonly [t: number, name: string])[]): string {
  const lines = files.map(([t, name]) => `<DataSet timestep="${t}" file="${attribute(name)}"/>\n`);
  return `${opening('Collection')}<Collection>\n${lines.join('')}</Collection>\n</VTKFile>\n`;
}

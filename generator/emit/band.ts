/** Elimination and substitution for one shape of band, unrolled. The statements are printed for both targets. */

import { filled } from '../explain/typeset/filled.js';
import { wrapped } from './literal.js';
import type { Names } from './names.js';

/** Unit rows with entries below 1e4 cost the increment at most four digits. */
const LARGEST_SUM_OF_SQUARES = '1e8';

/** The shape of the interior rows, in scalar rows and columns. */
export interface Band {
  readonly rowsPerCell: number;
  readonly width: number;
  /** The place in the window of the diagonal entry of a cell's first row. */
  readonly diagonal: number;
  /** The first column of the window, relative to that of the cell. */
  readonly offset: number;
  /** If so, the residual and the multipliers are kept: the border of a cyclic band takes further substitutions. */
  readonly isCyclic: boolean;
}

/** A loop over `row`, from `from` up to `to` or back, with the statements that come before it. */
export interface RowLoop {
  readonly isBackward: boolean;
  readonly before: readonly string[];
  readonly body: readonly string[];
}

export function offsetBy(text: string, amount: number): string {
  return amount === 0 ? text : `${text} ${amount < 0 ? '-' : '+'} ${Math.abs(amount)}`;
}

export function scaledBy(text: string, factor: number): string {
  return factor === 1 ? text : `${text.includes(' ') ? `(${text})` : text} * ${factor}`;
}

export function hasDiagonal({ diagonal, rowsPerCell, width }: Band): boolean {
  return diagonal > 0 && diagonal + rowsPerCell <= width;
}

/** Each row and each unknown becomes `count` neighbours. */
export function interleavedBand({ rowsPerCell, width, diagonal, offset, isCyclic }: Band, count: number): Band {
  return {
    rowsPerCell: rowsPerCell * count,
    width: width * count,
    diagonal: diagonal * count,
    offset: offset * count,
    isCyclic,
  };
}

/** How many entries a unit row has beyond its diagonal. Rows of later places in their cell are shorter. */
function lengthOf(local: number, { rowsPerCell, width, diagonal }: Band): number {
  return width - diagonal - 1 - (((local % rowsPerCell) + rowsPerCell) % rowsPerCell);
}

/** Whether elimination changes an entry of row `local`: the unit row just above it reaches furthest. */
export function isUpdated(column: number, local: number, band: Band): boolean {
  return column > 0 && column < band.diagonal + local + lengthOf(local - 1, band);
}

/** The newest unit row stays in locals, since the next pivot waits for it. Entry 0 is its right side. */
function newest(names: Names, k: number): string {
  return names.of('newest', `p${k}`);
}

/** The locals of the newest unit row, and the statements that load them for the cell `from`. */
export function newestRow(names: Names, band: Band): { locals: string[]; loads: string[] } {
  const { rowsPerCell, width, diagonal, offset } = band;
  const locals = Array.from({ length: width - diagonal }, (_, k) => newest(names, k));
  const row = offsetBy(scaledBy('from', rowsPerCell), offset + diagonal - 1);
  const loads = filled(locals.map((name, k) => `${name} = upper[${offsetBy('above', k)}];`));
  return { locals, loads: [`const above = ${scaledBy(row, width - diagonal)};`, ...loads] };
}

/** Row `local` of a cell against the unit rows above it. */
export function elimination(names: Names, entry: (column: number) => string, local: number, band: Band): string[] {
  const { rowsPerCell, width, diagonal } = band;
  const pitch = width - diagonal;
  const own = diagonal + local;
  const lines = [...(band.isCyclic ? ['residual[row] = rest;'] : []), `const above = ${scaledBy('column', pitch)};`];
  for (let j = 0; j < own; j++) {
    const unit = (k: number): string =>
      j === own - 1 ? newest(names, k) : `upper[${offsetBy('above', j * pitch + k)}]`;
    const updates = Array.from(
      { length: lengthOf(j - diagonal, band) },
      (_, k) => `${entry(j + k + 1)} -= ${entry(j)} * ${unit(k + 1)};`,
    );
    lines.push(...filled([...updates, `rest -= ${entry(j)} * ${unit(0)};`]));
  }
  const sources = ['rest', ...Array.from({ length: lengthOf(local, band) }, (_, k) => entry(own + k + 1))];
  const [rest, ...right] = sources.map((_, k) => newest(names, k));
  const kept = (k: number): string =>
    `lower[${offsetBy('below', own * (diagonal + rowsPerCell) + k)}] = ${k ? `${entry(own - k)} * ` : ''}inverse;`;
  const multipliers = [
    `const below = ${scaledBy('column', diagonal + rowsPerCell)};`,
    ...filled(Array.from({ length: own + 1 }, (_, k) => kept(k))),
  ];
  const squares = right.map((name) => `${name} * ${name}`).join(' + ');
  return [
    ...lines,
    `const inverse = 1 / ${entry(own)};`,
    ...filled(sources.map((name, k) => `${newest(names, k)} = ${name} * inverse;`)),
    ...(band.isCyclic ? multipliers : []),
    ...(squares ? wrapped(`if (!(${squares} < ${LARGEST_SUM_OF_SQUARES})) return false;`) : []),
    `if (Math.abs(${rest}) < floor) ${rest} = 0;`,
    ...filled([rest, ...right].map((name, k) => `upper[${offsetBy('above', own * pitch + k)}] = ${name};`)),
  ];
}

/** The last few results of a recurrence stay in locals. The nearest comes last in the sum, so that the rest need not wait. */
function recurrence(solved: readonly string[], first: string, vector: string, store: string): string[] {
  const products = solved.map((name, k) => ` - ${vector}[above + ${k + 1}] * ${name}`).toReversed();
  return [
    ...filled([`let rest = ${first}`, ...products.map((product) => product.trim())]).map(
      (line, k, { length }) => `${k ? '  ' : ''}${line}${k === length - 1 ? ';' : ''}`,
    ),
    'if (Math.abs(rest) < floor) rest = 0;',
    `${store} = rest;`,
    ...filled(solved.map((name, k) => `${name} = ${solved[k - 1] ?? 'rest'};`).toReversed()),
  ];
}

export function backSubstitution(names: Names, { width, diagonal }: Band): RowLoop {
  const solved = Array.from({ length: width - diagonal - 1 }, (_, k) => names.of('solved', `x${k + 1}`));
  return {
    isBackward: true,
    before: filled(solved.map((name, k) => `let ${name} = correction[${offsetBy('to', k)}];`)),
    body: [
      `const above = ${scaledBy('row', width - diagonal)};`,
      ...recurrence(solved, 'upper[above]', 'upper', 'correction[row]'),
    ],
  };
}

/** `from` is the first row of a cell, which reaches back by `diagonal` rows only. */
export function forwardSubstitution(names: Names, { rowsPerCell, width, diagonal, offset }: Band): RowLoop {
  const pitch = width - diagonal;
  const solved = Array.from({ length: diagonal + rowsPerCell - 1 }, (_, k) => names.of('solved', `x${k + 1}`));
  const first = `residual[${offsetBy('row', -offset - diagonal)}] * lower[above]`;
  return {
    isBackward: false,
    before: filled(
      solved.map((name, k) => `let ${name} = ${k < diagonal ? `upper[${scaledBy(`from - ${k + 1}`, pitch)}]` : 0};`),
    ),
    body: [
      `const above = ${scaledBy('row', solved.length + 1)};`,
      ...recurrence(solved, first, 'lower', `upper[${scaledBy('row', pitch)}]`),
    ],
  };
}

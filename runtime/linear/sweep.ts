import type { Kernel, Model, Work } from '../contract.js';
import { DenseBlock } from './dense-block.js';
import type { LinearSystem } from './system.js';

const LARGEST_END_GROWTH = 1e5;

/** The cells whose rows a kernel can form, and the rows that each of them adds. */
export interface Interior {
  readonly from: number;
  readonly to: number;
  readonly rowsPerCell: number;
}

/**
 * The fast solve. The kernel forms and eliminates each interior row in one pass, without pivoting and without storing
 * it. The rows near the ends, which hold the boundary conditions, are two small dense blocks with pivoting.
 */
export class Sweep {
  /** The cells that the kernel eliminates; all others are stored first. */
  readonly from: number;
  readonly to: number;

  private readonly system: LinearSystem;
  private readonly substitute: NonNullable<Model['substitute']>;
  private readonly lower: number;
  private readonly upper: number;
  private readonly pivoted: number;
  private readonly head: DenseBlock;
  private readonly tail: DenseBlock;

  /** The entries to the left and to the right of the diagonal in an interior row. */
  static bandwidths({ band: { shift, offset, width }, fields, basis }: Model): [lower: number, upper: number] {
    return [(shift - offset + basis.stride) * fields.length - 1, (width + offset - shift) * fields.length - 1];
  }

  /** Nothing if the mesh is too short to have an interior. */
  static plan(system: LinearSystem, model: Model, interior: Interior): Sweep | undefined {
    const { size, order, first, last } = system;
    const [lower, upper] = Sweep.bandwidths(model);
    const shift = model.band.shift * model.fields.length;
    const rowOf = (cell: number): number => cell * interior.rowsPerCell + shift;
    const reach = Math.max(1, Math.ceil(lower / interior.rowsPerCell));
    let [irregularHead, irregularTail] = [-1, size];
    for (let i = 0; i < size; i++) {
      if (order[i] !== i - shift && 2 * i < size) irregularHead = i;
      else if (order[i] !== i - shift) irregularTail = Math.min(irregularTail, i);
    }
    // Neither block may reach further than interior rows in its place would.
    const headFits = (end: number): boolean =>
      end > irregularHead && order.subarray(0, end).every((row) => last[row] <= end - interior.rowsPerCell + upper);
    const tailFits = (start: number): boolean =>
      start <= irregularTail && order.subarray(start).every((row) => first[row] >= start - lower);
    let [from, to] = [Math.max(1, interior.from), interior.to - 1];
    while (from < to && !headFits(rowOf(from))) from++;
    while (from < to && !tailFits(rowOf(to))) to--;
    return from + reach < to
      ? new Sweep(system, model, from + reach, to, [rowOf(from), rowOf(from + reach), rowOf(to)])
      : undefined;
  }

  private constructor(
    system: LinearSystem,
    model: Model,
    from: number,
    to: number,
    [pivoted, headRows, tailStart]: number[],
  ) {
    [this.lower, this.upper] = Sweep.bandwidths(model);
    [this.system, this.from, this.to, this.pivoted] = [system, from, to, pivoted];
    this.substitute = model.substitute as NonNullable<Model['substitute']>;
    this.head = new DenseBlock(headRows, Math.min(system.size, headRows + this.upper));
    this.tail = new DenseBlock(system.size - tailStart, system.size - tailStart + this.lower);
  }

  /** Writes `work.correction`. False if the elimination grew too much to be trusted. */
  solve(kernel: Kernel, work: Work): boolean {
    const { system, head, tail, lower, upper } = this;
    const tailStart = system.size - tail.rows;
    head.load(system, work.residual, 0, 0);
    if (!(head.eliminate(0, this.pivoted) < LARGEST_END_GROWTH)) return false;
    for (let i = this.pivoted; i < head.rows; i++) {
      work.upper[i * (upper + 1)] = head.entries[i][head.columns];
      for (let k = 1; k <= upper && i + k < head.columns; k++) work.upper[i * (upper + 1) + k] = head.entries[i][i + k];
    }
    if (!kernel(work, this.from, this.to, 'eliminate')) return false;

    tail.load(system, work.residual, tailStart, tailStart - lower);
    for (let i = 0; i < tail.rows; i++) {
      const row = tail.entries[i];
      for (let j = 0; j < lower; j++) {
        const above = (tailStart - lower + j) * (upper + 1);
        row[tail.columns] -= row[j] * work.upper[above];
        for (let k = 1; k <= upper && j + k < tail.columns; k++) row[j + k] -= row[j] * work.upper[above + k];
      }
    }
    if (!(tail.eliminate(lower, tail.rows) < LARGEST_END_GROWTH)) return false;
    tail.substitute(lower, work.correction, tailStart - lower);
    this.substitute(work, head.rows, tailStart);
    head.substitute(0, work.correction, 0);
    return true;
  }
}
